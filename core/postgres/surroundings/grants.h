#pragma once

#include "core/plan/plan.h"

// `object` is SQL for text such as `TABLE "items"`, and `acl` SQL for an access list.

namespace mortise::postgres {

/// A PL/pgSQL statement that runs the statements in an array of text, and passes over its NULLs.
QString executeAll(const QString &statements);
/// SQL for an array of GRANT statements. `column` is SQL for a quoted name, where the list is a column's.
QString grantsOf(const QString &object, const QString &acl, const QString &column = {});
/// The same for REVOKE. A new object may have got default privileges that the old one lacked.
QString revocationsOf(const QString &object, const QString &acl);

/// A query for the roles, beside its owner, that may insert into a table, its partitions or a view of it.
/// `table` is SQL for its id.
QString insertersOf(const QString &table);
/// Whether a plan gives them the new sequence of a serial column. A file that manages grants declares that itself.
bool grantsNewSequences(const Plan &plan);
/// A serial column's default calls nextval with the rights of whoever inserts.
QString grantSequenceSql(const QualifiedName &table, const QString &column);

} // namespace mortise::postgres
