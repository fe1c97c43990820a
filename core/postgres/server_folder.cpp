#include "core/postgres/server_folder.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDir>
#include <QProcessEnvironment>
#include <QTemporaryDir>

#include <cerrno>
#include <csignal>
#include <vector>

#include <fcntl.h>
#include <grp.h>
#include <pwd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

namespace mortise::postgres {
namespace {

/// Reads the id of each program as it starts, and 0 as it ends, until the lifeline closes.
constexpr auto watchdogScript = R"(trap '' HUP INT TERM
program=0
while read -r line; do program=$line; done
if [ "$program" -gt 0 ] && kill -QUIT "$program"; then
    tries=0
    while [ $tries -lt 50 ] && kill -0 "$program"; do sleep 0.1; tries=$((tries + 1)); done
fi
rm -rf -- "$1")";

/// A socket's whole path must fit in 107 bytes.
constexpr qsizetype longestTemporaryPath = 70;

class ExecList {
public:
    explicit ExecList(const QStringList &texts) {
        for (const QString &text : texts)
            m_bytes << QFile::encodeName(text);
        for (QByteArray &bytes : m_bytes)
            m_pointers.push_back(bytes.data());
        m_pointers.push_back(nullptr);
    }
    char *const *data() const { return m_pointers.data(); }

private:
    QByteArrayList m_bytes;
    std::vector<char *> m_pointers;
};

QStringList serverEnvironment() {
    QStringList variables = QProcessEnvironment::systemEnvironment().toStringList();
    variables.removeIf([](const QString &variable) {
        return variable.startsWith(u"PG") || variable.startsWith(u"LC_") || variable.startsWith(u"LANG");
    });
    return variables;
}

int waitForChild(pid_t child) {
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        status = 0;
    return status;
}

Error serverSetupError() {
    return Error(Tr::tr("Cannot set up a private PostgreSQL server: %1.").arg(qt_error_string(errno)));
}

} // namespace

ServerFolder::ServerFolder() : m_user(geteuid()), m_group(getegid()) {
    if (m_user == 0) {
        const passwd *account = getpwnam("postgres");
        if (!account)
            account = getpwnam("nobody");
        if (!account)
            throw Error(Tr::tr("PostgreSQL does not run as root, and there is no user 'postgres' or 'nobody'."),
                        Tr::tr("Run Mortise as an ordinary user."));
        m_user = account->pw_uid;
        m_group = account->pw_gid;
    }

    const QString parent = QDir::tempPath().toUtf8().size() <= longestTemporaryPath ? QDir::tempPath() : u"/tmp"_s;
    QTemporaryDir folder(parent + u"/mortise-pg-XXXXXX"_s);
    if (!folder.isValid())
        throw Error(Tr::tr("Cannot make a folder in %1: %2.").arg(parent, folder.errorString()),
                    Tr::tr("Set TMPDIR to a folder that you can write to."));
    m_path = QDir(folder.path()).absolutePath();
    writeFile(u"log"_s, {});
    if (chown(QFile::encodeName(m_path).constData(), m_user, m_group) != 0)
        throw serverSetupError();

    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        throw serverSetupError();
    m_watchdog =
        spawn({u"/bin/sh"_s, u"-c"_s, QString::fromLatin1(watchdogScript), u"mortise-watchdog"_s, m_path}, ends[0]);
    close(ends[0]);
    if (m_watchdog < 0) {
        close(ends[1]);
        throw serverSetupError();
    }
    m_lifeline = ends[1];
    folder.setAutoRemove(false);
}

ServerFolder::~ServerFolder() {
    end(SIGQUIT);
    shutdown(m_lifeline, SHUT_RDWR);
    close(m_lifeline);
    waitForChild(m_watchdog);
    QDir().rmdir(m_path); // where the owner may not write to the parent folder
}

void ServerFolder::writeFile(const QString &relativePath, const QByteArray &content) const {
    QFile file(m_path + u'/' + relativePath);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly) || file.write(content) != content.size() ||
        !file.flush() || fchown(file.handle(), m_user, m_group) != 0)
        throw serverSetupError();
}

void ServerFolder::launch(const QStringList &command) {
    const pid_t program = spawn(command, -1);
    if (program < 0)
        throw serverSetupError();
    m_program = program;
    tellWatchdog();
}

std::optional<int> ServerFolder::exitStatus() {
    if (m_program != 0) {
        if (waitpid(m_program, &m_status, WNOHANG) == 0)
            return std::nullopt;
        m_program = 0;
        tellWatchdog();
    }
    return WIFEXITED(m_status) ? WEXITSTATUS(m_status) : -1;
}

void ServerFolder::end(int signal) {
    if (exitStatus())
        return;
    kill(m_program, signal);
    m_status = waitForChild(m_program);
    m_program = 0;
    tellWatchdog();
}

QString ServerFolder::recentOutput() const {
    QFile log(logPath());
    if (!log.open(QIODevice::ReadOnly))
        return {};
    log.seek(qMax<qint64>(0, log.size() - 4096));
    const QStringList lines = QString::fromUtf8(log.readAll()).split(u'\n', Qt::SkipEmptyParts);
    return lines.mid(qMax<qsizetype>(0, lines.size() - 6)).join(u'\n');
}

pid_t ServerFolder::spawn(const QStringList &command, int input) const {
    const ExecList arguments(command);
    const ExecList environment(serverEnvironment());
    const QByteArray log = QFile::encodeName(logPath());
    const bool changesUser = geteuid() != m_user;
    // A child that is stopped at once must not run this process's handler for that signal.
    sigset_t signalSet;
    sigset_t earlier;
    sigfillset(&signalSet);
    pthread_sigmask(SIG_SETMASK, &signalSet, &earlier);
    const pid_t child = fork();
    if (child != 0) {
        pthread_sigmask(SIG_SETMASK, &earlier, nullptr);
        return child;
    }

    // Other threads may hold locks, so nothing below allocates. A session of its own spares the child a Ctrl-C.
    setsid();
    for (const int stopping : {SIGQUIT, SIGINT, SIGTERM})
        signal(stopping, SIG_DFL);
    sigemptyset(&signalSet);
    sigprocmask(SIG_SETMASK, &signalSet, nullptr);
    dup2(input >= 0 ? input : open("/dev/null", O_RDONLY), STDIN_FILENO);
    const int output = open(log.constData(), O_WRONLY | O_APPEND | O_NOFOLLOW);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    closefrom(STDERR_FILENO + 1);
    if (changesUser && (setgroups(0, nullptr) != 0 || setgid(m_group) != 0 || setuid(m_user) != 0))
        _exit(126);
    if (chdir("/") == 0)
        execve(arguments.data()[0], arguments.data(), environment.data());
    _exit(127);
}

void ServerFolder::tellWatchdog() const {
    const QByteArray line = QByteArray::number(m_program) + '\n';
    send(m_lifeline, line.constData(), static_cast<size_t>(line.size()), MSG_NOSIGNAL);
}

QString ServerFolder::logPath() const {
    return m_path + u"/log"_s;
}

} // namespace mortise::postgres
