#include "core/postgres/objects/simple_views.h"

#include "core/base/tr.h"
#include "core/postgres/parse_tree.h"
#include "core/postgres/parser.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// A definition as the catalog prints it: keywords in capitals, and every operation in parentheses.
class PrintedView {
public:
    explicit PrintedView(const QString &sql) {
        for (const SqlToken &token : syntax().tokens(sql))
            m_words << QStringView(sql).mid(token.begin, token.end - token.begin);
    }

    /// A string that is compared with a column of type text is text anyway.
    void dropTextCasts() {
        static const QStringList comparisons{u"="_s, u"<>"_s, u"<"_s, u">"_s, u"<="_s, u">="_s};
        for (qsizetype at = 0; at < m_words.size(); ++at) {
            const qsizetype opening = m_words.value(at - 4) == u"." ? at - 6 : at - 4;
            if (m_words[at] == u"::" && m_words.value(at + 1) == u"text" && m_words.value(at + 2) == u")" &&
                m_words.value(at - 1).startsWith(u'\'') && comparisons.contains(m_words.value(at - 2)) &&
                m_words.value(opening) == u"(")
                m_words.remove(at, 2);
        }
    }

    /// With one table, and no clause in which a bare name may mean a result column, its name adds nothing.
    void dropTableName() {
        static const QStringList needNames{u"ORDER"_s, u"GROUP"_s, u"DISTINCT"_s};
        static const QStringList endings{{}, u"WHERE"_s, u"LIMIT"_s};
        const qsizetype from = m_words.indexOf(u"FROM");
        if (m_words.count(u"SELECT") != 1 || m_words.count(u"FROM") != 1 ||
            !endings.contains(m_words.value(from + 2)) ||
            std::ranges::any_of(needNames, [&](const QString &word) { return m_words.contains(word); }))
            return;
        const QStringView table = m_words.value(from + 1);
        for (qsizetype at = m_words.indexOf(u"SELECT"); at < m_words.size(); ++at) {
            if (m_words[at] == table && m_words.value(at + 1) == u"." && m_words.value(at - 1) != u"::" &&
                m_words.value(at + 2) != u"*" && m_words.value(at + 3) != u"(")
                m_words.remove(at, 2);
        }
    }

    QByteArray shape() const {
        QString sql;
        for (const QStringView word : m_words)
            sql.append(word).append(u' ');
        return statementShape(sql);
    }

private:
    QList<QStringView> m_words;
};

} // namespace

bool isSameSimpleView(const QString &live, const QString &declared) {
    const QByteArray wanted = statementShape(declared).replace(R"("replace":true,)", "");
    PrintedView view(live);
    view.dropTextCasts();
    PrintedView bare = view;
    bare.dropTableName();
    return !wanted.isEmpty() && (bare.shape() == wanted || view.shape() == wanted);
}

} // namespace mortise::postgres
