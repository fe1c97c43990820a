#include "core/base/tr.h"
#include "core/postgres/objects/forms/form_writer.h"
#include "core/postgres/objects/forms/implicit_casts.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

QByteArrayList formsOf(const QList<Term> &terms) {
    QByteArrayList forms;
    for (const Term &each : terms)
        forms << each.form;
    return forms;
}

Term nullTerm() {
    return {nodeForm("null", {}), {ValueType::Id::Literal}};
}

/// The server prints some numbers as strings with a cast, so all get that form.
Term constantTerm(RawNode node) {
    const auto literal = [](const QString &text, ValueType::Id type) {
        Term constant{nodeForm("literal", {nameForm({text})}), {ValueType::Id::Literal}};
        coerce(constant, {type});
        return constant;
    };
    if (const RawNode string = node["sval"])
        return literal(string["sval"].text(), ValueType::Id::Literal);
    if (const RawNode integer = node["ival"])
        return literal(integer["ival"] ? integer["ival"].text() : u"0"_s, ValueType::Id::Int4);
    if (const QString number = node["fval"]["fval"].text(); number.contains(u'.'))
        return literal(number, ValueType::Id::Numeric);
    if (node["isnull"])
        return nullTerm();
    return {nodeForm("constant", {node.shape()}), {node["boolval"] ? ValueType::Id::Bool : ValueType::Id::Other}};
}

QByteArray operationForm(QByteArrayView kind, const QStringList &name, const QByteArray &left,
                         const QByteArray &right) {
    return nodeForm("operation", {kind.toByteArray(), nameForm(name), left, right});
}

/// The grammar reads `(a AND b) AND c` as one list of three, and so does this.
Term connected(const QByteArray &connective, QByteArrayList forms) {
    const QByteArray opening = connective + '(';
    if (connective != "NOT_EXPR" && forms.value(0).startsWith(opening))
        forms.first() = forms.first().sliced(opening.size()).chopped(2);
    return {nodeForm(connective, forms), {ValueType::Id::Bool}};
}

} // namespace

Term FormWriter::term(RawNode node, const QueryScope &scope) {
    const Nesting nesting(*this);
    if (!node.isContainer() || !m_isSure)
        return {node.shape()};
    const std::string_view kind = node.first().key();
    const bool wrapsNode = !kind.empty() && kind.front() >= 'A' && kind.front() <= 'Z';
    return wrapsNode ? termOfKind(node.first(), scope) : Term{copy(node, scope)};
}

QList<Term> FormWriter::terms(RawNode list, const QueryScope &scope) {
    QList<Term> found;
    for (const RawNode item : list.children())
        found << term(item, scope);
    return found;
}

Term FormWriter::termOfKind(RawNode node, const QueryScope &scope) {
    const std::string_view kind = node.key();
    if (kind == "ColumnRef") {
        const std::optional<Term> column = scope.column(node["fields"].nameParts());
        m_copiesReference = m_copiesReference || !column;
        return column ? *column : Term{nodeForm(kind, {node.shape()})};
    }
    if (kind == "A_Const")
        return constantTerm(node);
    if (kind == "TypeCast")
        return cast(node, scope);
    if (kind == "A_Expr")
        return operation(node, scope);
    if (kind == "BoolExpr")
        return connected(node["boolop"].text().toLatin1(), formsOf(terms(node["args"], scope)));
    if (kind == "FuncCall")
        return call(node, scope);
    if (kind == "CaseExpr")
        return choice(node, scope);
    if (kind == "SubLink")
        return subquery(node, scope);
    if (kind == "CoalesceExpr" || kind == "MinMaxExpr" || kind == "A_ArrayExpr") {
        const bool isArray = kind == "A_ArrayExpr";
        QList<Term> alternatives = terms(node[isArray ? "elements" : "args"], scope);
        const ValueType type = isArray ? ValueType() : resolveAlternatives(alternatives);
        return {nodeForm(kind, formsOf(alternatives) << node["op"].shape()), type};
    }
    require(kind != "SelectStmt");
    return {nodeForm(kind, {copy(node, scope)})};
}

QByteArray FormWriter::copy(RawNode node, const QueryScope &scope, std::string_view without) {
    QByteArrayList forms;
    for (const RawNode child : node.children()) {
        if (without.empty() || child.key() != without)
            forms << nodeForm(child.key(), {term(child, scope).form});
    }
    return nodeForm("copy", forms);
}

