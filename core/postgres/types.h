#pragma once

#include "core/diff/change.h"

namespace mortise::postgres {

/// A type or default as the catalog spells it, with the conventional kind that it equals.
SqlType storedType(const QString &sql);
Expression storedDefault(const QString &sql, const SqlType &type);

Schema resolveSchema(Schema declared, const Schema &live);

/// "serial" and its kin; empty for a type that has none.
QString serialTypeFor(const SqlType &type);
/// The type with no length or precision. A cast to it cuts nothing, and leaves that check to the assignment.
QString unboundedType(const SqlType &type);
QString castSql(const QString &value, const QString &type);
/// True where the text is longer than the type allows; empty for a type with no such limit.
QString tooLongCondition(const QString &value, const SqlType &type);

/// How a column's values get to their new type.
struct Conversion {
    explicit Conversion(const AlterColumn &change);

    QString value; ///< for USING; empty when the server needs none
    bool rewrites = true;
    bool mayFail = true;
    QString lossy; ///< true for a row whose value would be cut or rounded; empty when none can be
};

} // namespace mortise::postgres
