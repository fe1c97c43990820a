#pragma once

#include <QList>
#include <QString>

#include <optional>

namespace mortise::postgres {

using Settings = QList<std::pair<QString, QString>>;

/// libpq's reading of a URL or conninfo; nothing when it is neither.
std::optional<Settings> parseAddress(const QString &database);

} // namespace mortise::postgres
