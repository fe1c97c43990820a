#pragma once

#include "core/postgres/link.h"

namespace mortise::postgres {

/// A table that this user cannot read whole is not known to be empty.
QSet<QualifiedName> findEmptyTables(Link &link, const QList<QualifiedName> &tables);

/// The rows whose values a conversion or a backfill would cut, round, or fail on.
QList<Blocker> findValueBlockers(Connection &connection, const Plan &plan);
/// A warning for each conversion that it must pass over, since that uses what the plan has yet to make.
QStringList findUncheckedConversions(Connection &connection, const Plan &plan);

/// For a probe that the server refused, because of privileges or row security.
Blocker accessBlocker(const Probe &probe, const Error &error);
/// For a probe that some row made fail: tries each row alone, and counts one that fails as offending.
std::optional<Blocker> probeRowByRow(Connection &connection, const Probe &probe);
/// Rows are tried against the base type of a domain that the plan creates, and not against its rules.
QStringList findUncheckedDomains(const Plan &plan);

} // namespace mortise::postgres
