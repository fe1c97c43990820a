#include "core/sqlite/mirror.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/backfill_record.h"
#include "core/sqlite/catalog.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/tokens.h"

#include <sqlite3.h>

namespace mortise::sqlite {
namespace {

// An application may add collations and functions to SQLite. With no rows, stand-ins for them are never called.
void addStandInCollation(void * /*context*/, sqlite3 *handle, int /*encoding*/, const char *name) {
    sqlite3_create_collation(handle, name, SQLITE_UTF8, nullptr,
                             [](void *, int, const void *, int, const void *) { return 0; });
}

bool addStandInFunction(sqlite3 *handle, const QString &message) {
    const QString prefix = u"no such function: "_s;
    return message.startsWith(prefix) &&
           sqlite3_create_function(
               handle, message.sliced(prefix.size()).toUtf8().constData(), -1, SQLITE_UTF8 | SQLITE_DETERMINISTIC,
               nullptr, [](sqlite3_context *, int, sqlite3_value **) {}, nullptr, nullptr) == SQLITE_OK;
}

} // namespace

Mirror::Mirror(const Schema &schema, QSet<QString> tables) : m_fullText(fullTextIndexes(schema)) {
    for (const UnmanagedObject &object : schema.unmanaged) {
        if (object.kind == u"view" || object.kind == u"trigger")
            tables += namesIn(object.definition);
    }
    for (const OpenBackfill &backfill : schema.backfills)
        tables += namesIn(quoted(backfill.table) + u' ' + backfill.expression);

    sqlite3_collation_needed(m_database.handle(), nullptr, addStandInCollation);
    QStringList triggers;
    for (const Table &table : schema.tables) {
        // Tables and indexes share their names.
        const auto isNamed = [&](const Index &index) { return tables.contains(folded(index.name)); };
        if (!tables.contains(folded(table.name.name)) && std::ranges::none_of(table.indexes, isNamed))
            continue;
        const StoredTable stored = storedTable(table);
        load(stored.sql);
        for (const IndexDefinition &index : stored.indexes)
            load(index.sql);
        for (const OpenBackfill &backfill : schema.backfills) {
            for (const Trigger &trigger :
                 backfill.table == table.name ? fillTriggers(backfill, stored.definition) : QList<Trigger>())
                triggers << trigger.definition;
        }
    }
    for (const UnmanagedObject &object : schema.unmanaged) {
        if (object.kind == u"trigger")
            triggers << object.definition;
        else if (object.kind != u"shadow table" && !object.definition.isEmpty())
            load(object.definition);
    }
    for (const QString &trigger : std::as_const(triggers))
        load(trigger);
    for (const OpenBackfill &backfill : schema.backfills) {
        m_database.query(createBackfillsTableSql());
        m_database.query(recordBackfillSql(backfill));
    }
    sqlite3_collation_needed(m_database.handle(), nullptr, nullptr);
}

// What cannot be made here, such as a virtual table of an unknown module, cannot be used on the real file either.
void Mirror::load(const QString &sql) {
    for (QString last;;) {
        try {
            m_database.query(sql);
            return;
        } catch (const Error &error) {
            if (std::exchange(last, error.message) == error.message ||
                !addStandInFunction(m_database.handle(), error.message))
                return;
        }
    }
}

void Mirror::run(const Step &step) {
    try {
        m_database.query(step.sql);
    } catch (const Error &error) {
        throw Error(Tr::tr("SQLite refuses the step \"%1\": %2.").arg(step.summary, error.message), error.hint);
    }
}

Schema Mirror::schema() {
    return readCatalog(m_database);
}

QStringList Mirror::compile(const QStringList &statements) {
    QStringList errors;
    for (const bool allowsStrings : {false, true}) {
        m_database.allowDoubleQuotedStrings(allowsStrings);
        for (const QString &sql : statements) {
            sqlite3_stmt *statement = nullptr;
            if (sqlite3_prepare_v2(m_database.handle(), sql.toUtf8().constData(), -1, &statement, nullptr) != SQLITE_OK)
                errors << QString::fromUtf8(sqlite3_errmsg(m_database.handle()));
            sqlite3_finalize(statement);
        }
    }
    errors.removeDuplicates();
    return errors;
}

QMap<QString, QStringList> Mirror::faults() {
    QMap<QString, QStringList> faults;
    const Rows objects = m_database.query(u"SELECT type, name, tbl_name, sql FROM sqlite_schema WHERE sql IS NOT NULL "
                                          "ORDER BY type = 'trigger', rowid"_s);
    // An error does not name its trigger, so each is compiled while it is the only one.
    m_database.query(u"SAVEPOINT faults"_s);
    for (const Row &object : objects.rows) {
        if (*object[0] == u"trigger")
            m_database.query(u"DROP TRIGGER "_s + quoted(*object[1]));
    }
    for (const Row &object : objects.rows) {
        const QString table = quoted(*object[2]);
        const QString insert = u"INSERT INTO %1 DEFAULT VALUES"_s.arg(table);
        QStringList &errors = faults[*object[0] + u' ' + *object[1]];
        if (*object[0] == u"view") {
            errors = compile({u"SELECT * FROM "_s + table});
        } else if (*object[0] == u"table") {
            errors = compile({insert});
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
    for (const FullTextIndex &index : std::as_const(m_fullText))
        faults.insert(u"full-text index "_s + index.name, compile({index.readSql()}));
    m_database.query(u"ROLLBACK TO faults"_s);
    m_database.query(u"RELEASE faults"_s);
    return faults;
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
