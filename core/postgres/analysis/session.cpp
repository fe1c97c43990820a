#include "core/base/tr.h"
#include "core/postgres/analysis/handlers.h"
#include "core/postgres/analysis/types.h"
#include "core/postgres/parser.h"

// Settings, roles and explicit locks.

namespace mortise::postgres::analysis {
namespace {

/// No values stand for the setting's default.
void applySetting(Catalog &catalog, const QString &name, std::optional<QStringList> values, bool isLocal) {
    if (isLocal && !catalog.sessionAfterCommit)
        catalog.sessionAfterCommit = catalog.session;
    const SessionState &initial = catalog.initialSession;
    if (values)
        values->replaceInStrings(u"$user"_s, catalog.role);
    const auto apply = [&](SessionState &session) {
        if (name == u"search_path") {
            session.path = values.value_or(initial.path);
            session.keepsMeaning = session.keepsMeaning && session.path == initial.path;
        } else if (name == u"timezone") {
            session.isUtc = values ? isUtcZone(values->value(0)) : initial.isUtc;
            session.keepsMeaning = session.keepsMeaning && session.isUtc;
        } else if (name == u"check_function_bodies") {
            session.checksBodies = !values || QStringList{u"on"_s, u"true"_s}.contains(values->value(0).toLower());
        } else if (name == u"role" || name == u"session_authorization") {
            session.keepsRole = false;
        } else if (name == u"datestyle" || name == u"intervalstyle" || name.contains(u'.')) {
            session.keepsMeaning = false;
        }
    };
    apply(catalog.session);
    if (!isLocal && catalog.sessionAfterCommit)
        apply(*catalog.sessionAfterCommit);
}

void setVariable(Walk &walk) {
    const Node &node = walk.node;
    if (node["kind"] == "VAR_RESET_ALL") {
        for (const QString &name : {u"search_path"_s, u"timezone"_s, u"check_function_bodies"_s})
            applySetting(walk.catalog, name, std::nullopt, false);
        return;
    }
    QStringList values;
    for (const Node &value : node["args"].items())
        values << value.constant();
    applySetting(walk.catalog, node["name"].text().toLower(),
                 node["kind"] == "VAR_SET_VALUE" ? std::optional(values) : std::nullopt,
                 static_cast<bool>(node["is_local"]));
}

void changeRoles(Walk &walk) {
    walk.catalog.session.keepsRole = false;
    if (walk.node["is_grant"])
        walk.flag(Hazard::WidensAccess);
}

void grantRights(Walk &walk) {
    changeRoles(walk);
    for (const Node &name : walk.node["objects"].items("RangeVar")) {
        if (Entry *relation = walk.findRelation(nameIn(name), false); relation && walk.catalog.mayBeAtLeast(18))
            walk.lock(*relation, LockMode::AccessShare);
    }
}

void controlTransaction(Walk &walk) {
    if (walk.node["kind"] == "TRANS_STMT_ROLLBACK_TO" || walk.node["kind"] == "TRANS_STMT_ROLLBACK")
        walk.giveUp(Tr::tr("It undoes earlier statements, which the review has taken to hold."));
}

void setConstraints(Walk &walk) {
    for (Relation *table :
         walk.node["deferred"] ? QSet<Relation *>() : std::exchange(walk.catalog.awaitingChecks, {})) {
        for (const ConstraintEntry *key : table->foreignKeys())
            walk.lock(key->target->withPartitions(), LockMode::RowShare);
    }
}

void lockTables(Walk &walk) {
    const LockMode mode = allLockModes.at(static_cast<size_t>(walk.node["mode"].number()));
    for (const Node &name : walk.node["relations"].items("RangeVar")) {
        QList<Relation *> tables{&walk.table(name)};
        for (qsizetype at = 0; at < tables.size(); ++at) {
            walk.lock(name["inh"] ? tables[at]->family() : QList{tables[at]}, mode);
            for (Entry *used : tables[at]->kind == ObjectKind::View ? tables[at]->uses : QList<Entry *>()) {
                if (Relation *base = relationBehind(*used); base && !tables.contains(base))
                    tables << base;
            }
        }
    }
}

} // namespace

void followSettings(Walk &walk, const Node &tree) {
    for (const Node &call : tree.all("FuncCall")) {
        const QList<Node> arguments = call["args"].items();
        if (call["funcname"].names().last() != u"set_config" || arguments.size() != 3)
            continue;
        const QString name = arguments[0].constant().toLower();
        if (!arguments[1]["A_Const"] && (name.isEmpty() || name == u"search_path"))
            walk.giveUp(Tr::tr("It may change the search path, and so what later names mean."));
        const QString value = arguments[1].constant();
        applySetting(walk.catalog, name, name == u"search_path" ? syntax().namesIn(value) : QStringList{value},
                     static_cast<bool>(arguments[2]["A_Const"]["boolval"]["boolval"]));
    }
}

Handlers sessionHandlers() {
    return {{u"VariableSetStmt"_s, setVariable},
            {u"GrantRoleStmt"_s, changeRoles},
            {u"AlterRoleStmt"_s, changeRoles},
            {u"GrantStmt"_s, grantRights},
            {u"LockStmt"_s, lockTables},
            {u"ConstraintsSetStmt"_s, setConstraints},
            {u"TransactionStmt"_s, controlTransaction}};
}

} // namespace mortise::postgres::analysis
