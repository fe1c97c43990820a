#pragma once

#include "core/language/reading/comments.h"

namespace mortise::reading {

/// The arguments of one annotation. Each accessor reports what it cannot read, and then gives an empty value.
class Arguments {
public:
    Arguments(Context &context, const FoundAnnotation &found) : m_context(context), m_found(found) {}

    /// Reports unclosed, missing, unknown and repeated arguments.
    bool areWellFormed() const;

    TextSpan first() const { return m_found.syntax.positional(); }
    TextSpan option(QStringView key) const;
    bool flag(QStringView key) const;
    /// The position of an option's value among its choices; -1 when it is absent.
    qsizetype choice(QStringView key) const;

    GivenName name(TextSpan value) const;
    QualifiedName qualifiedName(TextSpan value) const;
    Mention mention(TextSpan value) const { return {name(value).text, m_found.range(value)}; }
    QList<Mention> mentions(TextSpan list) const;
    /// Of `[fillfactor=70]`, each as "name=value".
    QStringList parameters(TextSpan list) const;
    FragmentDraft sql(TextSpan value, SqlSyntax::Fragment kind = SqlSyntax::Fragment::Expression) const;

private:
    bool hasRequiredArgument() const;
    bool isExpected(const AnnotationArgument &argument) const;
    void reportBadName(TextSpan value) const;

    Context &m_context;
    const FoundAnnotation &m_found;
};

} // namespace mortise::reading
