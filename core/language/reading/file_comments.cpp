#include "core/language/reading/file_comments.h"

namespace mortise::reading {
namespace {

bool isOfFile(const AnnotationInfo *info) {
    return info && info->placement == AnnotationInfo::Placement::File;
}

/// A slip would leave objects undeclared in silence. With one at sign, only the exact word counts.
void warnOfSlip(Context &context, const SourceFile &file, const Annotation &annotation) {
    const QString name = annotation.name.in(file.text()).toString();
    QStringList known;
    for (const AnnotationInfo &info : annotationCatalogue()) {
        if (isOfFile(&info) && (name.startsWith(u"@@") || info.name.sliced(1) == name))
            known << info.name;
    }
    const QString meant = nearestName(name, known);
    const SourceRange range = file.range(annotation.name);
    if (!meant.isEmpty())
        context.report.warning(
            range, withSuggestion(Tr::tr("There is no annotation %1, so it has no effect.").arg(name), meant),
            {replacementFix(range, meant)});
}

} // namespace

QList<FoundAnnotation> fileAnnotationsOf(Context &context, const SourceFile &file) {
    const QString &text = file.text();
    QList<FoundAnnotation> found;
    for (const SyntaxNode comment : file.tree().comments()) {
        const QList<Annotation> annotations = findAnnotations(text, comment.span());
        const QList<TextSpan> lines = annotations.isEmpty() ? QList<TextSpan>() : commentLines(text, comment.span());
        int leadEnd = -1;
        for (const Annotation &annotation : annotations) {
            const int begin = annotation.span.begin;
            const bool leads = begin == leadEnd || std::ranges::binary_search(lines, begin, {}, &TextSpan::begin);
            const bool endsBare = annotation.trailing.trimmed(text).isEmpty();
            leadEnd = leads && endsBare ? annotation.trailing.end : -1;
            if (!isOfFile(annotation.info)) {
                if (!annotation.info && leads && comment.parent() == file.tree().root())
                    warnOfSlip(context, file, annotation);
            } else if (leads) {
                found << FoundAnnotation{annotation, &file, text};
            } else if (endsBare) {
                context.report.warning(file.range(annotation.span),
                                       Tr::tr("%1 has no effect after other words. Give it a line of its own.")
                                           .arg(annotation.info->name));
            }
        }
    }
    return found;
}

QList<SyntaxNode> constantsMarkedBy(const FoundAnnotation &found) {
    const SourceFile &file = *found.file;
    const SyntaxNode root = file.tree().root();
    const SyntaxNode comment = file.tree().nodeAt(found.syntax.span.begin);
    SyntaxNode statement = comment;
    while (statement && statement.parent() != root)
        statement = statement.parent();
    if (statement == comment && isTrailingComment(file.text(), comment.span())) {
        for (const SyntaxNode earlier : root.items()) {
            if (earlier.begin() < comment.begin())
                statement = earlier;
        }
    }
    while (statement.is("comment"))
        statement = statement.nextSibling();
    const SyntaxNode node = statement.is("export_statement") ? statement.field("declaration") : statement;
    return node.is("lexical_declaration") || node.is("variable_declaration") ? node.items() : QList<SyntaxNode>();
}

} // namespace mortise::reading
