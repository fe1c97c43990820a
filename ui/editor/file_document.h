#pragma once

#include "core/base/text_file.h"
#include "core/language/edit/edits.h"

#include <QFileSystemWatcher>
#include <QTimer>

#include <memory>

class QTextDocument;

namespace mortise::ui {

class RecoveryFile;

/// Lets another program finish writing.
inline constexpr std::chrono::milliseconds diskDelay(80);

/// Those of the paths that exist.
void watchOnly(QFileSystemWatcher &watcher, const QStringList &paths);

/// A file that is open for editing: its text with its undo stack, kept in step with the disk.
/// FileNotices asks the user about a conflict with the disk and about recovered text.
class FileDocument : public QObject {
    Q_OBJECT
public:
    enum class DiskState {
        InStep,
        Changed, ///< by another program, while there are unsaved edits here
        Missing,
    };

    explicit FileDocument(QObject *parent = nullptr);
    ~FileDocument() override;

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
    /// Unlike isModified(), false when the file was only deleted.
    bool hasEdits() const { return text() != m_diskText; }
    /// Exactly as typed, with LF line ends. QTextDocument::toPlainText would lose no-break spaces.
    QString text() const;
    QTextDocument *textDocument() const { return m_document; }

    /// Whether a run that ended abruptly left unsaved text for this file.
    bool canRecover() const { return m_recovered.has_value(); }
    void recover();
    void discardRecovery();

    /// One undo step. Offsets are in text().
    void applyEdits(const edit::Edits &edits);

signals:
    /// Another file is open, or none.
    void opened();
    void saved();
    void modifiedChanged(bool modified);
    void textChanged();
    /// diskState() or canRecover() has changed.
    void diskStateChanged();

private:
    void load(const QString &path, const TextFile &file);
    void adopt(const TextFile &file);
    void replaceText(const QString &text);
    void noteEdit();
    void watchFile();
    void checkDisk();
    void setDiskState(DiskState state);
    void storeRecovery();
    void leaveRecovery();

    QTextDocument *m_document;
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
};

} // namespace mortise::ui
