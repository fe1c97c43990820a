#include "core/sqlite/expression.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

bool isValueWord(const Token &token) {
    return token.isAny({u"NULL", u"TRUE", u"FALSE", u"CURRENT_TIMESTAMP", u"CURRENT_DATE", u"CURRENT_TIME"});
}

/// Skips the words of a type or a collation.
qsizetype afterName(const Tokens &tokens, qsizetype keyword) {
    qsizetype at = keyword + 2;
    while (tokens[keyword].is(u"AS")
               ? tokens[at].isName()
               : tokens[at].isAny({u"PRECISION", u"VARYING", u"WITH", u"WITHOUT", u"TIME", u"ZONE"}))
        ++at;
    return at;
}

using ReferenceRewriter = std::function<std::optional<QString>(const Tokens &, Span)>;

QString rewriteReferences(const QString &expression, const ReferenceRewriter &rewriter) {
    const Tokens tokens(expression);
    QString result;
    qsizetype copied = 0;
    for (const Span reference : columnReferences(tokens)) {
        if (const std::optional<QString> replacement = rewriter(tokens, reference)) {
            result += expression.sliced(copied, tokens[reference.first].begin - copied) + *replacement;
            copied = tokens[reference.end - 1].end();
        }
    }
    return result + expression.sliced(copied);
}

bool isStranger(const Tokens &tokens, Span reference, const QStringList &columns) {
    const Token &token = tokens[reference.first];
    return reference.size() == 1 && token.text.startsWith(u'"') && !hasName(columns, token.value()) &&
           !hasName({u"rowid"_s, u"_rowid_"_s, u"oid"_s}, token.value());
}

QString canonicalToken(const Token &token) {
    if (token.kind == Token::Kind::String)
        return token.text.toString();
    if (token.is(u"=="))
        return u"="_s;
    if (token.is(u"!="))
        return u"<>"_s;
    if (token.isAny({u"TRUE", u"FALSE"}))
        return token.is(u"TRUE") ? u"1"_s : u"0"_s;
    if (token.isAny({u"ISNULL", u"NOTNULL"}))
        return token.is(u"ISNULL") ? u"is null"_s : u"is not null"_s;
    return folded(token.value());
}

/// Whether the parentheses opening here belong to no call or list, and hold a single token or another such pair.
bool areNeedless(const Tokens &tokens, qsizetype opening) {
    const qsizetype closing = tokens[opening].partner;
    if (closing <= opening)
        return false;
    const Token &before = tokens[opening - 1];
    if (before.isName() && !before.isAny({u"AND", u"OR", u"NOT", u"IS", u"WHEN", u"THEN", u"ELSE", u"BETWEEN"}))
        return false;
    return closing == opening + 2 || tokens[opening + 1].partner == closing - 1;
}

} // namespace

// Many keywords may also name a column, so it is the place that tells: where an operand is due, a word is a name.
QList<Span> columnReferences(const Tokens &tokens) {
    QList<Span> references;
    bool operandDue = true;
    for (qsizetype at = 0; at < tokens.size();) {
        const Token &token = tokens[at];
        qsizetype next = at + 1;
        if (tokens.opensSubquery(at)) {
            next = tokens.skip(at);
            operandDue = false;
        } else if (token.isAny({u"COLLATE", u"AS", u"::"})) {
            next = afterName(tokens, at);
            operandDue = false;
        } else if (!token.isName()) {
            operandDue = token.kind == Token::Kind::Operator && !token.is(u")");
        } else if (!operandDue) {
            operandDue = !token.isAny({u"NOT", u"NULL", u"END", u"ISNULL", u"NOTNULL"});
        } else if (isValueWord(token) || (token.is(u"INTERVAL") && tokens[next].kind == Token::Kind::String)) {
            operandDue = false;
        } else if (!tokens[next].is(u"(") && !token.isAny({u"NOT", u"CASE", u"WHEN", u"DISTINCT", u"FROM", u"ALL"})) {
            while (tokens[next].is(u".") && tokens[next + 1].isName())
                next += 2;
            if (!tokens[at - 1].is(u"IN"))
                references << Span{at, next};
            operandDue = false;
        }
        at = next;
    }
    return references;
}

