#pragma once

#include "core/base/error.h"
#include "core/language/edit/design.h"
#include "ui/diagram/selection.h"
#include "ui/editor/schema_document.h"

#include <QHash>

class QWidget;

namespace mortise {
struct Plan;
}

namespace mortise::ui::diagram {

class BackgroundEdit;

/// Turns what the user does in the diagram and the inspector into edits of the document, one undo step each.
class Designer : public QObject {
    Q_OBJECT
public:
    /// Its dialogs open over `page`.
    Designer(SchemaDocument *document, QWidget *page);

    SchemaDocument *document() const { return m_document; }
    void setPlan(const std::shared_ptr<const Plan> &plan) { m_plan = plan; }

    /// As the latest read has them; null for what it lacks.
    const Table *table(const QualifiedName &name) const;
    const Column *column(const Selection &selection) const;
    const SchemaObject *view(const QualifiedName &name) const;
    /// A table's column names as SQL, and a few functions.
    QStringList sqlWords(const QualifiedName &name) const;

    /// Makes the edit and calls `done`, or emits refused(). `make` may run on another thread: capture only values.
    void attempt(const SchemaDocument::EditMaker &make, const std::function<void()> &done = {});
    /// Returns once the last attempt has been made or refused.
    void finishAttempt();

    void askForTable();
    void askForField(const QualifiedName &name);
    /// Edits the rule at `position`, or with -1 adds one.
    void askForRule(const QualifiedName &name, const edit::Rule &rule, qsizetype position);
    void renameTable(const QualifiedName &name, const QString &model, const QualifiedName &sqlName);
    void renameField(const Selection &field, const QString &name, const QString &sqlName);
    void link(const Selection &from, const Selection &to);
    void remove(const Selection &selection);

signals:
    void refused(const mortise::Error &error);
    void tableRenamed(const mortise::QualifiedName &from, const mortise::QualifiedName &to);
    void selectionWanted(const mortise::ui::diagram::Selection &selection);
    /// What was `from` is now `to`, or is gone and leaves `to` as the nearest thing to select.
    void replaced(const mortise::ui::diagram::Selection &from, const mortise::ui::diagram::Selection &to);

private:
    void noteSavedNames();
    edit::Hint hintFor(const Selection &selection) const;
    Selection selectionOf(const QString &model, const QString &field) const;

    SchemaDocument *m_document;
    QWidget *m_page;
    BackgroundEdit *m_edit;
    std::shared_ptr<const Plan> m_plan;
    std::optional<QHash<QualifiedName, QStringList>> m_savedNames; ///< the tables and columns of the file on disk
};

} // namespace mortise::ui::diagram
