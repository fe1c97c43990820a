#pragma once

#include "core/plan/connection.h"

namespace mortise::sqlite {

/// Runs ahead of their turn those guards among a migration's steps that look at a table's definition, where no step
/// before them can change it.
QList<Blocker> failingGuards(Connection &connection, const QList<Step> &steps);

} // namespace mortise::sqlite
