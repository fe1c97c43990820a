#include "core/diff/meaning.h"
#include "core/postgres/family/own_parts.h"
#include "core/postgres/family/table_part.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/steps/phases.h"

namespace mortise::postgres {
namespace {

/// Constraints that no annotation can state.
class AddedConstraintRules : public KindRules {
public:
    explicit AddedConstraintRules(ObjectKind objectKind) : KindRules(objectKind, u"CONSTRAINT"_s, u"pg_constraint"_s) {}

    QString idOf(const ObjectKey &key) const override {
        return u"(SELECT oid FROM pg_constraint WHERE conrelid = %1 AND conname = %2 AND coninhcount = 0)"_s.arg(
            regclassOf(key.name), literal(key.member));
    }

    QList<SchemaObject> read(const ObjectStatement &statement) const override {
        QList<SchemaObject> objects =
            statement.is(u"AlterTableStmt") ? constraintsIn(statement) : QList<SchemaObject>();
        objects.removeIf([&](const SchemaObject &object) { return object.key.kind != kind; });
        return objects;
    }

    QStringList twinStatements(const SchemaObject &object) const override {
        return twinOfRelation(object.key.name) + retargeted(object, twinKey(object.key).name);
    }

    QString dropSql(const ObjectKey &key) const override {
        return u"ALTER TABLE IF EXISTS %1 DROP CONSTRAINT IF EXISTS %2"_s.arg(quoted(key.name), quoted(key.member));
    }

    /// One that its parent has adopted meanwhile stays.
    void drop(StepWriter &writer, const SchemaObject &from) const override {
        const bool isOnPartition = !writer.plan().renamed.table(from.key.name);
        const QString sql = dropSql(from.key);
        Step step =
            stepOn(writer, from.key, lockToDrop(),
                   isOnPartition ? doBlock(u"IF %1 IS NOT NULL THEN %2; END IF;"_s.arg(idOf(from.key), sql)) : sql,
                   describe(ObjectChange{ObjectChange::Action::Drop, from}));
        step.otherLocks = locksToDrop(writer, TablePart(from).constraint.value_or(Constraint()));
        writer.add(step, Reach::Partitions);
    }

    LockMode lockToCreate() const override { return LockMode::AccessExclusive; }
    LockMode lockToDrop() const override { return LockMode::AccessExclusive; }
    bool canStepAside() const override { return true; }

protected:
    /// `r` is the table, and `definition` is SQL for what follows the constraint's name.
    static QString listing(const QString &definition, const QString &condition) {
        return u"SELECT k.oid AS id, 'pg_class' AS of_class, conrelid AS of_id, conname AS member, concat('ALTER TABLE "
               u"', %1, "
               "' ADD CONSTRAINT ', quote_ident(conname), ' ', %2) AS definition FROM pg_constraint k JOIN pg_class r "
               "ON r.oid = "
               "conrelid WHERE conparentid = 0 AND coninhcount = 0 AND %3"_s.arg(
                   nameInCatalog(u"r.relnamespace"_s, u"r.relname"_s), definition, condition);
    }
};

/// Those that a partition has of its own, and foreign keys that refer to a partition.
class ConstraintRules final : public AddedConstraintRules {
public:
    ConstraintRules() : AddedConstraintRules(ObjectKind::Constraint) {}

    // The server leaves out the parameters of a key's index, and the namespace of a table on the search path.
    QString catalogQuery(int /*serverVersion*/) const override {
        return listing(
            uR"sql(CASE contype WHEN 'c' THEN pg_get_constraintdef(k.oid)
    WHEN 'f' THEN replace(pg_get_constraintdef(k.oid), ' REFERENCES ' || confrelid::regclass || '(',
                          (SELECT ' REFERENCES ' || %1 || '(' FROM pg_class WHERE oid = confrelid))
    ELSE regexp_replace(pg_get_constraintdef(k.oid), '( DEFERRABLE( INITIALLY DEFERRED)?)?$',
        concat((SELECT ' WITH (' || array_to_string(reloptions, ', ') || ')' FROM pg_class WHERE oid = conindid), '\1')) END)sql"_s
                .arg(nameInCatalog(u"relnamespace"_s, u"relname"_s)),
            u"contype IN ('p', 'u', 'c', 'f') AND (r.relispartition OR r.relnamespace = pg_my_temp_schema() OR "
            "confrelid IN (SELECT oid FROM pg_class WHERE relispartition))"_s);
    }

    void resolve(Schema &declared, const Schema &live) const override { resolveOwnParts(kind, declared, live); }

    bool surelyEqual(const SchemaObject &live, const SchemaObject &declared,
                     const KnownNames & /*names*/) const override {
        const std::optional<Constraint> from = TablePart(live).constraint;
        const std::optional<Constraint> to = TablePart(declared).constraint;
        return from && to && to->kind == Constraint::Kind::ForeignKey && meaningOf(*from) == meaningOf(*to) &&
               from->reference == to->reference && from->validated == to->validated;
    }

    void create(StepWriter &writer, const SchemaObject &to) const override {
        const TablePart part(to);
        if (isBuiltOnline(writer, to.key))
            buildOwnPart(writer, {.to = to});
        else if (part.constraint)
            addConstraintPlainly(writer, to.key.name, *part.constraint);
        else
            addIndexPlainly(writer, to.key.name, *part.index);
    }

    bool mustRemake(const Plan & /*plan*/, const ObjectChange & /*change*/) const override { return false; }
    void alter(StepWriter &writer, const ObjectChange &change) const override { buildOwnPart(writer, change); }
};

class ExclusionRules final : public AddedConstraintRules {
public:
    ExclusionRules() : AddedConstraintRules(ObjectKind::ExclusionConstraint) {}

    QString catalogQuery(int /*serverVersion*/) const override {
        return listing(u"pg_get_constraintdef(k.oid)"_s, u"contype = 'x'"_s);
    }

    /// The server can neither build its index concurrently nor add it NOT VALID.
    void create(StepWriter &writer, const SchemaObject &to) const override {
        Step step = stepOn(writer, to.key, lockToCreate(), to.definition, describe(ObjectChange{.to = to}));
        step.hazards = {Hazard::ScansTable, Hazard::MayRejectExistingRows};
        step.doneWhen = constraintExists(to.key.name, to.key.member, u"contype = 'x'"_s);
        writer.add(step, Reach::Partitions);
    }
};

} // namespace

const KindRules &constraintRules() {
    static const ConstraintRules rules;
    return rules;
}

const KindRules &exclusionConstraintRules() {
    static const ExclusionRules rules;
    return rules;
}

} // namespace mortise::postgres
