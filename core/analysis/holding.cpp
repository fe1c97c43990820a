#include "core/analysis/holding.h"

#include "core/base/tr.h"

#include <QHash>

#include <algorithm>

namespace mortise {
namespace {

bool growsWithTable(const Step &step) {
    return std::ranges::any_of(
        step.hazards, [](Hazard hazard) { return hazard == Hazard::ScansTable || hazard == Hazard::RewritesTable; });
}

} // namespace

QList<Hold> holdsOf(const QList<Step> &steps) {
    QList<Hold> holds;
    for (const StepGroup &group : groupSteps(steps)) {
        QHash<QualifiedName, LockMode> held;
        const qsizetype firstHold = holds.size();
        for (qsizetype at = group.first; at < group.end; ++at) {
            const Step &step = steps[at];
            for (const Lock &lock : locksOf(step)) {
                if (lock.blocksWrites() && lock.mode > held.value(lock.table, LockMode::None)) {
                    held.insert(lock.table, lock.mode);
                    holds << Hold{lock, at, group.end - 1};
                }
            }
            // A backfill lets go between its batches.
            if (!step.backfill && (growsWithTable(step) || step.hazards.contains(Hazard::Unknown))) {
                for (qsizetype hold = firstHold; hold < holds.size(); ++hold)
                    holds[hold].longSteps << at;
            }
        }
    }
    return holds;
}

QList<Lock> stallingLocks(const QList<Step> &steps, const QList<Hold> &holds, qsizetype step) {
    Step holding;
    for (const Hold &hold : holds) {
        if (growsWithTable(steps[step]) && hold.longSteps.contains(step))
            holding.otherLocks << hold.lock;
    }
    return locksOf(holding);
}

QString holdSentence(const QList<Hold> &holds, qsizetype step) {
    const auto hold = std::ranges::find(holds, step, &Hold::first);
    if (hold == holds.end())
        return {};
    if (hold->last == step)
        return Tr::tr("Its locks end with the statement.");
    QStringList later;
    for (const qsizetype each : hold->longSteps) {
        if (each != step)
            later << QString::number(each + 1);
    }
    if (later.isEmpty())
        return Tr::tr("Its locks last until the commit after step %1.").arg(hold->last + 1);
    return Tr::tr("Its locks last until the commit after step %1, through the slow work of step %2.")
        .arg(QString::number(hold->last + 1), later.join(u", "_s));
}

} // namespace mortise
