#pragma once

#include <QWidget>

namespace mortise::ui {

class Banner;
class FileDocument;

/// The questions about a document's file: it changed on disk, it is gone, or a crash left unsaved text.
class FileNotices : public QWidget {
    Q_OBJECT
public:
    explicit FileNotices(FileDocument *document);

private:
    void addChoice(Banner *banner, const QString &text, const char *name, void (FileDocument::*choice)());
    void refresh();

    FileDocument *m_document;
    Banner *m_conflict;
    Banner *m_missing;
    Banner *m_recovery;
};

} // namespace mortise::ui
