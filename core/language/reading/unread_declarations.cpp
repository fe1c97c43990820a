#include "core/language/reading/comments.h"
#include "core/language/reading/stages.h"

#include <QRegularExpression>

namespace mortise::reading {
namespace {

/// Such a type may be the base of a table.
bool isUsedElsewhere(const SourceFile &file, SyntaxNode name) {
    const QString word = QRegularExpression::escape(name.text().toString());
    return file.text().count(QRegularExpression(uR"((?<![\w$])%1(?![\w$]))"_s.arg(word))) > 1;
}

} // namespace

void reportUnreadDeclarations(Context &context, SourceDialect dialect) {
    const SourceFile &file = context.modules.main();
    const bool isBuilder = dialect == SourceDialect::Builder;
    for (const SyntaxNode statement : file.tree().root().items()) {
        const SyntaxNode node = statement.is("export_statement") ? statement.field("declaration") : statement;
        const bool isClass = node.is("class_declaration") || node.is("abstract_class_declaration");
        const bool isAlias = node.is("type_alias_declaration");
        const bool isSuspect = isClass || isAlias || (isBuilder && node.is("interface_declaration"));
        const QList<AnnotationId> annotations = isSuspect ? annotationsAround(file, statement) : QList<AnnotationId>();
        if (annotations.isEmpty() || annotations.contains(AnnotationId::Ignore))
            continue;
        const SyntaxNode name = node.field("name");
        QString message;
        if (isBuilder)
            message = Tr::tr("%1 makes no table, since in a file that calls model() only those calls do.");
        else if (isClass)
            message = Tr::tr("%1 makes no table, since it is a class. Declare it as an interface.");
        else if (!statement.text().contains(u"@@table") &&
                 (annotations.contains(AnnotationId::Table) || !isUsedElsewhere(file, name)))
            message = Tr::tr("%1 makes no table, since it is a type alias. Declare it as an interface, or put @@table "
                             "inside its braces.");
        if (!message.isEmpty())
            context.report.warning(file.range(name), message.arg(name.text()));
    }
}

} // namespace mortise::reading
