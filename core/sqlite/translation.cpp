#include "core/sqlite/translation.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/tokens.h"
#include "core/sqlite/types.h"

#include <QHash>

namespace mortise::sqlite {
namespace {

/// Each of datetime()'s modifiers for an interval such as '1 day 2 hours'; none when it is of another form.
QStringList intervalModifiers(const QString &interval, bool subtracts) {
    constexpr int daysInWeek = 7;
    const QStringList words = folded(interval).split(u' ', Qt::SkipEmptyParts);
    QStringList modifiers;
    for (qsizetype i = 0; i < words.size(); i += 2) {
        bool isNumber = false;
        qint64 amount = words[i].toInt(&isNumber);
        QString unit = words.value(i + 1);
        if (unit.endsWith(u's'))
            unit.chop(1);
        if (unit == u"week") {
            amount *= daysInWeek;
            unit = u"day"_s;
        }
        if (!isNumber || !hasName({u"second"_s, u"minute"_s, u"hour"_s, u"day"_s, u"month"_s, u"year"_s}, unit))
            return {};
        amount = subtracts ? -amount : amount;
        modifiers << u"%1%2 %3s"_s.arg(amount < 0 ? QString() : u"+"_s, QString::number(amount), unit);
    }
    return modifiers;
}

/// Rewrites token by token, so that nesting costs no recursion.
class Translator {
public:
    explicit Translator(const QString &expression) : m_tokens(expression) {
        for (qsizetype i = 0; i < m_tokens.size(); ++i) {
            const qsizetype gap = i == 0 ? 0 : m_tokens[i - 1].end();
            m_pieces << Piece{expression.sliced(gap, m_tokens[i].begin - gap), m_tokens[i].text.toString()};
        }
    }

    QString run() {
        for (qsizetype at = 0; at < m_tokens.size(); ++at) {
            if (m_tokens[at].is(u"::"))
                cast(at);
            else if (m_tokens[at].isAny({u"+", u"-"}) && m_tokens[at + 1].is(u"INTERVAL"))
                interval(at);
            else if (m_tokens[at].is(u"ILIKE") && at > 0 && m_tokens[at + 1].kind == Token::Kind::String)
                m_pieces[at].text = u"LIKE"_s;
            else if (m_tokens[at].kind == Token::Kind::Word && m_tokens[at + 1].partner > at + 1)
                call(at);
        }
        QString result;
        for (const Piece &piece : std::as_const(m_pieces))
            result += piece.gap + piece.text;
        return result;
    }

private:
    struct Piece {
        QString gap;
        QString text;
    };

    void replace(Span span, const QString &text) {
        m_pieces[span.first].text = text;
        std::fill(m_pieces.begin() + span.first + 1, m_pieces.begin() + span.end, Piece());
    }

    /// Where the operand that ends at `last` starts.
    qsizetype operandStart(qsizetype last) const {
        if (m_starts.contains(last))
            return m_starts[last];
        if (m_tokens[last].is(u")") && m_tokens[last].partner >= 0) {
            const qsizetype opening = m_tokens[last].partner;
            const Token &name = m_tokens[opening - 1];
            const bool isCall =
                name.isName() && (!name.isKeyword() || name.isAny({u"LEFT", u"RIGHT", u"CAST", u"REPLACE"}));
            return isCall ? opening - 1 : opening;
        }
        while (m_tokens[last - 1].is(u".") && m_tokens[last - 2].isName())
            last -= 2;
        return last;
    }

    /// Puts text around the operand before `suffix`, in place of the suffix.
    void wrap(Span suffix, const QString &before, const QString &after) {
        const qsizetype start = operandStart(suffix.first - 1);
        m_pieces[start].text.prepend(before);
        replace(suffix, after);
        m_pieces[suffix.first].gap.clear();
        m_starts[suffix.end - 1] = start;
    }

    void cast(qsizetype at) {
        if (at == 0 || !m_tokens[at + 1].isName())
            return;
        qsizetype end = at + 2;
        while (m_tokens[end].isAny({u"PRECISION", u"VARYING", u"WITH", u"WITHOUT", u"TIME", u"ZONE"}) ||
               m_tokens[end].partner > end || m_tokens[end].text == u"[]")
            end = m_tokens.skip(end);
        const QString type = canonicalType(m_tokens.code({at + 1, end}));
        const bool isArray = m_tokens[end - 1].text == u"[]";
        const bool isText = affinityOf(type) == Affinity::Text;
        if (type == u"DATE")
            wrap({at, end}, u"date("_s, u")"_s);
        else if (isArray || (isText ? yieldsText(at - 1) : !isNumberType(type)))
            wrap({at, end}, {}, {}); // SQLite keeps JSON, UUIDs and times as the text that they are
        else
            wrap({at, end}, u"CAST("_s, u" AS %1)"_s.arg(isText ? u"TEXT"_s : type));
    }

    bool yieldsText(qsizetype last) const {
        return m_tokens[last].kind == Token::Kind::String || makesUuid(m_tokens[operandStart(last)]);
    }

    static bool makesUuid(const Token &name) {
        return name.isAny({u"gen_random_uuid", u"uuid_generate_v4", u"uuidv4"});
    }

    void interval(qsizetype at) {
        if (at == 0 || m_tokens[at + 2].kind != Token::Kind::String)
            return;
        const QStringList modifiers = intervalModifiers(m_tokens[at + 2].value(), m_tokens[at].is(u"-"));
        if (!modifiers.isEmpty())
            wrap({at, at + 3}, u"datetime("_s, u", %1)"_s.arg(literalList(modifiers)));
    }

    void call(qsizetype at) {
        const Token &name = m_tokens[at];
        const qsizetype closing = m_tokens[at + 1].partner;
        if (closing == at + 2) {
            if (name.isAny({u"now", u"transaction_timestamp", u"statement_timestamp", u"clock_timestamp"}))
                replace({at, closing + 1}, u"CURRENT_TIMESTAMP"_s);
            else if (makesUuid(name))
                replace({at, closing + 1}, randomIdSql());
        } else if (name.isAny({u"char_length", u"character_length"})) {
            m_pieces[at].text = u"length"_s;
        } else if (name.is(u"btrim")) {
            m_pieces[at].text = u"trim"_s;
        } else if (name.is(u"strpos")) {
            m_pieces[at].text = u"instr"_s;
        } else if (name.isAny({u"left", u"right"}) && m_tokens[closing - 2].is(u",") &&
                   m_tokens[closing - 1].kind == Token::Kind::Number && m_tokens[closing - 1].text.toInt() > 0) {
            m_pieces[at].text = u"substr"_s;
            m_pieces[closing - 1].text.prepend(name.is(u"left") ? u"1, "_s : u"-"_s);
        }
    }

    Tokens m_tokens;
    QList<Piece> m_pieces;
    QHash<qsizetype, qsizetype> m_starts; ///< of rewritten operands, by their last token
};

} // namespace

QString randomIdSql() {
    return u"lower(hex(randomblob(4)) || '-' || hex(randomblob(2)) || '-4' || substr(hex(randomblob(2)), 2) || '-' || "
           "substr('89ab', 1 + (random() & 3), 1) || substr(hex(randomblob(2)), 2) || '-' || hex(randomblob(6)))"_s;
}

QString translated(const QString &expression) {
    return expression.isEmpty() ? expression : Translator(expression).run();
}

} // namespace mortise::sqlite
