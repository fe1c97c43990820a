#include "core/postgres/surroundings/surroundings.h"

#include "core/base/tr.h"
#include "core/plan/rules.h"
#include "core/postgres/ddl.h"
#include "core/postgres/steps/settings.h"
#include "core/postgres/surroundings/clients.h"
#include "core/postgres/surroundings/publications.h"

namespace mortise::postgres {
namespace {

/// Whether a publication `p` covers a table `c`, which is this one or a part of it, such that `test` holds.
bool isPublished(Connection &connection, const Plan &plan, const QualifiedName &name, const QString &test) {
    return connection.holds(
        u"EXISTS (SELECT FROM pg_publication_tables t JOIN pg_publication p USING (pubname) "
        "JOIN pg_namespace n ON n.nspname = t.schemaname "
        "JOIN pg_class listed ON listed.relname = t.tablename AND listed.relnamespace = n.oid, pg_class c "
        "WHERE c.oid IN %1 AND c.relkind = 'r' AND %2 "
        "AND (listed.oid = c.oid OR listed.oid IN (SELECT relid FROM pg_partition_ancestors(c.oid))))"_s.arg(
            familyOf(plan.liveTable(name)->name), test));
}

/// A deferrable key cannot identify a row to a subscriber.
bool removesIdentifyingKey(const Change &change) {
    const auto identifies = [](const Constraint &key) {
        return key.kind == Constraint::Kind::PrimaryKey && key.deferral == Deferral::NotDeferrable;
    };
    if (const auto *dropped = std::get_if<DropConstraint>(&change))
        return identifies(dropped->constraint);
    const auto *replaced = std::get_if<ReplaceConstraint>(&change);
    return replaced && identifies(replaced->from) && !identifies(replaced->to);
}

/// Why a publication cannot bear a change of a table's setting; empty when it can.
QString objectionToSetting(Connection &connection, const Plan &plan, const ObjectChange &change) {
    const ObjectKey &key = change.object().key;
    const bool matters = key.kind == ObjectKind::Persistence || key.kind == ObjectKind::ReplicaIdentity;
    const Table *declared = matters && plan.liveTable(key.name) ? plan.declared.table(key.name) : nullptr;
    if (!declared)
        return {};
    const SettingMap wanted = settingsOf(change.to);
    if (wanted.contains(u"unlogged"_s) && isPublished(connection, plan, key.name, u"true"_s))
        return Tr::tr("cannot make %1 unlogged: it is published, and its changes would no longer be sent. Take it out "
                      "of the publication first.")
            .arg(key.toString());
    const Constraint *primary = declared->primaryKey();
    const bool hasKey = primary && primary->deferral == Deferral::NotDeferrable;
    if (key.kind == ObjectKind::ReplicaIdentity && (wanted.contains(u"nothing"_s) || (wanted.isEmpty() && !hasKey)) &&
        isPublished(connection, plan, key.name, u"(p.pubupdate OR p.pubdelete)"_s))
        return Tr::tr("cannot leave %1 without a replica identity: it is published, so its updates and deletes would "
                      "fail. Choose one with @@replicaIdentity.")
            .arg(key.toString());
    return {};
}

} // namespace

// The server refuses to update a published table whose rows a subscriber could not identify.
QList<Blocker> findSurroundingBlockers(Connection &connection, const Plan &plan) {
    QList<Blocker> blockers = findIdentityBlockers(connection, plan);
    for (const Step &step : plan.steps) {
        if (step.backfill &&
            isPublished(connection, plan, step.backfill->table,
                        u"p.pubupdate AND c.relreplident <> 'f' AND pg_get_replica_identity_index(c.oid) IS NULL"_s))
            blockers << Blocker{Blocker::Kind::Unsupported,
                                Tr::tr("cannot backfill %1: it is published and has no replica identity. Give it one "
                                       "with ALTER TABLE … REPLICA IDENTITY.")
                                    .arg(step.backfill->table.toString()),
                                {ObjectRef::Kind::Column, step.backfill->table, step.backfill->column},
                                step.changes.value(0)};
    }
    for (const Change &change : plan.diff.changes) {
        if (!removesIdentifyingKey(change))
            continue;
        const QualifiedName table = infoOf(change).subject.owner;
        if (!settingChangeOf(plan, {ObjectKind::ReplicaIdentity, table}) &&
            isPublished(connection, plan, table, u"(p.pubupdate OR p.pubdelete) AND c.relreplident = 'd'"_s))
            blockers << blockerFor(change, Blocker::Kind::Unsupported,
                                   Tr::tr("cannot drop or defer the primary key of %1: the table is published, so its "
                                          "updates and deletes would fail. Choose another identity with ALTER TABLE … "
                                          "REPLICA IDENTITY first.")
                                       .arg(table.toString()));
    }
    for (const ObjectChange &change : plan.diff.objectChanges) {
        if (const QString objection = objectionToSetting(connection, plan, change); !objection.isEmpty())
            blockers << Blocker{Blocker::Kind::Unsupported, objection, infoOf(change).subject, infoOf(change).key()};
    }
    return blockers;
}

QStringList findSurroundingWarnings(Connection &connection, const Plan &plan) {
    return findReplicationWarnings(connection, plan) + findRoleWarnings(connection, plan);
}

} // namespace mortise::postgres
