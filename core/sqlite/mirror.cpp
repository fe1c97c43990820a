#include "core/sqlite/mirror.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/backfill_record.h"
#include "core/sqlite/catalog.h"
#include "core/sqlite/fill_state.h"
#include "core/sqlite/objects/kinds.h"
#include "core/sqlite/own_values.h"
#include "core/sqlite/stand_ins.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/stored_text.h"
#include "core/sqlite/tokens.h"

#include <QScopeGuard>
#include <QScopedValueRollback>

#include <sqlite3.h>

namespace mortise::sqlite {
namespace {

QString compileError(Database &database, const QString &sql) {
    sqlite3_stmt *statement = nullptr;
    const int status = sqlite3_prepare_v2(database.handle(), toStoredText(sql).constData(), -1, &statement, nullptr);
    const QString error = status == SQLITE_OK ? QString() : fromStoredText(sqlite3_errmsg(database.handle()));
    sqlite3_finalize(statement);
    return error;
}

} // namespace

// What cannot be made here cannot be used on the real file either.
Mirror::Mirror(const Schema &schema, QSet<QString> tables) : m_standIns(std::make_unique<StandIns>(m_database)) {
    for (const UnmanagedObject &object : schema.unmanaged) {
        if (object.kind == u"view" || object.kind == u"trigger" || object.kind == u"virtual table")
            tables += namesIn(object.definition);
    }
    for (const OpenBackfill &backfill : schema.backfills)
        tables += namesIn(quoted(backfill.table) + u' ' + backfill.expression);

    QStringList triggers;
    for (const Table &table : schema.tables) {
        // Tables and indexes share their names.
        const auto isNamed = [&](const Index &index) { return tables.contains(folded(index.name)); };
        if (!tables.contains(folded(table.name.name)) && std::ranges::none_of(table.indexes, isNamed))
            continue;
        const StoredTable stored = storedTable(table);
        m_standIns->define(stored.sql);
        for (const IndexDefinition &index : stored.indexes)
            m_standIns->define(index.sql);
        for (const OpenBackfill &backfill : schema.backfills) {
            if (backfill.table != table.name)
                continue;
            for (const Trigger &trigger :
                 fillTriggers(backfill, stored.definition) + markTriggers(backfill, stored.definition))
                triggers << trigger.definition;
            if (marksOwnValues(backfill))
                m_standIns->define(createMarksSql(backfill, stored.definition));
        }
    }
    for (const UnmanagedObject &object : schema.unmanaged) {
        if (object.kind == u"trigger")
            triggers << object.definition;
        else if (object.kind == u"virtual table")
            m_standIns->defineVirtualTable(object.name.name, object.definition);
        else if (object.kind != u"shadow table" && !object.definition.isEmpty())
            m_standIns->define(object.definition);
    }
    for (const QString &trigger : std::as_const(triggers))
        m_standIns->define(trigger);
    for (const OpenBackfill &backfill : schema.backfills) {
        m_database.query(createBackfillsTableSql());
        m_database.query(recordBackfillSql(backfill));
        if (hasFillState(backfill)) {
            m_database.query(createFillStateSql(backfill));
            m_database.query(storeFillStateSql(backfill, false, true));
        }
    }
}

Mirror::~Mirror() = default;

bool Mirror::hasStandIns() const {
    return !m_standIns->isEmpty();
}

void Mirror::dropStandIns() {
    m_standIns->clear();
    m_database.query(u"PRAGMA writable_schema = RESET"_s);
}

void Mirror::run(const Step &step) {
    m_hasRun = true;
    const auto restore = qScopeGuard([this] { m_database.enableTriggers(true); });
    if (step.backfill && step.backfill->suppressTriggers)
        m_database.enableTriggers(false);
    try {
        queryWithStandIns(m_database, step.sql);
    } catch (const Error &error) {
        if (isStopSql(step.sql) && error.message.endsWith(u'.'))
            throw; // a check speaks for itself
        throw Error(Tr::tr("SQLite refuses the step \"%1\": %2.").arg(step.summary, error.message), error.hint);
    }
}

Schema Mirror::schema() {
    return readCatalog(m_database);
}

QStringList Mirror::compile(const QStringList &statements) {
    QStringList errors;
    for (const bool allowsStrings : std::as_const(m_stringModes)) {
        m_database.allowDoubleQuotedStrings(allowsStrings);
        for (const QString &sql : statements) {
            QString error = compileError(m_database, sql);
            while (!m_hasRun && m_standIns->addFor(error))
                error = compileError(m_database, sql);
            if (!error.isEmpty())
                errors << error;
        }
    }
    errors.removeDuplicates();
    return errors;
}

// A trigger on a view leaves an empty one in its place, since other triggers may write to that view.
void Mirror::hollowOutTriggers(const Rows &objects) {
    for (const Row &object : objects.rows) {
        const Tokens tokens(*object[0] == u"trigger" ? *object[3] : QString());
        const std::optional<ObjectHead> head = readHead(tokens);
        if (!head)
            continue;
        m_database.query(u"DROP TRIGGER "_s + quoted(*object[1]));
        if (tokens[head->event - 1].is(u"OF"))
            m_database.query(u"CREATE TRIGGER %1 INSTEAD OF %2 ON %3 BEGIN SELECT 1; END"_s.arg(
                quoted(u"_mortise_hollow_"_s + *object[1]), tokens[head->event].text, quoted(*object[2])));
    }
}

QMap<QString, QStringList> Mirror::faults() {
    QMap<QString, QStringList> faults;
    const Rows objects = m_database.query(u"SELECT type, name, tbl_name, sql FROM sqlite_schema WHERE sql IS NOT NULL "
                                          "ORDER BY type = 'trigger', rowid"_s);
    // An error does not name its trigger, so each is compiled while it is the only one.
    m_database.query(u"SAVEPOINT faults"_s);
    hollowOutTriggers(objects);
    Schema virtualTables;
    for (const Row &object : objects.rows) {
        const QString table = quoted(*object[2]);
        const QString insert = u"INSERT INTO %1 DEFAULT VALUES"_s.arg(table);
        QStringList &errors = faults[*object[0] + u' ' + *object[1]];
        if (*object[0] == u"view") {
            errors = compile({u"SELECT * FROM "_s + table});
        } else if (*object[0] == u"table") {
            errors = compile({insert});
            if (object[3]->startsWith(u"CREATE VIRTUAL"))
                virtualTables.unmanaged << UnmanagedObject{u"virtual table"_s, {{}, *object[1]}, {}, *object[3]};
        } else if (*object[0] == u"trigger" && faults.value(u"view "_s + *object[2]).isEmpty()) {
            QStringList settings;
            for (const Row &column : m_database.query(u"SELECT name FROM pragma_table_info($1)"_s, {object[2]}).rows)
                settings << quoted(*column[0]) + u" = NULL"_s;
            const QStringList writes{insert, u"DELETE FROM "_s + table,
                                     u"UPDATE %1 SET %2"_s.arg(table, settings.join(u", "_s))};
            const QStringList without = compile(writes);
            m_database.query(*object[3]);
            errors = compile(writes);
            errors.removeIf([&](const QString &error) { return without.contains(error); });
            m_database.query(u"DROP TRIGGER "_s + quoted(*object[1]));
        }
    }
    for (const FullTextIndex &index : fullTextIndexes(virtualTables))
        faults.insert(u"full-text index "_s + index.name, compile({index.readSql()}));
    m_database.query(u"ROLLBACK TO faults"_s);
    m_database.query(u"RELEASE faults"_s);
    return faults;
}

QMap<QString, QStringList> Mirror::faultsInApplication() {
    const QScopedValueRollback addsStandIns(m_hasRun, false);
    const QScopedValueRollback allowsStrings(m_stringModes, QList{true});
    return faults();
}

QStringList Mirror::columnsOf(const QString &relation) {
    const QScopedValueRollback allowsStrings(m_stringModes, QList{true});
    const QString select = u"SELECT * FROM %1 LIMIT 0"_s.arg(quoted(relation));
    return compile({select}).isEmpty() ? m_database.query(select).columns : QStringList();
}

QSet<QString> namesIn(const QList<Step> &steps) {
    QSet<QString> names;
    for (const Step &step : steps) {
        names << folded(step.lock.table.name);
        names += namesIn(step.sql);
    }
    return names;
}

} // namespace mortise::sqlite
