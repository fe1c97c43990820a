#pragma once

#include "core/language/reader.h"

// Each function gives the least edits that make one change to schema.ts, in the file's own dialect. Tables and columns
// go by their declared SQL names, as in a Plan. They throw Error when the change cannot be written: the file has
// errors, the object is declared in another file, or the new name or SQL is not valid.

namespace mortise::edit {

/// A text, and what the reader made of exactly that text.
struct Source {
    QString text;
    const ReadResult &read;
    ReadOptions options;
};

using Edits = QList<TextEdit>;

/// The text after the edits. Those that begin at the same place keep their order.
QString applied(QString text, Edits edits);

/// Writes `@was`, for a column that the database still has as `former`.
Edits hintColumnRename(const Source &source, const QualifiedName &table, const QString &column, const QString &former);
/// Writes `@@was`.
Edits hintTableRename(const Source &source, const QualifiedName &table, const QString &former);

// Empty SQL takes the annotation away.
Edits setBackfill(const Source &source, const QualifiedName &table, const QString &column, const QString &sql);
Edits setDefault(const Source &source, const QualifiedName &table, const QString &column, const QString &sql);
Edits setOptional(const Source &source, const QualifiedName &table, const QString &column, bool optional);

} // namespace mortise::edit
