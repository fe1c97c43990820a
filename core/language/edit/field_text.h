#pragma once

#include "core/language/edit/schema_text.h"

namespace mortise::edit {

/// One field in the text. A builder's field says with modifiers what an interface's says with annotations, and may
/// have annotations too; this hides the difference.
class FieldText {
public:
    /// Throws Error when no field of this text declares the column.
    FieldText(SchemaText &schema, const QualifiedName &tableName, const QString &columnName);

    /// An interface's member, an object's pair, or the arguments of `.field(…)`.
    SyntaxNode member() const { return m_member; }
    SyntaxNode nameNode() const;
    TextSpan span() const { return m_span; }
    QList<SyntaxNode> comments() const;
    /// The builder and its modifiers, as far as the field itself spells them out.
    const QList<reading::Call> &calls() const { return m_calls; }

    QList<Annotation> annotations(AnnotationId id) const;
    QList<reading::Call> modifiers(QStringView name) const;
    /// Whether it has the annotation, or the modifier of the same name.
    bool has(AnnotationId id) const;

    void annotate(const QString &annotation);
    void addModifier(const QString &call);
    /// `@name(written)`, or `.name('value')`; with no value, `@name` or `.name()`.
    void add(AnnotationId id, const QString &value = {}, const QString &written = {});
    /// Changes the value where the field has one, and else adds it. An empty value removes it.
    void set(AnnotationId id, const QString &value, const QString &written);
    void remove(AnnotationId id);
    void removeModifiers(QStringView name);
    /// Whether an index or a constraint comes from a constant that the field builds on, and that others may use.
    bool takesFromConstant(const Origin &origin) const;
    /// As SchemaText's, but throws Error for one that the field takes from a constant.
    bool removeDeclared(const Origin &origin);

    /// Changes the TypeScript type or the builder, and keeps whether the field is optional.
    void setType(const QString &type);
    void setDefault(const QString &sql);

    const Table &table;
    const Column &column;

private:
    [[noreturn]] void refuseConstant() const;
    /// A builder's comments count only within its model's own statement, and not in a constant that is spread there.
    bool commentsAreRead() const;
    /// Atomo's own builder has no `.was()`, `.type()` and the like.
    bool prefersComment() const;
    /// Empty when only a comment can say it.
    QString defaultModifier(const QString &sql) const;

    SchemaText &m_schema;
    TextSpan m_span;
    SyntaxNode m_member;
    SyntaxNode m_value;
    QList<reading::Call> m_calls;
};

/// Throws Error unless the text is one type, or one call of a builder. Returns it as it is written in a field.
QString writtenType(const Source &source, const QString &type);
/// The type of a column's field, as FieldFacts has it.
QString typeOfField(const Source &source, const Column &column);
/// A default as `@default` takes it.
QString defaultText(const Expression &value);

} // namespace mortise::edit
