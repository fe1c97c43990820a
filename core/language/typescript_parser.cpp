#include "core/language/typescript_parser.h"

#include "core/base/parallel.h"

#include <QHash>
#include <QScopeGuard>

#include <tree_sitter/api.h>

#include <memory>
#include <mutex>

extern "C" const TSLanguage *tree_sitter_typescript();

namespace mortise {
namespace {

/// Whether the grammar would take the name at `at` for a keyword. It stumbles on a member called `abstract`, and
/// reads one such as `in_stock` as an operator that joins its line to the one before.
bool isMistakenForKeyword(QStringView text, qsizetype at) {
    const auto inName = [](QChar c) { return c.isLetterOrNumber() || c.isMark() || c == u'_' || c == u'$'; };
    if (at > 0 && inName(text[at - 1]))
        return false;
    for (const QStringView keyword : {QStringView(u"instanceof"), QStringView(u"in"), QStringView(u"abstract")}) {
        const QStringView rest = text.mid(at + keyword.size(), 80);
        if (text.sliced(at).startsWith(keyword) && !rest.isEmpty() &&
            (rest[0].unicode() >= 0x80 || !rest[0].isLetter()))
            return inName(rest[0]) || rest.trimmed().startsWith(u':') || rest.trimmed().startsWith(u'?');
    }
    return false;
}

/// The length of an `import('./a')` at the start of `text` that a dot follows, or else 0. The grammar lacks arrays of
/// such types, while a plain name in its place is at home everywhere.
qsizetype inlineImportLength(QStringView text) {
    if (!text.startsWith(u"import('") && !text.startsWith(u"import(\""))
        return 0;
    constexpr qsizetype longestPath = 300;
    const qsizetype close = text.left(longestPath).indexOf(text[7], 8);
    return close > 0 && text.sliced(close + 1).startsWith(u").") && !text.first(close).contains(u'\n') ? close + 2 : 0;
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
        else if (const qsizetype length = character == u'i' ? inlineImportLength(QStringView(text).sliced(i)) : 0)
            std::fill_n(plain.begin() + i, length, u'_');
        else if (character == u'*' && QStringView(text).first(i).endsWith(u"export type "))
            std::fill_n(plain.begin() + i - 5, 4, u' ');
    }
    return plain;
}

ParsedText flattened(TSNode root, qsizetype textLength) {
    const Grammar &names = grammar();
    const auto errorSymbol = quint16(names.types.size() - 1);
    ParsedText parsed{.hasFaults = ts_node_has_error(root)};
    std::vector<ParsedNode> &nodes = parsed.nodes;
    nodes.reserve(size_t(textLength / 3));
    size_t lastFaulty = 0;
    bool foundFault = false;
    TSTreeCursor cursor = ts_tree_cursor_new(root);
    const auto release = qScopeGuard([&] { ts_tree_cursor_delete(&cursor); });
    for (int parent = -1;;) {
        const TSNode node = ts_tree_cursor_current_node(&cursor);
        const quint16 symbol = std::min(ts_node_symbol(node), errorSymbol);
        int index = int(nodes.size());
        nodes.push_back({.span = {int(ts_node_start_byte(node) / 2), int(ts_node_end_byte(node) / 2)},
                         .parent = parent,
                         .symbol = symbol,
                         .field = quint8(names.named[symbol] ? ts_tree_cursor_current_field_id(&cursor) : 0)});
        if (parsed.hasFaults && (symbol == errorSymbol || ts_node_is_missing(node))) {
            nodes.back().fault = symbol == errorSymbol ? ParsedNode::Fault::Unexpected : ParsedNode::Fault::Missing;
            foundFault = true;
        } else if (parsed.hasFaults && ts_node_has_error(node)) {
            lastFaulty = size_t(index);
        }

        if (ts_tree_cursor_goto_first_child(&cursor)) {
            parent = index;
            continue;
        }
        while (parent >= 0 && !ts_tree_cursor_goto_next_sibling(&cursor)) {
            ts_tree_cursor_goto_parent(&cursor);
            index = parent;
            parent = nodes[size_t(index)].parent;
        }
        if (parent < 0)
            break;
        nodes[size_t(index)].nextSibling = int(nodes.size());
    }
    // Then what is missing is a hidden token, which the cursor passes over.
    if (parsed.hasFaults && !foundFault)
        nodes[lastFaulty].fault = ParsedNode::Fault::LacksSeparator;
    return parsed;
}

ParsedText parseWhole(const QString &text) {
    const std::unique_ptr<TSParser, decltype(&ts_parser_delete)> parser(ts_parser_new(), &ts_parser_delete);
    ts_parser_set_language(parser.get(), tree_sitter_typescript());
    // Valid text needs far less; recovery from errors in text that is not TypeScript can take hours.
    ts_parser_set_timeout_micros(parser.get(), 10'000'000 + 4 * uint64_t(text.size()));
    const QString plain = textForParser(text);
    const std::unique_ptr<TSTree, decltype(&ts_tree_delete)> tree(
        ts_parser_parse_string_encoding(parser.get(), nullptr, reinterpret_cast<const char *>(plain.constData()),
                                        uint32_t(plain.size() * 2), TSInputEncodingUTF16),
        &ts_tree_delete);
    return tree ? flattened(ts_tree_root_node(tree.get()), text.size()) : ParsedText{.hasFaults = true};
}

struct TextPiece {
    QString text;
    std::shared_ptr<const ParsedText> parsed;
};

/// Cuts after some of the lines that close a top-level declaration. Which ones depends on the line that follows,
/// not on the offset, so that an edit moves no other cut.
std::vector<TextPiece> piecesOf(QStringView text) {
    constexpr size_t declarationsPerPiece = 16;
    std::vector<TextPiece> pieces;
    qsizetype begin = 0;
    for (qsizetype at = text.indexOf(u"\n}"); at >= 0; at = text.indexOf(u"\n}", at + 1)) {
        const QStringView nearby = text.mid(at + 2, 200);
        const QStringView lineRest = nearby.left(nearby.indexOf(u'\n') + 1);
        const QStringView next = nearby.sliced(lineRest.size()).trimmed();
        const bool closes = lineRest == u"\n" || lineRest == u")\n" || lineRest == u");\n";
        const bool opens = next.startsWith(u"export ") || next.startsWith(u"interface ") || next.startsWith(u"//") ||
                           next.startsWith(u"/*");
        if (closes && opens && qHash(next.left(48), 0) % declarationsPerPiece == 0) {
            const qsizetype end = at + 2 + lineRest.size();
            pieces.push_back({text.sliced(begin, end - begin).toString()});
            begin = end;
        }
    }
    pieces.push_back({text.sliced(begin).toString()});
    return pieces;
}

void parsePieces(std::vector<TextPiece> &pieces) {
    using Memory = QHash<QString, std::shared_ptr<const ParsedText>>;
    static std::mutex mutex;
    static Memory remembered;
    std::unique_lock lock(mutex);
    std::vector<TextPiece *> pending;
    for (TextPiece &piece : pieces) {
        piece.parsed = remembered.value(piece.text);
        if (!piece.parsed)
            pending.push_back(&piece);
    }
    lock.unlock();

    forEachInParallel(qsizetype(pending.size()), [&](qsizetype position) {
        TextPiece &piece = *pending[size_t(position)];
        piece.parsed = std::make_shared<const ParsedText>(parseWhole(piece.text));
    });

    Memory latest;
    for (const TextPiece &piece : pieces) {
        if (!piece.parsed->nodes.empty())
            latest.insert(piece.text, piece.parsed);
    }
    lock.lock();
    remembered.swap(latest);
}

/// A cut inside brackets leaves faults on both of its sides, and one inside a comment or a template leaves it open.
bool cutsAreSound(const std::vector<TextPiece> &pieces) {
    int faulty = 0;
    return std::ranges::all_of(pieces, [&](const TextPiece &piece) {
        const QString &text = piece.text;
        return !piece.parsed->hasFaults || (++faulty == 1 && !piece.parsed->nodes.empty() && !text.contains(u'`') &&
                                            piece.parsed->nodes.front().fault == ParsedNode::Fault::None &&
                                            text.lastIndexOf(u"/*") <= text.lastIndexOf(u"*/"));
    });
}

ParsedText joinedPieces(const std::vector<TextPiece> &pieces) {
    size_t count = 0;
    for (const TextPiece &piece : pieces)
        count += piece.parsed->nodes.size();
    ParsedText whole;
    whole.nodes.reserve(count);
    whole.nodes.push_back(pieces.front().parsed->nodes.front());
    int offset = 0;
    size_t lastStatement = 0;
    for (const TextPiece &piece : pieces) {
        const std::vector<ParsedNode> &nodes = piece.parsed->nodes;
        const int shift = int(whole.nodes.size()) - 1; // each piece's own root is left out
        for (size_t i = 1; i < nodes.size(); ++i) {
            ParsedNode node = nodes[i];
            node.span = {node.span.begin + offset, node.span.end + offset};
            node.nextSibling += node.nextSibling < 0 ? 0 : shift;
            if (node.parent > 0)
                node.parent += shift;
            else if (const size_t before = std::exchange(lastStatement, whole.nodes.size()); before > 0)
                whole.nodes[before].nextSibling = int(lastStatement);
            whole.nodes.push_back(node);
        }
        offset += int(piece.text.size());
        whole.hasFaults = whole.hasFaults || piece.parsed->hasFaults;
    }
    whole.nodes.front().span.end = offset;
    return whole;
}

} // namespace

const Grammar &grammar() {
    static const Grammar instance = [] {
        const TSLanguage *language = tree_sitter_typescript();
        Grammar names{.fields = {std::string_view()}};
        for (uint32_t symbol = 0; symbol < ts_language_symbol_count(language); ++symbol) {
            names.types.emplace_back(ts_language_symbol_name(language, TSSymbol(symbol)));
            names.named.push_back(ts_language_symbol_type(language, TSSymbol(symbol)) == TSSymbolTypeRegular);
        }
        names.types.emplace_back("ERROR");
        names.named.push_back(true);
        for (uint32_t field = 1; field <= ts_language_field_count(language); ++field)
            names.fields.emplace_back(ts_language_field_name_for_id(language, TSFieldId(field)));
        return names;
    }();
    return instance;
}

ParsedText parseTypeScript(const QString &text) {
    constexpr qsizetype largeText = 20'000;
    std::vector<TextPiece> pieces = text.size() >= largeText ? piecesOf(text) : std::vector<TextPiece>();
    if (pieces.size() < 2)
        return parseWhole(text);
    parsePieces(pieces);
    return cutsAreSound(pieces) ? joinedPieces(pieces) : parseWhole(text);
}

} // namespace mortise
