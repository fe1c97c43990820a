#include "core/sqlite/types.h"

#include "core/base/tr.h"
#include "core/sqlite/tokens.h"

#include <QHash>

namespace mortise::sqlite {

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

QString baseOf(const QString &canonical) {
    return canonical.section(u'(', 0, 0);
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

} // namespace mortise::sqlite
