#pragma once

#include <QStringList>

#include <string_view>
#include <vector>

namespace mortise::postgres {

class RawTree;

/// A value in a RawTree, valid while that lives. One that is missing answers every question with nothing.
class RawNode {
public:
    RawNode() = default;
    explicit operator bool() const { return m_tree != nullptr; }

    RawNode operator[](std::string_view field) const;
    /// An array's elements, or an object's members other than its `location`.
    std::vector<RawNode> children() const;
    /// The first of them. The parser wraps most nodes in an object whose only member is named after their kind.
    RawNode first() const;
    /// Its name in the object that holds it.
    std::string_view key() const;
    bool isContainer() const;

    /// Of a string, a number or a truth value.
    QString text() const;
    /// Compares it with a plain word, such as an enumerator or "true".
    bool is(std::string_view word) const { return scalar() == word; }
    /// The parts of a dotted name.
    QStringList nameParts() const;
    /// The same for values that differ only in where their nodes stand in the statement.
    QByteArray shape() const;
    /// The shape of an object without some of its members.
    QByteArray shapeWithout(std::initializer_list<std::string_view> fields) const;

private:
    friend class RawTree;
    RawNode(const RawTree *tree, size_t index) : m_tree(tree), m_index(index) {}
    std::string_view scalar() const;

    const RawTree *m_tree = nullptr;
    size_t m_index = 0;
};

/// The tree of ParseTree, read in place from the parser's text. It is for work on every object of a schema, where
/// building QJsonObjects would take most of the time.
class RawTree {
public:
    explicit RawTree(const QString &sql);
    Q_DISABLE_COPY_MOVE(RawTree)
    ~RawTree() = default;

    /// Its key is the statement's kind. It is missing unless the text is exactly one statement that the parser knows.
    RawNode statement() const;
    /// False where syntax newer than the parser's was replaced, so that equal trees prove nothing.
    bool isAsWritten() const { return m_isAsWritten; }

private:
    friend class RawNode;
    struct Entry {
        std::string_view key;
        std::string_view value;
        size_t after = 0; ///< the first entry that does not lie within this one
    };
    void readEntries();

    QByteArray m_json;
    bool m_isAsWritten = false;
    std::vector<Entry> m_entries; ///< in the text's order
};

} // namespace mortise::postgres
