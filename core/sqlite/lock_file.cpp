#include "core/sqlite/lock_file.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDateTime>
#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSysInfo>

#include <cerrno>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

// QLockFile judges a lock by the process id in it. That fails between containers, and for a process that was killed
// before it wrote its id, so the kernel's own lock is used.

namespace mortise::sqlite {
namespace {

constexpr int lockFileFormat = 1;

QByteArray ownLockRecord() {
    const QJsonObject record{{u"format"_s, lockFileFormat},
                             {u"process"_s, qint64(getpid())},
                             {u"user"_s, qEnvironmentVariable("USER", QString::number(getuid()))},
                             {u"host"_s, QSysInfo::machineHostName()},
                             {u"since"_s, QDateTime::currentDateTimeUtc().toString(Qt::ISODate)}};
    return QJsonDocument(record).toJson(QJsonDocument::Compact);
}

} // namespace

LockFile::LockFile(const QString &databasePath) : m_path(QFile::encodeName(databasePath + u"-mortise-lock"_s)) {}

LockFile::~LockFile() {
    m_depth = std::min(m_depth, 1);
    unlock();
}

bool LockFile::tryLock() {
    while (m_depth == 0) {
        constexpr mode_t anyUser = 0666;
        m_descriptor = open(m_path.constData(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, anyUser);
        const int failure = errno;
        if (m_descriptor < 0) // another user's file can be locked all the same
            m_descriptor = open(m_path.constData(), O_RDONLY | O_CLOEXEC | O_NOFOLLOW);
        if (m_descriptor < 0)
            throw Error(
                Tr::tr("The lock file %1 cannot be made: %2.").arg(QFile::decodeName(m_path), qt_error_string(failure)),
                Tr::tr("The database's folder must not be read-only: SQLite keeps its journal there too."),
                Error::Kind::Refused);
        const bool locked = flock(m_descriptor, LOCK_EX | LOCK_NB) == 0;
        if (locked && isStillThere()) { // or else its last holder has just removed it
            // The record only describes the holder, so the lock stands even where it cannot be written.
            QFile file;
            if (file.open(m_descriptor, QIODevice::WriteOnly) && file.resize(0))
                file.write(ownLockRecord());
            break;
        }
        close(std::exchange(m_descriptor, -1));
        if (!locked)
            return false;
    }
    ++m_depth;
    return true;
}

void LockFile::unlock() noexcept {
    if (m_depth == 0)
        return;
    if (--m_depth > 0)
        return;
    if (isStillThere())
        unlink(m_path.constData());
    close(std::exchange(m_descriptor, -1));
}

std::optional<LockHolder> LockFile::holder() const {
    constexpr qint64 longestRecord = 4096;
    QFile file(QFile::decodeName(m_path));
    if (m_depth > 0 || !file.open(QIODevice::ReadOnly) || flock(file.handle(), LOCK_SH | LOCK_NB) == 0)
        return std::nullopt;
    const QJsonObject record = QJsonDocument::fromJson(file.read(longestRecord)).object();
    const qint64 process = record[u"process"].toInteger();
    if (process == 0)
        return LockHolder{0, Tr::tr("another Mortise process")};
    return LockHolder{process, Tr::tr("process %1 of %2 on %3, since %4")
                                   .arg(QString::number(process), record[u"user"].toString(),
                                        record[u"host"].toString(), record[u"since"].toString())};
}

void LockFile::breakLock(const LockHolder &holder) const {
    const std::optional<LockHolder> current = this->holder();
    if (current && current->process == holder.process && unlink(m_path.constData()) != 0)
        throw Error(
            Tr::tr("The lock file %1 cannot be removed: %2.").arg(QFile::decodeName(m_path), qt_error_string(errno)));
}

void LockFile::throwIfBroken() const {
    if (m_depth > 0 && !isStillThere())
        throw Error(Tr::tr("Someone released the migration lock that this run held."),
                    Tr::tr("Run it again once they are done."));
}

bool LockFile::isStillThere() const {
    struct stat opened{};
    struct stat named{};
    return fstat(m_descriptor, &opened) == 0 && stat(m_path.constData(), &named) == 0 &&
           opened.st_ino == named.st_ino && opened.st_dev == named.st_dev;
}

} // namespace mortise::sqlite
