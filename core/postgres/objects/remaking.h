#pragma once

#include "core/postgres/steps/step_writer.h"

// The steps that drop an object and make it again in one transaction. What it has beside a declared definition is read
// as they run, since a script or a migration may run on another database than it was made from.

namespace mortise::postgres {

struct Remake {
    SchemaObject from;
    std::optional<SchemaObject> to;       ///< unset for one that comes back as the database has it
    const ObjectChange *change = nullptr; ///< the one that this carries out, if any
    bool mayKeepOld = true;               ///< the old definition is to be noted as well
    QStringList knownMembers;             ///< its triggers, rules and indexes that have steps of their own
};

/// `doneWhen` holds once whatever it makes way for has happened.
void dropToRemake(StepWriter &writer, const Remake &remake, const QString &doneWhen);
void makeAgain(StepWriter &writer, const Remake &remake);

/// The statement by which makeAgain() brings an object back as the database had it.
QString remakingSql(const ObjectKey &key);

/// Stepping aside for a default, a check or an index that calls a function which is remade.
bool canPartStepAside(const StepWriter &writer, const ObjectKey &part);
/// By the plan, alone or with its table.
bool isPartDropped(const StepWriter &writer, const ObjectKey &part);
void setPartAside(StepWriter &writer, const ObjectKey &part);
void putPartBack(StepWriter &writer, const ObjectKey &part);

/// Keeps the server from checking the bodies of the routines that the steps from `first` on create.
void leaveBodiesUnchecked(StepWriter &writer, qsizetype first);

} // namespace mortise::postgres
