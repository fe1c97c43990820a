#include "ui/connection/keychain.h"

#include "core/base/tr.h"
#include "core/project/engines.h"
#include "ui/workspace/settings.h"

#include <qt6keychain/keychain.h>

namespace mortise::ui::keychain {
namespace {

QString markKey(const QString &database) {
    return settings::keyFor(u"inKeychain"_s, withoutSecrets(database));
}

/// It deletes itself when it has finished.
template <typename KeychainJob>
KeychainJob *keychainJob(const QString &database) {
    auto *job = new KeychainJob(u"Mortise"_s, QCoreApplication::instance());
    job->setInsecureFallback(false);
    job->setKey(withoutSecrets(database));
    return job;
}

} // namespace

bool has(const QString &database) {
    return settings::value(markKey(database)).toBool();
}

void read(const QString &database, QObject *receiver, const std::function<void(const QString &)> &done) {
    auto *job = keychainJob<QKeychain::ReadPasswordJob>(database);
    QObject::connect(job, &QKeychain::Job::finished, receiver,
                     [job, done] { done(job->error() == QKeychain::NoError ? job->textData() : QString()); });
    job->start();
}

void store(const QString &database, const QString &password, QObject *receiver,
           const std::function<void(const QString &)> &failed) {
    auto *job = keychainJob<QKeychain::WritePasswordJob>(database);
    job->setTextData(password);
    QObject::connect(job, &QKeychain::Job::finished, receiver, [job, database, failed] {
        if (job->error() == QKeychain::NoError)
            settings::setValue(markKey(database), true);
        else
            failed(job->errorString());
    });
    job->start();
}

void forget(const QString &database) {
    if (!has(database))
        return;
    settings::setValue(markKey(database), {});
    keychainJob<QKeychain::DeletePasswordJob>(database)->start();
}

} // namespace mortise::ui::keychain
