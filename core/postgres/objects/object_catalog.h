#pragma once

#include "core/model/schema.h"

#include <QJsonValue>

namespace mortise::postgres {

class Link;

/// A schema that has its tables, with the objects of every kind and their dependencies. It takes one round trip.
Schema withObjects(Link &link, Schema live);

/// The server prints some SQL in a form that it would store otherwise. This gives the form that is stored the same.
QString restorableSql(ObjectKind kind, QString sql);
/// The same, as SQL over SQL for the text.
QString restorableInSql(ObjectKind kind, const QString &text);
/// The `columns` of KindRules::catalogQuery.
QList<Column> viewColumnsOf(const QJsonValue &list);

} // namespace mortise::postgres
