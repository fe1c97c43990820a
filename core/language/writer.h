#pragma once

#include "core/model/sql_syntax.h"

namespace mortise {

/// The schema.ts, in the plain profile, that declares exactly a live schema. `source` names it in the header.
QString writeSchema(const Schema &live, const QString &source);

struct ImportOptions {
    bool all = false;       ///< views, functions and all other objects too, with `@@manage(all)`
    QStringList namespaces; ///< empty for every one
};

struct ImportedFile {
    QString text;
    qsizetype tables = 0;
    bool leavesOutObjects = false; ///< ImportOptions::all would declare more
};

/// The same with options, for a schema whose objects have been read. `all` needs the engine's syntax.
ImportedFile writeImport(const Schema &live, const QString &source, const ImportOptions &options,
                         const SqlSyntax *syntax);

} // namespace mortise
