#include "core/sqlite/tokens.h"

#include <sqlite3.h>

#include <algorithm>

namespace mortise::sqlite {
namespace {

char16_t lowerAscii(QChar character) {
    const char16_t unit = character.unicode();
    return unit >= u'A' && unit <= u'Z' ? char16_t(unit - u'A' + u'a') : unit;
}

bool isDigit(QChar character) {
    return character >= u'0' && character <= u'9';
}

bool startsWord(QChar character) {
    const char16_t unit = lowerAscii(character);
    return (unit >= u'a' && unit <= u'z') || unit == u'_' || unit >= 0x80;
}

bool continuesWord(QChar character) {
    return startsWord(character) || isDigit(character) || character == u'$';
}

bool isBlank(QChar character) {
    return character == u' ' || (character >= u'\t' && character <= u'\r') || character == QChar::ByteOrderMark;
}

struct Lexeme {
    Token::Kind kind;
    qsizetype length;
};

QChar charAt(QStringView text, qsizetype position) {
    return position < text.size() ? text[position] : QChar();
}

qsizetype spanOf(QStringView text, qsizetype position, bool (*accepts)(QChar)) {
    while (position < text.size() && accepts(text[position]))
        ++position;
    return position;
}

Lexeme lexQuoted(QStringView text, qsizetype opening, Token::Kind kind) {
    const QChar quote = text[opening] == u'[' ? QChar(u']') : text[opening];
    for (qsizetype at = text.indexOf(quote, opening + 1); at >= 0; at = text.indexOf(quote, at + 2)) {
        if (quote == u']' || charAt(text, at + 1) != quote)
            return {kind, at + 1};
    }
    return {Token::Kind::Illegal, text.size()};
}

Lexeme lexNumber(QStringView text) {
    if (text[0] == u'0' && lowerAscii(charAt(text, 1)) == u'x')
        return {Token::Kind::Number, spanOf(text, 2, continuesWord)};
    const auto digits = [](QChar character) { return isDigit(character) || character == u'_'; };
    qsizetype at = spanOf(text, 0, digits);
    if (charAt(text, at) == u'.')
        at = spanOf(text, at + 1, digits);
    if (lowerAscii(charAt(text, at)) == u'e') {
        const qsizetype exponent = at + (charAt(text, at + 1) == u'+' || charAt(text, at + 1) == u'-' ? 2 : 1);
        if (isDigit(charAt(text, exponent)))
            at = spanOf(text, exponent, digits);
    }
    const qsizetype end = spanOf(text, at, continuesWord);
    return {end == at ? Token::Kind::Number : Token::Kind::Illegal, end};
}

Lexeme lexOne(QStringView text) {
    using enum Token::Kind;
    const QChar first = text[0];
    const QChar second = charAt(text, 1);
    if (lowerAscii(first) == u'x' && second == u'\'')
        return lexQuoted(text, 1, Blob);
    if (startsWord(first))
        return {Word, spanOf(text, 1, continuesWord)};
    if (first == u'"' || first == u'`' || first == u'[')
        return lexQuoted(text, 0, Quoted);
    if (first == u'(' || first == u')' || first == u',')
        return {Operator, 1};
    if (first == u'\'')
        return lexQuoted(text, 0, String);
    if (isDigit(first) || (first == u'.' && isDigit(second)))
        return lexNumber(text);
    if (text.startsWith(u"--")) {
        const qsizetype end = text.indexOf(u'\n');
        return {Comment, end < 0 ? text.size() : end};
    }
    if (text.startsWith(u"/*")) {
        const qsizetype end = text.indexOf(u"*/", 2);
        return {Comment, end < 0 ? text.size() : end + 2};
    }
    // `::` is PostgreSQL's cast, which translated() turns into SQLite's.
    for (const QStringView spelling : {u"->>", u"->", u"||", u"<=", u">=", u"<>", u"!=", u"==", u"<<", u">>", u"::"}) {
        if (text.startsWith(spelling))
            return {Operator, spelling.size()};
    }
    if (first == u'?' || (QStringView(u":@$").contains(first) && continuesWord(second)))
        return {Parameter, spanOf(text, 1, continuesWord)};
    return {QStringView(u";.+-*/%=<>&|~").contains(first) ? Operator : Illegal, 1};
}

} // namespace

QString folded(QString name) {
    for (qsizetype i = 0; i < name.size(); ++i) {
        const QChar lower = lowerAscii(name.at(i));
        if (lower != name.at(i))
            name[i] = lower;
    }
    return name;
}

bool sameName(QStringView first, QStringView second) {
    return first.size() == second.size() && std::ranges::equal(first, second, {}, lowerAscii, lowerAscii);
}

bool hasName(const QList<QString> &names, QStringView name) {
    return std::ranges::any_of(names, [&](const QString &other) { return sameName(other, name); });
}

bool Token::is(QStringView spelling) const {
    return (kind == Kind::Word || kind == Kind::Operator) && sameName(text, spelling);
}

bool Token::isAny(std::initializer_list<QStringView> spellings) const {
    return std::ranges::any_of(spellings, [this](QStringView spelling) { return is(spelling); });
}

bool Token::isKeyword() const {
    if (kind != Kind::Word)
        return false;
    const QByteArray word = text.toUtf8();
    return sqlite3_keyword_check(word.constData(), int(word.size())) != 0;
}

QString Token::value() const {
    if (kind != Kind::Quoted && kind != Kind::String)
        return text.toString();
    QString inner = text.sliced(1, text.size() - 2).toString();
    return text[0] == u'[' ? inner : inner.replace(QString(2, text[0]), text[0]);
}

Tokens::Tokens(QString sql) : m_sql(std::move(sql)) {
    const QStringView text(m_sql);
    QList<qsizetype> open;
    for (qsizetype at = spanOf(text, 0, isBlank); at < text.size(); at = spanOf(text, at, isBlank)) {
        const Lexeme lexeme = lexOne(text.sliced(at));
        Token token{lexeme.kind, text.sliced(at, lexeme.length), at};
        if (text[at] == u'(') {
            open << m_tokens.size();
        } else if (text[at] == u')' && !open.isEmpty()) {
            token.partner = open.takeLast();
            m_tokens[token.partner].partner = m_tokens.size();
        }
        (token.kind == Token::Kind::Comment ? m_comments : m_tokens) << token;
        at += lexeme.length;
    }
}

const Token &Tokens::operator[](qsizetype position) const {
    static const Token outside;
    return position >= 0 && position < size() ? m_tokens[position] : outside;
}

QString Tokens::text(Span span) const {
    span = {std::max<qsizetype>(span.first, 0), std::min(span.end, size())};
    if (span.size() <= 0)
        return {};
    const qsizetype from = m_tokens[span.first].begin;
    return m_sql.sliced(from, m_tokens[span.end - 1].end() - from);
}

QString Tokens::code(Span span) const {
    QString result;
    for (qsizetype i = std::max<qsizetype>(span.first, 0); i < std::min(span.end, size()); ++i) {
        if (!result.isEmpty() && m_tokens[i].begin > m_tokens[i - 1].end())
            result += u' ';
        result += m_tokens[i].text;
    }
    return result;
}

qsizetype Tokens::skip(qsizetype position) const {
    return std::max(position, (*this)[position].partner) + 1;
}

QList<Span> Tokens::split(Span span) const {
    QList<Span> parts;
    qsizetype first = span.first;
    for (qsizetype i = span.first; i < span.end; i = skip(i)) {
        if ((*this)[i].is(u",")) {
            parts << Span{first, i};
            first = i + 1;
        }
    }
    return parts << Span{first, span.end};
}

Span Tokens::unwrapped(Span span) const {
    while (span.size() > 2 && (*this)[span.first].partner == span.end - 1 && !opensSubquery(span.first))
        span = {span.first + 1, span.end - 1};
    return span;
}

bool Tokens::opensSubquery(qsizetype position) const {
    return (*this)[position].is(u"(") && (*this)[position + 1].isAny({u"SELECT", u"WITH", u"VALUES"});
}

QSet<QString> namesIn(const QString &sql) {
    QSet<QString> names;
    for (const Token &token : Tokens(sql)) {
        if (token.isName() || token.kind == Token::Kind::String)
            names << folded(token.value());
    }
    return names;
}

} // namespace mortise::sqlite
