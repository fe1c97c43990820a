#include "ui/editor/linked_files.h"

#include "core/base/error.h"
#include "core/language/reading/file_pattern.h"
#include "ui/editor/recovery_file.h"

#include <QFileInfo>
#include <QTextDocument>

namespace mortise::ui {

LinkedFiles::LinkedFiles(QObject *parent) : QObject(parent) {
    m_patternTimer.setSingleShot(true);
    connect(&m_patternTimer, &QTimer::timeout, this, &LinkedFiles::checkPatterns);
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!m_patternTimer.isActive())
            m_patternTimer.start(diskDelay);
    });
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this](const QString &path) {
        if (!documentOf(path)) // which tells its own saving from another program's
            emit changedOnDisk();
    });
}

void LinkedFiles::follow(const ReadResult &read) {
    const QSet<QString> known(m_paths.cbegin(), m_paths.cend());
    m_paths = read.files.mid(1);
    m_inclusions = read.inclusions;
    watch();
    for (const QString &path : std::as_const(m_paths)) {
        if (!known.contains(path))
            offerRecovery(path);
    }
}

void LinkedFiles::offerRecovery(const QString &path) {
    try {
        if (QFileInfo::exists(RecoveryFile::pathFor(path)))
            open(path);
    } catch (const Error &) {
        return; // the reader reports a file that cannot be read
    }
}

void LinkedFiles::forget() {
    while (!m_documents.isEmpty())
        close(m_documents.constLast());
    follow({});
}

void LinkedFiles::watch() {
    QStringList wanted = m_paths;
    for (const Inclusion &inclusion : std::as_const(m_inclusions))
        wanted += inclusion.folders;
    watchOnly(m_watcher, wanted);
}

/// Most changes to a folder, such as a database's journal, are no reason to plan again.
void LinkedFiles::checkPatterns() {
    bool differs = false;
    for (Inclusion &inclusion : m_inclusions) {
        const auto [files, folders] = reading::filesMatching(QFileInfo(inclusion.range.file).path(), inclusion.pattern);
        differs = differs || files != inclusion.files;
        inclusion.folders = folders;
    }
    watch();
    if (differs)
        emit changedOnDisk();
}

bool LinkedFiles::isIncluded(const QString &path) const {
    return std::ranges::any_of(m_inclusions, [&](const Inclusion &each) { return each.files.contains(path); });
}

QHash<QString, QString> LinkedFiles::openTexts() const {
    QHash<QString, QString> texts;
    for (const FileDocument *document : m_documents)
        texts.insert(document->path(), document->text());
    return texts;
}

FileDocument *LinkedFiles::documentOf(const QString &path) const {
    const auto found = std::ranges::find(m_documents, path, &FileDocument::path);
    return found == m_documents.end() ? nullptr : *found;
}

FileDocument *LinkedFiles::open(const QString &path) {
    if (FileDocument *document = documentOf(path))
        return document;
    auto opening = std::make_unique<FileDocument>(this);
    opening->open(path);
    FileDocument *document = opening.release();
    for (FileDocument *other : QList(m_documents)) {
        if (!other->isModified() && !other->canRecover() && !other->textDocument()->isUndoAvailable())
            close(other);
    }
    m_documents << document;
    connect(document, &FileDocument::textChanged, this, &LinkedFiles::edited);
    connect(document, &FileDocument::modifiedChanged, this, &LinkedFiles::modifiedChanged);
    connect(document, &FileDocument::diskStateChanged, this, [this, document] {
        // Saving all must not bring back a file that was deleted on purpose.
        if (document->diskState() == FileDocument::DiskState::Missing && !document->hasEdits())
            close(document);
    });
    emit documentOpened(document);
    return document;
}

void LinkedFiles::close(FileDocument *document) {
    m_documents.removeOne(document);
    document->disconnect(this);
    const bool differsFromDisk = document->isModified();
    emit documentClosed(document);
    document->close();
    document->deleteLater();
    watch();
    if (differsFromDisk)
        emit edited();
    emit modifiedChanged();
}

} // namespace mortise::ui
