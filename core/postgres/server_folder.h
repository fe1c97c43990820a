#pragma once

#include <QStringList>

#include <optional>

#include <sys/types.h>

namespace mortise::postgres {

/// A private temporary folder, and the one program at a time that runs in it as the folder's owner.
/// A watchdog process ends the program and removes the folder when this object or this process is gone.
/// QProcess would tie the program to one thread, and could not outwait a SIGKILL.
class ServerFolder {
public:
    ServerFolder();
    ~ServerFolder();
    Q_DISABLE_COPY_MOVE(ServerFolder)

    const QString &path() const { return m_path; }
    /// Writes a file that belongs to the folder's owner.
    void writeFile(const QString &relativePath, const QByteArray &content) const;

    void launch(const QStringList &command);
    /// The program's exit status, or nothing while it runs.
    std::optional<int> exitStatus();
    /// Sends the signal and waits for the program to end.
    void end(int signal);
    /// The last lines that the programs wrote.
    QString recentOutput() const;

private:
    pid_t spawn(const QStringList &command, int input) const;
    void tellWatchdog() const;
    QString logPath() const;

    QString m_path;
    uid_t m_user;
    gid_t m_group;
    pid_t m_program = 0;
    int m_status = 0;
    pid_t m_watchdog = 0;
    int m_lifeline = -1;
};

} // namespace mortise::postgres
