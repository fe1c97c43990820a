#pragma once

#include "core/model/schema.h"

#include <QByteArrayList>

namespace mortise::postgres {

/// The types whose implicit casts are known here.
struct ValueType {
    enum class Id {
        Other,
        Literal, ///< a string or NULL, which takes its type from its place
        Int2,    ///< this and the next four are the numbers, each of which is cast implicitly to those after it
        Int4,
        Int8,
        Numeric,
        Float8,
        Text,
        Varchar,
        Bpchar,
        Bool,
        Date,
        Timestamp,
        Timestamptz,
        Interval,
        Uuid,
        Json,
        Jsonb,
        Enum,
    };
    Id id = Id::Other;
    QualifiedName enumName;

    bool isInteger() const { return id >= Id::Int2 && id <= Id::Int8; }
    bool isNumber() const { return id >= Id::Int2 && id <= Id::Float8; }
    /// Whether it counts as text where text is expected.
    bool isString() const { return id == Id::Literal || id == Id::Text || id == Id::Varchar; }
    bool operator==(const ValueType &) const = default;
};

ValueType valueTypeOf(const SqlType &stored);
/// Of a type's name in a parse tree, without `pg_catalog`.
ValueType valueTypeNamed(const QStringList &parts);

/// An expression in a form that only expressions of the same meaning share.
struct Term {
    QByteArray form;
    ValueType type;
};

/// Forms are made only with these two, so that different parts never give the same text.
QByteArray nameForm(const QStringList &parts);
QByteArray nodeForm(QByteArrayView kind, const QByteArrayList &parts);

/// `details` are the type's modifiers and the like.
QByteArray castForm(const QByteArray &value, const QStringList &typeName, const QByteArray &details = {});
/// Casts a term, unless it has that type already.
void coerce(Term &term, const ValueType &type);

} // namespace mortise::postgres
