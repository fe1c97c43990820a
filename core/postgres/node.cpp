#include "core/postgres/node.h"

#include "core/base/tr.h"
#include "core/postgres/parse_tree.h"

namespace mortise::postgres {

QList<Node> Node::items(const char *kind) const {
    QList<Node> found;
    for (const QJsonValue element : (m_value.isArray() ? m_value : m_value[u"List"][u"items"]).toArray()) {
        if (const Node item = kind ? Node(element)[kind] : Node(element); item || !kind)
            found << item;
    }
    return found;
}

QStringList Node::names() const {
    QStringList parts;
    for (const Node &part : (*this)["String"] ? QList{*this} : items())
        parts << part["String"]["sval"].text();
    return parts;
}

QString Node::constant() const {
    const Node &self = *this;
    for (const Node &number : {self["A_Const"]["ival"], self["Integer"]}) {
        if (number)
            return QString::number(number["ival"].number());
    }
    return self["A_Const"]["sval"]["sval"].text() + self["String"]["sval"].text();
}

QList<Node> Node::all(const char *kind) const {
    QList<Node> found;
    forEachNode(m_value, [&](const QJsonObject &object) {
        if (const Node node = Node(object)[kind])
            found << node;
    });
    return found;
}

Node Node::option(const char *name) const {
    for (const Node &element : items("DefElem")) {
        if (element["defname"] == name)
            return element;
    }
    return {};
}

bool Node::hasOption(const char *name) const {
    static const QStringList denials{u"false"_s, u"off"_s, u"0"_s};
    const Node found = option(name);
    return found && !denials.contains(found["arg"].constant(), Qt::CaseInsensitive);
}

QStringList columnNamesIn(const Node &expression) {
    QStringList names;
    for (const Node &column : expression.all("ColumnRef"))
        names << column["fields"].names().last();
    names.removeDuplicates();
    return names;
}

QString plainColumnOf(const Node &expression) {
    const QStringList parts = expression["ColumnRef"]["fields"].names();
    return parts.value(parts.size() - 1);
}

Node withoutCasts(Node expression) {
    while (expression["TypeCast"])
        expression = expression["TypeCast"]["arg"];
    return expression;
}

QList<Node> conjunctsOf(const Node &expression) {
    if (expression["BoolExpr"]["boolop"] != "AND_EXPR")
        return {expression};
    QList<Node> terms;
    for (const Node &term : expression["BoolExpr"]["args"].items())
        terms += conjunctsOf(term);
    return terms;
}

} // namespace mortise::postgres
