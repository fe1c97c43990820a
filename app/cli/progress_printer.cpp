#include "app/cli/progress_printer.h"

#include "app/cli/console.h"
#include "app/cli/plan_text.h"
#include "app/cli/text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace mortise::cli {
namespace {

constexpr qint64 redrawInterval = 100;
constexpr qint64 logInterval = 5000;

QString progressBar(double fraction) {
    constexpr int cells = 24;
    const int full = int(fraction * cells);
    return u'[' + QString(full, u'#') + QString(cells - full, u'.') + u']';
}

} // namespace

ProgressPrinter::ProgressPrinter(const QList<Step> &steps) : m_steps(steps) {}

ProgressPrinter::~ProgressPrinter() {
    clearStatus();
}

void ProgressPrinter::setSteps(const QList<Step> &steps) {
    m_steps = steps;
    m_label.clear();
}

ProgressSink ProgressPrinter::sink() {
    return [this](const Progress &progress) { print(progress); };
}

QString ProgressPrinter::labelOf(const Progress &progress) const {
    if (progress.step < 0 || progress.step >= m_steps.size())
        return oneLine(progress.message.isEmpty() ? Tr::tr("Step %1").arg(progress.step + 1) : progress.message);
    const Step &step = m_steps[progress.step];
    const QString total = QString::number(m_steps.size());
    return u"[%1/%2] %3"_s.arg(QString::number(progress.step + 1).rightJustified(total.size()), total,
                               oneLine(step.summary.isEmpty() ? elided(step.sql.simplified(), 70) : step.summary));
}

void ProgressPrinter::print(const Progress &progress) {
    const Palette paint(Stream::Err);
    const bool redraws = isScreen(Stream::Err);
    switch (progress.kind) {
    case Progress::Kind::Started:
        m_fillTime.invalidate();
        m_rowsFilled = -1;
        if (const QString label = labelOf(progress); redraws)
            showStatus(m_label = label);
        else if (label != m_label) // a log needs no line per retry
            printNote(m_label = label);
        break;
    case Progress::Kind::Finished: {
        QString time = durationText(progress.elapsed);
        if (m_rowsFilled >= 0)
            time = Tr::tr("%1 in %2").arg(counted(m_rowsFilled, Tr::tr("%1 row"), Tr::tr("%1 rows")), time);
        if (redraws)
            printNote(m_label + u"  "_s + paint(Tone::Faint, time));
        else if (m_rowsFilled >= 0 || progress.elapsed >= std::chrono::seconds(1))
            printNote(indented(Tr::tr("Done: %1.").arg(time), 2));
        m_label.clear();
        break;
    }
    case Progress::Kind::Committed:
        m_lastWait.clear();
        break;
    case Progress::Kind::RolledBack:
        clearStatus(); // the wait that follows, or the outcome's report, says what it means
        break;
    case Progress::Kind::Waiting:
        if (std::exchange(m_lastWait, progress.message) != progress.message)
            printNote(paint(Tone::Caution, indented(printable(progress.message), progress.step < 0 ? 0 : 2)));
        showStatus(m_label);
        break;
    case Progress::Kind::Filling:
        printFill(progress.fill);
        break;
    }
}

void ProgressPrinter::printFill(const FillProgress &fill) {
    const bool redraws = isScreen(Stream::Err);
    const bool waitChanged = std::exchange(m_lastWait, fill.waitingFor) != fill.waitingFor;
    m_rowsFilled = fill.rowsDone;
    if (!m_fillTime.isValid()) {
        m_fillTime.start();
        m_rowsAtStart = fill.rowsDone;
    } else if (m_sinceFillLine.elapsed() < (redraws ? redrawInterval : logInterval) && !(redraws && waitChanged)) {
        return;
    }
    m_sinceFillLine.start();

    // The total is an estimate, so only the end of the step may say 100%.
    const bool hasTotal = fill.rowsTotal > 0;
    const double fraction = hasTotal ? std::min(0.99, double(fill.rowsDone) / double(fill.rowsTotal)) : 0;
    QStringList parts;
    if (hasTotal) {
        const QString percent = u"%1%"_s.arg(int(fraction * 100));
        parts << (redraws ? progressBar(fraction) + u' ' + percent : percent)
              << Tr::tr("%1 of about %2 rows").arg(numberText(fill.rowsDone), numberText(fill.rowsTotal));
    } else {
        parts << counted(fill.rowsDone, Tr::tr("%1 row"), Tr::tr("%1 rows"));
    }
    const double rate =
        double(fill.rowsDone - m_rowsAtStart) * 1000 / double(std::max<qint64>(1, m_fillTime.elapsed()));
    if (!fill.waitingFor.isEmpty()) {
        parts << oneLine(fill.waitingFor);
    } else if (rate > 0) {
        parts << Tr::tr("%1 rows/s").arg(numberText(qint64(rate)));
        if (const auto left = qint64(double(fill.rowsTotal - fill.rowsDone) / rate); left > 0)
            parts << Tr::tr("%1 left").arg(durationText(std::chrono::seconds(left)));
    }
    if (redraws)
        showStatus(parts.join(u"  "));
    else
        printNote(indented(parts.join(u", "), 2));
}

ExitStatus reportOutcome(const Outcome &outcome, const QList<Step> &steps) {
    if (outcome.ok())
        return ExitStatus::Done;
    if (!outcome.blockers.isEmpty())
        printNote(blockersText(outcome.blockers, Palette(Stream::Err)));
    printError(outcome.report(steps));
    const bool refused = outcome.status == Outcome::Status::Refused || outcome.status == Outcome::Status::Stale;
    return refused ? ExitStatus::Refused : ExitStatus::Failed;
}

} // namespace mortise::cli
