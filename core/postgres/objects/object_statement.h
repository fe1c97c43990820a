#pragma once

#include "core/model/schema.h"
#include "core/postgres/parse_tree.h"

namespace mortise::postgres {

class RawNode;

/// One statement of a block, or of a live definition, with what the kinds need to read it.
struct ObjectStatement {
    explicit ObjectStatement(QString text) : sql(std::move(text)), tree(sql) {}

    bool is(QStringView kind) const { return tree.kind == kind; }
    QJsonValue operator[](QStringView field) const { return tree.node[field]; }

    QString sql;
    ParseTree tree;
};

/// Of a RangeVar, wrapped or not.
QualifiedName relationNameOf(const QJsonValue &rangeVar);
/// Of a list of names, such as `funcname`.
QualifiedName dottedNameOf(const QJsonValue &list);
/// A TypeName as format_type would print it without modifiers, such as "character varying[]".
QString typeNameOf(const QJsonValue &typeName);
QString typeNameOf(const RawNode &typeName);
/// The key of the routine that an ObjectWithArgs names. Its signature is "?" where no arguments are given, and
/// Dialect::resolve then finds the only routine of that name.
ObjectKey routineKeyOf(ObjectKind kind, const QJsonValue &objectWithArgs);
/// Every relation, type, routine and collation that a tree names, as bare mentions.
QList<ObjectKey> mentionsIn(const QJsonValue &tree);
/// `sql`, which defines or amends an object, with `to` in place of the first mention of that object's `name`.
QString withTarget(const QString &sql, const QualifiedName &name, const QualifiedName &to);
/// All of an object's statements, each through withTarget.
QStringList retargeted(const SchemaObject &object, const QualifiedName &to);
/// Statements that make a temporary stand-in for a table or a view, with the same bare name and the same columns.
QStringList twinOfRelation(const QualifiedName &name);

/// An object's statements in the server's spelling where that is known, and else as they were written.
QStringList spelledStatementsOf(const SchemaObject &object);
/// A CREATE statement with OR REPLACE.
QString withOrReplace(const QString &sql);
/// For a catalog query: SQL for an object's quoted name, with its namespace unless that is the default one.
QString nameInCatalog(const QString &namespaceId, const QString &name);

} // namespace mortise::postgres
