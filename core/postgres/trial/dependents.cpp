#include "core/postgres/trial/dependents.h"

#include "core/base/tr.h"
#include "core/postgres/trial/removals.h"

namespace mortise::postgres {
namespace {

// `gone` follows what the server drops along with each object. A normal dependency from outside it stops the drop. A
// change of type is stopped only by the kinds of object that the server does not make again. Mortise's own
// triggers go in good time. What is `released` or retyped needs other things afterwards, which only a trial can tell.
constexpr QStringView dependentsQuery = uR"sql(
WITH RECURSIVE asked (step, kind, id, name) AS (
    SELECT step, kind, c.oid, name FROM (VALUES %1) AS v (step, kind, namespace, relation, name)
    JOIN pg_namespace n ON nspname = namespace JOIN pg_class c ON relname = relation AND relnamespace = n.oid
    UNION SELECT step, kind, inhrelid, name FROM asked JOIN pg_inherits ON inhparent = id
    WHERE kind IN ('column', 'default', 'type') AND (kind <> 'column' OR NOT EXISTS (
        SELECT FROM pg_attribute WHERE attrelid = inhrelid AND attname = name AND (attislocal OR attinhcount > 1)))
), columns AS (
    SELECT step, kind, id, attnum FROM asked JOIN pg_attribute ON attrelid = id AND attname = name
), objects (step, class, id) AS (
    %2
), redefined (step, class, id) AS (
    %3
), released (step, class, id) AS (
    SELECT * FROM redefined UNION SELECT step, classid, objid FROM redefined
    JOIN pg_depend ON refclassid = class AND refobjid = id
    WHERE deptype IN ('i', 'P') OR (class = 'pg_type'::regclass AND deptype = 'a')
), gone (step, class, id, part) AS (
    SELECT step, 'pg_class'::regclass::oid, id, 0 FROM asked WHERE kind = 'relation'
    UNION SELECT step, class, id, 0 FROM objects
    UNION SELECT step, 'pg_class'::regclass, id, attnum FROM columns WHERE kind = 'column'
    UNION SELECT step, 'pg_constraint'::regclass, oid, 0 FROM asked JOIN pg_constraint ON conrelid = id AND conname = name
    WHERE kind = 'constraint'
    UNION SELECT step, 'pg_attrdef'::regclass, oid, 0 FROM columns JOIN pg_attrdef ON adrelid = id AND adnum = attnum
    WHERE kind = 'default'
    UNION SELECT step, classid, objid, 0 FROM columns
    JOIN pg_depend ON refclassid = 'pg_class'::regclass AND refobjid = id AND refobjsubid = attnum AND classid = refclassid
    JOIN pg_sequence ON seqrelid = objid WHERE kind = 'sequence'
    UNION SELECT step, classid, objid, objsubid FROM gone
    JOIN pg_depend ON refclassid = class AND refobjid = id AND part IN (0, refobjsubid) WHERE deptype <> 'n'
    AND NOT (deptype = 'a' AND classid = 'pg_class'::regclass AND EXISTS (
        SELECT FROM released r WHERE r.step <= gone.step AND r.class = classid AND r.id = objid))
), users AS (
    SELECT step, classid, objid, objsubid, class AS used FROM gone
    JOIN pg_depend ON refclassid = class AND refobjid = id AND part IN (0, refobjsubid) WHERE deptype = 'n'
    UNION SELECT step, classid, objid, objsubid, refclassid FROM columns
    JOIN pg_depend ON refclassid = 'pg_class'::regclass AND refobjid = id AND refobjsubid = attnum
    WHERE kind = 'type' AND classid = ANY ('{pg_rewrite,pg_trigger,pg_policy,pg_proc,pg_publication_rel}'::regclass[])
), staying AS (
    SELECT step, coalesce((SELECT pg_describe_object('pg_class'::regclass, ev_class, 0) FROM pg_rewrite
                           WHERE classid = 'pg_rewrite'::regclass AND oid = objid AND rulename = '_RETURN'),
                          pg_describe_object(classid, objid, objsubid)) AS description
    FROM users WHERE NOT EXISTS (
        SELECT FROM gone WHERE gone.step <= users.step AND class = classid AND id = objid AND part IN (0, objsubid))
      AND NOT EXISTS (SELECT FROM released WHERE released.step <= users.step AND class = classid AND id = objid)
      AND NOT EXISTS (SELECT FROM columns WHERE (kind = 'type' OR (kind = 'default' AND used = 'pg_proc'::regclass))
                      AND columns.step <= users.step AND classid = 'pg_class'::regclass AND id = objid AND attnum = objsubid)
      AND NOT EXISTS (SELECT FROM columns JOIN pg_depend part ON part.refclassid = 'pg_class'::regclass
                      AND part.refobjid = id AND part.refobjsubid = attnum AND part.deptype = 'a'
                      WHERE kind = 'type' AND columns.step <= users.step AND used <> ALL ('{pg_class,pg_constraint}'::regclass[])
                      AND (users.classid, users.objid) IN ((part.classid, part.objid), ('pg_class'::regclass,
                          (SELECT conindid FROM pg_constraint WHERE tableoid = part.classid AND oid = part.objid AND contype <> 'f'))))
)
SELECT step, string_agg(DISTINCT description, ', ') FROM staying WHERE description !~ '[_~]mortise_'
GROUP BY step ORDER BY step)sql";

/// The rows of several queries for objects.
QString addressesOf(const QStringList &queries) {
    return (QStringList{u"SELECT 0, 0::oid, 0::oid WHERE false"_s} + queries).join(u"\n    UNION ALL "_s);
}

} // namespace

QList<Objection> findDependents(Connection &connection, const Schema &live, const QList<Step> &steps) {
    const Removals removals = removalsOf(live, steps);
    if (removals.parts.isEmpty() && removals.objects.isEmpty())
        return {};
    const QString parts = removals.parts.isEmpty() ? u"(0, '', '', '', '')"_s : removals.parts.join(u", "_s);
    const TransactionGuard transaction(connection, Connection::Access::Read);
    QList<Objection> objections;
    for (const Row &row :
         connection.query(dependentsQuery.arg(parts, addressesOf(removals.objects), addressesOf(removals.released)))
             .rows)
        objections << Objection{row[0].value_or(QString()).toLongLong(), row[1].value_or(QString())};
    return objections;
}

} // namespace mortise::postgres
