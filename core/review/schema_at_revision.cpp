#include "core/review/comparison.h"

#include "core/base/tr.h"
#include "core/review/git_tree.h"

#include <QDir>

namespace mortise {
namespace {

template <typename Visitor>
void forEachRange(ReadResult &result, const Visitor &visit) {
    const auto visitOrigins = [&](auto &items) {
        for (auto &item : items)
            visit(item.origin.range);
    };
    for (Diagnostic &diagnostic : result.diagnostics)
        visit(diagnostic.range);
    if (!result.schema)
        return;
    visitOrigins(result.schema->tables);
    visitOrigins(result.schema->enums);
    visitOrigins(result.schema->objects);
    for (Table &table : result.schema->tables) {
        visitOrigins(table.columns);
        visitOrigins(table.indexes);
        visitOrigins(table.constraints);
    }
    for (SqlBlock &block : result.schema->sqlBlocks)
        visit(block.range);
}

} // namespace

ReadResult readSchemaAtRevision(const QString &revision, const QString &path, const ReadOptions &options) {
    GitTree tree(path, revision);
    tree.layOut();
    const QString copy = tree.copyPath(path);
    if (!QFileInfo(copy).isFile())
        throw Error(Tr::tr("The revision '%1' has no file %2.").arg(revision, path),
                    Tr::tr("If it had another name then, write git:REV:PATH."));
    // Each reading shows which further files it needs.
    ReadResult result{.files = {copy}};
    const auto fetchNeeded = [&] {
        QStringList needed;
        for (const QString &file : std::as_const(result.files))
            needed << tree.originalPath(QFileInfo(file).canonicalFilePath());
        return tree.fetch(needed);
    };
    while (fetchNeeded())
        result = readSchemaFile(copy, options);
    forEachRange(result, [&](SourceRange &range) {
        if (!range.file.isEmpty())
            range.file = revision + u':' + QDir(tree.copyPath(tree.top())).relativeFilePath(range.file);
    });
    return result;
}

} // namespace mortise
