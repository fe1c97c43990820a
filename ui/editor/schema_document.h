#pragma once

#include "ui/editor/file_document.h"

#include <QFutureWatcher>

#include <functional>

namespace mortise::ui {

class LinkedFiles;

/// The open schema.ts, and what the reader makes of it and of the files that it imports and includes.
class SchemaDocument : public FileDocument {
    Q_OBJECT
public:
    using Read = std::shared_ptr<const ReadResult>;
    using EditMaker = std::function<edit::Edits(const edit::Source &)>;
    /// Edits, and the read of the text that they lead to.
    struct CheckedEdit {
        edit::Edits edits;
        Read read;
    };

    explicit SchemaDocument(QObject *parent = nullptr);
    ~SchemaDocument() override;

    LinkedFiles &linkedFiles() const { return *m_linked; }
    /// The names of those with unsaved edits, among this file and the linked ones.
    QStringList unsavedFiles() const;
    /// Saves each of them, and throws as save() does.
    void saveAll();

    void setReadOptions(const ReadOptions &options);
    const ReadOptions &readOptions() const { return m_options; }
    /// The latest result, which may be of an earlier text; null until the first.
    Read read() const { return m_read; }
    bool isReadCurrent() const { return m_read && m_readRevision == m_revision; }
    /// The result for the present text. If it is not in yet, this reads on the calling thread.
    Read currentRead();

    /// Applies what a function of core/language/edit makes of the present text. Throws its Error, or one for edits
    /// that would leave the text with errors; the text then stays as it is.
    void edit(const EditMaker &make);
    /// The slow half of edit(), for any thread.
    static CheckedEdit checkedEdit(const edit::Source &source, const EditMaker &make);
    /// The other half. The text must still be that of the source.
    void apply(const CheckedEdit &checked);

    /// Whether an input elsewhere, such as in the inspector, holds typing that is not in the text yet.
    bool hasPendingEdit() const { return m_editPending; }
    void setEditPending(bool pending);
    /// Brings that typing, and any edit still being worked out, into the text. False when it was refused, in which
    /// case its owner shows why. saveAll() begins with this.
    bool commitPendingEdit();

signals:
    /// Something that the reader takes in is new, so read() is out of date.
    void inputChanged();
    void unsavedFilesChanged();
    void pendingEditChanged();
    /// Whoever holds one makes it before returning, or clears `accepted`.
    void pendingEditWanted(bool &accepted);
    /// Always for the present text: a result that typing has overtaken is dropped.
    void readChanged(const mortise::ui::SchemaDocument::Read &read);

private:
    void readAgain(std::chrono::milliseconds delay);
    void startReading();
    void finishReading();
    void publish(const Read &read);

    LinkedFiles *m_linked;
    bool m_editPending = false;

    ReadOptions m_options;
    Read m_read;
    quint64 m_revision = 0; ///< counts changes to the text and the options
    quint64 m_readRevision = 0;
    quint64 m_readingRevision = 0; ///< 0 while no read runs
    QTimer m_readTimer;
    QFutureWatcher<Read> m_reading;
};

} // namespace mortise::ui
