#include "tests/bench/round_trips.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QFile>
#include <QTemporaryDir>
#include <QtEndian>

#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <thread>
#include <unistd.h>

namespace mortise::bench {
namespace {

class UnixSocket {
public:
    explicit UnixSocket(int descriptor = ::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)) : m_descriptor(descriptor) {}
    ~UnixSocket() { ::close(m_descriptor); }
    Q_DISABLE_COPY_MOVE(UnixSocket)

    int descriptor() const { return m_descriptor; }
    /// `call` is bind or connect.
    bool attach(int (*call)(int, const sockaddr *, socklen_t), const QString &folder) const {
        sockaddr_un address = {.sun_family = AF_UNIX};
        qstrncpy(address.sun_path, QFile::encodeName(folder + u"/.s.PGSQL.5432"_s).constData(),
                 sizeof address.sun_path);
        return call(m_descriptor, reinterpret_cast<const sockaddr *>(&address), sizeof address) == 0;
    }
    /// Passes on what has arrived, and returns it; nothing once either side has closed.
    QByteArray forwardTo(const UnixSocket &other) const {
        QByteArray bytes(65536, Qt::Uninitialized);
        bytes.resize(std::max<qsizetype>(0, ::read(m_descriptor, bytes.data(), size_t(bytes.size()))));
        const bool sent =
            ::send(other.m_descriptor, bytes.constData(), size_t(bytes.size()), MSG_NOSIGNAL) == bytes.size();
        return sent ? bytes : QByteArray();
    }

private:
    int m_descriptor;
};

/// Returns all that the server said.
QByteArray relayConnection(const UnixSocket &client, const UnixSocket &server) {
    // A thread for each direction, so that a client that sends many queries at once cannot jam the relay.
    const std::jthread upstream([&] {
        while (!client.forwardTo(server).isEmpty()) {
        }
        ::shutdown(server.descriptor(), SHUT_RDWR);
    });
    QByteArray answers;
    for (QByteArray bytes; !(bytes = server.forwardTo(client)).isEmpty();)
        answers += bytes;
    ::shutdown(client.descriptor(), SHUT_RDWR);
    return answers;
}

/// A message is a type byte, and a length that counts itself.
qint64 countReadyMessages(const QByteArray &answers) {
    qint64 count = 0;
    for (qsizetype at = 0; at + 5 <= answers.size(); at += 1 + qFromBigEndian<quint32>(answers.constData() + at + 1))
        count += answers[at] == 'Z' ? 1 : 0;
    return count;
}

} // namespace

qint64 countRoundTrips(const QString &serverFolder, const std::function<void(const QString &)> &client) {
    const QTemporaryDir folder;
    const UnixSocket listener;
    const UnixSocket server;
    if (!listener.attach(::bind, folder.path()) || ::listen(listener.descriptor(), 1) != 0 ||
        !server.attach(::connect, serverFolder))
        throw Error(u"Cannot set up the relay."_s);

    QByteArray answers;
    {
        const std::jthread relay([&](const std::stop_token &stop) {
            pollfd waiting{listener.descriptor(), POLLIN, 0};
            while (::poll(&waiting, 1, 100) <= 0) {
                if (stop.stop_requested())
                    return;
            }
            const UnixSocket accepted(::accept4(listener.descriptor(), nullptr, nullptr, SOCK_CLOEXEC));
            ::shutdown(listener.descriptor(), SHUT_RDWR); // a second connection must fail, not go uncounted
            answers = relayConnection(accepted, server);
        });
        client(folder.path());
    }
    return countReadyMessages(answers);
}

} // namespace mortise::bench
