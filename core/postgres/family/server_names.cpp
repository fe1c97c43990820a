#include "core/postgres/family/server_names.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/parse_tree.h"

#include <QJsonArray>

namespace mortise::postgres {
namespace {

/// What a query would call this expression's column; empty for none.
QString columnNameOf(const QJsonValue &node) {
    const auto last = [](const QJsonValue &list) { return namePartsOf(list).value(list.toArray().size() - 1); };
    if (const QJsonValue cast = node[u"TypeCast"]; cast.isObject()) {
        const QString inner = columnNameOf(cast[u"arg"]);
        return inner.isEmpty() ? last(cast[u"typeName"][u"names"]) : inner;
    }
    if (node[u"CollateClause"].isObject())
        return columnNameOf(node[u"CollateClause"][u"arg"]);
    if (node[u"CoalesceExpr"].isObject())
        return u"coalesce"_s;
    if (node[u"CaseExpr"].isObject())
        return u"case"_s;
    return last(node[u"FuncCall"][u"funcname"]) + last(node[u"ColumnRef"][u"fields"]);
}

} // namespace

QString serverName(const QString &table, const QString &columns, const QString &label) {
    const qsizetype room = maxNameBytes - label.size() - (columns.isEmpty() ? 1 : 2);
    qsizetype first = table.toUtf8().size();
    qsizetype second = columns.toUtf8().size();
    while (first + second > room)
        --(first > second ? first : second);
    return truncatedName(table, first) + (columns.isEmpty() ? QString() : u'_' + truncatedName(columns, second)) +
           u'_' + label;
}

QString columnsInName(const Index &index) {
    QStringList names;
    for (const IndexKey &key : index.keys) {
        QString name = key.column;
        if (name.isEmpty()) {
            const QJsonValue query = ParseTree(u"SELECT (%1)"_s.arg(key.expression.sql)).node;
            name = columnNameOf(query[u"targetList"][0][u"ResTarget"][u"val"]);
        }
        names << (name.isEmpty() ? u"expr"_s : name);
    }
    QStringList distinct;
    for (const QString &name : names + index.include) {
        QString numbered = name;
        for (int number = 1; distinct.contains(numbered); ++number)
            numbered = name + QString::number(number);
        distinct << numbered;
    }
    return distinct.join(u'_');
}

Expression serialDefaultOf(const QualifiedName &table, const QString &column) {
    const QualifiedName sequence{table.schema, serverName(table.name, column, u"seq"_s)};
    return {u"nextval(%1::regclass)"_s.arg(literal(quoted(sequence)))};
}

} // namespace mortise::postgres
