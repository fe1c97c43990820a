#pragma once

#include "core/diff/diff.h"

namespace mortise {

/// Whether a plan for this file needs the live objects even when no table changes.
bool concernsObjects(const Schema &declared);

/// The namespace that an object lives in or is about; empty for the default one.
QString namespaceOf(const SchemaObject &object, const Schema &live);
/// The namespaces that the declared objects need. What only belongs to another's table does not count.
QStringList namespacesOfObjects(const Schema &declared);
/// Whether undeclared things in a namespace are listed. `used` holds those in which the file declares their like.
bool isManagedNamespace(const QString &name, const QSet<QString> &used, const Schema &live, const Schema &declared);

/// Adds the objects to a diff that has the tables already.
void diffObjects(const Schema &live, const Schema &declared, const DiffOptions &options, Diff &diff);

/// Gives the keys of the live objects the names that tables and columns have after these changes.
void followRenames(Schema &live, const QList<Change> &changes);
/// The objects of a schema that has its tables' changes already, after their own. What falls with another is gone.
void applyObjectChanges(Schema &schema, const QList<Change> &changes, const QList<ObjectChange> &objectChanges);

} // namespace mortise
