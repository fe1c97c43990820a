#include "core/postgres/statement_source.h"

#include "core/base/tr.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// Whether its tree may be so deep that writing it would overflow the parser's stack.
bool isTooDeep(const Words &words) {
    constexpr qsizetype deepest = 8000;
    qsizetype chained = 0;
    qsizetype sinceComma = 0;
    for (qsizetype at = 0; at < words.size(); ++at) {
        chained += words.is(at, {u"union", u"intersect", u"except", u"join", u"("}) - words.is(at, {u")"});
        sinceComma = words.is(at, {u",", u"when"}) ? 0 : sinceComma + 1;
        if (2 * chained + sinceComma > deepest)
            return true;
    }
    return false;
}

/// Clauses that the installed parser may not know get stand-ins that cost the same. They are as long, so every offset
/// holds.
ParseTree treeOf(const Words &words) {
    const ParseTree asWritten(isTooDeep(words) ? QString() : words.sql());
    if (asWritten.problem.isEmpty())
        return asWritten;
    QString older = words.sql();
    for (const auto &[clause, standIn] :
         {std::pair(u") VIRTUAL"_s, u") STORED "_s), std::pair(u"NOT ENFORCED"_s, u"NOT VALID   "_s),
          std::pair(u"STORAGE DEFAULT"_s, u"STORAGE PLAIN  "_s),
          std::pair(u"STATISTICS DEFAULT"_s, u"STATISTICS 0      "_s)})
        older.replace(clause, standIn, Qt::CaseInsensitive);
    return older == words.sql() ? asWritten : ParseTree(older);
}

class BodyReader {
public:
    explicit BodyReader(const QString &code) : m_words(code) {
        while (m_at < m_words.size())
            m_at = std::max(readOne(), m_at + 1);
    }
    Body body;

private:
    void select(qsizetype first, qsizetype end) {
        if (first < end)
            body.statements << u"SELECT "_s + m_words.text({first, end});
    }

    /// Returns where the next one begins.
    qsizetype readOne() {
        if (m_words.is(m_at, {u"<<"}))
            return m_at + 3;
        if (m_words.is(m_at, {u"declare", u"begin", u"else", u"loop", u"exception", u";"})) {
            m_declares = m_words.is(m_at, {u"declare"}) || (m_declares && m_words.is(m_at, {u";"}));
            return m_at + 1;
        }
        if (!m_declares && m_words.is(m_at, {u"if", u"elsif", u"elseif", u"when", u"while", u"case"})) {
            const qsizetype end = m_words.find(m_at + 1, {u"then", u"loop", u"when"});
            select(m_at + 1, end);
            return m_words.is(end, {u"then"}) ? end + 1 : end;
        }
        if (m_words.is(m_at, {u"for", u"foreach"})) {
            const qsizetype end = m_words.find(m_at, {u"loop"});
            readQuery(m_words.find(m_at, {u"in"}) + 1, end);
            return end;
        }
        qsizetype end = m_at;
        while (end < m_words.size() && !m_words.is(end, {u";"}))
            ++end;
        readSimple(end);
        return end + 1;
    }

    void readSimple(qsizetype end) {
        qsizetype afterTarget = m_at + 1;
        while (m_words.is(afterTarget, {u".", u"["}))
            afterTarget = m_words.is(afterTarget, {u"."}) ? afterTarget + 2 : m_words.find(afterTarget + 1, {}) + 1;
        if (m_declares || m_words.is(m_at, {u"open"})) {
            const qsizetype value = m_words.find(m_at, {u":=", u"=", u"default", u"for", u";"});
            m_words.is(value, {u"for"}) ? readQuery(value + 1, end) : select(value + 1, end);
        } else if (m_words.is(afterTarget, {u":=", u"="})) {
            select(afterTarget + 1, end);
        } else if (m_words.is(m_at, {u"return"}) && m_words.is(m_at + 1, {u"query"})) {
            readQuery(m_at + 2, end);
        } else if (m_words.is(m_at, {u"perform", u"return", u"assert"})) {
            select(m_at + (m_words.is(m_at + 1, {u"next"}) ? 2 : 1), end);
        } else if (m_words.is(m_at, {u"execute"})) {
            readQuery(m_at, end);
        } else if (!m_words.is(
                       m_at, {u"end", u"raise", u"null", u"exit", u"continue", u"get", u"fetch", u"move", u"close"})) {
            body.statements << withoutInto(m_at, end);
        }
    }

