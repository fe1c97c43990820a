#pragma once

#include "core/plan/connection.h"

#include <QElapsedTimer>
#include <QFrame>
#include <QTimer>

class QLabel;

namespace mortise::ui {

class RateChart;

/// A running backfill in figures: rows done, rows a second and time left, or time taken once it stops.
class FillMonitor : public QFrame {
    Q_OBJECT
public:
    FillMonitor();

    /// The first report after stop() begins a new chart.
    void report(const FillProgress &progress);
    void stop();
    bool isActive() const { return m_sampler.isActive(); }
    /// From 0 to 1; nothing while the total is unknown.
    std::optional<double> fraction() const;

private:
    struct Reading {
        qint64 milliseconds;
        qint64 rows;
    };

    void sample();

    QLabel *m_done;
    QLabel *m_rate;
    QLabel *m_timeCaption;
    QLabel *m_time;
    RateChart *m_chart;
    FillProgress m_progress;
    QList<Reading> m_readings; ///< of the last few seconds
    QElapsedTimer m_clock;
    QTimer m_sampler;
};

} // namespace mortise::ui
