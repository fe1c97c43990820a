#include "core/sqlite/fill_inputs.h"

#include "core/base/tr.h"
#include "core/sqlite/database.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/translation.h"

namespace mortise::sqlite {
namespace {

/// SQLite is the judge: it marks each function that depends on its arguments alone.
bool isChangingFunction(Database &database, const QString &name) {
    constexpr int deterministicFlag = 0x800;
    return !database
                .query(u"SELECT 1 FROM pragma_function_list WHERE name = lower($1) AND type = 's' AND NOT flags & %1"_s
                           .arg(deterministicFlag),
                       {name})
                .rows.isEmpty();
}

/// The date functions carry that mark too, and read the clock when they are given no time.
bool readsClock(const Tokens &tokens, qsizetype at) {
    const Token &token = tokens[at];
    if (token.kind == Token::Kind::String)
        return hasName({u"now"_s, u"localtime"_s, u"utc"_s}, token.value());
    if (!tokens[at + 1].is(u"("))
        return token.isAny({u"CURRENT_DATE", u"CURRENT_TIME", u"CURRENT_TIMESTAMP"});
    const Span arguments{at + 2, tokens[at + 1].partner};
    return arguments.size() == 0 || (token.is(u"strftime") && tokens.split(arguments).size() == 1);
}

} // namespace

bool looksUpRows(const QString &expression) {
    const Tokens tokens(expression);
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        if (tokens.opensSubquery(at) || (tokens[at].is(u"IN") && tokens[at + 1].isName()))
            return true;
    }
    return false;
}

bool looksUpRowsOf(const QString &expression, const QString &table) {
    const Tokens tokens(expression);
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        if (tokens[at].isName() && sameName(tokens[at].value(), table) && !tokens[at + 1].is(u"."))
            return looksUpRows(expression);
    }
    return false;
}

bool repeatsItself(const QString &expression) {
    const Tokens tokens(translated(expression));
    Database judge;
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        const bool isCall = tokens[at].isName() && tokens[at + 1].is(u"(");
        if (readsClock(tokens, at) || (isCall && isChangingFunction(judge, tokens[at].value())))
            return false;
    }
    return true;
}

} // namespace mortise::sqlite
