#pragma once

#include "core/base/error.h"
#include "ui/diagram/layout/picture.h"
#include "ui/editor/schema_document.h"
#include "ui/jobs/job.h"

namespace mortise {
struct Plan;
}

namespace mortise::ui::diagram {

/// Keeps a Picture in step with the document and the plan, on a worker, and keeps the positions of its cards.
class PictureSource : public QObject {
    Q_OBJECT
public:
    PictureSource(SchemaDocument *document, QObject *parent);
    ~PictureSource() override;

    /// Nothing is made while it is inactive, which it is at first.
    void setActive(bool active);
    void setPlan(const std::shared_ptr<const Plan> &plan);
    void setViewsShown(bool shown);
    /// Narrows the picture to a table and its neighbours, laid out afresh; an empty name shows all again.
    void setCentre(const QualifiedName &table);
    const QualifiedName &centre() const { return m_centre; }

    /// The latest picture.
    const Picture &picture() const { return m_picture; }
    bool isCurrent() const { return !m_stale && !m_making.isRunning(); }
    /// Why positions are not kept or Graphviz failed; empty when all is well.
    QString problem() const { return m_fileProblem.isEmpty() ? m_layoutProblem : m_fileProblem; }

    /// Takes the positions that the user gave the cards, and saves them.
    void keepPositions(const Picture &moved);
    /// Whether arrange() would replace positions that the user chose.
    bool hasSavedPositions() const;
    /// Forgets them, and lets Graphviz lay the cards out anew.
    void arrange();
    void followRename(const QualifiedName &from, const QualifiedName &to);

signals:
    /// `laidOut` when all of it has moved, so that the view should fit it again.
    void pictureChanged(bool laidOut);
    void problemChanged();

private:
    struct Made {
        Picture picture;
        QString problem;
    };

    Positions &positions() { return m_centre.name.isEmpty() ? m_positions : m_centredPositions; }
    void forgetFile();
    void readPositions();
    void writePositions();
    void remake();
    void restart();
    void take(Made made);

    SchemaDocument *m_document;
    SchemaDocument::Read m_read; ///< the latest that had a schema
    std::shared_ptr<const Plan> m_plan;
    QualifiedName m_centre;
    Picture m_picture;
    Job m_making;
    bool m_active = false;
    bool m_showsViews = true;
    bool m_stale = true;
    bool m_laidOut = true;

    Positions m_positions;
    Positions m_centredPositions;
    QString m_file; ///< empty until it is read
    bool m_fileIsUsable = false;
    bool m_unsaved = false;
    QTimer m_saveTimer;
    QString m_fileProblem;
    QString m_layoutProblem;
};

} // namespace mortise::ui::diagram
