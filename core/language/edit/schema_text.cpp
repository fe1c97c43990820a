#include "core/language/edit/schema_text.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/conventions.h"
#include "core/language/reading/atomo.h"

namespace mortise::edit {

using reading::Call;
using reading::Declaration;
using reading::SourceFile;

namespace {

bool statesType(const SchemaText &schema, const Column &column) {
    const TextSpan span = spanOf(schema.source, column.origin);
    const int end = std::max(span.end, endWithSeparator(nodeSpanning(schema.tree(), span)));
    return span.in(schema.text()).contains(u".type(") ||
           std::ranges::any_of(annotationsIn(schema.tree(), commentsAround(schema.tree(), {span.begin, end})),
                               [](const Annotation &annotation) { return annotation.info->id == AnnotationId::Type; });
}

} // namespace

SchemaText::SchemaText(const Source &edited)
    : source(edited), file(edited.read.files.value(0), edited.text), out(file.tree()) {}

SourceFile::Space SchemaText::modelSpace() const {
    return isBuilder(source) ? SourceFile::Space::Values : SourceFile::Space::Types;
}

void SchemaText::requireNewModel(const QString &name) const {
    requireIdentifier(name);
    bool isTaken = file.declaration(modelSpace(), name) || file.imports.contains(name);
    // A model named Date or File would become the type of the fields that say so.
    const char *kind = isBuilder(source) ? "identifier" : "type_identifier";
    if (source.read.schema)
        forEachNode(tree().root(),
                    [&](SyntaxNode node) { isTaken = isTaken || (node.is(kind) && node.text() == name); });
    if (isTaken)
        throw Error(Tr::tr("The name %1 is taken.").arg(name), Tr::tr("Choose another."));
}

const Declaration *SchemaText::hooksOf(const Table &table) const {
    const Declaration *constant = file.declaration(SourceFile::Space::Values, table.model + u"Model"_s);
    return constant && reading::callsDefineModel(file, *constant) ? constant : nullptr;
}

const Declaration &SchemaText::declarationOf(const Table &table) const {
    spanOf(source, table.origin);
    const Declaration *declaration = table.extendsOnly ? nullptr : file.declaration(modelSpace(), table.model);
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
    QList<ConstraintBlock> blocks = reading::findConstraintBlocks(file);
    blocks.removeIf([&](const ConstraintBlock &block) {
        return block.keyword.in(text()) != u"constraints" || composed(block.model.in(text())) != table.model;
    });
    return blocks;
}

std::optional<ConstraintBlock::Line> SchemaText::blockDefault(const Table &table, const Column &column) const {
    for (const ConstraintBlock &block : constraintBlocks(table)) {
        for (const ConstraintBlock::Line &line : block.lines) {
            const auto name =
                line.key.in(text()) == u"default" ? readName(line.sides(text()).first.in(text())) : std::nullopt;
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
        replaceRelation(node);
    } else {
        return false;
    }
    return true;
}

/// relation() gave the column the type of its target's key, which must now be said.
void SchemaText::replaceRelation(SyntaxNode call) {
    const Column *column = nullptr;
    for (const Table &table : schemaOf(source).tables) {
        for (const Constraint &key : table.constraints) {
            if (isInText(source, key.origin) && key.origin.range.begin == call.begin())
                column = table.column(key.columns.value(0));
        }
    }
    const SqlType type = column ? column->type : SqlType{SqlType::Kind::Text};
    const bool isDate = type.kind == SqlType::Kind::Timestamp;
    const bool isNumber = type.kind == SqlType::Kind::Integer || isIntegerType(type.sql);
    const QString builder = isDate ? u"datetime"_s : isNumber ? u"number"_s : u"text"_s;
    QString written = builder + (isDate && column->nullable ? u"().optional()"_s : u"()"_s);
    if (!type.sql.isEmpty() && !isAtomo(source) && !statesType(*this, *column))
        written += u".type(%1)"_s.arg(out.literal(type.sql));
    out.replace(call.span(), written);
    ensureImported(builder);
}

void SchemaText::ensureImported(const QString &name) {
    if (file.imports.contains(name) || file.declaration(SourceFile::Space::Values, name))
        return;
    const SyntaxNode statement = file.imports.value(u"model"_s).source.parent();
    if (const SyntaxNode names = statement.child("import_clause").child("named_imports"))
        out.addItem(names, name);
}

} // namespace mortise::edit
