#include "core/postgres/surroundings/keepsakes.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/surroundings/grants.h"
#include "core/postgres/surroundings/keepsake_sql.h"
#include "core/postgres/unfinished_work.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// A role that may not create objects in the namespace can be given one only by a superuser.
QString ownerChange(const QString &object, const QString &owner, const QString &home) {
    return u"CASE WHEN has_schema_privilege(%1, %2, 'CREATE') OR current_setting('is_superuser')::boolean THEN "
           "'ALTER ' || %3 || ' OWNER TO ' || %1::regrole END"_s.arg(owner, home, object);
}

/// `acl` is SQL for the access list of what has the object's name: the old one now, and the new one later.
QStringList ownerAndGrants(const QString &object, const QString &acl, const QString &owner, const QString &home) {
    return {arrayOf({ownerChange(literal(object), owner, home),
                     literal(doBlock(executeAll(revocationsOf(literal(object), acl))))}),
            grantsOf(literal(object), acl)};
}

QString newTypesOf(const QList<Column> &columns) {
    QStringList rows;
    for (const Column &column : columns)
        rows << u"(%1)"_s.arg(literalList({column.name, column.type.sql}));
    return u"(VALUES %1) AS kept (name, type)"_s.arg(rows.join(u", "_s));
}

QString alterEachColumn(const QString &action) {
    return u"format('ALTER TABLE ONLY %s ALTER COLUMN %I ', attrelid::regclass, attname) || "_s + action;
}

/// Only a type of variable length has a choice of storage.
QString storageOf(const QualifiedName &table, const QList<Column> &columns) {
    return statementsFrom(
        {arrayOf(
            {alterEachColumn(u"'SET STORAGE ' || CASE nullif(attstorage, was.typstorage) WHEN 'p' THEN 'PLAIN' WHEN "
                             "'m' THEN 'MAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'x' THEN 'EXTENDED' END"_s),
             alterEachColumn(
                 u"'SET COMPRESSION ' || CASE attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END"_s)})},
        u"%1 JOIN pg_attribute ON attname = name JOIN pg_class r ON r.oid = attrelid JOIN pg_type was ON was.oid = "
        "atttypid JOIN pg_type new ON new.oid = to_regtype(type) WHERE attrelid IN %2 AND relkind <> 'f' AND "
        "new.typstorage <> 'p'"_s.arg(newTypesOf(columns), familyOf(table)));
}

QString columnSettingsOf(const QualifiedName &table, const QList<Column> &columns) {
    return statementsFrom(
        {arrayOf({u"format('COMMENT ON COLUMN %s.%I IS ', attrelid::regclass, attname) || "
                  "quote_literal(col_description(attrelid, attnum))"_s,
                  alterEachColumn(u"'SET STATISTICS ' || nullif(attstattarget, -1)"_s),
                  alterEachColumn(u"'SET ' || "_s + optionList(u"attoptions"_s))}),
         grantsOf(u"attrelid::regclass"_s, u"attacl"_s, u"quote_ident(attname)"_s)},
        u"%1 JOIN pg_attribute ON attname = name WHERE attrelid IN %2"_s.arg(newTypesOf(columns), familyOf(table)));
}

/// A subquery for the ids of the objects in `catalog` that read these columns.
QString readersOf(const QString &catalog, const QualifiedName &table, const QList<Column> &columns) {
    return u"(SELECT objid FROM %1 JOIN pg_attribute ON attname = name JOIN pg_depend ON (refobjid, refobjsubid) = "
           "(attrelid, attnum) WHERE attrelid = %2 AND classid = '%3'::regclass)"_s.arg(newTypesOf(columns),
                                                                                        regclassOf(table), catalog);
}

/// `first` holds statements that come before their settings.
QString statisticsOn(const QualifiedName &table, const QList<Column> &columns, const QStringList &first = {}) {
    const QString object = u"format('STATISTICS %s.%I', stxnamespace::regnamespace, stxname)"_s;
    const QStringList settings{
        u"'COMMENT ON ' || %1 || ' IS ' || quote_literal(obj_description(oid, 'pg_statistic_ext'))"_s.arg(object),
        u"'ALTER ' || %1 || ' SET STATISTICS ' || nullif(stxstattarget, -1)"_s.arg(object),
        ownerChange(object, u"stxowner"_s, u"stxnamespace"_s)};
    return statementsFrom({arrayOf(first + settings)},
                          u"pg_statistic_ext WHERE oid IN %1%2"_s.arg(
                              readersOf(u"pg_statistic_ext"_s, table, columns),
                              first.isEmpty() ? u" AND pg_has_role(stxowner, 'USAGE')"_s : QString()));
}

