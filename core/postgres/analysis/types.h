#pragma once

#include "core/postgres/analysis/catalog.h"
#include "core/postgres/node.h"

namespace mortise::postgres::analysis {

/// What a TypeName node names. Its `type` is null where the catalog does not have it.
TypeUse typeNamed(const Catalog &catalog, const Node &typeName);
/// A type as Routine::arguments has it.
QString argumentName(const Catalog &catalog, const Node &typeName);
bool isSerial(const Node &typeName);
/// The numbers in the parentheses of a type's spelling.
QStringList limitsIn(const QString &spelling);
/// What a domain's values are stored as.
TypeUse storedAs(const TypeUse &use);
bool isConstrainedDomain(const TypeUse &use);
bool isUtcZone(const QString &zone);

/// Whether every stored value is one of the new type as it stands.
bool keepsStoredValues(const Catalog &catalog, const TypeUse &from, const TypeUse &to);
/// Whether an index of the old values serves for the new ones.
bool keepsOrdering(const TypeUse &from, const TypeUse &to);
/// Whether the server is sure to ask for USING.
bool lacksAssignmentCast(const Catalog &catalog, const TypeUse &from, const TypeUse &to);
/// False where every value is sure to fit.
bool canFail(const TypeUse &from, const TypeUse &to);
/// Whether the cast rounds or cuts values without an error.
bool losesPrecision(const TypeUse &from, const TypeUse &to);

/// Whether a cast that is written out may shorten a text, which it does without an error.
bool cutsText(const TypeUse &from, const TypeUse &cast);
/// Whether `=` compares values of these types as a foreign key does.
bool compareAsKeys(const Catalog &catalog, const TypeUse &one, const TypeUse &other);

/// The routines of users that a FuncCall may mean.
QList<Routine *> routinesCalledBy(const Catalog &catalog, const Node &call);
/// Whether it calls something that gives each row another value, or that the catalog does not have.
bool isVolatile(const Catalog &catalog, const Node &expression);
Node expressionTree(const QString &sql);

} // namespace mortise::postgres::analysis
