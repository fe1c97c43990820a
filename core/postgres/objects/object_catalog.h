#pragma once

#include "core/model/schema.h"

#include <QJsonValue>

namespace mortise::postgres {

class Link;

/// Adds the objects of every kind and their dependencies to a schema that has its tables, in one round trip.
void readObjectCatalog(Link &link, Schema &live);

/// The server prints some SQL in a form that it would store otherwise. This gives the form that is stored the same.
QString restorableSql(ObjectKind kind, QString sql);
/// The `columns` of KindRules::catalogQuery.
QList<Column> viewColumnsOf(const QJsonValue &list);

} // namespace mortise::postgres