QStringList indexTargetsOf(const QString &name, const Index &from, const Index &to) {
    QStringList statements;
    for (qsizetype position = 0; position < to.keys.size(); ++position) {
        const Expression &expression = to.keys[position].expression;
        const auto old = std::ranges::find_if(
            from.keys, [&](const IndexKey &key) { return key.expression.meaning() == expression.meaning(); });
        if (!expression.isEmpty() && old != from.keys.end())
            statements << endingIn(
                u"ALTER INDEX %1 ALTER COLUMN %2 SET STATISTICS"_s.arg(name, QString::number(position + 1)),
                u"(SELECT nullif(attstattarget, -1) FROM pg_attribute WHERE attrelid = c.oid AND attnum = %1)"_s.arg(
                    old - from.keys.begin() + 1));
    }
    return statements;
}

} // namespace

void keepAround(QList<Step> &steps, qsizetype first, const Keepsake &keepsake) {
    if (first >= steps.size())
        return;
    steps[first].before << keepsake.remember;
    steps.last().after.prepend(keepsake.restore);
}

Keepsake keepsakeOfIndex(const QualifiedName &table, const Index &from, const Index &to, Placement placement,
                         bool keepsParameters) {
    const QualifiedName old{table.schema, from.name};
    const QString name = quoted(QualifiedName{table.schema, to.name});
    const QString own = u"obj_description(c.oid, 'pg_class')"_s;
    const QString ofConstraint = u"(SELECT obj_description(oid, 'pg_constraint') FROM pg_constraint WHERE conrelid = "
                                 "indrelid AND conname = relname)"_s;
    QStringList statements = indexTargetsOf(name, from, to);
    statements << commentOn(u"INDEX "_s + name, to.isConstraint ? own : u"coalesce(%1, %2)"_s.arg(own, ofConstraint))
               << statementIf(u"indisreplident"_s,
                              alterTable(table, u"REPLICA IDENTITY USING INDEX "_s + quoted(to.name)));
    if (to.isConstraint)
        statements << commentOn(u"CONSTRAINT %1 ON %2"_s.arg(quoted(to.name), quoted(table)), ofConstraint);
    if (to.predicate.isEmpty() && (to.method.isEmpty() || to.method == u"gist"))
        statements << statementIf(u"indisclustered"_s, alterTable(table, u"CLUSTER ON "_s + quoted(to.name)));
    if (keepsParameters && to.parameters.isEmpty() && to.method == from.method)
        statements << endingIn(u"ALTER INDEX %1 SET"_s.arg(name),
                               optionList(u"CASE WHEN relkind = 'i' THEN reloptions END"_s));
    // A partitioned index has nothing to copy.
    statements << endingIn(u"ALTER INDEX %1 SET TABLESPACE"_s.arg(name),
                           placement == Placement::Move ? usableTablespace.toString()
                                                        : u"CASE relkind WHEN 'I' THEN %1 END"_s.arg(usableTablespace));
    return keepsakeFrom(
        u"index "_s + quoted(old),
        {statementsFrom({arrayOf(statements)},
                        u"pg_index JOIN pg_class c ON c.oid = indexrelid WHERE c.oid = %1 AND indrelid = %2"_s.arg(
                            regclassOf(old), regclassOf(table)))});
}

void buildInTablespaceOf(Step &build, const QualifiedName &table, const QualifiedName &old) {
    build.before << doBlock(
        u"PERFORM set_config('default_tablespace', coalesce(spcname, ''), false) FROM pg_index JOIN pg_class c ON "
        u"c.oid = "
        "indexrelid LEFT JOIN pg_tablespace s ON s.oid = reltablespace WHERE indexrelid IN %1 AND indrelid = %2 AND "
        "(s.oid IS NULL OR has_tablespace_privilege(s.oid, 'CREATE'));"_s.arg(familyOf(old), regclassOf(table)));
    build.after.prepend(u"RESET default_tablespace"_s);
}

