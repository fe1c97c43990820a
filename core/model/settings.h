#pragma once

#include "core/model/schema.h"

#include <QMap>

// The `value` of a table's fact. A comment's is its text. Any other's is a list such as `cycle, increment=10`, which
// leaves out what is as the engine has it by default:
//
//   row security        on, forced                  persistence  unlogged
//   replica identity    full, nothing, index=name   clustering   index=name
//   storage parameters  their own names             sequence     start, increment, min, max, cache, cycle, type, name
//   column settings     statistics, storage, compression, notNullName, and options under their own names

namespace mortise {

/// A flag has an empty value.
using SettingMap = QMap<QString, QString>;

/// In the order in which `text` names them. A table keeps its storage parameters in the order that they were given in.
QStringList keysInOrderOf(const SettingMap &settings, const QString &text);
QString settingsText(const SettingMap &settings, const QString &orderedLike = {});
SettingMap settingsIn(const QString &text);
SettingMap settingsOf(const SchemaObject &fact);

/// Whether a key of a column's settings is one that ALTER COLUMN takes in `SET (…)`.
bool isColumnOption(const QString &key);

} // namespace mortise
