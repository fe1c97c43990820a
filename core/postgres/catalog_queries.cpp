#include "core/postgres/catalog_queries.h"

#include "core/base/tr.h"

namespace mortise::postgres {
namespace {

// Objects that a user made have ids from 16384 up. pg_get_expr gets no table for a plain default, which spares the
// server opening it. A test for `refclassid` lets it find the members of extensions by an index.
constexpr QStringView tablePartsSql = uR"sql(
SET LOCAL enable_nestloop = off;
SET LOCAL max_parallel_workers_per_gather = 0;

SELECT oid, nspname, nspname = current_schema(),
       oid IN (SELECT objid FROM pg_depend WHERE classid = 'pg_namespace'::regclass AND deptype = 'e')
FROM pg_namespace WHERE nspname !~ '^pg_' AND nspname <> 'information_schema' ORDER BY nspname;

SELECT c.oid, c.relnamespace, c.relname, c.relkind, c.reltuples::bigint,
       c.relpages::bigint * current_setting('block_size')::bigint, c.relispartition, i.inhparent,
       CASE WHEN c.relkind = 'p' THEN pg_get_partkeydef(c.oid) END, e.objid IS NOT NULL,
       c.relname = '_mortise_backfills' AND has_table_privilege(c.oid, 'SELECT')
FROM pg_class c
LEFT JOIN (SELECT DISTINCT ON (inhrelid) * FROM pg_inherits ORDER BY inhrelid, inhseqno) i ON i.inhrelid = c.oid
LEFT JOIN pg_depend e ON e.refclassid = 'pg_extension'::regclass AND e.classid = 'pg_class'::regclass
                     AND e.objid = c.oid AND e.deptype = 'e'
WHERE c.oid >= 16384 AND c.relkind IN ('r', 'p', 'v', 'm', 'f') ORDER BY c.relname;

SELECT oid, collname, CASE WHEN oid >= 16384 AND NOT pg_collation_is_visible(oid) THEN
           (SELECT nspname FROM pg_namespace WHERE oid = collnamespace) END
FROM pg_collation;

SELECT t.oid, t.typnamespace, t.typname, t.typarray,
       to_json(ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder))
FROM pg_type t
WHERE t.typtype = 'e' AND t.oid NOT IN (
    SELECT objid FROM pg_depend WHERE refclassid = 'pg_extension'::regclass AND classid = 'pg_type'::regclass AND deptype = 'e')
ORDER BY t.typname;

SELECT a.attrelid, a.attnum, a.attname, format_type(a.atttypid, a.atttypmod), a.atttypid, a.attnotnull, a.attidentity,
       a.attgenerated, a.attcollation,
       a.attcollation NOT IN (0, 100) AND a.attcollation <> (SELECT typcollation FROM pg_type WHERE oid = a.atttypid)
FROM pg_attribute a
WHERE a.attrelid >= 16384 AND a.attnum > 0 AND NOT a.attisdropped
  AND {columns}
ORDER BY a.attrelid, a.attnum;

SELECT adrelid, adnum, pg_get_expr(adbin, CASE WHEN strpos(adbin::text, '{VAR ') > 0 THEN adrelid ELSE 0 END)
FROM pg_attrdef WHERE adrelid {tables};

SELECT refobjid, refobjsubid, 'nextval(' || quote_literal(objid::regclass::text) || '::regclass)',
       seqtypid::regtype, CASE WHEN seqtypid <> 20 THEN (SELECT relname FROM pg_class WHERE oid = objid) END
FROM pg_depend JOIN pg_sequence ON seqrelid = objid
WHERE classid = 'pg_class'::regclass AND refclassid = 'pg_class'::regclass AND deptype = 'a' AND refobjid {tables};

SELECT oid, CASE WHEN pg_opclass_is_visible(oid) THEN '' ELSE opcnamespace::regnamespace || '.' END || quote_ident(opcname), opcdefault,
       opcintype, opcmethod
FROM pg_opclass;

SELECT i.indrelid, i.indexrelid, c.relname, i.indisunique, i.indisvalid, i.indnkeyatts, i.indkey, i.indoption,
       i.indclass, i.indcollation, CASE WHEN c.relam <> 403 THEN (SELECT amname FROM pg_am WHERE oid = c.relam) END,
       pg_get_expr(i.indpred, i.indrelid), to_json(c.reloptions), %1,
       CASE WHEN i.indexprs IS NOT NULL THEN
           to_json(ARRAY(SELECT pg_get_indexdef(i.indexrelid, k, false) FROM generate_series(1, i.indnkeyatts) k)) END,
       CASE WHEN i.indexprs IS NOT NULL THEN pg_get_indexdef(i.indexrelid) END,
       CASE WHEN c.relam <> 403 THEN to_json(ARRAY(
           SELECT array_to_string(attoptions, ', ') FROM pg_attribute WHERE attrelid = c.oid ORDER BY attnum)) END,
       i.indisprimary OR i.indisexclusion, i.indisreplident
FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid
WHERE i.indrelid {tablesAndTargets} AND c.relnamespace <> 99 ORDER BY i.indexrelid;

SELECT conrelid, conname, contype, array_to_string(conkey, ' '), condeferrable, condeferred, convalidated, conindid,
       pg_get_expr(conbin, conrelid), confrelid, array_to_string(confkey, ' '), confdeltype, confupdtype, confmatchtype,
       %3, %2, connoinherit
FROM pg_constraint
WHERE conrelid {tables} AND {ownConstraint}
  AND (contype IN ('p', 'u', 'c', 'f', 'x') OR contype = 'n' AND NOT convalidated) ORDER BY oid;

SELECT tgrelid, tgname, tgtype & 16 <> 0 AND tgenabled <> 'D', tgattr, (SELECT prosrc FROM pg_proc WHERE oid = tgfoid)
FROM pg_trigger WHERE tgrelid {tables} AND NOT tgisinternal AND tgparentid = 0 ORDER BY tgname;

SELECT d.refclassid = 'pg_type'::regclass, d.refobjid, array_to_string(d.parts, ' '),
       CASE WHEN r.rulename = '_RETURN' THEN pg_describe_object('pg_class'::regclass, r.ev_class, 0)
            ELSE pg_describe_object(d.classid, d.objid, d.objsubid) END,
       coalesce(r.ev_class, t.tgrelid, p.polrelid, 0) = d.refobjid OR d.classid = 'pg_publication_rel'::regclass, r.ev_class,
       CASE WHEN d.refobjid IN (SELECT inhrelid FROM pg_inherits) THEN
           to_json(ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = d.refobjid AND attnum = ANY (d.parts))) END
