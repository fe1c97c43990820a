#include "ui/editor/file_document.h"

#include "core/base/error.h"
#include "ui/editor/exact_text.h"
#include "ui/editor/recovery_file.h"

#include <QFileInfo>
#include <QPlainTextDocumentLayout>
#include <QTextCursor>
#include <QTextDocument>

namespace mortise::ui {
namespace {

constexpr std::chrono::milliseconds recoveryDelay(1000);

std::optional<TextFile> readIfPossible(const QString &path) {
    try {
        return readTextFile(path);
    } catch (const Error &) {
        return std::nullopt;
    }
}

} // namespace

void watchOnly(QFileSystemWatcher &watcher, const QStringList &paths) {
    QSet<QString> wanted(paths.begin(), paths.end());
    for (const QString &path : watcher.files() + watcher.directories()) {
        if (!wanted.remove(path))
            watcher.removePath(path);
    }
    for (const QString &path : std::as_const(wanted)) {
        if (QFileInfo::exists(path))
            watcher.addPath(path);
    }
}

FileDocument::FileDocument(QObject *parent) : QObject(parent), m_document(new QTextDocument(this)) {
    m_document->setDocumentLayout(new QPlainTextDocumentLayout(m_document));
    connect(m_document, &QTextDocument::contentsChange, this, &FileDocument::noteEdit);
    connect(m_document, &QTextDocument::modificationChanged, this, &FileDocument::modifiedChanged);
    m_diskTimer.setSingleShot(true);
    m_recoveryTimer.setSingleShot(true);
    connect(&m_diskTimer, &QTimer::timeout, this, &FileDocument::checkDisk);
    connect(&m_recoveryTimer, &QTimer::timeout, this, &FileDocument::storeRecovery);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this] { m_diskTimer.start(diskDelay); });
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!m_watcher.files().contains(m_path))
            m_diskTimer.start(diskDelay);
    });
}

FileDocument::~FileDocument() {
    leaveRecovery();
}

void FileDocument::open(const QString &path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    load(absolute, readTextFile(absolute));
}

void FileDocument::close() {
    load({}, {});
}

void FileDocument::load(const QString &path, const TextFile &file) {
    leaveRecovery();
    m_recoveryFile.reset();
    m_recovered.reset();
    m_path = path;
    m_format = file.format;
    m_diskText = file.text;
    m_diskState = DiskState::InStep;
    m_document->setPlainText(toDocumentText(file.text));
    m_document->setModified(false);
    m_text = file.text;
    if (!path.isEmpty()) {
        m_recoveryFile = std::make_unique<RecoveryFile>(path);
        m_recovered = m_recoveryFile->load();
        if (m_recovered == file.text)
            m_recovered.reset();
    }
    watchFile();
    emit opened();
    emit diskStateChanged();
}

void FileDocument::save() {
    if (m_path.isEmpty())
        throw Error(tr("There is no schema file to save."), tr("Open a project first."));
    checkDisk();
    if (m_diskState == DiskState::Changed) {
        throw Error(tr("%1 was changed by another program.").arg(QFileInfo(m_path).fileName()),
                    tr("Choose in the editor whether to reload it or to keep your text, then save again."),
                    Error::Kind::Refused);
    }
    writeTextFile(m_path, text(), m_format);
    m_diskText = text();
    m_document->setModified(false);
    setDiskState(DiskState::InStep);
    storeRecovery();
    watchFile();
    emit saved();
}

void FileDocument::reload() {
    adopt(readTextFile(m_path));
}

void FileDocument::adopt(const TextFile &file) {
    m_format = file.format;
    m_diskText = file.text;
    replaceText(file.text);
    m_document->setModified(false);
    setDiskState(DiskState::InStep);
}

void FileDocument::keepText() {
    const std::optional<TextFile> file = readIfPossible(m_path);
    m_diskText = file ? std::optional(file->text) : std::nullopt;
    m_document->setModified(true);
    setDiskState(DiskState::InStep);
}

bool FileDocument::isModified() const {
    return m_document->isModified();
}

QString FileDocument::text() const {
    if (!m_text)
        m_text = fromDocumentText(m_document->toRawText());
    return *m_text;
}

void FileDocument::recover() {
    if (m_recovered)
        replaceText(*m_recovered);
    discardRecovery();
}

void FileDocument::discardRecovery() {
    m_recovered.reset();
    storeRecovery();
    emit diskStateChanged();
}

void FileDocument::storeRecovery() {
    if (m_recoveryFile && isModified())
        m_recoveryFile->store(text());
    else
        leaveRecovery();
}

void FileDocument::leaveRecovery() {
    if (m_recovered)
        m_recoveryFile->store(*m_recovered); // still unanswered, so it is offered again next time
    else if (m_recoveryFile)
        m_recoveryFile->remove();
}

void FileDocument::applyEdits(const edit::Edits &edits) {
    const edit::Edits ordered = edit::inOrder(edits);
    QTextCursor cursor(m_document);
    if (!ordered.isEmpty())
        cursor.setPosition(ordered.first().begin); // where undo puts the editor's cursor
    cursor.beginEditBlock();
    for (auto change = ordered.crbegin(); change != ordered.crend(); ++change) {
        cursor.setPosition(change->begin);
        cursor.setPosition(change->end, QTextCursor::KeepAnchor);
        cursor.insertText(toDocumentText(change->text));
    }
    cursor.endEditBlock();
}

void FileDocument::replaceText(const QString &text) {
    if (const QString old = this->text(); old != text)
        applyEdits({edit::difference(old, text)}); // so that the cursor and the scroll position stay
}

void FileDocument::checkDisk() {
    if (m_path.isEmpty())
        return;
    watchFile();
    if (!QFileInfo::exists(m_path)) {
        m_document->setModified(true); // the text here is the only copy
        setDiskState(DiskState::Missing);
        return;
    }
    const std::optional<TextFile> file = readIfPossible(m_path);
    if (!file) {
        setDiskState(m_diskText ? DiskState::Changed : DiskState::InStep);
        return;
    }
    m_format = file->format;
    const bool onlyMissed = m_diskState == DiskState::Missing && text() == m_diskText;
    if (file->text == m_diskText && !onlyMissed)
        setDiskState(DiskState::InStep);
    else if (!isModified() || onlyMissed || file->text == text())
        adopt(*file);
    else
        setDiskState(DiskState::Changed);
}

void FileDocument::setDiskState(DiskState state) {
    if (std::exchange(m_diskState, state) != state)
        emit diskStateChanged();
}

void FileDocument::noteEdit() {
    m_text.reset();
    if (!m_recoveryTimer.isActive())
        m_recoveryTimer.start(recoveryDelay);
    emit textChanged();
}

void FileDocument::watchFile() {
    // A file that is replaced drops out of the watcher; its folder tells when it is back.
    watchOnly(m_watcher, m_path.isEmpty() ? QStringList() : QStringList{m_path, QFileInfo(m_path).path()});
}

} // namespace mortise::ui
