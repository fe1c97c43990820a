#include "core/history/true_locks.h"

#include "core/base/tr.h"
#include "core/model/words.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

/// It must come before any query of its transaction, and taking a lock by name is one.
bool setsTransaction(const Step &step) {
    static const QRegularExpression setting(uR"(\ASET\b.*\btransaction)"_s,
                                            QRegularExpression::CaseInsensitiveOption |
                                                QRegularExpression::DotMatchesEverythingOption);
    return step.sql.contains(setting);
}

/// Such a statement may have committed a part of its work when it backs off, so it cannot simply be tried again.
bool commitsOnItsWay(const Step &analysed) {
    return analysed.transaction == Transaction::None &&
           (!analysed.isHandWritten || analysed.hazards.contains(Hazard::Unknown) ||
            hasWord(analysed.sql, u"CONCURRENTLY"_s));
}

void addLocks(Step &step, const Step &analysed) {
    if (commitsOnItsWay(analysed))
        return;
    const QList<Lock> stated = locksOf(step);
    for (const Lock &lock : locksOf(analysed)) {
        if (lock.blocksWrites() && !stated.contains(lock))
            step.otherLocks << lock;
    }
    // As a VACUUM FULL of every table does, it may name none.
    if (step.isHandWritten)
        step.lock.mode = std::max(step.lock.mode, analysed.lock.mode);
}

} // namespace

QList<Step> withTrueLocks(QList<Step> steps, const QList<Step> &analysed) {
    for (const StepGroup &group : groupSteps(steps)) {
        if (std::any_of(steps.cbegin() + group.first, steps.cbegin() + group.end, setsTransaction))
            continue;
        for (qsizetype at = group.first; at < group.end; ++at)
            addLocks(steps[at], analysed[at]);
    }
    return steps;
}

} // namespace mortise
