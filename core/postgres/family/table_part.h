#pragma once

#include "core/postgres/objects/object_statement.h"

namespace mortise::postgres {

/// An index or a constraint that SQL declares, in the form that the steps of tables work with.
struct TablePart {
    /// Of CREATE INDEX, or of an ALTER TABLE whose only action is ADD CONSTRAINT.
    explicit TablePart(const ObjectStatement &statement);
    explicit TablePart(const SchemaObject &object);
    explicit TablePart(Index ofIndex, std::optional<Constraint> ofKey = {})
        : index(std::move(ofIndex)), constraint(std::move(ofKey)) {}

    bool isKey() const { return constraint && constraint->kind == Constraint::Kind::PrimaryKey; }
    bool isExclusion() const { return !operators.isEmpty(); }
    /// The server's name for this, or for its copy on a partition. `number` tells it from a namesake.
    QString usualName(const QString &table, int number = 0) const;
    QString name() const { return index ? index->name : constraint->name; }

    std::optional<Index> index;           ///< also the one behind a key or an exclusion constraint
    std::optional<Constraint> constraint; ///< unless it is an index, or a unique or exclusion constraint
    QStringList operators;                ///< an exclusion constraint's, one for each key

private:
    void readConstraint(const QString &sql, const QJsonValue &node);
};

/// One statement for each constraint that an ALTER TABLE adds, with a name. Throws Error if it does more than that.
QList<SchemaObject> constraintsIn(const ObjectStatement &statement);

} // namespace mortise::postgres
