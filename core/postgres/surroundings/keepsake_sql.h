#pragma once

#include "core/postgres/surroundings/keepsakes.h"

// What keepsakes are written with.

namespace mortise::postgres {

inline constexpr QStringView usableTablespace = u"(SELECT quote_ident(spcname) FROM pg_tablespace s WHERE s.oid = "
                                                "reltablespace AND has_tablespace_privilege(s.oid, 'CREATE'))";

/// A query for statements. Each of `arrays` is SQL for an array of them, over the rows of `source`.
QString statementsFrom(const QStringList &arrays, const QString &source);
QString arrayOf(const QStringList &statements);
/// SQL for a statement that ends in `value`, and for NULL where that is NULL.
QString endingIn(const QString &start, const QString &value);
QString statementIf(const QString &condition, const QString &statement);
QString commentOn(const QString &object, const QString &comment);
QString optionList(const QString &options);
/// With `id`, SQL for the object's id, nothing is restored unless the object has indeed been remade.
Keepsake keepsakeFrom(const QString &object, const QStringList &queries, const QString &id = {});

} // namespace mortise::postgres
