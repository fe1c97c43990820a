#pragma once

#include "core/model/sql_syntax.h"

namespace mortise::edit {

struct ViewColumn {
    QString name;   ///< the expression itself, such as `*`, where the text gives no name
    QString source; ///< the column that it passes on unchanged, if the text leaves no doubt
};

/// What a CREATE VIEW or CREATE MATERIALIZED VIEW tells of its columns without a database.
QList<ViewColumn> columnsOfView(const QString &definition, const SqlSyntax &syntax);

} // namespace mortise::edit
