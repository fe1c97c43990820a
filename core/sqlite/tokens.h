#pragma once

#include <QList>
#include <QSet>
#include <QString>

#include <initializer_list>

namespace mortise::sqlite {

/// SQLite ignores the case of ASCII letters in names, and of no others.
QString folded(QString name);
bool sameName(QStringView first, QStringView second);
bool hasName(const QList<QString> &names, QStringView name);

struct Token {
    enum class Kind { End, Word, Quoted, String, Blob, Number, Parameter, Operator, Comment, Illegal };
    Kind kind = Kind::End;
    QStringView text; ///< valid for as long as the Tokens that hold it
    qsizetype begin = 0;
    qsizetype partner = -1; ///< of a parenthesis, the position of the one that matches it

    qsizetype end() const { return begin + text.size(); }
    /// Whether it is this operator, or this bare word in any case.
    bool is(QStringView spelling) const;
    bool isAny(std::initializer_list<QStringView> spellings) const;
    bool isName() const { return kind == Kind::Word || kind == Kind::Quoted; }
    bool isKeyword() const;
    /// A name or a string without its quotes.
    QString value() const;
};

/// The tokens from `first` up to but not including `end`.
struct Span {
    qsizetype first = 0;
    qsizetype end = 0;
    qsizetype size() const { return end - first; }
};

/// SQL text cut as SQLite cuts it. Any text is accepted.
class Tokens {
public:
    explicit Tokens(QString sql);

    const QString &sql() const { return m_sql; }
    qsizetype size() const { return m_tokens.size(); }
    Span all() const { return {0, size()}; }
    /// An End token for any position outside the text. Comments have no position.
    const Token &operator[](qsizetype position) const;
    QList<Token>::const_iterator begin() const { return m_tokens.begin(); }
    QList<Token>::const_iterator end() const { return m_tokens.end(); }
    const QList<Token> &comments() const { return m_comments; }

    /// As written, with the comments between the tokens.
    QString text(Span span) const;
    /// As written, with a space for each comment.
    QString code(Span span) const;
    /// The next position at the same depth of parentheses.
    qsizetype skip(qsizetype position) const;
    /// The parts between commas at the span's own depth.
    QList<Span> split(Span span) const;
    /// Without the parentheses that enclose all of it, unless they hold a subquery.
    Span unwrapped(Span span) const;
    bool opensSubquery(qsizetype position) const;

private:
    QString m_sql;
    QList<Token> m_tokens;
    QList<Token> m_comments;
};

/// The folded names and strings in SQL, among which are the tables that it needs.
QSet<QString> namesIn(const QString &sql);

} // namespace mortise::sqlite
