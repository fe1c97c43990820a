#pragma once

#include "core/language/syntax_tree.h"
#include "core/model/schema.h"

#include <QHash>

#include <array>

namespace mortise::reading {

class SourceFile;

/// A top-level interface, enum, type alias or constant.
struct Declaration {
    const SourceFile *file = nullptr;
    QString name;
    SyntaxNode node;      ///< of a constant, its declarator
    SyntaxNode statement; ///< with any `export`
    bool exported = false;
    QList<Declaration> laterParts; ///< declarations of the same name, which TypeScript merges

    bool isInterface() const { return node.is("interface_declaration"); }
    bool isEnum() const { return node.is("enum_declaration"); }
    SourceRange nameRange() const;
};

/// One name that an `import` or an `export … from` takes from a module.
struct Import {
    QString module; ///< empty in `export { a as b }`
    QString name;   ///< "*" for the whole module
    SyntaxNode source;
    bool isRelative() const { return module.startsWith(u'.'); }
};

/// A parsed file and an index of its top level.
class SourceFile {
public:
    enum class Space { Types, Values };

    SourceFile(QString path, const QString &text);

    const QString &path() const { return m_path; }
    const QString &text() const { return m_tree.text(); }
    const SyntaxTree &tree() const { return m_tree; }
    SourceRange range(TextSpan span) const;
    SourceRange range(SyntaxNode node) const { return range(node.span()); }
    int lineOf(int offset) const;

    const QList<Declaration> &declarations(Space space) const { return m_declarations[size_t(space)]; }
    const Declaration *declaration(Space space, const QString &name) const;

    QHash<QString, Import> imports;            ///< by local name
    QList<std::pair<QString, Import>> exports; ///< `export { … }` and `export default`, with the exported name
    QList<Import> wholeModules;                ///< `export * from` and bare `import`
    QList<SyntaxNode> namespaces;
    bool importsAtomo = false;

private:
    void indexStatement(SyntaxNode statement);
    void indexImport(SyntaxNode statement);
    void indexExport(SyntaxNode statement);
    void declare(Space space, SyntaxNode node, SyntaxNode statement);

    QString m_path;
    SyntaxTree m_tree;
    std::vector<int> m_lineStarts{0};
    std::array<QList<Declaration>, 2> m_declarations;
    std::array<QHash<QString, qsizetype>, 2> m_positions;
};

} // namespace mortise::reading
