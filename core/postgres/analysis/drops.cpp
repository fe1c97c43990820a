#include "core/base/tr.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/rows.h"
#include "core/postgres/analysis/types.h"

#include <algorithm>

namespace mortise::postgres::analysis {
namespace {

/// What a drop takes along, found as the server finds it.
class Fall {
public:
    explicit Fall(const Catalog &catalog) : m_catalog(catalog) {}

    void add(Entry *entry) {
        if (entry->isDropped || m_members.contains(entry))
            return;
        m_members << entry;
        entries << entry;
        for (const Use &use : usersOf(*entry))
            use.fallsWith ? add(use.user) : m_needers.append(use.user);
    }
    bool has(Entry *entry) const { return m_members.contains(entry); }

    /// Those that need something of it, and fall only with CASCADE.
    QList<Entry *> takeNeeders() {
        QList<Entry *> needers;
        for (Entry *each : std::exchange(m_needers, {})) {
            if (!has(each) && !needers.contains(each))
                needers << each;
        }
        return needers;
    }

    QList<Entry *> entries;

private:
    QList<Use> usersOf(Entry &entry) const {
        QList<Use> users = entry.users;
        if (const auto *relation = entry.as<Relation>()) {
            for (Entry *part : relation->parts)
                users << Use{part, true};
            for (Relation *child : relation->children)
                users << Use{child, child->isPartition};
        }
        for (Entry *each : entry.kind == ObjectKind::Namespace ? m_catalog.entries() : QList<Entry *>()) {
            if (!each->table && each->space == entry.name)
                users << Use{each, false};
        }
        return users;
    }

