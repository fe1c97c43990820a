#include "core/postgres/steps/numbering.h"

#include "core/base/tr.h"
#include "core/model/names.h"
#include "core/model/sql_text.h"
#include "core/postgres/ddl.h"
#include "core/postgres/surroundings/grants.h"

namespace mortise::postgres {
namespace {

/// A limit that is only that of the old type is left out.
constexpr QStringView readOldSequence = uR"(IF sequence IS NOT NULL THEN
    EXECUTE 'SELECT last_value, is_called FROM ' || sequence INTO reached, was_called;
    SELECT seqincrement, concat(' INCREMENT ', seqincrement, ' START ', seqstart, ' CACHE ', seqcache,
               CASE WHEN seqcycle THEN ' CYCLE' END,
               CASE WHEN seqincrement > 0 OR seqmin NOT IN (-32768, -2147483648, -9223372036854775808) THEN ' MINVALUE ' || seqmin END,
               CASE WHEN seqincrement < 0 OR seqmax NOT IN (32767, 2147483647, 9223372036854775807) THEN ' MAXVALUE ' || seqmax END),
           coalesce(relacl, acldefault('s', relowner)), obj_description(oid, 'pg_class')
    INTO stride, options, rights, note FROM pg_sequence JOIN pg_class ON oid = seqrelid WHERE oid = sequence::regclass;
END IF;)";

/// The name is chosen as the server chooses it for a serial column. A sequence must have its table's owner.
QString createOwnedSequence(const AlterColumn &change) {
    const QString stem = change.table.name + u'_' + change.to.name;
    constexpr qsizetype roomForNumber = 3;
    const qsizetype room = maxNameBytes - u"_seq"_s.size();
    return uR"(SELECT relnamespace, relowner INTO home, holder FROM pg_class WHERE oid = %1;
SELECT format('%s.%I', home, free) INTO sequence
FROM generate_series(0, 999) AS n, concat(CASE n WHEN 0 THEN %2 ELSE %3 END, '_seq', nullif(n, 0)) AS free
WHERE NOT EXISTS (SELECT FROM pg_class WHERE relname = free AND relnamespace = home) ORDER BY n LIMIT 1;
EXECUTE 'CREATE SEQUENCE ' || sequence || %4;
EXECUTE 'ALTER SEQUENCE ' || sequence || ' OWNER TO ' || holder;
EXECUTE 'ALTER SEQUENCE ' || sequence || %5;
EXECUTE %6 || quote_literal(sequence) || ')';)"_s.arg(
        regclassOf(change.table), literal(truncatedName(stem, room)),
        literal(truncatedName(stem, room - roomForNumber)), literal(u" AS "_s + change.to.type.sql),
        literal(u" OWNED BY %1.%2"_s.arg(quoted(change.table), quoted(change.to.name))),
        literal(alterColumn(change.table, change.to.name, u"SET DEFAULT nextval("_s)));
}

QString takeOverFromOldSequence() {
    const QString object = u"'SEQUENCE ' || sequence"_s;
    return uR"(IF options IS NOT NULL THEN
    EXECUTE 'ALTER SEQUENCE ' || sequence || options || ' RESTART';
    PERFORM setval(sequence, reached, was_called);
    EXECUTE 'COMMENT ON SEQUENCE ' || sequence || ' IS ' || quote_nullable(note);
    %1
END IF;)"_s.arg(executeAll(revocationsOf(object, u"(SELECT relacl FROM pg_class WHERE oid = sequence::regclass)"_s) +
                           u" || "_s + grantsOf(object, u"rights"_s)));
}

/// It moves by whole strides, since another server may hand out the numbers between them.
QString passStoredValues(const AlterColumn &change) {
    return uR"(SELECT seqmin, seqmax INTO _mortise_low, _mortise_high FROM pg_sequence WHERE seqrelid = sequence::regclass;
SELECT min(t.%1), max(t.%1) INTO _mortise_low, _mortise_high FROM %2 AS t WHERE t.%1 BETWEEN _mortise_low AND _mortise_high;
furthest := CASE WHEN stride > 0 THEN _mortise_high ELSE _mortise_low END;
IF (furthest - reached) * stride >= 0 THEN
    PERFORM setval(sequence, (reached + div(furthest - reached, stride) * stride)::bigint);
END IF;)"_s.arg(quoted(change.to.name), quoted(change.table));
}

} // namespace

QString renumberSql(const AlterColumn &change) {
    const QualifiedName &table = change.table;
    const QString &name = change.to.name;
    QStringList lines{readOldSequence.toString()};
    if (change.from.identity == Identity::ByDefault || change.from.identity == Identity::Always)
        lines << alterColumn(table, name, u"DROP IDENTITY;"_s);
    else
        lines << alterColumn(table, name, u"DROP DEFAULT;"_s)
              << u"IF sequence IS NOT NULL THEN EXECUTE 'DROP SEQUENCE ' || sequence; END IF;"_s;
    if (change.to.identity == Identity::Serial)
        lines << createOwnedSequence(change);
    else
        lines << alterColumn(table, name, u"ADD %1 AS IDENTITY;"_s.arg(identitySql(change.to.identity)))
              << u"sequence := %1;"_s.arg(sequenceOf(table, name));
    lines << takeOverFromOldSequence() << passStoredValues(change);
    return doBlock(
        lines.join(u'\n'),
        u"sequence text := %1; reached bigint := 1; was_called boolean; stride bigint := 1;\n"
        "    options text; rights aclitem[]; note text; home regnamespace; holder regrole; furthest numeric;\n"
        "    _mortise_low bigint; _mortise_high bigint;"_s.arg(sequenceOf(table, name)));
}

} // namespace mortise::postgres
