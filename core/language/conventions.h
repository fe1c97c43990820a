#pragma once

#include "core/model/schema.h"

// What a schema.ts means where it says nothing. The reader applies these, and the writer leaves out what they say.

namespace mortise {

/// `isbnURL` gives `isbn_u_r_l`.
QString snakeCase(const QString &name);
/// Snake case and an `s`, with no English rules.
QString tableNameOf(const QString &model);
/// Snake case, with `_enum` after a name that SQL would take for a built-in type.
QString enumTypeNameOf(const QString &name);

// These names are not yet cut to maxNameBytes.
QString primaryKeyName(const QString &table);
QString indexName(const QString &table, const Index &index);
QString foreignKeyName(const QString &table, const QStringList &columns);
/// `suffix` is a position among the model's entries, or a column with perhaps a rule.
QString checkName(const QString &table, const QString &suffix);

/// The default or the numbering that a column gets unless it declares its own, or has `@noDefault`.
struct ImpliedValue {
    Expression::Kind defaultKind = Expression::Kind::Sql; ///< Sql for none
    Identity identity = Identity::None;
};

struct FieldTraits {
    SqlType::Kind kind = SqlType::Kind::Json; ///< of the TypeScript type
    bool isArray = false;
    QString sqlType;      ///< `@type`
    bool isOwnId = false; ///< the field `id`, when it alone is the key and refers to no other table
};

ImpliedValue impliedValue(const QString &column, const FieldTraits &traits);
/// What `@default(written)` means when it is `now()`, `uuid()`, `[]`, `{}` or a "double-quoted" string.
std::optional<Expression> shorthandValue(const QString &written, const QString &sqlType);
bool isIntegerType(const QString &sqlType);
/// The integer type behind `serial` and its kin; empty for any other type.
QString typeBehindSerial(const QString &sqlType);

} // namespace mortise
