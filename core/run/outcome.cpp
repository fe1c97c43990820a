#include "core/base/tr.h"
#include "core/run/runner.h"

namespace mortise {
namespace {

QString stepLines(const QList<Step> &steps, qsizetype first, qsizetype end) {
    constexpr qsizetype mostLines = 40;
    QString text;
    for (qsizetype position = first; position < std::min(end, first + mostLines); ++position)
        text += u"\n  %1. %2"_s.arg(QString::number(position + 1), steps[position].summary);
    if (end > first + mostLines)
        text += u"\n  "_s + Tr::tr("… and so on, up to step %1").arg(end);
    return text;
}

} // namespace

QString Outcome::report(const QList<Step> &steps) const {
    if (ok())
        return counted(committedSteps, Tr::tr("Applied %1 step."), Tr::tr("Applied %1 steps."));
    QStringList lines;
    const bool inStep = failedStep >= 0 && failedStep < steps.size();
    if (inStep)
        lines << (status == Status::Cancelled ? Tr::tr("Cancelled in step %1 of %2: %3")
                                              : Tr::tr("Step %1 of %2 failed: %3"))
                     .arg(QString::number(failedStep + 1), QString::number(steps.size()), steps[failedStep].summary);
    const bool onlyCancelled = inStep && status == Status::Cancelled && error && error->text() == error->message;
    if (error && !onlyCancelled)
        lines << error->text();

    if (steps.isEmpty() && failedStep >= 0)
        return lines.join(u'\n');

    const qsizetype applied = std::min(committedSteps, steps.size());
    qsizetype unsure = applied;
    for (const StepGroup &group : groupSteps(steps)) {
        if (commitUnknown && group.first == applied)
            unsure = group.end;
    }
    if (commitUnknown && unknownEnd >= applied)
        unsure = std::min(unknownEnd, steps.size());
    const bool filledSome = inStep && steps[failedStep].backfill;
    if (unsure == 0 && !filledSome)
        return (lines << Tr::tr("Nothing was changed.")).join(u'\n');
    if (applied > 0)
        lines << Tr::tr("Applied:") + stepLines(steps, 0, applied);
    if (unsure > applied)
        lines << Tr::tr("Unknown, because the connection broke as they were committing:") +
                     stepLines(steps, applied, unsure);
    if (unsure < steps.size())
        lines << Tr::tr("Not applied:") + stepLines(steps, unsure, steps.size());
    if (filledSome)
        lines << Tr::tr("The rows filled so far are saved.");
    if (applied < steps.size() && status != Status::Refused)
        lines << Tr::tr("Run it again to go on from there.");
    return lines.join(u'\n');
}

} // namespace mortise