Term FormWriter::cast(RawNode node, const QueryScope &scope) {
    const RawNode type = node["typeName"];
    QStringList name = type["names"].nameParts();
    if (name.size() == 2 && name.first() == u"pg_catalog")
        name.removeFirst();
    return {castForm(term(node["arg"], scope).form, name, type.shapeWithout({"names", "typemod"})),
            type["arrayBounds"] ? ValueType() : valueTypeNamed(name)};
}

Term FormWriter::operation(RawNode node, const QueryScope &scope) {
    const RawNode kind = node["kind"];
    const QStringList name = node["name"].nameParts();
    Term left = term(node["lexpr"], scope);
    if (const RawNode list = node["rexpr"]["List"]) {
        const QList<Term> items = terms(list["items"], scope);
        if (kind.is("AEXPR_BETWEEN") && items.size() == 2)
            return connected("AND_EXPR",
                             {applied({u">="_s}, left, items[0]).form, applied({u"<="_s}, left, items[1]).form});
        const auto isConstant = [](RawNode item) { return bool(item["A_Const"]); };
        if (kind.is("AEXPR_IN") && std::ranges::all_of(list["items"].children(), isConstant)) {
            if (const std::optional<Term> test = listTest(name, left, items))
                return *test;
        }
        return {operationForm(kind.shape(), name, left.form, nodeForm("list", formsOf(items)))};
    }
    Term right = term(node["rexpr"], scope);
    if (kind.is("AEXPR_OP") || kind.is("AEXPR_LIKE") || kind.is("AEXPR_ILIKE"))
        return applied(name, left, right);
    const bool compares = kind.is("AEXPR_DISTINCT") || kind.is("AEXPR_NULLIF");
    const bool isResolved =
        compares && resolveOperator(m_names.builtInNamed(name), left, right).id != ValueType::Id::Other;
    return {operationForm(kind.text().toLatin1(), name, left.form, right.form),
            isResolved && kind.is("AEXPR_NULLIF") ? left.type : ValueType()};
}

Term FormWriter::applied(const QStringList &name, Term left, Term right) const {
    const ValueType type = resolveOperator(m_names.builtInNamed(name), left, right);
    return {operationForm("AEXPR_OP", name, left.form, right.form), type};
}

/// The server stores IN and NOT IN with several constants as a comparison with an array.
std::optional<Term> FormWriter::listTest(const QStringList &name, Term left, const QList<Term> &items) const {
    if (left.type.id == ValueType::Id::Other || m_names.builtInNamed(name).isEmpty())
        return std::nullopt;
    if (items.size() == 1)
        return applied(name, left, items.first());
    QList<Term> all = QList{left} + items;
    if (resolveAlternatives(all).id == ValueType::Id::Other)
        return std::nullopt;
    Term element = all.last();
    resolveOperator(name.last(), left, element);
    const QByteArray array = nodeForm("A_ArrayExpr", formsOf(all.mid(1)) << QByteArray());
    return Term{operationForm(name.last() == u"=" ? "AEXPR_OP_ANY" : "AEXPR_OP_ALL", name, left.form, array)};
}

Term FormWriter::call(RawNode node, const QueryScope &scope) {
    QList<Term> arguments = terms(node["args"], scope);
    const bool isPlain = !node["func_variadic"] && !node["agg_within_group"];
    const ValueType type =
        isPlain ? resolveFunction(m_names.builtInNamed(node["funcname"].nameParts()), arguments) : ValueType();
    return {nodeForm("call", formsOf(arguments) << copy(node, scope, "args")), type};
}

Term FormWriter::choice(RawNode node, const QueryScope &scope) {
    const Term subject = term(node["arg"], scope);
    QByteArrayList forms{subject.form};
    QList<Term> results;
    for (const RawNode branch : node["args"].children()) {
        Term condition = term(branch.first()["expr"], scope);
        // The server prints the subject once, and so without the cast that each comparison may give it.
        if (Term compared = subject; subject.type.id != ValueType::Id::Literal)
            resolveOperator(m_names.builtInNamed({u"="_s}), compared, condition);
        forms << condition.form;
        results << term(branch.first()["result"], scope);
    }
    results << (node["defresult"] ? term(node["defresult"], scope) : nullTerm());
    const ValueType type = resolveAlternatives(results);
    return {nodeForm("case", forms + formsOf(results)), type};
}

Term FormWriter::subquery(RawNode node, const QueryScope &scope) {
    const Query read = query(node["subselect"]["SelectStmt"], &scope);
    const bool givesValue = node["subLinkType"].is("EXPR_SUBLINK") && read.outputs.size() == 1;
    return {nodeForm("sublink", {read.form(), copy(node, scope, "subselect")}),
            givesValue ? read.outputs.first().term.type : ValueType()};
}

} // namespace mortise::postgres
