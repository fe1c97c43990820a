#pragma once

#include "core/model/sql_syntax.h"

namespace mortise::sqlite {

class Syntax final : public SqlSyntax {
public:
    std::optional<QString> fragmentError(const QString &text, Fragment fragment) const override;
    QString replaceColumns(const QString &expression, const ColumnReplacer &replacer) const override;
    QList<SqlToken> tokens(const QString &sql) const override;
    QString engine() const override;
    ObjectReading readObjects(const QList<SqlBlock> &blocks) const override;
};

} // namespace mortise::sqlite
