#include "core/postgres/objects/object_obstacles.h"

#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/object_reader.h"
#include "core/postgres/objects/object_work.h"

namespace mortise::postgres {

QString dependentsMessage(const QString &object, const QStringList &users) {
    return Tr::tr("cannot change or drop %1, because these depend on it: %2. Change or drop them first, in the schema "
                  "file if it declares them; Mortise never uses CASCADE.")
        .arg(object, users.join(u", "_s));
}

QStringList objectsKeeping(const StepWriter &writer, const ObjectKey &key) {
    const ObjectStock &stock = writer.objects->stock();
    if (stock.declared(nodeOf(key)))
        return {}; // a view takes the table's place
    QList<ObjectKey> keeping = writer.objects->inTheWayOf({key});
    keeping.removeIf([&](const ObjectKey &user) {
        return stock.isDoomed(user) || (stock.pending(user) && !stock.future().needsOf(user).contains(nodeOf(key)));
    });
    QStringList names;
    for (const ObjectKey &user : writer.objects->withUsers(keeping)) {
        if (stock.current(user) && (keeping.contains(user) || !user.subject()))
            names << stock.current(user)->key.describe();
    }
    return names;
}

void refuseStaleDefinitions(StepWriter &writer) {
    const ObjectStock &stock = writer.objects->stock();
    const auto check = [&](const ObjectKey &renamed, const QString &oldName) {
        for (const ObjectKey &user : stock.usersOf(renamed)) {
            const SchemaObject *declared = stock.declared(user);
            // What is known by the renamed thing's name is paired under the new one already.
            const bool hasNewName =
                user.subjectKind || (renamed.kind == ObjectKind::Table && user.subject() && user.name == renamed.name);
            if (declared && declared->origin.range.isValid() && !stock.pending(user) && !hasNewName &&
                rulesFor(declared->key.kind)->canStepAside())
                writer.refuse(
                    Tr::tr("cannot rename %1 to %2 while %3 still has the old name. Change it too, at %4.")
                        .arg(oldName, renamed.toString(), declared->key.describe(), placeOf(declared->origin.range)));
        }
    };
    writer.forEach<RenameTable>(
        [&](const RenameTable &change) { check({ObjectKind::Table, change.to}, change.from.toString()); });
    writer.forEach<RenameColumn>(
        [&](const RenameColumn &change) { check({ObjectKind::Column, change.table, change.to}, change.from); });
}

} // namespace mortise::postgres
