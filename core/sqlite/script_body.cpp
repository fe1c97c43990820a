#include "core/sqlite/script_body.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/export.h"
#include "core/sqlite/fill_state.h"
#include "core/sqlite/script.h"
#include "core/sqlite/stored_text.h"
#include "core/sqlite/tokens.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

// A script has no loops, and may meet more rows than it was planned for.
constexpr qint64 fewestScriptedBatches = 10;
constexpr qint64 mostScriptedBatches = 40;

// The row is there for as long as a part has not reached its end. Adding it again fails, and rolls back.
constexpr QLatin1StringView partOpening("INSERT OR ROLLBACK INTO temp._mortise_script VALUES (1);");
constexpr QLatin1StringView partClosing("DELETE FROM temp._mortise_script;");

qint64 scriptedBatchCount(const Step &step, const Pace &pace) {
    return std::clamp(step.tableRows / std::max(1, pace.batchSize) + 1, fewestScriptedBatches, mostScriptedBatches);
}

/// Without -bail, the sqlite3 program skips the rest of its input only up to the next line that ends a statement.
/// No line in this text does, but the last.
QString asOneInput(const QString &text) {
    const QList<Statement> statements = splitStatements(text);
    QString joined;
    qsizetype copied = 0;
    for (qsizetype next = 1; next < statements.size(); ++next) {
        const qsizetype end = statements[next - 1].end;
        const qsizetype gap = end + Tokens(text.sliced(end, statements[next].begin - end))[0].end();
        joined += text.sliced(copied, gap - copied) + u" /*"_s +
                  text.sliced(gap, statements[next].begin - gap).replace(u"*/"_s, u"* /"_s) + u"*/ "_s;
        copied = statements[next].begin;
    }
    return joined + text.sliced(copied);
}

QString scriptPart(const QString &text) {
    return asOneInput(u"%1\n\n%2\n\n%3"_s.arg(partOpening, text, partClosing));
}

QStringList unheededOptions(const Plan &plan) {
    const Pace &pace = plan.options.pace;
    QStringList notes;
    for (const Step &step : plan.steps) {
        if (step.backfill)
            notes << Tr::tr("A script has no loops, so %1.%2 is filled in at most %3 batches. On more than %4 rows, "
                            "they are larger than --batch-size.")
                         .arg(step.backfill->table.name, step.backfill->column,
                              QString::number(scriptedBatchCount(step, pace)),
                              QString::number(scriptedBatchCount(step, pace) * pace.batchSize));
    }
    const bool fills = !notes.isEmpty();
    if (fills && pace.pause.count() > 0)
        notes << Tr::tr("--batch-pause has no effect here: SQL cannot sleep. Each batch is followed by a short rest.");
    if (fills && plan.options.suppressTriggers)
        notes << Tr::tr("--suppress-triggers uses .dbconfig, which only the sqlite3 program knows.");
    if (plan.options.lockWait != PlanOptions().lockWait || plan.options.lockAttempts != PlanOptions().lockAttempts)
        notes << Tr::tr("--lock-wait and --lock-attempts have no effect here: each transaction waits up to 10 s for "
                        "the file.");
    return notes;
}

void refuseStrayBytes(const Plan &plan) {
    for (const Step &step : plan.steps) {
        if (hasStrayBytes(step.sql))
            throw Error(Tr::tr("The step \"%1\" holds bytes that are not UTF-8, which an exported file cannot keep.")
                            .arg(withStrayBytesBlurred(step.summary)),
                        Tr::tr("Use mortise apply or a migration, which keep them."), Error::Kind::Refused);
    }
}

} // namespace

QString asBatchSql(const Backfill &backfill, const QString &sql) {
    return u"BEGIN IMMEDIATE;\n%1;\n%2\n%3;\nCOMMIT;"_s.arg(announceBatchSql(backfill.table, backfill.column, true),
                                                            sql,
                                                            announceBatchSql(backfill.table, backfill.column, false));
}

// SQL has no way to say this; the sqlite3 program has, and for its own connection alone.
QString withTriggersAsAsked(const Backfill &backfill, const QString &sql) {
    return backfill.suppressTriggers ? u".dbconfig enable_trigger off\n%1\n.dbconfig enable_trigger on"_s.arg(sql)
                                     : sql;
}

QString scriptedBatches(const Step &step, const Pace &pace) {
    const Backfill &backfill = *step.backfill;
    const qint64 count = backfill.key.isEmpty() ? 1 : scriptedBatchCount(step, pace);
    const QString key = quotedList(backfill.key);
    const QString size = u"(SELECT size FROM temp._mortise_batch)"_s;
    QStringList statements{
        u"DROP TABLE IF EXISTS temp._mortise_batch;"_s,
        u"CREATE TEMP TABLE _mortise_batch AS SELECT max(%1, count(*) / %2 + 1) AS size, count(*) AS total FROM %3;"_s
            .arg(QString::number(pace.batchSize), QString::number(count), quoted(backfill.table))};
    for (qint64 done = 0; done + 1 < count; ++done) {
        const QString batch = u"%1 AND (%2) IN (SELECT %2 FROM %3 ORDER BY %2\n    LIMIT %4 OFFSET %5 * %4);"_s.arg(
            step.sql, key, quoted(backfill.table), size, QString::number(done));
        // SQLite has no queue for its lock, so a writer gets in only while the script is busy with something else.
        const QString rest =
            u"WITH RECURSIVE rest(i) AS (SELECT 1 FROM temp._mortise_batch WHERE total > %1 * size\n"
            "    UNION ALL SELECT i + 1 FROM rest WHERE i < 300000) SELECT i FROM rest WHERE i < 0;"_s.arg(done + 1);
        statements << asBatchSql(backfill, batch) + u'\n' + rest;
    }
    statements << asBatchSql(backfill, step.sql + u';') << u"DROP TABLE temp._mortise_batch;"_s;
    // The sqlite3 program takes one carriage return off the end of each line, even inside a string.
    return statements.join(u"\n\n"_s).replace(u"\r\n"_s, u"\r\r\n"_s);
}

QString exportedBody(const Plan &plan, const QStringList &comments) {
    refuseStrayBytes(plan);
    QStringList sections;
    if (const QStringList notes = unheededOptions(plan); !notes.isEmpty())
        sections << sqlComment(notes.join(u'\n'));
    sections << exportedPreamble()
             << sqlComment(Tr::tr("Should it run without -bail, nothing after an error runs either: a comment that "
                                  "joins two\nstatements makes them fail together, and no part begins unless the one "
                                  "before it has ended.")) +
                    u"\nDROP TABLE IF EXISTS temp._mortise_script;\n"
                    "CREATE TEMP TABLE _mortise_script (unfinished_part UNIQUE);"_s;
    for (const StepGroup &group : groupSteps(plan.steps)) {
        const QList<Step> steps = plan.steps.mid(group.first, group.end - group.first);
        if (const std::optional<Backfill> &backfill = steps.first().backfill) {
            sections << comments[group.first] +
                            withTriggersAsAsked(*backfill,
                                                scriptPart(scriptedBatches(steps.first(), plan.options.pace)));
            continue;
        }
        QStringList texts;
        for (const Step &step : steps)
            texts << comments[group.first + texts.size()] +
                         (group.transactional ? exportedStep(step) : step.sql + u';');
        sections << scriptPart(exportedGroup(steps, texts, group.transactional));
    }
    sections << u"%1\nDROP TABLE temp._mortise_script;\nPRAGMA legacy_alter_table = OFF;"_s.arg(partOpening);
    return sections.join(u"\n\n"_s);
}

} // namespace mortise::sqlite
