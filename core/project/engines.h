#pragma once

#include "core/plan/connection.h"

#include <memory>

// The one place that knows which engines there are.

namespace mortise {

/// "postgres" or "sqlite"; throws Error for any other.
const Dialect &dialectNamed(QStringView name);
/// The dialect of what `--db` takes: a PostgreSQL URL or conninfo, or `sqlite:PATH`. Throws Error for anything else.
const Dialect &dialectOf(QStringView database);
/// For ReadOptions: the syntax of the database's engine, or of every engine when `database` is empty.
QList<const SqlSyntax *> syntaxesFor(const QString &database = {});

std::unique_ptr<Connection> openConnection(const QString &database, const ConnectOptions &options = {});
/// The same address, with a relative file path taken from `folder`.
QString anchoredAddress(const QString &database, const QString &folder);
/// The same address, safe to show and to store.
QString withoutSecrets(const QString &database);

} // namespace mortise
