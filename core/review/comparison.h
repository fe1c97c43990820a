#pragma once

#include "core/language/reader.h"
#include "core/project/session.h"

namespace mortise {

/// A database or a schema file.
struct ComparedSide {
    QString name;               ///< for people, with no secret
    Session *session = nullptr; ///< of a database
    Schema declared;            ///< otherwise, as the reader gave it
};

/// The plan from one side to the other, objects included. It drops what only `from` has, except for the grants,
/// comments, settings and extensions that a file does not manage: those are undeclared and kept. No row is checked.
///
/// It never writes to either database. Two files are compared on a throwaway one where that can be had.
/// Of `options` it heeds the ignore list, the renames and the backfills. Throws Error.
Plan comparePlan(const ComparedSide &from, const ComparedSide &to, const Dialect &dialect,
                 const PlanOptions &options = {}, const CancelToken &cancel = {});

/// A schema file with its imports and includes as a git revision has them. `path` is where the working tree has it,
/// or would. Throws Error when the revision or the file is missing.
ReadResult readSchemaAtRevision(const QString &revision, const QString &path, const ReadOptions &options);

} // namespace mortise
