#include "core/sqlite/script.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/sqlite/rebuild.h"
#include "core/sqlite/statement_head.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

Error scriptError(const Tokens &tokens, const Token &token, const QString &problem) {
    const qsizetype line = QStringView(tokens.sql()).first(token.begin).count(u'\n') + 1;
    return Error(Tr::tr("Line %1: %2").arg(QString::number(line), problem));
}

bool beginsTrigger(const Tokens &tokens, qsizetype first) {
    const qsizetype kind = first + (tokens[first + 1].isAny({u"TEMP", u"TEMPORARY"}) ? 2 : 1);
    return tokens[first].is(u"CREATE") && tokens[kind].is(u"TRIGGER");
}

bool followsTriggerBody(const Tokens &tokens, qsizetype at) {
    return tokens[at - 1].is(u"END") && tokens[at - 2].is(u";");
}

void requireReadable(const Tokens &tokens, Span span) {
    if (tokens[span.first].is(u"."))
        throw scriptError(tokens, tokens[span.first], Tr::tr("this is a command of the sqlite3 program, and not SQL."));
    for (qsizetype at = span.first; at < span.end; ++at) {
        if (tokens[at].kind == Token::Kind::Illegal)
            throw scriptError(tokens, tokens[at], Tr::tr("SQLite cannot read %1.").arg(tokens[at].text.left(20)));
    }
    if (beginsTrigger(tokens, span.first) && !followsTriggerBody(tokens, span.end))
        throw scriptError(tokens, tokens[span.first], Tr::tr("this trigger has no END."));
}

bool isPragmaOf(const StatementHead &head, const QStringList &names) {
    return head.verb == StatementHead::Verb::Pragma && hasName(names, head.name);
}

Statement::Kind kindOf(const Tokens &tokens, Span span, const StatementHead &head) {
    const Token &verb = tokens[span.first];
    if (verb.is(u"BEGIN"))
        return Statement::Kind::Begin;
    if (verb.isAny({u"COMMIT", u"END"}))
        return Statement::Kind::Commit;
    if (verb.is(u"ROLLBACK") && std::none_of(tokens.begin() + span.first, tokens.begin() + span.end,
                                             [](const Token &token) { return token.is(u"TO"); }))
        return Statement::Kind::Rollback;
    static const QStringList lonePragmas{u"foreign_keys"_s, u"journal_mode"_s, u"synchronous"_s, u"wal_checkpoint"_s,
                                         u"page_size"_s,    u"auto_vacuum"_s,  u"temp_store"_s};
    const bool standsAlone = verb.isAny({u"VACUUM", u"ATTACH", u"DETACH"}) || isPragmaOf(head, lonePragmas);
    return standsAlone ? Statement::Kind::NonTransactional : Statement::Kind::Ordinary;
}

bool setsSession(const StatementHead &head) {
    static const QStringList settings{u"foreign_keys"_s,        u"legacy_alter_table"_s,
                                      u"recursive_triggers"_s,  u"busy_timeout"_s,
                                      u"synchronous"_s,         u"temp_store"_s,
                                      u"case_sensitive_like"_s, u"cache_size"_s,
                                      u"writable_schema"_s,     u"ignore_check_constraints"_s};
    return isPragmaOf(head, settings);
}

/// `copied` holds the folded names of tables whose every column a rebuild has copied.
bool destroysData(const StatementHead &head, const QSet<QString> &copied) {
    using enum StatementHead::Verb;
    const bool takesRows = head.verb == Delete || (head.verb == DropTable && !copied.contains(folded(head.name)));
    return head.verb == DropColumn || (takesRows && !isInternalName(head.name));
}

} // namespace

qsizetype statementEnd(const Tokens &tokens, qsizetype first) {
    const bool isTrigger = beginsTrigger(tokens, first);
    bool hasBody = false;
    qsizetype at = first;
    for (; at < tokens.size() && (!tokens[at].is(u";") || (hasBody && !followsTriggerBody(tokens, at))); ++at)
        hasBody |= isTrigger && tokens[at].is(u"BEGIN");
    return at;
}

QList<Statement> splitStatements(const QString &script) {
    const Tokens tokens(script);
    QList<Statement> statements;
    QSet<QString> copied;
    for (Span span; span.first < tokens.size(); span.first = span.end + 1) {
        span.end = statementEnd(tokens, span.first);
        if (span.size() == 0)
            continue;
        requireReadable(tokens, span);
        const StatementHead head = statementHead(tokens, span);
        statements << Statement{.sql = tokens.text(span),
                                .begin = int(tokens[span.first].begin),
                                .end = int(tokens[span.end - 1].end()),
                                .kind = kindOf(tokens, span, head),
                                .destroysData = destroysData(head, copied),
                                .setsSession = setsSession(head)};
        if (head.verb == StatementHead::Verb::Insert && head.onConflict == u"abort" &&
            head.name.startsWith(wholeCopyPrefix))
            copied << folded(head.name.sliced(wholeCopyPrefix.size()));
        else if (head.verb == StatementHead::Verb::DropTable)
            copied.clear();
    }
    return statements;
}

} // namespace mortise::sqlite
