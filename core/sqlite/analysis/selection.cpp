#include "core/sqlite/analysis/selection.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

namespace mortise::sqlite {
namespace {

/// The first of the words outside any parentheses, or the end.
qsizetype positionOf(const Tokens &tokens, qsizetype from, std::initializer_list<QStringView> words) {
    while (from < tokens.size() && (!tokens[from].isAny(words) || tokens[from - 1].isAny({u"DISTINCT", u"."})))
        from = tokens.skip(from);
    return std::min(from, tokens.size());
}

bool isAlias(const Token &token) {
    return token.isName() && !token.isKeyword();
}

/// `at` is the position after the table's name.
std::optional<RowSelection> selectionAt(const Tokens &tokens, qsizetype at) {
    RowSelection rows{tokens[at - 1].value(), tokens[at - 1].value()};
    if (tokens[at].is(u"AS") || isAlias(tokens[at])) {
        at += tokens[at].is(u"AS") ? 2 : 1;
        rows.alias = tokens[at - 1].value();
    }
    const qsizetype end = positionOf(tokens, at, {u"ORDER", u"RETURNING"});
    const bool isPlain =
        positionOf(tokens, at, {u"GROUP", u"HAVING", u"UNION", u"EXCEPT", u"INTERSECT", u"LIMIT"}) == tokens.size();
    if (!isPlain || (at < end && !tokens[at].is(u"WHERE")))
        return std::nullopt;
    rows.condition = tokens.code({at + 1, end});
    return rows;
}

} // namespace

QString RowSelection::clauses() const {
    return u"FROM "_s + quoted(table) + (alias == table ? QString() : u" AS "_s + quoted(alias)) +
           (condition.isEmpty() ? QString() : u" WHERE "_s + condition);
}

RowSelection RowSelection::complement() const {
    return {table, alias, u"(%1) IS NOT TRUE"_s.arg(condition)};
}

std::optional<RowSelection> deletedRows(const Tokens &tokens, const StatementHead &head) {
    return tokens[0].is(u"DELETE") ? selectionAt(tokens, head.rest) : std::nullopt;
}

std::optional<RowSource> rowSourceOf(const Tokens &tokens, const StatementHead &head) {
    RowSource source;
    qsizetype at = head.rest;
    if (tokens[at].is(u"AS"))
        at += head.verb == StatementHead::Verb::Insert ? 2 : 1;
    if (head.verb == StatementHead::Verb::Insert && tokens[at].is(u"(")) {
        for (const Span column : tokens.split({at + 1, tokens[at].partner}))
            source.columns << tokens[column.first].value();
        at = tokens.skip(at);
    }
    if (tokens[0].is(u"WITH") || !tokens[at].isAny({u"SELECT", u"WITH", u"VALUES"}) ||
        (tokens[at].is(u"VALUES") && head.verb == StatementHead::Verb::Insert))
        return std::nullopt;
    source.hasUpsert = positionOf(tokens, at, {u"CONFLICT"}) < tokens.size();
    source.query = tokens.code({at, positionOf(tokens, at, {u"RETURNING"})});
    const qsizetype from = positionOf(tokens, at, {u"FROM"});
    const qsizetype table = from + (tokens[from + 2].is(u".") ? 3 : 1);
    const bool isFirstQuery = positionOf(tokens, at + 1, {u"SELECT"}) > from;
    if (tokens[at].is(u"SELECT") && !tokens[at + 1].is(u"DISTINCT") && isFirstQuery && tokens[table].isName())
        source.rows = selectionAt(tokens, table + 1);
    if (source.rows)
        source.results = tokens.split({at + (tokens[at + 1].is(u"ALL") ? 2 : 1), from});
    return source;
}

QString keptColumn(const Tokens &tokens, Span result) {
    if (result.size() > 2 && tokens[result.end - 2].is(u"AS"))
        result.end -= 2;
    else if (result.size() > 1 && isAlias(tokens[result.end - 1]) &&
             (isAlias(tokens[result.end - 2]) || tokens[result.end - 2].is(u")")))
        --result.end;
    result = tokens.unwrapped(result);
    if (tokens[result.first].isAny({u"COALESCE", u"IFNULL"}) && tokens[result.first + 1].partner == result.end - 1)
        return keptColumn(tokens, tokens.split({result.first + 2, result.end - 1}).first());
    const Token &last = tokens[result.end - 1];
    const bool isColumn = result.size() == 1 || (result.size() == 3 && tokens[result.first + 1].is(u"."));
    return isColumn && (last.isName() || last.is(u"*")) ? last.value() : QString();
}

} // namespace mortise::sqlite
