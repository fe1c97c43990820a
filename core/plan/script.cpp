#include "core/plan/script.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <QCryptographicHash>

#include <algorithm>

namespace mortise {
namespace {

constexpr int scriptFormat = 1;

QString scriptHeader(const Plan &plan, const Review &review) {
    const auto reviewed = std::count_if(plan.steps.begin(), plan.steps.end(),
                                        [&](const Step &step) { return review.reviewed.contains(reviewKey(step)); });
    QStringList lines{Tr::tr("Mortise plan for %1, format %2").arg(plan.dialect, QString::number(scriptFormat)),
                      Tr::tr("Target: %1").arg(plan.target), Tr::tr("Starting schema: %1").arg(plan.fingerprint)};
    if (!plan.steps.isEmpty() && plan.blockers.isEmpty())
        lines << Tr::tr("Steps reviewed: %1 of %2").arg(QString::number(reviewed), QString::number(plan.steps.size()));
    for (const Change &change : plan.leftOut)
        lines << Tr::tr("Left out: %1").arg(describe(change));
    for (const QString &warning : plan.warnings)
        lines << Tr::tr("Warning: %1").arg(warning);
    return sqlComment(lines.join(u'\n'));
}

QString blockerComments(const QList<Blocker> &blockers) {
    QStringList lines{Tr::tr("This plan is blocked, so this file holds no statement.")};
    for (const Blocker &blocker : blockers)
        lines << Tr::tr("Blocker: %1").arg(blocker.message);
    return sqlComment(lines.join(u'\n'));
}

} // namespace

QString reviewKey(const Step &step) {
    return QString::fromLatin1(
        QCryptographicHash::hash(step.sql.toUtf8(), QCryptographicHash::Sha256).toHex().left(32));
}

QString stepComments(const Step &step, qsizetype number, const Review &review) {
    QStringList lines{Tr::tr("Step %1: %2").arg(QString::number(number), step.summary)};
    if (step.lock.mode != LockMode::None) {
        const QString mode = lockName(step.lock.mode);
        const QString lock =
            step.lock.table.name.isEmpty() ? mode : Tr::tr("%1 on %2").arg(mode, step.lock.table.toString());
        lines << (step.lock.blocksReads()    ? Tr::tr("Lock: %1, which blocks reads and writes")
                  : step.lock.blocksWrites() ? Tr::tr("Lock: %1, which blocks writes")
                                             : Tr::tr("Lock: %1, which lets reads and writes go on"))
                     .arg(lock);
    }
    QStringList hazards;
    for (const Hazard hazard : step.hazards)
        hazards << hazardName(hazard);
    if (!hazards.isEmpty())
        lines << Tr::tr("Hazards: %1").arg(hazards.join(u", "));
    const QString key = reviewKey(step);
    if (review.reviewed.contains(key))
        lines << Tr::tr("Reviewed");
    if (const QString note = review.notes.value(key).trimmed(); !note.isEmpty())
        lines << Tr::tr("Note: %1").arg(note);
    // Later lines of a text are indented, so that none can pass for a comment of ours.
    for (QString &line : lines)
        line.replace(u'\n', u"\n  "_s);
    return sqlComment(lines.join(u'\n')) + u'\n';
}

QString exportScript(const Plan &plan, const Dialect &dialect, const Review &review) {
    QStringList sections{scriptHeader(plan, review)};
    if (!plan.blockers.isEmpty()) {
        sections << blockerComments(plan.blockers);
    } else if (plan.steps.isEmpty()) {
        sections << sqlComment(Tr::tr("There is nothing to change."));
    } else {
        QStringList comments;
        for (const Step &step : plan.steps)
            comments << stepComments(step, comments.size() + 1, review);
        sections << dialect.scriptBody(plan, comments);
    }
    sections.removeAll(QString());
    return sections.join(u"\n\n") + u'\n';
}

} // namespace mortise
