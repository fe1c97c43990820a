#include "core/postgres/objects/kinds/column_grants.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/diff/object_diff.h"
#include "core/diff/renames.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

bool isColumnGrant(const SchemaObject &object) {
    return object.key.kind == ObjectKind::Grant && object.key.subjectKind == ObjectKind::Column;
}

QSet<ObjectKey> grantNodesAmong(const QList<SchemaObject> &objects) {
    QSet<ObjectKey> nodes;
    for (const SchemaObject &object : objects) {
        if (object.key.kind == ObjectKind::Grant)
            nodes << nodeOf(object.key);
    }
    return nodes;
}

} // namespace

ObjectKey wholeGrantOf(const ObjectKey &grant) {
    return nodeOf(grant.subjectKind == ObjectKind::Column
                      ? ObjectKey{ObjectKind::Table, grant.name}.attachment(ObjectKind::Grant, grant.role)
                      : grant);
}

QList<SchemaObject> revokedColumnGrants(const TableRevocations &revocations, const QList<SchemaObject> &declaredGrants,
                                        const Schema &declared, const Schema &live) {
    Schema columns;
    std::ranges::copy_if(live.objects, std::back_inserter(columns.objects), isColumnGrant);
    if (revocations.isEmpty() || columns.objects.isEmpty())
        return {};
    followRenames(columns, findRenames(live, declared));
    const QSet<ObjectKey> named = grantNodesAmong(declaredGrants);
    QList<SchemaObject> grants;
    for (const SchemaObject &found : std::as_const(columns.objects)) {
        const TableRevocation revocation = revocations.value(wholeGrantOf(found.key));
        const Rights left = RightsClause::combined(Rights::of(found), revocation.clauses);
        if (left == Rights::of(found) || named.contains(nodeOf(found.key)))
            continue;
        // Where grants are managed, what is left would be undeclared in the next plan.
        const Rights kept = declared.managed.contains(ObjectKind::Grant) ? Rights() : left;
        grants << SchemaObject{.key = found.key, .value = kept.value(), .origin = revocation.origin};
    }
    return grants;
}

void warnOfTableWideGrants(Plan &plan) {
    QHash<ObjectKey, Rights> limited;
    for (const SchemaObject &object : std::as_const(plan.declared.objects)) {
        if (!isColumnGrant(object))
            continue;
        const Rights rights = Rights::of(object);
        Rights &named = limited[wholeGrantOf(object.key)];
        named = named | (rights.isEmpty() ? Rights::all(Guarded::Column, 0) : rights);
    }
    if (limited.isEmpty())
        return;
    QSet<ObjectKey> settled = grantNodesAmong(plan.declared.objects);
    for (const ObjectChange &change : std::as_const(plan.diff.objectChanges))
        settled << nodeOf(change.object().key);
    for (const SchemaObject &found : std::as_const(plan.renamed.objects)) {
        const ObjectKey node = nodeOf(found.key);
        if (!limited.contains(node) || settled.contains(node))
            continue;
        if (const Rights wide{Rights::of(found).held & limited.value(node).held}; !wide.isEmpty())
            plan.warnings << Tr::tr("The file gives %1 privileges on %2 by column, but that role also has %3 on all "
                                    "of it, and keeps that. To take it away, write a REVOKE on %2 before the GRANT.")
                                 .arg(found.key.role.isEmpty() ? u"PUBLIC"_s : found.key.role,
                                      found.key.name.toString(), wide.value());
    }
}

} // namespace mortise::postgres
