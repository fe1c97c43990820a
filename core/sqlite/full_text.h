#pragma once

#include "core/sqlite/step_list.h"
#include "core/sqlite/task.h"

#include <QSet>

namespace mortise::sqlite {

/// An FTS4 or FTS5 table whose text lies in another table or view. SQLite does not know that it depends on that.
struct FullTextIndex {
    QString name;
    QString content;
    QString rowId;
    QStringList columns;  ///< empty for all that `content` has
    QSet<QString> tables; ///< the folded names of `content` and, where that is a view, of what it reads

    /// The query that the index runs for its text.
    QString readSql() const;
    bool reads(const Table &table, const QString &column) const;
    /// Whether the tasks, which fire no trigger, leave it out of step with the table.
    bool isOutdatedBy(const Table &table, const QList<Task> &tasks) const;
    QString rebuildSql() const;
    void addRebuildStep(StepList &steps) const;
};

QList<FullTextIndex> fullTextIndexes(const Schema &schema);

} // namespace mortise::sqlite
