#include "core/postgres/objects/kinds/domain_shape.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/postgres/parser.h"

#include <QJsonArray>

#include <algorithm>

namespace mortise::postgres {

DomainShape::DomainShape(const QStringList &statements) {
    for (const QString &sql : statements) {
        const ObjectStatement statement(sql);
        if (statement.is(u"CreateDomainStmt"))
            define(statement);
        else
            amend(statement);
    }
}

const DomainCheck *DomainShape::check(const QString &name) const {
    const auto found = std::ranges::find(checks, name, &DomainCheck::name);
    return found == checks.end() ? nullptr : &*found;
}

void DomainShape::define(const ObjectStatement &statement) {
    m_name = dottedNameOf(statement[u"domainname"]).name;
    QList<QJsonObject> constraints;
    for (const QJsonValue constraint : statement[u"constraints"].toArray())
        constraints << constraint[u"Constraint"].toObject();
    const auto endAfter = [&](const QJsonObject &node) {
        qsizetype end = statement.sql.size();
        for (const QJsonObject &clause : constraints + QList{statement[u"collClause"].toObject()}) {
            if (statement.tree.offsetOf(clause) > statement.tree.offsetOf(node))
                end = std::min<qsizetype>(end, statement.tree.offsetOf(clause));
        }
        return end;
    };
    base = TypeClause(statement, statement.tree.node, endAfter(statement[u"typeName"].toObject()));
    for (const QJsonObject &constraint : std::as_const(constraints))
        addConstraint(statement, constraint, endAfter(constraint));
}

void DomainShape::amend(const ObjectStatement &statement) {
    const QString action = statement[u"subtype"].toString();
    if (action == u"C") {
        addConstraint(statement, statement[u"def"][u"Constraint"].toObject(), statement.sql.size());
    } else if (action == u"T") {
        const int wordsBefore = 3 + 2 * static_cast<int>(statement[u"typeName"].toArray().size());
        defaultValue = clauseFrom(statement.sql, 0, statement.sql.size(), wordsBefore);
    } else if (action == u"V") {
        for (DomainCheck &each : checks)
            each.validated = each.validated || each.name == statement[u"name"].toString();
    } else {
        notNull = action == u"O";
    }
}

void DomainShape::addConstraint(const ObjectStatement &statement, const QJsonObject &constraint, qsizetype end) {
    const QString kind = constraint[u"contype"].toString();
    const int offset = statement.tree.offsetOf(constraint);
    QString name = constraint[u"conname"].toString();
    if (kind == u"CONSTR_NOTNULL") {
        notNull = true;
    } else if (kind == u"CONSTR_DEFAULT") {
        defaultValue = clauseFrom(statement.sql, offset, end, name.isEmpty() ? 1 : 3);
    } else if (kind == u"CONSTR_CHECK") {
        const bool isUnnamed = name.isEmpty();
        for (int number = 0; isUnnamed && (name.isEmpty() || check(name)); ++number) {
            const QString ending = u"_check"_s + (number == 0 ? QString() : QString::number(number));
            name = truncatedName(m_name, maxNameBytes - ending.size()) + ending;
        }
        checks << DomainCheck{name, parenthesisedFrom(statement.sql, offset), !constraint[u"skip_validation"].toBool()};
    }
}

DomainChange::DomainChange(const SchemaObject &live, const SchemaObject &declared)
    : from(spelledStatementsOf(live)), to(QStringList{declared.definition} + declared.amendments) {
    // The server's spelling may change again when it is fed back, so either form may be the one that matches.
    const DomainShape spelled(spelledStatementsOf(declared));
    const auto matches = [](const QString &found, const QString &written, const QString &respelled) {
        return wordsOf(found) == wordsOf(written) || wordsOf(found) == wordsOf(respelled);
    };
    if (spelled.base == from.base)
        to.base = from.base;
    changesDefault = !matches(from.defaultValue, to.defaultValue, spelled.defaultValue);

    QList<DomainCheck> unpaired = from.checks;
    for (const DomainCheck &wanted : std::as_const(to.checks)) {
        const DomainCheck *respelled = spelled.check(wanted.name);
        const auto found = std::ranges::find_if(unpaired, [&](const DomainCheck &each) {
            const bool mayBeRenamed = !to.check(each.name) && !from.check(wanted.name);
            return (each.name == wanted.name || mayBeRenamed) && (wanted.validated || !each.validated) &&
                   matches(each.expression, wanted.expression, (respelled ? *respelled : wanted).expression);
        });
        if (found == unpaired.end()) {
            added << wanted;
            continue;
        }
        if (found->name != wanted.name)
            renamed.emplace_back(found->name, wanted.name);
        if (wanted.validated && !found->validated)
            validated << wanted;
        unpaired.erase(found);
    }
    for (const DomainCheck &each : std::as_const(unpaired))
        dropped << each.name;
}

} // namespace mortise::postgres
