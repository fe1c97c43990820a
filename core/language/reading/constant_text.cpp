#include "core/language/reading/constant_text.h"

#include "core/language/annotation_text.h"
#include "core/language/reading/values.h"

#include <QScopedValueRollback>

namespace mortise::reading {
namespace {

/// Of the escape whose backslash begins `text`.
int escapeLength(QStringView text) {
    if (text.startsWith(u"\\u{"))
        return int(text.indexOf(u'}')) + 1;
    if (text.startsWith(u"\\u"))
        return 6;
    return text.startsWith(u"\\x") ? 4 : 2;
}

/// Only a number that JavaScript prints as it is written.
std::optional<QString> printedNumber(SyntaxNode node) {
    static const QRegularExpression plain(uR"(\A(?!-0\z|-?0\.0{6})-?(0|[1-9]\d*)(\.\d*[1-9])?\z)"_s);
    constexpr qsizetype exactDigits = 15;
    const QString text = numberText(node).value_or(QString());
    return text.size() <= exactDigits && text.contains(plain) ? std::optional(text) : std::nullopt;
}

class TextEvaluator {
public:
    explicit TextEvaluator(Context &context) : m_context(context) {}

    /// A number counts only inside a substitution, since `1 + 2` is no text.
    bool add(const SourceFile &file, SyntaxNode node, ConstantText &out, bool takesNumber = false) {
        if (m_depth >= SyntaxTree::maxNesting || --m_budget < 0 || out.text.size() > SyntaxTree::maxLength)
            return refuse(file, node, Tr::tr("This text is too long, or is made of itself."));
        const QScopedValueRollback deeper(m_depth, m_depth + 1);
        if (node.is("parenthesized_expression") || node.is("as_expression") || node.is("satisfies_expression"))
            return add(file, node.firstItem(), out, takesNumber);
        if (node.is("string") || node.is("template_string"))
            return addLiteral(file, node, false, out);
        if (node.is("call_expression") && node.field("arguments").is("template_string"))
            return addTagged(file, node, out);
        if (node.is("binary_expression") && node.child("+"))
            return add(file, node.field("left"), out) && add(file, node.field("right"), out);
        if (const std::optional<QString> number = takesNumber ? printedNumber(node) : std::nullopt) {
            out.append(*number, node.span());
            return true;
        }
        const auto [home, value] = valueNamedBy(file, node);
        if (!value)
            return refuse(file, node,
                          Tr::tr("Mortise runs no code, so it cannot tell what text this gives. Write the SQL out, or "
                                 "name a constant that holds a string."));
        ConstantText named;
        const bool isKnown = add(*home, value, named, takesNumber);
        out.append(named.text, {node.begin(), node.begin()});
        return isKnown;
    }

private:
    bool refuse(const SourceFile &file, SyntaxNode node, const QString &message) {
        m_context.report.error(file.range(node), message);
        return false;
    }

    /// What a constant or an enum's member is set to.
    std::pair<const SourceFile *, SyntaxNode> valueNamedBy(const SourceFile &file, SyntaxNode node) {
        if (!node.is("identifier") && !node.is("member_expression"))
            return {};
        Modules &modules = m_context.modules;
        const Declaration *constant = modules.find(file, SourceFile::Space::Values, nameOf(node)).declaration;
        if (constant && constant->node.parent().child("const"))
            return {constant->file, constant->node.field("value")};
        const Declaration *type =
            modules.find(file, SourceFile::Space::Types, nameOf(node.field("object"))).declaration;
        for (const SyntaxNode member :
             type && type->isEnum() ? type->node.field("body").items() : QList<SyntaxNode>()) {
            if (nameOf(member.field("name")) == nameOf(node.field("property")))
                return {type->file, member.field("value")};
        }
        return {};
    }

    bool addTagged(const SourceFile &file, SyntaxNode call, ConstantText &out) {
        const SyntaxNode tag = valueBehind(file, call.field("function"));
        const SyntaxNode literal = call.field("arguments");
        const bool isRaw = tag.field("object").text() == u"String" && tag.field("property").text() == u"raw";
        if (const SyntaxNode substitution = literal.child("template_substitution"); substitution && !isRaw)
            return refuse(file, substitution,
                          Tr::tr("Only running %1 would tell what it makes of this value. Use String.raw instead.")
                              .arg(call.field("function").text()));
        return addLiteral(file, literal, isRaw, out);
    }

    bool addLiteral(const SourceFile &file, SyntaxNode literal, bool isRaw, ConstantText &out) {
        int begin = literal.begin() + 1;
        for (SyntaxNode part = literal.firstChild(); part; part = part.nextSibling()) {
            if (!part.is("template_substitution"))
                continue;
            addCharacters(file, {begin, part.begin()}, isRaw, out);
            if (!add(file, part.firstItem(), out, true))
                return false;
            begin = part.end();
        }
        addCharacters(file, {begin, literal.end() - 1}, isRaw, out);
        return true;
    }

    /// Line by line, since composing accents moves what follows them.
    void addCharacters(const SourceFile &file, TextSpan span, bool isRaw, ConstantText &out) {
        const QString &text = file.text();
        const auto startsEscape = [&](int at) { return !isRaw && text[at] == u'\\'; };
        for (int begin = span.begin; begin < span.end;) {
            TextSpan piece{begin, begin + 1};
            if (startsEscape(begin)) {
                piece.end = std::min(span.end, begin + std::max(2, escapeLength(TextSpan{begin, span.end}.in(text))));
                warnOfLostBackslash(file, piece);
                out.append(unescaped(piece.in(text)), piece);
            } else {
                while (piece.end < span.end && text[piece.end - 1] != u'\n' && !startsEscape(piece.end))
                    ++piece.end;
                out.append(composed(piece.in(text)), piece);
            }
            begin = piece.end;
        }
    }

    void warnOfLostBackslash(const SourceFile &file, TextSpan escape) {
        const QStringView written = escape.in(file.text());
        if (written.size() == 2 && !QStringView(u"nrtbfv\\`'\"${\n").contains(written[1]))
            m_context.report.warning(
                file.range(escape),
                Tr::tr("TypeScript drops the backslash of %1 here. Use String.raw to keep it.").arg(written));
    }

    Context &m_context;
    int m_depth = 0;
    int m_budget = 100'000; ///< constants can multiply without bound
};

} // namespace

void ConstantText::append(const QString &more, TextSpan source) {
    pieces << Piece{int(text.size()), source};
    text += more;
}

int ConstantText::sourceOffsetOf(int offset) const {
    const auto after = std::ranges::upper_bound(pieces, offset, {}, &Piece::offset);
    if (after == pieces.begin())
        return 0;
    const Piece &piece = *(after - 1);
    return std::min(piece.source.begin + offset - piece.offset, piece.source.end);
}

std::optional<ConstantText> constantTextOf(Context &context, const SourceFile &file, SyntaxNode expression) {
    ConstantText result;
    result.append({}, {expression.begin(), expression.begin()});
    return TextEvaluator(context).add(file, expression, result) ? std::optional(result) : std::nullopt;
}

} // namespace mortise::reading