QString withColumnsReplaced(const QString &expression, const SqlSyntax::ColumnReplacer &replacer) {
    return rewriteReferences(expression,
                             [&](const Tokens &tokens, Span name) { return replacer(tokens[name.end - 1].value()); });
}

bool usesColumn(const QString &expression, const QString &column) {
    const Tokens tokens(expression);
    return std::ranges::any_of(columnReferences(tokens),
                               [&](Span name) { return sameName(tokens[name.end - 1].value(), column); });
}

bool mentions(const QString &sql, const QString &name) {
    return std::ranges::any_of(Tokens(sql),
                               [&](const Token &token) { return token.isName() && sameName(token.value(), name); });
}

QString withColumnsSpelt(const QString &expression, const QStringList &columns) {
    return rewriteReferences(expression, [&](const Tokens &tokens, Span reference) -> std::optional<QString> {
        const Token &name = tokens[reference.end - 1];
        const QString written = name.value();
        const auto found =
            std::ranges::find_if(columns, [&](const QString &other) { return sameName(other, written); });
        if (found == columns.end())
            return std::nullopt;
        // Brackets and back quotes mean something else, or nothing, in PostgreSQL and in a TypeScript comment.
        return name.kind == Token::Kind::Word ? *found : quoted(*found);
    });
}

QStringList quotedStrangers(const QString &expression, const QStringList &columns) {
    const Tokens tokens(expression);
    QStringList strangers;
    for (const Span reference : columnReferences(tokens)) {
        if (isStranger(tokens, reference, columns))
            strangers << tokens[reference.first].value();
    }
    return strangers;
}

QString withStringsQuoted(const QString &expression, const QStringList &columns) {
    return rewriteReferences(expression, [&](const Tokens &tokens, Span reference) -> std::optional<QString> {
        if (isStranger(tokens, reference, columns))
            return literal(tokens[reference.first].value());
        return std::nullopt;
    });
}

QString canonicalExpression(const QString &expression) {
    const Tokens tokens(expression);
    QStringList words;
    words.reserve(tokens.size());
    for (const Token &token : tokens)
        words << canonicalToken(token);
    for (const Span reference : columnReferences(tokens)) {
        std::fill(words.begin() + reference.first, words.begin() + reference.end, QString());
        words[reference.first] = quoted(folded(tokens[reference.end - 1].value()));
    }
    const Span whole = tokens.unwrapped(tokens.all());
    for (qsizetype at = whole.first; at < whole.end; ++at) {
        if (areNeedless(tokens, at))
            words[at] = words[tokens[at].partner] = QString();
    }
    words = words.sliced(whole.first, whole.size());
    words.removeAll(QString());
    if (words.size() == 2 && words.first() == u"+")
        words.removeFirst();
    const QString text = words.join(u' ');
    if (text == u"datetime ( 'now' )")
        return u"current_timestamp"_s;
    return text == u"date ( 'now' )" ? u"current_date"_s : text;
}

bool isLiteral(const QString &expression) {
    const Tokens tokens(expression);
    if (tokens.size() == 2)
        return tokens[0].isAny({u"-", u"+"}) && tokens[1].kind == Token::Kind::Number;
    const Token::Kind kind = tokens[0].kind;
    return tokens.size() == 1 && (kind == Token::Kind::Number || kind == Token::Kind::String ||
                                  kind == Token::Kind::Blob || tokens[0].isAny({u"NULL", u"TRUE", u"FALSE"}));
}

bool isVolatile(const QString &expression) {
    return mentions(expression, u"random"_s) || mentions(expression, u"randomblob"_s);
}

} // namespace mortise::sqlite
