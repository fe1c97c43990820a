#include "core/postgres/steps/backfill_proof.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/future_table.h"
#include "core/postgres/backfill_state.h"
#include "core/postgres/ddl.h"
#include "core/postgres/engine.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/fill_marks.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

QString droppedNames(const FillJob &job) {
    QStringList names;
    for (const ObjectRef &source : job.droppedSources)
        names << source.toString();
    return names.join(u", "_s);
}

/// Holds when the expression gives a row the same value each time; empty when it surely does not. A looked-up table
/// may change at will, unless it is about to go.
QString repeatsItself(const FillJob &job) {
    static const QStringList momentary{u"current_date"_s, u"current_time"_s,   u"current_timestamp"_s,
                                       u"localtime"_s,    u"localtimestamp"_s, u"current_user"_s,
                                       u"current_role"_s, u"session_user"_s,   u"user"_s,
                                       u"system_user"_s,  u"'now'"_s,          u"'today'"_s};
    const QStringList words = wordsOf(job.column.backfill);
    const bool looksUpKept =
        words.contains(u"from"_s) && words.contains(u"select"_s) && !job.looksUpOwnTable() &&
        std::ranges::all_of(job.droppedSources, [&](const ObjectRef &source) { return source.owner == job.table; });
    if (looksUpKept || syntax().columnsIn(job.column.backfill).contains(job.table.name) ||
        std::ranges::any_of(words, [&](const QString &word) { return momentary.contains(word); }))
        return {};
    QStringList called;
    for (qsizetype at = 1; at < words.size(); ++at) {
        if (words[at] == u"(")
            called += syntax().namesIn(words[at - 1]);
    }
    // A built-in stable function depends on settings, which are fixed, or takes no argument and reads the moment.
    return called.isEmpty()
               ? u"true"_s
               : u"NOT EXISTS (SELECT FROM pg_proc WHERE proname IN (%1) AND provolatile <> 'i' AND (provolatile = 'v' "
                 "OR pronargs = 0 OR oid >= 16384 OR proname IN ('age', 'current_setting')))"_s.arg(
                     literalList(called));
}

QString lacksValue(const FillJob &job) {
    return u"%1 IS NOT DISTINCT FROM NULL THEN %2 IS DISTINCT FROM NULL"_s.arg(quoted(job.column.name), job.value);
}

/// Where the expression gives NULL, a new row has the column's default.
QString differsFromValue(const FillJob &job) {
    return u"%1::text %2 %3::text"_s.arg(quoted(job.column.name),
                                         job.column.defaultValue.isEmpty() ? u"IS DISTINCT FROM"_s : u"<>"_s,
                                         castSql(job.value, job.column.type.meaning()));
}

} // namespace

Step completenessProof(const FillJob &job, bool isOpen) {
    const QString column = quoted(job.column.name);
    const QString repeats = isOpen && job.follows() ? repeatsItself(job) : QString();
    QString offends = u"CASE WHEN "_s + lacksValue(job);
    if (!repeats.isEmpty()) {
        const FillMarks marks(job);
        offends += u"\n        WHEN (SELECT %1 AND %2) AND %3\n        THEN %4"_s.arg(
            marks.valuesAreComparable(), repeats, marks.holdsFill(quoted(job.table.name)), differsFromValue(job));
    }
    const QString key = job.markColumns.isEmpty() ? u"ctid"_s : quotedList(job.markColumns);
    const QString message =
        u"%1 is not dropped, because %2 lacks its value in some rows, such as those with (%3) = "_s.arg(
            droppedNames(job), job.name(), key);
    const QString hint =
        isOpen
            ? u"They were written with triggers switched off, or what they look up has changed. In each, "
              "set %1 to NULL to have it filled again, or to the value that it is to keep. Then run this again."_s.arg(
                  column)
            : u"Give them their value, then run this again."_s;
    return {.sql = doBlock(u"SELECT string_agg(_mortise_key, ', ') INTO _mortise_keys FROM (\n"
                           "    SELECT ROW(%1)::text FROM %2 WHERE %3 END LIMIT 5) AS incomplete (_mortise_key);\n"
                           "IF _mortise_keys IS NOT NULL THEN\n"
                           "    RAISE data_exception USING MESSAGE = %4 || _mortise_keys,\n        HINT = %5;\n"
                           "END IF;"_s.arg(key, quoted(job.table), offends, literal(message), literal(hint)),
                           u"_mortise_keys text;"_s),
            .summary = Tr::tr("Check that %1 is complete, before %2 is dropped").arg(job.name(), droppedNames(job)),
            .lock = {job.table},
            .hazards = {Hazard::ScansTable},
            .transaction = Transaction::Own,
            .doneWhen = job.finishedCondition()};
}

