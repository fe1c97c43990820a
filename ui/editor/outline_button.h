#pragma once

#include <QToolButton>

namespace mortise::ui {

struct Entry;
class SchemaEdit;
class SchemaIndex;

/// Names the model and the field at the cursor, and opens the outline to go to another, or to a line.
class OutlineButton : public QToolButton {
    Q_OBJECT
public:
    OutlineButton(SchemaEdit *editor, const SchemaIndex *index);

    /// `:12` goes to a line.
    void showOutline(const QString &typed = {});

private:
    void followCursor();
    QList<Entry> search(const QString &typed);

    SchemaEdit *m_editor;
    const SchemaIndex *m_index;
    QList<int> m_offsets; ///< of the latest search's entries
};

} // namespace mortise::ui
