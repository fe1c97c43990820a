#pragma once

#include <QString>

#include <functional>

namespace mortise::bench {

/// Relays one connection to the PostgreSQL socket in `serverFolder`, and counts how often the server says that it is
/// ready for a query. `client` is given the folder of the relay's socket.
qint64 countRoundTrips(const QString &serverFolder, const std::function<void(const QString &)> &client);

} // namespace mortise::bench
