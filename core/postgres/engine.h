#pragma once

#include "core/plan/connection.h"

#include <memory>

namespace mortise::postgres {

const Dialect &dialect();
/// Whether libpq takes this as a URL or as `key=value` settings.
bool isAddress(const QString &database);
QString withoutSecrets(const QString &database);
std::unique_ptr<Connection> connect(const QString &database, const ConnectOptions &options);

} // namespace mortise::postgres
