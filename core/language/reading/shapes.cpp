#include "core/language/reading/shapes.h"

#include "core/language/reading/annotation_reader.h"
#include "core/language/reading/values.h"

namespace mortise::reading {
namespace {

/// Adds `more`, whose members replace those of the same name.
void extend(Shape &shape, const Shape &more) {
    QHash<QString, qsizetype> positions;
    for (qsizetype i = 0; i < shape.members.size(); ++i)
        positions.insert(shape.members[i].name, i);
    for (const Member &member : more.members) {
        if (const auto position = positions.constFind(member.name); position != positions.cend()) {
            shape.members[*position] = member;
            positions.erase(position); // a second one of that name is a duplicate, to be reported
        } else {
            shape.members << member;
        }
    }
    QSet<std::pair<const SourceFile *, int>> places;
    const QList<FoundAnnotation> annotations = more.annotations + std::exchange(shape.annotations, {});
    for (const FoundAnnotation &found : annotations) {
        if (!places.contains({found.file, found.syntax.span.begin}))
            shape.annotations << found;
        places.insert({found.file, found.syntax.span.begin});
    }
    shape.hasAnnotations = shape.hasAnnotations || more.hasAnnotations;
    constexpr qsizetype maxProblems = 20;
    shape.problems = (shape.problems + more.problems).mid(0, maxProblems);
}

Shape asBase(Shape shape) {
    shape.annotations.removeIf([](const FoundAnnotation &found) { return !declaresEntry(found.id()); });
    shape.hasAnnotations = !shape.annotations.isEmpty();
    for (Member &member : shape.members) {
        member.inherited = true;
        shape.hasAnnotations = shape.hasAnnotations || !member.annotations.isEmpty();
    }
    return shape;
}

} // namespace

QString TypeUse::name() const {
    const SyntaxNode named = node.is("generic_type") ? node.field("name") : node;
    const bool isName = named.is("type_identifier") || named.is("nested_type_identifier") || named.is("identifier");
    return isName ? nameOf(named) : QString();
}

const TypeUse *TypeUse::bound() const {
    if (!parameters || !node.is("type_identifier"))
        return nullptr;
    const auto found = parameters->constFind(name());
    return found == parameters->cend() ? nullptr : &*found;
}

TypeUse TypeUse::entering(const Declaration &declaration) const {
    const QList<SyntaxNode> declared = declaration.node.field("type_parameters").items();
    if (declared.isEmpty())
        return {declaration.file, declaration.node};
    const QList<SyntaxNode> given = arguments();
    const auto bindings = std::make_shared<Parameters>();
    for (qsizetype i = 0; i < declared.size(); ++i) {
        const TypeUse fallback{declaration.file, declared[i].field("value").firstItem()};
        bindings->insert(nameOf(declared[i].field("name")), i < given.size() ? at(given[i]) : fallback);
    }
    return {declaration.file, declaration.node, bindings};
}

QList<SyntaxNode> TypeUse::operands() const {
    QList<SyntaxNode> found;
    for (QList<SyntaxNode> pending{node}; !pending.isEmpty();) {
        const SyntaxNode next = pending.takeLast();
        if (next.type() == node.type())
            pending << next.items();
        else
            found.prepend(next);
    }
    return found;
}

FieldDraft Member::field() const {
    FieldDraft draft;
    draft.column.field = name;
    draft.column.nullable = optional;
    draft.column.origin.range = signature.range();
    draft.nameRange = signature.file->range(signature.node.field("name"));
    return draft;
}

const Member *Shape::member(QStringView name) const {
    const auto found = std::ranges::find_if(members, [&](const Member &each) { return each.name == name; });
    return found == members.end() ? nullptr : &*found;
}

bool Shape::has(AnnotationId id) const {
    return std::ranges::any_of(annotations, [&](const FoundAnnotation &found) { return found.id() == id; });
}

Descent::Descent(Context &context, Budget &budget, const TypeUse &use, qsizetype cost) : m_budget(budget) {
    constexpr qint64 maxSteps = 200'000;
    if (budget.depth++ == 0)
        budget.steps = 0;
    const bool wasAllowed = budget.steps <= maxSteps;
    budget.steps = budget.depth > SyntaxTree::maxNesting ? maxSteps + 1 : budget.steps + cost;
    m_allowed = budget.steps <= maxSteps;
    if (wasAllowed && !m_allowed) {
        context.report.error(use.range(),
                             Tr::tr("This type refers to itself, or is nested deeper than the limit of %1 levels.")
                                 .arg(SyntaxTree::maxNesting));
    }
}

Shape ShapeReader::bodyShape(const Declaration &owner, const TypeUse &body) {
    const QList<SyntaxNode> nodes = body.node.items();
    AttachedAnnotations attached = attachAnnotations(m_context, owner, nodes);
    Shape shape{.annotations = std::move(attached.ofDeclaration), .hasAnnotations = attached.any};
    shape.members.reserve(nodes.size());
    for (qsizetype i = 0; i < nodes.size(); ++i) {
        const SyntaxNode name = nodes[i].field("name");
        if (nodes[i].is("property_signature") && !name.is("computed_property_name") &&
            !nodes[i].field("type").firstItem().is("function_type"))
            shape.members << Member{nameOf(name), body.at(nodes[i]), bool(nodes[i].child("?")), false,
                                    std::move(attached.ofMember[i])};
    }
    return shape;
}

Shape ShapeReader::ownShapeOf(const Declaration &declaration, const TypeUse &scope) {
    Shape shape = bodyShape(declaration, scope.at(declaration.node.field("body")));
    for (const Declaration &part : declaration.laterParts) {
        const Shape more = part.isInterface() ? bodyShape(part, scope.at(part.node.field("body"))) : Shape();
        shape.members << more.members;
        shape.annotations << more.annotations;
        shape.hasAnnotations = shape.hasAnnotations || more.hasAnnotations;
    }
    return shape;
}

Shape ShapeReader::shapeOf(const Declaration &declaration, const TypeUse &scope) {
    if (!declaration.isInterface())
        return shapeOf(scope.at(declaration.node.field("value")));
    QList<SyntaxNode> bases = declaration.node.child("extends_type_clause").items();
    for (const Declaration &part : declaration.laterParts)
        bases << part.node.child("extends_type_clause").items();
    if (bases.isEmpty())
        return ownShapeOf(declaration, scope);
    Shape shape;
    for (const SyntaxNode base : std::as_const(bases))
        extend(shape, asBase(shapeOf(scope.at(base))));
    extend(shape, ownShapeOf(declaration, scope));
    return shape;
}

Shape ShapeReader::shapeOf(const TypeUse &use) {
    constexpr qsizetype cost = 50;
    const Descent descent(m_context, m_budget, use, cost);
    if (!descent.isAllowed())
        return {};
    if (const TypeUse *bound = use.bound())
        return shapeOf(*bound);
    if (use.node.is("parenthesized_type"))
        return shapeOf(use.at(use.node.firstItem()));
    if (use.node.is("object_type"))
        return bodyShape({use.file, {}, use.node, use.node}, use);
    if (use.node.is("intersection_type")) {
        Shape shape;
        for (const SyntaxNode part : use.operands())
            extend(shape, shapeOf(use.at(part)));
        return shape;
    }

    const Modules::Lookup found = m_context.modules.find(*use.file, SourceFile::Space::Types, use.name());
    if (!found.declaration)
        return found.reported ? Shape() : utilityShape(use);
    const TypeUse scope = use.entering(*found.declaration);
    if (scope.parameters)
        return shapeOf(*found.declaration, scope);
    if (!m_bases.contains(found.declaration))
        m_bases.insert(found.declaration, shapeOf(*found.declaration, scope));
    return m_bases.value(found.declaration);
}

Shape ShapeReader::utilityShape(const TypeUse &use) {
    const QString name = use.name();
    const QList<SyntaxNode> arguments = use.arguments();
    if (arguments.size() == 2 && (name == u"Omit" || name == u"Pick")) {
        Shape shape = shapeOf(use.at(arguments[0]));
        const QStringList keys = keysIn(use.at(arguments[1]));
        shape.members.removeIf([&](const Member &member) { return keys.contains(member.name) == (name == u"Omit"); });
        shape.annotations.clear(); // they may name members that are gone
        return shape;
    }
    if (arguments.size() == 1 && (name == u"Partial" || name == u"Required" || name == u"Readonly")) {
        Shape shape = shapeOf(use.at(arguments[0]));
        for (Member &member : shape.members)
            member.optional = name == u"Partial" || (member.optional && name == u"Readonly");
        return shape;
    }
    const QString message =
        Tr::tr("The members of %1 cannot be told. Declare it as an interface, in this file or in one "
               "that it imports by a relative path.");
    return {.problems = {{.message = message.arg(use.node.text().left(80)), .range = use.range()}}};
}

QStringList ShapeReader::keysIn(const TypeUse &use) {
    const Descent descent(m_context, m_budget, use);
    if (!descent.isAllowed())
        return {};
    if (const TypeUse *bound = use.bound())
        return keysIn(*bound);
    if (use.node.is("literal_type"))
        return {nameOf(use.node.firstItem())};
    QStringList keys;
    if (use.node.is("union_type")) {
        for (const SyntaxNode part : use.operands())
            keys << keysIn(use.at(part));
    } else if (use.node.is("index_type_query")) {
        for (const Member &member : shapeOf(use.at(use.node.firstItem())).members)
            keys << member.name;
    } else if (const Declaration *alias =
                   m_context.modules.find(*use.file, SourceFile::Space::Types, use.name()).declaration) {
        keys = keysIn(use.entering(*alias).at(alias->node.field("value")));
    } else if (use.node) {
        m_context.report.error(use.range(), Tr::tr("These keys cannot be told. List them as string literals."));
    }
    return keys;
}

ModelDraft modelOf(const Declaration &declaration) {
    ModelDraft model{.declaration = &declaration, .nameRange = declaration.nameRange()};
    model.table.model = declaration.name;
    model.table.origin.range = declaration.file->range(declaration.statement);
    return model;
}

} // namespace mortise::reading
