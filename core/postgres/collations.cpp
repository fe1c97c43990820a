#include "core/postgres/collations.h"

#include "core/base/tr.h"
#include "core/model/collation.h"
#include "core/postgres/parse_tree.h"
#include "core/postgres/parser.h"
#include "core/postgres/stored_expression.h"

#include <QJsonArray>
#include <QMap>

namespace mortise::postgres {
namespace {

constexpr QLatin1StringView collatedOpening("SELECT ");

bool mayCollate(const QString &expression) {
    return expression.contains(u"collate", Qt::CaseInsensitive);
}

} // namespace

// The server repeats an operand when it stores BETWEEN or IN, and writes a namespace only where one is needed.
QString collationSignature(const QString &expression) {
    if (!mayCollate(expression))
        return {};
    QMap<int, QString> columns;
    QMap<int, QString> collations;
    forEachNode(ParseTree(collatedOpening + expression).node, [&](const QJsonObject &node) {
        const int location = node[u"location"].toInt();
        if (node.contains(u"fields"))
            columns.insert(location, namePartsOf(node[u"fields"]).last());
        else if (node.contains(u"collname"))
            collations.insert(location, namePartsOf(node[u"collname"]).last());
    });
    QStringList uses;
    for (auto collation = collations.cbegin(); collation != collations.cend(); ++collation) {
        const auto next = std::as_const(columns).lowerBound(collation.key());
        const QString column = next == columns.cbegin() ? QString() : *std::prev(next);
        uses << u" /* %1 COLLATE %2 */"_s.arg(column, collation.value());
    }
    uses.sort();
    uses.removeDuplicates();
    return uses.join(QString());
}

void moveCollationToKey(IndexKey &key) {
    while (mayCollate(key.expression.sql)) {
        const QString sql = storedExpression(key.expression.sql.trimmed()).sql;
        const ParseTree tree(collatedOpening + sql);
        const QJsonObject clause = tree.node.value(u"targetList")[0][u"ResTarget"][u"val"][u"CollateClause"].toObject();
        if (clause.isEmpty())
            return;
        const QStringList name = namePartsOf(clause[u"collname"]);
        if (key.collation.isEmpty())
            setCollation(key, {name.value(name.size() - 2), name.last()});
        key.expression.sql = sql.left(tree.offsetOf(clause) - collatedOpening.size()).trimmed();
    }
}

} // namespace mortise::postgres
