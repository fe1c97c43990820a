#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/model/words.h"
#include "core/postgres/ddl.h"
#include "core/postgres/family/partitioned_build.h"
#include "core/postgres/family/table_part.h"
#include "core/postgres/fitting/fitting.h"
#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/trial/step_statements.h"
#include "core/postgres/unfinished_work.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

bool makesIndexOnly(const Step &step) {
    if (step.gist.endsWith(parentOnlyMark))
        return false;
    return (step.sql.startsWith(u"CREATE ") && step.sql.contains(u" ON ONLY \"")) ||
           (step.sql.startsWith(u"ALTER TABLE ONLY ") && step.sql.contains(u" ADD CONSTRAINT "));
}

bool attachesIndex(const Step &step) {
    return step.sql.startsWith(u"ALTER INDEX ") && step.sql.contains(u" ATTACH PARTITION ");
}

bool addsForeignKey(const Step &step) {
    return step.sql.startsWith(u"ALTER TABLE ") && step.sql.contains(u" FOREIGN KEY (") &&
           !step.sql.endsWith(u"NOT VALID");
}

bool dropsPart(const Step &step) {
    return step.sql.startsWith(u"DROP INDEX ") || step.sql.contains(u" DROP CONSTRAINT IF EXISTS ");
}

/// The statement that puts an index or a key on a partitioned table, and the steps around it for each partition.
class PartitionedSteps {
public:
    PartitionedSteps(Fitting &fitting, const Schema &live, qsizetype position, const Table &table, TablePart part)
        : m_fitting(fitting), m_live(live), m_steps(fitting.steps), m_position(position), m_table(table),
          m_part(std::move(part)) {}

    void fitIndex() {
        qsizetype last = m_position;
        QList<QualifiedName> known;
        for (qsizetype at = m_position + 1; at < m_steps.size(); ++at) {
            const Step &step = m_steps[at];
            if (attachesIndex(step)) {
                known << step.lock.table;
                last = at;
            } else if (!attachesIndex(m_steps.value(at + 1)) || m_steps[at + 1].lock.table != step.lock.table) {
                break;
            }
        }
        QList<Step> builds;
        QStringList attachments;
        for (const Partition &partition : unknownAmong(known)) {
            if (!partition.isPartitioned)
                builds << buildOn(partition.name);
            attachments << attachmentOf(partition);
        }
        // The statement that checks the index must find every partition attached.
        m_steps[last].after = attachments + m_steps[last].after;
        if (!m_steps[last].after.join(u' ').contains(u"indisvalid"))
            m_steps[last].after << validityCheck();
        for (const QualifiedName &name : std::as_const(known)) {
            if (isAbsent(name))
                passOver(name, last, [&](const Step &step) { return step.sql.contains(indexNameIn(name, last)); });
        }
        if (const std::optional<QualifiedName> foreign = foreignPartition())
            refuseFor(*foreign);
        else if (!builds.isEmpty() && !addPrelude(builds))
            refuseFor(builds.first().lock.table);
    }

    /// The key itself would check the rows of an unknown partition too, but with its writers waiting.
    void fitForeignKey() {
        const QString name = quoted(m_part.name());
        QList<QualifiedName> known;
        for (qsizetype at = m_position - 1; at >= 0 && m_steps[at].sql.contains(u" CONSTRAINT "_s + name); --at) {
            if (m_steps[at].sql.contains(u" VALIDATE CONSTRAINT ") && m_steps[at].lock.table != m_table.name)
                known << m_steps[at].lock.table;
        }
        for (const QualifiedName &partition : std::as_const(known)) {
            if (isAbsent(partition))
                passOver(partition, m_position - 1, [&](const Step &step) { return step.sql.contains(name); });
        }
        QList<Step> proofs;
        for (const Partition &partition : unknownAmong(known)) {
            if (!partition.isPartitioned)
                proofs << proofOn(partition.name);
        }
        // A key that is dropped and put back must not be missing in between.
        if (!proofs.isEmpty() && startOfExchange() == m_position)
            addPrelude(proofs);
    }

private:
    void refuseFor(const QualifiedName &partition) {
        m_fitting.misfits << Blocker{
            Blocker::Kind::Unsupported,
            Tr::tr("%1 has the partition %2, which it lacked where this file was written, and these steps cannot index "
                   "it. Make the change here with 'mortise apply', and record the file with 'mortise migrate "
                   "--baseline --force --to REV'.")
                .arg(m_table.name.toString(), partition.toString()),
            {ObjectRef::Kind::Table, m_table.name, {}}};
    }

