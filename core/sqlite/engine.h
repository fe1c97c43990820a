#pragma once

#include "core/plan/connection.h"

#include <memory>

namespace mortise::sqlite {

const Dialect &dialect();
/// `path` is a file's path, with no `sqlite:` before it.
std::unique_ptr<Connection> connect(const QString &path, const ConnectOptions &options);

} // namespace mortise::sqlite
