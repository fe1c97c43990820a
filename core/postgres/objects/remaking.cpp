#include "core/postgres/objects/remaking.h"

#include "core/model/names.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/objects/object_catalog.h"
#include "core/postgres/objects/object_keepsakes.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/phases.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The catalog queries that are run with the steps suit every supported server when written for the oldest.
constexpr int oldestServer = 140000;

QString noteOn(const ObjectKey &key, const QString &topic) {
    return hashedName(u"mortise."_s + topic, sqlObjectOf(key));
}

QString noting(const QString &note, const QString &query) {
    return doBlock(u"PERFORM set_config('%1', concat((%2)), false);"_s.arg(note, query));
}

QString definitionQuery(const KindRules &rules, const ObjectKey &key) {
    const QString query = rules.catalogQuery(oldestServer);
    const QString made =
        key.kind == ObjectKind::MaterializedView ? u"definition || ' WITH NO DATA'"_s : u"definition"_s;
    const QString text =
        query.contains(u"amendments") ? u"array_to_string((%1) || amendments, '; ')"_s.arg(made) : made;
    return u"SELECT %1 FROM (%2) q WHERE id = %3"_s.arg(restorableInSql(key.kind, text), query.simplified(),
                                                        rules.idOf(key));
}

/// One that was empty stays so, and one that had rows gets them again.
void refill(StepWriter &writer, const ObjectKey &key) {
    writer.add({.sql = doBlock(u"IF current_setting('%1', true) = 't' THEN REFRESH MATERIALIZED VIEW %2; END IF;"_s.arg(
                    noteOn(key, u"filled"_s), quoted(key.name))),
                .summary = Tr::tr("Fill %1 again").arg(key.describe()),
                .lock = {key.name, LockMode::AccessExclusive},
                .hazards = {Hazard::RewritesTable},
                .doneWhen = u"(SELECT relispopulated FROM pg_class WHERE oid = %1)"_s.arg(regclassOf(key.name)),
                .gist = u"REFRESH MATERIALIZED VIEW "_s + quoted(key.name)});
    obeyRowSecurity(writer.plan().steps.last());
}

void warnOfLostColumns(StepWriter &writer, const Remake &remake) {
    const SchemaObject &to = remake.change->to;
    const QStringList names = to.columns.isEmpty() ? syntax().namesIn(to.definition) : QStringList();
    for (const SchemaObject &object : writer.schema().objects) {
        const ObjectKey &key = object.key;
        if (key.subjectKind != ObjectKind::Column || key.name != to.key.name ||
            writer.objects->stock().pending(nodeOf(key)) || names.contains(key.member) ||
            std::ranges::find(to.columns, key.member, &Column::name) != to.columns.end())
            continue;
        writer.plan().warnings
            << Tr::tr("The %1 is lost if the new %2 has no such column.").arg(key.describe(), to.key.describe());
    }
}

/// What its steps lock. Statistics have a name of their own, and yet belong to a table.
ObjectKey lockedWith(const SchemaObject &object) {
    const auto column = std::ranges::find(object.dependsOn, ObjectKind::Column, &ObjectKey::kind);
    return object.key.kind == ObjectKind::Statistics && column != object.dependsOn.end()
               ? ObjectKey{ObjectKind::Table, column->name}
               : object.key;
}

template <typename Part>
const Part *partNamed(const QList<Part> &parts, const ObjectKey &key) {
    const auto found = std::ranges::find(parts, key.member, &Part::name);
    return found == parts.end() ? nullptr : &*found;
}

} // namespace

void dropToRemake(StepWriter &writer, const Remake &remake, const QString &doneWhen) {
    const ObjectKey &key = remake.from.key;
    const KindRules &rules = *rulesFor(key.kind);
    const qsizetype first = writer.plan().steps.size();
    if (rules.canStepAside()) {
        Step step = stepOn(writer, lockedWith(remake.from), rules.lockToDrop(), rules.dropSql(key),
                           Tr::tr("Drop %1, to make it again in this transaction").arg(key.describe()));
        step.doneWhen = remake.to && remake.to->key.kind != key.kind ? rules.isAbsent(key) : doneWhen;
        writer.add(step, reachOf(key));
    } else {
        rules.drop(writer, remake.from);
    }
    if (first == writer.plan().steps.size())
        return;
    QStringList &before = writer.plan().steps[first].before;
    before << keepsakeOfObject(key, remake.to.value_or(remake.from).key, remake.knownMembers).remember;
    if (remake.mayKeepOld && rules.canStepAside())
        before << noting(noteOn(key, u"made"_s), definitionQuery(rules, key));
    if (key.kind == ObjectKind::MaterializedView)
        before << noting(noteOn(key, u"filled"_s),
                         u"SELECT relispopulated FROM pg_class WHERE oid = "_s + rules.idOf(key));
}

QString remakingSql(const ObjectKey &key) {
    return doBlock(u"EXECUTE current_setting('%1');"_s.arg(noteOn(key, u"made"_s)));
}

