#include "core/postgres/objects/object_checks.h"

#include "core/base/error.h"
#include "core/plan/rules.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/kinds/roles.h"
#include "core/postgres/objects/kinds/type_exchange.h"
#include "core/postgres/objects/missing_subjects.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

QList<Blocker> findMissingRoles(Connection &connection, const Plan &plan) {
    QList<Blocker> blockers;
    QSet<QString> seen{QString(), runningRoleWord.toString()};
    for (const ObjectChange &change : plan.diff.objectChanges) {
        const KindRules *rules = change.action == ObjectChange::Action::Drop ? nullptr : rulesFor(change.to.key.kind);
        for (const QString &role : rules ? rules->rolesOf(change.to) : QStringList()) {
            if (!seen.contains(role) &&
                !connection.holds(u"EXISTS (SELECT FROM pg_roles WHERE rolname = %1)"_s.arg(literal(role))))
                blockers << blockerOn(change, Tr::tr("role %1 does not exist, and the %2 names it. Roles belong to the "
                                                     "server, so create it first with CREATE ROLE.")
                                                  .arg(role, change.to.key.describe()));
            seen << role;
        }
    }
    return blockers;
}

/// What a change brings to a table.
Table partsAddedBy(const Change &change) {
    if (const auto *table = std::get_if<CreateTable>(&change))
        return table->table;
    if (const auto *column = std::get_if<AddColumn>(&change))
        return {.columns = {column->column}};
    if (const auto *altered = std::get_if<AlterColumn>(&change))
        return {.columns = {altered->to}};
    if (const auto *index = std::get_if<AddIndex>(&change))
        return {.indexes = {index->index}};
    const auto *replaced = std::get_if<ReplaceIndex>(&change);
    return replaced ? Table{.indexes = {replaced->to}} : Table();
}

/// The server cannot say what an extension holds before it is installed, but its types and classes bear its name.
QList<Blocker> findMissingExtensions(Connection &connection, const Plan &plan) {
    QSet<QString> seen;
    for (const SchemaObject &object : plan.declared.objects)
        seen << object.key.name.name;
    for (const Table &table : plan.declared.tables)
        seen << table.name.name;
    QList<Blocker> blockers;
    const auto check = [&](const Change &change, const QString &written, const QString &test) {
        const QStringList names = syntax().namesIn(written.section(u'(', 0, 0));
        if (names.isEmpty() || seen.contains(names.last()))
            return;
        seen << names.last();
        const QString extension =
            connection
                .query(u"SELECT min(name::text) FROM pg_available_extensions WHERE installed_version IS NULL AND "_s +
                           test,
                       {names.last()})
                .scalar();
        if (!extension.isEmpty())
            blockers << blockerFor(
                change, Blocker::Kind::Unsupported,
                Tr::tr("%1 needs %2, which this database lacks. It comes with the extension %3: declare "
                       "CREATE EXTENSION %3 in an @@sql constant.")
                    .arg(infoOf(change).subject.toString(), names.last(), extension));
    };
    for (const Change &change : plan.diff.changes) {
        const Table parts = partsAddedBy(change);
        for (const Column &column : parts.columns) {
            if (column.type.kind == SqlType::Kind::Custom && column.type.canonical.isEmpty() &&
                column.type.enumName.name.isEmpty())
                check(change, column.type.sql, u"name = $1 AND NOT EXISTS (SELECT FROM pg_type WHERE typname = $1)"_s);
        }
        for (const Index &index : parts.indexes) {
            for (const IndexKey &key : index.keys)
                check(change, key.operatorClass,
                      u"regexp_replace(name, '^pg_', '') = ANY (string_to_array($1, '_')) AND NOT EXISTS (SELECT FROM "
                      "pg_opclass WHERE opcname = $1)"_s);
        }
    }
    return blockers;
}

} // namespace

QList<Blocker> findObjectBlockers(Connection &connection, const Plan &plan) {
    QList<Blocker> blockers = findMissingRoles(connection, plan) + findMissingSubjects(connection, plan);
    if (std::ranges::none_of(plan.diff.objectChanges,
                             [](const ObjectChange &change) { return change.to.key.kind == ObjectKind::Extension; }))
        blockers += findMissingExtensions(connection, plan);
    const auto check = [&](const std::function<QList<Blocker>()> &find) {
        try {
            blockers += find();
        } catch (const Error &error) {
            // A check may need what the plan has yet to make, or a right to read. The step itself then decides.
            if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData)
                throw;
        }
    };
    for (const ObjectChange &change : plan.diff.objectChanges) {
        if (const KindRules *rules = rulesFor(change.object().key.kind))
            check([&] { return rules->findBlockers(connection, plan, change); });
    }
    check([&] { return TypeExchange(plan).findLosses(connection, plan); });
    return blockers;
}

} // namespace mortise::postgres
