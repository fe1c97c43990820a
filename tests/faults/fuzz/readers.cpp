#include "tests/faults/fuzz/readers.h"

#include "core/base/tr.h"
#include "core/history/lock_file.h"
#include "core/history/migration_script.h"
#include "core/language/reader.h"
#include "core/model/sql_text.h"
#include "core/project/engines.h"
#include "core/sqlite/catalog.h"
#include "core/sqlite/database.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/resolve.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/translation.h"
#include "core/sqlite/types.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise::test {
namespace {

template <typename Work>
auto unlessRefused(const Work &work) -> std::optional<decltype(work())> {
    try {
        return work();
    } catch (const Error &) {
        return std::nullopt;
    }
}

QString fuzzSchema(const QString &text) {
    const ReadResult result = readSchema(text, u"/no/such/folder/schema.ts"_s, {.syntaxes = syntaxesFor()});
    for (const Diagnostic &diagnostic : result.diagnostics) {
        const SourceRange &range = diagnostic.range;
        if (range.begin < 0 || range.begin > range.end || range.end > text.size())
            return u"A diagnostic lies outside the text: "_s + diagnostic.toString();
    }
    const bool hasError = std::ranges::any_of(
        result.diagnostics, [](const Diagnostic &one) { return one.severity == Diagnostic::Severity::Error; });
    if (hasError == result.schema.has_value())
        return u"There must be either an error or a schema."_s;
    for (const QString &name : {u"postgres"_s, u"sqlite"_s}) {
        const Dialect &dialect = dialectNamed(name);
        if (result.schema)
            unlessRefused([&] { return dialect.guardedScript(dialect.resolve(*result.schema, {})); });
    }
    return {};
}

QString fuzzMigration(const QString &text) {
    for (const QString &name : {u"postgres"_s, u"sqlite"_s})
        unlessRefused([&] { return parseMigrationScript(text, dialectNamed(name)); });
    const std::optional<MigrationText> read = unlessRefused([&] { return parseMigrationText(text); });
    if (!read || !read->header)
        return {};
    const auto again = unlessRefused([&] { return parseMigrationText(migrationText(*read->header, read->body)); });
    const bool holds = again && again->header && again->header->revision == read->header->revision &&
                       again->header->previous == read->header->previous &&
                       again->header->replaces == read->header->replaces &&
                       again->body.trimmed() == read->body.trimmed();
    return holds ? QString() : u"A header does not read back as it was written."_s;
}

QString fuzzLock(const QString &text) {
    const std::optional<LockFile> read = unlessRefused([&] { return parseLockFile(text); });
    if (!read)
        return {};
    const std::optional<LockFile> again = unlessRefused([&] { return parseLockFile(read->text()); });
    return again && again->entries == read->entries ? QString()
                                                    : u"A lock file does not read back as it was written."_s;
}

/// SQLite's own account of a table.
QList<Row> accountOf(sqlite::Database &database, const QString &table) {
    QList<Row> rows;
    // A type may be spaced anew and lose its comments, but must keep its affinity.
    for (const Row &row : database.query(u"SELECT type FROM pragma_table_xinfo($1)"_s, {table}).rows) {
        static const QRegularExpression filler(uR"(/\*.*?\*/|--[^\n]*|\s)"_s,
                                               QRegularExpression::DotMatchesEverythingOption);
        const QString type = row.first().value_or(QString());
        rows << Row{type.toUpper().remove(filler), QString::number(int(sqlite::affinityOf(type)))};
    }
    for (const QString &query :
         {u"SELECT name, \"notnull\", dflt_value, pk, hidden FROM pragma_table_xinfo($1)"_s,
          u"SELECT * FROM pragma_foreign_key_list($1)"_s, u"SELECT wr, strict FROM pragma_table_list($1)"_s,
          u"SELECT \"unique\", origin FROM pragma_index_list($1) WHERE origin <> 'c'"_s})
        rows << database.query(query, {table}).rows;
    return rows;
}

/// SQLite is the judge: what it stores must be read, and written back to the same effect.
QString faultInTable(sqlite::Database &database, const Table &table) {
    const QString name = table.name.name;
    const Rows columns = database.query(u"SELECT name, pk > 0 OR \"notnull\" FROM pragma_table_xinfo($1)"_s, {name});
    if (!std::ranges::equal(table.columns, columns.rows, [](const Column &column, const Row &row) {
            return column.name == row[0] && column.nullable == (row[1] == u"0");
        }))
        return u"The columns of %1 are misread."_s.arg(name);
    const bool hasAlias = database
                              .query(u"SELECT EXISTS (SELECT 1 FROM pragma_table_xinfo($1) WHERE pk) AND NOT EXISTS "
                                     "(SELECT 1 FROM pragma_index_list($1) WHERE origin = 'pk')"_s,
                                     {name})
                              .scalar() == u"1";
    const sqlite::TableDefinition definition = sqlite::storedTable(table).definition;
    if (hasAlias == definition.rowIdAlias().isEmpty())
        return u"The row id of %1 is misread."_s.arg(name);
    sqlite::Database copy;
    const QString sql = u"CREATE TABLE %1 %2"_s.arg(quoted(name), definition.body());
    if (!unlessRefused([&] { return copy.query(sql); }) || accountOf(copy, name) != accountOf(database, name))
        return u"%1 is written back as another table: %2"_s.arg(name, sql);
    return {};
}

QString fuzzDdl(const QString &text) {
    sqlite::parseTable(text);
    sqlite::parseIndex(text);
    sqlite::parseTrigger(text);
    sqlite::canonicalExpression(sqlite::translated(text));

    sqlite::Database database;
    const auto statements = unlessRefused([&] { return dialectNamed(u"sqlite"_s).splitScript(text); });
    for (const Statement &statement : statements.value_or(QList<Statement>())) {
        // Nothing is run that could reach a file or go on for ever.
        const sqlite::Tokens tokens(statement.sql);
        if (tokens[0].is(u"CREATE") && tokens[1].isAny({u"TABLE", u"INDEX", u"UNIQUE", u"TRIGGER"}) &&
            (tokens[1].is(u"TRIGGER") || !statement.sql.contains(u"select", Qt::CaseInsensitive)) &&
            !statement.sql.contains(QChar::Null) && !statement.sql.contains(u"temp", Qt::CaseInsensitive))
            unlessRefused([&] { return database.query(statement.sql); });
    }
    Schema schema = sqlite::readCatalog(database);
    sqlite::normaliseSchema(schema);
    qsizetype triggers = 0;
    for (const UnmanagedObject &object : std::as_const(schema.unmanaged)) {
        if (object.kind == u"table" || object.kind == u"index")
            return u"This is not read: "_s + object.definition;
        triggers += object.kind == u"trigger" ? 1 : 0;
    }
    for (const Table &table : std::as_const(schema.tables)) {
        triggers -= table.facts.triggers.size();
        if (const QString fault = faultInTable(database, table); !fault.isEmpty())
            return fault;
    }
    return triggers == 0 ? QString() : u"A trigger is not read."_s;
}

} // namespace

const QMap<QString, FuzzedReader> &fuzzedReaders() {
    static const QMap<QString, FuzzedReader> readers{
        {u"schema"_s, fuzzSchema}, {u"migration"_s, fuzzMigration}, {u"lock"_s, fuzzLock}, {u"ddl"_s, fuzzDdl}};
    return readers;
}

} // namespace mortise::test
