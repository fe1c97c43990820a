#include "core/postgres/objects/kinds/type_users.h"

#include "core/diff/dependency_graph.h"
#include "core/model/collation.h"
#include "core/plan/future_table.h"
#include "core/postgres/engine.h"
#include "core/postgres/objects/kinds/domain_shape.h"
#include "core/postgres/objects/kinds/kinds.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres {

QString typeIdOf(const QualifiedName &name, char sort) {
    return u"(SELECT oid FROM pg_type WHERE oid = to_regtype(%1) AND typtype = '%2')"_s.arg(boundNameText(name),
                                                                                            QChar::fromLatin1(sort));
}

bool isTypeObject(ObjectKind kind) {
    return kind == ObjectKind::Domain || kind == ObjectKind::CompositeType || kind == ObjectKind::RangeType;
}

QString hasDefinition(const ObjectChange &change) {
    const ObjectKey &key = change.to.key;
    const KindRules &rules = *rulesFor(key.kind);
    if (change.from.key.kind != key.kind)
        return rules.idOf(key) + u" IS NOT NULL"_s;
    return u"EXISTS (SELECT FROM (%1) q WHERE id = %2 AND definition = %3)"_s.arg(
        rules.catalogQuery(0).simplified(), rules.idOf(key), literal(spelledStatementsOf(change.to).first()));
}

const Column &storingColumn(const Plan &plan, const ObjectKey &key) {
    return *plan.renamed.table(key.name)->column(key.member);
}

bool isColumnDropped(const Plan &plan, const ObjectKey &key) {
    return std::ranges::any_of(plan.diff.changes, [&](const Change &change) {
        const ObjectRef subject = infoOf(change).subject;
        return isOneOf<DropTable, RecreateTable, DropColumn>(change) && subject.owner == key.name &&
               (subject.name.isEmpty() || subject.name == key.member);
    });
}

QString anyElementOf(const QString &array, const QString &condition) {
    return u"EXISTS (SELECT FROM (SELECT unnest(%1)) AS elements (element) WHERE %2)"_s.arg(array, condition);
}

std::optional<Blocker> findLostValues(Connection &connection, const Plan &plan, const ObjectKey &column,
                                      const QString &loss, const QString &type, const QString &change) {
    if (loss.isEmpty())
        return std::nullopt;
    const FutureTable table(plan, dialect(), column.name);
    Probe probe = table.probe({Blocker::Kind::Rows,
                               Tr::tr("cannot change %1: some values of %2 do not convert, or would be cut or rounded. "
                                      "Change those rows first.")
                                   .arg(type, column.toString()),
                               {ObjectRef::Kind::Column, column.name, column.member},
                               change},
                              table.renamed(), {column.member}, loss);
    probe.mayFail = true;
    return connection.runProbe(probe);
}

TypeUsers::TypeUsers(const Plan &plan, const ObjectKey &type) {
    const Schema &live = plan.renamed;
    // Each type that holds it, and whether it does so as it is.
    QHash<ObjectKey, bool> isPlain{{nodeOf(type), true}};
    QHash<ObjectKey, QString> multiranges;
    for (qsizetype known = 0; known != isPlain.size();) {
        known = isPlain.size();
        for (const SchemaObject &object : live.objects) {
            const ObjectKind kind = object.key.kind;
            if (!isTypeObject(kind))
                continue;
            for (const ObjectKey &used : object.dependsOn) {
                if (const auto held = isPlain.constFind(nodeOf(used));
                    held != isPlain.cend() && !isPlain.contains(nodeOf(object.key)))
                    isPlain.insert(nodeOf(object.key),
                                   *held && kind == ObjectKind::Domain &&
                                       !DomainShape({object.definition}).base.meaning.contains(u"[]"));
            }
            if (kind == ObjectKind::RangeType && isPlain.contains(nodeOf(object.key)))
                multiranges.insert(nodeOf(object.key), multirangeOf(object).name);
        }
    }
    holders = {isPlain.keyBegin(), isPlain.keyEnd()};
    const auto note = [&](const ObjectKey &user, const Column &column, const ObjectKey &held) {
        if (QList<ObjectKey> &users = isPlain.value(held) && !column.type.sql.endsWith(u']') ? plain : nested;
            !users.contains(user))
            users << user;
    };
    for (const auto &[user, used] : live.dependencies) {
        const ObjectKey held = nodeOf(used);
        const Table *table =
            user.kind == ObjectKind::Column && holders.contains(held) ? live.table(user.name) : nullptr;
        const Column *column = table ? table->column(user.member) : nullptr;
        if (!column)
            continue;
        // A default that only casts to the type does not store it.
        const QStringList names = syntax().namesIn(column->type.sql);
        if (used.kind == ObjectKind::Collation && collationOf(*column).name == used.name.name)
            collated << user;
        else if (used.kind != ObjectKind::Collation &&
                 (names.contains(used.name.name) || names.contains(multiranges.value(held))))
            note(user, *column, held);
    }
    // A schema that a plan leads to has no such dependency on an enum.
    for (const Table &table : nodeOf(type).kind == ObjectKind::Table ? live.tables : QList<Table>()) {
        for (const Column &column : table.columns) {
            if (column.type.enumName == type.name)
                note({ObjectKind::Column, table.name, column.name}, column, nodeOf(type));
        }
    }
}

QList<Lock> TypeUsers::locksToCheck(const StepWriter &writer) const {
    QList<Lock> locks;
    for (const ObjectKey &column : plain)
        locks += writer.locks(column.name, LockMode::Share, Reach::Family);
    return locks;
}

} // namespace mortise::postgres