    /// It has no index to attach, so the one above it would stay invalid.
    std::optional<QualifiedName> foreignPartition() const {
        for (const UnmanagedObject &object : m_live.unmanaged) {
            if (isForeignPartition(object) && (object.table == m_table.name || isPartition(object.table)) &&
                !isChangedByFile(object.name))
                return object.name;
        }
        return std::nullopt;
    }

    bool isPartition(const QualifiedName &name) const {
        return std::ranges::find(m_table.facts.partitions, name, &Partition::name) != m_table.facts.partitions.end();
    }

    /// Whether the file itself makes, drops, moves or renames this partition.
    bool isChangedByFile(const QualifiedName &name) const {
        return std::ranges::any_of(std::as_const(m_steps), [&](const Step &step) {
            const bool mayChangeIt = step.isHandWritten || step.sql.startsWith(u"CREATE TABLE") ||
                                     step.sql.startsWith(u"DROP TABLE") ||
                                     (step.sql.startsWith(u"ALTER TABLE") &&
                                      (step.sql.contains(u"TACH PARTITION") || step.sql.contains(u" RENAME TO ") ||
                                       step.sql.contains(u" SET SCHEMA ")));
            return mayChangeIt && hasWord(step.sql, name.name);
        });
    }

    bool isAbsent(const QualifiedName &name) const { return !isPartition(name) && !isChangedByFile(name); }

    QList<Partition> unknownAmong(const QList<QualifiedName> &known) const {
        QList<Partition> partitions = m_table.facts.partitions;
        partitions.removeIf(
            [&](const Partition &each) { return known.contains(each.name) || isChangedByFile(each.name); });
        return partitions;
    }

    /// The quoted name under which the file attaches a partition's index; empty for one that it does not know.
    QString indexNameIn(const QualifiedName &partition, qsizetype last) const {
        for (qsizetype at = m_position + 1; at <= last; ++at) {
            if (attachesIndex(m_steps[at]) && m_steps[at].lock.table == partition)
                return quoted(actionsOf(ParseTree(m_steps[at].sql))
                                  .value(0)[u"def"][u"PartitionCmd"][u"name"][u"relname"]
                                  .toString());
        }
        return {};
    }

    /// What follows the last attachment is about the whole index, and stays.
    void passOver(const QualifiedName &partition, qsizetype last, const std::function<bool(const Step &)> &isAboutIt) {
        QList<qsizetype> positions;
        for (qsizetype at = 0; at <= last; ++at) {
            if (m_steps[at].lock.table == partition && !m_steps[at].isHandWritten && isAboutIt(m_steps[at]))
                positions << at;
        }
        for (const qsizetype at : std::as_const(positions)) {
            Step &step = m_steps[at];
            step = {.sql = u"SELECT 1"_s,
                    .summary = step.summary,
                    .transaction = step.transaction,
                    .after = attachesIndex(step) ? step.after : QStringList()};
        }
    }

    Index indexOn(const QualifiedName &table) const {
        Index index = m_part.index.value_or(Index());
        if (table != m_table.name)
            index.name = partitionIndexName(table, index);
        return index;
    }

    QString nameOn(const QualifiedName &table) const {
        const QString known = table == m_table.name ? QString() : indexNameIn(table, m_steps.size() - 1);
        return (table.schema.isEmpty() ? QString() : quoted(table.schema) + u'.') +
               (known.isEmpty() ? quoted(indexOn(table).name) : known);
    }

    Step buildOn(const QualifiedName &leaf) const {
        const Index index = indexOn(leaf);
        return {.sql = createIndexSql(leaf, index, Build::Concurrently),
                .summary = Tr::tr("Build index %1 on %2").arg(m_part.name(), leaf.toString()),
                .lock = {leaf, LockMode::ShareUpdateExclusive},
                .transaction = Transaction::None,
                .doneWhen = hasIndexNamed(leaf, index.name, u"indisvalid"_s),
                .cleanup =
                    discardingOf({leaf.schema, index.name}, hasIndexNamed(leaf, index.name, u"NOT indisvalid"_s))};
    }

