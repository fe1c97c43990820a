#include "core/diff/meaning.h"
#include "core/model/names.h"
#include "core/postgres/family/own_parts.h"
#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/surroundings/keepsakes.h"
#include "core/postgres/unfinished_work.h"

namespace mortise::postgres {
namespace {

bool isForeignKey(const Constraint &constraint) {
    return constraint.kind == Constraint::Kind::ForeignKey;
}

/// A foreign key takes its lock on both tables; the one in use is the one worth stating.
Lock lockToAdd(const StepWriter &writer, const QualifiedName &table, const Constraint &constraint) {
    if (!isForeignKey(constraint))
        return writer.lock(table, LockMode::AccessExclusive);
    return writer.lock(writer.table(table) ? table : constraint.reference.table, LockMode::ShareRowExclusive);
}

Step additionStep(const StepWriter &writer, const QualifiedName &table, const Constraint &constraint,
                  const QString &shownName) {
    const bool scans = constraint.validated && writer.isPopulated(table);
    const QString summary =
        constraint.validated ? Tr::tr("Add constraint %1 to %2") : Tr::tr("Add constraint %1 to %2 for new rows");
    return {.sql = alterTable(table, u"ADD "_s + namedConstraintSql(constraint) +
                                         (constraint.validated ? QString() : u" NOT VALID"_s)),
            .summary = summary.arg(shownName, table.toString()),
            .lock = lockToAdd(writer, table, constraint),
            .hazards = scans ? QList{Hazard::ScansTable, Hazard::MayRejectExistingRows} : QList<Hazard>(),
            .doneWhen = hasConstraint(writer, table, constraint),
            .otherLocks = isForeignKey(constraint) ? writer.locks(table, LockMode::ShareRowExclusive, Reach::Family) +
                                                         writer.locks(constraint.reference.table,
                                                                      LockMode::ShareRowExclusive, Reach::Partitions)
                                                   : QList<Lock>()};
}

/// Inheriting tables share checks, and no other constraint.
Reach reachOf(const Constraint &constraint) {
    return constraint.kind == Constraint::Kind::Check && !constraint.noInherit ? Reach::Family : Reach::Partitions;
}

Constraint unchecked(Constraint constraint) {
    constraint.validated = false;
    return constraint;
}

/// Before 18 a partitioned table cannot have a NOT VALID foreign key, but it adopts its partitions' validated ones.
void addKeyPerPartition(StepWriter &writer, const QualifiedName &table, const Constraint &key) {
    const QString done = hasConstraint(writer, table, key);
    for (const Partition &partition : writer.table(table)->facts.partitions) {
        const auto isAdopted = [&](const Constraint &own) {
            return own.validated && meaningOf(own) == meaningOf(key) &&
                   dropsOwnPart(writer.plan(), partition.name, own.name);
        };
        const Table *leaf = writer.table(partition.name);
        if (partition.isPartitioned || (leaf && std::ranges::any_of(leaf->constraints, isAdopted)))
            continue;
        Step step = additionStep(writer, partition.name, unchecked(key), key.name);
        step.gist = step.sql;
        step.sql = doBlock(u"IF NOT %1 THEN\n    %2;\nEND IF;"_s.arg(step.doneWhen, step.sql));
        step.lock = {partition.name, LockMode::ShareRowExclusive};
        step.doneWhen = done;
        step.after << markConstraintSql(partition.name, key.name, Unproved::New);
        writer.add(step);
        validateConstraint(writer, partition.name, key, {dropConstraintSql(partition.name, key.name)});
    }
    Step adoption = additionStep(writer, table, key, key.name);
    adoption.hazards.clear();
    // The strongest lock is on the other end, where it removes the triggers of the adopted keys.
    if (const QList<Lock> referenced = locksToDrop(writer, key); !referenced.isEmpty()) {
        adoption.otherLocks = referenced + writer.locks(table, LockMode::ShareRowExclusive, Reach::Partitions);
        adoption.lock = referenced.first();
    }
    writer.add(adoption);
}

/// `keepsake` is that of a constraint which has just been dropped in favour of this one.
void addKeepingSettings(StepWriter &writer, const QualifiedName &table, const Constraint &constraint,
                        const std::optional<Keepsake> &keepsake) {
    const bool perPartition =
        isForeignKey(constraint) && constraint.validated && writer.isPartitioned(table) && writer.isPopulated(table);
    bool awaitsProof = false;
    if (perPartition)
        addKeyPerPartition(writer, table, constraint);
    else
        awaitsProof = addConstraintUnchecked(writer, table, constraint);
    QStringList &after = writer.plan().steps.last().after;
    if (keepsake)
        after.prepend(keepsake->restore);
    else if (awaitsProof)
        after = {markConstraintSql(table, constraint.name, Unproved::New)};
    // Left NOT VALID, it would make every update of an offending row fail.
    if (awaitsProof)
        validateConstraint(writer, table, constraint, {dropConstraintSql(table, constraint.name)});
}

} // namespace

void addConstraintOnline(StepWriter &writer, const QualifiedName &table, const Constraint &constraint) {
    addKeepingSettings(writer, table, constraint, {});
}

void replaceConstraint(StepWriter &writer, const ReplaceConstraint &change) {
    const QualifiedName &table = change.table;
    const Keepsake keepsake = keepsakeOfConstraint(table, change.from.name, change.to);
    if (writer.isGone(refOf(table, change.from)) || !writer.isPopulated(table) || !change.to.validated ||
        (isForeignKey(change.to) && writer.isPartitioned(table))) {
        setAside(writer, {table, change.from}, {});
        addKeepingSettings(writer, table, change.to, keepsake);
        return;
    }
    Constraint aside = change.to;
    aside.name = internalName(u"constraint"_s, quoted(table) + namedConstraintSql(change.to));
    const QStringList cleanup{dropConstraintSql(table, aside.name)};
    writer.add(additionStep(writer, table, unchecked(aside), change.to.name));
    validateConstraint(writer, table, aside, cleanup);
    writer.plan().steps.last().summary =
        Tr::tr("Check the rows of %1 against %2").arg(table.toString(), change.to.name);

    // On a script's second run the constraint just added equals the one in place, and is thrown away.
    const auto definition = [&](const QString &name) {
        return u"(SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = %1 AND conname = %2)"_s.arg(
            regclassOf(table), literal(name));
    };
    const QString same = u"%1 = %2"_s.arg(definition(aside.name), definition(change.to.name));
    const qsizetype first = writer.plan().steps.size();
    dropConstraint(writer, table, change.from, same);
    writer.add(
        {.sql = alterTable(table, u"RENAME CONSTRAINT %1 TO %2"_s.arg(quoted(aside.name), quoted(change.to.name))),
         .summary = Tr::tr("Put %1 in place").arg(change.to.name),
         .lock = writer.lock(table, LockMode::AccessExclusive),
         .doneWhen = same,
         .cleanup = cleanup},
        reachOf(aside));
    keepAround(writer.plan().steps, first, keepsake);
}

QList<PlacedConstraint> referencesTo(const StepWriter &writer, const QualifiedName &table) {
    QList<PlacedConstraint> keys;
    for (const Table &child : writer.schema().tables) {
        for (const Constraint &key : child.constraints) {
            if (key.reference.table == table && !writer.isGone(refOf(child.name, key)))
                keys << PlacedConstraint{child.name, key};
        }
    }
    return keys + ownReferencesTo(writer, table);
}

QList<Lock> locksToDrop(const StepWriter &writer, const Constraint &constraint) {
    return isForeignKey(constraint)
               ? writer.locks(constraint.reference.table, LockMode::AccessExclusive, Reach::Partitions)
               : QList<Lock>();
}

void addConstraintPlainly(StepWriter &writer, const QualifiedName &table, const Constraint &constraint) {
    writer.add(additionStep(writer, table, constraint, constraint.name), 3);
}

bool addConstraintUnchecked(StepWriter &writer, const QualifiedName &table, const Constraint &constraint) {
    const bool inTwoSteps =
        constraint.validated && writer.isPopulated(table) && !(isForeignKey(constraint) && writer.isPartitioned(table));
    addConstraintPlainly(writer, table, inTwoSteps ? unchecked(constraint) : constraint);
    if (inTwoSteps)
        writer.plan().steps.last().after << markConstraintSql(table, constraint.name, Unproved::Remade);
    return inTwoSteps;
}

void validateConstraint(StepWriter &writer, const QualifiedName &table, const Constraint &constraint,
                        const QStringList &cleanup, const QString &doneWhen) {
    writer.add({.sql = alterTable(table, u"VALIDATE CONSTRAINT "_s + quoted(constraint.name)),
                .summary = Tr::tr("Check the rows of %1 against %2").arg(table.toString(), constraint.name),
                .lock = {table, LockMode::ShareUpdateExclusive},
                .hazards = {Hazard::ScansTable, Hazard::MayRejectExistingRows},
                .transaction = Transaction::Own, // sharing one would hold the stronger locks before it for the scan
                .doneWhen = doneWhen.isEmpty() ? constraintExists(table, constraint.name, u"convalidated"_s) : doneWhen,
                .cleanup = cleanup,
                .after = isInternalName(constraint.name) ? QStringList()
                                                         : QStringList{unmarkConstraintSql(table, constraint.name)}},
               reachOf(constraint));
}

void dropConstraint(StepWriter &writer, const QualifiedName &table, const Constraint &constraint,
                    const QString &doneWhen, const QStringList &cleanup) {
    const ObjectRef object = refOf(table, constraint);
    if (writer.isGone(object))
        return;
    writer.add({.sql = dropConstraintSql(table, constraint.name),
                .summary = Tr::tr("Drop constraint %1 of %2").arg(constraint.name, table.toString()),
                .lock = writer.lock(table, LockMode::AccessExclusive),
                .changes = writer.noteDropped(object),
                .doneWhen = doneWhen,
                .cleanup = cleanup,
                .otherLocks = locksToDrop(writer, constraint)},
               reachOf(constraint), 6);
}

void setAside(StepWriter &writer, const PlacedConstraint &key, const QString &doneWhen, const QStringList &cleanup) {
    const ObjectRef object = refOf(key.table, key.constraint);
    if (writer.isGone(object))
        return;
    dropConstraint(writer, key.table, key.constraint, doneWhen, cleanup);
    const Change *remover = writer.removerOf(object);
    const auto *replace = remover ? std::get_if<ReplaceConstraint>(remover) : nullptr;
    if (!remover || replace)
        writer.plan().steps.last().before
            << keepsakeOfConstraint(key.table, key.constraint.name, replace ? replace->to : key.constraint).remember;
}

bool putBack(StepWriter &writer, const PlacedConstraint &key) {
    const bool awaitsProof = addConstraintUnchecked(writer, key.table, key.constraint);
    writer.plan().steps.last().after.prepend(
        keepsakeOfConstraint(key.table, key.constraint.name, key.constraint).restore);
    return awaitsProof;
}

void addConstraints(StepWriter &writer) {
    for (const auto &[keys, table, constraint, isAdded] : writer.postponed()) {
        writer.serveKeys(keys);
        if (isAdded)
            validateConstraint(writer, table, constraint);
        else
            addConstraintPlainly(writer, table, constraint);
    }
    for (const bool populated : {false, true}) {
        writer.forEach<AddConstraint>([&](const AddConstraint &change) {
            if (change.constraint.kind != Constraint::Kind::PrimaryKey && writer.isPopulated(change.table) == populated)
                addConstraintOnline(writer, change.table, change.constraint);
        });
    }
    writer.forEach<ReplaceConstraint>([&](const ReplaceConstraint &change) {
        if (change.to.kind != Constraint::Kind::PrimaryKey)
            replaceConstraint(writer, change);
    });
    writer.forEach<ValidateConstraint>(
        [&](const ValidateConstraint &change) { validateConstraint(writer, change.table, change.constraint); });
}

} // namespace mortise::postgres