FROM (SELECT objid, classid, objsubid, refclassid, refobjid, array_agg(refobjsubid) AS parts FROM pg_depend
      WHERE deptype = 'n' AND refobjid {tablesAndViews} AND refclassid IN ('pg_class'::regclass, 'pg_type'::regclass)
        AND (classid = ANY ('{pg_rewrite,pg_trigger,pg_policy,pg_proc,pg_type,pg_publication_rel}'::regclass[])
             OR classid = 'pg_class'::regclass AND refclassid = 'pg_type'::regclass
                AND objid NOT IN (SELECT oid FROM pg_class WHERE relkind IN ('r', 'p', 'i', 'I')))
      GROUP BY 1, 2, 3, 4, 5) d
LEFT JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid
LEFT JOIN pg_trigger t ON d.classid = 'pg_trigger'::regclass AND t.oid = d.objid
LEFT JOIN pg_policy p ON d.classid = 'pg_policy'::regclass AND p.oid = d.objid
WHERE coalesce(t.tgname, '') !~ '^[_~]mortise_' AND (r.rulename = '_RETURN' AND r.ev_class = d.refobjid) IS NOT TRUE
ORDER BY d.objid, d.objsubid;
)sql";

constexpr QStringView othersSql = uR"sql(
SELECT kind, namespace, name, owner,
       CASE WHEN kind = {domain} THEN (SELECT format_type(typbasetype, typtypmod) FROM pg_type WHERE oid = id) END
