#include "core/base/tr.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/rows.h"

#include <algorithm>

// VACUUM, ANALYZE, CLUSTER, REINDEX and REFRESH.

namespace mortise::postgres::analysis {
namespace {

/// An empty `space` stands for all.
QList<Relation *> storedTables(const Catalog &catalog, const QString &space = {}) {
    QList<Relation *> tables;
    for (Entry *entry : catalog.entries()) {
        const bool isTable = entry->kind == ObjectKind::Table || entry->kind == ObjectKind::MaterializedView;
        if (isTable && (space.isEmpty() || entry->space == space))
            tables << entry->as<Relation>();
    }
    return tables;
}

QList<Relation *> everyTable(Walk &walk, const QString &space = {}) {
    if (!walk.catalog.isWhole)
        walk.doubt(Tr::tr("It works on every table, and which there are is not known."));
    return storedTables(walk.catalog, space);
}

void rewriteWhole(Walk &walk, const QList<Relation *> &tables) {
    walk.lock(tables, LockMode::AccessExclusive);
    walk.rewrite(tables);
    walk.offer(
        Tr::tr("A plain VACUUM makes dead space reusable and stops nobody. To shrink or reorder a table that is in "
               "use, copy it online, as pg_repack does."));
}

/// Each partition gets a transaction of its own.
void needNoTransaction(Walk &walk, const Relation &table) {
    if (table.isPartitioned && walk.standing.isInTransaction)
        walk.refuse(Tr::tr("this cannot run inside a transaction, because %1 is partitioned. Put the line "
                           "-- mortise:no-transaction before it.")
                        .arg(walk.shown(table)));
}

void vacuum(Walk &walk) {
    QList<Relation *> tables;
    for (const Node &named : walk.node["rels"].items("VacuumRelation")) {
        if (Relation *table = walk.findTable(named["relation"])) {
            tables += walk.catalog.mayBeAtLeast(18) ? table->family() : table->withPartitions();
            walk.lock(table->family(), LockMode::AccessShare);
        }
    }
    if (!walk.node["rels"])
        tables = everyTable(walk);
    walk.lock(tables, LockMode::ShareUpdateExclusive);
    if (walk.node["options"].hasOption("full"))
        rewriteWhole(walk, tables);
    else if (walk.node["is_vacuumcmd"])
        walk.scan(tables);
}

void cluster(Walk &walk) {
    if (!walk.node["relation"]) {
        rewriteWhole(walk, everyTable(walk));
        return;
    }
    Relation &table = walk.table(walk.node["relation"]);
    walk.needOwnership(table);
    rewriteWhole(walk, table.withPartitions());
    needNoTransaction(walk, table);
}

void reindex(Walk &walk) {
    const Node &node = walk.node;
    QList<Relation *> tables;
    if (!node["relation"]) {
        tables = everyTable(walk, node["kind"] == "REINDEX_OBJECT_SCHEMA" ? node["name"].text() : QString());
    } else if (Entry *named =
                   walk.findRelation(nameIn(node["relation"]), false,
                                     node["kind"] == "REINDEX_OBJECT_INDEX" ? ObjectKind::Index : ObjectKind::Table)) {
        tables = relationBehind(*named)->withPartitions();
        needNoTransaction(walk, *tables.first());
    }
    const bool isConcurrent = node["params"].hasOption("concurrently");
    walk.lock(tables, isConcurrent ? LockMode::ShareUpdateExclusive : LockMode::Share);
    walk.scan(tables);
    if (isConcurrent || std::ranges::none_of(tables, [](const Relation *table) { return isInUse(*table); }))
        return;
    walk.warn(Tr::tr("It also locks each index that it builds, so nearly every query of the table waits, reads too."));
    const qsizetype name = walk.source.find(1, {u"index", u"table", u"schema", u"database", u"system"}) + 1;
    walk.offer(Tr::tr("CONCURRENTLY builds the new index beside the old one, while reads and writes continue."),
               u"%1 CONCURRENTLY %2;"_s.arg(walk.source.text({0, name}), walk.source.textFrom(name)));
}

void refresh(Walk &walk) {
    Relation &view = walk.table(walk.node["relation"]);
    const bool isConcurrent = static_cast<bool>(walk.node["concurrent"]);
    walk.lock(view, isConcurrent ? LockMode::Exclusive : LockMode::AccessExclusive);
    forgetRows(view);
    if (walk.node["skipData"])
        return;
    isConcurrent ? walk.scan({&view}) : walk.rewrite({&view});
    for (Entry *used : QList(view.uses)) {
        if (const auto *routine = used->as<Routine>())
            followRoutine(walk, *routine);
        else if (Relation *base = relationBehind(*used))
            readRelation(walk, *base, LockMode::AccessShare, Query::Run);
    }
    if (isConcurrent || !isInUse(view))
        return;
    const bool hasKey = std::ranges::any_of(view.all<IndexEntry>(), [](const IndexEntry *index) {
        return index->shape.unique && index->shape.predicate.isEmpty();
    });
    walk.offer(Tr::tr("CONCURRENTLY lets the view be read meanwhile. It needs a unique index on the view."),
               hasKey ? u"REFRESH MATERIALIZED VIEW CONCURRENTLY %1;"_s.arg(walk.sqlName(view)) : QString());
}

} // namespace

Handlers maintenanceHandlers() {
    return {{u"VacuumStmt"_s, vacuum},
            {u"ClusterStmt"_s, cluster},
            {u"ReindexStmt"_s, reindex},
            {u"RefreshMatViewStmt"_s, refresh}};
}

} // namespace mortise::postgres::analysis
