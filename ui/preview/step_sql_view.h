#pragma once

#include "ui/editor/sql_view.h"
#include "ui/preview/step_list.h"

#include <memory>

class QCheckBox;

namespace mortise::ui {

/// The SQL of some steps. Each leads with its plain statement, and a click unfolds the scaffolding around that.
class StepSqlView : public SqlView {
    Q_OBJECT
public:
    StepSqlView(const char *name, const QString &accessibleName);

    /// Tints `marked` and scrolls to it, unless that is -1.
    void setSteps(std::shared_ptr<const StepList> list, qsizetype marked = -1);
    void markStep(qsizetype step);
    /// It unfolds every step, and hides itself while none has scaffolding. For the owner to place.
    QCheckBox *fullSqlBox() const { return m_fullSql; }

signals:
    void stepClicked(qsizetype step);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    void write();
    void mark();
    /// The review keys of the steps that a click there folds or unfolds.
    QStringList foldAt(const QPoint &place) const;

    QCheckBox *m_fullSql;
    std::shared_ptr<const StepList> m_list = std::make_shared<StepList>();
    Unfolding m_unfolding;
    SqlExcerpt m_excerpt;
    qsizetype m_marked = -1;
    QSize m_markedAtSize;
};

} // namespace mortise::ui
