#pragma once

#include <QStringList>

#include <optional>

namespace mortise::sqlite {

/// What the arguments of a virtual table say, for the modules that come with SQLite.
struct VirtualShape {
    enum class Rows {
        Own,      ///< it stores them, and gives them back
        External, ///< a full-text index of `source`
        Indexed,  ///< a full-text index that does not keep the text
        None,     ///< it only shows something else
        Unknown,
    };
    QString module; ///< folded
    Rows rows = Rows::Unknown;
    QString key = QStringLiteral("rowid"); ///< the column that holds a row's id
    QStringList columns;                   ///< the others; empty when they are taken from `source`
    QString source;                        ///< the table or view that it reads
    QString sourceKey = QStringLiteral("rowid");
};

/// Of a view, the shape is that of a table with no rows of its own.
VirtualShape shapeOf(const QString &definition);

/// The columns whose values go from one to the other. Nothing when no row does.
std::optional<QStringList> carriedColumns(const VirtualShape &from, const VirtualShape &to);
/// Whether something that only `from` holds is gone once `to` has taken its place.
bool losesValues(const VirtualShape &from, const VirtualShape &to);

} // namespace mortise::sqlite
