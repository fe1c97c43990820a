#include "ui/editor/schema_document.h"

#include "core/base/error.h"
#include "ui/editor/exact_text.h"
#include "ui/editor/recovery_file.h"
#include "ui/jobs/job.h"

#include <QFileInfo>
#include <QPlainTextDocumentLayout>
#include <QTextCursor>
#include <QTextDocument>
#include <QtConcurrentRun>

namespace mortise::ui {
namespace {

constexpr std::chrono::milliseconds readDelay(15); // joins a burst of changes, and goes unnoticed
constexpr std::chrono::milliseconds diskDelay(80); // lets another program finish writing
constexpr std::chrono::milliseconds recoveryDelay(1000);

SchemaDocument::Read readShared(const QString &text, const QString &path, const ReadOptions &options) {
    return shareInBackground(readSchema(text, path, options));
}

std::optional<TextFile> readIfPossible(const QString &path) {
    try {
        return readTextFile(path);
    } catch (const Error &) {
        return std::nullopt;
    }
}

} // namespace

SchemaDocument::SchemaDocument(QObject *parent) : QObject(parent), m_document(new QTextDocument(this)) {
    m_document->setDocumentLayout(new QPlainTextDocumentLayout(m_document));
    connect(m_document, &QTextDocument::contentsChange, this, &SchemaDocument::noteEdit);
    connect(m_document, &QTextDocument::modificationChanged, this, &SchemaDocument::modifiedChanged);
    connect(&m_reading, &QFutureWatcherBase::finished, this, &SchemaDocument::finishReading);

    const auto prepare = [this](QTimer &timer, std::chrono::milliseconds delay, void (SchemaDocument::*slot)()) {
        timer.setSingleShot(true);
        timer.setInterval(delay);
        connect(&timer, &QTimer::timeout, this, slot);
    };
    prepare(m_readTimer, readDelay, &SchemaDocument::startReading);
    prepare(m_diskTimer, diskDelay, &SchemaDocument::checkDisk);
    prepare(m_recoveryTimer, recoveryDelay, &SchemaDocument::storeRecovery);

    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this](const QString &changed) {
        if (changed != m_path) { // an imported file
            ++m_revision;
            m_readTimer.start(diskDelay);
        }
        m_diskTimer.start();
    });
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!m_watcher.files().contains(m_path))
            m_diskTimer.start();
    });
}

SchemaDocument::~SchemaDocument() {
    m_reading.waitForFinished();
    leaveRecovery();
}

void SchemaDocument::open(const QString &path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    load(absolute, readTextFile(absolute));
}

void SchemaDocument::close() {
    load({}, {});
}

void SchemaDocument::load(const QString &path, const TextFile &file) {
    leaveRecovery();
    m_recoveryFile.reset();
    m_recovered.reset();
    m_path = path;
    m_format = file.format;
    m_diskText = file.text;
    m_diskState = DiskState::InStep;
    m_read.reset();
    m_document->setPlainText(toDocumentText(file.text));
    m_document->setModified(false);
    m_text = file.text;
    ++m_revision;
    if (!path.isEmpty()) {
        m_recoveryFile = std::make_unique<RecoveryFile>(path);
        m_recovered = m_recoveryFile->load();
        if (m_recovered == file.text)
            m_recovered.reset();
    }
    watchFiles();
    emit opened();
    emit diskStateChanged();
    m_readTimer.start(0);
}

void SchemaDocument::save() {
    if (m_path.isEmpty())
        throw Error(tr("There is no schema file to save."), tr("Open a project first."));
    commitPendingEdit();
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
    watchFiles();
    emit saved();
}

void SchemaDocument::reload() {
    adopt(readTextFile(m_path));
}

void SchemaDocument::adopt(const TextFile &file) {
    m_format = file.format;
    m_diskText = file.text;
    replaceText(file.text);
    m_document->setModified(false);
    setDiskState(DiskState::InStep);
}

void SchemaDocument::keepText() {
    const std::optional<TextFile> file = readIfPossible(m_path);
    m_diskText = file ? std::optional(file->text) : std::nullopt;
    m_document->setModified(true);
    setDiskState(DiskState::InStep);
}

bool SchemaDocument::isModified() const {
    return m_document->isModified();
}

