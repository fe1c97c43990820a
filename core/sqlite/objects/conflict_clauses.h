#pragma once

#include "core/model/schema.h"

namespace mortise::sqlite {

/// From the form of Clause::onConflict.
OnConflict conflictPolicyOf(const QString &clause);
/// Empty, or " ON CONFLICT …" with its leading space.
QString conflictSql(OnConflict policy);

} // namespace mortise::sqlite
