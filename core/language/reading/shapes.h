#pragma once

#include "core/language/reading/comments.h"

#include <memory>

// The members of an interface, with those that it inherits.

namespace mortise::reading {

/// A type as it is written, with what its type parameters stand for.
struct TypeUse {
    using Parameters = QHash<QString, TypeUse>;
    const SourceFile *file = nullptr;
    SyntaxNode node;
    std::shared_ptr<const Parameters> parameters;

    TypeUse at(SyntaxNode other) const { return {file, other, parameters}; }
    SourceRange range() const { return file->range(node); }
    /// Of `Name`, `ns.Name` or `Name<…>`; otherwise empty.
    QString name() const;
    QList<SyntaxNode> arguments() const { return node.field("type_arguments").items(); }
    /// What it stands for, if it is a type parameter.
    const TypeUse *bound() const;
    /// The scope inside `declaration`, which this names.
    TypeUse entering(const Declaration &declaration) const;
    /// The parts of a union or an intersection, however many there are.
    QList<SyntaxNode> operands() const;
};

struct Member {
    QString name;
    TypeUse signature;
    bool optional = false;
    bool inherited = false;
    QList<FoundAnnotation> annotations;

    TypeUse type() const { return signature.at(signature.node.field("type").firstItem()); }
    /// A field that has its name, its place and no type.
    FieldDraft field() const;
};

struct Shape {
    QList<Member> members;
    QList<FoundAnnotation> annotations; ///< its own, then the indexes and constraints of its bases
    bool hasAnnotations = false;
    QList<Diagnostic> problems; ///< they matter only if it becomes a table

    const Member *member(QStringView name) const;
    bool has(AnnotationId id) const;
};

/// Bounds the work on types that name each other: in a ring, too deeply, or multiplying at each step.
class Descent {
public:
    struct Budget {
        int depth = 0;
        qint64 steps = 0;
    };
    Descent(Context &context, Budget &budget, const TypeUse &use, qsizetype cost = 1);
    ~Descent() { --m_budget.depth; }
    Q_DISABLE_COPY_MOVE(Descent)
    bool isAllowed() const { return m_allowed; }

private:
    Budget &m_budget;
    bool m_allowed;
};

class ShapeReader {
public:
    explicit ShapeReader(Context &context) : m_context(context) {}

    Shape shapeOf(const Declaration &declaration) { return shapeOf(declaration, {declaration.file, declaration.node}); }
    Shape shapeOf(const TypeUse &use);
    /// Without what it inherits.
    Shape ownShapeOf(const Declaration &declaration, const TypeUse &scope);

private:
    Shape shapeOf(const Declaration &declaration, const TypeUse &scope);
    Shape bodyShape(const Declaration &owner, const TypeUse &body);
    Shape utilityShape(const TypeUse &use);
    QStringList keysIn(const TypeUse &use);

    Context &m_context;
    Descent::Budget m_budget;
    QHash<const Declaration *, Shape> m_bases;
};

/// A model that has its name, its place and no fields.
ModelDraft modelOf(const Declaration &declaration);

} // namespace mortise::reading
