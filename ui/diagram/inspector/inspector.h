#pragma once

#include "ui/diagram/inspector/designer.h"
#include "ui/diagram/layout/picture.h"

#include <QFrame>

class QLabel;
class QScrollArea;
class QToolButton;

namespace mortise::ui {
class Banner;
class EntryList;
class SqlView;
struct Entry;
} // namespace mortise::ui

namespace mortise::ui::diagram {

class FieldForm;
class TableForm;

/// A card as a line in a list, with the sign of its pending change.
Entry entryFor(const Card &card);

/// The panel beside the diagram: the selected table or field to edit, or else the list of tables.
class Inspector : public QFrame {
    Q_OBJECT
public:
    /// `actions` act on the selection, and stand in the heading.
    Inspector(Designer *designer, const QList<QAction *> &actions);
    ~Inspector() override;
    Q_DISABLE_COPY_MOVE(Inspector)

    void setPicture(const Picture &picture);
    void setSelection(const Selection &selection);
    /// Puts the focus in the name, to rename it.
    void editName();
    /// Shows the values that the text has now.
    void refresh();

protected:
    void showEvent(QShowEvent *event) override;

private:
    void commitPendingEdit(bool &accepted);
    Card selectedCard() const;
    void showPending();
    void showForm();

    Designer *m_designer;
    Selection m_selection;
    QList<Card> m_cards;
    QToolButton *m_back;
    QLabel *m_title;
    QList<QWidget *> m_tools;
    EntryList *m_tables;
    QScrollArea *m_scroll;
    Banner *m_pending;
    QLabel *m_note;
    TableForm *m_tableForm;
    FieldForm *m_fieldForm;
    SqlView *m_definition;
};

} // namespace mortise::ui::diagram
