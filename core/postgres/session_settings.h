#pragma once

#include "core/postgres/link.h"

namespace mortise::postgres {

/// The statements that make results independent of the server's and the user's settings. A literal such as
/// '2024-01-01' is read as UTC, and row security raises an error rather than hiding rows.
/// `scope` is "SET" or "SET LOCAL".
QString settingsSql(const QString &scope);

/// Starts a read-only transaction. Its settings end with it, so none leaks into a pooler's shared connection.
QString beginReadingSql();
/// The same for a transaction that makes temporary objects and is rolled back. A read-only session stays so.
QString beginTrialSql();

/// Keeps the server from ending a session that waits for its user. It leaves a pooler's session alone.
void keepSessionOpen(Link &link);

/// Applies the settings to the whole session, and lifts the timeouts that would cut a long step short.
void prepareForWriting(Link &link);

/// Throws Error::Kind::Refused when a pooler may hand this link's statements to different server sessions.
void refuseTransactionPooling(Link &link);

} // namespace mortise::postgres
