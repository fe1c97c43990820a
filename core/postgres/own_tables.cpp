#include "core/postgres/own_tables.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"

namespace mortise::postgres {
namespace {

/// A role that may only read keeps that right, since a backup or a check in CI fails without it.
QString defaultGrantsRemoval(const QString &name) {
    return u"EXECUTE (SELECT coalesce(string_agg(format('REVOKE ALL ON %I FROM %s', %1, who), ';'), '') FROM (\n"
           "        SELECT coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC') FROM pg_class, aclexplode(relacl)\n"
           "        WHERE oid = %2 AND grantee <> relowner\n"
           "        GROUP BY grantee HAVING grantee = 0 OR bool_or(privilege_type <> 'SELECT')) AS granted (who));"_s
               .arg(literal(name), regclassOf({{}, name}));
}

} // namespace

QString durableCopyName(const QString &name) {
    return name + u"_copy"_s;
}

QString hasFilledCopy(const QString &space, const QString &name) {
    return u"EXISTS (SELECT FROM pg_class WHERE oid = %1 AND relispopulated)"_s.arg(
        regclassOf({space, durableCopyName(name)}));
}

QString ownTableCreation(const QString &name, const QString &definition, Durability durability) {
    const QString copy = durableCopyName(name);
    const QString keep = durability == Durability::MayBeLost
                             ? QString()
                             : u"\n        CREATE MATERIALIZED VIEW %1 AS TABLE %2;\n        %3"_s.arg(
                                   quoted(copy), quoted(name), defaultGrantsRemoval(copy));
    // An event trigger may force row security on each new table, or put it in a publication.
    return u"IF %1 IS NULL THEN\n"
           "    CREATE TABLE %2 %3;\n"
           "    IF (SELECT relforcerowsecurity FROM pg_class WHERE oid = %1) THEN\n"
           "        ALTER TABLE %2 NO FORCE ROW LEVEL SECURITY;\n"
           "    END IF;\n"
           "    %4\n"
           "    EXECUTE (SELECT coalesce(string_agg(format('ALTER PUBLICATION %I DROP TABLE %2;', pubname), ''), '')\n"
           "        FROM pg_publication_rel JOIN pg_publication p ON p.oid = prpubid WHERE prrelid = %1 AND "
           "pg_has_role(pubowner, 'USAGE'));\n"
           "    IF EXISTS (SELECT FROM pg_publication_tables WHERE schemaname = current_schema() AND tablename = %5)\n"
           "        AND NOT EXISTS (SELECT FROM pg_publication_rel WHERE prrelid = %1) THEN\n"
           "        ALTER TABLE %2 SET UNLOGGED;%6\n"
           "    END IF;\n"
           "END IF;"_s.arg(regclassOf({{}, name}), quoted(name), definition, defaultGrantsRemoval(name), literal(name),
                           keep);
}

QString ownTableRestoration(const QString &space, const QString &name) {
    const QualifiedName copy{space, durableCopyName(name)};
    return u"IF %1 THEN INSERT INTO %2 SELECT * FROM %3 WHERE NOT EXISTS (TABLE %2); END IF;"_s.arg(
        hasFilledCopy(space, name), quoted(QualifiedName{space, name}), quoted(copy));
}

QString ownTableCopying(const QString &space, const QString &name) {
    const QualifiedName copy{space, durableCopyName(name)};
    return u"IF %1 THEN REFRESH MATERIALIZED VIEW %2; END IF;"_s.arg(relationExists(copy), quoted(copy));
}

QString ownTableRemoval(const QString &name) {
    const QualifiedName copy{{}, durableCopyName(name)};
    return u"IF %1 THEN DROP MATERIALIZED VIEW %2; END IF; DROP TABLE %3;"_s.arg(relationExists(copy), quoted(copy),
                                                                                 quoted(name));
}

QString rowsWithCopy(const QString &space, const QString &name, bool onStandby) {
    const QString copy = quoted(QualifiedName{space, durableCopyName(name)});
    return onStandby ? copy
                     : u"(TABLE %1 UNION ALL SELECT * FROM %2 WHERE NOT EXISTS (TABLE %1))"_s.arg(
                           quoted(QualifiedName{space, name}), copy);
}

} // namespace mortise::postgres
