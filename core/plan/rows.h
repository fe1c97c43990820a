#pragma once

#include <QList>
#include <QString>
#include <QStringList>

#include <optional>

namespace mortise {

using Value = std::optional<QString>; ///< empty for NULL
using Row = QList<Value>;

struct Rows {
    QStringList columns;
    QList<Row> rows;
    qint64 affected = 0; ///< by an INSERT, UPDATE or DELETE
    /// The first value of the first row; empty for NULL or no row.
    QString scalar() const { return rows.value(0).value(0).value_or(QString()); }
};

} // namespace mortise
