#include "core/base/tr.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/rows.h"

// What makes a relation: CREATE TABLE, VIEW and SEQUENCE, and SELECT INTO.

namespace mortise::postgres::analysis {
namespace {

/// Null when it is there already, and may be.
Relation *makeRelation(Walk &walk, ObjectKind kind, const Node &rangeVar, bool ifNotExists) {
    const QualifiedName name = nameIn(rangeVar);
    const QString space = walk.spaceFor(name.schema);
    if (!walk.claim(walk.catalog.find(Catalog::Shelf::Relations, space, name.name), ifNotExists))
        return nullptr;
    if (ifNotExists && !walk.catalog.isWhole && !walk.catalog.wasDropped(name.name))
        walk.assume(Tr::tr("%1 is taken not to exist yet.").arg(name.toString()));
    auto &relation = walk.make<Relation>(kind, space, name.name);
    relation.isUnlogged = rangeVar["relpersistence"] == "u";
    relation.isEmpty = true;
    relation.definition = walk.source.sql();
    return &relation;
}

void inherit(Walk &walk, Relation &table, Relation &parent) {
    table.isAssumed = table.isAssumed || parent.isAssumed;
    for (const Attribute *column : parent.all<Attribute>()) {
        if (!table.column(column->name))
            copyColumn(walk, *column, table, true).isLocal = false;
    }
    for (const ConstraintEntry *check : parent.all<ConstraintEntry>()) {
        if (check->sort == ConstraintEntry::Sort::Check && !check->noInherit)
            copyCheck(walk, *check, table);
    }
}

void copyLike(Walk &walk, Relation &table, const Node &clause) {
    constexpr int withChecks = 4; // bits of TableLikeOption
    constexpr int withDefaults = 8;
    constexpr int withIndexes = 64;
    const QualifiedName name = nameIn(clause["relation"]);
    const bool isType = walk.catalog.find(Catalog::Shelf::Types, name.schema, name.name) != nullptr;
    Relation *model = walk.findTable(clause["relation"], isType);
    table.isAssumed = table.isAssumed || !model || model->isAssumed;
    if (!model)
        return;
    walk.lock(*model, LockMode::AccessShare);
    const int options = clause["options"].number();
    for (const Attribute *column : model->all<Attribute>()) {
        copyColumn(walk, *column, table, (options & withDefaults) != 0);
        // Its sequence has a name that only the server knows.
        walk.catalog.hasUnseenObjects = walk.catalog.hasUnseenObjects || column->identity != Identity::None;
    }
    for (const ConstraintEntry *check : model->all<ConstraintEntry>()) {
        if (check->sort == ConstraintEntry::Sort::Check && (options & withChecks) != 0)
            copyCheck(walk, *check, table);
    }
    for (IndexEntry *index : (options & withIndexes) != 0 ? model->all<IndexEntry>() : QList<IndexEntry *>())
        copyIndex(walk, *index, table, false);
}

void defineTable(Walk &walk, const Node &node) {
    Relation *table = makeRelation(walk, ObjectKind::Table, node["relation"], static_cast<bool>(node["if_not_exists"]));
    if (!table)
        return;
    table->isPartitioned = static_cast<bool>(node["partspec"]);
    table->isForeign = walk.source.tree.kind == u"CreateForeignTableStmt";
    table->isAssumed = static_cast<bool>(node["ofTypename"]);
    if (TypeEntry *type = node["ofTypename"] ? typeNamed(walk.catalog, node["ofTypename"]).type : nullptr)
        link(*table, *type, false);
    for (const Node &name : node["inhRelations"].items("RangeVar")) {
        Relation &parent = walk.table(name);
        walk.needOwnership(parent);
        walk.lock(parent, node["partbound"] ? LockMode::AccessExclusive : LockMode::ShareUpdateExclusive);
        inherit(walk, *table, parent);
        if (node["partbound"]) {
            becomePartition(walk, *table, parent, node["partbound"]);
        } else {
            table->parents << &parent;
            parent.children << table;
        }
    }
    Action action{walk, *table};
    for (const Node &element : node["tableElts"].items()) {
        if (element["ColumnDef"])
            defineColumn(action, element["ColumnDef"]);
        else if (element["TableLikeClause"])
            copyLike(walk, *table, element["TableLikeClause"]);
    }
    if (const QList<Node> keys = node["partspec"]["partParams"].items("PartitionElem"); keys.size() == 1)
        table->partitionKey = table->column(keys.first()["name"].text());
    // Keys come first, since a foreign key may refer to one of the same table.
    for (const Constraints which : {Constraints::AllButForeignKeys, Constraints::ForeignKeys}) {
        for (const Node &element : node["tableElts"].items()) {
            defineColumnConstraints(action, element["ColumnDef"], which);
            defineConstraint(action, element["Constraint"], which);
        }
    }
    if (node["partbound"] && isInUse(*table->parents.first()))
        walk.offer(
            Tr::tr("A table that is made apart and then attached with ATTACH PARTITION does not block the parent's "
                   "readers and writers."));
    warnOfNewLabels(walk, node);
}

void createTable(Walk &walk) {
    defineTable(walk, walk.node["base"] ? walk.node["base"] : walk.node);
}

void createFromQuery(Walk &walk, ObjectKind kind, const Node &into, const Node &query) {
    followQuery(walk, query, into["skipData"] ? Query::Defined : Query::Run);
    if (query["ExecuteStmt"])
        walk.giveUp(Tr::tr("Mortise cannot tell the effect of such a statement."));
    Relation *table = makeRelation(walk, kind, into["rel"], static_cast<bool>(walk.node["if_not_exists"]));
    if (!table)
        return;
    table->isAssumed = true;
    table->isEmpty = false;
    if (kind == ObjectKind::MaterializedView)
        linkToMentions(walk, *table, query, nullptr, false);
}

void createTableAs(Walk &walk) {
    createFromQuery(walk, kindOf(walk.node["objtype"]).value_or(ObjectKind::Table), walk.node["into"],
                    walk.node["query"]);
}

void selectRows(Walk &walk) {
    const Node query = walk.source.wholeTree();
    if (walk.node["intoClause"])
        createFromQuery(walk, ObjectKind::Table, walk.node["intoClause"], query);
    else
        followQuery(walk, query, Query::Run);
}

void createView(Walk &walk) {
    const Node &node = walk.node;
    const QualifiedName name = nameIn(node["view"]);
    followQuery(walk, node["query"], Query::Defined);
    Entry *view =
        node["replace"] ? walk.catalog.find(Catalog::Shelf::Relations, walk.spaceFor(name.schema), name.name) : nullptr;
    if (view) {
        walk.needOwnership(*view);
        walk.lock(*view, LockMode::AccessExclusive);
        unlink(*view);
    } else {
        view = makeRelation(walk, ObjectKind::View, node["view"], false);
    }
    view->isAssumed = true;
    view->isGuessed = false;
    view->definition = walk.source.sql();
    linkToMentions(walk, *view, node["query"], nullptr, false);
}

void followOwner(Walk &walk, Entry &sequence) {
    const Node option = walk.node["options"].option("owned_by");
    if (!option)
        return;
    unlink(sequence);
    if (option["arg"].names().size() < 2)
        return;
    if (Entry *column = findNamed(walk, ObjectKind::Column, option["arg"], false)) {
        walk.lock(*column->table, LockMode::AccessShare);
        link(sequence, *column, true);
    }
}

void createSequence(Walk &walk) {
    if (Relation *sequence = makeRelation(walk, ObjectKind::Sequence, walk.node["sequence"],
                                          static_cast<bool>(walk.node["if_not_exists"])))
        followOwner(walk, *sequence);
}

void alterSequence(Walk &walk) {
    Entry *sequence = walk.findRelation(nameIn(walk.node["sequence"]), static_cast<bool>(walk.node["missing_ok"]),
                                        ObjectKind::Sequence);
    if (!sequence)
        return;
    walk.needOwnership(*sequence);
    walk.lock(*sequence, LockMode::ShareRowExclusive);
    sequence->definition = walk.source.sql();
    followOwner(walk, *sequence);
}

} // namespace

Handlers tableHandlers() {
    return {{u"CreateStmt"_s, createTable},
            {u"CreateForeignTableStmt"_s, createTable},
            {u"CreateTableAsStmt"_s, createTableAs},
            {u"SelectStmt"_s, selectRows},
            {u"ViewStmt"_s, createView},
            {u"CreateSeqStmt"_s, createSequence},
            {u"AlterSeqStmt"_s, alterSequence}};
}

} // namespace mortise::postgres::analysis
