#pragma once

#include <QString>

// Mortise's own tables. No role gets to change them through default privileges, and no publication takes them in: a
// subscriber would stop at a table that it lacks, or at a row that it has already. The only tables that a publication
// of all tables passes over are unlogged ones, which a crash empties. So such a table gets a copy in a materialized
// view, which is durable and never published.

namespace mortise::postgres {

enum class Durability { Kept, MayBeLost };

/// PL/pgSQL that makes the table in the default namespace, unless it is there.
QString ownTableCreation(const QString &name, const QString &definition, Durability durability);
/// PL/pgSQL for before and after each write: the first puts back the rows that a crash took, and the second brings the
/// copy up to date. `space` is empty for the default namespace.
QString ownTableRestoration(const QString &space, const QString &name);
QString ownTableCopying(const QString &space, const QString &name);
/// PL/pgSQL that drops the table of the default namespace, which exists, and its copy.
QString ownTableRemoval(const QString &name);

QString durableCopyName(const QString &name);
/// Whether the table has a copy that can be read. One that was restored from a dump of the schema cannot.
QString hasFilledCopy(const QString &space, const QString &name);
/// A FROM item for the rows of a table that has a copy. A standby cannot read the table itself.
QString rowsWithCopy(const QString &space, const QString &name, bool onStandby);

} // namespace mortise::postgres
