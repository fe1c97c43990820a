#include "core/language/edit/outline.h"

#include "core/language/edit/nodes.h"
#include "core/language/reading/source_file.h"
#include "core/language/reading/values.h"

namespace mortise::edit {
namespace {

OutlineItem::Member outlineMember(SyntaxNode name, SyntaxNode detail) {
    constexpr qsizetype longestDetail = 80;
    return {reading::nameOf(name), detail.text().left(longestDetail).toString().simplified(), name.span()};
}

OutlineItem outlineOfType(const reading::Declaration &declaration) {
    using enum OutlineItem::Kind;
    OutlineItem item{declaration.isInterface() ? Model
                     : declaration.isEnum()    ? Enum
                                               : Alias,
                     declaration.name,
                     declaration.node.field("name").span(),
                     declaration.statement.span(),
                     {}};
    for (const SyntaxNode member : declaration.node.field("body").items()) {
        if (member.is("property_signature"))
            item.members << outlineMember(member.field("name"), member.field("type").firstItem());
        else if (declaration.isEnum())
            item.members << outlineMember(member.field("name") ? member.field("name") : member, member.field("value"));
    }
    return item;
}

std::optional<OutlineItem> outlineOfConstant(const reading::SourceFile &file, const reading::Declaration &constant) {
    const QList<reading::Call> calls = reading::callChain(file, constant.node.field("value"));
    if (calls.value(0).name != u"model")
        return std::nullopt;
    OutlineItem item{
        OutlineItem::Kind::Model, constant.name, constant.node.field("name").span(), constant.statement.span(), {}};
    for (const SyntaxNode pair : reading::propertyOf(file, calls.first().arguments.value(1), u"fields").items()) {
        if (pair.is("pair"))
            item.members << outlineMember(pair.field("key"), pair.field("value"));
    }
    for (const reading::Call &call : calls) {
        if (call.name == u"field" && call.arguments.size() > 1)
            item.members << outlineMember(call.arguments[0], call.arguments[1]);
    }
    return item;
}

void addSqlTemplates(Outline &outline, const SyntaxTree &tree, SyntaxNode statement) {
    const auto marksSql = [](const Annotation &annotation) { return annotation.info->id == AnnotationId::Sql; };
    if (std::ranges::none_of(annotationsIn(tree, commentsAround(tree, statement.span())), marksSql))
        return;
    forEachNode(statement, [&](SyntaxNode node) {
        if (node.is("template_string"))
            outline.sqlTemplates << TextSpan{node.begin() + 1, node.end() - 1};
    });
}

} // namespace

const OutlineItem *Outline::itemAt(int offset) const {
    const auto found =
        std::ranges::find_if(items, [offset](const OutlineItem &item) { return item.span.touches(offset); });
    return found == items.end() ? nullptr : &*found;
}

const OutlineItem *Outline::itemNamed(QStringView name) const {
    const auto found = std::ranges::find_if(items, [name](const OutlineItem &item) { return item.name == name; });
    return found == items.end() ? nullptr : &*found;
}

bool Outline::isInSql(int offset) const {
    return std::ranges::any_of(sqlTemplates, [offset](TextSpan span) { return span.touches(offset); });
}

void Outline::follow(int position, int removed, int added) {
    const auto move = [&](TextSpan &span) {
        for (int *offset : {&span.begin, &span.end}) {
            if (*offset >= position + removed)
                *offset += added - removed;
            else
                *offset = std::min(*offset, position + added);
        }
    };
    std::ranges::for_each(sqlTemplates, move);
    for (OutlineItem &item : items) {
        if (item.span.end < position)
            continue;
        move(item.span);
        move(item.nameSpan);
        for (OutlineItem::Member &member : item.members)
            move(member.nameSpan);
    }
}

Outline outlineOf(const QString &text) {
    using reading::SourceFile;
    const SourceFile file({}, text);
    Outline outline;
    for (const reading::Declaration &declaration : file.declarations(SourceFile::Space::Types))
        outline.items << outlineOfType(declaration);
    for (const reading::Declaration &constant : file.declarations(SourceFile::Space::Values)) {
        if (const std::optional<OutlineItem> item = outlineOfConstant(file, constant))
            outline.items << *item;
        else
            addSqlTemplates(outline, file.tree(), constant.statement);
    }
    std::ranges::sort(outline.items, {}, [](const OutlineItem &item) { return item.span.begin; });
    return outline;
}

} // namespace mortise::edit
