#pragma once

#include "core/language/reader.h"

// Each function gives the least edits that make one change to schema.ts, in the file's own dialect. Tables and columns
// go by their declared SQL names, as in a Plan. They throw Error when the change cannot be written: the file has
// errors, or the object is declared in another file. checked() finds a new name or SQL that is not valid.

namespace mortise::edit {

/// A text, and what the reader made of exactly that text.
struct Source {
    QString text;
    const ReadResult &read;
    ReadOptions options;
};

using Edits = QList<TextEdit>;

/// From first to last in the text. Insertions at one place keep their order, and come before a replacement there.
Edits inOrder(Edits edits);
QString applied(QString text, const Edits &edits);
/// Reads the text after the edits. Throws Error when that has errors, or no longer stores a model or a field that it
/// still holds, so call it before applying them.
ReadResult checked(const Source &source, const Edits &edits);
/// One edit that turns `from` into `to`, and spares what they begin and end with.
TextEdit difference(const QString &from, const QString &to);

/// Writes `@was`, for a column that the database still has as `former`.
Edits hintColumnRename(const Source &source, const QualifiedName &table, const QString &column, const QString &former);
/// Writes `@@was`.
Edits hintTableRename(const Source &source, const QualifiedName &table, const QString &former);

// Empty SQL takes the annotation away.
Edits setBackfill(const Source &source, const QualifiedName &table, const QString &column, const QString &sql);
Edits setDefault(const Source &source, const QualifiedName &table, const QString &column, const QString &sql);
Edits setOptional(const Source &source, const QualifiedName &table, const QString &column, bool optional);

} // namespace mortise::edit
