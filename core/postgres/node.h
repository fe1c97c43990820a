#pragma once

#include <QJsonArray>
#include <QJsonObject>

#include <functional>

namespace mortise::postgres {

/// A place in a parse tree. Whatever is absent reads as empty.
class Node {
public:
    Node() = default;
    explicit Node(QJsonValue value) : m_value(std::move(value)) {}

    Node operator[](const char *member) const { return Node(m_value[QLatin1StringView(member)]); }
    explicit operator bool() const { return !m_value.isUndefined() && !m_value.isNull() && m_value != false; }
    bool operator==(const char *text) const { return m_value.toString() == QLatin1StringView(text); }

    QString text() const { return m_value.toString(); }
    int number() const { return m_value.toInt(); }
    QJsonObject object() const { return m_value.toObject(); }
    /// Of an array or a List. With a kind, only the elements of that kind, unwrapped.
    QList<Node> items(const char *kind = nullptr) const;
    /// The strings of a list, such as the parts of a dotted name.
    QStringList names() const;
    /// The text of a constant or of an option's value.
    QString constant() const;
    /// Every node of a kind at or below this one, parents first.
    QList<Node> all(const char *kind) const;
    /// The DefElem of this name in a list of options.
    Node option(const char *name) const;
    /// Whether a list of options has this one, and not set to false.
    bool hasOption(const char *name) const;

private:
    QJsonValue m_value;
};

/// The last part of each ColumnRef below a node.
QStringList columnNamesIn(const Node &expression);
/// The name, where the expression is nothing but a column.
QString plainColumnOf(const Node &expression);
Node withoutCasts(Node expression);
/// The terms that an expression joins by AND.
QList<Node> conjunctsOf(const Node &expression);

} // namespace mortise::postgres
