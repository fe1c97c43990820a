#pragma once

#include "core/sqlite/task.h"

namespace mortise::sqlite {

/// What a rebuild does, as the ALTER TABLE that standard SQL would have. Empty where that cannot say it all.
QString rebuildGist(const QString &table, const QList<Task> &tasks);

} // namespace mortise::sqlite
