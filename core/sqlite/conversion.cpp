#include "core/sqlite/conversion.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/enum_values.h"
#include "core/sqlite/tokens.h"
#include "core/sqlite/translation.h"
#include "core/sqlite/types.h"

namespace mortise::sqlite {
namespace {

/// The length, or the precision and the scale.
QList<int> sizesOf(const QString &canonical) {
    QList<int> sizes;
    for (const Token &token : Tokens(canonical)) {
        if (token.kind == Token::Kind::Number)
            sizes << token.text.toInt();
    }
    return sizes;
}

bool isBooleanType(const SqlType &type) {
    return type.kind == SqlType::Kind::Boolean || canonicalType(type.sql) == u"BOOLEAN";
}

QString anyOfSql(QStringList conditions) {
    conditions.removeAll(QString());
    return conditions.join(u"\n    OR "_s);
}

// The comparison gives `value` a numeric affinity, which converts only text that is a number from end to end.
QString isNumberSql(const QString &value) {
    return u"%1 = CAST(%1 AS NUMERIC)"_s.arg(value);
}

QString overflowsSql(const QString &number) {
    return u"typeof(%1) = 'real' AND abs(%1) >= 9223372036854775808.0"_s.arg(number);
}

/// Text that is no 64-bit integer is read through a double, which keeps 15 digits and has limits of its own.
QString losesDigitsSql(const QString &value, const QString &number, bool mustBeWhole) {
    const QString digits =
        u"length(trim(replace(substr(%1, 1, instr(lower(%1) || 'e', 'e') - 1), '.', ''), ' +-0'))"_s.arg(value);
    return u"typeof(%1) = 'text' AND (%1 GLOB '*[.eE]*' OR typeof(%2) = 'real')\n"
           "        AND (%3 > iif(%2 = 0, 0, 15) OR abs(%2 + 0.0) >= %4)"_s.arg(
               value, number, digits, mustBeWhole ? u"9007199254740992"_s : u"9e999"_s);
}

QString numberMisfitSql(const QString &value, const QString &canonical) {
    const QString number = u"CAST(%1 AS NUMERIC)"_s.arg(value);
    const Affinity affinity = affinityOf(canonical);
    QStringList faults{u"NOT (%1)"_s.arg(isNumberSql(value)),
                       losesDigitsSql(value, number, affinity == Affinity::Integer)};
    if (affinity == Affinity::Integer)
        faults << u"%1 <> CAST(%1 AS INTEGER)"_s.arg(number) << overflowsSql(number);
    if (canonical == u"SMALLINT")
        faults << u"%1 NOT BETWEEN -32768 AND 32767"_s.arg(number);
    if (affinity == Affinity::Real)
        faults << u"%1 <> CAST(%1 AS REAL)"_s.arg(number);
    if (const QList<int> sizes = sizesOf(canonical); baseOf(canonical) == u"NUMERIC" && !sizes.isEmpty()) {
        faults << u"%1 <> round(%1, %2) AND typeof(%1) = 'real'"_s.arg(number, QString::number(sizes.value(1)))
               << u"abs(%1 + 0.0) >= 1e%2"_s.arg(number, QString::number(sizes[0] - sizes.value(1)));
    }
    return anyOfSql(faults);
}

/// Text such as '007', which a numeric affinity does not give back.
QString respeltSql(const QString &value) {
    return u"typeof(%1) = 'text' AND CAST(%2 AS TEXT) <> %1"_s.arg(value, valueAsStored(value, u"NUMERIC"_s));
}

QString textMisfitSql(const QString &value, const QString &canonical) {
    const QList<int> sizes = sizesOf(canonical);
    return anyOfSql(
        {u"typeof(%1) = 'blob' OR (typeof(%1) = 'real' AND CAST(CAST(%1 AS TEXT) AS REAL) <> %1)"_s.arg(value),
         sizes.isEmpty() ? QString() : u"length(%1) > %2"_s.arg(value, QString::number(sizes[0]))});
}

/// Where other databases fail, CAST makes 0 of 'abc', 12 of '12abc' and the largest integer of 1e30.
QString castMisfitSql(const QString &conversion) {
    const Tokens tokens(conversion);
    const Span whole = tokens.unwrapped(tokens.all());
    if (!tokens[whole.first].is(u"CAST") || tokens[whole.first + 1].partner != whole.end - 1)
        return {};
    for (qsizetype at = whole.first + 2; at < whole.end; at = tokens.skip(at)) {
        const QString type = tokens[at].is(u"AS") ? canonicalType(tokens.text({at + 1, whole.end - 1})) : QString();
        if (type.isEmpty() || !isNumberType(type))
            continue;
        const QString operand = u'(' + tokens.text({whole.first + 2, at}) + u')';
        return anyOfSql(
            {u"NOT (%1)"_s.arg(isNumberSql(operand)),
             affinityOf(type) == Affinity::Integer ? overflowsSql(u"CAST(%1 AS NUMERIC)"_s.arg(operand)) : QString()});
    }
    return {};
}

} // namespace

QString valueAsStored(const QString &value, const QString &type) {
    const Affinity affinity = affinityOf(type);
    if (affinity == Affinity::Text)
        return u"CAST(%1 AS TEXT)"_s.arg(value);
    const QString operand = Tokens(value).size() == 1 ? value : u'(' + value + u')';
    if (affinity == Affinity::Blob)
        return operand;
    return u"CASE WHEN %1 THEN CAST(%2 AS %3) ELSE %2 END"_s.arg(isNumberSql(operand), operand,
                                                                 affinity == Affinity::Real ? u"REAL"_s : u"NUMERIC"_s);
}

bool convertsValues(const AlterColumn &change) {
    return change.changesType() && change.to.generated.isEmpty();
}

QString conversionSql(const AlterColumn &change) {
    if (!change.to.conversion.isEmpty())
        return u'(' + translated(change.to.conversion) + u')';
    if (const QString renamed = renamedValueSql(change); !renamed.isEmpty())
        return u'(' + renamed + u')';
    const QString column = quoted(change.to.name);
    if (!isBooleanType(change.to.type) || affinityOf(change.from.type.sql) != Affinity::Text)
        return column;
    return u"CASE WHEN lower(trim(%1)) IN ('true', 't', 'yes', 'y', 'on') THEN 1 "
           "WHEN lower(trim(%1)) IN ('false', 'f', 'no', 'n', 'off') THEN 0 ELSE %1 END"_s.arg(column);
}

bool changesValues(const AlterColumn &change) {
    return (change.changesGeneration() && !change.to.generated.isEmpty()) ||
           affinityOf(change.from.type.sql) != affinityOf(change.to.type.sql) ||
           (convertsValues(change) && conversionSql(change) != quoted(change.to.name));
}

bool changesRowIds(const AlterColumn &change) {
    return change.to.identity != Identity::None && (change.from.identity == Identity::None || changesValues(change));
}

QString misfitSql(const QString &value, const SqlType &type, bool strict) {
    const QString canonical = canonicalType(type.sql);
    const Affinity affinity = affinityOf(type.sql);
    if (affinity == Affinity::Blob) // outside a STRICT table, ANY is a name like any other
        return canonical == u"ANY" && !strict ? respeltSql(value) : QString();
    if (isBooleanType(type))
        return u"%1 NOT IN (0, 1)"_s.arg(valueAsStored(value, type.sql));
    if (isNumberType(canonical))
        return numberMisfitSql(value, canonical);
    if (baseOf(canonical) == u"DATETIME" || canonical == u"DATE")
        return anyOfSql(
            {u"typeof(%1) IN ('text', 'blob') AND julianday(%1) IS NULL AND NOT (%2)"_s.arg(value, isNumberSql(value)),
             respeltSql(value)});
    return affinity == Affinity::Text ? textMisfitSql(value, canonical) : respeltSql(value);
}

QString misfitSql(const AlterColumn &change, bool strict) {
    const bool retypes = change.from.type.meaning() != change.to.type.meaning();
    if (!change.to.generated.isEmpty() || (!retypes && !changesRowIds(change)))
        return {};
    const QString value = convertsValues(change) ? conversionSql(change) : quoted(change.to.name);
    return anyOfSql({misfitSql(value, change.to.type, strict), castMisfitSql(value)});
}

} // namespace mortise::sqlite
