#pragma once

#include "core/language/reader.h"
#include "core/language/reading/sql_blocks.h"

namespace mortise::reading {

/// What `@@sql`, `@@include`, `@@manage` and `@@namespaces` say.
struct FileDeclarations {
    QList<WrittenBlock> blocks;
    QStringList includedFiles;
    QList<Inclusion> inclusions;
    QList<ObjectKind> managed;
    std::optional<QStringList> namespaces; ///< as Schema::managedNamespaces

    /// Whether there is neither SQL nor a kind to manage.
    bool isEmpty() const;
    void addTo(Schema &schema) const;
};

/// Reads those of `files` and of the modules that these take in whole, and the constants that they import by name.
FileDeclarations readFileAnnotations(Context &context, QList<const SourceFile *> files);

} // namespace mortise::reading
