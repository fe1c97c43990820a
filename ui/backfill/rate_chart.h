#pragma once

#include <QWidget>

namespace mortise::ui {

/// Rows a second over the last while, as a small area chart.
class RateChart : public QWidget {
    Q_OBJECT
public:
    RateChart();

    void addSample(double rowsPerSecond);
    void clear();
    const QList<double> &samples() const { return m_samples; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QList<double> m_samples;
};

} // namespace mortise::ui