// Switching all of a table's triggers off and on again leaves ours merely enabled, and no longer for replicas.
Step triggerProof(const FillJob &job) {
    const QString message =
        u"%1 is not dropped, because the fill triggers of %2 have been switched off meanwhile"_s.arg(droppedNames(job),
                                                                                                     job.name());
    return {.sql = doBlock(u"IF (SELECT bool_and(tgenabled = 'A') FROM pg_trigger WHERE tgfoid = %1) IS NOT TRUE THEN\n"
                           "    RAISE object_not_in_prerequisite_state USING MESSAGE = %2,\n"
                           "        HINT = 'Run this again, to have the rows checked.';\n"
                           "END IF;"_s.arg(fillFunctionId(job.table, job.column.name), literal(message))),
            .summary = Tr::tr("Check that %1 has followed every write").arg(job.name()),
            .doneWhen = job.finishedCondition()};
}

QStringList findDivergentReplacements(Connection &connection, const Plan &plan) {
    QStringList warnings;
    for (const FillJob &job : replacementsWithValues(plan)) {
        const QString repeats = job.ownsColumn() ? QString() : repeatsItself(job);
        if (repeats.isEmpty())
            continue;
        const FutureTable table(plan, dialect(), job.table);
        Probe probe = table.probe({}, table.beforeFilling(job.column.name), job.sources,
                                  u"CASE WHEN %1 IS DISTINCT FROM NULL AND (SELECT %2) THEN %3 END"_s.arg(
                                      quoted(job.column.name), repeats, differsFromValue(job)));
        probe.mayFail = true;
        try {
            if (const std::optional<Blocker> found = connection.runProbe(probe); found && found->count > 0)
                warnings << Tr::tr(
                                "In %1, %2 differs from what its @backfill gives. It stays so when %3 is dropped, so "
                                "update it first where that holds the newer value.")
                                .arg(counted(found->count, Tr::tr("%1 row"), Tr::tr("%1 rows")), job.name(),
                                     droppedNames(job));
        } catch (const Error &error) {
            if (!error.code.startsWith(u"42")) // an annotation that no longer fits, on a column that is complete
                throw;
        }
    }
    return warnings;
}

QList<Blocker> findIncompleteReplacements(Connection &connection, const Plan &plan) {
    QList<Blocker> blockers;
    for (const FillJob &job : replacementsMadeEarlier(plan)) {
        const ObjectRef &source = job.droppedSources.first();
        Blocker blocker{
            Blocker::Kind::Unsupported,
            Tr::tr("cannot drop %1: %2 is filled from it, and has no value in some rows that would get one. "
                   "Fill those rows, or remove the @backfill if they are meant to stay empty.")
                .arg(droppedNames(job), job.name()),
            {ObjectRef::Kind::Column, job.table, job.column.name}};
        for (const Change &change : plan.diff.changes) {
            if (infoOf(change).subject == source)
                blocker.change = infoOf(change).key();
        }
        const FutureTable table(plan, dialect(), job.table);
        Probe probe = table.probe(blocker, table.finished(), job.sources, u"CASE WHEN %1 END"_s.arg(lacksValue(job)));
        probe.mayFail = true;
        try {
            if (const std::optional<Blocker> found = connection.runProbe(probe))
                blockers << *found;
        } catch (const Error &error) {
            if (!error.code.startsWith(u"42"))
                throw;
            blocker.message =
                Tr::tr("cannot drop %1: the @backfill of %2 reads it, and cannot be checked (%3). Correct "
                       "or remove that annotation.")
                    .arg(droppedNames(job), job.name(), error.message);
            blockers << blocker;
        }
    }
    return blockers;
}

} // namespace mortise::postgres
