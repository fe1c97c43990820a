#pragma once

#include "ui/editor/file_document.h"

namespace mortise::ui {

/// The files that a schema imports and includes. It watches all of them, and holds those that are open for editing.
class LinkedFiles : public QObject {
    Q_OBJECT
public:
    explicit LinkedFiles(QObject *parent);

    /// Takes the files of a new read. One of which a crash left unsaved text is opened.
    void follow(const ReadResult &read);
    /// Closes all, for another schema. Unsaved text is dropped.
    void forget();

    const QStringList &paths() const { return m_paths; }
    /// Rather than imported.
    bool isIncluded(const QString &path) const;
    const QList<FileDocument *> &documents() const { return m_documents; }
    QHash<QString, QString> openTexts() const;
    /// The open document, or a new one in place of any that were only looked at. Throws Error.
    FileDocument *open(const QString &path);
    /// Unsaved text is dropped: ask first.
    void close(FileDocument *document);

signals:
    void documentOpened(mortise::ui::FileDocument *document);
    void documentClosed(mortise::ui::FileDocument *document);
    /// The text of an open one is new.
    void edited();
    /// One has changed or gone, or a pattern matches other files than it did.
    void changedOnDisk();
    void modifiedChanged();

private:
    FileDocument *documentOf(const QString &path) const;
    void offerRecovery(const QString &path);
    void checkPatterns();
    void watch();

    QStringList m_paths;
    QList<Inclusion> m_inclusions;
    QList<FileDocument *> m_documents;
    QFileSystemWatcher m_watcher;
    QTimer m_patternTimer;
};

} // namespace mortise::ui
