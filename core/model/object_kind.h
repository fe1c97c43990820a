#pragma once

#include <QList>
#include <QString>

#include <optional>

namespace mortise {

/// Everything that a schema can hold. Objects that nothing else orders are created in this order.
enum class ObjectKind {
    Namespace,
    Extension,
    Collation,
    Enum,
    Domain,
    CompositeType,
    RangeType,
    Sequence,
    Function,
    Procedure,
    Aggregate,
    Table,
    Column,
    Partition,
    Inheritance,
    View,
    MaterializedView,
    VirtualTable,
    Index,
    Constraint,
    ExclusionConstraint,
    Statistics,
    Trigger,
    Rule,
    Policy,
    RowSecurity,
    Persistence,
    StorageParameters,
    ReplicaIdentity,
    Clustering,
    SequenceOptions,
    ColumnSettings,
    Owner,
    Comment,
    Grant,
    DefaultPrivileges,
};

/// What the name in an ObjectKey is the name of. Two objects of one space cannot share a key.
enum class NameSpace {
    Namespace,
    Extension,
    Collation,
    Relation, ///< also sequences and types
    Routine,
    Statistics,
    Member,     ///< the name is that of the relation which has it
    Attachment, ///< the key is that of ObjectKey::subject(), which may be of any kind
    Role,       ///< the key has a role, and perhaps a namespace
};

struct KindFacts {
    ObjectKind kind;
    const char *name;   ///< for programs, such as "materialized_view"
    const char *plural; ///< as `@@manage` takes it; null for what a model or an enum declares
    const char *label;  ///< for people, before translation
    NameSpace space;
    bool isSetting = false; ///< it is a property of something else, so that to drop it is to reset it
};

const QList<KindFacts> &objectKinds();
const KindFacts &factsOf(ObjectKind kind);
std::optional<ObjectKind> objectKindNamed(const QString &name);
/// For people, such as "materialized view".
QString kindLabel(ObjectKind kind);

} // namespace mortise
