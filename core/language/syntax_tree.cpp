#include "core/language/syntax_tree.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <optional>

namespace mortise {
namespace {

/// Where brackets first nest too deeply. It is told before parsing, so that such a file is refused at once.
std::optional<int> tooDeepAt(QStringView text) {
    int depth = 0;
    int angles = 0;
    const auto skipTo = [&](QStringView mark, qsizetype from) {
        const qsizetype found = text.indexOf(mark, from);
        return found < 0 ? text.size() : found + mark.size() - 1;
    };
    for (qsizetype i = 0; i < text.size(); ++i) {
        const char16_t character = text[i].unicode();
        switch (character) {
        case u'(':
        case u'[':
        case u'{':
            ++depth;
            break;
        case u')':
        case u']':
        case u'}':
            depth = std::max(depth - 1, 0);
            angles = 0; // those were comparisons
            break;
        case u'<':
            angles += i > 0 && text[i - 1].isLetterOrNumber() ? 1 : 0;
            break;
        case u'>':
            angles = std::max(angles - 1, 0);
            break;
        case u'/':
            if (text.sliced(i).startsWith(u"//"))
                i = skipTo(u"\n", i);
            else if (text.sliced(i).startsWith(u"/*"))
                i = skipTo(u"*/", i + 2);
            break;
        case u'\'':
        case u'"':
        case u'`':
            for (++i; i < text.size() && text[i] != character && (character == u'`' || text[i] != u'\n'); ++i)
                i += text[i] == u'\\' ? 1 : 0;
            break;
        default:
            break;
        }
        if (depth + angles > SyntaxTree::maxNesting)
            return int(i);
    }
    return std::nullopt;
}

/// The backslashes that begin neither \xHH nor \uHHHH, though they seem to. The grammar refuses them everywhere.
QList<int> malformedEscapes(const QString &text) {
    static const QRegularExpression escape(
        uR"(\\(?:\\|(x(?![[:xdigit:]]{2})|u(?![[:xdigit:]]{4}|\{[[:xdigit:]]+\}))))"_s);
    QList<int> offsets;
    if (!text.contains(u"\\x") && !text.contains(u"\\u"))
        return offsets;
    for (const QRegularExpressionMatch &match : escape.globalMatch(text)) {
        if (match.capturedLength(1) > 0)
            offsets << int(match.capturedStart());
    }
    return offsets;
}

/// TypeScript allows any backslash in a tagged template, as in String.raw`'\x'::bytea`.
bool refusesMalformedEscape(SyntaxNode node) {
    const SyntaxNode literal = node.is("escape_sequence") ? node.parent() : node;
    return literal.is("string") || (literal.is("template_string") && !literal.parent().is("call_expression"));
}

} // namespace

std::string_view SyntaxNode::type() const {
    return m_tree ? grammar().types[m_tree->m_nodes[size_t(m_index)].symbol] : std::string_view();
}

bool SyntaxNode::isNamed() const {
    return m_tree && grammar().named[m_tree->m_nodes[size_t(m_index)].symbol];
}

TextSpan SyntaxNode::span() const {
    return m_tree ? m_tree->m_nodes[size_t(m_index)].span : TextSpan();
}

QStringView SyntaxNode::text() const {
    return m_tree ? span().in(m_tree->m_text) : QStringView();
}

SyntaxNode SyntaxNode::parent() const {
    return m_tree ? SyntaxNode(m_tree, m_tree->m_nodes[size_t(m_index)].parent) : SyntaxNode();
}

SyntaxNode SyntaxNode::firstChild() const {
    const size_t next = size_t(m_index) + 1;
    const bool hasChild = m_tree && next < m_tree->m_nodes.size() && m_tree->m_nodes[next].parent == m_index;
    return hasChild ? SyntaxNode(m_tree, m_index + 1) : SyntaxNode();
}

SyntaxNode SyntaxNode::nextSibling() const {
    return m_tree ? SyntaxNode(m_tree, m_tree->m_nodes[size_t(m_index)].nextSibling) : SyntaxNode();
}

SyntaxNode SyntaxNode::field(std::string_view fieldName) const {
    SyntaxNode node = firstChild();
    while (node && grammar().fields[m_tree->m_nodes[size_t(node.m_index)].field] != fieldName)
        node = node.nextSibling();
    return node;
}

SyntaxNode SyntaxNode::child(std::string_view typeName) const {
    SyntaxNode node = firstChild();
    while (node && !node.is(typeName))
        node = node.nextSibling();
    return node;
}

QList<SyntaxNode> SyntaxNode::items() const {
    QList<SyntaxNode> nodes;
    for (SyntaxNode node = firstChild(); node; node = node.nextSibling()) {
        if (node.isNamed() && !node.is("comment"))
            nodes << node;
    }
    return nodes;
}

SyntaxNode SyntaxNode::firstItem() const {
    SyntaxNode node = firstChild();
    while (node && (!node.isNamed() || node.is("comment")))
        node = node.nextSibling();
    return node;
}

SyntaxTree::SyntaxTree(QString text) : m_text(std::move(text)) {
    if (m_text.size() > maxLength) {
        m_problems << SyntaxProblem{{}, Tr::tr("The file is larger than the limit of 16 MB.")};
    } else if (const std::optional<int> at = tooDeepAt(m_text)) {
        m_problems << SyntaxProblem{{*at, *at + 1},
                                    Tr::tr("The nesting is deeper than the limit of %1 levels.").arg(maxNesting)};
    } else {
        parse();
    }
}

void SyntaxTree::parse() {
    const QList<int> escapes = malformedEscapes(m_text);
    QString masked = m_text;
    for (const int at : escapes)
        masked[at + 1] = u'_';
    ParsedText parsed = parseTypeScript(masked);
    m_nodes = std::move(parsed.nodes);
    if (m_nodes.empty())
        m_problems << SyntaxProblem{{},
                                    Tr::tr("The file cannot be read as TypeScript. Check that it is the right one.")};
    for (size_t i = 0; i < m_nodes.size(); ++i) {
        const SyntaxNode node(this, int(i));
        if (node.is("comment"))
            m_comments << node;
        else if (m_nodes[i].fault != ParsedNode::Fault::None)
            noteProblem(node, m_nodes[i].fault);
    }
    const auto refused = std::ranges::find_if(escapes, [&](int at) { return refusesMalformedEscape(nodeAt(at)); });
    if (refused != escapes.end())
        m_problems << SyntaxProblem{{*refused, *refused + 2},
                                    Tr::tr("Syntax error at \"%1\".").arg(m_text.sliced(*refused, 2))};
}

void SyntaxTree::noteProblem(SyntaxNode node, ParsedNode::Fault fault) {
    constexpr qsizetype maxProblems = 50;
    constexpr qsizetype maxExcerpt = 30;
    // A second fault on a line is mostly an effect of the first.
    if (m_problems.size() >= maxProblems ||
        (!m_problems.isEmpty() && !TextSpan{m_problems.last().span.end, node.begin()}.in(m_text).contains(u'\n')))
        return;
    if (fault == ParsedNode::Fault::LacksSeparator) {
        m_problems << SyntaxProblem{node.span(),
                                    Tr::tr("Syntax error: a line break or \";\" is missing in what begins here.")};
        return;
    }
    if (fault == ParsedNode::Fault::Missing) {
        const QString token = QString::fromLatin1(node.type().data(), qsizetype(node.type().size()));
        const QStringView rest = QStringView(m_text).mid(node.end(), maxExcerpt);
        const QStringView restOfLine = rest.left(rest.indexOf(u'\n')).trimmed();
        if (node.isNamed())
            m_problems << SyntaxProblem{node.span(), Tr::tr("Syntax error: a name or a type is missing.")};
        else if (node.is("}") && !restOfLine.isEmpty() && !restOfLine.startsWith(u'/'))
            m_problems << SyntaxProblem{node.span(), Tr::tr("Syntax error at \"%1\".").arg(restOfLine)};
        else
            m_problems << SyntaxProblem{node.span(), Tr::tr("Syntax error: \"%1\" is missing.").arg(token), token};
        return;
    }

    SyntaxNode unclosed;
    for (SyntaxNode part = node.firstChild(); part; part = part.nextSibling()) {
        if (part.is("{") || part.is("}"))
            unclosed = part.is("{") ? part : SyntaxNode();
    }
    if (unclosed && QStringView(m_text).sliced(node.end()).trimmed().isEmpty()) {
        m_problems << SyntaxProblem{unclosed.span(), Tr::tr("Syntax error: this \"{\" is never closed.")};
        return;
    }
    QStringView excerpt = node.text().left(maxExcerpt);
    excerpt = excerpt.left(excerpt.indexOf(u'\n'));
    QString shown = excerpt.toString();
    std::ranges::replace_if(shown, [](QChar c) { return c.category() == QChar::Other_Control; }, u' ');
    m_problems << SyntaxProblem{node.span(), Tr::tr("Syntax error at \"%1\".").arg(shown)};
}

SyntaxNode SyntaxTree::nodeAt(int offset) const {
    const auto after =
        std::ranges::upper_bound(m_nodes, offset, {}, [](const ParsedNode &node) { return node.span.begin; });
    SyntaxNode node(this, int(after - m_nodes.begin()) - 1);
    while (node && node.end() <= offset)
        node = node.parent();
    return node ? node : root();
}

} // namespace mortise
