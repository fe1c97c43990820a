#include "core/postgres/statement_kinds.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

bool isOneOf(const QString &word, std::initializer_list<QStringView> choices) {
    return std::ranges::find(choices, word) != choices.end();
}

/// The words of a statement, with the strings that it runs as code (a DO body, an EXECUTE) opened up.
QStringList executedWords(const QString &sql, int depth = 0) {
    QStringList words;
    bool runsStrings = false;
    for (const QString &word : wordsOf(sql)) {
        runsStrings = isOneOf(word, {u"do", u"execute"}) ? depth > 0 || words.isEmpty() : runsStrings && word != u";";
        if (!runsStrings || depth > 3 || word.size() < 2 || !(word.startsWith(u'$') || word.endsWith(u'\''))) {
            words << word;
            continue;
        }
        const bool dollars = word.startsWith(u'$');
        const qsizetype opening = (dollars ? word.indexOf(u'$', 1) : word.indexOf(u'\'')) + 1;
        QString body = word.mid(opening, word.size() - opening - (dollars ? opening : 1));
        words += executedWords(dollars ? body : body.replace(u"''"_s, u"'"_s), depth + 1);
    }
    return words;
}

bool namesOwnTable(const QStringList &words, qsizetype position) {
    while (isOneOf(words.value(position), {u"if", u"exists", u"only"}))
        ++position;
    return isInternalName(words.value(position).remove(u'"')) && words.value(position + 1) != u",";
}

bool destroys(const QStringList &words) {
    if (isOneOf(words.value(0), {u"create", u"grant", u"revoke", u"comment"}))
        return false; // defining a routine or a rule does not run it
    bool altersTable = false;
    for (qsizetype position = 0; position < words.size(); ++position) {
        const QString &word = words[position];
        const QString previous = words.value(position - 1);
        const QString next = words.value(position + 1);
        altersTable = (word == u"table" && previous == u"alter") || (altersTable && word != u";");
        const bool dropsColumn =
            altersTable && !isOneOf(next, {u"constraint", u"default", u"not", u"identity", u"expression"});
        const bool cascades = isOneOf(next, {u"type", u"domain", u"extension", u"collation", u"function"}) &&
                              words.indexOf(u"cascade", position) > 0;
        if (word == u"drop" &&
            (dropsColumn || cascades || isOneOf(next, {u"schema", u"database", u"owned", u"attribute"}) ||
             (next == u"table" && !namesOwnTable(words, position + 2))))
            return true;
        if (word == u"delete" && (previous == u"then" || next == u"from") && !namesOwnTable(words, position + 2))
            return true;
        if (word == u"truncate" && !isOneOf(previous, {u"or", u"before", u"after", u"grant", u"revoke", u","}))
            return true;
    }
    return false;
}

Statement::Kind kindOf(const QStringList &words) {
    const QString first = words.value(0);
    const QString second = words.value(1);
    if (first == u"begin" || (first == u"start" && second == u"transaction"))
        return Statement::Kind::Begin;
    if (isOneOf(first, {u"commit", u"end"}))
        return Statement::Kind::Commit;
    if (isOneOf(first, {u"rollback", u"abort"}) && !words.contains(u"to"))
        return Statement::Kind::Rollback;
    const bool standsAlone =
        isOneOf(first, {u"vacuum", u"call"}) ||
        (first != u"refresh" && first != u"do" && words.contains(u"concurrently")) ||
        (isOneOf(first, {u"create", u"drop"}) && isOneOf(second, {u"database", u"tablespace", u"subscription"})) ||
        (first == u"alter" && second == u"system") || (first == u"cluster" && words.size() == 1) ||
        (first == u"reindex" && isOneOf(second, {u"database", u"schema", u"system"})) ||
        (first == u"do" && words.contains(u"commit"));
    return standsAlone ? Statement::Kind::NonTransactional : Statement::Kind::Ordinary;
}

} // namespace

Statement classified(Statement statement) {
    const QStringList words = executedWords(statement.sql);
    statement.kind = kindOf(words);
    statement.setsSession =
        words.value(0) == u"reset" ||
        (words.value(0) == u"set" && !isOneOf(words.value(1), {u"local", u"constraints", u"transaction"})) ||
        (words.value(0) == u"select" && words.mid(1, 3).contains(u"set_config"));
    statement.destroysData = destroys(words);
    return statement;
}

} // namespace mortise::postgres
