#pragma once

#include <QObject>

#include <functional>

// Passwords are kept in the system's keychain, by the address that they open, or nowhere. No call blocks.

namespace mortise::ui::keychain {

/// Whether one was stored, told without opening the keychain.
bool has(const QString &database);
/// `done` gets an empty password when none can be had.
void read(const QString &database, QObject *receiver, const std::function<void(const QString &)> &done);
/// `failed` gets the keychain's reason.
void store(const QString &database, const QString &password, QObject *receiver,
           const std::function<void(const QString &)> &failed);
void forget(const QString &database);

} // namespace mortise::ui::keychain
