#pragma once

#include "core/base/error.h"
#include "ui/editor/schema_document.h"

#include <QFutureWatcher>

namespace mortise::ui::diagram {

/// Works out an edit of a large file on a pooled thread, so that the window goes on drawing, scrolling and zooming.
/// A key or a click waits for the edit, and so always acts on its result.
class BackgroundEdit : public QObject {
    Q_OBJECT
public:
    BackgroundEdit(SchemaDocument *document, QObject *parent);
    ~BackgroundEdit() override;

    /// `make` must capture only values. `done` follows the edit; for a small file, before this returns.
    void start(const SchemaDocument::EditMaker &make, const std::function<void()> &done);
    bool isRunning() const { return m_make != nullptr; }
    /// Waits for the edit that is running, if one is, and makes it.
    void finish();

signals:
    /// The text stays as it is.
    void refused(const mortise::Error &error);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Answer {
        SchemaDocument::CheckedEdit edit;
        std::optional<Error> error;
    };

    void complete(const std::function<void()> &apply, const std::function<void()> &done);

    SchemaDocument *m_document;
    SchemaDocument::EditMaker m_make;
    std::function<void()> m_done;
    SchemaDocument::Read m_basis; ///< of the text that the edit is for
    QFutureWatcher<Answer> m_answer;
};

} // namespace mortise::ui::diagram