Keepsake keepsakeOfConstraint(const QualifiedName &table, const QString &from, const Constraint &to) {
    const QString comment = u"obj_description(oid, 'pg_constraint')"_s;
    return keepsakeFrom(u"constraint "_s + quoted(table) + quoted(from),
                        {u"SELECT %1 FROM pg_constraint WHERE conrelid = %2 AND conname = %3"_s.arg(
                            commentOn(u"CONSTRAINT %1 ON %2"_s.arg(quoted(to.name), quoted(table)),
                                      to.validated ? withoutMark(comment) : comment),
                            regclassOf(table), literal(from))});
}

Keepsake keepsakeOfRetyped(const QualifiedName &table, const QList<Column> &columns) {
    return keepsakeFrom(
        u"types "_s + quoted(table),
        {storageOf(table, columns), statisticsOn(table, columns),
         u"SELECT format('ALTER INDEX %s ALTER COLUMN %s SET STATISTICS %s', indexrelid::regclass, attnum, "
         "attstattarget) FROM pg_index JOIN pg_attribute ON attrelid = indexrelid WHERE attstattarget >= 0 "
         "AND indrelid = "_s +
             regclassOf(table)});
}

Keepsake keepsakeOfColumn(const QualifiedName &table, const Column &column) {
    const QString exclusions =
        u"SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) "
        "FROM pg_constraint WHERE contype = 'x' AND oid IN "_s +
        readersOf(u"pg_constraint"_s, table, {column});
    QStringList queries{columnSettingsOf(table, {column})};
    if (!column.generatedIsVirtual)
        queries << storageOf(table, {column}) << statisticsOn(table, {column}, {u"pg_get_statisticsobjdef(oid)"_s})
                << exclusions;
    return keepsakeFrom(u"column "_s + quoted(table) + quoted(column.name), queries);
}

Keepsake keepsakeOfEnum(const QualifiedName &type) {
    const QString id = u"to_regtype(%1)"_s.arg(boundNameText(type));
    const QString object = u"TYPE "_s + quoted(type);
    const QString acl = u"(SELECT coalesce(typacl, acldefault('T', typowner)) FROM pg_type WHERE oid = %1)"_s.arg(id);
    return keepsakeFrom(object,
                        {statementsFrom(ownerAndGrants(object, acl, u"typowner"_s, u"typnamespace"_s)
                                            << arrayOf({commentOn(object, u"obj_description(oid, 'pg_type')"_s)}),
                                        u"pg_type WHERE oid = "_s + id)},
                        id);
}

Keepsake keepsakeOfTable(const Table &table) {
    const QString id = regclassOf(table.name);
    const QString object = u"TABLE "_s + quoted(table.name);
    const QString acl = u"(SELECT coalesce(relacl, acldefault('r', relowner)) FROM pg_class WHERE oid = %1)"_s.arg(id);
    const auto alterIf = [&](const QString &condition, const QString &action) {
        return statementIf(condition, alterTable(table.name, action));
    };
    QStringList settings{commentOn(object, u"obj_description(c.oid, 'pg_class')"_s),
                         alterIf(u"relrowsecurity"_s, u"ENABLE ROW LEVEL SECURITY"_s),
                         alterIf(u"relforcerowsecurity"_s, u"FORCE ROW LEVEL SECURITY"_s),
                         alterIf(u"relreplident = 'f'"_s, u"REPLICA IDENTITY FULL"_s),
                         alterIf(u"relreplident = 'n'"_s, u"REPLICA IDENTITY NOTHING"_s),
                         endingIn(alterTable(table.name, u"SET TABLESPACE"_s), usableTablespace.toString())};
    if (table.partitionBy.isEmpty())
        settings << alterIf(u"relpersistence = 'u'"_s, u"SET UNLOGGED"_s)
                 << endingIn(alterTable(table.name, u"SET"_s), optionList(u"reloptions"_s));
    QStringList queries{
        statementsFrom(ownerAndGrants(object, acl, u"relowner"_s, u"relnamespace"_s) << arrayOf(settings),
                       u"pg_class c WHERE oid = "_s + id)};
    if (!table.columns.isEmpty())
        queries << columnSettingsOf(table.name, table.columns) << storageOf(table.name, table.columns);
    return keepsakeFrom(object, queries, id);
}

} // namespace mortise::postgres
