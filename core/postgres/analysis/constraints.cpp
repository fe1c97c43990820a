#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/rows.h"
#include "core/postgres/analysis/types.h"

#include <algorithm>

namespace mortise::postgres::analysis {
namespace {

using Sort = ConstraintEntry::Sort;

ConstraintEntry &makeConstraint(Walk &walk, Relation &table, const QString &name, Sort sort,
                                const QStringList &columns) {
    auto &constraint = walk.make<ConstraintEntry>(ObjectKind::Constraint, table.space, name, &table);
    constraint.sort = sort;
    for (const QString &column : columns) {
        constraint.columns << &walk.column(table, column);
        link(constraint, *constraint.columns.last(), true);
    }
    return constraint;
}

QString claimName(Action &action, const Node &definition, const QStringList &columns, const QString &label) {
    const QString name = definition["conname"].text();
    // A new table's check may merge with an inherited one.
    action.walk.claim(action.table.parents.isEmpty() ? action.table.part(ObjectKind::Constraint, name) : nullptr,
                      false);
    return name.isEmpty() ? action.walk.catalog.chooseName(action.table, columns, label) : name;
}

ConstraintEntry *constraintNamed(const Relation &table, const QString &name) {
    Entry *found = table.part(ObjectKind::Constraint, name);
    return found ? found->as<ConstraintEntry>() : nullptr;
}

void offerValidation(Action &action, const ConstraintEntry &constraint, const Node &definition) {
    const Source &source = action.walk.source;
    action.saferReason =
        Tr::tr("NOT VALID makes the constraint hold for new rows at once, and VALIDATE then checks the old "
               "ones while writes continue.");
    const bool isAllowed = !constraint.target || !action.table.isPartitioned || action.walk.catalog.version >= 18;
    if (action.node["subtype"] != "AT_AddConstraint" || !isAllowed)
        return;
    const QString body =
        source.text({source.positionOf(definition) + (definition["conname"] ? 2 : 0), action.words.end});
    action.saferForm = {u"%1 ADD CONSTRAINT %2 %3 NOT VALID"_s.arg(action.prefix, quoted(constraint.name), body),
                        u"%1 VALIDATE CONSTRAINT %2"_s.arg(action.prefix, quoted(constraint.name))};
}

/// Scans for a check in these tables, or for a foreign key at both its ends.
void validate(Walk &walk, ConstraintEntry &constraint, const QList<Relation *> &tables) {
    if (std::ranges::none_of(tables, [](const Relation *table) { return isInUse(*table); }) &&
        constraint.table->isEmpty) {
        constraint.isValid = true;
        return;
    }
    walk.scan(tables + (constraint.target ? constraint.target->withPartitions() : QList<Relation *>()));
    for (Relation *table : tables) {
        if (table == tables.first() || !table->isPartition)
            checkConstraint(walk, constraint, *table);
        if (ConstraintEntry *own = constraintNamed(*table, constraint.name))
            own->isValid = true;
    }
    for (const Node &call :
         constraint.expression.isEmpty() ? QList<Node>() : expressionTree(constraint.expression).all("FuncCall")) {
        for (const Routine *routine : routinesCalledBy(walk.catalog, call))
            followRoutine(walk, *routine);
    }
}

void defineCheck(Action &action, const Node &definition) {
    Walk &walk = action.walk;
    QStringList columns = columnNamesIn(definition["raw_expr"]);
    columns.removeIf([&](const QString &name) {
        return !action.table.column(name) && (name == action.table.name || name == u"tableoid" || name.isEmpty());
    });
    const QString name = claimName(action, definition, columns.size() == 1 ? columns : QStringList(), u"check"_s);
    ConstraintEntry &check = makeConstraint(walk, action.table, name, Sort::Check, columns);
    check.expression = walk.source.text(walk.source.bracketsFrom(walk.source.positionOf(definition)));
    check.noInherit = static_cast<bool>(definition["is_no_inherit"]);
    check.isValid = false;
    linkToMentions(walk, check, definition["raw_expr"], nullptr, true);
    const QList<Relation *> tables = check.noInherit ? QList{&action.table} : action.lockFamily();
    for (Relation *heir : tables.mid(1))
        copyCheck(walk, check, *heir);
    if (definition["skip_validation"])
        return;
    validate(walk, check, tables);
    offerValidation(action, check, definition);
}

void pointAt(ConstraintEntry &key, Relation &target, const QList<Attribute *> &columns) {
    key.target = &target;
    key.targetColumns = columns;
    link(key, target, false);
    for (Attribute *column : columns)
        link(key, *column, false);
}

IndexEntry *uniqueIndexOn(const Relation &table, QStringList columns) {
    columns.sort();
    for (IndexEntry *index : table.all<IndexEntry>()) {
        QStringList keys;
        for (const IndexKey &key : std::as_const(index->shape.keys))
            keys << key.column;
        keys.sort();
        const bool isPrimary = index->constraint && index->constraint->sort == Sort::PrimaryKey;
        if (columns.isEmpty() ? isPrimary : index->shape.unique && index->shape.predicate.isEmpty() && keys == columns)
            return index;
    }
    return nullptr;
}

void defineForeignKey(Action &action, const Node &definition, const QString &column) {
    Walk &walk = action.walk;
    const QStringList columns = column.isEmpty() ? definition["fk_attrs"].names() : QStringList{column};
    const QList<Relation *> tables = action.table.withPartitions();
    walk.lock(tables, LockMode::ShareRowExclusive);
    Relation &target = walk.table(definition["pktable"]);
    walk.lock(target.withPartitions(), LockMode::ShareRowExclusive);
    walk.needPrivilege(target, u"REFERENCES"_s);
    const QString name = claimName(action, definition, columns, u"fkey"_s);

    QList<Attribute *> targetColumns;
    for (const QString &each : definition["pk_attrs"].names())
        targetColumns << &walk.column(target, each);
    IndexEntry *index = uniqueIndexOn(target, namesOf(targetColumns));
    if (!index && !target.isAssumed && walk.isSure())
        walk.refuse(
            Tr::tr("the foreign key %1 needs a primary key or a unique index on the columns of %2 that it refers to. "
                   "Add one first.")
                .arg(name, walk.shown(target)));
    if (targetColumns.isEmpty() && index)
        targetColumns = index->constraint->columns;
    ConstraintEntry &key = makeConstraint(walk, action.table, name, Sort::ForeignKey, columns);
    key.actions = actionsOf(definition["fk_del_action"].text(), definition["fk_upd_action"].text(),
                            definition["fk_matchtype"] == "f");
    key.isValid = !definition["skip_validation"];
    key.isDeferred = static_cast<bool>(definition["initdeferred"]);
    pointAt(key, target, targetColumns);
    if (index)
        link(key, *index, false);
    // A new column with no default holds only NULLs, which the server does not check.
    const Attribute *own = action.table.column(column);
    if (!key.isValid || (own && !own->defaultValue && own->generated.isEmpty()))
        return;
    validate(walk, key, tables);
    offerValidation(action, key, definition);
}

void offerIndexFirst(Action &action, const ConstraintEntry &key, const Node &definition, const QStringList &lacking) {
    if (key.sort == Sort::Exclusion)
        return;
    action.saferReason =
        Tr::tr("An index that is built with CONCURRENTLY first, while writes continue, can then become the key.");
    if (action.node["subtype"] != "AT_AddConstraint" || action.table.isPartitioned || definition["options"] ||
        definition["indexspace"])
        return;
    for (const QString &column : lacking)
        action.saferForm += provingStatements(action, column);
    const Index &shape = key.index->shape;
    const Deferral deferral = definition["initdeferred"] ? Deferral::Deferred
                              : definition["deferrable"] ? Deferral::Immediate
                                                         : Deferral::NotDeferrable;
    action.saferForm << u"CREATE UNIQUE INDEX CONCURRENTLY %1 ON %2 (%3)%4%5"_s.arg(
                            quoted(key.name), action.walk.sqlName(action.table), quotedList(namesOf(key.columns)),
                            shape.include.isEmpty() ? QString() : u" INCLUDE (%1)"_s.arg(quotedList(shape.include)),
                            shape.nullsNotDistinct ? u" NULLS NOT DISTINCT"_s : QString())
                     << u"%1 ADD CONSTRAINT %2 %3 USING INDEX %2%4"_s.arg(
                            action.prefix, quoted(key.name),
                            key.sort == Sort::PrimaryKey ? u"PRIMARY KEY"_s : u"UNIQUE"_s, deferralSql(deferral));
}

IndexEntry *indexToAdopt(Action &action, const Node &definition) {
    Walk &walk = action.walk;
    const QString name = definition["indexname"].text();
    Entry *found = action.table.part(ObjectKind::Index, name);
    if (!found && !action.table.isAssumed && walk.isSure())
        walk.refuse(Tr::tr("%1 has no index %2 at that point. Correct the name, or make it first.")
                        .arg(walk.shown(action.table), name));
    if (found && definition["conname"])
        walk.catalog.rename(*found, found->space, definition["conname"].text());
    return found ? found->as<IndexEntry>() : nullptr;
}

IndexEntry &indexForKey(Action &action, const Node &definition, Sort sort, const QString &column) {
    Walk &walk = action.walk;
    Index shape;
    if (sort == Sort::Exclusion) {
        QList<Node> keys;
        for (const Node &pair : definition["exclusions"].items())
            keys << pair.items("IndexElem").value(0);
        shape = indexShape(walk, keys, walk.source.bracketsFrom(walk.source.positionOf(definition)));
        shape.method = definition["access_method"].text();
    }
    for (const QString &name : column.isEmpty() ? definition["keys"].names() : QStringList{column})
        shape.keys << IndexKey{name};
    shape.unique = sort != Sort::Exclusion;
    shape.include = definition["including"].names();
    shape.nullsNotDistinct = static_cast<bool>(definition["nulls_not_distinct"]);
    const QString name = claimName(action, definition, sort == Sort::PrimaryKey ? QStringList() : nameParts(shape),
                                   sort == Sort::PrimaryKey ? u"pkey"_s
                                   : sort == Sort::Unique   ? u"key"_s
                                                            : u"excl"_s);
    walk.claim(walk.catalog.find(Catalog::Shelf::Relations, action.table.space, name), false);
    return makeIndex(walk, action.table, name, shape);
}

void defineKey(Action &action, const Node &definition, Sort sort, const QString &column) {
    Walk &walk = action.walk;
    const bool adopts = static_cast<bool>(definition["indexname"]);
    if (sort == Sort::PrimaryKey && uniqueIndexOn(action.table, {}) && !action.table.isPartition)
        walk.refuse(Tr::tr("%1 has a primary key already. Drop that first.").arg(walk.shown(action.table)));
    IndexEntry *index = adopts ? indexToAdopt(action, definition) : &indexForKey(action, definition, sort, column);
    if (!index) {
        walk.scan(sort == Sort::PrimaryKey ? QList{&action.table} : QList<Relation *>());
        return;
    }
    const ConstraintEntry &key = makeKey(walk, *index, sort);
    QStringList lacking;
    for (const Attribute *each : sort == Sort::PrimaryKey ? key.columns : QList<Attribute *>()) {
        const bool reachesHeirs = !each->notNull || !action.table.isPartitioned || walk.catalog.mayBeAtLeast(18);
        if (requireValues(walk, reachesHeirs ? action.lockFamily() : QList{&action.table}, each->name))
            lacking << each->name;
    }
    if (adopts)
        return;
    buildIndex(walk, *index, action.recurses);
    offerIndexFirst(action, key, definition, lacking);
}

} // namespace

ConstraintEntry &makeKey(Walk &walk, IndexEntry &index, ConstraintEntry::Sort sort) {
    QStringList columns;
    for (const IndexKey &key : std::as_const(index.shape.keys))
        columns << key.column;
    columns.removeAll(QString());
    ConstraintEntry &key = makeConstraint(walk, *index.table, index.name, sort, columns);
    key.index = &index;
    index.constraint = &key;
    link(index, key, true);
    link(key, index, true);
    return key;
}

void copyCheck(Walk &walk, const ConstraintEntry &check, Relation &table) {
    if (constraintNamed(table, check.name))
        return;
    ConstraintEntry &copy = makeConstraint(walk, table, check.name, Sort::Check, namesOf(check.columns));
    copy.expression = check.expression;
    copy.isValid = check.isValid || table.isEmpty;
}

void copyForeignKey(Walk &walk, const ConstraintEntry &key, Relation &table) {
    ConstraintEntry &copy = makeConstraint(walk, table, key.name, Sort::ForeignKey, namesOf(key.columns));
    copy.actions = key.actions;
    pointAt(copy, *key.target, key.targetColumns);
}

void defineConstraint(Action &action, const Node &definition, Constraints which, const QString &column) {
    static const QHash<QString, Sort> keys{{u"CONSTR_PRIMARY"_s, Sort::PrimaryKey},
                                           {u"CONSTR_UNIQUE"_s, Sort::Unique},
                                           {u"CONSTR_EXCLUSION"_s, Sort::Exclusion}};
    const Node sort = definition["contype"];
    if (which == (sort == "CONSTR_FOREIGN" ? Constraints::AllButForeignKeys : Constraints::ForeignKeys))
        return;
    if (sort == "CONSTR_CHECK")
        defineCheck(action, definition);
    else if (sort == "CONSTR_FOREIGN")
        defineForeignKey(action, definition, column);
    else if (keys.contains(sort.text()))
        defineKey(action, definition, keys.value(sort.text()), column);
}

void addConstraint(Action &action) {
    if (action.walk.catalog.mayBeAtLeast(17))
        action.lockFamily();
    defineConstraint(action, action.node["def"]["Constraint"], Constraints::All);
}

void validateConstraint(Action &action) {
    Walk &walk = action.walk;
    const QString name = action.node["name"].text();
    walk.findPart(action.table, ObjectKind::Constraint, name, false);
    ConstraintEntry *constraint = constraintNamed(action.table, name);
    if (!constraint) {
        walk.scan(action.lockFamily());
    } else if (constraint->isValid && !walk.standing.isConditional) {
        return;
    } else if (constraint->sort == Sort::NotNull) {
        constraint->columns.first()->notNull = false;
        requireValues(walk, action.lockFamily(), constraint->columns.first()->name);
    } else if (constraint->target) {
        walk.lock(constraint->target->withPartitions(),
                  constraint->target->isPartitioned ? action.mode : LockMode::RowShare);
        validate(walk, *constraint, action.lockPartitions());
    } else {
        validate(walk, *constraint, constraint->noInherit ? QList{&action.table} : action.lockFamily());
    }
}

void alterConstraint(Action &action) {
    action.walk.findPart(action.table, ObjectKind::Constraint, action.node["def"]["Constraint"]["conname"].text(),
                         false);
    action.lockPartitions();
}

void dropConstraint(Action &action) {
    Walk &walk = action.walk;
    const QString name = action.node["name"].text();
    walk.findPart(action.table, ObjectKind::Constraint, name, static_cast<bool>(action.node["missing_ok"]));
    ConstraintEntry *constraint = constraintNamed(action.table, name);
    if (action.table.isPartitioned && (constraint || walk.catalog.version < 17))
        action.lockFamily();
    if (!constraint)
        return;
    QList<Entry *> dropped{constraint};
    if (constraint->sort <= Sort::NotNull && !constraint->noInherit) {
        walk.lock(action.table.children, action.mode);
        for (const Relation *heir : action.lockFamily()) {
            if (ConstraintEntry *own = constraintNamed(*heir, name)) {
                dropped << own;
                if (own->sort == Sort::NotNull)
                    own->columns.first()->notNull = false;
            }
        }
    }
    drop(walk, dropped, action.node["behavior"] == "DROP_CASCADE");
}

} // namespace mortise::postgres::analysis
