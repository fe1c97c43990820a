#pragma once

#include "core/base/error.h"
#include "core/plan/connection.h"

namespace mortise::postgres {

/// Whether the server gave up for a reason of its own, such as a limit, a full disk or an operator's cancel. That says
/// nothing about the statement or the rows.
bool isServerTrouble(const Error &error);

/// Connection::runProbe. Where the rows cannot be seen, the answer is a blocker of the kind Access.
std::optional<Blocker> searchRows(Connection &connection, const Probe &probe);

} // namespace mortise::postgres
