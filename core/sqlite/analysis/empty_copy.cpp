#include "core/sqlite/analysis/empty_copy.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/catalog.h"
#include "core/sqlite/objects/object_comparison.h"
#include "core/sqlite/stored_text.h"
#include "core/sqlite/tokens.h"

#include <QScopeGuard>
#include <QScopedValueRollback>

#include <sqlite3.h>

#include <algorithm>

namespace mortise::sqlite {
namespace {

constexpr int instructionsBetweenChecks = 10'000;
constexpr int checksOfOneStatement = 500;
constexpr int longestValue = 16 * 1024 * 1024;

QList<CatalogEntry> entriesIn(const Rows &rows) {
    QList<CatalogEntry> entries;
    for (const Row &row : rows.rows) {
        const auto text = [&](qsizetype column) { return row[column].value_or(QString()); };
        entries << CatalogEntry{text(0), text(1), text(2), text(3), text(4)};
    }
    return entries;
}

QString entriesQuery() {
    return u"SELECT type, name, tbl_name, sql, rootpage FROM main.sqlite_schema ORDER BY rowid"_s;
}

bool isSqlitesOwn(const QString &name) {
    return name.startsWith(u"sqlite_", Qt::CaseInsensitive);
}

int noteAccess(void *list, int action, const char *first, const char *second, const char *database,
               const char *through) {
    using enum TableAccess::Kind;
    const auto add = [&](TableAccess::Kind kind, const char *table, const char *column, const char *place) {
        if (const QString name = fromStoredText(table); !isSqlitesOwn(name))
            *static_cast<QList<TableAccess> *>(list) << TableAccess{
                kind, name, fromStoredText(column), fromStoredText(through), qstrcmp(place, "temp") == 0};
        return SQLITE_OK;
    };
    switch (action) {
    case SQLITE_READ:
        return add(Read, first, second, database);
    case SQLITE_INSERT:
        return add(Insert, first, nullptr, database);
    case SQLITE_UPDATE:
        return add(Update, first, second, database);
    case SQLITE_DELETE:
        return add(Delete, first, nullptr, database);
    case SQLITE_ALTER_TABLE:
        return add(Define, second, nullptr, first);
    case SQLITE_CREATE_INDEX:
    case SQLITE_CREATE_TRIGGER:
    case SQLITE_DROP_INDEX:
    case SQLITE_DROP_TRIGGER:
        return add(Define, second, nullptr, database);
    case SQLITE_CREATE_TABLE:
    case SQLITE_CREATE_VIEW:
    case SQLITE_CREATE_VTABLE:
    case SQLITE_DROP_TABLE:
    case SQLITE_DROP_VIEW:
    case SQLITE_DROP_VTABLE:
        return add(Define, first, nullptr, database);
    default:
        return SQLITE_OK;
    }
}

/// Reads the output of EXPLAIN. The program of each trigger follows, with cursors and addresses of its own.
void readInstructions(const Rows &listing, const QHash<QString, QString> &tableAtPage, CompiledStatement &compiled) {
    enum Column { Address, Opcode, P1, P2, P3, P4 };
    QHash<QString, QString> tableOfCursor;
    QSet<QString> rewound;
    for (const Row &row : listing.rows) {
        const auto at = [&](Column column) { return row[column].value_or(QString()); };
        const QString opcode = at(Opcode);
        const QString table = tableOfCursor.value(at(P1));
        if (at(Address) == u"0") {
            tableOfCursor.clear();
            rewound.clear();
        } else if (opcode == u"OpenRead" || opcode == u"OpenWrite" || opcode == u"ReopenIdx") {
            tableOfCursor.insert(at(P1), at(P3) == u"0" ? tableAtPage.value(at(P2)) : QString());
        } else if (opcode == u"Rewind" || opcode == u"Last") {
            rewound << at(P1);
        } else if (opcode == u"Next" || opcode == u"Prev" || opcode == u"Count") {
            compiled.walked << table;
            if (rewound.contains(at(P1)) || opcode == u"Count")
                compiled.scanned << table;
        } else if (opcode == u"Clear" && at(P2) == u"0") {
            compiled.walked << tableAtPage.value(at(P1));
        } else if (opcode == u"Transaction") {
            compiled.writes = compiled.writes || (at(P1) == u"0" && at(P2) != u"0");
        } else if (opcode == u"AggStep") {
            compiled.aggregates = true;
        } else if (opcode == u"Halt" && at(P4).startsWith(u"cannot add", Qt::CaseInsensitive)) {
            compiled.failureWithRows = at(P4);
        }
    }
    for (QStringList *tables : {&compiled.scanned, &compiled.walked}) {
        tables->removeIf([](const QString &table) { return table.isEmpty() || isSqlitesOwn(table); });
        tables->removeDuplicates();
    }
}

} // namespace

EmptyCopy::EmptyCopy(Connection *connection) {
    sqlite3 *handle = m_database.handle();
    sqlite3_limit(handle, SQLITE_LIMIT_ATTACHED, 0);
    sqlite3_limit(handle, SQLITE_LIMIT_LENGTH, longestValue);
    sqlite3_db_config(handle, SQLITE_DBCONFIG_ENABLE_FTS3_TOKENIZER, 0, nullptr);
    sqlite3_progress_handler(
        handle, instructionsBetweenChecks,
        [](void *patience) {
            std::optional<int> &left = *static_cast<std::optional<int> *>(patience);
            return left && --*left < 0 ? 1 : 0;
        },
        &m_patience);
    m_database.query(u"PRAGMA temp_store = MEMORY"_s);
    if (connection) {
        m_cancel = connection->cancelToken();
        m_stored = entriesIn(connection->query(entriesQuery()));
    }
    // SQLite makes its own tables on first use, which may not happen here.
    if (!connection || std::ranges::find(m_stored, u"sqlite_sequence"_s, &CatalogEntry::name) != m_stored.end())
        m_database.tidy(u"CREATE TABLE t (n INTEGER PRIMARY KEY AUTOINCREMENT); DROP TABLE t"_s);
    m_database.tidy(u"ANALYZE sqlite_schema"_s);
    m_stored.removeIf([](const CatalogEntry &entry) { return isSqlitesOwn(entry.name); });

    QSet<QString> virtualTables; // they make tables under names of their own
    for (qsizetype at = 0; at < m_stored.size(); ++at) {
        m_named.insert(folded(m_stored[at].name), at);
        m_named.insert(folded(m_stored[at].table), at);
        if (m_stored[at].isVirtual())
            virtualTables << folded(m_stored[at].name);
    }
    load(virtualTables);
}

void EmptyCopy::collect(const QString &name, QList<qsizetype> &positions) {
    for (const qsizetype at : m_named.values(name)) {
        if (m_loaded.contains(at))
            continue;
        m_loaded << at;
        positions << at;
        const CatalogEntry &entry = m_stored[at];
        // A table works without the parents that it names, and those may lead to every other table.
        const bool needsOthers = entry.type == u"view" || entry.type == u"trigger" || entry.isVirtual();
        for (const QString &needed : needsOthers ? namesIn(entry.sql) : QSet{folded(entry.table)})
            collect(needed, positions);
    }
}

void EmptyCopy::create(QList<qsizetype> positions) {
    static const QStringList order{u"table"_s, u"view"_s, u"index"_s, u"trigger"_s};
    std::ranges::sort(positions, {}, [&](qsizetype at) {
        return std::pair(m_stored[at].isVirtual() ? -1 : order.indexOf(m_stored[at].type), at);
    });
    for (const qsizetype at : std::as_const(positions)) {
        m_cancel.throwIfCancelled();
        const CatalogEntry &entry = m_stored[at];
        if (entry.isVirtual())
            m_standIns.defineVirtualTable(entry.name, entry.sql);
        else if (!m_standIns.define(entry.sql) && !m_database.hasTable(entry.name))
            m_isFaithful = false;
        m_hasChanged = true;
    }
}

void EmptyCopy::load(const QSet<QString> &names) {
    QList<qsizetype> positions;
    for (const QString &name : names) {
        collect(name, positions);
        for (const qsizetype at : m_named.values(name)) {
            for (const QString &parent : namesIn(m_stored[at].sql))
                collect(parent, positions);
        }
    }
    create(positions);
}

void EmptyCopy::loadUsersOf(const QString &name) {
    if (m_users.isEmpty()) {
        for (qsizetype at = 0; at < m_stored.size(); ++at) {
            const CatalogEntry &entry = m_stored[at];
            if (entry.type == u"index" ||
                (entry.type == u"table" && !entry.sql.contains(u"REFERENCES", Qt::CaseInsensitive)))
                continue;
            for (const QString &used : namesIn(entry.sql)) {
                if (m_named.contains(used))
                    m_users.insert(used, at);
            }
        }
    }
    QList<qsizetype> positions;
    for (const qsizetype at : m_users.values(folded(name)))
        collect(folded(m_stored[at].name), positions);
    create(positions);
}

void EmptyCopy::loadAll() {
    QList<qsizetype> positions;
    for (const CatalogEntry &entry : std::as_const(m_stored))
        collect(folded(entry.name), positions);
    create(positions);
}

Rows EmptyCopy::guardedQuery(const QString &sql) {
    m_cancel.throwIfCancelled();
    const QScopedValueRollback limited(m_patience, std::optional(checksOfOneStatement));
    return m_database.query(sql);
}

CompiledStatement EmptyCopy::compile(const QString &sql) {
    readEntries();
    CompiledStatement compiled;
    sqlite3_set_authorizer(m_database.handle(), noteAccess, &compiled.accesses);
    const auto unset = qScopeGuard([this] { sqlite3_set_authorizer(m_database.handle(), nullptr, nullptr); });
    readInstructions(guardedQuery(u"EXPLAIN "_s + sql), m_tableAtPage, compiled);
    return compiled;
}

void EmptyCopy::run(const QString &sql) {
    m_hasChanged = true;
    guardedQuery(sql);
}

QList<std::optional<QString>> EmptyCopy::resultTypes(const QString &query) {
    sqlite3_stmt *statement = nullptr;
    sqlite3_prepare_v2(m_database.handle(), toStoredText(query).constData(), -1, &statement, nullptr);
    QList<std::optional<QString>> types;
    for (int column = 0; column < sqlite3_column_count(statement); ++column) {
        const char *type = sqlite3_column_decltype(statement, column);
        types << (type != nullptr ? std::optional(fromStoredText(type)) : std::nullopt);
    }
    sqlite3_finalize(statement);
    return types;
}

void EmptyCopy::addVirtualTable(const QString &name, const QString &sql) {
    m_hasChanged = true;
    m_standIns.defineVirtualTable(name, sql);
}

QString EmptyCopy::quotedStrangerIn(const QString &sql) {
    constexpr QStringView lead = u"no such column: ";
    m_database.allowDoubleQuotedStrings(false);
    const auto restore = qScopeGuard([this] { m_database.allowDoubleQuotedStrings(true); });
    try {
        guardedQuery(u"EXPLAIN "_s + sql);
    } catch (const Error &error) {
        // Later releases put it in quotes, and add advice.
        const QString word = error.message.mid(lead.size()).section(u" - "_s, 0, 0).remove(u'"');
        if (error.message.startsWith(lead) && sql.contains(quoted(word)))
            return word;
    }
    return {};
}

void EmptyCopy::resetSession() {
    for (const QStringView pragma :
         {u"foreign_keys", u"legacy_alter_table", u"recursive_triggers", u"ignore_check_constraints"})
        m_database.query(u"PRAGMA %1 = OFF"_s.arg(pragma));
    for (const Row &row : m_database.query(u"SELECT type, name FROM sqlite_temp_schema"_s).rows)
        m_database.tidy(u"DROP %1 IF EXISTS temp.%2"_s.arg(*row[0], quoted(*row[1])));
}

bool EmptyCopy::isOn(const QString &pragma) {
    return m_database.query(u"PRAGMA "_s + pragma).scalar() == u"1";
}

void EmptyCopy::readEntries() {
    if (!std::exchange(m_hasChanged, false))
        return;
    m_relations.clear();
    m_triggers.clear();
    m_tableAtPage.clear();
    for (const CatalogEntry &entry : entriesIn(m_database.query(entriesQuery()))) {
        m_tableAtPage.insert(entry.rootPage, entry.table);
        if (entry.type == u"trigger")
            m_triggers << entry;
        else if (!isSqlitesOwn(entry.name))
            m_relations.insert(folded(entry.name), entry);
    }
}

const QMap<QString, CatalogEntry> &EmptyCopy::relations() {
    readEntries();
    return m_relations;
}

const QList<CatalogEntry> &EmptyCopy::triggers() {
    readEntries();
    return m_triggers;
}

Schema EmptyCopy::schema() {
    Schema schema = readCatalog(m_database);
    addLiveObjects(schema);
    return schema;
}

} // namespace mortise::sqlite
