#include "core/postgres/newer_syntax.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace mortise::postgres {
namespace {

QRegularExpression phrasePattern(const QString &words) {
    return QRegularExpression(u"^(?:%1)(?= |$)"_s.arg(words));
}

class OlderSpelling {
public:
    OlderSpelling(const QString &sql, QList<SqlToken> tokens) : m_text(sql), m_tokens(std::move(tokens)) {
        m_tokens.removeIf([](const SqlToken &token) { return token.kind == SqlToken::Kind::Comment; });
        for (const SqlToken &token : std::as_const(m_tokens)) {
            const QString word = sql.mid(token.begin, token.end - token.begin).toLower();
            const bool isQuoted = token.kind == SqlToken::Kind::String || word.contains(u'"');
            m_words << (isQuoted ? u"quoted"_s : word);
            if (token.kind == SqlToken::Kind::Number)
                m_text.replace(token.begin, word.size(), withOlderLiterals(word));
        }
        m_text.replace(u'\v', u' ');
        while (m_at < m_words.size())
            advance();
    }

    const QString &text() const { return m_text; }

private:
    /// What stands between a pair of brackets.
    struct Group {
        QString function;
        qsizetype opening = 0;
        bool isQuery = false;
        bool inDefault = false; ///< between DEFAULT and its ON ERROR or ON EMPTY
    };

    void advance() {
        static const QRegularExpression jsonFunction(
            u"^json(_(array|object)(agg)?|_exists|_query|_value|_serialize)?$"_s);
        const QString &word = m_words.at(m_at);
        if (word == u"(" || word == u"[") {
            m_groups << Group{word == u"(" ? m_words.value(m_at - 1) : QString(), m_at};
        } else if ((word == u")" || word == u"]") && m_groups.size() > 1) {
            close(m_groups.takeLast());
        } else if (startsQuery()) {
            m_groups.last().isQuery = true;
        } else if (takePostfix() || (m_groups.last().function.contains(jsonFunction) && takeJsonClause())) {
            return;
        }
        m_afterOperand = endsOperand();
        ++m_at;
    }

    bool startsQuery() const {
        static const QRegularExpression query = phrasePattern(uR"(select|table|values \(|union|intersect|except)"_s);
        return lengthOf(query) > 0;
    }

    /// Whether the current word leaves an expression complete, so that a word after it is no column.
    bool endsOperand() const {
        static const QRegularExpression expectsMore =
            phrasePattern(u"and|or|not|case|when|then|else|i?like|to|between|a?symmetric|from|collate|select"_s);
        const QString &word = m_words.at(m_at);
        if (m_tokens.at(m_at).kind == SqlToken::Kind::Operator)
            return word == u")" || word == u"]";
        const bool joins = (word == u"zone" && m_words.value(m_at - 2) == u"at") ||
                           (word == u"by" && m_words.value(m_at - 1) == u"order") ||
                           (word == u"escape" && m_afterOperand);
        return !joins && lengthOf(expectsMore) == 0;
    }

    bool takePostfix() {
        static const QRegularExpression isJson =
            phrasePattern(u"is (not )?json( value| scalar| array| object)?( with(out)? unique( keys)?)?"_s);
        static const QRegularExpression atLocal = phrasePattern(u"at local"_s);
        static const QRegularExpression indent = phrasePattern(uR"((no )?indent(?= \)))"_s);
        return m_afterOperand && (take(isJson, u"IS NULL") || take(atLocal) ||
                                  (m_groups.last().function == u"xmlserialize" && take(indent)));
    }

    /// An SQL/JSON function becomes a plain call, whose arguments are the expressions of its clauses.
    bool takeJsonClause() {
        static const QRegularExpression option =
            phrasePattern(uR"(format json( encoding \S+)?|(null|absent) on null|with(out)? unique( keys)?|as \S+|)"
                          u"with(out)?( (un)?conditional)?( array)? wrapper|(keep|omit) quotes( on scalar string)?|"
                          u"(error|null|true|false|unknown|empty( array| object)?) on (empty|error)"_s);
        static const QRegularExpression separator = phrasePattern(u":|value|passing|default"_s);
        static const QRegularExpression endOfDefault = phrasePattern(u"on (empty|error)"_s);
        static const QRegularExpression returning = phrasePattern(u"returning"_s);
        Group &group = m_groups.last();
        if (group.inDefault) {
            group.inDefault = !take(endOfDefault);
            return !group.inDefault;
        }
        const bool isDefault = m_words.at(m_at) == u"default";
        if (take(returning, m_at == group.opening + 1 ? u"NULL::" : u",NULL::") ||
            (m_afterOperand && take(separator, u","))) {
            group.inDefault = isDefault;
            m_afterOperand = false;
            return true;
        }
        return m_afterOperand && take(option);
    }

    /// Nobody looks for columns in a query, so one that needs a newer grammar is left to the server.
    void close(const Group &group) {
        static const QStringList beforeTable{u"from"_s, u"join"_s, u"lateral"_s, u","_s};
        if (group.function == u"json_table" || (group.isQuery && group.function == u"json_array"))
            overwrite(group.opening, m_at, u"()");
        else if (group.isQuery && m_groups.last().isQuery && beforeTable.contains(group.function))
            overwrite(group.opening, m_at, u" t()"); // it need not have an alias
    }

    /// How many words from the current one on make up the phrase.
    qsizetype lengthOf(const QRegularExpression &phrase) const {
        constexpr qsizetype longestPhrase = 7;
        const QRegularExpressionMatch match = phrase.match(m_words.mid(m_at, longestPhrase).join(u' '));
        return match.hasMatch() ? match.capturedView().count(u' ') + 1 : 0;
    }

    bool take(const QRegularExpression &phrase, QStringView replacement = {}) {
        const qsizetype length = lengthOf(phrase);
        if (length > 0)
            overwrite(m_at, m_at + length - 1, replacement);
        m_at += length;
        return length > 0;
    }

    void overwrite(qsizetype first, qsizetype last, QStringView replacement) {
        const int begin = m_tokens.at(first).begin;
        const int size = m_tokens.at(last).end - begin;
        m_text.replace(begin, size, replacement.toString().leftJustified(size, u' ', true));
    }

    QString m_text;
    QList<SqlToken> m_tokens;
    QStringList m_words; ///< one for each token
    qsizetype m_at = 0;
    QList<Group> m_groups{Group()};
    bool m_afterOperand = false;
};

} // namespace

QString withOlderLiterals(const QString &sql) {
    static const QRegularExpression number(
        uR"((?<![\w$\\[:^ascii:]])(?:(0x(?:_?[\da-f])++|0o(?:_?[0-7])++|0b(?:_?[01])++)|)"
        uR"(\d(?:_?\d)*+(?:\.(?:\d(?:_?\d)*+)?)?(?:e[-+]?\d(?:_?\d)*+)?))"_s,
        QRegularExpression::CaseInsensitiveOption);
    QString text = sql;
    for (const QRegularExpressionMatch &match : number.globalMatch(sql)) {
        for (qsizetype at = match.capturedStart(); at < match.capturedEnd(); ++at) {
            if (match.capturedLength(1) > 0 || sql.at(at) == u'_')
                text[at] = u'0';
        }
    }
    return text.replace(u'\v', u' ');
}

QString inOlderGrammar(const QString &sql, const QList<SqlToken> &tokens) {
    return OlderSpelling(sql, tokens).text();
}

} // namespace mortise::postgres
