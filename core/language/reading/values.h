#pragma once

#include "core/language/syntax_tree.h"

#include <optional>

// TypeScript's literals and calls, read without running anything.

namespace mortise::reading {

class SourceFile;

/// The name that an identifier, a string or a number spells.
QString nameOf(SyntaxNode node);
/// Of a string, or of a template with no substitution.
std::optional<QString> stringValue(SyntaxNode node);
/// A number in decimal, as SQL and JSON spell it.
std::optional<QString> numberText(SyntaxNode node);
bool isIntegerText(QStringView text);

/// The expression behind parentheses, `as`, `satisfies` and the names of the file's own constants.
SyntaxNode valueBehind(const SourceFile &file, SyntaxNode node);
/// The value of an object literal's property, as valueBehind gives it.
SyntaxNode propertyOf(const SourceFile &file, SyntaxNode object, QStringView key);
/// Nothing when a part of the value is not a literal.
std::optional<QString> jsonText(const SourceFile &file, SyntaxNode node);

struct Call {
    QString name;
    QList<SyntaxNode> arguments;
    TextSpan span; ///< of a later call in a chain, from its dot
    TextSpan nameSpan;
};

/// The calls of `a().b().c()`, in that order; none for any other expression.
QList<Call> callChain(const SourceFile &file, SyntaxNode node);

} // namespace mortise::reading
