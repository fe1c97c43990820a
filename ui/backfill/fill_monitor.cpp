#include "ui/backfill/fill_monitor.h"

#include "core/base/tr.h"
#include "ui/backfill/rate_chart.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/quantities.h"

#include <QBoxLayout>
#include <QLabel>

namespace mortise::ui {

FillMonitor::FillMonitor()
    : m_done(makeLabel({}, "title")), m_rate(makeLabel({}, "title")), m_timeCaption(makeLabel({}, "caption")),
      m_time(makeLabel({}, "title")), m_chart(new RateChart) {
    setObjectName(u"fillMonitor"_s);
    setProperty("kind", u"card"_s);
    m_done->setObjectName(u"rowsDone"_s);
    QBoxLayout *row = makeRow({}, 24);
    row->setContentsMargins(18, 12, 18, 12);
    for (const auto &[caption, figure] :
         {std::pair(makeLabel(tr("Rows done"), "caption"), m_done), std::pair(m_timeCaption, m_time),
          std::pair(makeLabel(tr("Rows a second"), "caption"), m_rate)}) {
        figure->setMinimumWidth(figure == m_done ? 250 : 130); // so that the chart keeps still as the figures change
        row->addLayout(makeColumn({nullptr, caption, figure, nullptr}, 2));
    }
    row->addWidget(m_chart, 1);
    QSizePolicy keepsItsRoom = m_chart->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    m_chart->setSizePolicy(keepsItsRoom);
    setLayout(row);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&m_sampler, &QTimer::timeout, this, &FillMonitor::sample);
}

void FillMonitor::report(const FillProgress &progress) {
    m_progress = progress;
    if (!isActive()) {
        m_readings = {{0, progress.rowsDone}}; // the rows of an earlier run say nothing of this one's speed
        m_chart->clear();
        m_chart->show();
        m_timeCaption->setText(tr("Time left"));
        m_rate->setText(u"–"_s);
        m_time->setText(u"–"_s);
        m_clock.start();
        m_sampler.start(std::chrono::milliseconds(500));
    }
    m_done->setText(progress.rowsTotal > progress.rowsDone
                        ? tr("%1 of ≈ %2").arg(formatCount(progress.rowsDone), formatCount(progress.rowsTotal))
                        : formatCount(progress.rowsDone));
}

void FillMonitor::stop() {
    if (!isActive())
        return;
    sample();
    m_sampler.stop();
    m_chart->setVisible(m_chart->samples().size() > 1); // one sample draws no line
    m_timeCaption->setText(tr("Time taken"));
    m_time->setText(formatDuration(std::chrono::milliseconds(m_clock.elapsed())));
}

std::optional<double> FillMonitor::fraction() const {
    if (m_progress.rowsTotal <= 0)
        return std::nullopt;
    return std::min(1.0, double(m_progress.rowsDone) / double(m_progress.rowsTotal));
}

void FillMonitor::sample() {
    // The window spans several batches, also at a pace that rests between them.
    constexpr qsizetype window = 9;
    m_readings.append({m_clock.elapsed(), m_progress.rowsDone});
    if (m_readings.size() > window)
        m_readings.removeFirst();
    const qint64 elapsed = std::max<qint64>(m_readings.last().milliseconds - m_readings.first().milliseconds, 1);
    const double rate = 1000.0 * double(m_readings.last().rows - m_readings.first().rows) / double(elapsed);
    m_chart->addSample(rate);
    m_rate->setText(formatCount(qRound64(rate)));
    const qint64 rowsLeft = m_progress.rowsTotal - m_progress.rowsDone;
    m_time->setText(rate > 0 && rowsLeft > 0
                        ? formatDuration(std::chrono::seconds(qRound64(double(rowsLeft) / rate) + 1))
                        : u"–"_s);
}

} // namespace mortise::ui
