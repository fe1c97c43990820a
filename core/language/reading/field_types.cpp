#include "core/language/reading/field_types.h"

#include "core/language/reading/values.h"
#include "core/model/sql_text.h"

#include <QScopedValueRollback>

namespace mortise::reading {
namespace {

using TypeKind = SqlType::Kind;

FieldType literalType(SyntaxNode value) {
    if (const std::optional<QString> text = stringValue(value))
        return {.kind = TypeKind::Text, .values = {literal(*text)}};
    if (value.is("true") || value.is("false"))
        return {.kind = TypeKind::Boolean};
    const QString number = numberText(value).value_or(QString());
    return isIntegerText(number) ? FieldType{.kind = TypeKind::Integer, .values = {number}} : FieldType();
}

void unite(std::optional<FieldType> &all, const FieldType &part) {
    if (!all) {
        all = part;
        return;
    }
    const auto isText = [](const FieldType &type) {
        return type.kind == TypeKind::Text || type.kind == TypeKind::Enum;
    };
    if (all->kind != part.kind || all->isArray != part.isArray || all->enumDeclaration != part.enumDeclaration)
        all = FieldType{.kind = isText(*all) && isText(part) ? TypeKind::Text : TypeKind::Json,
                        .isArray = all->isArray && part.isArray};
    else if (all->values.isEmpty() || part.values.isEmpty())
        all->values.clear();
    else
        all->values << part.values;
}

std::optional<TypeKind> scalarKind(QStringView name) {
    if (name == u"string" || name == u"String" || name == u"File")
        return TypeKind::Text;
    if (name == u"number" || name == u"bigint" || name == u"Number" || name == u"BigInt")
        return TypeKind::Integer;
    if (name == u"boolean" || name == u"Boolean")
        return TypeKind::Boolean;
    return name == u"Date" ? std::optional(TypeKind::Timestamp) : std::nullopt;
}

} // namespace

FieldType TypeReader::typeOf(const Member &member, bool hasSqlType) {
    m_quiet = hasSqlType;
    m_sawNull = false;
    if (!member.type().node && !m_quiet)
        m_context.report.warning(member.signature.range(),
                                 Tr::tr("The field %1 has no type, so it is stored as JSON.").arg(member.name));
    FieldType type = read(member.type()).value_or(FieldType());
    type.nullable = m_sawNull;
    type.values.removeDuplicates();
    return type;
}

TypeReader::Result TypeReader::read(const TypeUse &use) {
    const SyntaxNode node = use.node;
    const Descent descent(m_context, m_budget, use);
    if (!descent.isAllowed())
        return FieldType();
    if (node.is("predefined_type") || node.is("literal_type")) {
        const QStringView text = node.text();
        if (const std::optional<TypeKind> kind = scalarKind(text))
            return FieldType{*kind};
        const bool isNull = text == u"null" || text == u"undefined" || text == u"void";
        m_sawNull = m_sawNull || isNull;
        return isNull || text == u"never" ? Result() : literalType(node.firstItem());
    }
    if (node.is("parenthesized_type") || node.is("readonly_type"))
        return read(use.at(node.firstItem()));
    if (node.is("array_type"))
        return arrayOf(use.at(node.firstItem()));
    if (node.is("union_type"))
        return readUnion(use, use.operands());
    if (node.is("template_literal_type") || node.is("index_type_query"))
        return FieldType{TypeKind::Text};
    if (node.is("lookup_type"))
        return readLookup(use);
    if (node.is("intersection_type")) { // a branded scalar, such as `string & { brand: 'Id' }`
        const QScopedValueRollback quiet(m_quiet, true);
        for (const SyntaxNode part : use.operands()) {
            if (Result type = read(use.at(part)); type && type->kind != TypeKind::Json)
                return type;
        }
    }
    return use.name().isEmpty() ? FieldType() : readNamed(use);
}

FieldType TypeReader::arrayOf(const TypeUse &element) {
    // The elements are not followed: a JSON type may well contain itself.
    const Declaration *named = element.file->declaration(SourceFile::Space::Types, element.name());
    if (!named && m_quiet)
        named = m_context.modules.find(*element.file, SourceFile::Space::Types, element.name()).declaration;
    return {.isArray = true, .enumDeclaration = named && named->isEnum() ? named : nullptr};
}

TypeReader::Result TypeReader::readUnion(const TypeUse &use, const QList<SyntaxNode> &parts) {
    Result all;
    for (const SyntaxNode part : parts) {
        if (const Result type = read(use.at(part)))
            unite(all, *type);
    }
    return all;
}

/// `Model['field']`, or `(typeof VALUES)[number]`.
TypeReader::Result TypeReader::readLookup(const TypeUse &use) {
    SyntaxNode subject = use.node.firstItem();
    while (subject.is("parenthesized_type"))
        subject = subject.firstItem();
    if (subject.is("type_query")) {
        const Declaration *constant =
            m_context.modules.find(*use.file, SourceFile::Space::Values, nameOf(subject.firstItem())).declaration;
        const SyntaxNode list = constant ? valueBehind(*constant->file, constant->node.field("value")) : SyntaxNode();
        Result all;
        for (const SyntaxNode item : list.is("array") || list.is("object") ? list.items() : QList<SyntaxNode>())
            unite(all, literalType(valueBehind(*constant->file, item.is("pair") ? item.field("value") : item)));
        if (all)
            return all;
    } else if (const std::optional<QString> key = stringValue(use.node.items().value(1).firstItem())) {
        const Shape shape = m_shapes.shapeOf(use.at(subject));
        if (const Member *member = shape.member(*key)) {
            m_sawNull = m_sawNull || member->optional;
            return read(member->type());
        }
    }
    if (!m_quiet)
        m_context.report.warning(use.range(),
                                 Tr::tr("This type cannot be told, so the field is stored as JSON. Give it a @type."));
    return FieldType();
}

TypeReader::Result TypeReader::readNamed(const TypeUse &use) {
    if (const TypeUse *bound = use.bound())
        return read(*bound);
    const QString name = use.name();
    Modules::Lookup found = m_context.modules.find(*use.file, SourceFile::Space::Types, name);
    if (!found.declaration && name.contains(u'.')) { // perhaps a member of an enum
        const Modules::Lookup owner =
            m_context.modules.find(*use.file, SourceFile::Space::Types, name.section(u'.', 0, -2));
        found = owner.declaration && owner.declaration->isEnum() ? owner : found;
    }
    const Declaration *declaration = found.declaration;
    if (!declaration)
        return readGlobal(use, found);
    if (declaration->isEnum())
        return FieldType{.kind = TypeKind::Enum, .enumDeclaration = declaration};
    if (declaration->isInterface())
        return FieldType();
    return read(use.entering(*declaration).at(declaration->node.field("value")));
}

TypeReader::Result TypeReader::readGlobal(const TypeUse &use, const Modules::Lookup &lookup) {
    static const QStringList objects =
        u"Record Map Set ReadonlyMap ReadonlySet Object Partial Required Pick Omit JSON Json JsonValue"_s.split(u' ');
    const QString name = use.name();
    const TypeUse argument = use.at(use.arguments().value(0));
    if (const std::optional<TypeKind> kind = scalarKind(name))
        return FieldType{*kind};
    if (name == u"Array" || name == u"ReadonlyArray")
        return arrayOf(argument);
    if (name == u"Readonly")
        return read(argument);
    if (name == u"NonNullable") {
        const QScopedValueRollback keep(m_sawNull);
        return read(argument);
    }
    if (name == u"Lowercase" || name == u"Uppercase" || name == u"Capitalize")
        return FieldType{TypeKind::Text};
    if (m_quiet || lookup.reported || objects.contains(name))
        return FieldType();

    QStringList known{u"string"_s, u"number"_s, u"boolean"_s, u"bigint"_s, u"Date"_s};
    if (!m_foreignTypes.contains(name)) {
        for (const Declaration &declaration : use.file->declarations(SourceFile::Space::Types))
            known << declaration.name;
    }
    const bool isMissingExport = lookup.package.isEmpty() && use.file->imports.contains(name);
    if (isMissingExport || (lookup.package.isEmpty() && !nearestName(name, known).isEmpty())) {
        const SyntaxNode written = use.node.is("generic_type") ? use.node.field("name") : use.node;
        m_context.report.unknown(use.file->range(written), Tr::tr("There is no type %1.").arg(name), name, known);
    } else {
        m_foreignTypes << name;
        m_context.report.warning(use.range(),
                                 Tr::tr("The type %1 is not declared in these files, so the field is stored as JSON. "
                                        "Give it a @type to choose the column's type.")
                                     .arg(name));
    }
    return FieldType();
}

} // namespace mortise::reading
