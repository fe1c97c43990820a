#pragma once

#include "core/postgres/steps/step_writer.h"

namespace mortise::postgres {

/// Ends the gist of a step whose index the partitions are to lack, which tells it from the first step of such a build.
inline constexpr QStringView parentOnlyMark = u" /* not on its partitions */";

/// A partitioned table has no concurrent build. Its leaves do, and attaching them afterwards takes a moment.
class PartitionedBuild {
public:
    /// `key` is set where the index is that of a primary key.
    PartitionedBuild(StepWriter &writer, QualifiedName table, Index index, std::optional<Constraint> key);

    /// Calls `build` for each leaf that has no such index to give.
    void buildLeaves(const std::function<void(const QualifiedName &, const Index &)> &build);
    /// Holds once the new index has taken the place of any old one.
    QString doneWhen() const;
    /// `addPlainly` writes the one statement that makes the whole index.
    void attach(const std::function<void()> &addPlainly);

private:
    Index indexOn(const QualifiedName &table) const;
    QualifiedName nameOn(const QualifiedName &table) const { return {table.schema, indexOn(table).name}; }
    QString isAttached(const QualifiedName &table) const;
    QString orSettled(const QString &condition) const;
    bool hasForeignPartition() const;
    void addShell(const QualifiedName &table);
    void promote(const QualifiedName &leaf);

    StepWriter &m_writer;
    QualifiedName m_table;
    Index m_index;
    std::optional<Constraint> m_key;
    QList<Partition> m_partitions;
    QHash<QualifiedName, QString> m_given;   ///< the leaves whose own index is taken over, with its name
    QHash<QualifiedName, QString> m_ownKeys; ///< the primary keys of leaves that the plan drops
    QList<QualifiedName> m_built;
};

} // namespace mortise::postgres
