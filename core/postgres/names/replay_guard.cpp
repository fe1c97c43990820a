#include "core/postgres/names/replay_guard.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/names/bound_sql.h"
#include "core/postgres/names/shadows.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise::postgres {

ReplayGuard::ReplayGuard(Link &link, QStringList spaces, const QList<Step> &steps)
    : m_link(link), m_spaces(std::move(spaces)), m_words{QString()} {
    // Also within strings, which hold the bodies of blocks.
    static const QRegularExpression word(uR"re("([^"\n]{1,63})"|([^\W\d][\w$]*))re"_s,
                                         QRegularExpression::UseUnicodePropertiesOption);
    for (const Step &step : steps) {
        if (!step.isHandWritten)
            continue;
        for (const QRegularExpressionMatch &match : word.globalMatch(step.sql))
            m_words << match.captured(1) + match.captured(2).toLower();
    }
    m_words.removeDuplicates();
}

QString ReplayGuard::admit(const QString &sql, const QString &home) {
    // SET TRANSACTION must come before any query.
    if (sql.startsWith(u"set", Qt::CaseInsensitive))
        return sql;
    if (m_link.inTransaction() && !m_before)
        m_before = readStates();
    QList<BareTarget> drops = bareTargetsIn(sql);
    drops.removeIf([&](const BareTarget &target) {
        return target.verb != u"drop" || !target.mayBeAbsent ||
               !m_spaces.contains(findShadows(m_link, {target.name}).value(0).hiddenIn);
    });
    return withNamespace(sql, drops, home);
}

void ReplayGuard::checkTransaction() {
    const std::optional<QMap<QString, QString>> before = std::exchange(m_before, {});
    if (!before)
        return;
    const QMap<QString, QString> after = readStates();
    for (auto table = before->cbegin(); table != before->cend(); ++table) {
        if (after.value(table.key()) != *table)
            throw Error(Tr::tr("This migration would change %1, but that namespace has a history of its own and has "
                               "run it already.")
                            .arg(table.key()),
                        Tr::tr("If that history is the one you mean, put its namespace first on the search path. If "
                               "the change is due once for each namespace, take that one off the path."),
                        Error::Kind::Refused);
    }
}

QMap<QString, QString> ReplayGuard::readStates() const {
    const Result found = m_link.run(uR"(
        SELECT nspname || '.' || c.relname, concat_ws(' ', c.oid, c.relfilenode,
            pg_stat_get_xact_tuples_inserted(c.oid), pg_stat_get_xact_tuples_updated(c.oid), pg_stat_get_xact_tuples_deleted(c.oid),
            ARRAY(SELECT (attname, atttypid, atttypmod, attnotnull)::text FROM pg_attribute WHERE attrelid = c.oid ORDER BY attnum),
            ARRAY(SELECT oid FROM pg_constraint WHERE conrelid = c.oid ORDER BY oid),
            ARRAY(SELECT indexrelid FROM pg_index WHERE indrelid = c.oid ORDER BY indexrelid))
        FROM pg_class named JOIN pg_namespace n ON n.oid = named.relnamespace,
        LATERAL (WITH RECURSIVE family (member) AS (
            SELECT named.oid UNION SELECT inhrelid FROM pg_inherits JOIN family ON inhparent = member) TABLE family) AS parts
        JOIN pg_class c ON c.oid = member
        WHERE nspname IN (%1) AND named.relname IN (%2) AND named.relkind IN ('r', 'p', 'i'))"_s.arg(
        literalList(m_spaces), literalList(m_words)));
    QMap<QString, QString> states;
    for (int row = 0; row < found.size(); ++row)
        states.insert(found.text(row, 0), found.text(row, 1));
    return states;
}

} // namespace mortise::postgres