    const Catalog &m_catalog;
    QSet<Entry *> m_members;
    QList<Entry *> m_needers;
};

void lockToDrop(Walk &walk, Entry &entry) {
    constexpr LockMode strongest = LockMode::AccessExclusive;
    if (entry.table)
        walk.lock(*entry.table, entry.kind == ObjectKind::Statistics ? LockMode::ShareUpdateExclusive : strongest);
    if (const auto *trigger = entry.as<TriggerEntry>(); trigger && trigger->isPerRow)
        walk.lock(trigger->table->withPartitions(), strongest);
    if (const auto *key = entry.as<ConstraintEntry>(); key && key->target)
        walk.lock(key->table->withPartitions() + key->target->withPartitions(), strongest);
    auto *relation = entry.as<Relation>();
    if (!relation || entry.kind == ObjectKind::Sequence)
        return;
    walk.lock(entry, strongest);
    if (relation->isPartition && !relation->parents.isEmpty()) {
        Relation &parent = *relation->parents.first();
        walk.lock(parent, strongest);
        if (Relation *rest = parent.defaultPartition())
            walk.lock(*rest, strongest);
        for (const ConstraintEntry *key : parent.referringKeys())
            walk.lock(*key->table, strongest);
    }
}

void noteLoss(Walk &walk, const Fall &fall, Entry &entry) {
    auto *table = entry.as<Relation>();
    const auto *column = entry.as<Attribute>();
    if (table && entry.kind == ObjectKind::Table && !table->isForeign &&
        !(table->isPartition && fall.has(table->parents.value(0)))) {
        walk.destroy(*table);
        countLoss(walk, *table, nullptr);
    } else if (column && !fall.has(column->table) && column->table->kind == ObjectKind::Table &&
               !column->table->isPartition) {
        walk.destroy(*column->table, column);
        countLoss(walk, *column->table, column);
    }
    const bool isCalledByName = !entry.table || column;
    if (isCalledByName && isInUse(entry) && !(entry.table && fall.has(entry.table)))
        walk.flag(Hazard::BreaksClients);
    if (entry.kind == ObjectKind::Policy && !fall.has(entry.table))
        walk.flag(Hazard::WidensAccess);
}

Entry *findRoutine(Walk &walk, const Node &signature) {
    const QualifiedName name = nameOfParts(signature["objname"].names());
    QStringList arguments;
    for (const Node &argument : signature["objargs"].items("TypeName"))
        arguments << argumentName(walk.catalog, argument);
    const QList<Entry *> named = walk.catalog.findAll(Catalog::Shelf::Routines, name.schema, name.name);
    const auto found = std::ranges::find_if(named, [&](Entry *each) {
        return signature["args_unspecified"] || each->as<Routine>()->arguments == arguments;
    });
    return found == named.end() ? nullptr : *found;
}

void dropIndexConcurrently(Walk &walk, Entry &index) {
    walk.lock(*index.table, LockMode::ShareUpdateExclusive);
    walk.catalog.erase(index);
}

void offerConcurrentDrop(Walk &walk, const QList<Entry *> &indexes) {
    QStringList statements;
    for (Entry *index : indexes) {
        if (!index->table || index->table->isPartitioned || !isInUse(*index->table) || !index->users.isEmpty())
            return;
        statements << u"DROP INDEX CONCURRENTLY %1%2"_s.arg(walk.node["missing_ok"] ? u"IF EXISTS "_s : QString(),
                                                            walk.sqlName(*index));
    }
    if (!statements.isEmpty())
        walk.offer(Tr::tr("CONCURRENTLY waits for running queries without making new ones queue behind it."),
                   inOwnTransactions(statements));
}

} // namespace

void drop(Walk &walk, const QList<Entry *> &entries, bool cascades) {
    Fall fall(walk.catalog);
    for (Entry *entry : entries) {
        lockToDrop(walk, *entry);
        fall.add(entry);
    }
    QList<Entry *> cascaded;
    for (QList<Entry *> needers = fall.takeNeeders(); !needers.isEmpty(); needers = fall.takeNeeders()) {
        if (!cascades) {
            walk.refuseFor(needers, Tr::tr("cannot drop %1, because these depend on it: %2. Change or drop them first.")
                                        .arg(walk.described(*entries.first()), walk.described(needers)));
            break;
        }
        cascaded += needers;
        for (Entry *needer : std::as_const(needers))
            fall.add(needer);
    }
    cascaded.removeIf([&](Entry *entry) { return entry->table && fall.has(entry->table); });
    if (!cascaded.isEmpty())
        walk.warn(Tr::tr("CASCADE also drops %1.").arg(walk.described(cascaded)));
    for (Entry *entry : std::as_const(fall.entries)) {
        walk.change(*entry);
        lockToDrop(walk, *entry);
        noteLoss(walk, fall, *entry);
    }
    for (Entry *entry : std::as_const(fall.entries)) {
        if (auto *relation = entry->as<Relation>())
            forgetRelatives(*relation);
        if (entry->kind == ObjectKind::Column)
            entry->table->isPristine = false;
        walk.catalog.erase(*entry);
    }
}

std::optional<ObjectKind> kindOf(const Node &objectType) {
    using enum ObjectKind;
    static const QHash<QString, ObjectKind> kinds{{u"TABLE"_s, Table},         {u"FOREIGN_TABLE"_s, Table},
                                                  {u"VIEW"_s, View},           {u"MATVIEW"_s, MaterializedView},
                                                  {u"SEQUENCE"_s, Sequence},   {u"INDEX"_s, Index},
                                                  {u"COLUMN"_s, Column},       {u"TABCONSTRAINT"_s, Constraint},
                                                  {u"TRIGGER"_s, Trigger},     {u"RULE"_s, Rule},
                                                  {u"POLICY"_s, Policy},       {u"STATISTIC_EXT"_s, Statistics},
                                                  {u"FUNCTION"_s, Function},   {u"ROUTINE"_s, Function},
                                                  {u"PROCEDURE"_s, Procedure}, {u"AGGREGATE"_s, Aggregate},
                                                  {u"TYPE"_s, CompositeType},  {u"DOMAIN"_s, Domain},
                                                  {u"SCHEMA"_s, Namespace},    {u"EXTENSION"_s, Extension},
                                                  {u"COLLATION"_s, Collation}};
    const auto found = kinds.constFind(objectType.text().section(u'_', 1));
    return found == kinds.cend() ? std::nullopt : std::optional(*found);
}

Entry *findNamed(Walk &walk, ObjectKind kind, const Node &name, bool mayBeMissing) {
    using enum ObjectKind;
    if (name["ObjectWithArgs"])
        return findRoutine(walk, name["ObjectWithArgs"]);
    const QStringList parts = name["TypeName"] ? name["TypeName"]["names"].names() : name.names();
    if (kind == Table || kind == View || kind == MaterializedView || kind == Sequence || kind == Index)
        return walk.findRelation(nameOfParts(parts), mayBeMissing, kind);
    if (kind != Column && kind != Constraint && kind != Trigger && kind != Rule && kind != Policy)
        return walk.findObject(kind, nameOfParts(parts), mayBeMissing);
    Entry *holder = walk.findRelation(nameOfParts(parts.mid(0, parts.size() - 1)), mayBeMissing);
    auto *table = holder ? holder->as<Relation>() : nullptr;
    if (!table)
        return nullptr;
    if (kind == Column)
        return walk.findColumn(*table, parts.last(), mayBeMissing);
    if (Entry *part = walk.findPart(*table, kind, parts.last(), mayBeMissing); part || (mayBeMissing && walk.isSure()))
        return part;
    return &walk.catalog.add<Entry>(kind, table->space, parts.last(), table);
}

void linkToMentions(Walk &walk, Entry &user, const Node &tree, Relation *ownTable, bool fallsWithColumns) {
    const Catalog &catalog = walk.catalog;
    QList<Relation *> tables;
    for (const Node &rangeVar : tree.all("RangeVar")) {
        Entry *found =
            catalog.find(Catalog::Shelf::Relations, rangeVar["schemaname"].text(), rangeVar["relname"].text());
        if (auto *table = found ? found->as<Relation>() : nullptr; table && !tables.contains(table)) {
            tables << table;
            link(user, *table, false);
        }
    }
    // Among several tables a column's name may belong to another, so such a link is no proof.
    if (tables.size() + (ownTable ? 1 : 0) > 1 || !tree.all("RangeSubselect").isEmpty() ||
        !tree.all("CommonTableExpr").isEmpty())
        user.isGuessed = true;
    const QStringList names = columnNamesIn(tree);
    const bool takesAll = std::ranges::any_of(tree.all("ResTarget"), [](const Node &target) {
        return target["val"]["ColumnRef"] && plainColumnOf(target["val"]).isEmpty();
    });
    for (const Relation *table : ownTable ? tables + QList{ownTable} : tables) {
        for (Attribute *column : table->all<Attribute>()) {
            if (takesAll || names.contains(column->name))
                link(user, *column, fallsWithColumns);
        }
    }
    for (const Node &call : tree.all("FuncCall")) {
        if (const QList<Routine *> routines = routinesCalledBy(catalog, call); routines.size() == 1)
            link(user, *routines.first(), false);
    }
    for (const Node &cast : tree.all("TypeCast")) {
        if (TypeEntry *type = typeNamed(catalog, cast["typeName"]).type; type && type->space != systemSpace)
            link(user, *type, false);
    }
}

void dropObjects(Walk &walk) {
    const Node &node = walk.node;
    const std::optional<ObjectKind> kind = kindOf(node["removeType"]);
    const bool cascades = node["behavior"] == "DROP_CASCADE";
    if (node["removeType"] == "OBJECT_PUBLICATION")
        walk.catalog.keepsPublications = false;
    QList<Entry *> entries;
    for (const Node &name : kind ? node["objects"].items() : QList<Node>()) {
        if (Entry *entry = findNamed(walk, *kind, name, static_cast<bool>(node["missing_ok"])))
            entries << entry;
    }
    const bool isPartial = !walk.isSure() || walk.catalog.hasUnseenObjects;
    const bool mayBeUnseen = entries.size() < node["objects"].items().size() && isPartial;
    if (cascades && (!kind || mayBeUnseen || (kind == ObjectKind::Namespace && !entries.isEmpty() && isPartial) ||
                     (kind == ObjectKind::Extension && !entries.isEmpty())))
        walk.giveUp(Tr::tr("Not all that CASCADE would take along is known."));
    for (Entry *entry : std::as_const(entries)) {
        // A namespace's owner may drop what is in it.
        if (const Entry *space = walk.catalog.findOther(ObjectKind::Namespace, entry->space); !space || !space->isOwned)
            walk.needOwnership(*entry);
        if (const auto *index = entry->as<IndexEntry>(); index && (index->constraint || index->parent))
            walk.refuse(Tr::tr("cannot drop %1, because %2 needs it. Drop that instead.")
                            .arg(walk.described(*index),
                                 index->parent ? walk.described(*index->parent) : walk.described(*index->constraint)));
        if (entry->kind == ObjectKind::Sequence)
            walk.lock(*entry, LockMode::AccessExclusive);
        if (entry->kind == ObjectKind::Index && entry->table)
            walk.lock(entry->table->withPartitions(),
                      node["concurrent"] ? LockMode::ShareUpdateExclusive : LockMode::AccessExclusive);
    }
    if (node["concurrent"] && entries.size() == 1 && entries.first()->table) {
        dropIndexConcurrently(walk, *entries.first());
        return;
    }
    if (kind == ObjectKind::Index)
        offerConcurrentDrop(walk, entries);
    drop(walk, entries, cascades);
}

} // namespace mortise::postgres::analysis
