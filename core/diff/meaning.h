#pragma once

#include "core/model/schema.h"
#include "core/model/sql_syntax.h"

namespace mortise {

/// Equal for objects that differ only in name, spelling or validity.
QString meaningOf(const Index &index);
QString meaningOf(const Constraint &constraint);

/// The columns of its own table that an object reads.
QStringList columnsOf(const Index &index, const SqlSyntax &syntax);
QStringList columnsOf(const Constraint &constraint, const SqlSyntax &syntax);

/// Whether a foreign key to these columns can rely on the index.
bool servesReference(const Index &index, const QStringList &columns);
bool sameNames(QStringList left, QStringList right);

/// Visits the expressions that read a row: generated columns, index keys and predicates, and checks.
template <typename AnyTable, typename Visitor>
void forEachRowExpression(AnyTable &table, const Visitor &visit) {
    const auto visitIfSet = [&](auto &expression) {
        if (!expression.isEmpty())
            visit(expression);
    };
    for (auto &column : table.columns)
        visitIfSet(column.generated);
    for (auto &index : table.indexes) {
        visitIfSet(index.predicate);
        for (auto &key : index.keys)
            visitIfSet(key.expression);
    }
    for (auto &constraint : table.constraints)
        visitIfSet(constraint.expression);
}

} // namespace mortise
