#pragma once

#include <QTableView>

namespace mortise::ui {

class StepsModel;

/// Steps with their badges, and a bracket around each transaction.
class StepsView : public QTableView {
    Q_OBJECT
public:
    StepsView(StepsModel *model, const char *name);

    /// Where a click ticks the step as reviewed. Space does too.
    QRect tickRect(const QModelIndex &index) const;

protected:
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void toggle(const QModelIndex &index);
};

} // namespace mortise::ui
