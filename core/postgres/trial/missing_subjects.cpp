#include "core/postgres/trial/missing_subjects.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/model/sql_text.h"
#include "core/plan/pending_objects.h"
#include "core/postgres/objects/object_reader.h"

namespace mortise::postgres {
namespace {

QSet<ObjectKey> nodesBeforeAndAfter(const Plan &plan) {
    QSet<ObjectKey> nodes;
    for (const Schema *schema : {&plan.renamed, &plan.declared}) {
        for (const Table &table : schema->tables) {
            nodes << ObjectKey{ObjectKind::Table, table.name};
            for (const Column &column : table.columns)
                nodes << ObjectKey{ObjectKind::Column, table.name, column.name};
        }
        for (const Enum &type : schema->enums)
            nodes << ObjectKey{ObjectKind::Table, type.name};
        for (const SchemaObject &object : schema->objects)
            nodes << nodeOf(object.key);
    }
    return nodes;
}

/// An extension, the server or a numbered column may have brought what no schema lists.
bool mayBeUnlisted(Connection &connection, const Plan &plan, const ObjectKey &node) {
    if (node.kind == ObjectKind::Column) {
        const Table *table = plan.declared.table(node.name);
        return !table || !table->inherits.isEmpty();
    }
    if ((node.kind != ObjectKind::Table && node.kind != ObjectKind::Function) || node.name.name.endsWith(u"_seq"))
        return true;
    return !PendingObjects(plan).extension().isEmpty() ||
           connection.holds(u"%1 IN (SELECT relname FROM pg_class UNION ALL SELECT typname FROM pg_type UNION ALL "
                            "SELECT proname FROM pg_proc)"_s.arg(literal(node.name.name)));
}

} // namespace

QList<Blocker> findMissingSubjects(Connection &connection, const Plan &plan) {
    if (plan.diff.objectChanges.isEmpty())
        return {};
    QSet<ObjectKey> known = nodesBeforeAndAfter(plan);
    QList<Blocker> blockers;
    for (const ObjectChange &change : plan.diff.objectChanges) {
        const ObjectKey &key = change.to.key;
        const std::optional<ObjectKey> subject = key.subject();
        const bool isPassedOverByTrial = key.subjectKind || factsOf(key.kind).isSetting;
        if (change.action != ObjectChange::Action::Create || !subject || !isPassedOverByTrial ||
            known.contains(nodeOf(*subject)))
            continue;
        known << nodeOf(*subject);
        if (mayBeUnlisted(connection, plan, nodeOf(*subject)))
            continue;
        const ChangeInfo info = infoOf(change);
        const SourceRange &range = info.origin.range;
        blockers << Blocker{Blocker::Kind::Unsupported,
                            (range.isValid() ? placeOf(range) + u": "_s : QString()) +
                                Tr::tr("%1 is neither declared nor in the database, so there can be no %2. Correct its "
                                       "name, or declare it.")
                                    .arg(subject->describe(), key.describe()),
                            info.subject, info.key()};
    }
    return blockers;
}

} // namespace mortise::postgres