    void readQuery(qsizetype first, qsizetype end) {
        if (m_words.is(first, {u"select", u"with", u"insert", u"update", u"delete", u"values", u"("})) {
            body.statements << m_words.text({first, end});
        } else if (m_words.is(first, {u"execute"})) {
            const bool isWhole =
                m_words.stringAt(first + 1) && (first + 2 == end || m_words.is(first + 2, {u"into", u"using"}));
            body.isDynamic = body.isDynamic || !isWhole;
            for (qsizetype at = first; at < (isWhole ? first + 2 : end); ++at) {
                if (const std::optional<QString> text = m_words.stringAt(at))
                    isWhole ? append(bodyOf(*text)) : body.fragments.append(*text);
            }
        }
    }

    void append(const Body &inner) {
        body.statements += inner.statements;
        body.fragments += inner.fragments;
        body.isDynamic = body.isDynamic || inner.isDynamic;
    }

    /// PL/pgSQL's INTO names variables.
    QString withoutInto(qsizetype first, qsizetype end) const {
        qsizetype into = m_words.find(first, {u"into", u";"});
        if (m_words.is(into - 1, {u"insert", u"merge"}))
            into = m_words.find(into + 1, {u"into", u";"});
        if (into >= end)
            return m_words.text({first, end});
        qsizetype after = into + (m_words.is(into + 1, {u"strict"}) ? 3 : 2);
        while (m_words.is(after, {u",", u"."}))
            after += 2;
        return m_words.text({first, into}) + u' ' + m_words.text({after, end});
    }

    Words m_words;
    qsizetype m_at = 0;
    bool m_declares = false;
};

} // namespace

Words::Words(QString sql) : m_sql(std::move(sql)), m_tokens(syntax().tokens(m_sql)) {
    m_tokens.removeIf([](const SqlToken &token) { return token.kind == SqlToken::Kind::Comment; });
    for (const SqlToken &token : std::as_const(m_tokens)) {
        const QString word = m_sql.mid(token.begin, token.end - token.begin);
        m_words << (token.kind == SqlToken::Kind::String || word.startsWith(u'"') ? word : word.toLower());
    }
}

bool Words::is(qsizetype position, WordChoice choices) const {
    return position >= 0 && position < size() && std::ranges::find(choices, m_words[position]) != choices.end();
}

bool Words::has(WordChoice choices) const {
    return std::ranges::any_of(choices, [&](QStringView word) { return m_words.contains(word); });
}

std::optional<QString> Words::stringAt(qsizetype position) const {
    if (position >= size() || m_tokens[position].kind != SqlToken::Kind::String)
        return std::nullopt;
    const Node select(ParseTree(u"SELECT "_s + at(position)).node);
    return select["targetList"].items("ResTarget").value(0)["val"].constant();
}

qsizetype Words::positionAt(int offset) const {
    return std::ranges::lower_bound(m_tokens, offset, {}, &SqlToken::begin) - m_tokens.begin();
}

qsizetype Words::find(qsizetype from, WordChoice choices) const {
    int depth = 0;
    for (qsizetype at = from; at < size(); ++at) {
        if (depth == 0 && is(at, choices))
            return at;
        if (!is(at - 1, {u"."}))
            depth += is(at, {u"(", u"[", u"case"}) - is(at, {u")", u"]", u"end"});
        if (depth < 0)
            return at;
    }
    return size();
}

Span Words::bracketsFrom(qsizetype from) const {
    const qsizetype first = find(from, {u"("}) + 1;
    return {first, find(first, {})};
}

QList<Span> Words::splitAtCommas(Span span) const {
    QList<Span> parts;
    for (qsizetype first = span.first; first < span.end; first = parts.last().end + 1)
        parts << Span{first, std::min(find(first, {u","}), span.end)};
    return parts;
}

QString Words::text(Span span) const {
    span.end = std::min(span.end, size());
    if (span.first < 0 || span.first >= span.end)
        return {};
    return m_sql.mid(m_tokens[span.first].begin, m_tokens[span.end - 1].end - m_tokens[span.first].begin);
}

Source::Source(const QString &sql) : Words(sql), tree(treeOf(*this)), node(tree.node) {}

Body bodyOf(const QString &code) {
    return BodyReader(code).body;
}

QString codeIn(const Node &options) {
    return options.option("as")["arg"].names().value(0);
}

} // namespace mortise::postgres
