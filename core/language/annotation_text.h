#pragma once

#include "core/language/text_span.h"
#include "core/model/schema.h"

// How names and SQL are spelt inside an annotation, in both directions.
//
// A name is bare, or in "double" or 'single' quotes with the quote doubled inside, or in `backticks` with
// TypeScript's escapes. SQL stands as it is, or as sql`…` with those escapes.

namespace mortise {

/// The offset after the string, quoted name or bracketed group that starts at `at`, or else `at + 1`.
/// -1 when it does not close before `end`.
int skipUnit(QStringView text, int at, int end);
/// The trimmed parts between separators that lie outside quotes and brackets. A space stands for any white space.
QList<TextSpan> splitOutside(QStringView text, TextSpan span, QChar separator);
/// The items of `[a, b]`; anything else is a list of one.
QList<TextSpan> listItems(QStringView text, TextSpan value);

/// Composes accents, so that text means the same however it was saved.
QString composed(QStringView text);
/// The value of the inside of a TypeScript string.
QString unescaped(QStringView body);
/// A TypeScript string that holds exactly `value`, on one line.
QString stringLiteral(const QString &value, QChar quote = u'\'');
bool isIdentifier(QStringView text);

/// Nothing when the text is not one name.
std::optional<QString> readName(QStringView written);
std::optional<QualifiedName> readQualifiedName(QStringView written);
QString readSql(QStringView written);

// Each gives text that is safe in a `//` comment and reads back as its argument.
QString writtenName(const QString &name);
QString writtenName(const QualifiedName &name);
QString writtenSql(const QString &sql);

} // namespace mortise
