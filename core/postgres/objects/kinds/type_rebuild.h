#pragma once

#include "core/plan/connection.h"
#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

/// A domain or a composite type that must be made anew while columns store it. As for an enum, the old type is renamed,
/// the new one is created, and the columns are converted, all in one transaction.
class TypeRebuild {
public:
    /// Nothing for any other change, and where a value lies too deep to be converted.
    static std::optional<TypeRebuild> of(const Plan &plan, const ObjectChange &change);

    /// SQL for a column's new value.
    QString valueOf(const Column &column) const;
    /// True for a row whose value would be cut or rounded; empty when none can be.
    QString lossIn(const Column &column) const;
    /// The step that makes the new type.
    Step creation() const;
    QList<Blocker> findLosses(Connection &connection, const Plan &plan) const;

    ObjectChange change;
    QList<ObjectKey> columns;

private:
    /// An attribute of the new type, or with no name the whole value of a domain.
    struct Part {
        QString name;
        std::optional<AlterColumn> conversion; ///< unset for a new attribute
        QString loss;
    };

    void addPart(const QString &name, const QString &from, const QString &to, const Schema &live);
    QString isDone() const;
    static QString within(const QString &sql, const Part &part, const QString &whole);

    QList<Part> m_parts;
    bool m_keepsOrder = true;
};

} // namespace mortise::postgres
