#include "core/postgres/statement_kinds.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/postgres/statement_source.h"

#include <algorithm>

// What a statement's tree tells with no catalog. core/postgres/analysis tells the rest.

namespace mortise::postgres {
namespace {

bool isKindOf(const Source &source, WordChoice kinds) {
    return std::ranges::find(kinds, source.tree.kind) != kinds.end();
}

/// For what has no tree, such as a piece of dynamic SQL.
bool mayDestroy(const Words &words) {
    const auto isOwnTable = [&](qsizetype at) {
        while (words.is(at, {u"if", u"exists", u"only"}))
            ++at;
        return isInternalName(words.at(at).remove(u'"'));
    };
    const bool altersTable = words.is(0, {u"alter"}) && words.is(1, {u"table"});
    const auto holdsData = [&](qsizetype what) {
        return words.is(what, {u"schema", u"database", u"owned", u"attribute", u"column"}) ||
               (words.is(what, {u"table"}) && !words.is(0, {u"alter"}) && !isOwnTable(what + 1)) ||
               (altersTable && !words.is(what, {u"constraint", u"default", u"not", u"identity", u"expression"})) ||
               (words.is(what, {u"type", u"domain", u"extension", u"collation", u"function"}) &&
                words.has({u"cascade"}));
    };
    for (qsizetype at = 0; at < words.size() && !words.is(0, {u"create"}); ++at) {
        const bool deletes = words.is(at - 1, {u"then"}) || (words.is(at + 1, {u"from"}) && !isOwnTable(at + 2));
        if ((words.is(at, {u"drop"}) && holdsData(at + 1)) || (words.is(at, {u"delete"}) && deletes) ||
            (words.is(at, {u"truncate"}) && (at == 0 || words.is(at - 1, {u";"}))))
            return true;
    }
    return false;
}

bool dropsData(const Node &drop) {
    const QString kind = drop["removeType"].text().section(u'_', 1);
    if (kind == u"TABLE")
        return std::ranges::any_of(drop["objects"].items(),
                                   [](const Node &name) { return !isInternalName(name.names().last()); });
    static const QStringList heldByColumns{u"TYPE"_s, u"DOMAIN"_s, u"EXTENSION"_s, u"COLLATION"_s, u"FUNCTION"_s};
    return kind == u"SCHEMA" || (drop["behavior"] == "DROP_CASCADE" && heldByColumns.contains(kind));
}

bool destroys(const Source &source) {
    const Node &node = source.node;
    if (source.tree.kind.isEmpty())
        return mayDestroy(source);
    if (isKindOf(source, {u"DoStmt"})) {
        const Body body = bodyOf(codeIn(node["args"]));
        return std::ranges::any_of(body.statements, [](const QString &sql) { return destroys(Source(sql)); }) ||
               std::ranges::any_of(body.fragments, [](const QString &text) { return mayDestroy(Words(text)); });
    }
    if (isKindOf(source, {u"DropStmt"}))
        return dropsData(node);
    if (isKindOf(source, {u"TruncateStmt", u"DropdbStmt", u"DropOwnedStmt"}))
        return true;
    // Defining a routine or a rule does not run it.
    if (isKindOf(source, {u"CreateFunctionStmt", u"RuleStmt"}) || !source.has({u"drop", u"delete"}))
        return false;
    const Node tree = source.wholeTree();
    const auto any = [&](const char *kind, const auto &test) { return std::ranges::any_of(tree.all(kind), test); };
    return any("AlterTableCmd", [](const Node &action) { return action["subtype"] == "AT_DropColumn"; }) ||
           any("MergeWhenClause", [](const Node &clause) { return clause["commandType"] == "CMD_DELETE"; }) ||
           any("DeleteStmt",
               [](const Node &statement) { return !isInternalName(statement["relation"]["relname"].text()); });
}

bool standsAlone(const Source &source) {
    const Node &node = source.node;
    if (source.tree.kind.isEmpty())
        return source.is(0, {u"vacuum", u"call", u"reindex"}) || source.has({u"concurrently"});
    if (isKindOf(source, {u"DoStmt"}))
        return std::ranges::any_of(bodyOf(codeIn(node["args"])).statements,
                                   [](const QString &sql) { return Words(sql).is(0, {u"commit"}); });
    if (isKindOf(source, {u"ReindexStmt"}))
        return !node["relation"] || node["params"].hasOption("concurrently");
    return isKindOf(source,
                    {u"CallStmt", u"CreatedbStmt", u"DropdbStmt", u"CreateTableSpaceStmt", u"DropTableSpaceStmt",
                     u"CreateSubscriptionStmt", u"DropSubscriptionStmt", u"AlterSystemStmt"}) ||
           node["is_vacuumcmd"] || (isKindOf(source, {u"ClusterStmt"}) && !node["relation"]) ||
           (isKindOf(source, {u"IndexStmt", u"DropStmt"}) && node["concurrent"]) ||
           node["cmds"].items("AlterTableCmd").value(0)["def"]["PartitionCmd"]["concurrent"];
}

Statement::Kind kindOfStatement(const Source &source) {
    static const QHash<QString, Statement::Kind> bounds{{u"TRANS_STMT_BEGIN"_s, Statement::Kind::Begin},
                                                        {u"TRANS_STMT_START"_s, Statement::Kind::Begin},
                                                        {u"TRANS_STMT_COMMIT"_s, Statement::Kind::Commit},
                                                        {u"TRANS_STMT_ROLLBACK"_s, Statement::Kind::Rollback}};
    return bounds.value(source.node["kind"].text(),
                        standsAlone(source) ? Statement::Kind::NonTransactional : Statement::Kind::Ordinary);
}

bool setsSession(const Source &source) {
    const Node &node = source.node;
    if (isKindOf(source, {u"VariableSetStmt"}))
        return !node["is_local"] && !node["name"].text().startsWith(u"TRANSACTION");
    return node["targetList"]
               .items("ResTarget")
               .value(0)["val"]["FuncCall"]["funcname"]
               .names()
               .endsWith(u"set_config"_s) &&
           isKindOf(source, {u"SelectStmt"});
}

} // namespace

Statement classified(Statement statement) {
    const Source source(statement.sql);
    statement.kind = kindOfStatement(source);
    statement.setsSession = setsSession(source);
    statement.destroysData = destroys(source);
    return statement;
}

} // namespace mortise::postgres
