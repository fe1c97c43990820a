#include "core/sqlite/objects/virtual_shape.h"

#include "core/base/tr.h"
#include "core/sqlite/tokens.h"

#include <algorithm>

namespace mortise::sqlite {
namespace {

void readFullTextArguments(VirtualShape &shape, const Tokens &tokens, const QList<Span> &arguments) {
    shape.rows = VirtualShape::Rows::Own;
    QStringList hidden;
    for (const Span argument : arguments) {
        const QString word = tokens[argument.first].value();
        const QString setting = argument.size() > 2 ? tokens[argument.first + 2].value() : QString();
        if (sameName(word, u"tokenize") && argument.size() > 1)
            continue;
        if (!tokens[argument.first + 1].is(u"=") || shape.module == u"fts3") {
            shape.columns << word;
        } else if (sameName(word, u"content")) {
            shape.source = setting;
            shape.rows = setting.isEmpty() ? VirtualShape::Rows::Indexed : VirtualShape::Rows::External;
        } else if (sameName(word, u"content_rowid")) {
            shape.sourceKey = setting;
        } else if (sameName(word, u"languageid")) {
            hidden << setting;
        }
    }
    if (shape.columns.isEmpty() && shape.source.isEmpty())
        shape.columns << u"content"_s;
    if (!shape.columns.isEmpty())
        shape.columns << hidden;
}

void readSpatialArguments(VirtualShape &shape, const Tokens &tokens, const QList<Span> &arguments) {
    shape.rows = VirtualShape::Rows::Own;
    for (const Span argument : arguments)
        shape.columns << tokens[argument.first + (tokens[argument.first].is(u"+") ? 1 : 0)].value();
    if (shape.module == u"geopoly")
        shape.columns.prepend(u"_shape"_s);
    else if (!shape.columns.isEmpty())
        shape.key = shape.columns.takeFirst();
}

} // namespace

VirtualShape shapeOf(const QString &definition) {
    const Tokens tokens(definition);
    if (!tokens[1].is(u"VIRTUAL"))
        return {.rows = VirtualShape::Rows::None};
    const qsizetype module =
        std::ranges::find_if(tokens, [](const Token &token) { return token.is(u"USING"); }) - tokens.begin() + 1;
    VirtualShape shape{.module = folded(tokens[module].value())};
    QList<Span> arguments = tokens.split({module + 2, tokens[module + 1].partner});
    arguments.removeIf([](Span argument) { return argument.size() <= 0; });
    if (hasName({u"fts3"_s, u"fts4"_s, u"fts5"_s}, shape.module)) {
        readFullTextArguments(shape, tokens, arguments);
    } else if (hasName({u"rtree"_s, u"rtree_i32"_s, u"geopoly"_s}, shape.module)) {
        readSpatialArguments(shape, tokens, arguments);
    } else if (hasName({u"fts5vocab"_s, u"fts4aux"_s, u"fts3tokenize"_s, u"dbstat"_s}, shape.module)) {
        shape.rows = VirtualShape::Rows::None;
        if (hasName({u"fts5vocab"_s, u"fts4aux"_s}, shape.module) && !arguments.isEmpty())
            shape.source = tokens[arguments.first().first].value();
    }
    return shape;
}

std::optional<QStringList> carriedColumns(const VirtualShape &from, const VirtualShape &to) {
    using enum VirtualShape::Rows;
    if ((from.rows != Own && from.rows != External) || (to.rows != Own && to.rows != Indexed))
        return std::nullopt;
    QStringList columns = to.columns;
    if (!from.columns.isEmpty())
        columns.removeIf([&](const QString &column) { return !hasName(from.columns, column); });
    return columns;
}

bool losesValues(const VirtualShape &from, const VirtualShape &to) {
    using enum VirtualShape::Rows;
    if (from.rows == External || from.rows == None)
        return false;
    return from.rows != Own || to.rows != Own ||
           std::ranges::any_of(from.columns, [&](const QString &column) { return !hasName(to.columns, column); });
}

} // namespace mortise::sqlite
