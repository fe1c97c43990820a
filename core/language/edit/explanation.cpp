#include "core/base/tr.h"
#include "core/language/annotations.h"
#include "core/language/edit/assist.h"
#include "core/model/sql_text.h"
#include "core/plan/dialect.h"

namespace mortise::edit {
namespace {

/// The statements with which the engine would create just this table.
QStringList creationSql(const Schema &schema, const Table &table, const Dialect &dialect) {
    Plan plan;
    plan.dialect = dialect.name();
    plan.declared = dialect.resolve({.tables = {table}, .enums = schema.enums}, {});
    plan.diff.changes << CreateTable{plan.declared.tables.first()};
    dialect.addSteps(plan);
    QStringList statements;
    for (const Step &step : std::as_const(plan.steps))
        statements << step.sql;
    return statements;
}

Explanation explainColumn(const Schema &schema, const Table &table, const Column &column, const Dialect &dialect) {
    const auto mentions = [&](const Expression &expression) {
        return !expression.sql.isEmpty() && dialect.syntax().columnsIn(expression.sql).contains(column.name);
    };
    Table narrowed = table;
    narrowed.indexes.removeIf([&](const Index &index) {
        return std::ranges::none_of(
            index.keys, [&](const IndexKey &key) { return key.column == column.name || mentions(key.expression); });
    });
    narrowed.constraints.removeIf(
        [&](const Constraint &each) { return !each.columns.contains(column.name) && !mentions(each.expression); });

    for (Column &other : narrowed.columns) // numbering needs the key, which may be gone
        other.identity = other.name == column.name ? other.identity : Identity::None;

    // Of CREATE TABLE, which has a line for each column and constraint, the other columns are left out.
    QStringList lines;
    for (const QString &statement : creationSql(schema, narrowed, dialect)) {
        const bool createsTable = statement.startsWith(u"CREATE TABLE");
        for (QString line : statement.split(u'\n')) {
            const bool isItem = line.startsWith(u' ');
            line = line.trimmed();
            const bool isOtherColumn = line.startsWith(u'"') && !line.startsWith(quoted(column.name) + u' ');
            if (!createsTable || (isItem && !isOtherColumn))
                lines << (line.endsWith(u',') ? line.chopped(1) : line);
        }
    }
    const QString backfill =
        column.backfill.isEmpty() ? QString() : Tr::tr("Existing rows get %1").arg(column.backfill);
    return {Tr::tr("Column %1.%2").arg(table.name.toString(), column.name),
            QString(column.origin.note + u' ' + backfill).trimmed(), lines.join(u'\n')};
}

} // namespace

Explanation explanationAt(const Caret &caret, const Outline &outline, const ReadResult *known, const Dialect &dialect) {
    const TextSpan word = wordAt(caret.line, caret.column);
    const QString name = word.in(caret.line).toString();
    const QStringView lead = QStringView(caret.line).first(word.begin);
    if (lead.endsWith(u'@')) {
        const AnnotationInfo *info = annotationNamed(QString((lead.endsWith(u"@@") ? u"@@"_s : u"@"_s) + name));
        return info ? Explanation{info->synopsis, info->help(), {}} : Explanation();
    }
    if (!known || name.isEmpty())
        return {};

    const Schema &schema = *known->schema;
    const auto modelNamed = [&](QStringView model) -> const Table * {
        const auto found =
            std::ranges::find_if(schema.tables, [&](const Table &table) { return table.model == model; });
        return found == schema.tables.end() ? nullptr : &*found;
    };
    const OutlineItem *item = outline.itemAt(caret.lineOffset + caret.column);
    const Table *owner = item ? modelNamed(item->name) : nullptr;
    if (lead.endsWith(u'.'))
        owner = modelNamed(wordAt(lead, word.begin - 1).in(lead));
    const bool isType = caret.commentBegin < 0 && (lead.trimmed().endsWith(u':') || lead.trimmed().endsWith(u'|'));
    for (const Column &column : owner && !isType ? owner->columns : QList<Column>()) {
        if (column.field == name || column.name == name)
            return explainColumn(schema, *owner, column, dialect);
    }
    if (const Table *table = modelNamed(name))
        return {Tr::tr("Table %1").arg(table->name.toString()), table->origin.note,
                creationSql(schema, *table, dialect).join(u";\n") + u';'};
    if (const auto type = std::ranges::find(schema.enums, name, &Enum::typeName); type != schema.enums.end())
        return {Tr::tr("Enum %1").arg(type->name.toString()), {}, literalList(type->labels())};
    return {};
}

} // namespace mortise::edit
