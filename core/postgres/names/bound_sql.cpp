#include "core/postgres/names/bound_sql.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/parser.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise::postgres {
namespace {

/// It reads words and not a parse tree, since the parser takes a DO block for one string.
class TargetFinder {
public:
    TargetFinder(QString sql, qsizetype offset)
        : m_sql(std::move(sql)), m_offset(offset), m_tokens(syntax().tokens(m_sql)) {
        m_tokens.removeIf([](const SqlToken &token) { return token.kind == SqlToken::Kind::Comment; });
    }

    QList<BareTarget> find() {
        for (; m_at < m_tokens.size(); ++m_at) {
            const QString word = wordAt(m_at);
            if (word == u";")
                m_verbAt = -1;
            else if (m_tokens[m_at].kind != SqlToken::Kind::Keyword)
                continue;
            else if (m_verbAt < 0)
                readVerb(word);
            else if (word == u"references" || (word == u"on" && std::exchange(m_awaitsTable, false)))
                readName(m_at + 1, u"table"_s, word);
        }
        return m_targets;
    }

private:
    QString textAt(qsizetype at) const {
        return at < 0 || at >= m_tokens.size() ? QString()
                                               : m_sql.mid(m_tokens[at].begin, m_tokens[at].end - m_tokens[at].begin);
    }

    QString wordAt(qsizetype at) const { return textAt(at).toLower(); }

    qsizetype skipping(qsizetype at, const QStringList &words) const {
        while (words.contains(wordAt(at)))
            ++at;
        return at;
    }

    void readVerb(const QString &verb) {
        static const QStringList openers{{}, u";"_s, u"begin"_s, u"then"_s, u"else"_s, u"loop"_s};
        static const QStringList definitions{u"create"_s, u"alter"_s, u"drop"_s};
        static const QStringList changes{u"update"_s, u"insert"_s, u"delete"_s, u"lock"_s, u"truncate"_s};
        if (!openers.contains(wordAt(m_at - 1)))
            return;
        if (verb == u"do") {
            readBlock();
        } else if (definitions.contains(verb)) {
            m_verbAt = m_at;
            readDefinition(verb);
        } else if (changes.contains(verb)) {
            m_verbAt = m_at;
            m_awaitsTable = false;
            readName(skipping(m_at + 1, {u"into"_s, u"from"_s, u"table"_s}), {}, verb);
        }
    }

    void readBlock() {
        const QString body = textAt(m_at + 1);
        if (!body.startsWith(u'$'))
            return;
        const qsizetype tag = body.indexOf(u'$', 1) + 1;
        m_targets +=
            TargetFinder(body.mid(tag, body.size() - 2 * tag), m_offset + m_tokens[m_at + 1].begin + tag).find();
    }

    void readDefinition(const QString &verb) {
        static const QStringList kinds{u"table"_s,  u"type"_s,      u"index"_s,     u"sequence"_s,
                                       u"view"_s,   u"function"_s,  u"procedure"_s, u"aggregate"_s,
                                       u"domain"_s, u"collation"_s, u"statistics"_s};
        static const QStringList members{u"trigger"_s, u"policy"_s};
        static const QStringList adjectives{u"or"_s,       u"replace"_s,    u"unique"_s,
                                            u"unlogged"_s, u"constraint"_s, u"materialized"_s};
        const qsizetype at = skipping(m_at + 1, adjectives);
        const QString kind = wordAt(at);
        const bool creates = verb == u"create";
        m_awaitsTable = members.contains(kind) || kind == (creates ? u"index" : u"rule");
        if ((creates ? kinds.first(2) : kinds).contains(kind))
            readName(at + 1, kind, verb);
    }

    void readName(qsizetype from, const QString &kind, const QString &verb) {
        const qsizetype at = skipping(from, {u"concurrently"_s, u"if"_s, u"not"_s, u"exists"_s, u"only"_s});
        qsizetype last = std::min(at, m_tokens.size() - 1);
        while (last + 1 < m_tokens.size() && textAt(last + 1) != u";")
            ++last;
        for (qsizetype name = at; name <= last; name += 2) {
            const QStringList names = syntax().namesIn(textAt(name));
            if (textAt(name + 1) == u".")
                name += 2;
            else if (names.size() == 1)
                m_targets << BareTarget{.name = names.first(),
                                        .kind = kind,
                                        .verb = verb,
                                        .mayBeAbsent = wordAt(at - 1) == u"exists",
                                        .isInBlock = m_offset > 0,
                                        .begin = m_offset + m_tokens[name].begin,
                                        .statementBegin = m_offset + m_tokens[m_verbAt].begin,
                                        .statementEnd = m_offset + m_tokens[last].end};
            if (textAt(name + 1) != u"," || verb == u"references")
                break;
        }
    }

    QString m_sql;
    qsizetype m_offset;
    QList<SqlToken> m_tokens;
    QList<BareTarget> m_targets;
    qsizetype m_at = 0;
    qsizetype m_verbAt = -1;
    bool m_awaitsTable = false; ///< the statement's next ON names a table
};

} // namespace

QList<BareTarget> bareTargetsIn(const QString &sql) {
    return TargetFinder(sql, 0).find();
}

QString withNamespace(QString sql, const QList<BareTarget> &targets, const QString &space) {
    for (auto target = targets.crbegin(); target != targets.crend(); ++target)
        sql.insert(target->begin, quoted(space) + u'.');
    return sql;
}

QString boundStatement(const QString &sql, const QString &space) {
    QList<BareTarget> targets = bareTargetsIn(sql);
    // Mortise quotes every name but its own. What is created goes in the default namespace anyway, and a table
    // that is only referred to may be one that several namespaces share.
    targets.removeIf([&](const BareTarget &target) {
        return target.verb == u"create" || target.verb == u"references" ||
               (sql[target.begin] != u'"' && !isInternalName(target.name));
    });
    const QString bound = withNamespace(sql, targets, space);
    return sql.startsWith(u"DO ") ? boundCondition(bound) : bound;
}

QString boundCondition(QString condition) {
    static const QRegularExpression lookUp(
        uR"re((to_regclass|to_regprocedure|enumtypid = to_regtype)\('((?:"(?:[^"']|""|'')*"|_mortise_\w+)(?:\(\))?)'\))re"_s);
    return condition.replace(lookUp, uR"(\1(quote_ident(current_schema()) || '.\2'))"_s);
}

bool mayChangePath(const QString &sql) {
    static const QRegularExpression word(uR"(\b(schema|search_path|role|authorization|reset|rollback)\b)"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    return sql.contains(word);
}

bool setsPath(const QString &sql) {
    static const QRegularExpression setting(
        uR"(^set\s+(local\s+|session\s+)*("?search_path|schema|role|authorization)\b|set_config\s*\(\s*'search_path')"_s,
        QRegularExpression::CaseInsensitiveOption);
    return sql.contains(setting);
}

} // namespace mortise::postgres
