#include "core/postgres/objects/object_statement.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/parser.h"
#include "core/postgres/raw_tree.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace mortise::postgres {
namespace {

QualifiedName nameOfParts(const QStringList &parts) {
    return {parts.value(parts.size() - 2), parts.value(parts.size() - 1)};
}

/// Close to quote_ident, which also quotes keywords.
QString plainlyQuoted(const QString &name) {
    static const QRegularExpression plain(u"^[a-z_][a-z0-9_]*$"_s);
    if (!plain.match(name).hasMatch())
        return quoted(name);
    const bool isKeyword = syntax().tokens(name).value(0).kind == SqlToken::Kind::Keyword;
    return isKeyword && ParseTree(u"CREATE TYPE t AS (%1 %1)"_s.arg(name)).kind.isEmpty() ? quoted(name) : name;
}

QString printedType(QStringList parts, bool isOfColumn, bool isArray) {
    static const QHash<QString, QString> standardNames{{u"int2"_s, u"smallint"_s},
                                                       {u"int4"_s, u"integer"_s},
                                                       {u"int8"_s, u"bigint"_s},
                                                       {u"float4"_s, u"real"_s},
                                                       {u"float8"_s, u"double precision"_s},
                                                       {u"bool"_s, u"boolean"_s},
                                                       {u"varchar"_s, u"character varying"_s},
                                                       {u"bpchar"_s, u"character"_s},
                                                       {u"char"_s, u"\"char\""_s},
                                                       {u"varbit"_s, u"bit varying"_s},
                                                       {u"bit"_s, u"bit"_s},
                                                       {u"numeric"_s, u"numeric"_s},
                                                       {u"interval"_s, u"interval"_s},
                                                       {u"text"_s, u"text"_s},
                                                       {u"time"_s, u"time without time zone"_s},
                                                       {u"timetz"_s, u"time with time zone"_s},
                                                       {u"timestamp"_s, u"timestamp without time zone"_s},
                                                       {u"timestamptz"_s, u"timestamp with time zone"_s}};
    if (parts.value(0) == u"pg_catalog")
        parts.removeFirst();
    QString name = parts.size() == 1 ? standardNames.value(parts.first()) : QString();
    if (name.isEmpty()) {
        std::ranges::transform(parts, parts.begin(), plainlyQuoted);
        name = parts.join(u'.');
    }
    return name + (isOfColumn ? u"%TYPE"_s : isArray ? u"[]"_s : QString());
}

class MentionFinder {
public:
    explicit MentionFinder(const QJsonValue &tree) {
        visit(tree);
        found.removeIf([&](const ObjectKey &key) {
            return key.kind == ObjectKind::Table && key.name.schema.isEmpty() && m_queries.contains(key.name.name);
        });
    }

    QList<ObjectKey> found;

private:
    void visit(const QJsonValue &value) {
        if (value.isArray()) {
            for (const QJsonValue element : value.toArray())
                visit(element);
            return;
        }
        const QJsonObject node = value.toObject();
        for (auto member = node.begin(); member != node.end(); ++member) {
            const QJsonValue child = *member;
            read(member.key(), child, node);
            if (child.isObject() || child.isArray())
                visit(child);
        }
    }

    void read(QStringView field, const QJsonValue &value, const QJsonObject &node) {
        if (field == u"relname") {
            add({ObjectKind::Table, relationNameOf(node)});
        } else if (field == u"names") {
            readType(namePartsOf(value), node[u"pct_type"].toBool());
        } else if (field == u"funcname") {
            addRoutine(dottedNameOf(value));
            if (dottedNameOf(value).name.endsWith(u"val"))
                addNamedBy(node[u"args"][0]);
        } else if (field == u"TypeCast" && dottedNameOf(value[u"typeName"][u"names"]).name.startsWith(u"reg")) {
            addNamedBy(value[u"arg"]);
        } else if (field == u"DefElem" && value[u"arg"][u"TypeName"].isObject()) {
            const QualifiedName name = dottedNameOf(value[u"arg"][u"TypeName"][u"names"]);
            addRoutine(name);
            add({ObjectKind::Collation, name});
        } else if (field == u"collname" || field == u"collation") {
            add({ObjectKind::Collation, dottedNameOf(value)});
        } else if (field == u"ctename") {
            m_queries << value.toString();
        } else if (field == u"A_Star" || field == u"isNatural") {
            addColumn(u"*"_s);
        } else if (field == u"IndexElem" || field == u"StatsElem") {
            addColumn(value[u"name"].toString());
        } else if (field == u"fields" || field == u"columns" || field == u"usingClause" || field == u"cols") {
            for (const QJsonValue part : value.toArray())
                addColumn(part[u"String"][u"sval"].toString(part[u"ResTarget"][u"name"].toString()));
        }
    }

    void readType(QStringList parts, bool isColumnType) {
        if (isColumnType)
            addColumn(parts.takeLast());
        add({ObjectKind::Table, nameOfParts(parts)});
    }

    /// As in nextval('counter').
    void addNamedBy(const QJsonValue &constant) {
        const QString text = constant[u"A_Const"][u"sval"][u"sval"].toString();
        if (!text.isEmpty())
            add({ObjectKind::Table, nameOfParts(syntax().namesIn(text))});
    }

