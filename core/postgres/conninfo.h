#pragma once

#include "core/postgres/address.h"

// What libpq is given to connect with. It fills each setting that is missing from PG* variables and the service file.

namespace mortise::postgres {

bool isSecretSetting(const QString &key);

/// `key=value` text. Unlike libpq's arrays, it can say that a value is empty. Later settings beat earlier ones.
QString conninfoOf(const Settings &settings);

/// Settings that undo all that this process's environment would add to an address, which must itself name its host,
/// port, user and database. There are none in a clean environment.
Settings settingsAgainstEnvironment();

/// An empty value counts as not given, unless it is among settingsAgainstEnvironment().
Settings withoutBlanks(Settings settings);

} // namespace mortise::postgres
