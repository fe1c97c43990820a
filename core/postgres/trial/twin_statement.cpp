#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/parser.h"
#include "core/postgres/trial/twins.h"

#include <QMap>

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The other actions are about things that a twin lacks, such as triggers and tablespaces.
bool changesShape(const QJsonValue &action) {
    static const QStringList kinds{
        u"AT_AddColumn"_s,       u"AT_DropColumn"_s,         u"AT_AlterColumnType"_s, u"AT_ColumnDefault"_s,
        u"AT_SetNotNull"_s,      u"AT_DropNotNull"_s,        u"AT_AddIdentity"_s,     u"AT_SetIdentity"_s,
        u"AT_DropIdentity"_s,    u"AT_DropExpression"_s,     u"AT_SetExpression"_s,   u"AT_AddConstraint"_s,
        u"AT_DropConstraint"_s,  u"AT_ValidateConstraint"_s, u"AT_AttachPartition"_s, u"AT_ReplicaIdentity"_s,
        u"AT_DetachPartition"_s, u"AT_AddInherit"_s,         u"AT_DropInherit"_s};
    return kinds.contains(action[u"subtype"].toString());
}

bool changesRelation(const ParseTree &tree) {
    static const QStringList renamed{u"OBJECT_TABLE"_s, u"OBJECT_INDEX"_s, u"OBJECT_COLUMN"_s,
                                     u"OBJECT_TABCONSTRAINT"_s};
    if (tree.kind == u"AlterTableStmt")
        return tree.node[u"objtype"].toString() != u"OBJECT_TYPE" && std::ranges::any_of(actionsOf(tree), changesShape);
    return tree.kind == u"CreateStmt" || tree.kind == u"IndexStmt" ||
           renamed.contains(tree.node[u"renameType"].toString());
}

/// These lock no table, so they run as they are, and the rollback undoes them.
bool touchesNoTable(const ParseTree &tree) {
    return tree.kind == u"CreateEnumStmt" || tree.kind == u"AlterEnumStmt" ||
           (tree.kind == u"CreateSchemaStmt" && !tree.node.contains(u"schemaElts")) ||
           tree.node[u"objtype"].toString() == u"OBJECT_TYPE" ||
           tree.node[u"renameType"].toString() == u"OBJECT_TYPE" ||
           (tree.kind == u"AlterObjectSchemaStmt" && tree.node[u"objectType"].toString() == u"OBJECT_TYPE") ||
           tree.node[u"renameType"].toString() == u"OBJECT_DOMAIN";
}

QString withTwins(const StepStatement &statement, const QString &defaultNamespace) {
    const ParseTree &tree = statement.tree;
    const bool onIndex =
        tree.node[u"objtype"].toString() == u"OBJECT_INDEX" || tree.node[u"renameType"].toString() == u"OBJECT_INDEX";
    QMap<int, QString> twins;
    forEachNode(tree.node, [&](const QJsonObject &node) {
        if (node.contains(u"relname"))
            twins.insert(tree.offsetOf(node), twinSql(relationOf(node, defaultNamespace), onIndex));
    });
    return withNamesReplaced(statement.sql, twins);
}

} // namespace

QString twinSql(const QualifiedName &name, bool isIndex) {
    return u"pg_temp."_s + quoted(isIndex ? name.name : name.toString());
}

QString withNamesReplaced(const QString &original, QMap<int, QString> names) {
    const QList<SqlToken> tokens = syntax().tokens(original);
    const auto word = [&](qsizetype at) {
        return at < tokens.size() ? original.mid(tokens[at].begin, tokens[at].end - tokens[at].begin) : QString();
    };
    QString sql;
    int copied = 0;
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        const bool isReplaced = names.contains(tokens[at].begin);
        const bool isPersistence = at == 1 && word(at).compare(u"UNLOGGED", Qt::CaseInsensitive) == 0;
        if (!isReplaced && !isPersistence && word(at).compare(u"CONCURRENTLY", Qt::CaseInsensitive) != 0)
            continue;
        sql += original.mid(copied, tokens[at].begin - copied) + names.take(tokens[at].begin);
        while (isReplaced && at + 2 < tokens.size() && word(at + 1) == u".")
            at += 2;
        copied = tokens[at].end;
    }
    return names.isEmpty() ? sql + original.mid(copied) : QString();
}

TwinStatement::TwinStatement(const StepStatement &statement, const QString &defaultNamespace) {
    const ParseTree &tree = statement.tree;
    const QualifiedName target = relationOf(tree.node[u"relation"], defaultNamespace);
    const bool moves = tree.kind == u"AlterObjectSchemaStmt" && tree.node[u"objectType"].toString() == u"OBJECT_TABLE";
    if (touchesNoTable(tree)) {
        sql = statement.sql;
    } else if (moves || tree.node[u"renameType"].toString() == u"OBJECT_TABLE") {
        const QString schema = tree.node[u"newschema"].toString(target.schema);
        const QualifiedName to{schema == defaultNamespace ? QString() : schema,
                               tree.node[u"newname"].toString(target.name)};
        sql = u"ALTER TABLE %1 RENAME TO %2"_s.arg(twinSql(target), quoted(to.toString()));
        changed = {target, to};
    } else if (changesRelation(tree)) {
        sql = withTwins(statement, defaultNamespace);
        changed = {target};
        creates = tree.kind == u"CreateStmt";
        forEachNode(tree.node, [&](const QJsonObject &node) {
            if (node.contains(u"pktable"))
                referenced << relationOf(node[u"pktable"], defaultNamespace);
            else if (node.contains(u"RangeVar")) // a parent
                changed << relationOf(node[u"RangeVar"], defaultNamespace);
            else if (node.contains(u"PartitionCmd"))
                changed << relationOf(node[u"PartitionCmd"][u"name"], defaultNamespace);
        });
    } else if (changed = droppedRelations(tree, defaultNamespace); !changed.isEmpty()) {
        const bool isIndex = tree.node[u"removeType"].toString() == u"OBJECT_INDEX";
        QStringList names;
        for (const QualifiedName &name : std::as_const(changed))
            names << twinSql(name, isIndex);
        sql = u"DROP %1 IF EXISTS %2"_s.arg(isIndex ? u"INDEX"_s : u"TABLE"_s, names.join(u", "_s));
    }
}

} // namespace mortise::postgres
