#include "core/postgres/objects/object_keepsakes.h"

#include "core/postgres/objects/kind_rules.h"
#include "core/postgres/surroundings/grants.h"
#include "core/postgres/surroundings/keepsake_sql.h"

namespace mortise::postgres {
namespace {

/// Where a system table keeps an object's owner and its access list.
struct Ownership {
    QString owner;
    QString acl;
    QString grantKeyword;
};

Ownership ownershipOf(const KindRules &rules) {
    static const QHash<QString, Ownership> catalogs{
        {u"pg_class"_s, {u"relowner"_s, u"coalesce(relacl, acldefault('r', relowner))"_s, u"TABLE"_s}},
        {u"pg_proc"_s, {u"proowner"_s, u"coalesce(proacl, acldefault('f', proowner))"_s, u"ROUTINE"_s}},
        {u"pg_type"_s, {u"typowner"_s, u"coalesce(typacl, acldefault('T', typowner))"_s, u"TYPE"_s}},
        {u"pg_collation"_s, {u"collowner"_s}},
        {u"pg_statistic_ext"_s, {u"stxowner"_s}}};
    return factsOf(rules.kind).space == NameSpace::Member ? Ownership() : catalogs.value(rules.catalog);
}

/// A view runs with its owner's rights, so a step that cannot give it back to that role must fail.
QString ownerAndGrantsQuery(const KindRules &old, const ObjectKey &from, const KindRules &made, const ObjectKey &to) {
    const Ownership ownership = ownershipOf(old);
    QStringList arrays{arrayOf({commentOn(sqlObjectOf(to), u"obj_description(oid, '%1')"_s.arg(old.catalog))})};
    if (!ownership.owner.isEmpty() && !ownershipOf(made).owner.isEmpty())
        arrays << arrayOf({endingIn(u"ALTER %1 OWNER TO"_s.arg(sqlObjectOf(to)),
                                    u"nullif(%1::regrole::text, quote_ident(current_user))"_s.arg(ownership.owner))});
    if (!ownership.acl.isEmpty() && old.catalog == made.catalog) {
        const QString object = literal(
            ownership.grantKeyword + u' ' +
            sqlNameOf({to.kind == ObjectKind::Aggregate ? ObjectKind::Function : to.kind, to.name, {}, to.signature}));
        const QString newAcl = u"(SELECT %1 FROM %2 WHERE oid = %3)"_s.arg(ownership.acl, made.catalog, made.idOf(to));
        arrays << arrayOf({literal(doBlock(executeAll(revocationsOf(object, newAcl))))})
               << grantsOf(object, ownership.acl);
    }
    return statementsFrom(arrays, u"%1 WHERE oid = %2"_s.arg(old.catalog, old.idOf(from)));
}

/// Wraps each statement of a query so that it passes over this error.
QString tolerating(const QString &error, const QString &statements) {
    return u"SELECT 'DO ' || quote_literal('BEGIN ' || kept || '; EXCEPTION WHEN %1 THEN END') FROM (%2) AS "
           "statements (kept)"_s.arg(error, statements);
}

/// The new definition may lack a column.
QString columnsQuery(const QString &id) {
    const QString statements =
        statementsFrom({arrayOf({u"format('COMMENT ON COLUMN %s.%I IS ', attrelid::regclass, attname) || "
                                 "quote_literal(col_description(attrelid, attnum))"_s,
                                 u"format('ALTER TABLE %s ALTER %I SET STATISTICS ', attrelid::regclass, attname) || "
                                 "nullif(attstattarget, -1)"_s}),
                        grantsOf(u"attrelid::regclass"_s, u"attacl"_s, u"quote_ident(attname)"_s)},
                       u"pg_attribute WHERE attnum > 0 AND attrelid = "_s + id);
    return tolerating(u"undefined_column"_s, statements);
}

QString domainChecksQuery(const QString &id) {
    return tolerating(u"undefined_object"_s,
                      u"SELECT format('COMMENT ON CONSTRAINT %I ON DOMAIN %s IS ', conname, contypid::regtype) || "
                      "quote_literal(obj_description(oid, 'pg_constraint')) FROM pg_constraint WHERE contypid = "_s +
                          id);
}

QString otherMembersQuery(const QString &id, const QStringList &known) {
    return u"SELECT made FROM (SELECT tgname, pg_get_triggerdef(oid) FROM pg_trigger WHERE tgrelid = %1 UNION ALL "
           u"SELECT "
           "rulename, pg_get_ruledef(oid) FROM pg_rewrite WHERE ev_class = %1 UNION ALL SELECT relname, "
           "pg_get_indexdef(oid) "
           "FROM pg_index JOIN pg_class ON oid = indexrelid WHERE indrelid = %1) AS members (name, made) WHERE name NOT IN (%2)"_s
               .arg(id, literalList(QStringList{u"_RETURN"_s} + known));
}

} // namespace

Keepsake keepsakeOfObject(const ObjectKey &from, const ObjectKey &to, const QStringList &knownMembers) {
    const KindRules &old = *rulesFor(from.kind);
    const KindRules &made = *rulesFor(to.kind);
    const QString id = old.idOf(from);
    QStringList queries{ownerAndGrantsQuery(old, from, made, to)};
    const auto isView = [](ObjectKind kind) {
        return kind == ObjectKind::View || kind == ObjectKind::MaterializedView;
    };
    if (isView(from.kind) && isView(to.kind))
        queries << columnsQuery(id);
    if (from.kind == to.kind && from.kind == ObjectKind::CompositeType)
        queries << columnsQuery(regclassOf(from.name));
    if (from.kind == to.kind && from.kind == ObjectKind::Domain)
        queries << domainChecksQuery(id);
    if (isView(from.kind) && from.kind == to.kind)
        queries << otherMembersQuery(id, knownMembers);
    if (from.kind == to.kind && (from.kind == ObjectKind::MaterializedView || from.kind == ObjectKind::Index))
        queries << statementsFrom(
            {arrayOf({endingIn(u"ALTER %1 SET TABLESPACE"_s.arg(sqlObjectOf(to)), usableTablespace.toString())})},
            u"pg_class WHERE oid = "_s + id);
    if (from.kind == ObjectKind::Index)
        queries << u"SELECT %1 FROM pg_index WHERE indisclustered AND indexrelid = %2"_s.arg(
            literal(alterTable(to.name, u"CLUSTER ON "_s + quoted(to.member))), id);
    return keepsakeFrom(sqlObjectOf(from), queries, from.kind == to.kind ? id : QString());
}

} // namespace mortise::postgres
