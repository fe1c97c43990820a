#pragma once

#include "core/language/edit/edits.h"
#include "core/language/text_span.h"

// Finds what an edit is about in the reader's result. Each throws Error when that cannot be edited in this text.

namespace mortise::edit {

const Schema &schemaOf(const Source &source);
const Table &tableOf(const Source &source, const QualifiedName &name);
/// One that a field of this file declares.
const Column &columnOf(const Source &source, const Table &table, const QString &name);
/// Where an object is declared in the text.
TextSpan spanOf(const Source &source, const Origin &origin);
void requireIdentifier(const QString &name);
void requireNewField(const Table &table, const QString &name);

// These do not throw.
bool isInText(const Source &source, const Origin &origin);
bool isBuilder(const Source &source);
bool isAtomo(const Source &source);
/// The tables that have a column from the same member, as those do that extend one interface.
QList<const Table *> tablesSharing(const Source &source, const Column &column);
/// The indexes on just this column and on all rows, that the field itself or a plain list declares.
QList<const Index *> indexesOn(const Table &table, const QString &column, bool unique);
const Constraint *foreignKeyOn(const Table &table, const QString &column);
/// The syntax that takes this SQL; null when the options have none.
const SqlSyntax *syntaxFor(const Source &source, const QString &sql);

} // namespace mortise::edit
