#include "core/language/edit/schema_text.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/language/edit/text_lines.h"
#include "core/language/reading/atomo.h"

namespace mortise::edit {

using reading::Call;
using reading::Declaration;
using reading::SourceFile;

SchemaText::SchemaText(const Source &edited)
    : source(edited), file(edited.read.files.value(0), edited.text), out(file.tree()) {}

const Declaration &SchemaText::declarationOf(const Table &table) const {
    spanOf(source, table.origin);
    const auto space = isBuilder(source) ? SourceFile::Space::Values : SourceFile::Space::Types;
    const Declaration *declaration = table.extendsOnly ? nullptr : file.declaration(space, table.model);
    if (!declaration)
        throw Error(
            Tr::tr("No model declares the table %1, so it cannot be changed from here.").arg(table.name.toString()));
    return *declaration;
}

QList<Call> SchemaText::modelCalls(const Table &table) const {
    return reading::callChain(file, declarationOf(table).node.field("value"));
}

QList<Annotation> SchemaText::modelAnnotations(const Table &table, AnnotationId id) const {
    QList<Annotation> found = annotationsIn(tree(), commentsAround(tree(), declarationOf(table).statement.span()));
    found.removeIf([id](const Annotation &annotation) { return annotation.info->id != id; });
    return found;
}

void SchemaText::annotateModel(const Table &table, const QString &annotation) {
    const Declaration &declaration = declarationOf(table);
    if (declaration.isInterface())
        out.addLastLine(declaration.node.field("body"), u"// "_s + annotation);
    else
        out.addLineAbove(declaration.statement.begin(), u"// "_s + annotation);
}

SyntaxNode SchemaText::modelList() const {
    return reading::propertyOf(file, reading::schemaObject(file), u"models");
}

SyntaxNode SchemaText::listEntry(const Table &table) const {
    return pairNamed(modelList(), table.model);
}

SyntaxNode SchemaText::entryProperty(const Table &table, QStringView key) const {
    return reading::propertyOf(file, reading::valueBehind(file, listEntry(table).field("value")), key);
}

QList<SyntaxNode> SchemaText::relationshipsTo(const Table &table) const {
    QList<SyntaxNode> found;
    for (const SyntaxNode entry : modelList().items()) {
        const SyntaxNode options = reading::valueBehind(file, entry.field("value"));
        for (const SyntaxNode pair : reading::propertyOf(file, options, u"relationships").items()) {
            if (reading::stringValue(reading::propertyOf(file, pair.field("value"), u"model")) == table.model)
                found << pair.field("value");
        }
    }
    return found;
}

QList<ConstraintBlock> SchemaText::constraintBlocks(const Table &table) const {
    QList<ConstraintBlock> blocks;
    if (!text().contains(u"@atomo"))
        return blocks;
    bool inBlock = false;
    int lastLine = 0;
    for (const SyntaxNode comment : tree().comments()) {
        inBlock = inBlock && file.lineOf(comment.begin()) <= lastLine + 1 && beginsLine(text(), comment.begin());
        lastLine = file.lineOf(comment.end());
        for (const TextSpan line : commentLines(text(), comment.span())) {
            const int colon = line.begin + int(line.in(text()).indexOf(u':'));
            if (line.in(text()).startsWith(u"@atomo")) {
                const TextSpan model = splitOutside(text(), line, u' ').value(2);
                inBlock = composed(model.in(text())) == table.model;
                if (inBlock)
                    blocks.append({line, model, {}});
            } else if (inBlock && colon > line.begin) {
                blocks.last().lines.append({line, TextSpan{line.begin, colon}.in(text()).trimmed().toString(),
                                            TextSpan{colon + 1, endOfOpenSql(text(), line)}.trimmed(text())});
            }
        }
    }
    return blocks;
}

std::pair<TextSpan, TextSpan> SchemaText::sidesOf(const ConstraintBlock::Line &line) const {
    const int equals = line.value.begin + int(line.value.in(text()).indexOf(u'='));
    return {TextSpan{line.value.begin, equals}.trimmed(text()), TextSpan{equals + 1, line.value.end}.trimmed(text())};
}

std::optional<ConstraintBlock::Line> SchemaText::blockDefault(const Table &table, const Column &column) const {
    for (const ConstraintBlock &block : constraintBlocks(table)) {
        for (const ConstraintBlock::Line &line : block.lines) {
            const auto name = line.key == u"default" ? readName(sidesOf(line).first.in(text())) : std::nullopt;
            if (name == column.field || name == snakeCase(column.field))
                return line;
        }
    }
    return std::nullopt;
}

std::optional<Annotation> SchemaText::annotationAt(const Origin &origin) const {
    const TextSpan span = spanOf(source, origin);
    const SyntaxNode comment = tree().nodeAt(span.begin);
    for (const Annotation &annotation :
         comment.is("comment") ? annotationsIn(tree(), {comment}) : QList<Annotation>()) {
        if (annotation.span.begin == span.begin)
            return annotation;
    }
    return std::nullopt;
}

bool SchemaText::removeDeclared(const Origin &origin) {
    const TextSpan span = spanOf(source, origin);
    const SyntaxNode node = nodeSpanning(tree(), span);
    const bool isField = node.is("pair") && isBuilder(source);
    if (tree().nodeAt(span.begin).is("comment")) {
        out.removeFromComment(span);
    } else if (text()[span.begin] == u'.') {
        out.removeCall(span);
    } else if ((node.is("pair") && !isField) || node.parent().is("array")) {
        out.removeItem(node);
    } else if (node.is("call_expression") && node.field("function").text() == u"relation") {
        out.replace(span, u"text()"_s);
        ensureImported(u"text"_s);
    } else {
        return false;
    }
    return true;
}

void SchemaText::ensureImported(const QString &name) {
    if (file.imports.contains(name) || file.declaration(SourceFile::Space::Values, name))
        return;
    const SyntaxNode statement = file.imports.value(u"model"_s).source.parent();
    if (const SyntaxNode names = statement.child("import_clause").child("named_imports"))
        out.addItem(names, name);
}

} // namespace mortise::edit
