#pragma once

#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

/// What happens to one table's columns.
struct TableRetyping {
    QualifiedName table;
    QStringList keys;
    QList<AlterColumn> converted;
    QList<AlterColumn> regenerated; ///< dropped and added anew, the only way to change the expression before 17
    QList<Column> relabelled;       ///< their type is rebuilt; with no `conversion`, by way of text
    QStringList rewritten;          ///< the names of all those whose stored values change
    QStringList rebuilt;            ///< of those under which no expression survives
    QList<Column> displaced;        ///< generated columns that read one of these, and so go before it changes
    QHash<QString, QString> losses; ///< for a relabelled or parked column, a condition on a value that would be cut
    QList<AlterColumn> parked;      ///< to the form in which they wait for a TypeExchange
    QList<AlterColumn> unparked;    ///< and from it
};

/// Writes the steps, with the indexes and checks that must step aside. Foreign keys and enums are the caller's.
void retypeTable(StepWriter &writer, const TableRetyping &retyping);
/// The same in two halves, around a TypeExchange. The first returns the parts of tables that then need no type.
QList<ObjectKey> parkColumns(StepWriter &writer, const TableRetyping &retyping, const QString &doneWhen);
void unparkColumns(StepWriter &writer, const TableRetyping &retyping);
/// Even with no rewrite, the server proves a column's checks again and rebuilds some of its indexes.
bool rescans(const StepWriter &writer, const TableRetyping &retyping);

/// A condition for Step::doneWhen.
QString hasNewType(const AlterColumn &change);
/// What the old form of a rebuilt enum is called until its columns have left it.
QualifiedName retiredName(const QualifiedName &type);
bool readsAny(const QStringList &read, const QStringList &columns);

} // namespace mortise::postgres
