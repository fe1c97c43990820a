#include "tests/support/terminal.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "tests/support/paths.h"

#include <QDeadlineTimer>

#include <cstdlib>
#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

namespace mortise::test {
namespace {

constexpr int terminalPatience = 120'000;

} // namespace

TerminalRun::TerminalRun(const QStringList &arguments, const QString &folder)
    : m_terminal(::posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC)) {
    if (m_terminal < 0 || ::grantpt(m_terminal) != 0 || ::unlockpt(m_terminal) != 0)
        throw Error(u"Cannot open a pseudo-terminal."_s);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(u"TERM"_s, u"xterm"_s);
    environment.remove(u"NO_COLOR"_s);
    m_process.setProcessEnvironment(environment);
    m_process.setWorkingDirectory(folder);
    m_process.setChildProcessModifier([device = QByteArray(::ptsname(m_terminal))] {
        // The first terminal that a session's leader opens becomes the one whose Ctrl-C it gets.
        ::setsid();
        const int terminal = ::open(device.constData(), O_RDWR | O_CLOEXEC);
        for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
            ::dup2(terminal, stream);
    });
    m_process.start(programPath(u"mortise"_s), arguments);
    if (!m_process.waitForStarted())
        throw Error(m_process.errorString());
}

TerminalRun::~TerminalRun() {
    m_process.kill();
    m_process.waitForFinished();
    ::close(m_terminal);
}

bool TerminalRun::readMore() {
    pollfd waiting{m_terminal, POLLIN, 0};
    int ready = -1;
    for (const QDeadlineTimer deadline(terminalPatience); ready < 0;) // SIGCHLD interrupts it
        ready = ::poll(&waiting, 1, int(deadline.remainingTime()));
    char buffer[4096];
    const ssize_t size = ready > 0 ? ::read(m_terminal, buffer, sizeof buffer) : 0;
    if (size > 0)
        m_screen.append(buffer, size);
    return size > 0;
}

bool TerminalRun::waitFor(const QString &text) {
    const QByteArray wanted = text.toUtf8();
    while (m_screen.indexOf(wanted, m_matched) < 0) {
        if (!readMore())
            return false;
    }
    m_matched = m_screen.indexOf(wanted, m_matched) + wanted.size();
    return true;
}

void TerminalRun::type(const QString &keys) const {
    const QByteArray bytes = keys.toUtf8();
    if (::write(m_terminal, bytes.constData(), size_t(bytes.size())) != bytes.size())
        throw Error(u"Cannot type on the pseudo-terminal."_s);
}

bool TerminalRun::answer(const QString &prompt, const QString &reply) {
    if (!waitFor(prompt))
        return false;
    type(reply + u'\n');
    return true;
}

int TerminalRun::finish() {
    while (readMore()) {
    }
    m_process.waitForFinished();
    const bool exited = m_process.state() == QProcess::NotRunning && m_process.exitStatus() == QProcess::NormalExit;
    return exited ? m_process.exitCode() : -1;
}

bool TerminalRun::echoes() const {
    termios settings = {};
    return ::tcgetattr(m_terminal, &settings) == 0 && (settings.c_lflag & ECHO) != 0;
}

} // namespace mortise::test
