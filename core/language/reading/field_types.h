#pragma once

#include "core/language/reading/shapes.h"

namespace mortise::reading {

/// Tells what a TypeScript type stores, in the plain profile.
class TypeReader {
public:
    TypeReader(Context &context, ShapeReader &shapes) : m_context(context), m_shapes(shapes) {}

    /// With `hasSqlType`, a type that cannot be told does no harm and is not reported.
    FieldType typeOf(const Member &member, bool hasSqlType);

private:
    /// Nothing for `null`, `undefined` and `never`, which add no values to a union.
    using Result = std::optional<FieldType>;
    Result read(const TypeUse &use);
    Result readUnion(const TypeUse &use, const QList<SyntaxNode> &parts);
    Result readLookup(const TypeUse &use);
    Result readNamed(const TypeUse &use);
    Result readGlobal(const TypeUse &use, const Modules::Lookup &lookup);
    FieldType arrayOf(const TypeUse &element);

    Context &m_context;
    ShapeReader &m_shapes;
    Descent::Budget m_budget;
    QSet<QString> m_foreignTypes; ///< undeclared, and no slip for a declared one
    bool m_quiet = false;
    bool m_sawNull = false;
};

/// Reads an enum into the draft, unless it is there already.
const EnumDraft &readEnum(Context &context, const Declaration &declaration);

} // namespace mortise::reading
