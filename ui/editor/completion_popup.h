#pragma once

#include "core/language/edit/completion.h"
#include "ui/widgets/entry_list.h"

namespace mortise::ui {

/// The list under the cursor. It never takes the focus: its editor passes the keys on.
class CompletionPopup : public EntryList {
    Q_OBJECT
public:
    explicit CompletionPopup(QWidget *editor);

    /// Shows those items that fit what is typed, the best first, next to `anchor` on the screen; or hides.
    void offer(const QList<Completion> &items, const QString &typed, const QRect &anchor);
    Completion current() const { return m_items.value(currentRow()); }

private:
    QList<Completion> m_items;
};

} // namespace mortise::ui
