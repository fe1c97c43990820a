#pragma once

#include "core/diff/change.h"
#include "core/model/sql_syntax.h"

namespace mortise {

/// What the database has and the file lacks.
struct Undeclared {
    ObjectRef object;
    bool pruned = false; ///< the changes hold its drop
};

/// A table's name (with no `table`), or the name of a column or index in `table`.
struct Rename {
    QualifiedName table;
    QString from;
    QString to;
    /// In the form that `--rename` takes: "table.old=new" or "old=new".
    QString toString() const;
    bool operator==(const Rename &) const = default;
};

/// Positions in the live and the declared list; -1 where that side lacks the object.
struct Pair {
    qsizetype live = -1;
    qsizetype declared = -1;
};

/// The lists are filled when both sides have the table. Hidden and ignored objects are in no pair.
struct TablePair {
    Pair table;
    QList<Pair> columns;
    QList<Pair> indexes;
    QList<Pair> constraints;
};

struct DiffOptions {
    bool prune = false;            ///< drop everything undeclared
    QList<ObjectRef> pruneObjects; ///< or just these
    QStringList ignore;            ///< wildcard patterns for undeclared "table" or "table.object"
    QStringList renames;           ///< as `--rename` takes them
    bool allNamespaces = false;    ///< also look at namespaces in which the file declares nothing
};

struct Diff {
    QList<Change> changes;
    QList<Undeclared> undeclared;
    QList<Rename> suggestions; ///< likely renames, never assumed
    QList<TablePair> tables;   ///< in the file's order, then the undeclared
    QList<Pair> enums;
    QList<ObjectChange> objectChanges;
    QList<Pair> objects;         ///< the declared ones in the file's order, then the undeclared of managed kinds
    QList<ObjectRef> uncompared; ///< declared objects that may differ; see SchemaObject::uncompared
};

/// Compares two resolved and normalised schemas by meaning. Renames must be applied to `live` already.
Diff diffSchemas(const Schema &live, const Schema &declared, const DiffOptions &options, const SqlSyntax &syntax);

} // namespace mortise
