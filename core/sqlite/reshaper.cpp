#include "core/sqlite/reshaper.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/conversion.h"
#include "core/sqlite/guards.h"
#include "core/sqlite/own_values.h"
#include "core/sqlite/rebuild.h"
#include "core/sqlite/tokens.h"

namespace mortise::sqlite {

struct Reshaper::TableWork {
    enum class Kind { InPlace, Rebuild, Create, Drop, Recreate };
    QualifiedName name;
    QList<Task> tasks;
    Kind kind = Kind::InPlace;
    StoredTable before;
    StoredTable after;
    bool goesBack = false;
};

Reshaper::Reshaper(const Schema &schema, QSet<QualifiedName> emptyTables, StepList &steps)
    : m_backfills(schema.backfills, steps), m_fullText(fullTextIndexes(schema)), m_emptyTables(std::move(emptyTables)),
      m_steps(steps) {
    for (const Table &table : schema.tables)
        m_tables.insert(folded(table.name.name), table);
}

void Reshaper::goBackTo(const Schema &original) {
    for (const Table &table : original.tables)
        m_originals.insert(folded(table.name.name), table);
}

void Reshaper::forget(const QSet<QString> &triggers, const QSet<QString> &fullTextIndexes) {
    m_goneTriggers += triggers;
    for (Table &table : m_tables)
        table.facts.triggers.removeIf([&](const Trigger &trigger) { return triggers.contains(folded(trigger.name)); });
    m_fullText.removeIf([&](const FullTextIndex &index) { return fullTextIndexes.contains(folded(index.name)); });
}

void Reshaper::noteTrigger(const QualifiedName &table, const Trigger &trigger) {
    if (const auto found = m_tables.find(folded(table.name)); found != m_tables.end())
        found->facts.triggers << trigger;
}

const Table &Reshaper::table(const QualifiedName &name) const {
    const auto found = m_tables.constFind(folded(name.name));
    if (found == m_tables.cend())
        throw Error(Tr::tr("The table %1 does not exist.").arg(name.toString()));
    return *found;
}

QList<Reshaper::TableWork> Reshaper::planWork(const QList<Task> &tasks) const {
    QList<TableWork> all;
    QHash<QualifiedName, qsizetype> positions;
    for (const Task &task : tasks) {
        const QualifiedName name = infoOf(task.change).subject.owner;
        if (!positions.contains(name)) {
            positions.insert(name, all.size());
            all << TableWork{.name = name};
        }
        all[positions[name]].tasks << task;
    }
    for (TableWork &work : all) {
        const Change &first = work.tasks.first().change;
        if (const auto *create = std::get_if<CreateTable>(&first)) {
            work.kind = TableWork::Kind::Create;
            work.after = newTable(create->table);
            work.after.triggers.removeIf(
                [this](const Trigger &trigger) { return m_goneTriggers.contains(folded(trigger.name)); });
            continue;
        }
        work.before = storedTable(table(work.name));
        if (const auto *recreate = std::get_if<RecreateTable>(&first)) {
            work.kind = TableWork::Kind::Recreate;
            work.after = newTable(recreate->to);
            work.after.triggers = work.before.triggers;
        } else if (std::holds_alternative<DropTable>(first)) {
            work.kind = TableWork::Kind::Drop;
        } else {
            planEdit(work);
        }
    }
    return all;
}

void Reshaper::planEdit(TableWork &work) const {
    if (needsRebuild(work.before, work.tasks, !m_emptyTables.contains(work.name)))
        work.kind = TableWork::Kind::Rebuild;
    work.after = editedTable(work.before, work.tasks);
    // A backfilled column has its NOT NULL already wherever `backfill finish` has run. One with a kept fill trigger
    // counts as required.
    QStringList filled;
    for (const AlterColumn &change : changesIn<AlterColumn>(work.tasks)) {
        if (change.becomesRequired() && !change.to.backfill.isEmpty())
            filled << change.to.name;
    }
    const QStringList key = work.before.definition.primaryKey().value_or(Clause()).columns();
    for (ColumnDefinition &column : work.before.definition.columns) {
        const Column *model = table(work.name).column(column.name);
        const bool mayBeRequired = (model && !model->nullable) || hasName(filled, column.name);
        if (mayBeRequired && !column.clause(Clause::Kind::NotNull) && !hasName(key, column.name))
            column.clauses << Clause{.kind = Clause::Kind::NotNull};
    }
    const auto found = m_originals.constFind(folded(work.name.name));
    if (found == m_originals.cend())
        return;
    const TableDefinition original = storedTable(*found).definition;
    if (work.kind == TableWork::Kind::InPlace && restoresInPlace(work.after.definition, original))
        return;
    work.kind = TableWork::Kind::Rebuild;
    work.goesBack = true;
    work.after = restoredTable(work.after, original, work.tasks);
}

// Old indexes go first and new ones come last, because their names are shared by the whole database. Tables are
// dropped after the rebuilds, whose conversions may read them.
void Reshaper::apply(QList<Task> tasks) {
    using enum TableWork::Kind;
    if (tasks.isEmpty())
        return;
    tasks << pinImplicitReferences(m_tables, tasks);
    const QList<TableWork> all = planWork(tasks);

    TableMap after = m_tables;
    QSet<QString> remade;
    for (const TableWork &work : all) {
        const QString name = folded(work.name.name);
        if (work.kind == Drop) {
            after.remove(name);
            continue;
        }
        Table model = modelOf(work.after);
        model.facts.estimatedRows =
            work.kind == Create || work.kind == Recreate ? 0 : table(work.name).facts.estimatedRows;
        after.insert(name, model);
        if (work.kind == Rebuild || work.kind == Recreate)
            remade << name;
    }
    const ForeignKeyWatch watch(m_tables, after, remade, tasks);
    m_blockers << watch.blockers();

    watch.addOpeningSteps(m_steps);
    for (const TableWork &work : all)
        dropIndexes(work);
    for (TableWork work : all) {
        if (work.kind == InPlace) {
            alterInPlace(work);
        } else if (work.kind == Rebuild) {
            about(work.name, work.tasks);
            carryBackfills(work);
            addRebuildSteps(m_steps, work.before, work.after, work.tasks, work.goesBack);
        }
    }
    for (const TableWork &work : all) {
        if (work.kind == Drop || work.kind == Recreate)
            dropTable(work);
    }
    m_tables = after;
    for (const TableWork &work : all) {
        if (work.kind == Create || work.kind == Recreate)
            createTable(work);
        else
            createIndexes(work);
    }
    refreshFullText(all);
    watch.addClosingSteps(m_steps);
}

void Reshaper::carryBackfills(TableWork &work) {
    const TableDefinition &before = work.before.definition;
    for (const OpenBackfill &backfill : m_backfills.on(before.name)) {
        m_backfills.requireOpen(backfill);
        if (!marksOwnValues(backfill))
            continue;
        const QStringList key = markKey(before);
        const bool movesRows = std::ranges::any_of(changesIn<AlterColumn>(work.tasks), [&](const AlterColumn &change) {
            return changesRowIds(change) || (hasName(key, change.to.name) && changesValues(change));
        });
        if (movesRows || key != markKey(work.after.definition))
            throw Error(Tr::tr("The key of %1 cannot change while the backfill of %1.%2 is open.")
                            .arg(before.name, backfill.column),
                        Tr::tr("Change it in a plan of its own, before the backfill begins or after it is finished."));
    }
    m_backfills.addHelpers(work.before);
    m_backfills.addHelpers(work.after);
}

void Reshaper::about(const QualifiedName &name, const QList<Task> &tasks) {
    QStringList keys;
    for (const Task &task : tasks)
        keys << task.key;
    m_steps.about(name, table(name).facts.estimatedRows, keys);
}

void Reshaper::dropIndexes(const TableWork &work) {
    if (work.kind != TableWork::Kind::InPlace && work.kind != TableWork::Kind::Rebuild)
        return;
    for (const IndexDefinition &stored : work.before.indexes) {
        const auto dropsIt = [&](const Task &task) {
            const Index *index = droppedIndex(task.change);
            return index && !index->isConstraint && sameName(index->name, stored.index.name);
        };
        const auto dropsItsColumn = [&](const Task &task) {
            const auto *drop = std::get_if<DropColumn>(&task.change);
            return drop && indexUsesColumn(stored.index, drop->column.name);
        };
        auto task = std::ranges::find_if(work.tasks, dropsIt);
        if (task == work.tasks.end())
            task = std::ranges::find_if(work.tasks, dropsItsColumn);
        if (task == work.tasks.end())
            continue;
        about(work.name, {*task});
        m_steps.add(u"DROP INDEX "_s + quoted(stored.index.name), Tr::tr("Drop index %1").arg(stored.index.name));
    }
}

void Reshaper::alterInPlace(const TableWork &work) {
    const QString alter = u"ALTER TABLE %1 "_s.arg(quoted(work.name));
    for (const Task &task : work.tasks) {
        const auto *add = std::get_if<AddColumn>(&task.change);
        if (!add)
            continue;
        QString sql = alter + u"ADD COLUMN "_s + columnSql(add->column);
        QList<Task> served{task};
        bool checksRows = false;
        for (const Task &other : work.tasks) {
            const Constraint *constraint = addedConstraint(other.change);
            if (const QString clause = constraint ? columnClauseSql(*constraint, add->column) : QString();
                !clause.isEmpty()) {
                sql += u' ' + clause;
                served << other;
                checksRows |= constraint->kind == Constraint::Kind::Check && !m_emptyTables.contains(work.name);
            }
        }
        about(work.name, served);
        m_steps.add(sql, describe(task.change),
                    checksRows ? QList{Hazard::ScansTable, Hazard::MayRejectExistingRows} : QList<Hazard>());
    }
    for (const Task &task : work.tasks) {
        if (const auto *drop = std::get_if<DropColumn>(&task.change)) {
            about(work.name, {task});
            QList hazards{Hazard::RewritesTable, Hazard::BreaksClients};
            if (infoOf(task.change).destroysData)
                hazards << Hazard::DestroysData;
            m_steps.add(alter + u"DROP COLUMN "_s + quoted(drop->column.name), describe(task.change), hazards);
        }
    }
}

void Reshaper::dropTable(const TableWork &work) {
    about(work.name, work.tasks);
    m_steps.needForeignKeysOff();
    if (work.kind == TableWork::Kind::Recreate)
        guardTable(m_steps, work.before, work.after, true);
    m_steps.add(u"DROP TABLE "_s + quoted(work.name), Tr::tr("Drop table %1").arg(work.name.name),
                {Hazard::DestroysData, Hazard::BreaksClients});
}

void Reshaper::createTable(const TableWork &work) {
    about(work.name, work.tasks);
    m_steps.add(work.after.sql, Tr::tr("Create table %1").arg(work.name.name));
    for (const IndexDefinition &index : work.after.indexes)
        m_steps.add(index.sql, Tr::tr("Create index %1").arg(index.index.name));
    for (const Trigger &trigger : work.after.triggers)
        m_steps.add(trigger.definition, Tr::tr("Restore trigger %1").arg(trigger.name));
}

void Reshaper::createIndexes(const TableWork &work) {
    for (const Task &task : work.tasks) {
        const Index *index = addedIndex(task.change);
        if (!index || index->isConstraint)
            continue;
        QList<Hazard> hazards;
        if (!m_emptyTables.contains(work.name))
            hazards =
                index->unique ? QList{Hazard::ScansTable, Hazard::MayRejectExistingRows} : QList{Hazard::ScansTable};
        about(work.name, {task});
        m_steps.add(createIndexSql(work.name, *index), Tr::tr("Create index %1").arg(index->name), hazards);
    }
}

void Reshaper::refreshFullText(const QList<TableWork> &all) {
    for (const FullTextIndex &index : std::as_const(m_fullText)) {
        const auto cause = std::ranges::find_if(all, [&](const TableWork &work) {
            return work.kind != TableWork::Kind::Drop && index.isOutdatedBy(table(work.name), work.tasks);
        });
        if (cause == all.end())
            continue;
        about(cause->name, cause->tasks);
        index.addRebuildStep(m_steps);
    }
}

void Reshaper::reindex(const QualifiedName &name, const QString &column) {
    for (const FullTextIndex &index : std::as_const(m_fullText)) {
        if (index.reads(table(name), column))
            index.addRebuildStep(m_steps);
    }
}

} // namespace mortise::sqlite
