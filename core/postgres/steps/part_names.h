#pragma once

#include "core/postgres/steps/step_writer.h"

// The names of indexes and constraints, where the file, the database and the plan's end may each have another.

namespace mortise::postgres {

class PartNames {
public:
    explicit PartNames(const Plan &plan);

    /// The key that a live index or constraint has once the plan has run. One that is dropped keeps its own.
    ObjectKey ofLive(const ObjectKey &part) const;
    /// The same for a declared one, which may match a live one of another name.
    ObjectKey ofDeclared(const ObjectKey &part) const;

private:
    QHash<ObjectKey, QString> m_live;
    QHash<ObjectKey, QString> m_declared;
    QSet<ObjectKey> m_plainIndexes; ///< by their live names, those that end up with no constraint
};

/// Takes a name from what the plan drops in any case, where something else is to have that name.
void freeNames(StepWriter &writer);

} // namespace mortise::postgres
