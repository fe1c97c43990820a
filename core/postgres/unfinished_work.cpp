#include "core/postgres/unfinished_work.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/link.h"

namespace mortise::postgres {
namespace {

constexpr QStringView unprovedMarkPattern = uR"('\n?_mortise_unproved: (new|remade)$')";

QualifiedName buildMarkOf(const QualifiedName &index) {
    return {index.schema, internalName(u"building"_s, index.name)};
}

/// `comment` is SQL over the present one, `note`.
QString recommentSql(const QualifiedName &table, const QString &name, const QString &test, const QString &comment) {
    return doBlock(u"EXECUTE coalesce((SELECT %1 || quote_nullable(%2) FROM pg_constraint, obj_description(oid, "
                   "'pg_constraint') AS note WHERE conrelid = %3 AND conname = %4 AND %5), '');"_s.arg(
                       literal(u"COMMENT ON CONSTRAINT %1 ON %2 IS "_s.arg(quoted(name), quoted(table))), comment,
                       regclassOf(table), literal(name), test));
}

QString marksQuery() {
    return uR"sql(
SELECT 'build', n.nspname, e.enumlabel, r.relname,
       CASE WHEN NOT i.indisvalid THEN 'index' WHEN r.relispartition AND NOT c.relispartition THEN %1 END
FROM pg_type t JOIN pg_enum e ON e.enumtypid = t.oid JOIN pg_namespace n ON n.oid = t.typnamespace
LEFT JOIN pg_class c ON c.relname = e.enumlabel AND c.relnamespace = n.oid
LEFT JOIN pg_index i ON i.indexrelid = c.oid LEFT JOIN pg_class r ON r.oid = i.indrelid
WHERE t.typname ~ '^_mortise_building_'
UNION ALL
SELECT 'constraint', n.nspname, c.conname, r.relname,
       CASE WHEN c.convalidated THEN %2 WHEN d.description LIKE '%new' THEN 'constraint' ELSE %3 END
FROM pg_description d JOIN pg_constraint c ON c.oid = d.objoid
JOIN pg_class r ON r.oid = c.conrelid JOIN pg_namespace n ON n.oid = r.relnamespace
WHERE d.objoid >= 16384 AND d.classoid = 'pg_constraint'::regclass AND d.description ~ %4
ORDER BY 1, 2, 3)sql"_s.arg(literal(unattachedIndexKind.toString()), literal(constraintMarkKind.toString()),
                            literal(unprovedConstraintKind.toString()), unprovedMarkPattern);
}

} // namespace

QString anyMarkQuery() {
    return u"SELECT EXISTS (SELECT FROM pg_type WHERE typname > '_mortise_building' AND typname < '_mortise_buildinh') "
           u"OR "
           "EXISTS (SELECT FROM pg_description WHERE objoid >= 16384 AND strpos(description, '_mortise_unproved') > 0)"_s;
}

QString markBuildSql(const QualifiedName &index) {
    const QualifiedName mark = buildMarkOf(index);
    return doBlock(u"IF NOT (%1 OR %2) THEN CREATE TYPE %3 AS ENUM (%4); END IF;"_s.arg(
        typeExists(mark), indexIsValid(index), quoted(mark), literal(index.name)));
}

QStringList discardingOf(const QualifiedName &index, const QString &isHalfMade) {
    const QualifiedName discarded{index.schema, internalName(u"discarded"_s, index.name)};
    return {doBlock(u"IF %1 THEN ALTER INDEX %2 RENAME TO %3; END IF;"_s.arg(isHalfMade, quoted(index),
                                                                             quoted(discarded.name))),
            dropIndexConcurrentlySql(discarded)};
}

QString unmarkBuildsSql(const QList<QualifiedName> &indexes) {
    QStringList drops;
    for (const QualifiedName &index : indexes)
        drops << u"DROP TYPE IF EXISTS "_s + quoted(buildMarkOf(index));
    return drops.size() == 1 ? drops.first() : doBlock(drops.join(u"; "_s) + u';');
}

QString unmarkBuildSql(const QualifiedName &index, const QString &isUnfinished) {
    return doBlock(u"IF %1 AND NOT (%2) THEN %3; END IF;"_s.arg(typeExists(buildMarkOf(index)), isUnfinished,
                                                                unmarkBuildsSql({index})));
}

QString markConstraintSql(const QualifiedName &table, const QString &name, Unproved reason) {
    return recommentSql(table, name, u"NOT convalidated"_s,
                        u"concat_ws(chr(10), %1, '_mortise_unproved: %2')"_s.arg(
                            withoutMark(u"note"_s), reason == Unproved::New ? u"new"_s : u"remade"_s));
}

QString unmarkConstraintSql(const QualifiedName &table, const QString &name) {
    return recommentSql(table, name, u"convalidated AND note ~ %1"_s.arg(unprovedMarkPattern), withoutMark(u"note"_s));
}

QString withoutMark(const QString &comment) {
    return u"nullif(regexp_replace(%1, %2, ''), '')"_s.arg(comment, unprovedMarkPattern);
}

QString recreationMarkOf(const QString &fingerprint) {
    return recreationMark.toString() + fingerprint.left(12);
}

void readUnfinishedWork(Link &link, Schema &schema) {
    const Result marks = link.run(marksQuery());
    for (int row = 0; row < marks.size(); ++row) {
        const QString home = marks.text(row, 1) == schema.defaultNamespace ? QString() : marks.text(row, 1);
        const QualifiedName name{home, marks.text(row, 2)};
        const QualifiedName owner{home, marks.text(row, 3)};
        const QString kind = marks.text(row, 4);
        // What has a name of Mortise's is listed already.
        if (!kind.isEmpty() && !isInternalName(name.name))
            schema.leftovers << UnmanagedObject{kind, name, owner};
        if (marks.text(row, 0) == u"build" && kind != unattachedIndexKind)
            schema.leftovers << UnmanagedObject{buildMarkKind.toString(), name};
        Table *table = schema.table(owner);
        if (table && kind == u"index")
            table->indexes.removeIf([&](const Index &index) { return index.name == name.name; });
        else if (table && kind == u"constraint")
            table->constraints.removeIf([&](const Constraint &constraint) { return constraint.name == name.name; });
    }
}

} // namespace mortise::postgres
