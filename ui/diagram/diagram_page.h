#pragma once

#include "core/model/schema.h"

#include <QWidget>

#include <memory>

class QAction;

namespace mortise {
struct Plan;
}

namespace mortise::ui {

class SchemaDocument;

/// The ER diagram of the document, with its tool bar and inspector. It does no work while it is hidden.
/// Positions are kept beside the schema file: those of schema.ts in schema.diagram.json.
class DiagramPage : public QWidget {
    Q_OBJECT
public:
    explicit DiagramPage(SchemaDocument *document, QWidget *parent = nullptr);
    ~DiagramPage() override;

    /// The plan whose pending changes are marked. Null when there is none; the declared tables show all the same.
    void setPlan(const std::shared_ptr<const Plan> &plan);
    /// Selects a table, or a column of it, and brings it into view.
    void select(const QualifiedName &table, const QString &column = {});

    /// For a Diagram menu, with separators: add, remove, find, zoom, fit, neighbours, arrange, export.
    QList<QAction *> menuActions() const;

signals:
    /// The user asks to see this place in the editor.
    void sourceRequested(const mortise::SourceRange &range);
    /// An action needs the page on screen, and it is hidden.
    void showRequested();

protected:
    void showEvent(QShowEvent *event) override;

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace mortise::ui
