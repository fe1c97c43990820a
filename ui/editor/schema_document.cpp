#include "ui/editor/schema_document.h"

#include "ui/editor/linked_files.h"
#include "ui/jobs/job.h"

#include <QFileInfo>
#include <QtConcurrentRun>

namespace mortise::ui {
namespace {

constexpr std::chrono::milliseconds readDelay(15); // joins a burst of changes, and goes unnoticed

SchemaDocument::Read readShared(const QString &text, const QString &path, const ReadOptions &options) {
    return shareInBackground(readSchema(text, path, options));
}

} // namespace

SchemaDocument::SchemaDocument(QObject *parent) : FileDocument(parent), m_linked(new LinkedFiles(this)) {
    m_readTimer.setSingleShot(true);
    connect(&m_readTimer, &QTimer::timeout, this, &SchemaDocument::startReading);
    connect(&m_reading, &QFutureWatcherBase::finished, this, &SchemaDocument::finishReading);
    connect(this, &FileDocument::textChanged, this, [this] { readAgain(readDelay); });
    connect(this, &FileDocument::modifiedChanged, this, &SchemaDocument::unsavedFilesChanged);
    connect(this, &FileDocument::opened, this, [this] {
        m_read.reset();
        m_linked->forget();
        readAgain({});
    });
    connect(m_linked, &LinkedFiles::edited, this, [this] { readAgain(readDelay); });
    connect(m_linked, &LinkedFiles::changedOnDisk, this, [this] { readAgain(diskDelay); });
    connect(m_linked, &LinkedFiles::modifiedChanged, this, &SchemaDocument::unsavedFilesChanged);
}

SchemaDocument::~SchemaDocument() {
    m_reading.waitForFinished();
}

QStringList SchemaDocument::unsavedFiles() const {
    QStringList names;
    if (isModified())
        names << QFileInfo(path()).fileName();
    for (const FileDocument *file : m_linked->documents()) {
        if (file->isModified())
            names << QFileInfo(file->path()).fileName();
    }
    return names;
}

void SchemaDocument::saveAll() {
    commitPendingEdit();
    for (FileDocument *file : QList<FileDocument *>{this} + m_linked->documents()) {
        if (file->isModified())
            file->save();
    }
}

void SchemaDocument::readAgain(std::chrono::milliseconds delay) {
    m_options.openTexts = m_linked->openTexts();
    ++m_revision;
    m_readTimer.start(delay);
    emit inputChanged();
}

void SchemaDocument::setReadOptions(const ReadOptions &options) {
    if (options.profile == m_options.profile && options.syntaxes == m_options.syntaxes)
        return;
    m_options = options;
    readAgain({});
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

SchemaDocument::Read SchemaDocument::currentRead() {
    if (!isReadCurrent())
        publish(readShared(text(), path(), m_options));
    return m_read;
}

void SchemaDocument::startReading() {
    if (path().isEmpty() || isReadCurrent() || m_readingRevision != 0)
        return;
    m_readingRevision = m_revision;
    m_reading.setFuture(QtConcurrent::run(readShared, text(), path(), m_options));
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
    m_linked->follow(*read);
    emit readChanged(read);
}

} // namespace mortise::ui
