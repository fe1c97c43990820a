#include "core/postgres/objects/kinds/type_users.h"

#include "core/diff/dependency_graph.h"
#include "core/postgres/objects/kinds/domain_shape.h"
#include "core/postgres/parser.h"

namespace mortise::postgres {

QString typeIdOf(const QualifiedName &name, char sort) {
    return u"(SELECT oid FROM pg_type WHERE oid = to_regtype(%1) AND typtype = '%2')"_s.arg(boundNameText(name),
                                                                                            QChar::fromLatin1(sort));
}

TypeUsers::TypeUsers(const Plan &plan, const ObjectKey &type) {
    const Schema &live = plan.renamed;
    // Each type that holds it, and whether it does so as it is.
    QHash<ObjectKey, bool> holders{{nodeOf(type), true}};
    for (qsizetype known = 0; known != holders.size();) {
        known = holders.size();
        for (const SchemaObject &object : live.objects) {
            const ObjectKind kind = object.key.kind;
            if (kind != ObjectKind::Domain && kind != ObjectKind::CompositeType && kind != ObjectKind::RangeType)
                continue;
            for (const ObjectKey &used : object.dependsOn) {
                if (const auto held = holders.constFind(nodeOf(used));
                    held != holders.cend() && !holders.contains(nodeOf(object.key)))
                    holders.insert(nodeOf(object.key),
                                   *held && kind == ObjectKind::Domain &&
                                       !DomainShape({object.definition}).base.meaning.contains(u"[]"));
            }
        }
    }
    for (const auto &[user, used] : live.dependencies) {
        const auto held = holders.constFind(nodeOf(used));
        const Table *table =
            user.kind == ObjectKind::Column && held != holders.cend() ? live.table(user.name) : nullptr;
        const Column *column = table ? table->column(user.member) : nullptr;
        // A default that only casts to the type does not store it.
        if (!column || !syntax().namesIn(column->type.sql).contains(used.name.name))
            continue;
        if (QList<ObjectKey> &users = *held && !column->type.sql.endsWith(u']') ? plain : nested; !users.contains(user))
            users << user;
    }
}

QList<Lock> TypeUsers::locksToCheck(const StepWriter &writer) const {
    QList<Lock> locks;
    for (const ObjectKey &column : plain)
        locks += writer.locks(column.name, LockMode::Share, Reach::Family);
    return locks;
}

} // namespace mortise::postgres
