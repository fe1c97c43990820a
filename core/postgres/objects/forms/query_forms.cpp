#include "core/base/tr.h"
#include "core/postgres/objects/forms/form_writer.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The name that the server takes from within an expression, also through a cast. Empty if that is not known here.
QString nameWithin(RawNode expression) {
    while (expression["TypeCast"])
        expression = expression["TypeCast"]["arg"];
    const RawNode node = expression.first();
    const QStringList parts = node[node.key() == "FuncCall" ? "funcname" : "fields"].nameParts();
    return node.key() == "CoalesceExpr" ? u"coalesce"_s : parts.value(parts.size() - 1);
}

QString resultNameOf(RawNode target) {
    const RawNode value = target["val"];
    if (target["name"])
        return target["name"].text();
    return value["A_Const"] || value["A_Expr"]["kind"].is("AEXPR_OP") ? u"?column?"_s : nameWithin(value);
}

/// `renamed` is the list of names that takes the place of theirs, if there is one.
QuerySource sourceOf(const QString &name, const QList<QueryOutput> &outputs, RawNode renamed) {
    QList<QuerySource::Field> columns;
    for (const QueryOutput &output : outputs)
        columns << QuerySource::Field{output.name, output.term.type};
    return {name, renamed ? std::nullopt : std::optional(columns)};
}

QueryScope withoutSources(QueryScope scope) {
    scope.sources.clear();
    return scope;
}

} // namespace

QByteArray FormWriter::Query::form() const {
    QStringList names;
    for (const QueryOutput &output : outputs)
        names << output.name;
    return nodeForm("named", {body, nameForm(names)});
}

std::optional<QByteArray> FormWriter::formOf(RawNode select) {
    m_isSure = select && m_names.canBeTrusted();
    const QByteArray form = query(select, nullptr).form();
    // A reference that is only copied may name one source here, and another where the names are already distinct.
    require(!m_renamesSource || !m_copiesReference);
    return m_isSure ? std::optional(form) : std::nullopt;
}

FormWriter::Query FormWriter::query(RawNode select, const QueryScope *outer) {
    const Nesting nesting(*this);
    require(!select["valuesLists"]);
    if (!m_isSure)
        return {};
    QueryScope scope{outer, outer ? outer->level + 1 : 0};
    QByteArrayList parts{namedQueries(select["withClause"], scope)};
    for (const RawNode item : select["fromClause"].children())
        parts << source(item, scope);

    Query read = select["larg"] ? branches(select, scope) : Query{{}, outputs(select["targetList"], scope)};
    parts << read.body;
    for (const QueryOutput &output : std::as_const(read.outputs))
        parts << nodeForm("result", {output.term.form});
    for (const RawNode member : select.children())
        parts << clause(member, scope, read.outputs);
    read.body = nodeForm("select", parts);
    return read;
}

/// Of UNION and the like, where a literal takes its type from the other branch.
FormWriter::Query FormWriter::branches(RawNode select, const QueryScope &scope) {
    const Query left = query(select["larg"], &scope);
    const Query right = query(select["rarg"], &scope);
    Query both{nodeForm("branches", {left.body, right.body})};
    for (qsizetype position = 0; position < left.outputs.size(); ++position) {
        const QueryOutput &first = left.outputs[position];
        const QueryOutput second = right.outputs.value(position);
        const bool areAlike = first.term.type == second.term.type;
        require(areAlike || (!first.isLiteral && !second.isLiteral));
        both.outputs << QueryOutput{
            first.name, {nodeForm("place", {QByteArray::number(position)}), areAlike ? first.term.type : ValueType()}};
    }
    return both;
}

QByteArray FormWriter::namedQueries(RawNode with, QueryScope &scope) {
    require(!with["recursive"]);
    QByteArrayList forms;
    for (const RawNode item : with["ctes"].children()) {
        const RawNode named = item.first();
        require(bool(named["ctequery"]["SelectStmt"]));
        const Query read = query(named["ctequery"]["SelectStmt"], &scope);
        scope.namedQueries << sourceOf(named["ctename"].text(), read.outputs, named["aliascolnames"]);
        forms << named.shapeWithout({"ctequery"}) << read.form();
    }
    return nodeForm("with", forms);
}

QByteArray FormWriter::source(RawNode item, QueryScope &scope) {
    const Nesting nesting(*this);
    const RawNode node = item.first();
    if (!m_isSure)
        return {};
    if (node.key() == "JoinExpr")
        return join(node, scope);
    if (node.key() == "RangeVar")
        return relation(node, scope);
    require(node.key() == "RangeSubselect" && !node["lateral"] && node["alias"]);
    const QueryScope around = withoutSources(scope);
    const Query read = query(node["subquery"]["SelectStmt"], &around);
    const RawNode alias = node["alias"];
    const QString name = addSource(sourceOf(alias["aliasname"].text(), read.outputs, alias["colnames"]), scope);
    return nodeForm("subquery", {read.form(), nameForm({name}), alias["colnames"].shape()});
}