    /// A partition that was made since the index was, between two runs of the file, has its copy already.
    QString attachmentOf(const Partition &partition) const {
        const Index index = indexOn(partition.name);
        const QString kind = m_part.isKey() ? u"PRIMARY KEY"_s : u"UNIQUE"_s;
        QStringList statements;
        if (partition.isPartitioned)
            statements << QString(m_steps[m_position].sql)
                              .replace(quoted(m_part.name()), quoted(index.name))
                              .replace(u"ONLY "_s + quoted(m_table.name), u"ONLY "_s + quoted(partition.name));
        else if (index.isConstraint)
            statements << alterTable(partition.name, u"ADD CONSTRAINT %1 %2 USING INDEX %1%3"_s.arg(
                                                         quoted(index.name), kind, deferralSql(index.deferral)));
        statements << u"ALTER INDEX %1 ATTACH PARTITION %2"_s.arg(nameOn(partition.parent), nameOn(partition.name));
        return doBlock(
            u"IF NOT EXISTS (SELECT FROM pg_inherits JOIN pg_index ON indexrelid = inhrelid WHERE indrelid = %1 "
            "AND inhparent IN %2) THEN\n    %3;\nEND IF;"_s.arg(regclassOf(partition.name),
                                                                familyOf({m_table.name.schema, m_part.name()}),
                                                                statements.join(u";\n    "_s)));
    }

    QString validityCheck() const {
        return doBlock(u"IF NOT %1 THEN\n    RAISE object_not_in_prerequisite_state USING MESSAGE = %2;\nEND IF;"_s.arg(
            indexIsValid({m_table.name.schema, m_part.name()}),
            literal(Tr::tr("%1 has partitions that these steps do not index").arg(m_table.name.toString()))));
    }

    QList<Step> proofOn(const QualifiedName &leaf) const {
        const QString &sql = m_steps[m_position].sql;
        const QString addition = alterTable(leaf, sql.mid(sql.indexOf(u" ADD CONSTRAINT ") + 1) + u" NOT VALID"_s);
        const QString summary = Tr::tr("Check the rows of %1 against %2").arg(leaf.toString(), m_part.name());
        return {
            {.sql = doBlock(u"IF NOT %1 THEN\n    %2;\nEND IF;"_s.arg(constraintExists(leaf, m_part.name()), addition)),
             .summary = summary,
             .lock = {leaf, LockMode::ShareRowExclusive},
             .transaction = Transaction::Own},
            {.sql = alterTable(leaf, u"VALIDATE CONSTRAINT "_s + quoted(m_part.name())),
             .summary = summary,
             .lock = {leaf, LockMode::ShareUpdateExclusive},
             .transaction = Transaction::Own,
             .cleanup = {dropConstraintSql(leaf, m_part.name())}}};
    }

    /// The first of the drops that make room for the statement, and share its transaction.
    qsizetype startOfExchange() const {
        qsizetype first = m_position;
        while (first > 0 && m_steps[first].transaction == Transaction::Shared && dropsPart(m_steps[first - 1]))
            --first;
        return first;
    }

    /// The transaction is divided for it. That cannot be where something has stepped aside that it is yet to put back.
    bool addPrelude(const QList<Step> &work) {
        const qsizetype first = startOfExchange();
        for (qsizetype at = first; at > 0 && m_steps[at].transaction == Transaction::Shared; --at) {
            if (m_steps[at - 1].isHandWritten || m_steps[at - 1].sql.startsWith(u"DROP ") || dropsPart(m_steps[at - 1]))
                return false;
        }
        m_steps[first].transaction = Transaction::Begins;
        m_fitting.preludes[first] += work;
        return true;
    }

    Fitting &m_fitting;
    const Schema &m_live;
    QList<Step> &m_steps;
    qsizetype m_position;
    const Table &m_table;
    TablePart m_part;
};

} // namespace

void fitPartitions(Fitting &fitting, const Schema &live) {
    if (std::ranges::all_of(live.tables, &QString::isEmpty, &Table::partitionBy))
        return;
    QHash<QualifiedName, Table> renamed;
    for (qsizetype at = 0; at < fitting.steps.size(); ++at) {
        const Step step = fitting.steps[at];
        const bool isIndex = makesIndexOnly(step);
        if (step.isHandWritten || !(isIndex || addsForeignKey(step) || step.sql.contains(u" RENAME TO ")))
            continue;
        const ObjectStatement statement(step.sql);
        const QualifiedName name = relationOf(statement[u"relation"], live.defaultNamespace);
        const Table *table = renamed.contains(name) ? &renamed[name] : live.table(name);
        if (!table || table->partitionBy.isEmpty())
            continue;
        if (statement[u"renameType"] == u"OBJECT_TABLE"_s) {
            Table moved = *table;
            moved.name.name = statement[u"newname"].toString();
            for (Partition &partition : moved.facts.partitions)
                partition.parent = partition.parent == name ? moved.name : partition.parent;
            renamed.insert(moved.name, moved);
        } else if (isIndex) {
            PartitionedSteps(fitting, live, at, *table, TablePart(statement)).fitIndex();
        } else if (addsForeignKey(step)) {
            PartitionedSteps(fitting, live, at, *table, TablePart(statement)).fitForeignKey();
        }
    }
}

} // namespace mortise::postgres
