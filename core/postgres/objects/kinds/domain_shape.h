#pragma once

#include "core/postgres/objects/kinds/clauses.h"

namespace mortise::postgres {

struct DomainCheck {
    QString name;
    QString expression;
    bool validated = true;
};

/// What a domain's statements add up to.
struct DomainShape {
    explicit DomainShape(const QStringList &statements);

    const DomainCheck *check(const QString &name) const;

    TypeClause base;
    QString defaultValue;
    bool notNull = false;
    QList<DomainCheck> checks;

private:
    void define(const ObjectStatement &statement);
    void amend(const ObjectStatement &statement);
    void addConstraint(const ObjectStatement &statement, const QJsonObject &constraint, qsizetype end);

    QString m_name;
};

/// What takes a live domain to the declared one, where their base is the same.
struct DomainChange {
    DomainChange(const SchemaObject &live, const SchemaObject &declared);

    DomainShape from;
    DomainShape to;
    bool changesDefault = false;
    QStringList dropped;
    QList<std::pair<QString, QString>> renamed;
    QList<DomainCheck> added;
    QList<DomainCheck> validated;
};

} // namespace mortise::postgres
