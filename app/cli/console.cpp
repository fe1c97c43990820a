#include "app/cli/console.h"

#include "app/cli/text.h"
#include "core/base/error.h"
#include "core/base/tr.h"

#include <QScopeGuard>

#include <cerrno>
#include <csignal>
#include <cstring>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace mortise::cli {
namespace {

bool statusIsShown = false;
const CancelToken signalToken;

int descriptorOf(Stream stream) {
    return stream == Stream::Out ? STDOUT_FILENO : STDERR_FILENO;
}

bool writeAll(Stream stream, const QString &text) {
    const QByteArray bytes = text.toUtf8();
    for (qsizetype done = 0; done < bytes.size();) {
        const ssize_t written = ::write(descriptorOf(stream), bytes.constData() + done, size_t(bytes.size() - done));
        if (written >= 0) {
            done += written;
        } else if (errno == EAGAIN) { // the parent may have left a shared pipe non-blocking
            pollfd output{descriptorOf(stream), POLLOUT, 0};
            ::poll(&output, 1, -1);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

QString readAnswer(const QString &prompt, const CancelToken &cancel) {
    clearStatus();
    writeAll(Stream::Err, printable(prompt) + u' ');
    QByteArray line;
    while (!cancel.isCancelled()) {
        // A signal may reach another thread, so the wait cannot rely on being interrupted.
        pollfd input{STDIN_FILENO, POLLIN, 0};
        if (::poll(&input, 1, 100) <= 0)
            continue;
        char byte = 0;
        if (::read(STDIN_FILENO, &byte, 1) != 1)
            break;
        if (byte == '\n')
            return QString::fromUtf8(line);
        line += byte;
    }
    writeAll(Stream::Err, u"\n"_s);
    throw Error(Tr::tr("Cancelled."), {}, Error::Kind::Cancelled);
}

void onSignal(int) {
    signalToken.cancel();
}

void handleSignal(int number, int flags) {
    struct sigaction action = {};
    // `nohup` ignores SIGHUP for us, and means it.
    if (number == SIGHUP && ::sigaction(number, nullptr, &action) == 0 && action.sa_handler == SIG_IGN)
        return;
    action.sa_handler = onSignal;
    action.sa_flags = flags;
    sigemptyset(&action.sa_mask);
    ::sigaction(number, &action, nullptr);
}

} // namespace

Palette::Palette(Stream stream) : m_colours(isScreen(stream) && qEnvironmentVariableIsEmpty("NO_COLOR")) {}

QString Palette::operator()(Tone tone, const QString &text) const {
    if (!m_colours || text.isEmpty())
        return text;
    static constexpr int codes[] = {1, 2, 32, 33, 31, 36}; // in the order of Tone
    return u"\x1b[%1m%2\x1b[0m"_s.arg(QString::number(codes[int(tone)]), text);
}

bool isScreen(Stream stream) {
    return ::isatty(descriptorOf(stream)) == 1 && qgetenv("TERM") != "dumb";
}

int widthOf(Stream stream) {
    winsize size = {};
    return ::ioctl(descriptorOf(stream), TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 100;
}

void printResult(const QString &text) {
    clearStatus();
    if (!writeAll(Stream::Out, text)) {
        const QString reason = QString::fromUtf8(std::strerror(errno));
        throw Error(Tr::tr("Cannot write to standard output: %1.").arg(reason));
    }
}

void printLine(const QString &text) {
    printResult(text + u'\n');
}

void printNote(const QString &text) {
    clearStatus();
    writeAll(Stream::Err, text + u'\n');
}

void printWarning(const QString &text) {
    printNote(Palette(Stream::Err)(Tone::Caution, Tr::tr("warning:")) + u' ' + printable(text));
}

void printError(const QString &text) {
    printNote(Palette(Stream::Err)(Tone::Bad, Tr::tr("error:")) + u' ' + printable(text));
}

void showStatus(const QString &text) {
    if (!isScreen(Stream::Err))
        return;
    // A line that wrapped could not be erased.
    writeAll(Stream::Err, u"\r\x1b[K"_s + elided(oneLine(text), widthOf(Stream::Err) - 1));
    statusIsShown = true;
}

void clearStatus() {
    if (std::exchange(statusIsShown, false))
        writeAll(Stream::Err, u"\r\x1b[K"_s);
}

bool canAsk() {
    return ::isatty(STDIN_FILENO) == 1 && ::isatty(STDERR_FILENO) == 1;
}

QString ask(const QString &prompt, const CancelToken &cancel) {
    // What was typed while the program worked is no answer to this question.
    ::tcflush(STDIN_FILENO, TCIFLUSH);
    return readAnswer(prompt, cancel).trimmed();
}

QString askSecret(const QString &prompt, const CancelToken &cancel) {
    termios normal = {};
    const bool known = ::tcgetattr(STDIN_FILENO, &normal) == 0;
    termios silent = normal;
    silent.c_lflag = (silent.c_lflag & ~tcflag_t(ECHO)) | ECHONL;
    if (!known || ::tcsetattr(STDIN_FILENO, TCSAFLUSH, &silent) != 0)
        throw Error(Tr::tr("This terminal cannot hide a password."), Tr::tr("Use ~/.pgpass or PGPASSWORD."));
    const auto restore = qScopeGuard([&] { ::tcsetattr(STDIN_FILENO, TCSANOW, &normal); });
    return readAnswer(prompt, cancel);
}

bool askYesNo(const QString &question, const CancelToken &cancel) {
    const QString answer = ask(question + u" [y/N]"_s, cancel).toLower();
    return answer == u"y" || answer == u"yes";
}

CancelToken cancelOnSignals() {
    handleSignal(SIGINT, int(SA_RESTART | SA_RESETHAND));
    handleSignal(SIGTERM, SA_RESTART);
    handleSignal(SIGHUP, SA_RESTART);
    // A reader that goes away must not end a migration halfway.
    std::signal(SIGPIPE, SIG_IGN);
    return signalToken;
}

} // namespace mortise::cli
