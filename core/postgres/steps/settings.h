#pragma once

#include "core/model/settings.h"
#include "core/postgres/steps/step_writer.h"

// The settings whose steps cannot wait until the tables are finished, and what other steps must know of them.

namespace mortise::postgres {

/// Null where the plan leaves that setting as it is.
const ObjectChange *settingChangeOf(const Plan &plan, const ObjectKey &key);
/// Whether a step so far serves the change.
bool isWritten(const StepWriter &writer, const ObjectChange &change);

/// Before foreign keys are added, since one cannot lead from a logged table to an unlogged one.
void changePersistence(StepWriter &writer);
Step persistenceStep(const StepWriter &writer, const ObjectChange &change);

/// Before the index that identifies rows now is replaced or dropped. With `afterReplacements`, also where the new
/// identity is itself a replacement.
void changeReplicaIdentities(StepWriter &writer, bool afterReplacements);
/// Whether the live index is its table's replica identity.
bool isReplicaIdentity(const StepWriter &writer, const QualifiedName &table, const QString &index);
bool isInReplicaIdentity(const StepWriter &writer, const QualifiedName &table, const QString &column);

/// Of what the file leaves unsaid, where that is likely to be an oversight.
void warnOfSettings(Plan &plan);

} // namespace mortise::postgres
