#pragma once

#include "app/cli/command.h"
#include "core/run/runner.h"

#include <QElapsedTimer>

namespace mortise::cli {

/// Shows a run on standard error: a line per step, and for a backfill a bar on a screen or occasional lines elsewhere.
class ProgressPrinter {
public:
    /// Without steps, it calls each by Progress::message.
    explicit ProgressPrinter(const QList<Step> &steps = {});
    ~ProgressPrinter();
    Q_DISABLE_COPY_MOVE(ProgressPrinter)

    /// For the next run, when there are several.
    void setSteps(const QList<Step> &steps);
    void print(const Progress &progress);
    /// Valid for as long as this object lives.
    ProgressSink sink();

private:
    QString labelOf(const Progress &progress) const;
    void printFill(const FillProgress &fill);

    QList<Step> m_steps;
    QString m_label;
    QString m_lastWait;
    QElapsedTimer m_fillTime;
    QElapsedTimer m_sinceFillLine;
    qint64 m_rowsAtStart = 0;
    qint64 m_rowsFilled = -1;
};

/// The exit status of a run. For one that did not succeed, it first prints the blockers and the report.
ExitStatus reportOutcome(const Outcome &outcome, const QList<Step> &steps);

} // namespace mortise::cli
