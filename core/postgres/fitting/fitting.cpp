#include "core/postgres/fitting/fitting.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/model/words.h"
#include "core/postgres/parse_tree.h"

namespace mortise::postgres {
namespace {

/// Mortise's steps look for these themselves, but only once the steps before them are committed.
QList<Blocker> findMissingAndTakenNames(Connection &connection, const Schema &live, const QList<Step> &steps) {
    QList<Blocker> blockers;
    QSet<QualifiedName> seen;
    QString earlier; // the statements that may have made or freed a name
    for (const Step &step : steps) {
        if (step.isHandWritten)
            break;
        if (step.sql.contains(u"DROP ") || step.sql.contains(u" RENAME ") || step.sql.contains(u" SET SCHEMA ") ||
            (step.sql.contains(u"CREATE ") && !step.sql.contains(u" INDEX ")))
            earlier += step.sql + u'\n';
        const QualifiedName &table = step.lock.table;
        if (table.name.isEmpty() || (seen.contains(table) && step.conflictWhen.isEmpty()) ||
            hasWord(earlier, table.name))
            continue;
        seen << table;
        // The other end of a foreign key may lie further along the search path.
        if (!live.table(table) && !connection.holds(u"to_regclass(%1) IS NOT NULL"_s.arg(literal(quoted(table)))))
            blockers << Blocker{Blocker::Kind::Unsupported,
                                Tr::tr("%1 does not exist on this database, and the step '%2' needs it. Make it first, "
                                       "or correct the migration.")
                                    .arg(table.toString(), step.summary),
                                {ObjectRef::Kind::Table, table, {}}};
        if (step.conflictWhen.isEmpty() || !connection.holds(step.conflictWhen))
            continue;
        if (const QString index = ParseTree(step.sql).node[u"idxname"].toString(); !hasWord(earlier, index))
            blockers << Blocker{Blocker::Kind::Unsupported,
                                Tr::tr("the step '%1' needs the name %2, which something with another definition has "
                                       "on this database. Rename or drop that first.")
                                    .arg(step.summary, index),
                                {ObjectRef::Kind::Index, table, index}};
    }
    return blockers;
}

} // namespace

Fitting fitSteps(Connection &connection, const Schema &live, const QList<Step> &steps, qsizetype firstStep) {
    Fitting fitting{.steps = steps, .misfits = findLostIdentities(connection, live, steps.mid(firstStep))};
    fitPartitions(fitting, live);
    if (firstStep == 0)
        fitting.misfits += findMissingAndTakenNames(connection, live, fitting.steps);
    guardOwnBuilds(fitting, connection, live, firstStep);
    return fitting;
}

} // namespace mortise::postgres
