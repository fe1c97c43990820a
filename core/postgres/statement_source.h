#pragma once

#include "core/model/sql_syntax.h"
#include "core/postgres/node.h"
#include "core/postgres/parse_tree.h"

namespace mortise::postgres {

/// The words from `first` up to but not including `end`.
struct Span {
    qsizetype first = 0;
    qsizetype end = 0;
};

using WordChoice = std::initializer_list<QStringView>;

/// SQL by its tokens. A parse tree says where a node begins and never where it ends, so its text is cut from these.
class Words {
public:
    explicit Words(QString sql);

    const QString &sql() const { return m_sql; }
    qsizetype size() const { return m_words.size(); }
    /// In lower case unless quoted. Empty past either end.
    QString at(qsizetype position) const { return m_words.value(position); }
    bool is(qsizetype position, WordChoice choices) const;
    bool has(WordChoice choices) const;
    /// The value of a string.
    std::optional<QString> stringAt(qsizetype position) const;
    qsizetype positionAt(int offset) const;

    /// The first of these words that no further bracket or CASE encloses, or else where the present one ends.
    qsizetype find(qsizetype from, WordChoice choices) const;
    /// What the next pair of parentheses holds.
    Span bracketsFrom(qsizetype from) const;
    QList<Span> splitAtCommas(Span span) const;
    QString text(Span span) const;
    QString textFrom(qsizetype first) const { return text({first, size()}); }

private:
    QString m_sql;
    QList<SqlToken> m_tokens;
    QStringList m_words;
};

/// One statement, as words and as a tree.
struct Source : Words {
    explicit Source(const QString &sql);
    qsizetype positionOf(const Node &located) const { return positionAt(tree.offsetOf(located.object())); }

    /// The statement as a node of a larger tree has it, wrapped in its kind.
    Node wholeTree() const { return Node(QJsonObject{{tree.kind, tree.node}}); }

    ParseTree tree;
    Node node;
};

/// What the body of a DO block or a routine runs, whichever of its branches are taken.
struct Body {
    QStringList statements; ///< its conditions and assignments are among them, as SELECT
    QStringList fragments;  ///< the strings from which it puts SQL together
    bool isDynamic = false;
};

/// For PL/pgSQL and SQL.
Body bodyOf(const QString &code);
/// The code of a DoStmt or CreateFunctionStmt with these options.
QString codeIn(const Node &options);

} // namespace mortise::postgres
