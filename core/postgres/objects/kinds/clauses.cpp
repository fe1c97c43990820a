#include "core/postgres/objects/kinds/clauses.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/parser.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace mortise::postgres {

QString parenthesisedFrom(const QString &sql, qsizetype offset) {
    for (const SqlToken &token : syntax().tokens(sql)) {
        if (token.begin >= offset && token.kind == SqlToken::Kind::Operator && sql[token.begin] == u'(')
            return clauseFrom(sql, token.end, sql.size());
    }
    return {};
}

QString clauseFrom(const QString &sql, qsizetype offset, qsizetype end, int skipped) {
    int first = -1;
    int last = 0;
    int depth = 0;
    for (const SqlToken &token : syntax().tokens(sql)) {
        if (token.begin < offset || token.kind == SqlToken::Kind::Comment || skipped-- > 0)
            continue;
        const QChar mark = token.kind == SqlToken::Kind::Operator ? sql[token.begin] : QChar();
        depth += (mark == u'(' || mark == u'[') - (mark == u')' || mark == u']');
        if (token.begin >= end || depth < 0 || (depth == 0 && mark == u','))
            break;
        first = first < 0 ? token.begin : first;
        last = token.end;
    }
    return first < 0 ? QString() : sql.mid(first, last - first);
}

QJsonObject optionNamed(const QJsonValue &options, QStringView name) {
    for (const QJsonValue option : options.toArray()) {
        if (option[u"DefElem"][u"defname"].toString() == name)
            return option[u"DefElem"].toObject();
    }
    return {};
}

QString optionText(const QJsonValue &options, QStringView name) {
    return optionNamed(options, name).value(u"arg")[u"String"][u"sval"].toString();
}

QString asOneStatement(const QStringList &statements) {
    return statements.size() == 1 ? statements.first() : doBlock(statements.join(u";\n"_s) + u';');
}

TypeClause::TypeClause(const ObjectStatement &statement, const QJsonObject &node, qsizetype end)
    : meaning(typeNameOf(node[u"typeName"])) {
    if (const QJsonObject clause = node[u"collClause"].toObject(); !clause.isEmpty()) {
        end = std::min<qsizetype>(end, statement.tree.offsetOf(clause));
        collation = dottedNameOf(clause[u"collname"]);
    }
    if (collation.schema == u"pg_catalog")
        collation.schema.clear();
    type = clauseFrom(statement.sql, statement.tree.offsetOf(node[u"typeName"].toObject()), end);
    QStringList limits;
    for (const QJsonValue limit : node[u"typeName"][u"typmods"].toArray())
        limits << QString::number(limit[u"A_Const"][u"ival"][u"ival"].toInt());
    static const QRegularExpression afterName(uR"( with|\[\]|$)"_s);
    static const QRegularExpression notPlain(uR"(\([^)]*[^\d\s,)])"_s);
    if (!limits.isEmpty() && (meaning.startsWith(u"interval") || type.contains(notPlain)))
        meaning = type.toLower();
    else if (!limits.isEmpty())
        meaning.insert(meaning.indexOf(afterName), u"(%1)"_s.arg(limits.join(u',')));
}

QString TypeClause::sql() const {
    return collation.name.isEmpty() ? type : type + u" COLLATE "_s + quoted(collation);
}

} // namespace mortise::postgres
