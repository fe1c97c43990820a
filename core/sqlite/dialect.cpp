#include "core/sqlite/engine.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/fill.h"
#include "core/sqlite/mirror.h"
#include "core/sqlite/refusals.h"
#include "core/sqlite/resolve.h"
#include "core/sqlite/script.h"
#include "core/sqlite/steps.h"
#include "core/sqlite/syntax.h"
#include "core/sqlite/table_edit.h"
#include "core/sqlite/tokens.h"
#include "core/sqlite/translation.h"
#include "core/sqlite/types.h"

namespace mortise::sqlite {
namespace {

// Without -bail, the sqlite3 program goes on after an error, and would drop a table whose copy has failed. So in a
// script each check that passes leaves a row, and a transaction that lacks one rolls itself back.
constexpr QLatin1StringView tallyPrefix("INSERT INTO temp._mortise_checks\n");

QString withTally(const QString &body, qsizetype checks) {
    return u"CREATE TEMP TABLE _mortise_checks (passed NOT NULL);\n\n%1\n\n%2\n"
           "INSERT OR ROLLBACK INTO temp._mortise_checks SELECT NULL WHERE (SELECT count(*) FROM temp._mortise_checks) "
           "< %3;\n"
           "DROP TABLE temp._mortise_checks;"_s.arg(
               body, sqlComment(Tr::tr("Undo it all unless every check above has passed.")), QString::number(checks));
}

QString ifNotExists(QString sql) {
    return sql.insert(sql.indexOf(u'"'), u"IF NOT EXISTS "_s);
}

/// SQLite cannot add a column only if it is missing, so an older table stops the script.
QString guardedTableSql(const Table &table) {
    const StoredTable stored = newTable(table);
    const QStringList columns = stored.definition.columnNames();
    QStringList statements{
        ifNotExists(stored.sql),
        stopSql(u"(SELECT count(*) FROM pragma_table_xinfo(%1) WHERE name COLLATE NOCASE IN (%2)) < %3"_s.arg(
                    literal(table.name.name), literalList(columns), QString::number(columns.size())),
                Tr::tr("The table %1 lacks columns. Bring it forward with mortise apply.").arg(table.name.name))};
    for (const IndexDefinition &index : stored.indexes)
        statements << ifNotExists(index.sql);
    return statements.join(u";\n"_s) + u';';
}

class SqliteDialect final : public Dialect {
public:
    QString name() const override { return u"sqlite"_s; }
    const SqlSyntax &syntax() const override { return m_syntax; }
    Schema resolve(Schema declared, const Schema &live) const override {
        return resolveSchema(std::move(declared), live);
    }
    void addSteps(Plan &plan) const override { addPlanSteps(plan); }

    Schema schemaAfter(const Plan &plan) const override {
        QSet<QString> tables;
        for (const Table &table : plan.live.tables)
            tables << folded(table.name.name);
        Mirror mirror(plan.live, tables);
        for (const Step &step : plan.steps)
            mirror.run(step);
        return mirror.schema();
    }

    QString convertedValue(const AlterColumn &change) const override {
        const QString value = valueAsStored(conversionSql(change), change.to.type.sql);
        if (change.from.collation.isEmpty() && change.to.collation.isEmpty())
            return value;
        return value + u" COLLATE "_s + quoted(change.to.collation.isEmpty() ? u"BINARY"_s : change.to.collation);
    }

    QString storedValue(const QString &value, const SqlType &type) const override {
        return valueAsStored(translated(value), type.sql);
    }

    QList<Step> closeBackfill(const Schema &live, const OpenBackfill &backfill, bool abort) const override {
        return closingSteps(live, backfill, abort);
    }

    QString guardedScript(const Schema &declared) const override {
        Plan plan{.declared = declared};
        QStringList sections;
        for (const Table &table : declared.tables) {
            if (!table.name.schema.isEmpty())
                plan.diff.changes << CreateNamespace{table.name.schema};
            if (!table.extendsOnly) {
                plan.diff.changes << CreateTable{table};
                sections << guardedTableSql(table);
            }
        }
        if (const QList<Blocker> refused = refusals(plan); !refused.isEmpty())
            throw Error(refused.first().message);
        return u"%1\n\nBEGIN IMMEDIATE;\n\n%2\n\nCOMMIT;\n"_s.arg(scriptPreamble(), sections.join(u"\n\n"_s));
    }

    QString scriptPreamble() const override {
        return sqlComment(Tr::tr("Run this with sqlite3 -bail, which stops at the first error.")) +
               u"\nPRAGMA busy_timeout = 10000;\nPRAGMA legacy_alter_table = OFF;"_s;
    }

    QString scriptGroup(const QList<Step> &steps, const QStringList &texts, bool transactional) const override {
        const QString body = texts.join(u"\n\n"_s);
        if (!transactional)
            return body;
        qsizetype checks = 0;
        for (qsizetype i = 0; i < steps.size(); ++i)
            checks += isStopSql(steps[i].sql) && texts.value(i).endsWith(guardedSql(steps[i])) ? 1 : 0;
        return u"BEGIN IMMEDIATE;\n\n%1\n\nCOMMIT;"_s.arg(checks > 0 ? withTally(body, checks) : body);
    }

    QString guardedSql(const Step &step) const override {
        if (isStopSql(step.sql))
            return tallyPrefix + step.sql + u"\nUNION ALL SELECT 1;"_s;
        if (!step.backfill)
            return step.sql + u';';
        const QString batches = scriptedFill(step).join(u";\n"_s) + u';';
        // SQL has no way to say this; the sqlite3 program has, and for its own connection alone.
        return step.backfill->suppressTriggers
                   ? u".dbconfig enable_trigger off\n%1\n.dbconfig enable_trigger on"_s.arg(batches)
                   : batches;
    }

    QList<Statement> splitScript(const QString &script) const override { return splitStatements(script); }

private:
    Syntax m_syntax;
};

} // namespace

const Dialect &dialect() {
    static const SqliteDialect instance;
    return instance;
}

} // namespace mortise::sqlite
