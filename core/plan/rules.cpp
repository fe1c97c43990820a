#include "core/plan/rules.h"

#include "core/base/tr.h"
#include "core/diff/meaning.h"

#include <algorithm>

namespace mortise {
namespace {

void refuseRequiredColumns(Plan &plan) {
    for (const Change &change : std::as_const(plan.diff.changes)) {
        const auto *added = std::get_if<AddColumn>(&change);
        if (!added || !needsValue(added->column) || !plan.isPopulated(added->table))
            continue;
        plan.blockers << blockerFor(
            change, Blocker::Kind::NeedsValue,
            Tr::tr("cannot add required column %1: the table has rows, and they would have no value. Make it optional, "
                   "give it a default with @default(…), or backfill it with @backfill(…) or --backfill '%1=SQL'.")
                .arg(infoOf(change).subject.toString()));
    }
}

/// A table or column cannot go while a foreign key that stays points at it.
void refuseDropsInUse(Plan &plan) {
    QHash<QString, const Change *> drops;
    QSet<QString> goneKeys;
    for (const Change &change : std::as_const(plan.diff.changes)) {
        const QString subject = infoOf(change).subject.toString();
        if (isOneOf<DropTable, DropColumn>(change))
            drops.insert(subject, &change);
        if (isOneOf<DropTable, DropConstraint, RecreateTable>(change))
            goneKeys << subject;
        else if (const auto *replaced = std::get_if<ReplaceConstraint>(&change))
            goneKeys << refOf(replaced->table, replaced->from).toString();
    }
    if (drops.isEmpty())
        return;
    QSet<QString> reported;
    for (const Table &table : plan.renamed.tables + plan.declared.tables) {
        const bool isLive = !table.origin.range.isValid();
        for (const Constraint &key : table.constraints) {
            const QString name = refOf(table.name, key).toString();
            if (isLive && (goneKeys.contains(table.name.toString()) || goneKeys.contains(name)))
                continue;
            const QString target = key.reference.table.toString();
            const Change *drop = drops.value(target);
            for (const QString &column : key.reference.columns)
                drop = drops.value(target + u'.' + column, drop);
            if (!drop || reported.contains(name))
                continue;
            reported << name;
            plan.blockers << blockerFor(*drop, Blocker::Kind::Unsupported,
                                        Tr::tr("cannot drop %1: the foreign key %2 refers to it. Declare %1, or remove "
                                               "that key too.")
                                            .arg(infoOf(*drop).subject.toString(), name));
        }
    }
}

void warnOfKeptColumns(Plan &plan) {
    for (const TablePair &pairs : std::as_const(plan.diff.tables)) {
        for (const Pair pair : pairs.columns) {
            if (pair.declared >= 0)
                continue;
            const Table &table = plan.renamed.tables.at(pairs.table.live);
            const Column &column = table.columns[pair.live];
            const ObjectRef object{ObjectRef::Kind::Column, table.name, column.name};
            if (needsValue(column) && !plan.options.diff.prune && !plan.options.diff.pruneObjects.contains(object))
                plan.warnings << Tr::tr(
                                     "The undeclared column %1 is required and has no default, so inserts that leave "
                                     "it out will fail. Declare it, rename it with @was, or drop it with --prune.")
                                     .arg(object.toString());
        }
    }
}

/// A hint does nothing once the new name exists. If the old one is still there too, the data was never moved.
void checkUnusedHints(Plan &plan) {
    if (plan.diff.undeclared.isEmpty())
        return;
    QHash<QString, QString> hinted;
    for (const Table &table : std::as_const(plan.declared.tables)) {
        for (const QualifiedName &old : table.formerNames)
            hinted.insert(old.toString(), table.name.toString());
        for (const Column &column : table.columns) {
            for (const QString &old : column.formerNames)
                hinted.insert(table.name.toString() + u'.' + old, column.name);
        }
    }
    for (const auto &[object, pruned] : std::as_const(plan.diff.undeclared)) {
        const QString wanted = hinted.value(object.toString());
        if (wanted.isEmpty() || (object.kind != ObjectRef::Kind::Table && object.kind != ObjectRef::Kind::Column))
            continue;
        const QString message = Tr::tr("cannot rename %1 to %2: both exist, and the data is still under the old name. "
                                       "Drop %2 and plan again, or "
                                       "move the data yourself and remove the hint.")
                                    .arg(object.toString(), wanted);
        if (pruned)
            plan.blockers << Blocker{Blocker::Kind::Unsupported, message, object};
        else
            plan.warnings << message;
    }
}

void warnOfBackfills(Plan &plan) {
    for (const Change &change : std::as_const(plan.diff.changes)) {
        const Column *column = backfilledColumn(plan, change);
        if (!column)
            continue;
        const ObjectRef subject = infoOf(change).subject;
        if (!column->nullable && column->defaultValue.isEmpty() && !plan.options.keepFillTrigger)
            plan.warnings << Tr::tr(
                                 "Once the backfill of %1 ends, inserts that leave the column out will fail. To keep "
                                 "filling them until your code sets it, pass --keep-fill-trigger.")
                                 .arg(subject.toString());
        const QStringList triggers = triggersFiredBy(*std::as_const(plan.renamed).table(subject.owner), column->name);
        if (!triggers.isEmpty() && !plan.options.suppressTriggers)
            plan.warnings << Tr::tr(
                                 "The backfill of %1 will fire these triggers for every row: %2. To suppress them for "
                                 "the backfill alone, pass --suppress-triggers.")
                                 .arg(subject.toString(), triggers.join(u", "_s));
    }
}

/// The fill trigger holds names and types as text, so they must stay as they are while it exists.
bool disturbs(const Change &change, const OpenBackfill &open, const Plan &plan, const SqlSyntax &syntax) {
    if (const auto *table = std::get_if<RenameTable>(&change))
        return table->from == open.table;
    const ObjectRef subject = infoOf(change).subject;
    if (subject.owner != open.table) {
        // What it looks up must stay until it has ended.
        const QStringList read = syntax.namesIn(open.expression);
        return isOneOf<DropTable, DropColumn>(change) && !finishesBackfill(plan, open) &&
               read.contains(subject.owner.name) && (subject.name.isEmpty() || read.contains(subject.name));
    }
    if (isOneOf<DropTable, RecreateTable>(change))
        return true;
    const QStringList used = (syntax.columnsIn(open.expression) << open.column) + open.watchedColumns;
    if (const auto *column = std::get_if<RenameColumn>(&change))
        return used.contains(column->from);
    const bool triggerStays = !finishesBackfill(plan, open) || plan.options.keepFillTrigger;
    if (const auto *column = std::get_if<AlterColumn>(&change)) {
        const bool awaitsDefault = subject.name == open.column && !open.watchedColumns.isEmpty() && open.filled;
        return (column->changesType() && used.contains(subject.name)) || (awaitsDefault && column->changesDefault());
    }
    return std::holds_alternative<DropColumn>(change) &&
           (subject.name == open.column || (triggerStays && used.contains(subject.name)));
}

void checkOpenBackfills(Plan &plan, const SqlSyntax &syntax) {
    for (const OpenBackfill &open : std::as_const(plan.live.backfills)) {
        const ObjectRef subject{ObjectRef::Kind::Column, open.table, open.column};
        const QString name = subject.toString();
        const Table *table = std::as_const(plan.declared).table(open.table);
        const Column *column = table ? table->column(open.column) : nullptr;
        if (!finishesBackfill(plan, open))
            plan.warnings << Tr::tr("The backfill of %1 is still open, and its trigger fills new rows. End it with "
                                    "'mortise backfill finish', or undo it with 'mortise backfill abort'.")
                                 .arg(name);
        else if (column->backfill != open.expression && !plan.options.force)
            plan.blockers << Blocker{
                Blocker::Kind::Unsupported,
                Tr::tr(
                    "the backfill expression of %1 has changed: it began with %2 and is now %3. Go back to the first, "
                    "undo it with 'mortise backfill abort', or pass --force to fill the remaining rows with the new "
                    "one.")
                    .arg(name, open.expression, column->backfill),
                subject};
        for (const Change &change : std::as_const(plan.diff.changes)) {
            if (disturbs(change, open, plan, syntax))
                plan.blockers << blockerFor(change, Blocker::Kind::Unsupported,
                                            Tr::tr("cannot change %1 while the backfill of %2 is open. Run 'mortise "
                                                   "backfill finish' or 'mortise backfill abort' first.")
                                                .arg(infoOf(change).subject.toString(), name));
        }
    }
}

void warnOfUncompared(Plan &plan) {
    if (plan.diff.uncompared.isEmpty())
        return;
    QMap<QString, QStringList> byReason;
    for (const SchemaObject &object : std::as_const(plan.declared.objects)) {
        if (!object.uncompared.isEmpty() && plan.diff.uncompared.contains(refOf(object.key)))
            byReason[object.uncompared] << object.key.describe();
    }
    for (auto each = byReason.cbegin(); each != byReason.cend(); ++each)
        plan.warnings << Tr::tr("The database may differ from the file in %1, which could not be compared: %2")
                             .arg(each->join(u", "_s), each.key());
}

} // namespace

bool needsValue(const Column &column) {
    return !column.nullable && column.defaultValue.isEmpty() && column.generated.isEmpty() &&
           column.identity == Identity::None && column.backfill.isEmpty();
}

const Column *backfilledColumn(const Plan &plan, const Change &change) {
    const auto *added = std::get_if<AddColumn>(&change);
    const auto *altered = std::get_if<AlterColumn>(&change);
    if (!added && !(altered && altered->becomesRequired()))
        return nullptr;
    const Column &column = added ? added->column : altered->to;
    return !column.backfill.isEmpty() && plan.isPopulated(added ? added->table : altered->table) ? &column : nullptr;
}

bool finishesBackfill(const Plan &plan, const OpenBackfill &open) {
    const Table *declared = plan.declared.table(open.table);
    const Column *column = declared ? declared->column(open.column) : nullptr;
    const Table *live = plan.renamed.table(open.table);
    if (open.filled || !column || column->backfill.isEmpty() || !live || !live->column(open.column))
        return false;
    // A column that was there before, and is to stay optional after all, wants no more values.
    return (open.addedColumn || !open.required || !column->nullable) &&
           std::ranges::none_of(plan.leftOut, [&](const Change &change) {
               return infoOf(change).subject == ObjectRef{ObjectRef::Kind::Column, open.table, open.column};
           });
}

QStringList triggersFiredBy(const Table &live, const QString &column) {
    QStringList names;
    for (const Trigger &trigger : live.facts.triggers) {
        if (trigger.firesOnUpdate && (trigger.updateColumns.isEmpty() || trigger.updateColumns.contains(column)))
            names << trigger.name;
    }
    names.removeDuplicates();
    return names;
}

Blocker blockerFor(const Change &change, Blocker::Kind kind, const QString &message) {
    const ChangeInfo info = infoOf(change);
    return {kind, message, info.subject, info.key()};
}

void applyCommonRules(Plan &plan, const SqlSyntax &syntax) {
    refuseRequiredColumns(plan);
    refuseDropsInUse(plan);
    checkOpenBackfills(plan, syntax);
    checkUnusedHints(plan);
    warnOfKeptColumns(plan);
    warnOfBackfills(plan);
    warnOfUncompared(plan);
}

} // namespace mortise
