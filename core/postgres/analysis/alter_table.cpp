#include "core/base/tr.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/types.h"

#include <algorithm>

namespace mortise::postgres::analysis {
namespace {

void touchTable(Action & /*action*/) {}

void touchColumn(Action &action) {
    if (action.node["name"])
        action.walk.column(action.table, action.node["name"].text());
}

void touchFamily(Action &action) {
    touchColumn(action);
    action.lockFamily();
}

void loosen(Action &action) {
    if (isInUse(action.table))
        action.walk.flag(Hazard::WidensAccess);
}

void switchTriggers(Action &action) {
    const QString name = action.node["name"].text();
    if (!name.isEmpty())
        action.walk.findPart(action.table, ObjectKind::Trigger, name, false);
    const QString subtype = action.node["subtype"].text();
    bool reachesPartitions = subtype.endsWith(u"All");
    for (TriggerEntry *trigger : action.table.all<TriggerEntry>()) {
        if (trigger->kind == ObjectKind::Trigger && (name.isEmpty() || trigger->name == name)) {
            trigger->isEnabled = !subtype.contains(u"Disable") && !subtype.contains(u"Replica");
            reachesPartitions = reachesPartitions || trigger->isPerRow;
        }
    }
    if (reachesPartitions)
        action.lockPartitions();
}

/// A setting that says where or how the rows are kept.
template <typename Value>
void moveRows(Action &action, Value &setting, const Value &wanted) {
    if (setting != wanted || action.table.isAssumed)
        action.walk.rewrite({&action.table});
    setting = wanted;
}

void setPersistence(Action &action) {
    moveRows(action, action.table.isUnlogged, action.node["subtype"] == "AT_SetUnLogged");
    for (const ConstraintEntry *key : action.table.foreignKeys() + action.table.referringKeys())
        action.walk.lock({key->table, key->target}, LockMode::AccessShare);
}

void setTablespace(Action &action) {
    moveRows(action, action.table.tablespace, action.node["name"].text());
}

void setAccessMethod(Action &action) {
    moveRows(action, action.table.accessMethod, action.node["name"].text());
}

void changeRowType(Action &action) {
    for (Entry *used : QList(action.table.uses)) {
        if (used->kind == ObjectKind::CompositeType)
            unlink(action.table, *used);
    }
    if (const Node name = action.node["def"]["TypeName"];
        TypeEntry *type = name ? typeNamed(action.walk.catalog, name).type : nullptr)
        link(action.table, *type, false);
}

void setReplicaIdentity(Action &action) {
    action.table.replicaIdentity = action.node["def"]["ReplicaIdentityStmt"]["identity_type"].text().at(0);
}

void changeOwner(Action &action) {
    action.walk.catalog.session.keepsRole = false;
}

/// The server does the actions of one statement in this order, whatever their order in it.
enum class Pass { Drop, ChangeType, AddColumn, AlterColumn, AddKey, AddConstraint, Other };

struct ActionRule {
    void (*follow)(Action &);
    LockMode mode = LockMode::AccessExclusive;
    Pass pass = Pass::Other;
};

const QHash<QString, ActionRule> &actionRules() {
    using enum LockMode;
    static const QHash<QString, ActionRule> rules = [] {
        QHash<QString, ActionRule> all;
        const auto add = [&](const char *subtypes, ActionRule rule) {
            for (const QString &subtype : QString::fromLatin1(subtypes).split(u' '))
                all.insert(u"AT_"_s + subtype, rule);
        };
        add("AddColumn", {addColumn, AccessExclusive, Pass::AddColumn});
        add("DropColumn", {dropColumn, AccessExclusive, Pass::Drop});
        add("AlterColumnType", {changeType, AccessExclusive, Pass::ChangeType});
        add("ColumnDefault", {changeDefault, AccessExclusive, Pass::AddConstraint});
        add("SetNotNull", {setNotNull, AccessExclusive, Pass::AlterColumn});
        add("DropNotNull", {dropNotNull, AccessExclusive, Pass::Drop});
        add("DropExpression", {dropExpression, AccessExclusive, Pass::Drop});
        add("DropIdentity", {changeIdentity, AccessExclusive, Pass::Drop});
        add("AddIdentity SetIdentity", {changeIdentity});
        add("AddConstraint", {addConstraint, AccessExclusive, Pass::AddConstraint});
        add("DropConstraint", {dropConstraint, AccessExclusive, Pass::Drop});
        add("ValidateConstraint", {validateConstraint, ShareUpdateExclusive});
        add("AlterConstraint", {alterConstraint});
        add("SetStatistics", {touchFamily, ShareUpdateExclusive});
        add("SetStorage", {touchFamily});
        add("SetOptions ResetOptions", {touchColumn, ShareUpdateExclusive});
        add("SetCompression AlterColumnGenericOptions", {touchColumn});
        add("ClusterOn DropCluster SetRelOptions ResetRelOptions", {touchTable, ShareUpdateExclusive});
        add("SetLogged SetUnLogged", {setPersistence});
        add("SetTableSpace", {setTablespace});
        add("SetAccessMethod", {setAccessMethod});
        add("ChangeOwner", {changeOwner});
        add("ReplicaIdentity", {setReplicaIdentity});
        add("AddOf DropOf", {changeRowType});
        add("EnableTrig EnableAlwaysTrig EnableReplicaTrig DisableTrig EnableTrigAll DisableTrigAll EnableTrigUser "
            "DisableTrigUser",
            {switchTriggers, ShareRowExclusive});
        add("DisableRowSecurity NoForceRowSecurity", {loosen});
        add("EnableRule EnableAlwaysRule EnableReplicaRule DisableRule EnableRowSecurity ForceRowSecurity "
            "DropOids GenericOptions",
            {touchTable});
        add("AddInherit DropInherit", {changeInheritance});
        add("AttachPartition", {attachPartition, ShareUpdateExclusive});
        add("DetachPartition", {detachPartition});
        add("DetachPartitionFinalize", {detachPartition, ShareUpdateExclusive});
        return all;
    }();
    return rules;
}

/// Storage parameters that running queries must not see change.
bool needsQuiet(const Node &option) {
    static const QStringList names =
        u"user_catalog_table security_barrier security_invoker check_option buffering fastupdate "
        "gin_pending_list_limit pages_per_range autosummarize"_s.split(u' ');
    return names.contains(option["defname"].text());
}

ActionRule ruleFor(const Node &command) {
    ActionRule rule = actionRules().value(command["subtype"].text(), {nullptr});
    const Node definition = command["def"];
    const Node sort = definition["Constraint"]["contype"];
    if (sort == "CONSTR_FOREIGN" && command["subtype"] == "AT_AddConstraint")
        rule.mode = LockMode::ShareRowExclusive;
    if (sort == "CONSTR_PRIMARY" || sort == "CONSTR_UNIQUE")
        rule.pass = Pass::AddKey;
    if (command["subtype"] == "AT_ColumnDefault" && !definition)
        rule.pass = Pass::Drop;
    if (definition["PartitionCmd"]["concurrent"])
        rule.mode = LockMode::ShareUpdateExclusive;
    if (command["subtype"].text().endsWith(u"RelOptions") &&
        std::ranges::any_of(definition.items("DefElem"), needsQuiet))
        rule.mode = LockMode::AccessExclusive;
    return rule;
}

void alterIndex(Walk &walk, IndexEntry &index, const QList<Node> &commands, LockMode mode) {
    for (const Node &command : commands) {
        const Node attached = command["def"]["PartitionCmd"]["name"];
        Entry *named = attached ? walk.findRelation(nameIn(attached), false, ObjectKind::Index) : nullptr;
        if (auto *child = named ? named->as<IndexEntry>() : nullptr) {
            walk.lock({index.table, child->table}, LockMode::AccessShare);
            walk.lock(*child, LockMode::AccessExclusive);
            child->parent = &index;
            link(*child, index, true);
        }
        if (command["subtype"] == "AT_SetTableSpace")
            walk.warn(Tr::tr("Queries of %1 wait while its index is copied.").arg(walk.shown(*index.table)));
    }
    walk.lock(index, mode);
}

void alterCompositeType(Walk &walk, const QList<Node> &commands) {
    Entry *type = walk.findObject(ObjectKind::CompositeType, nameIn(walk.node["relation"]), false);
    if (type)
        walk.change(*type);
    for (const Node &command : commands) {
        const bool drops = command["subtype"] == "AT_DropColumn";
        for (const Use &use : type ? type->users : QList<Use>()) {
            if (const auto *column = use.user->as<Attribute>()) {
                walk.lock(*column->table, LockMode::AccessShare);
                if (drops)
                    walk.destroy(*column->table, column);
            } else if (auto *typed = use.user->as<Relation>(); typed && typed->kind == ObjectKind::Table) {
                walk.lock(typed->family(), LockMode::AccessExclusive);
                walk.rewrite(command["subtype"] == "AT_AlterColumnType" ? typed->family() : QList<Relation *>());
                if (drops)
                    walk.destroy(*typed);
                walk.giveUp(Tr::tr("It also changes the tables of that type."));
            }
        }
    }
}

/// The whole statement anew, with each action that has a safer form in that form.
void offerSaferForm(Walk &walk, const QList<Action *> &actions) {
    QStringList reasons;
    QStringList statements;
    QStringList plain;
    const auto flush = [&] {
        if (!plain.isEmpty())
            statements << actions.first()->prefix + u' ' + std::exchange(plain, {}).join(u", "_s);
    };
    bool hasForm = false;
    for (const Action *action : actions) {
        if (!action->saferReason.isEmpty() && !reasons.contains(action->saferReason))
            reasons << action->saferReason;
        if (action->saferForm.isEmpty()) {
            plain << action->text();
            continue;
        }
        flush();
        statements += action->saferForm;
        hasForm = true;
    }
    flush();
    if (!reasons.isEmpty())
        walk.offer(reasons.join(u' '), hasForm ? inOwnTransactions(statements) : QString());
}

} // namespace

QList<Relation *> Action::lockFamily() const {
    const QList<Relation *> tables = recurses ? table.family() : QList{&table};
    walk.lock(tables, mode);
    return tables;
}

QList<Relation *> Action::lockPartitions() const {
    return table.isPartitioned ? lockFamily() : QList{&table};
}

void alterTable(Walk &walk) {
    const Node &node = walk.node;
    const QList<Node> commands = node["cmds"].items("AlterTableCmd");
    if (node["objtype"] == "OBJECT_TYPE") {
        alterCompositeType(walk, commands);
        return;
    }
    Entry *subject = walk.findRelation(nameIn(node["relation"]), static_cast<bool>(node["missing_ok"]),
                                       kindOf(node["objtype"]).value_or(ObjectKind::Table));
    if (!subject)
        return;
    walk.needOwnership(*subject);
    LockMode mode = LockMode::ShareUpdateExclusive;
    for (const Node &command : commands)
        mode = std::max(mode, ruleFor(command).mode);
    if (auto *index = subject->as<IndexEntry>()) {
        alterIndex(walk, *index, commands, mode);
        return;
    }
    walk.lock(*subject, mode);
    if (walk.catalog.awaitingChecks.contains(subject->as<Relation>()))
        walk.warn(Tr::tr("It fails with \"pending trigger events\" if an earlier statement has changed rows of %1, "
                         "whose foreign key is deferred. Put SET CONSTRAINTS ALL IMMEDIATE before it.")
                      .arg(walk.shown(*subject)));

    const Source &source = walk.source;
    qsizetype first = source.positionOf(node["relation"]) + 1;
    while (source.is(first, {u".", u"*", u")"}))
        first += source.is(first, {u"."}) ? 2 : 1;
    const QList<Span> spans = source.splitAtCommas({first, source.size()});
    std::vector<Action> actions;
    actions.reserve(static_cast<size_t>(commands.size()));
    for (qsizetype at = 0; at < commands.size(); ++at)
        actions.push_back({walk, *subject->as<Relation>(), commands[at], spans.value(at), mode,
                           static_cast<bool>(node["relation"]["inh"]), source.text({0, first})});
    QList<Action *> ordered;
    for (Action &action : actions)
        ordered << &action;
    std::ranges::stable_sort(ordered, {}, [](const Action *action) { return ruleFor(action->node).pass; });
    const Relation &table = *subject->as<Relation>();
    const bool wasWritable = !table.lacksIdentityFor(table.publishedEvents);
    for (Action *action : std::as_const(ordered)) {
        if (const auto follow = ruleFor(action->node).follow)
            follow(*action);
        else
            walk.giveUp(Tr::tr("Mortise cannot tell the effect of such a statement."));
    }
    if (wasWritable && table.lacksIdentityFor(table.publishedEvents))
        walk.warn(Tr::tr("%1 is published, and is left with no replica identity. Every update and delete of it fails "
                         "until it has one again.")
                      .arg(walk.shown(table)));
    warnOfNewLabels(walk, node);
    if (isInUse(*subject))
        offerSaferForm(walk, ordered);
}

} // namespace mortise::postgres::analysis
