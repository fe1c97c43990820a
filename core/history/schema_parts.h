#pragma once

#include "core/diff/change.h"
#include "core/model/sql_syntax.h"

// The pieces of a schema that a migration may overwrite, in a form that compares between databases.

namespace mortise {

struct SchemaPart {
    QString label; ///< such as "constraint items.positive" or "type of items.size"
    ObjectRef subject;
    QString definition; ///< for people
    /// The definition without what servers and tools spell differently: quotes, case, brackets, casts and qualifiers.
    QString outline;

    QString checksum() const;
};

QString outlineOf(const QString &sql, const SqlSyntax &syntax);

SchemaPart typePartOf(const QualifiedName &table, const Column &column);
/// What gives the column its values: its default or its generation.
SchemaPart valuePartOf(const QualifiedName &table, const Column &column, const SqlSyntax &syntax);
/// Those of its indexes and constraints that have a name.
QList<SchemaPart> namedPartsOf(const Table &table, const SqlSyntax &syntax);
/// All that is written anew when the whole table is, whatever it is named.
SchemaPart rulesPartOf(const Table &table, const SqlSyntax &syntax);
SchemaPart partOf(const Enum &type);
SchemaPart partOf(const SchemaObject &object, const SqlSyntax &syntax);

/// Whether a change to an object of this kind states all of it anew, and not only what differs.
bool isReplacedWhole(ObjectKind kind);
/// Every part of the tables, enums and objects whose names occur in `labels`.
QList<SchemaPart> partsNamedIn(const QString &labels, const Schema &schema, const SqlSyntax &syntax);

} // namespace mortise
