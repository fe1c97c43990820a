#pragma once

#include "core/model/schema.h"

#include <variant>

// Renames come first in a plan, so every other change uses the new names, also in its `from` side.

namespace mortise {

struct CreateNamespace {
    QString name;
};
struct CreateEnum {
    Enum type;
};
struct RenameEnumValue {
    QualifiedName type;
    QString from;
    QString to;
    Origin origin;
};
/// Adds, removes or reorders values.
struct AlterEnum {
    Enum from;
    Enum to;
    QStringList removedLabels() const;
    /// Whether `to` keeps every value of `from`, in the same order.
    bool onlyAdds() const;
};
struct DropEnum {
    Enum type;
};

/// Holds its indexes and constraints, which are no changes of their own.
struct CreateTable {
    Table table;
};
struct RenameTable {
    QualifiedName from;
    QualifiedName to;
    Origin origin;
};
/// `@@recreate` on a blocked table: drop it with its rows, and make it anew.
struct RecreateTable {
    Table from;
    Table to;
};
struct DropTable {
    Table table;
};

struct AddColumn {
    QualifiedName table;
    Column column;
};
struct RenameColumn {
    QualifiedName table;
    QString from;
    QString to;
    Origin origin;
};
struct AlterColumn {
    QualifiedName table;
    Column from;
    Column to;
    bool changesType() const; ///< or the collation
    bool changesDefault() const;
    bool changesIdentity() const;
    bool changesGeneration() const;
    bool becomesRequired() const { return from.nullable && !to.nullable; }
    bool becomesOptional() const { return !from.nullable && to.nullable; }
    bool changesAnything() const;
};
struct DropColumn {
    QualifiedName table;
    Column column;
};

struct AddIndex {
    QualifiedName table;
    Index index;
};
struct RenameIndex {
    QualifiedName table;
    Index from;
    Index to;
};
/// Another definition, or a rebuild of an invalid index.
struct ReplaceIndex {
    QualifiedName table;
    Index from;
    Index to;
};
struct DropIndex {
    QualifiedName table;
    Index index;
};

struct AddConstraint {
    QualifiedName table;
    Constraint constraint;
};
/// The same definition, but NOT VALID in the database.
struct ValidateConstraint {
    QualifiedName table;
    Constraint constraint;
};
struct ReplaceConstraint {
    QualifiedName table;
    Constraint from;
    Constraint to;
};
struct DropConstraint {
    QualifiedName table;
    Constraint constraint;
};

using Change =
    std::variant<CreateNamespace, CreateEnum, RenameEnumValue, AlterEnum, DropEnum, CreateTable, RenameTable,
                 RecreateTable, DropTable, AddColumn, RenameColumn, AlterColumn, DropColumn, AddIndex, RenameIndex,
                 ReplaceIndex, DropIndex, AddConstraint, ValidateConstraint, ReplaceConstraint, DropConstraint>;

/// A change to a SchemaObject. It stands beside Change, whose alternatives are fixed for programs that visit them.
struct ObjectChange {
    enum class Action { Create, Replace, Drop };
    Action action = Action::Create;
    SchemaObject from; ///< the live one, unless it is created
    SchemaObject to;   ///< the declared one, unless it is dropped
    bool destroysData = false;
    const SchemaObject &object() const { return action == Action::Drop ? from : to; }
};

/// Names an object, live or declared.
struct ObjectRef {
    enum class Kind { Namespace, Enum, Table, Column, Index, Constraint, Object };
    Kind kind = Kind::Table;
    QualifiedName owner; ///< the table or enum
    QString name;        ///< within the owner; its definition, where the engine keeps no name
    /// For Object. Its `name` is then all of ObjectKey::toString, and its `owner` is ObjectKey::name.
    ObjectKind objectKind = ObjectKind::Table;
    /// "invoices" or "invoices.total".
    QString toString() const;
    bool operator==(const ObjectRef &) const = default;
};

/// For programs: "table", "column" and so on.
QString kindName(ObjectRef::Kind kind);
/// The same, but "view", "function" and so on for an Object.
QString kindName(const ObjectRef &object);
ObjectRef refOf(const ObjectKey &key);
/// Of a table, an enum, a namespace or a part of a table.
ObjectKey keyOf(const ObjectRef &object);
ObjectRef refOf(const QualifiedName &table, const Index &index);
ObjectRef refOf(const QualifiedName &table, const Constraint &constraint);

/// What all changes have in common.
struct ChangeInfo {
    QString kind; ///< for programs, such as "add_column"
    ObjectRef subject;
    Origin origin;
    bool destroysData = false;
    /// Identifies the change from one plan to the next, such as "add_column:invoices.total".
    QString key() const;
};

template <typename... Kinds>
bool isOneOf(const Change &change) {
    return (std::holds_alternative<Kinds>(change) || ...);
}
/// Whether it brings in an object, or takes one away. A replacement does neither.
bool isAddition(const Change &change);
bool isDrop(const Change &change);

ChangeInfo infoOf(const Change &change);
/// For people, such as "Add column invoices.total".
QString describe(const Change &change);

/// A setting that is reset is not dropped.
bool dropsObject(const ObjectChange &change);
ChangeInfo infoOf(const ObjectChange &change);
QString describe(const ObjectChange &change);

/// A change of either sort, as a list shows it.
struct ChangeSummary {
    enum class Effect { Adds, Alters, Drops };
    ChangeInfo info;
    QString description;
    Effect effect = Effect::Alters;
};
QList<ChangeSummary> summariesOf(const QList<Change> &changes, const QList<ObjectChange> &objectChanges);

} // namespace mortise
