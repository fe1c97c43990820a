#pragma once

#include "core/language/text_span.h"

#include <QString>

#include <string_view>
#include <vector>

// The one place that calls tree-sitter. Everything else uses SyntaxTree.

namespace mortise {

struct ParsedNode {
    enum class Fault : quint8 { None, Unexpected, Missing, LacksSeparator };
    TextSpan span;
    int parent = -1;
    int nextSibling = -1;
    quint16 symbol = 0;
    quint8 field = 0;
    Fault fault = Fault::None;
};

struct ParsedText {
    /// In document order, so a node's first child follows it directly. None when the parser gave up.
    std::vector<ParsedNode> nodes;
    bool hasFaults = false;
};

/// The grammar's names by number. The last type stands for tree-sitter's error symbol.
struct Grammar {
    std::vector<std::string_view> types;
    std::vector<bool> named;
    std::vector<std::string_view> fields;
};

const Grammar &grammar();

/// Safe on any thread. A large text is parsed in pieces, on several threads, and the pieces of the last one are
/// remembered, so that after an edit only the piece that changed is parsed again.
ParsedText parseTypeScript(const QString &text);

} // namespace mortise
