#include "core/postgres/objects/missing_subjects.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/model/sql_text.h"
#include "core/plan/pending_objects.h"
#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/objects/kinds/grant_subjects.h"
#include "core/postgres/objects/object_reader.h"

namespace mortise::postgres {
namespace {

QSet<ObjectKey> nodesBeforeAndAfter(const Plan &plan) {
    QSet<ObjectKey> nodes;
    for (const Schema *schema : {&plan.renamed, &plan.declared}) {
        for (const ObjectKey &subject : grantSubjectsOf(*schema))
            nodes << nodeOf(subject);
        for (const Table &table : schema->tables) {
            for (const Column &column : table.columns)
                nodes << ObjectKey{ObjectKind::Column, table.name, column.name};
        }
        for (const SchemaObject &object : schema->objects)
            nodes << nodeOf(object.key);
    }
    for (const ObjectKey &subject : grantSubjectsCreatedBy(plan))
        nodes << nodeOf(subject);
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
    QSet<ObjectKey> known;
    QList<Blocker> blockers;
    for (const ObjectChange &change : plan.diff.objectChanges) {
        const ObjectKey &key = change.to.key;
        const std::optional<ObjectKey> subject = key.subject();
        const bool isPassedOverByTrial = key.subjectKind || factsOf(key.kind).isSetting;
        if (change.action != ObjectChange::Action::Create || !subject || !isPassedOverByTrial)
            continue;
        if (known.isEmpty())
            known = nodesBeforeAndAfter(plan);
        // The grants of what an extension owns are not read, so they could never be in step.
        const ObjectKey whole = subject->subject().value_or(*subject);
        const bool mustBeListed = (key.kind == ObjectKind::Grant || key.kind == ObjectKind::Owner) &&
                                  takesGrants(whole.kind) && !known.contains(nodeOf(whole));
        if (!mustBeListed && (known.contains(nodeOf(*subject)) || mayBeUnlisted(connection, plan, nodeOf(*subject))))
            continue;
        known << nodeOf(*subject);
        const QString message =
            mustBeListed
                ? Tr::tr("%1 is neither declared nor in the database, or belongs to an extension, so there can "
                         "be no %2. Correct its name, or remove the statement.")
                : Tr::tr("%1 is neither declared nor in the database, so there can be no %2. Correct its name, "
                         "or declare it.");
        const SourceRange &range = change.to.origin.range;
        blockers << blockerOn(change, (range.isValid() ? placeOf(range) + u": "_s : QString()) +
                                          message.arg(subject->describe(), key.describe()));
    }
    return blockers;
}

} // namespace mortise::postgres
