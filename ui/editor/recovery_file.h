#pragma once

#include <QFuture>
#include <QLockFile>
#include <QString>

#include <optional>

namespace mortise::ui {

/// A copy of one file's unsaved text in the user's data folder, which only a crash leaves behind.
/// It does nothing while another running window has the same file open.
class RecoveryFile {
public:
    explicit RecoveryFile(const QString &sourcePath);
    ~RecoveryFile();

    static QString pathFor(const QString &sourcePath);

    std::optional<QString> load() const;
    /// Writes on another thread.
    void store(const QString &text);
    void remove();

private:
    QString m_sourcePath;
    QString m_path;
    QLockFile m_lock;
    QFuture<void> m_writing;
};

} // namespace mortise::ui
