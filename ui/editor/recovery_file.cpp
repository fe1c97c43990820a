#include "ui/editor/recovery_file.h"

#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>
#include <QStandardPaths>
#include <QtConcurrentRun>

namespace mortise::ui {
namespace {

constexpr int recoveryFormat = 1;

void writeRecovery(const QString &path, const QString &sourcePath, const QString &text) {
    const QJsonObject content{{u"format"_s, recoveryFormat}, {u"file"_s, sourcePath}, {u"text"_s, text}};
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly)) {
        file.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
        file.write(QJsonDocument(content).toJson(QJsonDocument::Compact));
        if (file.commit())
            return;
    }
    qWarning().noquote() << Tr::tr("Cannot keep a copy of the unsaved text in %1: %2").arg(path, file.errorString());
}

} // namespace

RecoveryFile::RecoveryFile(const QString &sourcePath)
    : m_sourcePath(sourcePath), m_path(pathFor(sourcePath)), m_lock(m_path + u".lock"_s) {
    QDir().mkpath(QFileInfo(m_path).path());
    m_lock.setStaleLockTime(0); // stale only when its process is gone
    m_lock.tryLock(0);
}

RecoveryFile::~RecoveryFile() {
    m_writing.waitForFinished();
}

QString RecoveryFile::pathFor(const QString &sourcePath) {
    const QByteArray hash = QCryptographicHash::hash(sourcePath.toUtf8(), QCryptographicHash::Sha256).toHex();
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + u"/recovery/"_s +
           QString::fromLatin1(hash.first(24)) + u".json"_s;
}

std::optional<QString> RecoveryFile::load() const {
    QFile file(m_path);
    if (!m_lock.isLocked() || !file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const QJsonObject content = QJsonDocument::fromJson(file.readAll()).object();
    if (content[u"format"].toInt() != recoveryFormat || !content[u"text"].isString())
        return std::nullopt;
    return content[u"text"].toString();
}

void RecoveryFile::store(const QString &text) {
    if (!m_lock.isLocked())
        return;
    m_writing = QtConcurrent::run([earlier = m_writing, path = m_path, source = m_sourcePath, text]() mutable {
        earlier.waitForFinished();
        writeRecovery(path, source, text);
    });
}

void RecoveryFile::remove() {
    m_writing.waitForFinished();
    if (m_lock.isLocked())
        QFile::remove(m_path);
}

} // namespace mortise::ui
