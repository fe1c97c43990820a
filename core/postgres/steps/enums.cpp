#include "core/postgres/objects/object_work.h"
#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/steps/table_retyping.h"
#include "core/postgres/surroundings/keepsakes.h"

namespace mortise::postgres {
namespace {

void addLabels(StepWriter &writer, const AlterEnum &change) {
    const QStringList old = change.from.labels();
    const QStringList wanted = change.to.labels();
    for (qsizetype position = 0; position < wanted.size(); ++position) {
        if (old.contains(wanted[position]))
            continue;
        QString place;
        for (qsizetype later = position + 1; later < wanted.size() && place.isEmpty(); ++later) {
            if (old.contains(wanted[later]))
                place = u" BEFORE "_s + literal(wanted[later]);
        }
        writer.add({.sql = u"ALTER TYPE %1 ADD VALUE IF NOT EXISTS %2%3"_s.arg(quoted(change.to.name),
                                                                               literal(wanted[position]), place),
                    .summary = Tr::tr("Add value %1 to enum %2").arg(wanted[position], change.to.name.toString())});
    }
}

QString isLabelRenamed(const StepWriter &writer, const RenameEnumValue &change) {
    const auto has = [&](const QString &label) {
        return u"EXISTS (SELECT FROM pg_enum WHERE enumtypid = to_regtype(%1) AND enumlabel = %2)"_s.arg(
            boundNameText(change.type), literal(label));
    };
    const Enum *declared = writer.plan().declared.enumType(change.type);
    return hasNewName(has(change.to), has(change.from), declared && declared->labels().contains(change.from));
}

void renameEnum(StepWriter &writer, const ObjectChange &change) {
    const QualifiedName &from = change.from.key.name;
    const QualifiedName &to = change.to.key.name;
    writer.serve(change);
    QualifiedName current = from;
    const auto alter = [&](const QString &action, const QualifiedName &result) {
        if (current != result)
            writer.add({.sql = u"ALTER TYPE %1 %2"_s.arg(quoted(std::exchange(current, result)), action),
                        .summary = describe(change),
                        .hazards = {Hazard::BreaksClients},
                        .doneWhen = hasNewName(typeExists(to), typeExists(from),
                                               std::as_const(writer.plan().declared).table(from) != nullptr)});
    };
    alter(u"RENAME TO "_s + quoted(to.name), {from.schema, to.name});
    alter(u"SET SCHEMA "_s + quoted(to.schema.isEmpty() ? writer.schema().defaultNamespace : to.schema), to);
}

QString isNoEnum(const QualifiedName &name) {
    return u"NOT EXISTS (SELECT FROM pg_type WHERE oid = to_regtype(%1) AND typtype = 'e')"_s.arg(boundNameText(name));
}

/// A table, a view or the like takes its name, perhaps before its columns have left it.
bool givesUpItsName(const StepWriter &writer, const Enum &type) {
    return writer.objects->stock().declared({ObjectKind::Table, type.name}) || writer.plan().declared.table(type.name);
}

void dropEnumForSuccessor(StepWriter &writer, const DropEnum &change) {
    writer.add({.sql = u"DROP TYPE "_s + quoted(change.type.name),
                .summary = describe(change),
                .doneWhen = isNoEnum(change.type.name)});
    writer.settle(change);
}

void createEnum(StepWriter &writer, const Change &change, const Enum &type, const QList<Hazard> &hazards = {}) {
    writer.serve(change);
    writer.add(
        {.sql = createEnumSql(type), .summary = describe(change), .hazards = hazards, .doneWhen = hasLabels(type)});
}

bool isExchanged(const StepWriter &writer, const Enum &type) {
    return writer.objects->stock().exchange().subjects.contains({ObjectKind::Table, type.name});
}

} // namespace

void prepareTypes(StepWriter &writer) {
    writer.forEach<CreateNamespace>([&](const CreateNamespace &change) {
        writer.add({.sql = u"CREATE SCHEMA IF NOT EXISTS "_s + quoted(change.name), .summary = describe(change)});
    });
    for (const ObjectChange &change : std::as_const(writer.plan().diff.objectChanges)) {
        if (change.from.key.kind == ObjectKind::Enum)
            renameEnum(writer, change);
    }
    writer.forEach<RenameEnumValue>([&](const RenameEnumValue &change) {
        writer.add({.sql = u"ALTER TYPE %1 RENAME VALUE %2 TO %3"_s.arg(quoted(change.type), literal(change.from),
                                                                        literal(change.to)),
                    .summary = describe(change),
                    .hazards = {Hazard::BreaksClients},
                    .doneWhen = isLabelRenamed(writer, change)});
    });
    bool addedLabels = false;
    writer.forEach<AlterEnum>([&](const AlterEnum &change) {
        if (change.onlyAdds()) {
            addLabels(writer, change);
            addedLabels = true;
        }
    });
    if (addedLabels)
        writer.commit(); // a new value cannot be used in the transaction that adds it
    writer.forEach<DropEnum>([&](const DropEnum &change) {
        const QualifiedName &name = change.type.name;
        if (givesUpItsName(writer, change.type) && !isExchanged(writer, change.type))
            writer.add({.sql = u"ALTER TYPE %1 RENAME TO %2"_s.arg(quoted(name), quoted(retiredName(name).name)),
                        .summary = Tr::tr("Free the name of enum %1").arg(name.toString()),
                        .doneWhen = isNoEnum(name)});
    });
    writer.forEach<CreateEnum>([&](const CreateEnum &change) {
        if (!isExchanged(writer, change.type))
            writer.objects->takeNames({change.type.name}, {infoOf(change).key()},
                                      [&] { createEnum(writer, change, change.type); });
    });
}

void dropEnums(StepWriter &writer) {
    writer.forEach<DropEnum>([&](const DropEnum &change) {
        const QualifiedName name =
            givesUpItsName(writer, change.type) ? retiredName(change.type.name) : change.type.name;
        writer.add({.sql = u"DROP TYPE IF EXISTS "_s + quoted(name),
                    .summary = describe(change),
                    .doneWhen = negated(typeExists(name))});
    });
}

void exchangeEnum(StepWriter &writer, const Change &change, const QString &doneWhen) {
    if (const auto *created = std::get_if<CreateEnum>(&change))
        return createEnum(writer, change, created->type, {Hazard::BreaksClients});
    writer.serve(change);
    if (const auto *dropped = std::get_if<DropEnum>(&change))
        return dropEnumForSuccessor(writer, *dropped);
    const Enum &type = std::get<AlterEnum>(change).to;
    const qsizetype first = writer.plan().steps.size();
    writer.add({.sql = u"DROP TYPE "_s + quoted(type.name),
                .summary = Tr::tr("Drop %1, to make it again in this transaction")
                               .arg(ObjectKey{ObjectKind::Enum, type.name}.describe()),
                .doneWhen = doneWhen});
    createEnum(writer, change, type, {Hazard::BreaksClients});
    keepAround(writer.plan().steps, first, keepsakeOfEnum(type.name));
}

} // namespace mortise::postgres
