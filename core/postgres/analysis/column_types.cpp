#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/rows.h"
#include "core/postgres/analysis/types.h"

#include <algorithm>

// ALTER COLUMN … TYPE. The server drops what is built on the column, and makes it again.

namespace mortise::postgres::analysis {
namespace {

/// The type that an expression has, where it only relabels the column's stored values.
std::optional<TypeUse> relabelledType(const Catalog &catalog, const Attribute &column, const Node &expression) {
    if (!expression || plainColumnOf(expression) == column.name)
        return column.type;
    if (!expression["TypeCast"])
        return std::nullopt;
    const std::optional<TypeUse> inner = relabelledType(catalog, column, expression["TypeCast"]["arg"]);
    const TypeUse cast = typeNamed(catalog, expression["TypeCast"]["typeName"]);
    return inner && keepsStoredValues(catalog, *inner, cast) ? std::optional(cast) : std::nullopt;
}

QList<Entry *> obstaclesTo(const Attribute &column) {
    using enum ObjectKind;
    QList<Entry *> obstacles;
    for (const Use &use : column.users) {
        const ObjectKind kind = use.user->kind;
        const bool isRemade =
            kind == Index || kind == Constraint || kind == Sequence || kind == Statistics || kind == ColumnSettings;
        if (!isRemade && !obstacles.contains(use.user))
            obstacles << use.user;
    }
    return obstacles;
}

/// `keepsOrder` says that the column's values compare as they did.
void remakeUsers(Walk &walk, const Attribute &column, bool rewrites, bool keepsOrder) {
    Relation &table = *column.table;
    for (const Use &use : column.users) {
        const auto *constraint = use.user->as<ConstraintEntry>();
        const IndexEntry *index = constraint ? constraint->index : use.user->as<IndexEntry>();
        if (index) {
            const Index &shape = index->shape;
            const bool isPlain =
                shape.predicate.isEmpty() && shape.valid &&
                std::ranges::none_of(shape.keys, [](const IndexKey &key) { return key.column.isEmpty(); });
            if (!keepsOrder || !isPlain || index->parent)
                walk.scan({&table});
        } else if (constraint && constraint->target) {
            const QList<Relation *> ends = constraint->table->withPartitions() + constraint->target->withPartitions();
            walk.lock(ends, LockMode::AccessExclusive);
            if (constraint->isValid && (rewrites || !keepsOrder || ends.size() > 2))
                walk.scan(ends);
        } else if (constraint && constraint->isValid && constraint->sort == ConstraintEntry::Sort::Check) {
            walk.scan({&table});
        }
    }
}

void convertRows(Walk &walk, Attribute &column, const QString &expression, const Node &definition, bool rewrites) {
    const TypeUse from = column.type;
    const QString collation = column.collation;
    const Node tree = expressionTree(expression);
    giveType(walk, column, definition);
    if (column.collation != collation) {
        assignRows(walk, *column.table, {{&column, {}}});
        return;
    }
    if (!rewrites && keepsOrdering(from, column.type))
        return;
    const std::optional<QString> stored = storedValue(walk, column, expression);
    // Values that only become an enum's labels are still as good as their text for finding NULLs and twins.
    const bool standsIn = !stored && column.type.type && column.type.type->kind == ObjectKind::Enum &&
                          plainColumnOf(withoutCasts(tree)) == column.name;
    if (standsIn)
        column.isStandIn = true;
    else
        assignRows(walk, *column.table, {{&column, stored.value_or(QString())}});
}

} // namespace

void changeType(Action &action) {
    Walk &walk = action.walk;
    const Source &source = walk.source;
    const Node definition = action.node["def"]["ColumnDef"];
    const Node conversion = definition["raw_default"];
    const QList<Relation *> tables = action.lockFamily();
    Attribute &column = walk.column(action.table, action.node["name"].text());
    const TypeUse from = column.type;
    const TypeUse to = typeNamed(walk.catalog, definition["typeName"]);
    const QString collation = column.collation;

    if (const QList<Entry *> obstacles = obstaclesTo(column); !obstacles.isEmpty())
        walk.refuseFor(obstacles,
                       Tr::tr("cannot change the type of %1, because these depend on it: %2. Drop them first, and "
                              "make them again afterwards.")
                           .arg(walk.shown(column), walk.described(obstacles)));
    if (!conversion && column.generated.isEmpty() && lacksAssignmentCast(walk.catalog, from, to))
        walk.refuse(Tr::tr("%1 cannot be cast from %2 to %3 by itself. Say how with USING.")
                        .arg(walk.shown(column), from.sql, to.sql));
    if (from.sql.isEmpty())
        walk.assume(Tr::tr("The present type of %1 is not known, so its change is taken to rewrite the table.")
                        .arg(walk.shown(column)));

    const std::optional<TypeUse> relabelled = relabelledType(walk.catalog, column, conversion);
    const bool rewrites = !relabelled || !keepsStoredValues(walk.catalog, *relabelled, to);
    const QString expression = conversion
                                   ? source.text({source.find(action.words.first, {u"using"}) + 1, action.words.end})
                                   : quoted(column.name);
    const bool isComputed = conversion && plainColumnOf(withoutCasts(conversion)) != column.name;
    const bool isCut =
        rewrites && !isComputed &&
        (losesPrecision(from, to) || cutsText(from, typeNamed(walk.catalog, conversion["TypeCast"]["typeName"])));
    if (rewrites) {
        walk.rewrite(tables);
        followCalls(walk, conversion);
        if (conversion || canFail(from, to))
            checkConversion(walk, column, expression, to);
        if (isInUse(column) && isInUse(action.table) && isComputed && !columnNamesIn(conversion).contains(column.name))
            walk.warn(Tr::tr("USING does not read %1, so its present values are lost.").arg(walk.shown(column)));
        if (isInUse(action.table) && isCut)
            walk.warn(
                Tr::tr("Values of %1 are rounded or cut to fit %2, with no error.").arg(walk.shown(column), to.sql));
        action.saferReason =
            Tr::tr("To change the type of a big table's column while it is in use, add a column of the new "
                   "type, fill it in batches, and swap the names.");
    }
    for (Relation *table : tables) {
        Attribute &own = walk.column(*table, column.name);
        convertRows(walk, own, expression, definition, rewrites);
        remakeUsers(walk, own, rewrites, keepsOrdering(from, to) && own.collation == collation);
    }
    if (isComputed && column.notNull)
        checkNotNull(walk, column);
    // Values that differed may now be equal.
    const bool mayMerge = isComputed || isCut || (!rewrites && !keepsOrdering(from, to));
    for (const IndexEntry *index : mayMerge ? action.table.all<IndexEntry>() : QList<IndexEntry *>()) {
        if (index->shape.unique && index->shape.valid &&
            std::ranges::count(index->shape.keys, column.name, &IndexKey::column) > 0)
            checkUnique(walk, *index);
    }
}

} // namespace mortise::postgres::analysis
