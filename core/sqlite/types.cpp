#include "core/sqlite/types.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/tokens.h"
#include "core/sqlite/translation.h"

#include <QHash>

namespace mortise::sqlite {
namespace {

QString baseOf(const QString &canonical) {
    return canonical.section(u'(', 0, 0);
}

/// The length, or the precision and the scale.
QList<int> sizesOf(const QString &canonical) {
    QList<int> sizes;
    for (const Token &token : Tokens(canonical)) {
        if (token.kind == Token::Kind::Number)
            sizes << token.text.toInt();
    }
    return sizes;
}

// The comparison gives `value` a numeric affinity, which converts only text that is a number from end to end.
QString isNumberSql(const QString &value) {
    return u"%1 = CAST(%1 AS NUMERIC)"_s.arg(value);
}

QString numberMisfitSql(const QString &value, const QString &canonical) {
    const QString number = u"CAST(%1 AS NUMERIC)"_s.arg(value);
    QStringList faults{u"NOT (%1)"_s.arg(isNumberSql(value))};
    if (affinityOf(canonical) == Affinity::Integer) {
        faults << u"%1 <> CAST(%1 AS INTEGER)"_s.arg(number);
        if (canonical == u"SMALLINT")
            faults << u"%1 NOT BETWEEN -32768 AND 32767"_s.arg(number);
        return faults.join(u" OR "_s);
    }
    if (affinityOf(canonical) == Affinity::Real)
        faults << u"%1 <> CAST(%1 AS REAL)"_s.arg(number);
    // A double keeps 15 digits.
    faults << u"(typeof(%1) = 'text' AND typeof(%2) = 'real' AND length(trim(replace(%1, '.', ''), ' +-0')) > 15)"_s
                  .arg(value, number);
    if (const QList<int> sizes = sizesOf(canonical); baseOf(canonical) == u"NUMERIC" && !sizes.isEmpty()) {
        faults << u"%1 <> round(%1, %2) AND typeof(%1) = 'real'"_s.arg(number, QString::number(sizes.value(1)))
               << u"abs(%1 + 0.0) >= 1e%2"_s.arg(number, QString::number(sizes[0] - sizes.value(1)));
    }
    return faults.join(u" OR "_s);
}

} // namespace

Affinity affinityOf(const QString &type) {
    const QString name = folded(type);
    if (name.contains(u"int"))
        return Affinity::Integer;
    if (name.contains(u"char") || name.contains(u"clob") || name.contains(u"text"))
        return Affinity::Text;
    // ANY belongs to STRICT tables, where it converts nothing.
    if (name.contains(u"blob") || name.isEmpty() || name == u"any")
        return Affinity::Blob;
    if (name.contains(u"real") || name.contains(u"floa") || name.contains(u"doub"))
        return Affinity::Real;
    return Affinity::Numeric;
}

QString canonicalType(const QString &type) {
    static const QHash<QString, QString> synonyms{
        {u""_s, u"BLOB"_s},
        {u"INT"_s, u"INTEGER"_s},
        {u"INT4"_s, u"INTEGER"_s},
        {u"INT8"_s, u"INTEGER"_s},
        {u"BIGINT"_s, u"INTEGER"_s},
        {u"INT2"_s, u"SMALLINT"_s},
        {u"BOOL"_s, u"BOOLEAN"_s},
        {u"DOUBLE"_s, u"REAL"_s},
        {u"DOUBLE PRECISION"_s, u"REAL"_s},
        {u"FLOAT"_s, u"REAL"_s},
        {u"FLOAT4"_s, u"REAL"_s},
        {u"FLOAT8"_s, u"REAL"_s},
        {u"DECIMAL"_s, u"NUMERIC"_s},
        {u"CLOB"_s, u"TEXT"_s},
        {u"CHARACTER"_s, u"CHAR"_s},
        {u"CHARACTER VARYING"_s, u"VARCHAR"_s},
        {u"TIMESTAMP"_s, u"DATETIME"_s},
        {u"TIMESTAMPTZ"_s, u"DATETIME"_s},
        {u"TIMESTAMP WITH TIME ZONE"_s, u"DATETIME"_s},
        {u"TIMESTAMP WITHOUT TIME ZONE"_s, u"DATETIME"_s},
    };
    QStringList words;
    QString sizes;
    for (const Token &token : Tokens(type)) {
        if (sizes.isEmpty() && !token.is(u"(") && token.text != u"[]")
            words << token.value().toUpper();
        else
            sizes += token.text;
    }
    const QString written = words.join(u' ');
    const QString base = synonyms.value(written, written);
    return base == u"VARCHAR" && sizes.isEmpty() ? u"TEXT"_s : base + sizes;
}

bool isNumberType(const QString &type) {
    const QString base = baseOf(type);
    if (affinityOf(base) == Affinity::Integer) // INTERVAL and POINT have it too
        return !base.contains(u"INTERVAL") && !base.contains(u"POINT") && !base.endsWith(u']');
    return affinityOf(base) == Affinity::Real || base == u"NUMERIC";
}

QString conventionalType(SqlType::Kind kind, bool strict) {
    if (kind == SqlType::Kind::Integer)
        return u"INTEGER"_s;
    if (kind == SqlType::Kind::Boolean)
        return strict ? u"INTEGER"_s : u"BOOLEAN"_s;
    // JSON is TEXT, because a type named JSON has a numeric affinity, which would turn '1.0' into 1.
    return kind == SqlType::Kind::Timestamp && !strict ? u"DATETIME"_s : u"TEXT"_s;
}

bool startsColumnClause(QStringView word) {
    static const QStringList words{u"CONSTRAINT"_s, u"DEFAULT"_s,    u"NULL"_s,       u"NOT"_s,
                                   u"PRIMARY"_s,    u"UNIQUE"_s,     u"CHECK"_s,      u"COLLATE"_s,
                                   u"AS"_s,         u"REFERENCES"_s, u"DEFERRABLE"_s, u"GENERATED"_s};
    return hasName(words, word);
}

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

QString conversionSql(const AlterColumn &change) {
    if (!change.to.conversion.isEmpty())
        return u'(' + translated(change.to.conversion) + u')';
    const QString column = quoted(change.to.name);
    const bool becomesBoolean =
        change.to.type.kind == SqlType::Kind::Boolean || canonicalType(change.to.type.sql) == u"BOOLEAN";
    if (!becomesBoolean || affinityOf(change.from.type.sql) != Affinity::Text)
        return column;
    return u"CASE WHEN lower(trim(%1)) IN ('true', 't', 'yes', 'y', 'on') THEN 1 "
           "WHEN lower(trim(%1)) IN ('false', 'f', 'no', 'n', 'off') THEN 0 ELSE %1 END"_s.arg(column);
}

QString misfitSql(const QString &value, const QString &type) {
    const QString canonical = canonicalType(type);
    const Affinity affinity = affinityOf(type);
    if (affinity == Affinity::Blob)
        return {};
    if (isNumberType(canonical))
        return numberMisfitSql(value, canonical);
    if (canonical == u"BOOLEAN")
        return u"%1 NOT IN (0, 1)"_s.arg(valueAsStored(value, type));
    if (baseOf(canonical) == u"DATETIME" || canonical == u"DATE")
        return u"typeof(%1) IN ('text', 'blob') AND julianday(%1) IS NULL AND NOT (%2)"_s.arg(value,
                                                                                              isNumberSql(value));
    if (affinity != Affinity::Text)
        return u"typeof(%1) = 'text' AND CAST(%2 AS TEXT) <> %1"_s.arg(value, valueAsStored(value, type));
    QString faults =
        u"typeof(%1) = 'blob' OR (typeof(%1) = 'real' AND CAST(CAST(%1 AS TEXT) AS REAL) <> %1)"_s.arg(value);
    if (const QList<int> sizes = sizesOf(canonical); !sizes.isEmpty())
        faults += u" OR length(%1) > %2"_s.arg(value, QString::number(sizes[0]));
    return faults;
}

} // namespace mortise::sqlite
