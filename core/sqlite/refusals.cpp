#include "core/sqlite/refusals.h"

#include "core/base/tr.h"
#include "core/plan/rules.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/objects/object_comparison.h"
#include "core/sqlite/task.h"

namespace mortise::sqlite {
namespace {

class Refuser {
public:
    explicit Refuser(const Plan &plan) : m_plan(plan) {}

    QList<Blocker> run() {
        for (const Change &change : m_plan.diff.changes) {
            m_change = &change;
            if (const auto *space = std::get_if<CreateNamespace>(&change))
                refuse(Tr::tr("SQLite has no namespaces, so there can be no %1. Name its tables without it.")
                           .arg(space->name));
            else if (const auto *created = std::get_if<CreateTable>(&change))
                checkTable(created->table);
            else if (const auto *recreated = std::get_if<RecreateTable>(&change))
                checkTable(recreated->to);
            else
                checkMember(change);
        }
        return m_blockers;
    }

private:
    void refuse(const QString &message) { m_blockers << blockerFor(*m_change, Blocker::Kind::Unsupported, message); }

    void enter(const Table *declared, const Table *live) {
        m_table = declared;
        m_columns.clear();
        for (const Table *table : {declared, live}) {
            for (const Column &column : table ? table->columns : QList<Column>())
                m_columns << column.name;
        }
    }

    void checkTable(const Table &table) {
        enter(&table, nullptr);
        for (const Column &column : table.columns)
            checkColumn(column, nullptr);
        for (const Index &index : table.indexes)
            checkIndex(index);
        for (const Constraint &constraint : table.constraints)
            checkConstraint(constraint);
    }

    void checkMember(const Change &change) {
        const QualifiedName table = infoOf(change).subject.owner;
        enter(m_plan.declared.table(table), m_plan.renamed.table(table));
        if (!m_table)
            return;
        if (const auto *added = std::get_if<AddColumn>(&change))
            checkColumn(added->column, nullptr);
        else if (const auto *altered = std::get_if<AlterColumn>(&change))
            checkColumn(altered->to, &altered->from);
        else if (const auto *dropped = std::get_if<DropColumn>(&change))
            checkWatchers(*dropped);
        else if (const Index *index = addedIndex(change))
            checkIndex(*index);
        else if (const Constraint *constraint = addedConstraint(change))
            checkConstraint(*constraint);
    }

    void checkColumn(const Column &column, const Column *from) {
        const Constraint *key = m_table->primaryKey();
        const bool isRowId = key && key->columns == QStringList{column.name} && sameName(column.type.sql, u"INTEGER");
        if (column.identity != Identity::None && !isRowId && (!from || from->identity != column.identity))
            refuse(
                Tr::tr("SQLite cannot number %1.%2: it numbers only an integer column that alone is the primary key. "
                       "Make it that, or give it a default.")
                    .arg(m_table->name.name, column.name));
        checkExpression(column.defaultValue.sql, {});
        for (const QString &sql : {column.generated.sql, column.conversion, column.backfill})
            checkExpression(sql, m_columns);
    }

    /// SQLite never looks up the names after UPDATE OF, so such a trigger would just stop firing.
    void checkWatchers(const DropColumn &change) {
        for (const Trigger &trigger : m_plan.renamed.table(change.table)->facts.triggers) {
            if (hasName(trigger.updateColumns, change.column.name) &&
                !isChangedByPlan(m_plan, ObjectKind::Trigger, trigger.name))
                refuse(Tr::tr("the trigger %1 watches %2.%3. Change or drop it first, or keep the column.")
                           .arg(trigger.name, change.table.name, change.column.name));
        }
    }

    void checkIndex(const Index &index) {
        if (index.nullsNotDistinct)
            refuse(Tr::tr("SQLite always takes NULLs as distinct, so it cannot make the index %1. Index an expression "
                          "such as coalesce(column, '') instead.")
                       .arg(index.name));
        checkExpression(index.predicate.sql, m_columns);
        for (const IndexKey &key : index.keys)
            checkExpression(key.expression.sql, m_columns);
    }

    void checkConstraint(const Constraint &constraint) {
        if (!constraint.reference.table.schema.isEmpty())
            refuse(
                Tr::tr("SQLite has no namespaces, so a foreign key of %1 cannot refer to %2. Name that table without "
                       "one, or remove the key.")
                    .arg(m_table->name.name, constraint.reference.table.toString()));
        checkExpression(constraint.expression.sql, m_columns);
    }

    /// SQLite would take a misspelt "column" for a string, and go on without a word.
    void checkExpression(const QString &sql, const QStringList &columns) {
        if (!sql.contains(u'"'))
            return;
        for (const QString &word : quotedStrangers(sql, columns))
            refuse(Tr::tr("\"%1\" in %2 is no column that it can read in %3. Correct the name, or write a string in "
                          "single quotes.")
                       .arg(word, sql, m_table->name.name));
    }

    const Plan &m_plan;
    const Change *m_change = nullptr;
    const Table *m_table = nullptr;
    QStringList m_columns;
    QList<Blocker> m_blockers;
};

} // namespace

QList<Blocker> refusals(const Plan &plan) {
    return Refuser(plan).run();
}

} // namespace mortise::sqlite
