#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/types.h"

#include <algorithm>

// Routines, triggers, rules, policies and the other objects that are neither relations nor types.

namespace mortise::postgres::analysis {
namespace {

void followVolatility(Routine &routine, const Node &options) {
    if (const Node volatility = options.option("volatility"))
        routine.isVolatile = volatility["arg"].constant() == u"volatile";
}

/// The server reads the body of an SQL function as it makes it.
void lockForBody(Walk &walk, const Routine &routine) {
    if (routine.language != u"sql" || !walk.catalog.session.checksBodies)
        return;
    for (const QString &statement : bodyOf(routine.code).statements) {
        Walk inner(walk.catalog, walk.shapes, walk.findings, statement, {.isConditional = true, .calls = {&routine}});
        try {
            followQuery(inner, inner.source.wholeTree(), Query::Defined);
        } catch (const Error &) {
            // A body may name what an earlier statement of it makes.
            continue;
        }
    }
}

void createRoutine(Walk &walk) {
    const Node &node = walk.node;
    const QualifiedName name = nameOfParts(node["funcname"].names());
    const QString space = walk.spaceFor(name.schema);
    QStringList arguments;
    QList<Node> types{node["returnType"]};
    for (const Node &parameter : node["parameters"].items("FunctionParameter")) {
        types << parameter["argType"];
        if (parameter["mode"] != "FUNC_PARAM_OUT" && parameter["mode"] != "FUNC_PARAM_TABLE")
            arguments << argumentName(walk.catalog, parameter["argType"]);
    }
    const QList<Entry *> namesakes = walk.catalog.findAll(Catalog::Shelf::Routines, space, name.name);
    const auto same =
        std::ranges::find_if(namesakes, [&](Entry *each) { return each->as<Routine>()->arguments == arguments; });
    Routine &routine =
        same != namesakes.end()
            ? *(*same)->as<Routine>()
            : walk.make<Routine>(node["is_procedure"] ? ObjectKind::Procedure : ObjectKind::Function, space, name.name);
    walk.needOwnership(routine);
    walk.change(routine);
    unlink(routine);
    routine.arguments = arguments;
    routine.definition = walk.source.sql();
    routine.language = node["sql_body"] ? u"sql"_s : node["options"].option("language")["arg"].constant().toLower();
    routine.code = codeIn(node["options"]);
    routine.isVolatile = true;
    followVolatility(routine, node["options"]);
    for (const Node &type : std::as_const(types)) {
        if (TypeEntry *used = type ? typeNamed(walk.catalog, type).type : nullptr; used && used->space != systemSpace)
            link(routine, *used, false);
    }
    followQuery(walk, node["sql_body"], Query::Defined);
    linkToMentions(walk, routine, node["sql_body"], nullptr, false);
    lockForBody(walk, routine);
}

void alterRoutine(Walk &walk) {
    const Node name(QJsonObject{{u"ObjectWithArgs"_s, walk.node["func"].object()}});
    if (Entry *routine = findNamed(walk, ObjectKind::Function, name, false)) {
        walk.needOwnership(*routine);
        followVolatility(*routine->as<Routine>(), walk.node["actions"]);
    }
}

/// A part of a table that a statement makes, or replaces where it says so.
template <typename Sort>
Sort &makeMember(Walk &walk, ObjectKind kind, Relation &table, const QString &name) {
    if (Entry *present = table.part(kind, name); present && walk.node["replace"]) {
        walk.change(*present);
        walk.catalog.erase(*present);
    }
    walk.claim(table.part(kind, name), false);
    Sort &member = walk.make<Sort>(kind, table.space, name, &table);
    member.definition = walk.source.sql();
    return member;
}

void createTrigger(Walk &walk) {
    const Node &node = walk.node;
    Relation &table = walk.table(node["relation"]);
    walk.needPrivilege(table, u"TRIGGER"_s);
    walk.lock(node["row"] ? table.withPartitions() : QList{&table}, LockMode::ShareRowExclusive);
    if (node["constrrel"])
        walk.lock(walk.table(node["constrrel"]), LockMode::AccessShare);
    auto &trigger = makeMember<TriggerEntry>(walk, ObjectKind::Trigger, table, node["trigname"].text());
    trigger.events = node["events"].number();
    trigger.isPerRow = static_cast<bool>(node["row"]);
    trigger.mayChangeRow = (node["timing"].number() & TriggerEntry::beforeOrInstead) != 0;
    for (const QString &column : node["columns"].names())
        link(trigger, walk.column(table, column), false);
    linkToMentions(walk, trigger, node["whenClause"], &table, false);
    for (Routine *routine : routinesCalledBy(walk.catalog, node)) {
        if (routine->arguments.isEmpty())
            link(trigger, *routine, false);
    }
}

void createRule(Walk &walk) {
    Relation &table = walk.table(walk.node["relation"]);
    walk.needOwnership(table);
    walk.lock(table, LockMode::AccessExclusive);
    followQuery(walk, walk.node["actions"], Query::Defined);
    auto &rule = makeMember<TriggerEntry>(walk, ObjectKind::Rule, table, walk.node["rulename"].text());
    const Node event = walk.node["event"];
    rule.events = event == "CMD_INSERT"   ? TriggerEntry::Insert
                  : event == "CMD_UPDATE" ? TriggerEntry::Update
                                          : TriggerEntry::Delete;
    linkToMentions(walk, rule, walk.node["actions"], nullptr, false);
    rule.isGuessed = true;
}

void definePolicy(Walk &walk) {
    const Node &node = walk.node;
    const QString name = node["policy_name"].text();
    Relation &table = walk.table(node["table"]);
    walk.needOwnership(table);
    walk.lock(table, LockMode::AccessExclusive);
    const bool creates = walk.source.is(0, {u"create"});
    Entry *policy = creates ? &makeMember<Entry>(walk, ObjectKind::Policy, table, name)
                            : walk.findPart(table, ObjectKind::Policy, name, false);
    if (isInUse(table) && (!creates || node["permissive"]))
        walk.flag(Hazard::WidensAccess);
    for (const Node &condition : {node["qual"], node["with_check"]}) {
        followQuery(walk, condition, Query::Defined);
        if (policy)
            linkToMentions(walk, *policy, condition, &table, false);
    }
    // What the replaced condition used cannot be told from what the other one uses.
    if (policy && !creates)
        policy->isGuessed = true;
}

void createStatistics(Walk &walk) {
    Relation &table = walk.table(walk.node["relations"].items("RangeVar").value(0));
    const QualifiedName name = nameOfParts(walk.node["defnames"].names());
    const QString space = walk.spaceFor(name.schema);
    walk.needOwnership(table);
    walk.lock(table, LockMode::ShareUpdateExclusive);
    if (!walk.claim(walk.catalog.find(Catalog::Shelf::Others, space, name.name),
                    static_cast<bool>(walk.node["if_not_exists"])))
        return;
    Entry &statistics = walk.make<Entry>(ObjectKind::Statistics, space, name.name, &table);
    statistics.definition = walk.source.sql();
    for (const Node &element : walk.node["exprs"].items("StatsElem")) {
        if (element["name"])
            link(statistics, walk.column(table, element["name"].text()), true);
        linkToMentions(walk, statistics, element["expr"], &table, true);
    }
}

void comment(Walk &walk) {
    const std::optional<ObjectKind> kind = kindOf(walk.node["objtype"]);
    const QStringList parts = walk.node["object"].names();
    const bool isOfType =
        kind == ObjectKind::Column &&
        walk.catalog.find(Catalog::Shelf::Types, parts.value(parts.size() - 3), parts.value(parts.size() - 2));
    Entry *entry = kind && !isOfType ? findNamed(walk, *kind, walk.node["object"], false) : nullptr;
    if (!entry)
        return;
    walk.needOwnership(*entry);
    if (entry->as<Relation>() || kind == ObjectKind::Column)
        walk.lock(*relationBehind(*entry), LockMode::ShareUpdateExclusive);
    else if (entry->table && kind != ObjectKind::Index && kind != ObjectKind::Statistics)
        walk.lock(*entry->table, LockMode::AccessShare);
}

void createNamespace(Walk &walk) {
    const QString name =
        walk.node["schemaname"] ? walk.node["schemaname"].text() : walk.node["authrole"]["rolename"].text();
    if (walk.claim(walk.catalog.findOther(ObjectKind::Namespace, name), static_cast<bool>(walk.node["if_not_exists"])))
        walk.make<Entry>(ObjectKind::Namespace, {}, name).definition = walk.source.sql();
    walk.catalog.closedSpaces.remove(name);
    if (walk.node["schemaElts"] || name.isEmpty() || name == walk.catalog.role)
        walk.giveUp(Tr::tr("It also makes what is in the namespace, or changes what bare names mean."));
}

void createExtension(Walk &walk) {
    const QString name = walk.node["extname"].text();
    if (!walk.claim(walk.catalog.findOther(ObjectKind::Extension, name), static_cast<bool>(walk.node["if_not_exists"])))
        return;
    walk.make<Entry>(ObjectKind::Extension, {}, name).definition = walk.source.sql();
    walk.catalog.hasUnseenObjects = true;
    walk.assume(Tr::tr("The extension %1 is taken to change no table that exists.").arg(name));
}

void defineOther(Walk &walk) {
    const QualifiedName name = nameOfParts(walk.node["defnames"].names());
    if (walk.node["kind"] == "OBJECT_AGGREGATE") {
        auto &aggregate = walk.make<Routine>(ObjectKind::Aggregate, walk.spaceFor(name.schema), name.name);
        aggregate.isVolatile = false;
        aggregate.definition = walk.source.sql();
    } else {
        walk.catalog.hasUnseenObjects = true;
    }
}

void createCast(Walk &walk) {
    const TypeEntry *from = typeNamed(walk.catalog, walk.node["sourcetype"]).type;
    const TypeEntry *to = typeNamed(walk.catalog, walk.node["targettype"]).type;
    if (from && to)
        walk.catalog.casts.insert(from->name + u' ' + to->name, Catalog::Cast::Assignment);
}

void publish(Walk &walk) {
    walk.catalog.keepsPublications = false;
    for (const Node &published : walk.node["pubobjects"].items("PublicationObjSpec")) {
        if (const Node name = published["pubtable"]["relation"])
            walk.lock(name["inh"] && !walk.table(name).isPartitioned ? walk.table(name).family()
                                                                     : QList{&walk.table(name)},
                      LockMode::ShareUpdateExclusive);
    }
    if (walk.node["action"] == "AP_SetObjects")
        walk.doubt(Tr::tr("It also locks the tables that leave the publication, though not against writers."));
}

} // namespace

Handlers objectHandlers() {
    return {{u"CreateFunctionStmt"_s, createRoutine}, {u"AlterFunctionStmt"_s, alterRoutine},
            {u"CreateTrigStmt"_s, createTrigger},     {u"RuleStmt"_s, createRule},
            {u"CreatePolicyStmt"_s, definePolicy},    {u"AlterPolicyStmt"_s, definePolicy},
            {u"CreateStatsStmt"_s, createStatistics}, {u"CommentStmt"_s, comment},
            {u"CreateSchemaStmt"_s, createNamespace}, {u"CreateExtensionStmt"_s, createExtension},
            {u"DefineStmt"_s, defineOther},           {u"CreateCastStmt"_s, createCast},
            {u"CreatePublicationStmt"_s, publish},    {u"AlterPublicationStmt"_s, publish}};
}

} // namespace mortise::postgres::analysis