QByteArray FormWriter::relation(RawNode rangeVar, QueryScope &scope) {
    const QualifiedName written{rangeVar["schemaname"].text(), rangeVar["relname"].text()};
    const QuerySource *named = written.schema.isEmpty() ? scope.namedQuery(written.name) : nullptr;
    const QualifiedName name = m_names.relationNamed(written);
    QuerySource added = named ? *named : QuerySource{name.name};
    if (const QList<Column> *columns = named ? nullptr : m_names.columnsOf(name)) {
        added.columns.emplace().reserve(columns->size());
        for (const Column &column : *columns)
            added.columns->append({column.name, valueTypeOf(column.type)});
    }
    const RawNode alias = rangeVar["alias"];
    if (alias)
        added.name = alias["aliasname"].text();
    require(!alias["colnames"]);
    return nodeForm(named ? "query" : "relation", {nameForm({name.schema, name.name, addSource(added, scope)}),
                                                   rangeVar.shapeWithout({"schemaname", "relname", "alias"})});
}

/// Returns the name that the server would print it with.
QString FormWriter::addSource(QuerySource added, QueryScope &scope) {
    added.printedName = added.name;
    for (int number = 1; scope.prints(added.printedName); ++number) {
        added.printedName = added.name + u'_' + QString::number(number);
        m_renamesSource = true;
    }
    return scope.sources.emplace_back(std::move(added)).printedName;
}

QByteArray FormWriter::join(RawNode joined, QueryScope &scope) {
    require(!joined["isNatural"] && !joined["alias"] && !joined["join_using_alias"]);
    QueryScope sides = withoutSources(scope);
    const QByteArray left = source(joined["larg"], sides);
    const QByteArray right = source(joined["rarg"], sides);
    scope.sources += sides.sources;
    scope.mergesColumns = sides.mergesColumns || joined["usingClause"];
    return nodeForm("join",
                    {left, right, term(joined["quals"], sides).form, joined.shapeWithout({"larg", "rarg", "quals"})});
}

QList<QueryOutput> FormWriter::outputs(RawNode targets, const QueryScope &scope) {
    QList<QueryOutput> found;
    for (const RawNode item : targets.children()) {
        const RawNode target = item.first();
        if (const QStringList parts = target["val"]["ColumnRef"]["fields"].nameParts(); parts.endsWith(QString())) {
            const std::optional<QList<QueryOutput>> all = scope.everyColumn(parts.first());
            require(all && parts.size() <= 2);
            found += all.value_or(QList<QueryOutput>());
            continue;
        }
        QueryOutput &output = found.emplace_back(QueryOutput{resultNameOf(target), term(target["val"], scope)});
        require(!output.name.isEmpty());
        output.isLiteral = output.term.type.id == ValueType::Id::Literal;
        if (output.isLiteral)
            coerce(output.term, {ValueType::Id::Text});
    }
    return found;
}

/// Empty for those that query() reads itself.
QByteArray FormWriter::clause(RawNode member, const QueryScope &scope, const QList<QueryOutput> &outputs) {
    const std::string_view name = member.key();
    if (name == "withClause" || name == "fromClause" || name == "targetList" || name == "larg" || name == "rarg")
        return {};
    if (name != "sortClause" && name != "groupClause" && name != "distinctClause")
        return nodeForm(name, {term(member, scope).form});
    QByteArrayList keys;
    for (const RawNode item : member.children()) {
        const RawNode sort = item["SortBy"];
        keys << key(sort ? sort["node"] : item, scope, outputs,
                    name == "groupClause" ? Precedence::Sources : Precedence::Outputs)
             << (sort["sortby_dir"].is("SORTBY_DESC") ? "descending" : "") << sort.shapeWithout({"node", "sortby_dir"});
    }
    return nodeForm(name, keys);
}

/// An item of ORDER BY, GROUP BY or DISTINCT ON, where a number or a bare name may mean a result.
QByteArray FormWriter::key(RawNode item, const QueryScope &scope, const QList<QueryOutput> &outputs,
                           Precedence precedence) {
    require(!item["GroupingSet"] && !item["RowExpr"]);
    if (const RawNode constant = item["A_Const"]) {
        const qsizetype position = constant["ival"]["ival"].text().toInt() - 1;
        require(position >= 0 && position < outputs.size());
        return outputs.value(position).term.form;
    }
    const QStringList parts = item["ColumnRef"]["fields"].nameParts();
    const auto named =
        parts.size() == 1 ? std::ranges::find(outputs, parts.first(), &QueryOutput::name) : outputs.end();
    QByteArray ofSource = term(item, scope).form;
    if (named == outputs.end())
        return ofSource;
    const std::optional<bool> isOfSource = precedence == Precedence::Sources ? scope.hasColumn(named->name) : false;
    require(std::ranges::count(outputs, named->name, &QueryOutput::name) == 1 &&
            (isOfSource.has_value() || ofSource == named->term.form));
    return isOfSource.value_or(false) ? ofSource : named->term.form;
}

} // namespace mortise::postgres
