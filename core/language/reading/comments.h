#pragma once

#include "core/language/annotations.h"
#include "core/language/reading/context.h"

// Which annotations belong to which member.

namespace mortise::reading {

struct FoundAnnotation {
    Annotation syntax;
    const SourceFile *file = nullptr;
    QString text;     ///< what the spans refer to: the file's text, or the value of a string in it
    TextSpan literal; ///< that string, if so
    bool inBlockComment = false;
    bool isTrailing = false;
    bool atomoSeesIt = false; ///< by its place; Atomo must also know the annotation

    AnnotationId id() const { return syntax.info->id; }
    QStringView in(TextSpan span) const { return span.in(text); }
    SourceRange range(TextSpan span) const { return file->range(literal.isEmpty() ? span : literal); }
    SourceRange range() const { return range(syntax.span); }
};

struct AttachedAnnotations {
    QList<QList<FoundAnnotation>> ofMember;
    QList<FoundAnnotation> ofDeclaration;
    bool any = false; ///< even a misspelt or stray one
};

/// The annotations in, just above and just after a declaration. It reports those that are misspelt or stray.
AttachedAnnotations attachAnnotations(Context &context, const Declaration &declaration,
                                      const QList<SyntaxNode> &members);

/// Those that Mortise knows in, just above and just after a statement, with no reports. JSDoc's own are left out.
QList<AnnotationId> annotationsAround(const SourceFile &file, SyntaxNode statement);

/// Warns of annotations at the top level that belong to no declaration.
void reportLooseAnnotations(Context &context, const SourceFile &file);

} // namespace mortise::reading