void makeAgain(StepWriter &writer, const Remake &remake) {
    SchemaObject made = remake.to.value_or(remake.from);
    const KindRules &rules = *rulesFor(made.key.kind);
    const bool wasMaterialized = made.key.kind == ObjectKind::MaterializedView && remake.from.key.kind == made.key.kind;
    const qsizetype first = writer.plan().steps.size();
    if (remake.to) {
        made.definition = wasMaterialized ? withNoData(made.definition) : made.definition;
        rules.create(writer, made);
    } else {
        Step step = stepOn(writer, lockedWith(made), rules.lockToCreate(), remakingSql(made.key), {});
        step.doneWhen = rules.idOf(made.key) + u" IS NOT NULL"_s;
        writer.add(step, reachOf(made.key));
    }
    QList<Step> &steps = writer.plan().steps;
    if (first == steps.size())
        return;
    steps[first].summary = remake.change ? describe(*remake.change)
                           : remake.to   ? Tr::tr("Make %1 again").arg(made.key.describe())
                                         : Tr::tr("Make %1 again, as it was").arg(made.key.describe());
    if (!remake.change) {
        steps[first].hazards.removeAll(Hazard::WidensAccess);
        if (factsOf(made.key.kind).space == NameSpace::Routine)
            leaveBodiesUnchecked(writer, first);
    }
    // A step that has no transaction comes too late for this.
    qsizetype last = first;
    while (last + 1 < steps.size() && steps[last + 1].transaction == Transaction::Shared)
        ++last;
    steps[last].after << keepsakeOfObject(remake.from.key, made.key, remake.knownMembers).restore;
    if (remake.change && !remake.from.columns.isEmpty())
        warnOfLostColumns(writer, remake);
    if (wasMaterialized)
        refill(writer, made.key);
}

bool canPartStepAside(const StepWriter &writer, const ObjectKey &part) {
    const Table *table = writer.table(part.name);
    if (!table)
        return false;
    if (part.kind == ObjectKind::Column)
        return table->column(part.member) && table->column(part.member)->generated.isEmpty();
    return part.kind == ObjectKind::Index ? partNamed(table->indexes, part) != nullptr
                                          : partNamed(table->constraints, part) != nullptr;
}

bool isPartDropped(const StepWriter &writer, const ObjectKey &part) {
    const ObjectRef::Kind kind = part.kind == ObjectKind::Column  ? ObjectRef::Kind::Column
                                 : part.kind == ObjectKind::Index ? ObjectRef::Kind::Index
                                                                  : ObjectRef::Kind::Constraint;
    return writer.removerOf({kind, part.name, part.member}) != nullptr;
}

void setPartAside(StepWriter &writer, const ObjectKey &part) {
    const Table &table = *writer.table(part.name);
    if (part.kind == ObjectKind::Column)
        writer.alter(part.name, u"ALTER COLUMN %1 DROP DEFAULT"_s.arg(quoted(part.member)),
                     Tr::tr("Drop the default of %1, to set it again in this transaction").arg(part.toString()));
    else if (part.kind == ObjectKind::Index)
        setIndexAside(writer, part.name, *partNamed(table.indexes, part), {});
    else
        setAside(writer, {part.name, *partNamed(table.constraints, part)}, {});
}

void putPartBack(StepWriter &writer, const ObjectKey &part) {
    if (isPartDropped(writer, part))
        return;
    const Table &table = *writer.table(part.name);
    if (part.kind == ObjectKind::Column) {
        const Table *declared = std::as_const(writer.plan().declared).table(part.name);
        const Column *wanted = declared ? declared->column(part.member) : nullptr;
        const Column *found = table.column(part.member);
        const Expression &value =
            (wanted && wanted->type.meaning() == found->type.meaning() ? wanted : found)->defaultValue;
        if (!value.isEmpty())
            writer.alter(part.name, u"ALTER COLUMN %1 SET DEFAULT %2"_s.arg(quoted(part.member), defaultSql(value)),
                         Tr::tr("Set the default of %1 again").arg(part.toString()));
    } else if (const Index *index = part.kind == ObjectKind::Index ? partNamed(table.indexes, part) : nullptr) {
        addIndexPlainly(writer, part.name, *index);
        writer.plan().steps.last().after << keepsakeOfIndex(part.name, *index, *index, Placement::Move).restore;
    } else {
        const Constraint &check = *partNamed(table.constraints, part);
        addConstraintPlainly(writer, part.name, check);
        writer.plan().steps.last().after << keepsakeOfConstraint(part.name, check.name, check).restore;
    }
}

void leaveBodiesUnchecked(StepWriter &writer, qsizetype first) {
    writer.plan().steps[first].before << u"SET LOCAL check_function_bodies = off"_s;
    writer.plan().steps[first].after << u"SET LOCAL check_function_bodies TO DEFAULT"_s;
}

} // namespace mortise::postgres
