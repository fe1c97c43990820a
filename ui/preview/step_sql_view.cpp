#include "ui/preview/step_sql_view.h"

#include "core/base/tr.h"
#include "core/plan/plain_sql.h"

#include <QCheckBox>
#include <QMouseEvent>

namespace mortise::ui {

StepSqlView::StepSqlView(const char *name, const QString &accessibleName)
    : m_fullSql(new QCheckBox(tr("Full SQL"), this)) {
    setObjectName(QLatin1StringView(name));
    setAccessibleName(accessibleName);
    setLineWrapMode(QPlainTextEdit::WidgetWidth);
    setLineNumbersVisible(false); // they would be those of no file
    document()->setDocumentMargin(10);
    viewport()->setMouseTracking(true);
    m_fullSql->setObjectName(u"fullSql"_s);
    m_fullSql->setToolTip(tr("Show every statement exactly as it runs, with its scaffolding"));
    m_fullSql->hide();
    connect(m_fullSql, &QCheckBox::toggled, this, [this](bool full) {
        m_unfolding = {.all = full};
        write();
        mark();
    });
}

void StepSqlView::setSteps(std::shared_ptr<const StepList> list, qsizetype marked) {
    m_list = std::move(list);
    m_marked = marked;
    m_fullSql->setVisible(m_list->hasScaffolding);
    write();
    mark();
}

void StepSqlView::markStep(qsizetype step) {
    const auto opensWhenMarked = [this](qsizetype at) { return isScaffolding(m_list->steps.value(at)); };
    const qsizetype earlier = std::exchange(m_marked, step);
    if (opensWhenMarked(earlier) || opensWhenMarked(step) || (step >= 0 && !m_excerpt.holds(step)))
        write();
    mark();
}

void StepSqlView::write() {
    m_excerpt = excerptAround(*m_list, m_marked, m_unfolding);
    setSql(m_excerpt.text);
}

void StepSqlView::mark() {
    if (!m_excerpt.holds(m_marked))
        return clearMark();
    const TextSpan span = m_excerpt.spans[m_marked - m_excerpt.first];
    markRange(span.begin, span.end);
}

QStringList StepSqlView::foldAt(const QPoint &place) const {
    return m_excerpt.folds.value(cursorForPosition(place).block().position());
}

/// The marked step stays in view when the panes around it take or give room.
void StepSqlView::resizeEvent(QResizeEvent *event) {
    SqlView::resizeEvent(event);
    if (std::exchange(m_markedAtSize, size()) != size()) // a scroll bar that comes is no such change
        mark();
}

void StepSqlView::mouseMoveEvent(QMouseEvent *event) {
    SqlView::mouseMoveEvent(event);
    viewport()->setCursor(foldAt(event->pos()).isEmpty() ? Qt::IBeamCursor : Qt::PointingHandCursor);
}

void StepSqlView::mouseReleaseEvent(QMouseEvent *event) {
    SqlView::mouseReleaseEvent(event);
    if (event->button() != Qt::LeftButton || textCursor().hasSelection())
        return;
    if (const QStringList keys = foldAt(event->pos()); !keys.isEmpty()) {
        m_unfolding.toggle(keys);
        write();
        return;
    }
    const int position = cursorForPosition(event->pos()).position();
    const auto span = std::ranges::find_if(std::as_const(m_excerpt.spans),
                                           [&](const TextSpan &each) { return each.touches(position); });
    if (span != m_excerpt.spans.cend())
        emit stepClicked(m_excerpt.first + (span - m_excerpt.spans.cbegin()));
}

} // namespace mortise::ui
