#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/edit/design.h"
#include "core/language/edit/schema_text.h"

namespace mortise::edit {
namespace {

struct DeclaredRule {
    Rule rule;
    Origin origin;
};

/// `a, b` of `[a, b]`, or of `a, b` itself.
QString listBody(QStringView list) {
    list = list.trimmed();
    const bool bracketed = list.startsWith(u'[') && skipUnit(list, 0, int(list.size())) == list.size();
    return (bracketed ? list.sliced(1, list.size() - 2) : list).trimmed().toString();
}

QList<DeclaredRule> declaredRules(const Source &source, const Table &table) {
    QList<DeclaredRule> rules;
    // Gives the text that declares it, when that is a rule of the model and not a trait of one field.
    const auto ruleText = [&](const Origin &origin) {
        const QStringView text = isInText(source, origin) ? spanOf(source, origin).in(source.text) : QStringView();
        const auto isField = [&](const Column &column) {
            return column.origin.range.begin <= origin.range.begin && origin.range.end <= column.origin.range.end;
        };
        for (const QStringView start : {u"@@", u"unique", u"index", u"check"}) {
            if (text.startsWith(start) && std::ranges::none_of(table.columns, isField))
                return text;
        }
        return QStringView();
    };
    for (const Index &index : table.indexes) {
        const QStringView text = ruleText(index.origin);
        if (text.isEmpty())
            continue;
        const int open = int(text.indexOf(u'['));
        const int close = open < 0 ? -1 : skipUnit(text, open, int(text.size()));
        QStringList fields;
        for (const IndexKey &key : index.keys) {
            const Column *column = table.column(key.column);
            fields << (column && !column->field.isEmpty() ? column->field : key.column);
        }
        const bool isCall = text.startsWith(u"unique(") || text.startsWith(u"index(");
        rules.append(
            {{index.unique ? Rule::Kind::Unique : Rule::Kind::Index,
              isCall || close < 0 ? fields.join(u", ") : listBody(TextSpan{open, close}.in(text)), index.predicate.sql},
             index.origin});
    }
    for (const Constraint &check : table.constraints) {
        if (check.kind == Constraint::Kind::Check && check.columns.isEmpty() && !ruleText(check.origin).isEmpty())
            rules.append({{Rule::Kind::Check, check.expression.sql, {}}, check.origin});
    }
    std::ranges::stable_sort(rules, {}, [](const DeclaredRule &each) { return each.origin.range.begin; });
    return rules;
}

DeclaredRule ruleAt(const Source &source, const QualifiedName &table, qsizetype position) {
    const QList<DeclaredRule> rules = declaredRules(source, tableOf(source, table));
    if (position < 0 || position >= rules.size())
        throw Error(Tr::tr("%1 no longer has that index or check.").arg(table.toString()));
    return rules[position];
}

QString wordOf(const Rule &rule) {
    return rule.kind == Rule::Kind::Check ? u"check"_s : rule.kind == Rule::Kind::Unique ? u"unique"_s : u"index"_s;
}

QString argumentOf(const Rule &rule) {
    if (rule.body.trimmed().isEmpty())
        throw Error(rule.kind == Rule::Kind::Check ? Tr::tr("A check needs a condition.")
                                                   : Tr::tr("An index needs at least one field."));
    if (rule.kind == Rule::Kind::Check)
        return writtenSql(rule.body.trimmed());
    const QString list = u'[' + listBody(rule.body).replace(u'\n', u' ') + u']';
    if (skipUnit(list, 0, int(list.size())) != list.size())
        throw Error(Tr::tr("A bracket or a quote in the list of fields has no partner."));
    return list;
}

QString whereOf(const Rule &rule) {
    const QString sql = rule.where.trimmed();
    return sql.isEmpty() || rule.kind == Rule::Kind::Check ? QString() : u" WHERE "_s + writtenSql(sql);
}

/// Empty when only an annotation can say it, as for a key with an order or an expression.
QString builderCall(SchemaText &schema, const Rule &rule) {
    const QString list = argumentOf(rule);
    QStringList fields;
    for (const TextSpan item :
         rule.kind == Rule::Kind::Check ? QList<TextSpan>() : listItems(list, {0, int(list.size())})) {
        const std::optional<QString> name = readName(item.in(list));
        if (!name)
            return {};
        fields << schema.out.literal(*name);
    }
    schema.ensureImported(wordOf(rule));
    if (rule.kind == Rule::Kind::Check)
        return u"check(%1)"_s.arg(schema.out.literal(rule.body.trimmed()));
    const QString where = rule.where.trimmed();
    return u"%1([%2])"_s.arg(wordOf(rule), fields.join(u", ")) +
           (where.isEmpty() ? QString() : u".where(%1)"_s.arg(schema.out.literal(where)));
}

/// It goes last, since checks are named by their position.
void writeRule(SchemaText &schema, const Table &table, const Rule &rule) {
    const SyntaxNode options =
        isBuilder(schema.source)
            ? reading::valueBehind(schema.file, schema.modelCalls(table).first().arguments.value(1))
            : SyntaxNode();
    const QString call = pairNamed(options, u"fields") ? builderCall(schema, rule) : QString();
    if (call.isEmpty())
        schema.annotateModel(table, u"@@%1(%2)%3"_s.arg(wordOf(rule), argumentOf(rule), whereOf(rule)));
    else if (const SyntaxNode list = reading::propertyOf(schema.file, options, u"constraints"))
        schema.out.addItem(list, call);
    else
        schema.out.addItem(options, u"constraints: [%1]"_s.arg(call));
}

} // namespace

QList<Rule> rulesOf(const Source &source, const QualifiedName &table) {
    const Table &owner = tableOf(source, table);
    spanOf(source, owner.origin);
    QList<Rule> rules;
    for (const DeclaredRule &each : declaredRules(source, owner))
        rules << each.rule;
    return rules;
}

Edits addRule(const Source &source, const QualifiedName &table, const Rule &rule) {
    SchemaText schema(source);
    writeRule(schema, tableOf(source, table), rule);
    return schema.out.finish();
}

Edits replaceRule(const Source &source, const QualifiedName &table, qsizetype position, const Rule &rule) {
    const DeclaredRule old = ruleAt(source, table, position);
    if (old.rule == rule)
        return {};
    SchemaText schema(source);
    const TextSpan span = spanOf(source, old.origin);
    if (const std::optional<Annotation> annotation = schema.annotationAt(old.origin)) { // its options stay
        schema.out.replace(annotation->name, u"@@"_s + wordOf(rule));
        schema.out.replace(annotation->positional(), argumentOf(rule));
        schema.out.replace({annotation->inside.end + 1, span.end}, whereOf(rule));
    } else if (schema.tree().nodeAt(span.begin).is("comment")) {
        schema.out.replace(span, u"%1: %2%3"_s.arg(wordOf(rule), argumentOf(rule), whereOf(rule)));
    } else if (const QString call = builderCall(schema, rule); !call.isEmpty()) {
        schema.out.replace(span, call);
    } else {
        schema.removeDeclared(old.origin);
        writeRule(schema, tableOf(source, table), rule);
    }
    return schema.out.finish();
}

Edits removeRule(const Source &source, const QualifiedName &table, qsizetype position) {
    SchemaText schema(source);
    schema.removeDeclared(ruleAt(source, table, position).origin);
    return schema.out.finish();
}

} // namespace mortise::edit
