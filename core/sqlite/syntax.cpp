#include "core/sqlite/syntax.h"

#include "core/base/tr.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/objects/kinds.h"
#include "core/sqlite/objects/object_reader.h"
#include "core/sqlite/translation.h"
#include "core/sqlite/types.h"

#include <sqlite3.h>

#include <algorithm>
#include <memory>

namespace mortise::sqlite {
namespace {

/// What SQLite's own parser says of a statement, which is compiled and never run. It is asked directly, as this
/// must work on any thread and before there is an application object to load Qt's driver.
std::optional<QString> parserError(const QString &sql) {
    thread_local const std::unique_ptr<sqlite3, int (*)(sqlite3 *)> parser(
        [] {
            sqlite3 *handle = nullptr;
            sqlite3_open(":memory:", &handle);
            return handle;
        }(),
        sqlite3_close);
    sqlite3_stmt *statement = nullptr;
    if (sqlite3_prepare_v2(parser.get(), sql.toUtf8().constData(), -1, &statement, nullptr) != SQLITE_OK)
        return QString::fromUtf8(sqlite3_errmsg(parser.get()));
    sqlite3_finalize(statement);
    return std::nullopt;
}

/// What would let the text reach outside the place where it is put.
std::optional<QString> enclosureError(const Tokens &tokens) {
    if (!tokens.comments().isEmpty())
        return Tr::tr("it holds an SQL comment");
    if (tokens.size() == 0)
        return Tr::tr("it is empty");
    if (tokens.sql().contains(QChar::Null))
        return Tr::tr("it holds a NUL character");
    for (const Token &token : tokens) {
        if (token.kind == Token::Kind::Illegal || token.kind == Token::Kind::Parameter || token.is(u";"))
            return Tr::tr("unexpected %1").arg(token.text);
        if (token.isAny({u"(", u")"}) && token.partner < 0)
            return Tr::tr("its parentheses do not match");
    }
    if (tokens.split(tokens.all()).size() > 1)
        return Tr::tr("unexpected %1").arg(QChar(u','));
    return std::nullopt;
}

std::optional<QString> typeError(const Tokens &tokens) {
    qsizetype at = 0;
    while (tokens[at].isName() && !startsColumnClause(tokens[at].text))
        ++at;
    if (at > 0 && tokens[at].is(u"("))
        at = tokens.skip(at);
    if (at < tokens.size())
        return Tr::tr("unexpected %1").arg(tokens[at].text);
    return parserError(u"CREATE TABLE t (c %1)"_s.arg(tokens.sql()));
}

SqlToken::Kind highlightKind(const Token &token) {
    switch (token.kind) {
    case Token::Kind::Word:
        return token.isKeyword() || token.isAny({u"TRUE", u"FALSE", u"STRICT"}) ? SqlToken::Kind::Keyword
                                                                                : SqlToken::Kind::Identifier;
    case Token::Kind::Quoted:
    case Token::Kind::Parameter:
        return SqlToken::Kind::Identifier;
    case Token::Kind::String:
    case Token::Kind::Blob:
        return SqlToken::Kind::String;
    case Token::Kind::Number:
        return SqlToken::Kind::Number;
    case Token::Kind::Comment:
        return SqlToken::Kind::Comment;
    default:
        return SqlToken::Kind::Operator;
    }
}

} // namespace

std::optional<QString> Syntax::fragmentError(const QString &text, Fragment fragment) const {
    const Tokens tokens(text);
    if (std::optional<QString> error = enclosureError(tokens))
        return error;
    switch (fragment) {
    case Fragment::Expression:
        if (tokens[0].isAny({u"SELECT", u"WITH", u"VALUES"}))
            return Tr::tr("a query needs parentheses around it");
        // The names in a view are not looked up until it is used.
        return parserError(u"CREATE VIEW v AS SELECT (%1)"_s.arg(translated(text)));
    case Fragment::Type:
        return typeError(tokens);
    // SQLite has neither of these. They are let through in PostgreSQL's form, and resolve() leaves them out.
    case Fragment::OperatorClass:
        if (tokens[0].isName() &&
            (tokens.size() == 1 || (tokens.size() == 3 && tokens[1].is(u".") && tokens[2].isName())))
            return std::nullopt;
        return Tr::tr("it is not a name");
    case Fragment::PartitionKey:
        break;
    }
    if (tokens[0].isAny({u"RANGE", u"LIST", u"HASH"}) && tokens.size() > 3 && tokens[1].partner == tokens.size() - 1)
        return std::nullopt;
    return Tr::tr("it must be RANGE, LIST or HASH, and then columns in parentheses");
}

QString Syntax::replaceColumns(const QString &expression, const ColumnReplacer &replacer) const {
    return withColumnsReplaced(expression, replacer);
}

QString Syntax::engine() const {
    return engineName;
}

ObjectReading Syntax::readObjects(const QList<SqlBlock> &blocks) const {
    return readDeclaredObjects(blocks);
}

QList<SqlToken> Syntax::tokens(const QString &sql) const {
    const Tokens lexed(sql);
    QList<Token> all;
    std::ranges::merge(lexed, lexed.comments(), std::back_inserter(all), {}, &Token::begin, &Token::begin);
    QList<SqlToken> result;
    for (const Token &token : std::as_const(all)) {
        if (token.kind != Token::Kind::Illegal)
            result << SqlToken{highlightKind(token), int(token.begin), int(token.end())};
    }
    return result;
}

} // namespace mortise::sqlite
