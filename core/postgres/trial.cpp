#include "core/postgres/trial.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/words.h"
#include "core/plan/pending_objects.h"
#include "core/postgres/ddl.h"
#include "core/postgres/objects/kinds/type_users.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

QStringList trialStatements(Table table, const Table *live) {
    // A table keeps the partitioning that it has, which limits its unique indexes.
    if (live)
        table.partitionBy = live->partitionBy;
    table.name.schema = u"pg_temp"_s;
    table.inherits.clear();
    for (const Column &kept : live ? live->columns : QList<Column>()) {
        if (!std::as_const(table).column(kept.name))
            table.columns << Column{.name = kept.name, .type = kept.type};
    }
    table.constraints.removeIf(
        [](const Constraint &constraint) { return constraint.kind == Constraint::Kind::ForeignKey; });
    QStringList statements{createTableSql(table, table.constraints)};
    for (const Index &index : std::as_const(table.indexes))
        statements << addIndexSql(table.name, index);
    return statements;
}

} // namespace

QList<Blocker> tryDefinitions(Connection &connection, const Plan &plan) {
    QSet<QualifiedName> changed;
    QSet<QualifiedName> pendingEnums;
    QSet<QualifiedName> remade;
    for (const Change &change : plan.diff.changes) {
        const ObjectRef subject = infoOf(change).subject;
        if (std::holds_alternative<RecreateTable>(change))
            remade << subject.owner;
        if (!std::holds_alternative<CreateTable>(change))
            (subject.kind == ObjectRef::Kind::Enum ? pendingEnums : changed) << subject.owner;
    }
    QStringList pendingTypes;
    for (const ObjectChange &change : plan.diff.objectChanges) {
        if (isTypeObject(change.to.key.kind))
            pendingTypes << change.to.key.name.name;
    }
    for (const Change &change : plan.leftOut)
        changed.remove(infoOf(change).subject.owner);
    const PendingObjects pending(plan);
    if (changed.isEmpty() || !pending.extension().isEmpty() ||
        !connection.holds(u"has_database_privilege(current_database(), 'TEMPORARY')"_s))
        return {};

    QList<Blocker> blockers;
    for (const Table &table : plan.declared.tables) {
        const auto awaitsType = [&](const Column &column) {
            return pendingEnums.contains(column.type.enumName) ||
                   std::ranges::any_of(pendingTypes,
                                       [&](const QString &name) { return hasWord(column.type.sql, name); });
        };
        if (!changed.contains(table.name) || std::ranges::any_of(table.columns, awaitsType))
            continue;
        const QStringList statements =
            trialStatements(table, remade.contains(table.name) ? nullptr : plan.renamed.table(table.name));
        if (!pending.usedBy(statements.join(u';')).isEmpty())
            continue;
        try {
            const TransactionGuard undone(connection, Connection::Access::Write);
            for (const QString &sql : statements)
                connection.execute(sql);
        } catch (const Error &error) {
            if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData)
                throw;
            // A missing privilege or an event trigger's veto says nothing about the definition.
            if (error.code != u"42501" && !error.code.startsWith(u"P0"))
                blockers << Blocker{Blocker::Kind::Unsupported,
                                    Tr::tr("the database rejects the SQL for %1: %2. Correct it in the schema file.")
                                        .arg(table.name.toString(), error.message),
                                    {ObjectRef::Kind::Table, table.name, {}}};
        }
    }
    return blockers;
}

} // namespace mortise::postgres
