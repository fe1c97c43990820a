#include "core/review/findings.h"

#include "core/analysis/holding.h"
#include "core/base/tr.h"
#include "core/plan/plain_sql.h"

#include <algorithm>

namespace mortise {
namespace {

QString destroyedText(const ObjectRef &object, const QList<Loss> &losses) {
    const bool isColumn = object.kind == ObjectRef::Kind::Column;
    const QString name = isColumn ? Tr::tr("column %1").arg(object.toString())
                                  : kindName(object).replace(u'_', u' ') + u' ' + object.toString();
    const auto loss = std::ranges::find(losses, object, &Loss::subject);
    if (loss == losses.end())
        return name;
    return u"%1 (%2)"_s.arg(name, isColumn ? counted(loss->count, Tr::tr("%1 value"), Tr::tr("%1 values"))
                                           : counted(loss->count, Tr::tr("%1 row"), Tr::tr("%1 rows")));
}

QString destructionMessage(const StepEffect &effect) {
    QList<ObjectRef> objects = effect.destroyed;
    for (const Loss &loss : effect.losses) {
        if (!objects.contains(loss.subject))
            objects << loss.subject;
    }
    QStringList texts;
    for (const ObjectRef &object : std::as_const(objects))
        texts << destroyedText(object, effect.losses);
    return texts.isEmpty() ? Tr::tr("It destroys data.") : Tr::tr("It destroys data of %1.").arg(texts.join(u", "_s));
}

/// SQLite's lock is on the whole database, and so need not name a table.
bool stallsByItself(const Step &step) {
    return step.lock.blocksWrites() && !step.backfill &&
           (step.hazards.contains(Hazard::ScansTable) || step.hazards.contains(Hazard::RewritesTable));
}

/// The locks that earlier steps of its transaction hold during a slow step. Empty when there are none.
QString heldSentence(const ReviewedFile &file, const QList<Hold> &holds, qsizetype position) {
    const QList<Lock> own = locksOf(file.analysis.steps[position]);
    QStringList held;
    for (auto hold = holds.begin(); hold != holds.end(); ++hold) {
        const auto outdoes = [&](const Hold &later) {
            return later.lock.table == hold->lock.table && later.longSteps.contains(position);
        };
        if (hold->lock.mode != LockMode::DatabaseWrite && hold->longSteps.contains(position) &&
            !own.contains(hold->lock) && std::none_of(hold + 1, holds.end(), outdoes))
            held << Tr::tr("%1 on %2 (from line %3)")
                        .arg(lockName(hold->lock.mode), hold->lock.table.toString(),
                             QString::number(file.lines.value(hold->first)));
    }
    constexpr qsizetype mostShown = 6;
    if (held.size() > mostShown)
        held = held.first(mostShown - 1) << Tr::tr("%1 more").arg(held.size() - mostShown + 1);
    return held.isEmpty()
               ? QString()
               : Tr::tr("Writers wait until it ends, since its transaction still holds %1.").arg(held.join(u", "_s));
}

/// Empty when no writer waits for the step's slow work.
QString stallMessage(const ReviewedFile &file, const QList<Hold> &holds, qsizetype position) {
    const Step &step = file.analysis.steps[position];
    if (!stallsByItself(step) && stallingLocks(file.analysis.steps, holds, position).isEmpty())
        return {};
    const QString held = heldSentence(file, holds, position);
    if (held.isEmpty())
        return costSentence(step);
    return step.lock.blocksWrites() ? QString(costSentence(step) + u' ' + held) : held;
}

QString doubtMessage(const ReviewedFile &file, const QList<Hold> &holds, qsizetype position) {
    const QString &because = file.analysis.effects[position].unknownBecause;
    const QString doubt = because.isEmpty() ? Tr::tr("What it does cannot be told beforehand.") : because;
    return QString(doubt + u' ' + heldSentence(file, holds, position)).trimmed();
}

QStringList warningsOf(const Step &step, const StepEffect &effect) {
    QStringList warnings = effect.warnings;

    if (step.hazards.contains(Hazard::BreaksClients) && !step.hazards.contains(Hazard::DestroysData))
        warnings << Tr::tr("Code that relies on the old shape fails afterwards.");
    if (step.hazards.contains(Hazard::WidensAccess))
        warnings << Tr::tr("Someone can read or do afterwards what they could not before.");
    warnings.removeDuplicates();
    return warnings;
}

} // namespace

QList<Finding> findingsIn(const ReviewedFile &file, qsizetype position) {
    using enum Finding::Kind;
    const QList<Hold> holds = holdsOf(file.analysis.steps);
    QList<Finding> findings;
    for (qsizetype at = 0; at < file.analysis.steps.size(); ++at) {
        const Step &step = file.analysis.steps[at];
        const StepEffect &effect = file.analysis.effects[at];
        const qsizetype earlier = findings.size();
        for (const mortise::Blocker &blocker : effect.blockers)
            findings << Finding{Blocker, position, at, blocker.message, blocker};
        if (step.hazards.contains(Hazard::DestroysData))
            findings << Finding{Destroys, position, at, destructionMessage(effect)};
        if (const QString message = stallMessage(file, holds, at); !message.isEmpty())
            findings << Finding{StallsWriters, position, at, message};
        if (step.hazards.contains(Hazard::Unknown))
            findings << Finding{Unknown, position, at, doubtMessage(file, holds, at)};
        const bool repeatsScaffolding = at > 0 && isScaffolding(step) && step.gist == file.analysis.steps[at - 1].gist;
        for (const QString &warning : repeatsScaffolding ? QStringList() : warningsOf(step, effect))
            findings << Finding{Warning, position, at, warning};
        if (effect.safer && findings.size() == earlier)
            findings << Finding{Warning, position, at, Tr::tr("There is a safer way to do this.")};
    }
    return findings;
}

QString findingName(Finding::Kind kind) {
    static const QStringList names{u"blocker"_s, u"destroys_data"_s, u"stalls_writers"_s, u"unknown"_s, u"warning"_s};
    return names[static_cast<qsizetype>(kind)];
}

QString findingLabel(Finding::Kind kind) {
    const QStringList labels{Tr::tr("Blocker"), Tr::tr("Destroys data"), Tr::tr("Stalls writers"),
                             Tr::tr("Effect unknown"), Tr::tr("Warning")};
    return labels[static_cast<qsizetype>(kind)];
}

} // namespace mortise
