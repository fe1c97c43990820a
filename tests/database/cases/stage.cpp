#include "tests/database/cases/stage.h"

#include "core/base/tr.h"
#include "tests/database/cases/require.h"

#include <QRegularExpression>

namespace mortise::test {
namespace {

QStringList withoutHistory(QStringList lines, bool hasHistory) {
    if (hasHistory)
        lines.removeIf([](const QString &line) { return line.contains(u"_mortise_migrations"); });
    return lines;
}

/// By "table.column": its values but NULL, sorted, and with no regard to their type.
QMap<QString, QStringList> valuesByColumn(const QList<Inspector::Table> &tables) {
    QMap<QString, QStringList> columns;
    for (const Inspector::Table &table : tables) {
        for (const QStringList &row : table.rows) {
            for (qsizetype at = 0; at < row.size(); ++at) {
                if (row[at] != u"NULL")
                    columns[table.name + u'.' + table.columns[at]] << QString(row[at]).remove(u'\'');
            }
        }
    }
    for (QStringList &values : columns)
        values.sort();
    return columns;
}

} // namespace

Stage::Stage(const Cell &cell)
    : m_cell{cell.caseName, cell.engine, cell.surroundings}, m_given(m_cell), m_surroundings(surroundingsFor(m_cell)),
      m_schema(m_surroundings->respell(m_given.file(u"schema.ts"_s))), m_options(m_given.options()),
      m_start(m_surroundings->newDatabase(cell.engine)) {
    m_options.diff.ignore << m_surroundings->ignored();
    if (const QString schema = m_given.file(u"before.ts"_s); !schema.isEmpty())
        applySchema(*m_start, m_surroundings->respell(schema));
    m_start->execute(m_surroundings->respell(m_given.sqlFile(u"before"_s)));

    if (m_given.isRefused()) {
        add(m_surroundings->additions(*m_start, *m_start), *m_start);
    } else {
        const QString sql = m_given.sqlFile(u"after"_s);
        require(!sql.isEmpty(), u"The case is not refused, so it needs an after.sql."_s);
        const auto end = m_surroundings->newDatabase(cell.engine);
        end->execute(m_surroundings->respell(sql));
        const Surroundings::Additions additions = m_surroundings->additions(*m_start, *end);
        add(additions, *m_start);
        add(additions, *end);
        Inspector inspector(*end);
        m_endSchema = inspector.schema(m_given.names());
        m_endRows = inspector.rows(m_given.values(u"random"_s));
    }
    Inspector inspector(*m_start);
    m_startCatalog = inspector.catalog(m_given.names());
    m_startTables = inspector.tables();
    m_startRows = inspector.rows();
}

void Stage::add(const Surroundings::Additions &additions, ScratchDatabase &database) const {
    database.execute(additions.sql);
    if (!additions.superuserSql.isEmpty())
        caseCluster().execute(additions.superuserSql, database.name());
}

bool Stage::serves(const Cell &cell) const {
    return cell.caseName == m_cell.caseName && cell.engine == m_cell.engine && cell.surroundings == m_cell.surroundings;
}

std::unique_ptr<ScratchDatabase> Stage::emptyTwin() const {
    auto twin = copyOfStart();
    QString deletes;
    for (const Inspector::Table &table : m_startTables)
        deletes += u"DELETE FROM %1;"_s.arg(table.name);
    if (m_cell.engine == Engine::Sqlite) // a trigger may write to a table that is empty already
        twin->execute(deletes + deletes);
    else
        Inspector(*twin).query(u"SET session_replication_role = replica;"_s + uR"(DO $$DECLARE tables text := (
            SELECT string_agg(oid::regclass::text, ',') FROM pg_class WHERE oid >= 16384 AND relkind IN ('r', 'p'));
            BEGIN EXECUTE coalesce('TRUNCATE ' || tables, 'SELECT'); END$$)"_s);
    return twin;
}

void Stage::requireEnd(const ScratchDatabase &database, bool hasHistory) const {
    Inspector inspector(database);
    requireSame(u"The schema"_s, withoutHistory(inspector.schema(m_given.names()), hasHistory), m_endSchema);
    requireSame(u"The rows"_s, withoutHistory(inspector.rows(m_given.values(u"random"_s)), hasHistory), m_endRows);
}

void Stage::requireStartingSchema(const ScratchDatabase &database, bool hasHistory) const {
    requireSame(u"The schema, which should be that of the start"_s,
                withoutHistory(Inspector(database).catalog(m_given.names()), hasHistory), m_startCatalog);
}

void Stage::requireUntouched(const ScratchDatabase &database) const {
    Inspector inspector(database);
    requireSame(u"After a refusal"_s, inspector.catalog(m_given.names()) + inspector.rows(),
                m_startCatalog + m_startRows);
}

void Stage::requireUnharmed(const ScratchDatabase &database) const {
    static const QRegularExpression halfMade(u"NOT VALID|INVALID"_s);
    Inspector inspector(database);
    requireSame(u"Half-made rules"_s, inspector.catalog(m_given.names()).filter(halfMade),
                m_startCatalog.filter(halfMade));
    // The column may have been renamed before the run stopped.
    const QMap<QString, QStringList> now = valuesByColumn(inspector.tables());
    const QMap<QString, QStringList> before = valuesByColumn(m_startTables);
    for (auto column = before.begin(); column != before.end(); ++column) {
        const auto holdsThem = [&](const QStringList &values) { return std::ranges::includes(values, *column); };
        require(now.contains(column.key()) ? holdsThem(now[column.key()]) : std::ranges::any_of(now, holdsThem),
                u"Values of %1 are lost: %2"_s.arg(column.key(), column->mid(0, 10).join(u", "_s)));
    }
}

} // namespace mortise::test
