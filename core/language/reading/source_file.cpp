#include "core/language/reading/source_file.h"

#include "core/base/tr.h"
#include "core/language/reading/values.h"

namespace mortise::reading {

SourceRange Declaration::nameRange() const {
    return file->range(node.field("name"));
}

SourceFile::SourceFile(QString path, const QString &text) : m_path(std::move(path)), m_tree(text) {
    for (qsizetype at = text.indexOf(u'\n'); at >= 0; at = text.indexOf(u'\n', at + 1))
        m_lineStarts.push_back(int(at + 1));
    for (const SyntaxNode statement : m_tree.root().items())
        indexStatement(statement);
}

int SourceFile::lineOf(int offset) const {
    return int(std::ranges::upper_bound(m_lineStarts, offset) - m_lineStarts.begin());
}

SourceRange SourceFile::range(TextSpan span) const {
    const int line = lineOf(span.begin);
    return {m_path, span.begin, span.end, line, span.begin - m_lineStarts[size_t(line) - 1] + 1};
}

const Declaration *SourceFile::declaration(Space space, const QString &name) const {
    const qsizetype position = m_positions[size_t(space)].value(name, -1);
    return position < 0 ? nullptr : &declarations(space)[position];
}

void SourceFile::indexStatement(SyntaxNode statement) {
    if (statement.is("import_statement")) {
        indexImport(statement);
        return;
    }
    SyntaxNode node = statement;
    if (statement.is("export_statement")) {
        indexExport(statement);
        node = statement.field("declaration");
    }
    if (node.is("ambient_declaration") || node.is("expression_statement"))
        node = node.firstItem();

    if (node.is("interface_declaration") || node.is("enum_declaration") || node.is("type_alias_declaration")) {
        declare(Space::Types, node, statement);
    } else if (node.is("lexical_declaration") || node.is("variable_declaration")) {
        for (const SyntaxNode declarator : node.items())
            declare(Space::Values, declarator, statement);
    } else if (node.is("internal_module")) {
        namespaces << node;
    }
}

void SourceFile::indexImport(SyntaxNode statement) {
    const SyntaxNode source = statement.field("source");
    const QString module = stringValue(source).value_or(QString());
    importsAtomo = importsAtomo || module.startsWith(u"@atomo");
    const SyntaxNode clause = statement.child("import_clause");
    if (!clause)
        wholeModules << Import{module, u"*"_s, source};
    for (const SyntaxNode part : clause.items()) {
        if (part.is("identifier")) {
            imports.insert(nameOf(part), {module, u"default"_s, source});
        } else if (part.is("namespace_import")) {
            imports.insert(nameOf(part.firstItem()), {module, u"*"_s, source});
        } else {
            for (const SyntaxNode specifier : part.items())
                imports.insert(nameOf(specifier.items().value(specifier.field("alias") ? 1 : 0)),
                               {module, nameOf(specifier.field("name")), source});
        }
    }
}

void SourceFile::indexExport(SyntaxNode statement) {
    const SyntaxNode source = statement.field("source");
    const QString module = stringValue(source).value_or(QString());
    if (statement.child("*"))
        wholeModules << Import{module, u"*"_s, source};
    for (const SyntaxNode specifier : statement.child("export_clause").items()) {
        const SyntaxNode alias = specifier.field("alias");
        const QString name = nameOf(specifier.field("name"));
        exports.append({alias ? nameOf(alias) : name, {module, name, source}});
    }
    if (statement.child("default")) {
        const SyntaxNode value = statement.field("value");
        const SyntaxNode name = value.is("identifier") ? value : statement.field("declaration").field("name");
        exports.append({u"default"_s, {{}, nameOf(name), {}}});
    }
}

void SourceFile::declare(Space space, SyntaxNode node, SyntaxNode statement) {
    const Declaration found{this, nameOf(node.field("name")), node, statement, statement.is("export_statement")};
    QList<Declaration> &list = m_declarations[size_t(space)];
    QHash<QString, qsizetype> &positions = m_positions[size_t(space)];
    if (const qsizetype position = positions.value(found.name, -1); position >= 0) {
        list[position].laterParts << found;
        return;
    }
    positions.insert(found.name, list.size());
    list << found;
}

} // namespace mortise::reading
