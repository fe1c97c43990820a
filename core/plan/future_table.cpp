#include "core/plan/future_table.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/diff/heirs.h"
#include "core/diff/meaning.h"
#include "core/model/sql_text.h"
#include "core/plan/renamed_lookups.h"
#include "core/plan/rules.h"

#include <algorithm>

namespace mortise {
namespace {

constexpr qsizetype columnsShownWithoutKey = 4;

QString asText(const QString &value) {
    return u"CAST(%1 AS text)"_s.arg(value);
}

/// An enum column's labels as text, after the plan's renames.
QString futureLabel(const Plan &plan, const Column &column) {
    const QString text = asText(quoted(column.name));
    QString cases;
    for (const Change &change : plan.diff.changes) {
        if (const auto *rename = std::get_if<RenameEnumValue>(&change); rename && rename->type == column.type.enumName)
            cases += u" WHEN %1 THEN %2"_s.arg(literal(rename->from), literal(rename->to));
    }
    return cases.isEmpty() ? text : u"CASE %1%2 ELSE %1 END"_s.arg(text, cases);
}

/// Text would put an enum's labels in the wrong order.
bool isComparedByOrder(const Plan &plan, const QualifiedName &name, const QString &column, const SqlSyntax &syntax) {
    bool ordered = false;
    if (const Table *declared = plan.declared.table(name)) {
        forEachRowExpression(*declared, [&](const Expression &expression) {
            const QList<SqlToken> tokens = syntax.tokens(expression.sql);
            const auto word = [&](qsizetype at) {
                return at < 0 || at >= tokens.size()
                           ? QString()
                           : expression.sql.mid(tokens[at].begin, tokens[at].end - tokens[at].begin).remove(u'"');
            };
            const auto orders = [&](qsizetype at) {
                return QStringList{u"<"_s, u">"_s, u"<="_s, u">="_s, u"between"_s}.contains(word(at).toLower());
            };
            for (qsizetype at = 0; at < tokens.size(); ++at)
                ordered = ordered || (word(at) == column && (orders(at - 1) || orders(at + 1)));
        });
    }
    return ordered;
}

} // namespace

QList<Column> inFillOrder(QList<Column> columns, const SqlSyntax &syntax) {
    if (columns.size() < 2)
        return columns;
    const auto keyFor = [](const QString &name) { return ObjectKey{ObjectKind::Column, {}, name}; };
    DependencyGraph graph;
    QList<ObjectKey> keys;
    for (const Column &column : std::as_const(columns)) {
        keys << keyFor(column.name);
        for (const QString &name : syntax.columnsIn(column.backfill))
            graph.add(keys.last(), keyFor(name));
        // These include the names in a lookup's subquery, which may be another table's.
        for (const QString &name : syntax.namesIn(column.backfill))
            graph.prefer(keys.last(), keyFor(name));
    }
    QList<Column> ordered;
    for (const ObjectKey &key : graph.orderedByWaiting(keys))
        ordered << columns.at(keys.indexOf(key));
    return ordered;
}

FutureTable::FutureTable(const Plan &plan, const Dialect &dialect, const QualifiedName &name, Heirs heirs)
    : m_dialect(dialect), m_alias(quoted(name.name)) {
    const Table &table = *plan.renamed.table(name);
    const Table &live = plan.live.tables[&table - plan.renamed.tables.constData()];
    QStringList selected;
    bool hasRenames = false;
    for (qsizetype position = 0; position < table.columns.size(); ++position) {
        const QString &from = live.columns[position].name;
        const QString &to = table.columns[position].name;
        m_columns << to;
        selected << (from == to ? quoted(to) : quoted(from) + u" AS "_s + quoted(to));
        hasRenames = hasRenames || from != to;
    }
    m_key = table.rowKey();
    if (m_key.isEmpty())
        m_key = m_columns.mid(0, columnsShownWithoutKey);
    const bool only = heirs == Heirs::Excluded && !heirsOf(plan.live, live.name).isEmpty();
    m_renamed = (only ? u"ONLY "_s : QString()) + quoted(live.name);
    if (hasRenames)
        m_renamed = u"(SELECT %1 FROM %2)"_s.arg(selected.join(u", "_s), m_renamed);
    if (hasRenames || live.name != name)
        m_renamed += u" AS "_s + m_alias;

    QList<Column> filled;
    Values generated;
    for (const Change &change : plan.diff.changes) {
        const ObjectRef subject = infoOf(change).subject;
        if (subject.kind == ObjectRef::Kind::Enum)
            m_pendingEnums << subject.owner;
        if (subject.owner != name)
            continue;
        const auto *added = std::get_if<AddColumn>(&change);
        const auto *altered = std::get_if<AlterColumn>(&change);
        const Column *column = added                                     ? &added->column
                               : altered && altered->changesGeneration() ? &altered->to
                                                                         : nullptr;
        if (column && !column->generated.isEmpty())
            generated.emplace_back(column->name, fillValue(*column, column->generated.sql));
        else if (const Column *backfilled = backfilledColumn(plan, change))
            filled << *backfilled;
    }

    m_finished = stage(m_renamed, convertedValues(plan, table));
    for (const Column &column : inFillOrder(filled, dialect.syntax())) {
        m_beforeFilling.insert(column.name, m_finished);
        const QString value = fillValue(column, withLookupsRenamed(column.backfill, name, plan, dialect.syntax()));
        m_finished = stage(m_finished, {{column.name, u"COALESCE(%1, %2)"_s.arg(quoted(column.name), value)}});
    }
    for (const auto &value : generated)
        m_finished = stage(m_finished, {value});
}

FutureTable::Values FutureTable::convertedValues(const Plan &plan, const Table &table) {
    Values values;
    for (const Change &change : plan.diff.changes) {
        if (const auto *added = std::get_if<AddColumn>(&change); added && added->table == table.name) {
            const Column &column = added->column;
            const bool takesDefault = column.backfill.isEmpty() && !column.defaultValue.isEmpty();
            // Reading a sequence would write to it; numbering the rows stands in for that.
            const bool numbered = column.identity != Identity::None ||
                                  (takesDefault && column.defaultValue.sql.contains(u"nextval", Qt::CaseInsensitive));
            const QString value = numbered       ? u"row_number() OVER ()"_s
                                  : takesDefault ? column.defaultValue.sql
                                                 : u"NULL"_s;
            values.emplace_back(column.name, fillValue(column, value));
            m_hasStandIns = m_hasStandIns || isStandIn(column.type);
        } else if (const auto *altered = std::get_if<AlterColumn>(&change);
                   altered && altered->table == table.name && altered->changesType()) {
            const Column &to = altered->to;
            values.emplace_back(to.name, isStandIn(to.type)
                                             ? fillValue(to, to.conversion.isEmpty() ? quoted(to.name) : to.conversion)
                                             : m_dialect.convertedValue(*altered));
            m_hasStandIns = m_hasStandIns || isStandIn(to.type);
        }
    }
    for (const Column &column : table.columns) {
        if (isStandIn(column.type) && column.type.kind == SqlType::Kind::Enum &&
            !isComparedByOrder(plan, table.name, column.name, m_dialect.syntax()) &&
            std::ranges::find(values, column.name, &Values::value_type::first) == values.end())
            values.emplace_back(column.name, futureLabel(plan, column));
        m_hasStandIns = m_hasStandIns || isStandIn(column.type);
    }
    return values;
}

QString FutureTable::stage(const QString &source, const Values &values) {
    if (values.isEmpty())
        return source;
    QStringList selected;
    for (const QString &name : std::as_const(m_columns))
        selected << quoted(name);
    for (const auto &[name, sql] : values) {
        if (!m_columns.contains(name)) {
            m_columns << name;
            selected << QString();
        }
        selected[m_columns.indexOf(name)] = sql + u" AS "_s + quoted(name);
    }
    return u"(SELECT %1 FROM %2) AS %3"_s.arg(selected.join(u", "_s), source, m_alias);
}

QString FutureTable::fillValue(const Column &column, const QString &expression) const {
    const QString value = u'(' + expression + u')';
    return isStandIn(column.type) ? asText(value) : m_dialect.storedValue(value, column.type);
}

Probe FutureTable::probe(const Blocker &blocker, const QString &source, const QStringList &values,
                         const QString &condition) const {
    QStringList shown = values;
    shown.removeIf([&](const QString &name) { return !m_columns.contains(name); });
    return {blocker, source, m_key, shown, condition};
}

} // namespace mortise
