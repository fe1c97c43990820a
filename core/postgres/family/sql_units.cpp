#include "core/postgres/family/sql_units.h"

#include "core/base/tr.h"
#include "core/postgres/parser.h"

namespace mortise::postgres {

SqlUnits::SqlUnits(QString sql) : m_sql(std::move(sql)) {
    int depth = 0;
    for (const SqlToken &token : syntax().tokens(m_sql)) {
        if (token.kind == SqlToken::Kind::Comment)
            continue;
        if (depth == 0)
            m_spans.emplace_back(token.begin, token.end);
        m_spans.last().second = token.end;
        const QChar mark = token.kind == SqlToken::Kind::Operator ? m_sql.at(token.begin) : QChar();
        depth += int(mark == u'(' || mark == u'[') - int(mark == u')' || mark == u']');
    }
}

QString SqlUnits::text(qsizetype from, qsizetype to) const {
    to = to < 0 ? size() : std::min(to, size());
    return from >= to ? QString() : m_sql.mid(m_spans[from].first, m_spans[to - 1].second - m_spans[from].first);
}

qsizetype SqlUnits::find(const QStringList &words, qsizetype from) const {
    for (qsizetype at = from; at < size(); ++at) {
        const QString unit = text(at, at + 1);
        if (words.contains(unit.startsWith(u'(') ? u"("_s : unit, Qt::CaseInsensitive))
            return at;
    }
    return size();
}

QString SqlUnits::inside(qsizetype from) const {
    const qsizetype at = find({u"("_s}, from);
    return at == size() ? QString() : SqlUnits(text(at, at + 1).sliced(1).chopped(1)).text();
}

QStringList SqlUnits::items(qsizetype from) const {
    const SqlUnits list(inside(from));
    QStringList found;
    for (qsizetype at = 0; at < list.size();) {
        const qsizetype comma = list.find({u","_s}, at);
        found << list.text(at, comma);
        at = comma + 1;
    }
    return found;
}

} // namespace mortise::postgres
