#include "core/postgres/steps/settings.h"

#include "core/postgres/objects/kind_rules.h"

#include <algorithm>

namespace mortise::postgres {

const ObjectChange *settingChangeOf(const Plan &plan, const ObjectKey &key) {
    const QList<ObjectChange> &changes = plan.diff.objectChanges;
    const auto found =
        std::ranges::find_if(changes, [&](const ObjectChange &each) { return each.object().key == key; });
    return found == changes.end() ? nullptr : &*found;
}

bool isWritten(const StepWriter &writer, const ObjectChange &change) {
    const QString key = infoOf(change).key();
    return std::ranges::any_of(writer.plan().steps, [&](const Step &step) { return step.changes.contains(key); });
}

void changeReplicaIdentities(StepWriter &writer, bool afterReplacements) {
    const Plan &plan = writer.plan();
    for (const ObjectChange &change : plan.diff.objectChanges) {
        const ObjectKey &key = change.object().key;
        if (key.kind != ObjectKind::ReplicaIdentity || !writer.table(key.name))
            continue;
        const QString index = settingsOf(change.to).value(u"index"_s);
        const auto bringsIndex = [&](const Change &each) {
            const auto *plain = std::get_if<ReplaceIndex>(&each);
            const auto *primary = std::get_if<ReplaceConstraint>(&each);
            return (plain && plain->table == key.name && plain->to.name == index) ||
                   (primary && primary->table == key.name && primary->to.name == index);
        };
        if (std::ranges::any_of(plan.diff.changes, bringsIndex) == afterReplacements) {
            writer.serve(change);
            rulesFor(key.kind)->alter(writer, change);
        }
    }
}

bool isReplicaIdentity(const StepWriter &writer, const QualifiedName &table, const QString &index) {
    const ObjectKey key{ObjectKind::ReplicaIdentity, table};
    return std::ranges::any_of(writer.schema().objects, [&](const SchemaObject &object) {
        return object.key == key && settingsOf(object).value(u"index"_s) == index;
    });
}

bool isInReplicaIdentity(const StepWriter &writer, const QualifiedName &table, const QString &column) {
    return std::ranges::any_of(writer.table(table)->indexes, [&](const Index &index) {
        return std::ranges::find(index.keys, column, &IndexKey::column) != index.keys.end() &&
               isReplicaIdentity(writer, table, index.name);
    });
}

} // namespace mortise::postgres
