#include "core/postgres/steps/effects.h"

#include "core/postgres/parser.h"
#include "core/postgres/steps/plain_spelling.h"
#include "core/postgres/types.h"

#include <QRegularExpression>

namespace mortise::postgres {
namespace {

QString truthOf(bool value) {
    return value ? u"true"_s : u"false"_s;
}

QString allOf(QStringList conditions, const QString &separator = u" AND "_s) {
    conditions.removeAll(QString());
    return conditions.join(separator);
}

/// `numbers` is an array of a relation's column numbers. Those at the `skipped` positions, from 1, are passed over.
QString namesAre(const QString &relation, const QString &numbers, const QStringList &names,
                 const QStringList &skipped = {}) {
    return u"ARRAY(SELECT attname::text FROM unnest(%1) WITH ORDINALITY k (n, o) JOIN pg_attribute ON attrelid = %2 "
           "AND attnum = n%3 ORDER BY o) = ARRAY[%4]::text[]"_s.arg(
               numbers, relation, skipped.isEmpty() ? QString() : u" WHERE o NOT IN (%1)"_s.arg(skipped.join(u',')),
               literalList(names));
}

QString attributeRow(const Column &column) {
    const bool isSerial = column.identity == Identity::Serial && !serialTypeFor(column.type).isEmpty();
    const bool isGenerated = !column.generated.isEmpty();
    const bool isNumbered = column.identity != Identity::None && !isSerial && !isGenerated;
    const QString identity = column.identity == Identity::Always ? u"a"_s : u"d"_s;
    const QString generation = column.generatedIsVirtual ? u"v"_s : u"s"_s;
    return u"(%1, to_regtype(%2), %3, %4, '%5', '%6')"_s.arg(
        literal(column.name), literal(column.type.sql), truthOf(!column.nullable || isSerial || isNumbered),
        truthOf(isSerial || isGenerated || (!isNumbered && !column.defaultValue.isEmpty())),
        isNumbered ? identity : QString(), isGenerated ? generation : QString());
}

/// to_regtype passes over a length or a precision.
QString hasLimits(const QualifiedName &table, const Column &column) {
    static const QRegularExpression limited(
        uR"(^(varchar|character varying|numeric|decimal)\s*(?:\(\s*([1-9]\d*)\s*(?:,\s*(\d|[1-9]\d+)\s*)?\))?$)"_s,
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = limited.match(column.type.sql);
    if (!match.hasMatch())
        return {};
    if (match.captured(2).isEmpty())
        return columnExists(table, column.name, u"atttypmod = -1"_s);
    const QString scale = match.captured(3).isEmpty() ? u"(,0)?"_s : u',' + match.captured(3);
    return columnExists(table, column.name,
                        u"format_type(atttypid, atttypmod) ~ '[(]%1%2[)]'"_s.arg(match.captured(2), scale));
}

QString hasColumns(const QualifiedName &table, const QList<Column> &columns) {
    if (columns.isEmpty())
        return {};
    QStringList rows;
    QStringList conditions;
    for (const Column &column : columns) {
        rows << attributeRow(column);
        conditions << hasLimits(table, column);
    }
    conditions.prepend(u"(SELECT count(*) FROM pg_attribute WHERE attrelid = %1 AND (attname, atttypid, attnotnull, "
                       "atthasdef, attidentity, attgenerated) IN (%2)) = %3"_s.arg(
                           regclassOf(table), rows.join(u", "_s), QString::number(columns.size())));
    return allOf(conditions);
}

QString actionLetter(ReferentialAction action) {
    switch (action) {
    case ReferentialAction::Restrict:
        return u"r"_s;
    case ReferentialAction::Cascade:
        return u"c"_s;
    case ReferentialAction::SetNull:
        return u"n"_s;
    case ReferentialAction::SetDefault:
        return u"d"_s;
    case ReferentialAction::NoAction:
        break;
    }
    return u"a"_s;
}

QString defersAs(Deferral deferral) {
    return u"condeferrable = %1 AND condeferred = %2"_s.arg(truthOf(deferral != Deferral::NotDeferrable),
                                                            truthOf(deferral == Deferral::Deferred));
}

QStringList testsOfCheck(const StepWriter &writer, const QualifiedName &table, const Constraint &check) {
    if (const QString spelling = isSpeltAs(writer, table, u"pg_get_expr(conbin, conrelid)"_s, check.expression);
        !spelling.isEmpty())
        return {u"contype = 'c'"_s, spelling};
    return {u"contype = 'c'"_s,
            u"NOT EXISTS (SELECT FROM pg_attribute WHERE attrelid = conrelid AND attnum <> ALL (conkey) AND attname = "
            "ANY (ARRAY[%1]::name[]))"_s.arg(literalList(syntax().columnsIn(check.expression.sql)))};
}

QStringList testsOfKey(const Constraint &key) {
    QStringList tests{defersAs(key.deferral), namesAre(u"conrelid"_s, u"conkey"_s, key.columns)};
    if (key.kind == Constraint::Kind::PrimaryKey)
        return tests << u"contype = 'p'"_s;
    const Reference &to = key.reference;
    return tests << u"(confrelid, confdeltype, confupdtype, confmatchtype) = (to_regclass(%1), '%2', '%3', '%4')"_s.arg(
                        literal(quoted(to.table)), actionLetter(to.onDelete), actionLetter(to.onUpdate),
                        to.matchFull ? u"f"_s : u"s"_s)
                 << namesAre(u"confrelid"_s, u"confkey"_s, to.columns);
}

QStringList testsOfIndexKeys(const StepWriter &writer, const QualifiedName &table, const Index &index) {
    QStringList tests;
    QStringList columns;
    QStringList expressions;
    QStringList orders;
    for (qsizetype position = 0; position < index.keys.size(); ++position) {
        const IndexKey &key = index.keys[position];
        const QString number = QString::number(position + 1);
        if (key.column.isEmpty()) {
            expressions << number;
            tests << isSpeltAs(writer, table, u"pg_get_indexdef(indexrelid, %1, false)"_s.arg(number), key.expression);
        } else {
            columns << key.column;
        }
        const bool nullsFirst =
            key.nulls == IndexKey::Nulls::Default ? key.descending : key.nulls == IndexKey::Nulls::First;
        orders << QString::number((key.descending ? 1 : 0) + (nullsFirst ? 2 : 0));
        // Either name may be written with a namespace.
        if (!key.operatorClass.isEmpty())
            tests << u"(SELECT strpos(lower(%1), lower(opcname)) > 0 FROM pg_opclass WHERE oid = indclass[%2])"_s.arg(
                literal(key.operatorClass), QString::number(position));
        if (!key.collation.isEmpty())
            tests << u"(SELECT strpos(%1, collname) > 0 FROM pg_collation WHERE oid = indcollation[%2])"_s.arg(
                literal(key.collation), QString::number(position));
    }
    return tests << u"indoption::text = '%1'"_s.arg(orders.join(u' '))
                 << namesAre(u"indrelid"_s, u"indkey::int2[]"_s, columns + index.include, expressions);
}

} // namespace

QString hasColumn(const QualifiedName &table, const Column &column) {
    return hasColumns(table, {column});
}

QString hasTable(const StepWriter &writer, const Table &table, const QList<Constraint> &constraints) {
    QStringList conditions{u"EXISTS (SELECT FROM pg_class WHERE oid = %1 AND relkind = '%2')"_s.arg(
                               regclassOf(table.name), table.partitionBy.isEmpty() ? u"r"_s : u"p"_s),
                           hasColumns(table.name, table.columns)};
    for (const Constraint &constraint : constraints)
        conditions << hasConstraint(writer, table.name, constraint);
    return allOf(conditions, u"\n    AND "_s);
}

QString hasLabels(const Enum &type) {
    return u"%1 AND ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = to_regtype(%2) ORDER BY enumsortorder) "
           "= ARRAY[%3]::text[]"_s.arg(typeExists(type.name), boundNameText(type.name), literalList(type.labels()));
}

// OFFSET 0, here and below, keeps the server from spelling out the rows of other tables, for which it would lock them.
QString hasConstraint(const StepWriter &writer, const QualifiedName &table, const Constraint &constraint) {
    QStringList tests =
        constraint.kind == Constraint::Kind::Check ? testsOfCheck(writer, table, constraint) : testsOfKey(constraint);
    if (constraint.validated)
        tests << u"convalidated"_s;
    if (constraint.noInherit)
        tests << u"connoinherit"_s;
    if (!constraint.reference.setColumns.isEmpty())
        tests << namesAre(u"conrelid"_s, u"confdelsetcols"_s, constraint.reference.setColumns);
    return u"EXISTS (SELECT FROM (SELECT * FROM pg_constraint WHERE conrelid = %1 AND conname = %2 OFFSET 0) c WHERE %3)"_s
        .arg(regclassOf(table), literal(constraint.name), allOf(tests));
}

QString hasIndex(const StepWriter &writer, const QualifiedName &table, const Index &index, Validity validity) {
    QStringList tests{validity == Validity::Valid && index.valid ? u"indisvalid"_s : QString(),
                      u"indisunique = "_s + truthOf(index.unique),
                      u"(SELECT amname FROM pg_am JOIN pg_class r ON relam = pg_am.oid WHERE r.oid = indexrelid) = "_s +
                          literal(index.method.isEmpty() ? u"btree"_s : index.method)};
    if (index.unique) // the column is there from 15 on
        tests << u"(to_jsonb(i) @> '{\"indnullsnotdistinct\": true}') = "_s + truthOf(index.nullsNotDistinct);
    if (index.isConstraint)
        tests << constraintExists(table, index.name, defersAs(index.deferral));
    else
        tests << u"indimmediate"_s;
    // The server stores no predicate that is always true.
    if (index.predicate.isEmpty())
        tests << u"indpred IS NULL"_s;
    else if (!syntax().columnsIn(index.predicate.sql).isEmpty())
        tests << u"indpred IS NOT NULL"_s
              << isSpeltAs(writer, table, u"pg_get_expr(indpred, indrelid)"_s, index.predicate);
    return u"EXISTS (SELECT FROM (SELECT * FROM pg_index WHERE indexrelid = %1 AND indrelid = %2 OFFSET 0) i WHERE %3)"_s
        .arg(regclassOf({table.schema, index.name}), regclassOf(table),
             allOf(tests + testsOfIndexKeys(writer, table, index)));
}

QString hasIndexNamed(const QualifiedName &table, const QString &name, const QString &test) {
    return u"EXISTS (SELECT FROM pg_index WHERE %1)"_s.arg(
        allOf({u"indexrelid = "_s + regclassOf({table.schema, name}), u"indrelid = "_s + regclassOf(table), test}));
}

QString hasNewName(const QString &hasNew, const QString &hasOld, bool isOldReused) {
    return isOldReused ? hasNew : hasNew + u" AND "_s + negated(hasOld);
}

} // namespace mortise::postgres
