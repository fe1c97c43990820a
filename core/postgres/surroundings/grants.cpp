#include "core/postgres/surroundings/grants.h"

#include "core/base/tr.h"
#include "core/postgres/ddl.h"

namespace mortise::postgres {
namespace {

constexpr QStringView granteeName = u"CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END";

} // namespace

QString executeAll(const QString &statements) {
    return u"EXECUTE concat(array_to_string(%1, '; '));"_s.arg(statements);
}

QString grantsOf(const QString &object, const QString &acl, const QString &column) {
    return u"ARRAY(SELECT concat('GRANT ', privilege_type, %1' ON ', %2, ' TO ', %3, CASE WHEN is_grantable THEN "
           "' WITH GRANT OPTION' END) FROM aclexplode(%4))"_s.arg(
               column.isEmpty() ? QString() : u"' (', %1, ')', "_s.arg(column), object, granteeName, acl);
}

QString revocationsOf(const QString &object, const QString &acl) {
    return u"ARRAY(SELECT DISTINCT concat('REVOKE ALL ON ', %1, ' FROM ', %2) FROM aclexplode(%3))"_s.arg(
        object, granteeName, acl);
}

QString insertersOf(const QString &table) {
    return u"WITH RECURSIVE ways (way) AS (SELECT %1::oid UNION SELECT below FROM ways JOIN (SELECT inhparent, "
           u"inhrelid "
           "FROM pg_inherits UNION ALL SELECT refobjid, ev_class FROM pg_depend JOIN pg_rewrite ON classid = "
           "'pg_rewrite'::regclass AND objid = oid AND refclassid = 'pg_class'::regclass AND rulename = '_RETURN') AS "
           "links (above, below) ON above = way)\n"
           "SELECT DISTINCT %2 FROM (SELECT coalesce(relacl, CASE WHEN relkind IN ('r', 'p') THEN acldefault('r', "
           "relowner) END) FROM pg_class JOIN ways ON oid = way UNION ALL SELECT attacl FROM pg_attribute JOIN ways ON "
           "attrelid = way AND NOT attisdropped) AS lists (acl), aclexplode(acl) WHERE privilege_type = 'INSERT' AND "
           "grantee <> (SELECT relowner FROM pg_class WHERE oid = %1) ORDER BY 1"_s.arg(table, granteeName);
}

bool grantsNewSequences(const Plan &plan) {
    return !plan.source.managed.contains(ObjectKind::Grant);
}

QString grantSequenceSql(const QualifiedName &table, const QString &column) {
    return doBlock(
        executeAll(u"ARRAY(SELECT 'GRANT USAGE ON SEQUENCE ' || %1 || ' TO ' || who FROM (%2) AS roles (who))"_s.arg(
            sequenceOf(table, column), insertersOf(regclassOf(table)))));
}

} // namespace mortise::postgres
