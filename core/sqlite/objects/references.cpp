#include "core/sqlite/objects/references.h"

#include "core/base/tr.h"
#include "core/diff/dependency_graph.h"
#include "core/sqlite/objects/kinds.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

/// What holds within one pair of parentheses.
struct QueryScope {
    bool listsTables = false;
    QStringList commonTables;
};

bool opensCommonTable(const Tokens &tokens, qsizetype at) {
    if (!tokens[at - 1].isAny({u"WITH", u"RECURSIVE", u","}))
        return false;
    const qsizetype as = tokens[at + 1].is(u"(") ? tokens.skip(at + 1) : at + 1;
    return tokens[as].is(u"AS") && (tokens.opensSubquery(as + 1) || tokens[as + 1].isAny({u"NOT", u"MATERIALIZED"}));
}

bool isBeforeTable(const Tokens &tokens, qsizetype at, const QueryScope &scope) {
    const Token &token = tokens[at];
    if (token.is(u"FROM"))
        return !tokens[at - 1].is(u"DISTINCT");
    if (token.is(u"UPDATE"))
        return !tokens[at + 1].isAny({u"OR", u"SET"});
    if (token.isAny({u",", u"("}))
        return scope.listsTables && !tokens[at + 1].isAny({u"SELECT", u"WITH", u"VALUES"});
    return token.isAny({u"JOIN", u"INTO", u"IN"}) || (tokens[at - 2].is(u"UPDATE") && tokens[at - 1].is(u"OR"));
}

bool endsTableList(const Token &token) {
    return token.isAny({u"SELECT", u"WITH", u"VALUES", u"WHERE", u"GROUP", u"HAVING", u"WINDOW", u"ORDER", u"LIMIT",
                        u"SET", u"RETURNING", u";"});
}

} // namespace

QStringList relationsIn(const Tokens &tokens, qsizetype first) {
    QStringList names;
    QList<QueryScope> scopes(1);
    bool expectsTable = false;
    for (qsizetype at = first; at < tokens.size(); ++at) {
        const Token &token = tokens[at];
        const bool isName = token.isName() || token.kind == Token::Kind::String;
        if (expectsTable && isName) {
            const QString name = tokens[tokens[at + 1].is(u".") ? at + 2 : at].value();
            if (!hasName(scopes.last().commonTables, name) && !hasName(names, name))
                names << name;
        } else if (token.is(u"(")) {
            scopes << QueryScope{expectsTable && !tokens[at - 1].is(u"IN"), scopes.last().commonTables};
        } else if (token.is(u")") && scopes.size() > 1) {
            scopes.removeLast();
        } else if (isName && opensCommonTable(tokens, at)) {
            scopes.last().commonTables << token.value();
        } else if (endsTableList(token)) {
            scopes.last().listsTables = false;
        }
        expectsTable = isBeforeTable(tokens, at, scopes.last());
        scopes.last().listsTables |= expectsTable && token.is(u"FROM");
    }
    return names;
}

void linkObjects(Schema &schema, const Schema &fallback) {
    if (schema.objects.isEmpty())
        return;
    QHash<QString, ObjectKey> relations;
    QHash<QString, QList<Column>> columns;
    for (const Schema *each : {&fallback, &std::as_const(schema)}) {
        for (const Table &table : each->tables) {
            const ObjectKey key{ObjectKind::Table, table.name};
            relations.insert(identityOf(key), key);
            columns.insert(identityOf(key), table.columns);
        }
        for (const SchemaObject &object : each->objects) {
            relations.insert(identityOf(object.key), object.key);
            columns.remove(identityOf(object.key));
        }
    }
    for (SchemaObject &object : schema.objects) {
        if (const std::optional<ObjectKey> subject = object.key.subject())
            object.key.name = relations.value(identityOf(*subject), *subject).name;
        const QSet<QString> words = namesIn(object.definition);
        for (const ObjectKey &mention : std::exchange(object.dependsOn, {})) {
            const auto used = relations.constFind(identityOf(mention));
            if (used == relations.cend() || object.dependsOn.contains(*used))
                continue;
            object.dependsOn << *used;
            for (const Column &column : columns.value(used.key())) {
                if (words.contains(folded(column.name)))
                    object.dependsOn << ObjectKey{ObjectKind::Column, used->name, column.name};
            }
        }
    }
}

QStringList possibleStrings(const SchemaObject &object) {
    if (object.key.kind == ObjectKind::VirtualTable || !object.definition.contains(u'"'))
        return {};
    QStringList known{ownNameOf(object.key)};
    for (const ObjectKey &used : object.dependsOn)
        known << used.name.name << used.member;
    known.removeAll(QString());
    QStringList words;
    const Tokens tokens(object.definition);
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        if (tokens[at].text.startsWith(u'"') && !tokens[at - 1].isAny({u"AS", u"."}) &&
            !tokens[at + 1].isAny({u".", u"("}) && !hasName(known, tokens[at].value()))
            words << tokens[at].value();
    }
    return words;
}

std::optional<ObjectReading::Problem> cycleAmong(const QList<SchemaObject> &objects) {
    const auto nodeFor = [](const ObjectKey &key) { return ObjectKey{ObjectKind::Table, {{}, identityOf(key)}}; };
    DependencyGraph graph;
    QList<ObjectKey> nodes;
    QList<ObjectKey> cycle;
    for (const SchemaObject &object : objects) {
        nodes << nodeFor(object.key);
        for (const ObjectKey &used : object.dependsOn) {
            graph.add(nodes.last(), nodeFor(used));
            if (nodeFor(used) == nodes.last())
                cycle = {nodes.last()};
        }
    }
    if (cycle.isEmpty())
        cycle = graph.cycleFrom(nodes);
    if (cycle.isEmpty())
        return std::nullopt;
    QStringList names;
    for (const ObjectKey &node : cycle + cycle.first(1))
        names << objects[nodes.indexOf(node)].key.describe();
    return ObjectReading::Problem{
        Tr::tr("These need each other in a cycle, so none of them can work: %1. Make one of them stand alone.")
            .arg(names.join(u" → "_s)),
        objects[nodes.indexOf(cycle.first())].origin.range};
}

} // namespace mortise::sqlite
