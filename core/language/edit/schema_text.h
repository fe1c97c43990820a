#pragma once

#include "core/language/edit/lookup.h"
#include "core/language/edit/nodes.h"
#include "core/language/edit/rewriter.h"
#include "core/language/reading/constraint_block.h"
#include "core/language/reading/values.h"

namespace mortise::edit {

using reading::ConstraintBlock;

/// The parsed text of a Source: where its models are written, and the edits made so far.
class SchemaText {
public:
    explicit SchemaText(const Source &edited);

    const QString &text() const { return source.text; }
    const SyntaxTree &tree() const { return file.tree(); }

    /// Throws Error when the table is not a model of this file.
    const reading::Declaration &declarationOf(const Table &table) const;
    /// Throws Error unless a model can take the name, and change the meaning of nothing else by it.
    void requireNewModel(const QString &name) const;
    /// Atomo's `const XModel = defineModel(…)`; null where there is none.
    const reading::Declaration *hooksOf(const Table &table) const;
    /// The calls of a builder's model: `model(…)`, and any that are chained to it.
    QList<reading::Call> modelCalls(const Table &table) const;
    QList<Annotation> modelAnnotations(const Table &table, AnnotationId id) const;
    /// Writes `// annotation` as the interface's last line, or above a builder's model.
    void annotateModel(const Table &table, const QString &annotation);

    /// Atomo's `schema.models`, and a model's pair in it. Null where there is none.
    SyntaxNode modelList() const;
    SyntaxNode listEntry(const Table &table) const;
    /// An object in that entry, such as "validation".
    SyntaxNode entryProperty(const Table &table, QStringView key) const;
    /// The objects in `relationships` of every entry, whose `model` is this one.
    QList<SyntaxNode> relationshipsTo(const Table &table) const;
    QList<ConstraintBlock> constraintBlocks(const Table &table) const;
    std::optional<ConstraintBlock::Line> blockDefault(const Table &table, const Column &column) const;

    /// The annotation that declares an index or a constraint, if one does.
    std::optional<Annotation> annotationAt(const Origin &origin) const;
    /// Takes away whatever declares an index or a constraint. False when it follows from the field itself.
    bool removeDeclared(const Origin &origin);
    /// Adds a builder to the import that `model` comes from, unless the file knows the name.
    void ensureImported(const QString &name);

    const Source &source;
    const reading::SourceFile file;
    Rewriter out;

private:
    reading::SourceFile::Space modelSpace() const;
    void replaceRelation(SyntaxNode call);
};

} // namespace mortise::edit
