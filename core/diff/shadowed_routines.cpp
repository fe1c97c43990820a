#include "core/diff/shadowed_routines.h"

#include "core/diff/change.h"
#include "core/diff/dependency_graph.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise {
namespace {

void qualifyCalls(QString &sql, const QualifiedName &routine, const SqlSyntax &syntax) {
    const QList<SqlToken> tokens = syntax.tokens(sql);
    const auto word = [&](qsizetype at) { return sql.mid(tokens[at].begin, tokens[at].end - tokens[at].begin); };
    for (qsizetype at = tokens.size() - 2; at >= 0; --at) {
        if (syntax.namesIn(word(at)) == QStringList{routine.name} && sql.sliced(tokens[at].end).startsWith(u'(') &&
            (at == 0 || word(at - 1) != u"."))
            sql.insert(tokens[at].begin, quoted(routine.schema) + u'.');
    }
}

QList<Expression *> expressionsOf(Table &table, const ObjectKey &part) {
    QList<Expression *> expressions;
    if (Column *column = part.kind == ObjectKind::Column ? table.column(part.member) : nullptr)
        expressions << &column->defaultValue << &column->generated;
    for (Index &index : table.indexes) {
        if (keyOf(refOf(table.name, index)) != part)
            continue;
        expressions << &index.predicate;
        for (IndexKey &key : index.keys)
            expressions << &key.expression;
    }
    for (Constraint &constraint : table.constraints) {
        if (keyOf(refOf(table.name, constraint)) == part)
            expressions << &constraint.expression;
    }
    return expressions;
}

void qualifyCallsOf(const ObjectKey &hidden, const ObjectKey &hiding, Schema &live, const Schema &declared,
                    const SqlSyntax &syntax) {
    for (SchemaObject &object : live.objects) {
        if (!object.dependsOn.contains(hidden))
            continue;
        const auto wanted = std::ranges::find(declared.objects, object.key, &SchemaObject::key);
        if (wanted != declared.objects.end() && (wanted->dependsOn + wanted->mentions).contains(hiding))
            qualifyCalls(object.definition, hidden.name, syntax);
    }
    for (const Dependency &call : std::as_const(live.dependencies)) {
        const auto isRebound = [&](const Dependency &each) { return each.user == call.user && each.used == hiding; };
        if (call.used != hidden || std::ranges::none_of(declared.dependencies, isRebound))
            continue;
        Table *table = live.table(call.user.name);
        for (Expression *expression : table ? expressionsOf(*table, call.user) : QList<Expression *>()) {
            qualifyCalls(expression->sql, hidden.name, syntax);
            qualifyCalls(expression->canonical, hidden.name, syntax);
        }
    }
}

} // namespace

void qualifyShadowedCalls(Schema &live, const Schema &declared, const SqlSyntax &syntax) {
    if (live.searchPath.size() < 2 || declared.objects.isEmpty())
        return;
    QHash<ObjectKey, ObjectKey> routines;
    for (const SchemaObject &object : std::as_const(live.objects)) {
        if (factsOf(object.key.kind).space == NameSpace::Routine)
            routines.insert(nodeOf(object.key), object.key);
    }
    for (const SchemaObject &object : declared.objects) {
        ObjectKey node = nodeOf(object.key);
        if (node.kind != ObjectKind::Function || !node.name.schema.isEmpty() || routines.contains(node))
            continue;
        for (const QString &home : live.searchPath.mid(1)) {
            node.name.schema = home;
            if (routines.contains(node))
                qualifyCallsOf(routines.value(node), object.key, live, declared, syntax);
        }
    }
}

} // namespace mortise
