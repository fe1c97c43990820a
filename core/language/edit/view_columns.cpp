#include "core/language/edit/view_columns.h"

#include "core/base/tr.h"

#include <algorithm>

namespace mortise::edit {
namespace {

class ViewScanner {
public:
    ViewScanner(const QString &sql, const SqlSyntax &syntax) : m_sql(sql), m_tokens(syntax.tokens(sql)) {
        m_tokens.removeIf([](const SqlToken &token) { return token.kind == SqlToken::Kind::Comment; });
    }

    QList<ViewColumn> columns() const {
        qsizetype at = 0;
        QList<ViewColumn> listed;
        for (; at < m_tokens.size() && !is(at, u"as"); at = after(at)) {
            if (is(at, u"(") && !is(at - 1, u"with"))
                listed = listFrom(at + 1);
        }
        QList<ViewColumn> selected = listFrom(selectListAfter(at + 1));
        for (qsizetype position = 0; position < listed.size(); ++position) {
            if (position == selected.size())
                selected.append(ViewColumn());
            selected[position].name = listed[position].name;
        }
        // In a union or a subquery, a name may be another column's.
        const auto isSelect = [this](const SqlToken &token) {
            return textOf(token).compare(u"select", Qt::CaseInsensitive) == 0;
        };
        if (std::ranges::count_if(m_tokens, isSelect) > 1) {
            for (ViewColumn &column : selected)
                column.source.clear();
        }
        return selected;
    }

private:
    QStringView textOf(const SqlToken &token) const {
        return QStringView(m_sql).sliced(token.begin, token.end - token.begin);
    }

    bool is(qsizetype at, QStringView word) const {
        return at >= 0 && at < m_tokens.size() && textOf(m_tokens[at]).compare(word, Qt::CaseInsensitive) == 0;
    }

    bool isWord(qsizetype at) const {
        return m_tokens[at].kind == SqlToken::Kind::Identifier || m_tokens[at].kind == SqlToken::Kind::Keyword;
    }

    QString nameAt(qsizetype at) const {
        const QString text = textOf(m_tokens[at]).toString();
        const bool isQuoted = text.size() > 1 && QStringView(u"\"`['").contains(text.front());
        return isQuoted ? text.sliced(1, text.size() - 2).replace(QString(2, text.front()), text.first(1)) : text;
    }

    /// The next token, past all that this one brackets.
    qsizetype after(qsizetype at) const {
        for (int depth = 0; at < m_tokens.size();) {
            depth += int(is(at, u"(") || is(at, u"[")) - int(is(at, u")") || is(at, u"]"));
            ++at;
            if (depth <= 0)
                break;
        }
        return at;
    }

    qsizetype selectListAfter(qsizetype at) const {
        while (is(at, u"("))
            ++at;
        while (at < m_tokens.size() && !is(at, u"select"))
            at = after(at);
        if (is(at + 1, u"distinct") && is(at + 2, u"on"))
            return after(at + 3);
        return at + (is(at + 1, u"distinct") || is(at + 1, u"all") ? 2 : 1);
    }

    bool endsList(qsizetype at) const {
        static const QStringList words = u") ; from where union intersect except"_s.split(u' ');
        if (is(at - 1, u"distinct") || is(at - 1, u"as") || is(at - 1, u"."))
            return at >= m_tokens.size();
        return at >= m_tokens.size() || (is(at, u"with") && !is(at + 1, u"time")) ||
               std::ranges::any_of(words, [&](const QString &word) { return is(at, word); });
    }

    QList<ViewColumn> listFrom(qsizetype begin) const {
        QList<ViewColumn> items;
        for (qsizetype end = begin; !endsList(begin); begin = end + int(is(end, u","))) {
            for (end = begin; !endsList(end) && !is(end, u",");)
                end = after(end);
            if (end > begin)
                items << itemOf(begin, end);
        }
        return items;
    }

    /// The last name of `a.b.c`; empty for any other expression.
    QString pathEnd(qsizetype begin, qsizetype end) const {
        for (qsizetype at = begin; at < end; ++at) {
            if ((at - begin) % 2 == 0 ? !isWord(at) : !is(at, u"."))
                return {};
        }
        return (end - begin) % 2 == 1 ? nameAt(end - 1) : QString();
    }

    ViewColumn itemOf(qsizetype begin, qsizetype end) const {
        const qsizetype last = end - 1;
        if (const QString column = pathEnd(begin, end); !column.isEmpty())
            return {column, column};
        if (last > begin && is(last - 1, u"as"))
            return {nameAt(last), pathEnd(begin, last - 1)};
        const auto endsValue = [this](qsizetype at) {
            const SqlToken::Kind kind = m_tokens[at].kind;
            return (kind != SqlToken::Kind::Keyword && kind != SqlToken::Kind::Operator) || is(at, u")") ||
                   is(at, u"end");
        };
        if (last > begin && m_tokens[last].kind == SqlToken::Kind::Identifier && endsValue(last - 1))
            return {nameAt(last), pathEnd(begin, last)};
        return {m_sql.sliced(m_tokens[begin].begin, m_tokens[last].end - m_tokens[begin].begin).simplified(), {}};
    }

    const QString &m_sql;
    QList<SqlToken> m_tokens;
};

} // namespace

QList<ViewColumn> columnsOfView(const QString &definition, const SqlSyntax &syntax) {
    return ViewScanner(definition, syntax).columns();
}

} // namespace mortise::edit