    void addRoutine(const QualifiedName &name) { add({ObjectKind::Function, name, {}, u"?"_s}); }
    void addColumn(const QString &name) { add({ObjectKind::Column, {}, name}); }

    void add(const ObjectKey &key) {
        if (key.name.schema == u"pg_catalog" || (key.name.name.isEmpty() && key.member.isEmpty()) ||
            m_seen.contains(key))
            return;
        m_seen << key;
        found << key;
    }

    QSet<QString> m_queries;
    QSet<ObjectKey> m_seen;
};

} // namespace

QualifiedName relationNameOf(const QJsonValue &rangeVar) {
    const QJsonValue node = rangeVar[u"RangeVar"].isObject() ? rangeVar[u"RangeVar"] : rangeVar;
    return {node[u"schemaname"].toString(), node[u"relname"].toString()};
}

QualifiedName dottedNameOf(const QJsonValue &list) {
    return nameOfParts(namePartsOf(list.isArray() ? list : list[u"List"][u"items"]));
}

QString typeNameOf(const QJsonValue &typeName) {
    const QJsonValue node = typeName[u"TypeName"].isObject() ? typeName[u"TypeName"] : typeName;
    return printedType(namePartsOf(node[u"names"]), node[u"pct_type"].toBool(), node[u"arrayBounds"].isArray());
}

QString typeNameOf(const RawNode &typeName) {
    return printedType(typeName["names"].nameParts(), bool(typeName["pct_type"]), bool(typeName["arrayBounds"]));
}

ObjectKey routineKeyOf(ObjectKind kind, const QJsonValue &objectWithArgs) {
    const QJsonValue node =
        objectWithArgs[u"ObjectWithArgs"].isObject() ? objectWithArgs[u"ObjectWithArgs"] : objectWithArgs;
    QStringList types;
    for (const QJsonValue type : node[u"objargs"].toArray())
        types << typeNameOf(type);
    return {
        kind, dottedNameOf(node[u"objname"]), {}, node[u"args_unspecified"].toBool() ? u"?"_s : types.join(u", "_s)};
}

QList<ObjectKey> mentionsIn(const QJsonValue &tree) {
    return MentionFinder(tree).found;
}

QString withTarget(const QString &sql, const QualifiedName &name, const QualifiedName &to) {
    static const QStringList introducers{u"view"_s,   u"table"_s,      u"function"_s,  u"procedure"_s, u"aggregate"_s,
                                         u"domain"_s, u"type"_s,       u"collation"_s, u"sequence"_s,  u"on"_s,
                                         u"to"_s,     u"statistics"_s, u"routine"_s};
    QList<SqlToken> tokens = syntax().tokens(sql);
    tokens.removeIf([](const SqlToken &token) { return token.kind == SqlToken::Kind::Comment; });
    const auto textAt = [&](qsizetype at) {
        return at < tokens.size() ? sql.mid(tokens[at].begin, tokens[at].end - tokens[at].begin) : QString();
    };
    bool isIntroduced = false;
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        const QString word = textAt(at);
        const bool matches = word.startsWith(u'"') ? word == quoted(name.name) : word.toLower() == name.name;
        if (isIntroduced && matches && textAt(at + 1) != u".") {
            const qsizetype first = textAt(at - 1) == u"." ? at - 2 : at;
            return sql.left(tokens[first].begin) + quoted(to) + sql.mid(tokens[at].end);
        }
        isIntroduced = isIntroduced || introducers.contains(word.toLower());
    }
    return sql;
}

QStringList retargeted(const SchemaObject &object, const QualifiedName &to) {
    QStringList statements;
    for (const QString &sql : QStringList{object.definition} + object.amendments)
        statements << withTarget(sql, object.key.name, to);
    return statements;
}

QStringList twinOfRelation(const QualifiedName &name) {
    return {doBlock(u"IF (SELECT relkind FROM pg_class WHERE oid = %1) = 'v' THEN\n"
                    "    CREATE VIEW %2 AS SELECT * FROM %3;\nELSE\n    CREATE TABLE %2 (LIKE %3);\nEND IF;"_s.arg(
                        regclassOf(name), quoted(QualifiedName{u"pg_temp"_s, name.name}), quoted(name)))};
}

QStringList spelledStatementsOf(const SchemaObject &object) {
    if (object.canonical.isEmpty() || object.value)
        return QStringList{object.definition} + object.amendments;
    QStringList statements;
    for (const Statement &statement : unclassifiedStatements(object.canonical))
        statements << statement.sql;
    return statements;
}

QString withOrReplace(const QString &sql) {
    constexpr qsizetype verbLength = 6;
    return wordsOf(sql.left(200)).value(1) == u"or" ? sql
                                                    : sql.left(verbLength) + u" OR REPLACE"_s + sql.mid(verbLength);
}

QString nameInCatalog(const QString &namespaceId, const QString &name) {
    return u"concat(nullif(%1::regnamespace::text, quote_ident(current_schema())) || '.', quote_ident(%2))"_s.arg(
        namespaceId, name);
}

} // namespace mortise::postgres