FROM (
    SELECT CASE prokind WHEN 'p' THEN {procedure} WHEN 'a' THEN {aggregate} ELSE {function} END, pronamespace, proname, 0::oid, oid FROM pg_proc
    UNION ALL SELECT {domain}, typnamespace, typname, 0, oid FROM pg_type WHERE typtype = 'd'
    UNION ALL SELECT {type}, typnamespace, typname, 0, oid FROM pg_type WHERE typtype = 'r'
    UNION ALL SELECT {type}, relnamespace, relname, 0, reltype FROM pg_class WHERE relkind = 'c'
    UNION ALL SELECT {sequence}, relnamespace, relname, 0, oid FROM pg_class WHERE relkind = 'S'
    UNION ALL SELECT {extension}, extnamespace, extname, 0, oid FROM pg_extension
    UNION ALL SELECT {policy}, 0, polname, polrelid, oid FROM pg_policy
    UNION ALL SELECT {sequence options}, relnamespace, relname, refobjid, seqrelid
    FROM pg_sequence JOIN pg_class ON oid = seqrelid
    JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = seqrelid AND refclassid = classid AND deptype IN ('a', 'i')
    WHERE (seqstart, seqincrement, seqmin, seqcycle) <> (1, 1, 1, false)
       OR seqmax NOT IN (32767, 2147483647, 9223372036854775807)
) AS other (kind, namespace, name, owner, id)
WHERE id >= 16384 AND (owner <> 0 OR id NOT IN (
    SELECT objid FROM pg_depend WHERE refclassid = 'pg_extension'::regclass AND deptype = 'e'
    UNION ALL SELECT objid FROM pg_depend WHERE classid = 'pg_proc'::regclass AND deptype = 'i'
    UNION ALL SELECT objid FROM pg_depend JOIN pg_sequence ON seqrelid = objid
              WHERE classid = 'pg_class'::regclass AND deptype IN ('a', 'i')))
ORDER BY kind, name;
)sql";

constexpr QStringView inheritanceSql = uR"sql(
SELECT inhrelid, inhparent FROM pg_inherits ORDER BY inhrelid, inhseqno;
SELECT attrelid, attnum FROM pg_attribute WHERE attrelid {tables} AND attnum > 0 AND NOT attislocal;
)sql";

/// Which relations are read. The first three are the ends of tests of an id, and the others whole conditions.
struct CatalogExtent {
    QString tables;
    QString tablesAndTargets; ///< with those that their foreign keys refer to
    QString tablesAndViews;
    QString columns;
    QString ownConstraint;
};

QString limitedTo(const CatalogExtent &extent, int serverVersion, const QString &sql) {
    const bool since15 = serverVersion >= 150000;
    return sql
        .arg(since15 ? u"i.indnullsnotdistinct"_s : u"false"_s,
             since15 ? u"array_to_string(confdelsetcols, ' ')"_s : u"NULL"_s,
             serverVersion >= 180000 ? u"conperiod OR NOT conenforced"_s : u"false"_s)
        .replace(u"{tables}"_s, extent.tables)
        .replace(u"{tablesAndTargets}"_s, extent.tablesAndTargets)
        .replace(u"{tablesAndViews}"_s, extent.tablesAndViews)
        .replace(u"{columns}"_s, extent.columns)
        .replace(u"{ownConstraint}"_s, extent.ownConstraint);
}

} // namespace

QString catalogSql(int serverVersion) {
    QString others = othersSql.toString();
    for (size_t position = 0; position < otherUnmanagedKinds.size(); ++position)
        others.replace(u"{%1}"_s.arg(otherUnmanagedKinds.at(position).second), QString::number(position));
    const QString any = u">= 16384"_s;
    return limitedTo({any, any, any,
                      u"a.attrelid IN (SELECT oid FROM pg_class WHERE relkind IN ('r', 'p') AND NOT relispartition)"_s,
                      u"conparentid = 0"_s},
                     serverVersion, tablePartsSql.toString() + others);
}

QString heirsSql(int serverVersion) {
    const QString heirs = u"SELECT inhrelid FROM pg_inherits"_s;
    const auto among = [](const QString &ids) { return u"IN (%1)"_s.arg(ids); };
    const QString withTargets =
        among(u"%1 UNION SELECT confrelid FROM pg_constraint WHERE conrelid IN (%1)"_s.arg(heirs));
    return limitedTo(
        {among(heirs), withTargets, among(heirs + u" UNION SELECT oid FROM pg_class WHERE relkind IN ('v', 'm')"_s),
         u"a.attrelid "_s + withTargets, u"(conparentid, conrelid) NOT IN (SELECT oid, conrelid FROM pg_constraint)"_s},
        serverVersion, tablePartsSql.toString() + inheritanceSql.toString());
}

} // namespace mortise::postgres
