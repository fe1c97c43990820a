#pragma once

#include "core/base/text_file.h"
#include "core/language/edit/edits.h"

#include <QFileSystemWatcher>
#include <QFutureWatcher>
#include <QTimer>

#include <functional>
#include <memory>

class QTextDocument;

namespace mortise::ui {

class RecoveryFile;

/// The open schema.ts: its text with the one undo stack, its file, and what the reader makes of it.
/// EditorPane asks the user about a conflict with the disk and about recovered text.
class SchemaDocument : public QObject {
    Q_OBJECT
public:
    using Read = std::shared_ptr<const ReadResult>;
    using EditMaker = std::function<edit::Edits(const edit::Source &)>;
    /// Edits, and the read of the text that they lead to.
    struct CheckedEdit {
        edit::Edits edits;
        Read read;
    };
    enum class DiskState {
        InStep,
        Changed, ///< by another program, while there are unsaved edits here
        Missing,
    };

    explicit SchemaDocument(QObject *parent = nullptr);
    ~SchemaDocument() override;

    /// Throws Error, and then keeps the file that was open. Unsaved text is dropped: ask first.
    void open(const QString &path);
    /// Leaves an empty document with no file.
    void close();
    /// Atomic, in the file's own encoding and line ends. Throws Error; of the kind Refused, when the file has changed
    /// on disk and the user has not yet chosen whose text stays.
    void save();
    /// Takes the disk's text, as one step that can be undone. Throws Error.
    void reload();
    /// Ends a conflict in favour of the text here, which the next save writes.
    void keepText();

    QString path() const { return m_path; }
    TextFormat format() const { return m_format; }
    DiskState diskState() const { return m_diskState; }
    bool isModified() const;
    /// Exactly as typed, with LF line ends. QTextDocument::toPlainText would lose no-break spaces.
    QString text() const;
    QTextDocument *textDocument() const { return m_document; }

    /// Whether a run that ended abruptly left unsaved text for this file.
    bool canRecover() const { return m_recovered.has_value(); }
    void recover();
    void discardRecovery();

    void setReadOptions(const ReadOptions &options);
    const ReadOptions &readOptions() const { return m_options; }
    /// The latest result, which may be of an earlier text; null until the first.
    Read read() const { return m_read; }
    bool isReadCurrent() const { return m_read && m_readRevision == m_revision; }
    /// The result for the present text. If it is not in yet, this reads on the calling thread.
    Read currentRead();

    /// One undo step. Offsets are in text().
    void applyEdits(const edit::Edits &edits);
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
    /// case its owner shows why. save() begins with this.
    bool commitPendingEdit();

signals:
    void pendingEditChanged();
    /// Whoever holds one makes it before returning, or clears `accepted`.
    void pendingEditWanted(bool &accepted);
    /// Another file is open, or none.
    void opened();
    void saved();
    void modifiedChanged(bool modified);
    void textChanged();
    /// Always for the present text: a result that typing has overtaken is dropped.
    void readChanged(const mortise::ui::SchemaDocument::Read &read);
    /// diskState() or canRecover() has changed.
    void diskStateChanged();

private:
    void load(const QString &path, const TextFile &file);
    void adopt(const TextFile &file);
    void replaceText(const QString &text);
    void noteEdit();
    void startReading();
    void finishReading();
    void publish(const Read &read);
    void watchFiles();
    void checkDisk();
    void setDiskState(DiskState state);
    void storeRecovery();
    void leaveRecovery();

    QTextDocument *m_document;
    bool m_editPending = false;
    QString m_path;
    TextFormat m_format;
    std::optional<QString> m_diskText; ///< as last read or written; empty for an unreadable file that may be replaced
    mutable std::optional<QString> m_text;
    DiskState m_diskState = DiskState::InStep;
    QFileSystemWatcher m_watcher;
    QTimer m_diskTimer;

    std::unique_ptr<RecoveryFile> m_recoveryFile;
    std::optional<QString> m_recovered;
    QTimer m_recoveryTimer;

    ReadOptions m_options;
    Read m_read;
    quint64 m_revision = 0; ///< counts changes to the text and the options
    quint64 m_readRevision = 0;
    quint64 m_readingRevision = 0; ///< 0 while no read runs
    QTimer m_readTimer;
    QFutureWatcher<Read> m_reading;
};

} // namespace mortise::ui
