#pragma once

#include <QTableView>

namespace mortise::ui {

class DiffModel;
struct DiffRow;

/// Paints the database on the left and the file on the right of each row.
class DiffView : public QTableView {
    Q_OBJECT
public:
    explicit DiffView(DiffModel *model);

    /// Where a click presses the row's button, ticks its box or folds it. Empty when it has nothing to press.
    QRect controlRect(const QModelIndex &index) const;
    /// Makes a row current, and scrolls to it with as many of its lines as fit.
    void goTo(int row);
    /// How many characters of a line fit on one side.
    int columns() const;

signals:
    void columnsChanged();
    /// By a click on controlRect(), or by Space or Enter.
    void controlPressed(const mortise::ui::DiffRow &row);
    void foldRequested(const mortise::ui::DiffRow &row, bool expanded);
    void tableRowsRequested(const mortise::ui::DiffRow &row);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    /// Lines of text stand closer than other rows.
    void tightenLines();
    /// Whether the place holds a control.
    bool press(const QPoint &place);

    DiffModel *m_model;
    int m_columns = 0;
};

} // namespace mortise::ui
