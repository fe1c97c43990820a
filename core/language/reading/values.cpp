#include "core/language/reading/values.h"

#include "core/base/tr.h"
#include "core/language/annotation_text.h"
#include "core/language/reading/source_file.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace mortise::reading {
namespace {

QString jsonString(const QString &value) {
    const QByteArray array = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return QString::fromUtf8(array.sliced(1, array.size() - 2));
}

/// `budget` counts values, since constants can name each other in a ring or multiply without bound.
std::optional<QString> jsonWithin(const SourceFile &file, SyntaxNode written, int depth, int &budget) {
    const SyntaxNode node = valueBehind(file, written);
    if (depth > SyntaxTree::maxNesting || --budget < 0)
        return std::nullopt;
    if (const std::optional<QString> text = stringValue(node))
        return jsonString(*text);
    if (node.is("true") || node.is("false") || node.is("null"))
        return node.text().toString();
    if (!node.is("array") && !node.is("object"))
        return numberText(node);
    QStringList parts;
    for (const SyntaxNode item : node.items()) {
        const bool isPair = item.is("pair");
        const std::optional<QString> value = jsonWithin(file, isPair ? item.field("value") : item, depth + 1, budget);
        if (!value || isPair != node.is("object"))
            return std::nullopt;
        parts << (isPair ? jsonString(nameOf(item.field("key"))) + u':' + *value : *value);
    }
    return (node.is("array") ? u"[%1]"_s : u"{%1}"_s).arg(parts.join(u','));
}

} // namespace

QString nameOf(SyntaxNode node) {
    return node.is("string") ? stringValue(node).value_or(QString()) : unescaped(node.text());
}

std::optional<QString> stringValue(SyntaxNode node) {
    const bool isTemplate = node.is("template_string") || node.is("template_literal_type");
    const bool isConstant = isTemplate && !node.child("template_substitution") && !node.child("template_type");
    if ((!node.is("string") && !isConstant) || node.text().size() < 2)
        return std::nullopt;
    return unescaped(node.text().sliced(1, node.text().size() - 2));
}

std::optional<QString> numberText(SyntaxNode node) {
    const bool negative = node.is("unary_expression") && node.child("-");
    if (negative || (node.is("unary_expression") && node.child("+")))
        node = node.firstItem();
    if (!node.is("number"))
        return std::nullopt;
    QString digits = node.text().toString().remove(u'_').toLower();
    if (digits.endsWith(u'n'))
        digits.chop(1);
    for (const auto &[prefix, base] : {std::pair(u"0x", 16), std::pair(u"0o", 8), std::pair(u"0b", 2)}) {
        if (digits.startsWith(QStringView(prefix)))
            digits = QString::number(digits.sliced(2).toULongLong(nullptr, base));
    }
    if (digits.startsWith(u'.'))
        digits.prepend(u'0');
    if (digits.endsWith(u'.'))
        digits.chop(1);
    return negative ? u'-' + digits : digits;
}

bool isIntegerText(QStringView text) {
    const QStringView digits = text.startsWith(u'-') ? text.sliced(1) : text;
    return !digits.isEmpty() && std::ranges::all_of(digits, [](QChar c) { return c >= u'0' && c <= u'9'; });
}

SyntaxNode valueBehind(const SourceFile &file, SyntaxNode node) {
    for (int step = 0; step < SyntaxTree::maxNesting; ++step) {
        if (node.is("parenthesized_expression") || node.is("as_expression") || node.is("satisfies_expression") ||
            node.is("non_null_expression")) {
            node = node.firstItem();
            continue;
        }
        const bool isName = node.is("identifier") || node.is("shorthand_property_identifier");
        const Declaration *constant = isName ? file.declaration(SourceFile::Space::Values, nameOf(node)) : nullptr;
        if (!constant)
            break;
        node = constant->node.field("value");
    }
    return node;
}

SyntaxNode propertyOf(const SourceFile &file, SyntaxNode object, QStringView key) {
    SyntaxNode value;
    for (const SyntaxNode item : object.is("object") ? object.items() : QList<SyntaxNode>()) {
        if (item.is("pair") && nameOf(item.field("key")) == key)
            value = item.field("value");
        else if (item.is("shorthand_property_identifier") && item.text() == key)
            value = item;
    }
    return valueBehind(file, value);
}

std::optional<QString> jsonText(const SourceFile &file, SyntaxNode node) {
    int budget = 100'000;
    return jsonWithin(file, node, 0, budget);
}

QList<Call> callChain(const SourceFile &file, SyntaxNode node) {
    constexpr qsizetype maxCalls = 10'000;
    QList<Call> calls;
    for (node = valueBehind(file, node); node.is("call_expression") && calls.size() < maxCalls;) {
        const SyntaxNode function = node.field("function");
        const bool isMethod = function.is("member_expression");
        const SyntaxNode name = isMethod ? function.field("property") : valueBehind(file, function);
        const SyntaxNode receiver = isMethod ? valueBehind(file, function.field("object")) : SyntaxNode();
        const int begin = receiver.is("call_expression") ? function.child(".").begin() : 0;
        Call call{
            nameOf(name), node.field("arguments").items(), {std::max(begin, node.begin()), node.end()}, name.span()};
        if (const auto import = file.imports.constFind(call.name); !isMethod && import != file.imports.cend())
            call.name = import->name;
        calls.prepend(call);
        node = receiver;
    }
    return calls;
}

} // namespace mortise::reading
