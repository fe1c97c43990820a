#pragma once

#include "core/diff/change.h"

namespace mortise::postgres {

/// A type or default as the catalog spells it, with the conventional kind that it equals.
SqlType storedType(const QString &sql);
Expression storedDefault(const QString &sql, const SqlType &type);

Schema resolveSchema(Schema declared, const Schema &live);

/// "serial" and its kin; empty for a type that has none.
QString serialTypeFor(const SqlType &type);
/// What a domain's values are stored as; any other type is its own base.
SqlType baseType(const SqlType &type, const Schema &live);
bool isDomain(const SqlType &type, const Schema &live);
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
};

/// True for a row whose value the change would cut or round; empty when none can be.
QString lossCondition(AlterColumn change, const Schema &live);

} // namespace mortise::postgres
