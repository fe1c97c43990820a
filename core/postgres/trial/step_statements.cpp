#include "core/postgres/trial/step_statements.h"

#include "core/base/tr.h"
#include "core/postgres/parser.h"

#include <QJsonArray>

namespace mortise::postgres {
namespace {

/// The installed parser may not know a virtual column. The stand-in is as long, so every offset holds.
ParseTree treeOf(const QString &sql) {
    return ParseTree(QString(sql).replace(u") VIRTUAL"_s, u") STORED "_s));
}

QString bodyOf(const ParseTree &block) {
    for (const QJsonValue option : block.node[u"args"].toArray()) {
        if (option[u"DefElem"][u"defname"].toString() == u"as")
            return option[u"DefElem"][u"arg"][u"String"][u"sval"].toString();
    }
    return {};
}

QStringList definitionsIn(const QString &body) {
    static const QStringList verbs{u"ALTER"_s, u"CREATE"_s, u"DROP"_s};
    QStringList statements;
    int begin = -1;
    for (const SqlToken &token : syntax().tokens(body)) {
        const QString word = body.mid(token.begin, token.end - token.begin).toUpper();
        if (begin < 0 && token.kind == SqlToken::Kind::Keyword && verbs.contains(word)) {
            begin = token.begin;
        } else if (begin >= 0 && word == u";") {
            statements << body.mid(begin, token.begin - begin);
            begin = -1;
        }
    }
    return statements;
}

QualifiedName inNamespace(const QString &schema, const QString &name, const QString &defaultNamespace) {
    return {schema == defaultNamespace ? QString() : schema, name};
}

} // namespace

QList<StepStatement> statementsOf(const QList<Step> &steps) {
    QList<StepStatement> statements;
    for (qsizetype position = 0; position < steps.size(); ++position) {
        const QString &sql = steps[position].sql;
        const ParseTree tree = treeOf(sql);
        if (tree.kind != u"DoStmt") {
            statements << StepStatement{position, sql, tree};
            continue;
        }
        for (const QString &nested : definitionsIn(bodyOf(tree)))
            statements << StepStatement{position, nested, treeOf(nested), true, sql.contains(u"'DROP SEQUENCE '")};
    }
    return statements;
}

QualifiedName relationOf(const QJsonValue &rangeVar, const QString &defaultNamespace) {
    return inNamespace(rangeVar[u"schemaname"].toString(), rangeVar[u"relname"].toString(), defaultNamespace);
}

QList<QualifiedName> droppedRelations(const ParseTree &tree, const QString &defaultNamespace) {
    const QString type = tree.node[u"removeType"].toString();
    if (type != u"OBJECT_TABLE" && type != u"OBJECT_INDEX")
        return {};
    QList<QualifiedName> names;
    for (const QJsonValue object : tree.node[u"objects"].toArray()) {
        const QStringList parts = droppedNameParts(object);
        names << inNamespace(parts.value(parts.size() - 2), parts.value(parts.size() - 1), defaultNamespace);
    }
    return names;
}

QStringList droppedNameParts(const QJsonValue &object) {
    return namePartsOf(object[u"List"][u"items"]) + namePartsOf(object[u"TypeName"][u"names"]) +
           namePartsOf(object[u"ObjectWithArgs"][u"objname"]) +
           (object[u"String"].isObject() ? namePartsOf(QJsonArray{object}) : QStringList());
}

QList<QJsonValue> actionsOf(const ParseTree &tree) {
    QList<QJsonValue> actions;
    for (const QJsonValue command : tree.node[u"cmds"].toArray())
        actions << command[u"AlterTableCmd"];
    return actions;
}

} // namespace mortise::postgres
