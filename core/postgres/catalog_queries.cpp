#include "core/postgres/catalog_queries.h"

#include "core/base/tr.h"

namespace mortise::postgres {

QString catalogSql(int serverVersion) {
    return catalogSql(serverVersion, Partitions::Named);
}

QString inheritanceSql() {
    return u"SELECT inhrelid, inhparent FROM pg_inherits ORDER BY inhrelid, inhseqno;\n"
           "SELECT attrelid, attnum FROM pg_attribute WHERE attrelid >= 16384 AND attnum > 0 AND NOT attislocal;\n"_s;
}

// Objects that a user made have ids from 16384 up. pg_get_expr gets no table for a plain default, which spares the
// server opening it.
QString catalogSql(int serverVersion, Partitions partitions) {
    const bool isWhole = partitions == Partitions::Whole;
    const bool since15 = serverVersion >= 150000;
    return QString::fromLatin1(R"sql(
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
LEFT JOIN pg_inherits i ON i.inhrelid = c.oid AND i.inhseqno = 1
LEFT JOIN pg_depend e ON e.classid = 'pg_class'::regclass AND e.objid = c.oid AND e.deptype = 'e'
WHERE c.oid >= 16384 AND c.relkind IN ('r', 'p', 'v', 'm', 'f') ORDER BY c.relname;

SELECT oid, collname, CASE WHEN oid >= 16384 AND NOT pg_collation_is_visible(oid) THEN
           (SELECT nspname FROM pg_namespace WHERE oid = collnamespace) END
FROM pg_collation;

SELECT t.oid, t.typnamespace, t.typname, t.typarray,
       to_json(ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder))
FROM pg_type t
WHERE t.typtype = 'e' AND t.oid NOT IN (SELECT objid FROM pg_depend WHERE classid = 'pg_type'::regclass AND deptype = 'e')
ORDER BY t.typname;

SELECT a.attrelid, a.attnum, a.attname, format_type(a.atttypid, a.atttypmod), a.atttypid, a.attnotnull, a.attidentity,
       a.attgenerated, a.attcollation,
       a.attcollation NOT IN (0, 100) AND a.attcollation <> (SELECT typcollation FROM pg_type WHERE oid = a.atttypid)
FROM pg_attribute a
WHERE a.attrelid >= 16384 AND a.attnum > 0 AND NOT a.attisdropped
  AND a.attrelid IN (SELECT oid FROM pg_class WHERE relkind IN ('r', 'p'){partitions})
ORDER BY a.attrelid, a.attnum;

SELECT adrelid, adnum, pg_get_expr(adbin, CASE WHEN strpos(adbin::text, '{VAR ') > 0 THEN adrelid ELSE 0 END) FROM pg_attrdef;

SELECT refobjid, refobjsubid, 'nextval(' || quote_literal(objid::regclass::text) || '::regclass)',
       seqtypid::regtype, CASE WHEN seqtypid <> 20 THEN (SELECT relname FROM pg_class WHERE oid = objid) END
FROM pg_depend JOIN pg_sequence ON seqrelid = objid
WHERE classid = 'pg_class'::regclass AND refclassid = 'pg_class'::regclass AND deptype = 'a';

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
WHERE i.indexrelid >= 16384 AND c.relnamespace <> 99 ORDER BY i.indexrelid;

SELECT conrelid, conname, contype, array_to_string(conkey, ' '), condeferrable, condeferred, convalidated, conindid,
       pg_get_expr(conbin, conrelid), confrelid, array_to_string(confkey, ' '), confdeltype, confupdtype, confmatchtype,
       %3, %2, connoinherit
FROM pg_constraint
WHERE conrelid >= 16384 AND {ownConstraint}
  AND (contype IN ('p', 'u', 'c', 'f', 'x') OR contype = 'n' AND NOT convalidated) ORDER BY oid;

SELECT tgrelid, tgname, tgtype & 16 <> 0 AND tgenabled <> 'D', tgattr, (SELECT prosrc FROM pg_proc WHERE oid = tgfoid)
FROM pg_trigger WHERE NOT tgisinternal AND tgparentid = 0 ORDER BY tgname;

SELECT d.refclassid = 'pg_type'::regclass, d.refobjid, d.refobjsubid,
       CASE WHEN r.rulename = '_RETURN' THEN pg_describe_object('pg_class'::regclass, r.ev_class, 0)
            ELSE pg_describe_object(d.classid, d.objid, d.objsubid) END,
       coalesce(r.ev_class, t.tgrelid, p.polrelid, 0) = d.refobjid OR d.classid::regclass::text = 'pg_publication_rel', r.ev_class,
       (SELECT attname FROM pg_attribute WHERE attrelid = d.refobjid AND attnum = d.refobjsubid)
FROM pg_depend d
LEFT JOIN pg_rewrite r ON d.classid = 'pg_rewrite'::regclass AND r.oid = d.objid
LEFT JOIN pg_trigger t ON d.classid = 'pg_trigger'::regclass AND t.oid = d.objid
LEFT JOIN pg_policy p ON d.classid = 'pg_policy'::regclass AND p.oid = d.objid
WHERE d.deptype = 'n' AND d.refobjid >= 16384 AND d.refclassid IN ('pg_class'::regclass, 'pg_type'::regclass)
  AND (d.classid = ANY ('{pg_rewrite,pg_trigger,pg_policy,pg_proc,pg_type,pg_publication_rel}'::regclass[])
       OR d.classid = 'pg_class'::regclass AND d.refclassid = 'pg_type'::regclass
          AND d.objid NOT IN (SELECT oid FROM pg_class WHERE relkind IN ('r', 'p', 'i', 'I')))
  AND coalesce(t.tgname, '') !~ '^[_~]mortise_';

SELECT kind, namespace, name, owner,
       CASE WHEN kind = 'domain' THEN (SELECT format_type(typbasetype, typtypmod) FROM pg_type WHERE oid = id) END
FROM (
    SELECT CASE prokind WHEN 'p' THEN 'procedure' WHEN 'a' THEN 'aggregate' ELSE 'function' END, pronamespace, proname, 0::oid, oid FROM pg_proc
    UNION ALL SELECT 'domain', typnamespace, typname, 0, oid FROM pg_type WHERE typtype = 'd'
    UNION ALL SELECT 'type', typnamespace, typname, 0, oid FROM pg_type WHERE typtype = 'r'
    UNION ALL SELECT 'type', relnamespace, relname, 0, reltype FROM pg_class WHERE relkind = 'c'
    UNION ALL SELECT 'sequence', relnamespace, relname, 0, oid FROM pg_class WHERE relkind = 'S'
    UNION ALL SELECT 'extension', extnamespace, extname, 0, oid FROM pg_extension
    UNION ALL SELECT 'policy', 0, polname, polrelid, oid FROM pg_policy
    UNION ALL SELECT 'sequence options', relnamespace, relname, refobjid, seqrelid
    FROM pg_sequence JOIN pg_class ON oid = seqrelid
    JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = seqrelid AND refclassid = classid AND deptype IN ('a', 'i')
    WHERE (seqstart, seqincrement, seqmin, seqcycle) <> (1, 1, 1, false)
       OR seqmax NOT IN (32767, 2147483647, 9223372036854775807)
) AS other (kind, namespace, name, owner, id)
WHERE id >= 16384 AND (owner <> 0 OR id NOT IN (
    SELECT objid FROM pg_depend
    WHERE deptype = 'e' OR classid = 'pg_proc'::regclass AND deptype = 'i'
       OR deptype IN ('a', 'i') AND objid IN (SELECT seqrelid FROM pg_sequence)))
ORDER BY kind, name;
)sql")
        .replace(u"{partitions}"_s, isWhole ? QString() : u" AND NOT relispartition"_s)
        .replace(u"{ownConstraint}"_s,
                 isWhole ? u"(conparentid, conrelid) NOT IN (SELECT oid, conrelid FROM pg_constraint)"_s
                         : u"conparentid = 0"_s)
        .arg(since15 ? u"i.indnullsnotdistinct"_s : u"false"_s,
             since15 ? u"array_to_string(confdelsetcols, ' ')"_s : u"NULL"_s,
             serverVersion >= 180000 ? u"conperiod OR NOT conenforced"_s : u"false"_s);
}

} // namespace mortise::postgres
