#include "core/postgres/stored_expression.h"

#include "core/base/tr.h"
#include "core/postgres/parser.h"

namespace mortise::postgres {
namespace {

/// Whether the first parenthesis closes at the very end. The server prints no comments and no dollar quotes.
bool isEnclosed(const QString &sql) {
    int depth = 0;
    QChar quote;
    for (qsizetype position = 0; position < sql.size(); ++position) {
        const QChar character = sql[position];
        if (!quote.isNull())
            quote = character == quote ? QChar() : quote;
        else if (character == u'\'' || character == u'"')
            quote = character;
        else
            depth += (character == u'(') - (character == u')');
        if (depth == 0)
            return position > 0 && position == sql.size() - 1;
    }
    return false;
}

/// The server prints `v IN ('a')` on a varchar as `(v)::text = ANY ((ARRAY['a'::character varying])::text[])`, which
/// it would store in yet another form. Writing the list back lets a copy of the schema come out the same.
QString withValueLists(const QString &sql) {
    const QList<SqlToken> tokens = syntax().tokens(sql);
    qsizetype at = 0;
    const auto text = [&](qsizetype position) {
        return position < tokens.size() ? sql.mid(tokens[position].begin, tokens[position].end - tokens[position].begin)
                                        : QString();
    };
    const auto take = [&](std::initializer_list<QStringView> words) {
        qsizetype position = at;
        for (const QStringView word : words) {
            if (text(position++) != word)
                return false;
        }
        at = position;
        return true;
    };
    QString result;
    int copied = 0;
    for (qsizetype start = 0; start + 2 < tokens.size(); ++start) {
        at = start + 2;
        if (text(start) != u"(" || tokens[start].begin < copied || !take({u")", u"::", u"text"}))
            continue;
        const bool negates = take({u"<>", u"ALL"});
        if (!(negates || take({u"=", u"ANY"})) || !take({u"(", u"(", u"ARRAY", u"["}))
            continue;
        QStringList values;
        do
            values << text(at++);
        while (values.last().startsWith(u'\'') && take({u"::", u"character", u"varying", u","}));
        if (!values.last().startsWith(u'\'') ||
            !take({u"::", u"character", u"varying", u"]", u")", u"::", u"text", u"[", u"]", u")"}))
            continue;
        result += sql.mid(copied, tokens[start].begin - copied) +
                  u"%1 %2 (%3)"_s.arg(text(start + 1), negates ? u"NOT IN"_s : u"IN"_s, values.join(u", "_s));
        copied = tokens[at - 1].end;
    }
    return result + sql.mid(copied);
}

} // namespace

Expression storedExpression(QString sql) {
    while (isEnclosed(sql))
        sql = sql.sliced(1, sql.size() - 2);
    return {sql.contains(u"::character varying])::text[]") ? withValueLists(sql) : sql};
}

} // namespace mortise::postgres
