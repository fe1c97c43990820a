#pragma once

#include "core/plan/plan.h"

namespace mortise::sqlite {

// Text for the sqlite3 program: Dialect's guardedScript, scriptPreamble, scriptGroup and guardedSql.

QString exportedSchema(const Schema &declared);
QString exportedPreamble();
QString exportedGroup(const QList<Step> &steps, const QStringList &texts, bool transactional);
QString exportedStep(const Step &step);

} // namespace mortise::sqlite
