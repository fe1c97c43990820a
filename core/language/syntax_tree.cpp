#include "core/language/syntax_tree.h"

#include "core/base/tr.h"

#include <QScopeGuard>

#include <tree_sitter/api.h>

#include <memory>
#include <optional>

extern "C" const TSLanguage *tree_sitter_typescript();

namespace mortise {
namespace {

/// The grammar's names by number. The last type stands for tree-sitter's error symbol.
struct Grammar {
    std::vector<std::string_view> types;
    std::vector<bool> named;
    std::vector<std::string_view> fields{std::string_view()};

    Grammar() {
        const TSLanguage *language = tree_sitter_typescript();
        for (uint32_t symbol = 0; symbol < ts_language_symbol_count(language); ++symbol) {
            types.emplace_back(ts_language_symbol_name(language, TSSymbol(symbol)));
            named.push_back(ts_language_symbol_type(language, TSSymbol(symbol)) == TSSymbolTypeRegular);
        }
        types.emplace_back("ERROR");
        named.push_back(true);
        for (uint32_t field = 1; field <= ts_language_field_count(language); ++field)
            fields.emplace_back(ts_language_field_name_for_id(language, TSFieldId(field)));
    }
    quint16 errorSymbol() const { return quint16(types.size() - 1); }
};

const Grammar &grammar() {
    static const Grammar instance;
    return instance;
}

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

/// Whether the grammar would take the name at `at` for a keyword. It stumbles on a member called `abstract`, and
/// reads one such as `in_stock` as an operator that joins its line to the one before.
bool isMistakenForKeyword(QStringView text, qsizetype at) {
    const auto inName = [](QChar c) { return c.isLetterOrNumber() || c.isMark() || c == u'_' || c == u'$'; };
    if (at > 0 && inName(text[at - 1]))
        return false;
    for (const QStringView keyword : {QStringView(u"instanceof"), QStringView(u"in"), QStringView(u"abstract")}) {
        const QStringView rest = text.mid(at + keyword.size(), 80);
        if (text.sliced(at).startsWith(keyword) && !rest.isEmpty() && !(rest[0].unicode() < 0x80 && rest[0].isLetter()))
            return inName(rest[0]) || rest.trimmed().startsWith(u':') || rest.trimmed().startsWith(u'?');
    }
    return false;
}

/// What the parser sees: the text at the same offsets, without what its scanner misreads. The scanner asks the C
/// locale what a space is, and so would miss the unusual ones.
QString textForParser(const QString &text) {
    QString plain = text;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar character = text[i];
        if (character.unicode() > 0x7F && (character.isSpace() || character == u'\uFEFF' || character == u'\u200B'))
            plain[i] = u' ';
        else if ((character == u'i' || character == u'a') && isMistakenForKeyword(text, i))
            plain[i] = character.toUpper();
    }
    return plain;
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
    const std::unique_ptr<TSParser, decltype(&ts_parser_delete)> parser(ts_parser_new(), &ts_parser_delete);
    ts_parser_set_language(parser.get(), tree_sitter_typescript());
    // Valid text needs far less; recovery from errors in text that is not TypeScript can take hours.
    ts_parser_set_timeout_micros(parser.get(), 10'000'000 + 4 * uint64_t(m_text.size()));
    const QString plain = textForParser(m_text);
    const std::unique_ptr<TSTree, decltype(&ts_tree_delete)> tree(
        ts_parser_parse_string_encoding(parser.get(), nullptr, reinterpret_cast<const char *>(plain.constData()),
                                        uint32_t(plain.size() * 2), TSInputEncodingUTF16),
        &ts_tree_delete);
    if (!tree) {
        m_problems << SyntaxProblem{{},
                                    Tr::tr("The file cannot be read as TypeScript. Check that it is the right one.")};
        return;
    }

    const TSNode top = ts_tree_root_node(tree.get());
    const bool broken = ts_node_has_error(top);
    TSTreeCursor cursor = ts_tree_cursor_new(top);
    const auto release = qScopeGuard([&] { ts_tree_cursor_delete(&cursor); });
    const Grammar &names = grammar();
    QList<std::pair<int, bool>> faults;
    m_nodes.reserve(size_t(m_text.size() / 4));
    for (int parent = -1;;) {
        const TSNode node = ts_tree_cursor_current_node(&cursor);
        const quint16 symbol = std::min(ts_node_symbol(node), names.errorSymbol());
        int index = int(m_nodes.size());
        m_nodes.push_back({.span = {int(ts_node_start_byte(node) / 2), int(ts_node_end_byte(node) / 2)},
                           .parent = parent,
                           .symbol = symbol,
                           .field = names.named[symbol] ? ts_tree_cursor_current_field_id(&cursor) : quint16(0)});
        if (names.types[symbol] == "comment")
            m_comments << SyntaxNode(this, index);
        if (broken && (symbol == names.errorSymbol() || ts_node_is_missing(node)))
            faults.append({index, symbol != names.errorSymbol()});

        if (ts_tree_cursor_goto_first_child(&cursor)) {
            parent = index;
            continue;
        }
        while (parent >= 0 && !ts_tree_cursor_goto_next_sibling(&cursor)) {
            ts_tree_cursor_goto_parent(&cursor);
            index = parent;
            parent = m_nodes[size_t(index)].parent;
        }
        if (parent < 0)
            break;
        m_nodes[size_t(index)].nextSibling = int(m_nodes.size());
    }

    for (const auto &[index, missing] : faults)
        noteProblem(index, missing);
    if (broken && m_problems.isEmpty()) {
        // The missing token is a hidden one, which the cursor passes over: a separator.
        TSNode holder = top;
        ts_tree_cursor_reset(&cursor, top);
        for (bool more = ts_tree_cursor_goto_first_child(&cursor); more;) {
            const TSNode node = ts_tree_cursor_current_node(&cursor);
            const bool faulty = ts_node_has_error(node);
            holder = faulty ? node : holder;
            more = faulty ? ts_tree_cursor_goto_first_child(&cursor) : ts_tree_cursor_goto_next_sibling(&cursor);
        }
        const int at = int(ts_node_start_byte(holder) / 2);
        m_problems << SyntaxProblem{{at, int(ts_node_end_byte(holder) / 2)},
                                    Tr::tr("Syntax error: a line break or \";\" is missing in what begins here.")};
    }
}

void SyntaxTree::noteProblem(int index, bool missing) {
    constexpr qsizetype maxProblems = 50;
    constexpr qsizetype maxExcerpt = 30;
    const SyntaxNode node(this, index);
    if (m_problems.size() >= maxProblems || (!m_problems.isEmpty() && node.begin() < m_problems.last().span.end))
        return;
    if (missing) {
        const QString token = QString::fromLatin1(node.type().data(), qsizetype(node.type().size()));
        if (node.isNamed())
            m_problems << SyntaxProblem{node.span(), Tr::tr("Syntax error: a name or a type is missing.")};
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
    const auto after = std::ranges::upper_bound(m_nodes, offset, {}, [](const Node &node) { return node.span.begin; });
    SyntaxNode node(this, int(after - m_nodes.begin()) - 1);
    while (node && node.end() <= offset)
        node = node.parent();
    return node ? node : root();
}

} // namespace mortise
