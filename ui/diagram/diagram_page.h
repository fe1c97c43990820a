#pragma once

#include "core/model/schema.h"

#include <QWidget>

#include <memory>

class QAction;
class QLabel;

namespace mortise {
struct Plan;
}

namespace mortise::ui {

class Banner;
class EmptyState;
class SchemaDocument;

namespace diagram {
class Designer;
class DiagramView;
class Inspector;
class Legend;
class PictureSource;
} // namespace diagram

/// The ER diagram of the document, with its tool bar and inspector. It does no work while it is hidden.
/// Positions are kept beside the schema file: those of schema.ts in schema.diagram.json.
class DiagramPage : public QWidget {
    Q_OBJECT
public:
    explicit DiagramPage(SchemaDocument *document, QWidget *parent = nullptr);

    /// The plan whose pending changes are marked. Null when there is none; the declared tables show all the same.
    void setPlan(const std::shared_ptr<const Plan> &plan);
    /// Selects a table, or a column of it, and brings it into view.
    void select(const QualifiedName &table, const QString &column = {});

    /// For a Diagram menu, with separators: add, remove, find, zoom, fit, neighbours, arrange, export.
    QList<QAction *> menuActions() const { return m_actions; }

signals:
    /// The user asks to see this place in the editor.
    void sourceRequested(const mortise::SourceRange &range);
    /// An action needs the page on screen, and it is hidden.
    void showRequested();

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void makeActions();
    QWidget *makeToolBar();
    QWidget *makeCanvas();
    void connectParts();
    void showPicture(bool laidOut);
    void showState();
    void showMenu(const QPoint &position);
    void showSource();
    void findTable();
    void showNeighbours(bool shown);
    void editName();
    void arrange();
    void exportAs(const QString &suffix, const QString &filter);
    QAction *action(const char *name) const;

    SchemaDocument *m_document;
    diagram::PictureSource *m_source;
    diagram::Designer *m_designer;
    diagram::DiagramView *m_view;
    diagram::Legend *m_legend;
    diagram::Inspector *m_inspector = nullptr;
    Banner *m_errors;
    Banner *m_outcome;
    EmptyState *m_emptyState;
    QLabel *m_summary;
    QWidget *m_findButton = nullptr;
    QList<QAction *> m_actions;
    bool m_revealsSelection = false; ///< once the next picture is in
};

} // namespace mortise::ui
