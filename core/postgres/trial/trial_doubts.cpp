#include "core/postgres/trial/trial_doubts.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/model/words.h"
#include "core/postgres/trial/twins.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise::postgres {
namespace {

// What takes or holds the rows of a real table, a descendant that has no twin, and a built-in that a twin would hide.
constexpr QStringView misleadingNamesQuery = uR"sql(
WITH RECURSIVE originals AS (
    SELECT c.oid, reltype FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE c.oid >= 16384 AND n.oid <> pg_my_temp_schema()
      AND CASE WHEN nspname = current_schema() THEN '' ELSE nspname || '.' END || relname
          IN (SELECT relname::text FROM pg_class WHERE relnamespace = pg_my_temp_schema())
), descendants (id) AS (
    SELECT oid FROM originals UNION SELECT inhrelid FROM pg_inherits JOIN descendants ON inhparent = id
), users AS (
    SELECT classid, objid FROM originals JOIN pg_type t ON t.oid = reltype
    JOIN pg_depend ON refclassid = 'pg_type'::regclass AND refobjid IN (t.oid, typarray) AND deptype = 'n'
)
SELECT proname FROM users JOIN pg_proc ON oid = objid WHERE classid = 'pg_proc'::regclass
UNION SELECT relname FROM users JOIN pg_class ON oid = objid WHERE classid = 'pg_class'::regclass
UNION SELECT typname FROM users JOIN pg_type ON oid = objid WHERE classid = 'pg_type'::regclass
UNION SELECT relname FROM descendants JOIN pg_class ON oid = id WHERE id NOT IN (SELECT oid FROM originals)
UNION SELECT typname FROM pg_type WHERE typnamespace = 'pg_catalog'::regnamespace AND typname = ANY (ARRAY[%1]::name[]))sql";

bool hasAnyWord(const QString &sql, const QSet<QString> &words) {
    return std::ranges::any_of(words, [&](const QString &word) { return hasWord(sql, word); });
}

} // namespace

void TrialDoubts::noteTwins(Connection &connection, const Schema &live, const QSet<QualifiedName> &twinned) {
    m_twinned = twinned;
    m_namespace = live.defaultNamespace;
    QStringList names;
    for (const QualifiedName &name : twinned) {
        names << name.toString();
        if (live.searchPath.contains(name.schema))
            m_misleading << name.name;
    }
    for (const Row &row : connection.query(misleadingNamesQuery.arg(literalList(names))).rows)
        m_misleading << row[0].value_or(QString());
}

bool TrialDoubts::concern(const QString &sql) const {
    return hasAnyWord(sql, m_objects);
}

bool TrialDoubts::concernReader(QString sql, const ObjectKey &object) const {
    if (concern(sql) || hasAnyWord(sql, m_misleading))
        return true;
    for (const QualifiedName &name : m_twinned)
        sql.remove(twinSql(name));
    const auto staysReal = [&](const QualifiedName &name) {
        if (!hasWord(sql, name.name))
            return false;
        // Outside the default namespace, a policy or a rule knows its own table by a name that the twin lacks.
        if (name == object.name && !name.schema.isEmpty() && !object.member.isEmpty())
            return true;
        const QString schema = name.schema.isEmpty() ? m_namespace : name.schema;
        return sql.contains(
            QRegularExpression(uR"(%1"?\s*\.\s*"?%2(?!\w))"_s.arg(QRegularExpression::escape(schema),
                                                                  QRegularExpression::escape(name.name)),
                               QRegularExpression::CaseInsensitiveOption));
    };
    // A function with a search path of its own may find a table of any namespace by its bare name.
    const bool setsPath = hasWord(sql, u"search_path"_s);
    return std::ranges::any_of(
        m_twinned, [&](const QualifiedName &name) { return staysReal(name) || (setsPath && hasWord(sql, name.name)); });
}

} // namespace mortise::postgres
