#pragma once

#include "core/postgres/objects/object_statement.h"
#include "core/postgres/steps/step_writer.h"

// What grants and default privileges share.

namespace mortise::postgres {

/// The sorts of object that differ in the privileges they have.
enum class Guarded { Table, Column, Sequence, Routine, Type, Namespace };

Guarded guardedOf(ObjectKind kind);

/// What one role may do with one object.
struct Rights {
    /// From a SchemaObject's value, such as "SELECT, INSERT*", where the star is the grant option.
    static Rights fromValue(const QString &value);
    static Rights of(const SchemaObject &object) { return fromValue(object.value.value_or(QString())); }
    /// What ALL PRIVILEGES means on this server.
    static Rights all(Guarded guarded, int serverVersion);
    /// What a new object gives its owner or PUBLIC, unless default privileges say otherwise.
    static Rights builtIn(Guarded guarded, bool isOwner, bool isPublic, int serverVersion);

    QString value() const;
    bool isEmpty() const { return held == 0 && passable == 0; }
    Rights operator|(Rights other) const { return {held | other.held, passable | other.passable}; }
    Rights operator&(Rights other) const { return {held & other.held, passable & other.passable}; }
    /// What these have and the others lack. It may hold a grant option without its privilege.
    Rights beyond(Rights other) const { return {held & ~other.held, passable & ~other.passable}; }
    bool operator==(const Rights &) const = default;

    unsigned held = 0;
    unsigned passable = 0;
};

/// One GRANT or REVOKE, as it concerns one object or one column.
struct RightsClause {
    /// `grant` is the GrantStmt of `statement`.
    RightsClause(QString statement, const QJsonObject &grant, Guarded guarded, const QString &column,
                 int serverVersion);

    /// Throws Error for a word that is no privilege of such an object.
    static void check(const QJsonObject &grant, Guarded guarded, const QString &column);
    /// Statements hold in no order, so REVOKE ALL comes first, then the grants, and then what is revoked by name.
    static Rights combined(Rights start, QList<RightsClause> clauses);

    bool grants() const { return effect == Effect::Grants; }

    QString sql;
    enum class Effect { Clears, Grants, Revokes };
    Effect effect = Effect::Grants;
    Rights rights;
};

/// Writes the statements for one role and one object.
struct RightsWriter {
    QStringList revocations(Rights from, Rights to) const;
    QStringList grants(Rights to) const;
    /// The change has both sides. Its `from` is the most that the role may have, and `certain` the least, where that is
    /// less.
    void addSteps(StepWriter &writer, const ObjectChange &change, std::optional<Rights> certain = {}) const;
    /// As a file declares them, where the object starts with `builtIn`.
    void declare(SchemaObject &object, Rights builtIn) const;

    QString opening; ///< before GRANT
    QString target;  ///< after ON
    QString column;
    QString role; ///< as SQL
    Rights all;

private:
    QString listOf(unsigned privileges) const;
};

/// With `builtIn` as the value of a side that does not exist, so that the change tells what is gained and lost.
ObjectChange withBothSides(ObjectChange change, Rights builtIn);

/// Takes the objects of one kind out of a schema.
QList<SchemaObject> takeObjects(Schema &schema, ObjectKind kind);
/// Joins the statements of those that have turned out to have one key.
QList<SchemaObject> joinedByKey(const QList<SchemaObject> &objects);

/// SQL for the roles of two access lists, each with the `role` and `value` of a catalog query, where the two differ.
/// They come in the order of `acl`, which pg_dump shows.
QString differingRightsSql(const QString &acl, const QString &builtIn);

} // namespace mortise::postgres