QString SchemaDocument::text() const {
    if (!m_text)
        m_text = fromDocumentText(m_document->toRawText());
    return *m_text;
}

void SchemaDocument::recover() {
    if (m_recovered)
        replaceText(*m_recovered);
    discardRecovery();
}

void SchemaDocument::discardRecovery() {
    m_recovered.reset();
    storeRecovery();
    emit diskStateChanged();
}

void SchemaDocument::storeRecovery() {
    if (m_recoveryFile && isModified())
        m_recoveryFile->store(text());
    else
        leaveRecovery();
}

void SchemaDocument::leaveRecovery() {
    if (m_recovered)
        m_recoveryFile->store(*m_recovered); // still unanswered, so it is offered again next time
    else if (m_recoveryFile)
        m_recoveryFile->remove();
}

void SchemaDocument::applyEdits(const edit::Edits &edits) {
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

void SchemaDocument::edit(const EditMaker &make) {
    const Read current = currentRead();
    apply(checkedEdit({text(), *current, m_options}, make));
}

SchemaDocument::CheckedEdit SchemaDocument::checkedEdit(const edit::Source &source, const EditMaker &make) {
    const edit::Edits edits = make(source);
    return {edits, edits.isEmpty() ? nullptr : shareInBackground(edit::checked(source, edits))};
}

void SchemaDocument::apply(const CheckedEdit &checked) {
    if (checked.edits.isEmpty())
        return;
    applyEdits(checked.edits);
    publish(checked.read);
}

void SchemaDocument::setEditPending(bool pending) {
    if (std::exchange(m_editPending, pending) != pending)
        emit pendingEditChanged();
}

bool SchemaDocument::commitPendingEdit() {
    bool accepted = true;
    emit pendingEditWanted(accepted);
    return accepted;
}

void SchemaDocument::replaceText(const QString &text) {
    if (const QString old = this->text(); old != text)
        applyEdits({edit::difference(old, text)}); // so that the cursor and the scroll position stay
}

void SchemaDocument::noteEdit() {
    m_text.reset();
    ++m_revision;
    m_readTimer.start(readDelay);
    if (!m_recoveryTimer.isActive())
        m_recoveryTimer.start();
    emit textChanged();
}

void SchemaDocument::setReadOptions(const ReadOptions &options) {
    if (options.profile == m_options.profile && options.syntaxes == m_options.syntaxes)
        return;
    m_options = options;
    ++m_revision;
    m_readTimer.start(0);
}

SchemaDocument::Read SchemaDocument::currentRead() {
    if (!isReadCurrent())
        publish(readShared(text(), m_path, m_options));
    return m_read;
}

void SchemaDocument::startReading() {
    if (m_path.isEmpty() || isReadCurrent() || m_readingRevision != 0)
        return;
    m_readingRevision = m_revision;
    m_reading.setFuture(QtConcurrent::run(readShared, text(), m_path, m_options));
}

void SchemaDocument::finishReading() {
    if (std::exchange(m_readingRevision, 0) != m_revision)
        startReading();
    else if (!isReadCurrent())
        publish(m_reading.result());
}

void SchemaDocument::publish(const Read &read) {
    m_read = read;
    m_readRevision = m_revision;
    watchFiles();
    emit readChanged(read);
}

void SchemaDocument::watchFiles() {
    // A file that is replaced drops out of the watcher; its folder tells when it is back.
    QStringList wanted = m_read ? m_read->files : QStringList();
    if (!m_path.isEmpty())
        wanted << m_path << QFileInfo(m_path).path();
    wanted.removeDuplicates();
    const QStringList watched = m_watcher.files() + m_watcher.directories();
    for (const QString &path : watched) {
        if (!wanted.removeOne(path))
            m_watcher.removePath(path);
    }
    for (const QString &path : std::as_const(wanted)) {
        if (QFileInfo::exists(path))
            m_watcher.addPath(path);
    }
}

void SchemaDocument::checkDisk() {
    if (m_path.isEmpty())
        return;
    watchFiles();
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

void SchemaDocument::setDiskState(DiskState state) {
    if (std::exchange(m_diskState, state) != state)
        emit diskStateChanged();
}

} // namespace mortise::ui
