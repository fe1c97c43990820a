#include "core/diff/dependency_graph.h"
#include "core/postgres/family/inheritance.h"
#include "core/postgres/family/partition_shape.h"
#include "core/postgres/family/partition_steps.h"
#include "core/postgres/objects/object_obstacles.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/own_sequences.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/steps/settings.h"
#include "core/postgres/surroundings/grants.h"
#include "core/postgres/surroundings/keepsakes.h"
#include "core/postgres/unfinished_work.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// The table, its row and array types, its TOAST table and that one's index, and its key.
constexpr int locksPerTable = 8;

/// The other ends of the foreign keys that fall with a table, or with one column of it.
QList<Lock> locksOfFallingKeys(const StepWriter &writer, const QualifiedName &table, const QString &column = {}) {
    QList<Lock> locks;
    for (const Constraint &key : writer.table(table)->constraints) {
        if (!writer.isGone(refOf(table, key)) && (column.isEmpty() || key.columns.contains(column)))
            locks += locksToDrop(writer, key);
    }
    return locks;
}

class TableCreator {
public:
    explicit TableCreator(StepWriter &writer) : m_writer(writer) {}

    void write(bool waitingHeirs) {
        QList<const Table *> tables;
        QHash<QualifiedName, const Change *> changes;
        for (const Change &change : std::as_const(m_writer.plan().diff.changes)) {
            const auto *created = std::get_if<CreateTable>(&change);
            const auto *recreated = std::get_if<RecreateTable>(&change);
            if ((created || recreated) &&
                awaitsParents(m_writer.plan(), created ? created->table : recreated->to) == waitingHeirs) {
                tables << (created ? &created->table : &recreated->to);
                changes.insert(tables.last()->name, &change);
            }
        }
        QStringList keys;
        for (const Table *table : std::as_const(tables))
            keys << infoOf(*changes.value(table->name)).key();
        m_writer.objects->takeNames(changes.keys(), keys, [&] {
            for (const Table *table : m_writer.objects->inOrderOfNeeds(inDependencyOrder(tables)))
                write(*table, *changes.value(table->name));
        });
    }

private:
    void write(const Table &table, const Change &change) {
        m_writer.objects->provideFor(nodesOf(table));
        m_writer.objects->createSecurely({ObjectKind::Table, table.name}, [&] {
            m_writer.serve(change);
            if (const auto *recreated = std::get_if<RecreateTable>(&change))
                recreate(*recreated);
            else
                create(table);
        });
    }

    /// A key to a table that is in use is added later, so that its lock on that table is held only briefly.
    bool fitsInline(const Table &table, const Constraint &constraint) const {
        if (constraint.kind != Constraint::Kind::ForeignKey || !constraint.validated)
            return constraint.validated;
        const Reference &to = constraint.reference;
        return m_created.contains(to.table) ||
               (to.table == table.name && table.primaryKey() && table.primaryKey()->columns == to.columns);
    }

    /// What a new table must have before its first row, or before another table can refer to it.
    void addFirstSettings(const Table &table) {
        Plan &plan = m_writer.plan();
        if (m_writer.table(table.name))
            return;
        if (const ObjectChange *unlogged = settingChangeOf(plan, {ObjectKind::Persistence, table.name})) {
            plan.steps.last().sql.insert(u"CREATE "_s.size(), u"UNLOGGED "_s);
            plan.steps.last().changes << infoOf(*unlogged).key();
        }
        for (const Column &column : table.columns) {
            const ObjectKey key =
                ObjectKey{ObjectKind::Column, table.name, column.name}.attachment(ObjectKind::SequenceOptions);
            if (const ObjectChange *options = column.identity == Identity::None ? nullptr : settingChangeOf(plan, key))
                addSequenceSteps(m_writer, *options);
        }
    }

    /// What calls a function that needs this very table comes after it.
    void create(Table table) {
        ObjectWork &objects = *m_writer.objects;
        QList<Constraint> inlined;
        for (const Constraint &constraint : std::as_const(table.constraints)) {
            if (fitsInline(table, constraint) && objects.isProvided(keyOf(refOf(table.name, constraint))))
                inlined << constraint;
            else
                m_writer.postpone(table.name, constraint);
        }
        const QString isWhole = hasTable(m_writer, table, inlined);
        QList<Column> lateDefaults;
        for (Column &column : table.columns) {
            if (!column.defaultValue.isEmpty() && !objects.isProvided({ObjectKind::Column, table.name, column.name})) {
                lateDefaults << column;
                column.defaultValue = {};
            }
        }
        QList<Lock> parentLocks;
        for (const QualifiedName &parent : std::as_const(table.inherits))
            parentLocks += m_writer.locks(parent, LockMode::ShareUpdateExclusive, Reach::Table);
        m_writer.add({.sql = createTableSql(table, inlined),
                      .summary = Tr::tr("Create table %1").arg(table.name.toString()),
                      .lock = {table.name},
                      .doneWhen = lateDefaults.isEmpty()
                                      ? isWhole
                                      : u"(%1 OR %2)"_s.arg(isWhole, hasTable(m_writer, table, inlined)),
                      .otherLocks = parentLocks},
                     locksPerTable + 2 * static_cast<int>(inlined.size()));
        addFirstSettings(table);
        finishNewHeir(m_writer, table);
        objects.noteCreated(table);
        for (const Column &column : std::as_const(lateDefaults))
            objects.whenProvided({ObjectKind::Column, table.name, column.name}, [&writer = m_writer, name = table.name,
                                                                                 column] {
                writer.alter(
                    name, u"ALTER COLUMN %1 SET DEFAULT %2"_s.arg(quoted(column.name), defaultSql(column.defaultValue)),
                    Tr::tr("Set the default of %1").arg(name.toString() + u'.' + column.name));
            });
        table.indexes.removeIf([](const Index &index) { return !index.valid; }); // see addParentOnlyIndexes
        for (const Index &index : std::as_const(table.indexes))
            objects.whenProvided(keyOf(refOf(table.name, index)), [&writer = m_writer, name = table.name, index] {
                addIndexPlainly(writer, name, index);
            });
        m_created << table.name;
    }

    /// A script's second run must spare the new table's rows, so it has to tell the new shape from the old.
    static QString hasNewShape(const RecreateTable &change) {
        const QualifiedName &name = change.to.name;
        if (!haveSameWords(change.from.partitionBy, change.to.partitionBy) && !change.to.mayRecreate)
            return hasOtherKeyThan(name, change.from.partitionBy);
        QStringList conditions;
        for (const Column &column : change.to.columns) {
            const Column *old = change.from.column(column.name);
            if (!old || old->nullable != column.nullable)
                conditions << columnExists(name, column.name, column.nullable ? u"NOT attnotnull"_s : u"attnotnull"_s);
            else if (old->type.meaning() != column.type.meaning())
                conditions << columnExists(name, column.name,
                                           u"format_type(atttypid, atttypmod) <> "_s + literal(old->type.sql));
        }
        for (const Index &index : change.to.indexes) {
            if (std::ranges::find(change.from.indexes, index.name, &Index::name) == change.from.indexes.end())
                conditions << relationExists({name.schema, index.name});
        }
        for (const Constraint &constraint : change.to.constraints) {
            const auto old = std::ranges::find(change.from.constraints, constraint.name, &Constraint::name);
            if (old == change.from.constraints.end())
                conditions << constraintExists(name, constraint.name);
            else if (old->expression.meaning() != constraint.expression.meaning())
                conditions << constraintExists(name, constraint.name,
                                               u"pg_get_expr(conbin, conrelid) NOT IN (%1)"_s.arg(literalList(
                                                   {old->expression.sql, u'(' + old->expression.sql + u')'})));
        }
        return conditions.join(u" AND "_s);
    }

    void recreate(const RecreateTable &change) {
        const QualifiedName &name = change.to.name;
        // Where the names of its parts do not tell the two tables apart, a comment on the new one does.
        const QString shape = hasNewShape(change);
        const QString mark = literal(recreationMarkOf(m_writer.plan().fingerprint));
        const QString comment = u"obj_description(%1, 'pg_class')"_s.arg(regclassOf(name));
        const QString done = shape.isEmpty() ? u"strpos(%1, %2) > 0"_s.arg(comment, mark) : shape;
        m_writer.objects->around(
            objectsRemadeWith(m_writer, name), {infoOf(change).key()},
            [&] {
                m_writer.serve(change);
                dropAndCreate(change, done);
                if (shape.isEmpty())
                    m_writer.add({.sql = doBlock(u"EXECUTE %1 || quote_literal(concat_ws(chr(10), %2, %3));"_s.arg(
                                      literal(u"COMMENT ON TABLE %1 IS "_s.arg(quoted(name))), comment, mark)),
                                  .summary = Tr::tr("Mark table %1 as recreated").arg(name.toString()),
                                  .doneWhen = done});
            },
            done);
    }

    void dropAndCreate(const RecreateTable &change, const QString &done) {
        const QualifiedName &name = change.to.name;
        if (!change.to.mayRecreate)
            requireEmpty(m_writer, name, done);
        QList<PlacedConstraint> keys = referencesTo(m_writer, name);
        keys.removeIf([&](const PlacedConstraint &key) { return key.table == name || m_created.contains(key.table); });
        for (const PlacedConstraint &key : std::as_const(keys))
            setAside(m_writer, key, done);
        const qsizetype first = m_writer.plan().steps.size();
        m_writer.add({.sql = u"DROP TABLE "_s + quoted(name),
                      .summary = Tr::tr("Drop table %1").arg(name.toString()),
                      .lock = m_writer.lock(name, LockMode::AccessExclusive),
                      .hazards = {Hazard::DestroysData},
                      .doneWhen = done,
                      .otherLocks = locksOfFallingKeys(m_writer, name)},
                     locksPerTable);
        for (const Constraint &constraint : m_writer.table(name)->constraints)
            m_writer.noteDropped(refOf(name, constraint));
        create(change.to);
        keepAround(m_writer.plan().steps, first, keepsakeOfTable(change.to));
        for (const Column &column : change.to.columns) {
            if (column.identity == Identity::Serial)
                m_writer.plan().steps.last().after << grantSequenceSql(name, column.name);
        }
        for (const PlacedConstraint &key : std::as_const(keys)) {
            if (m_writer.removerOf(refOf(key.table, key.constraint)))
                continue;
            addConstraintPlainly(m_writer, key.table, key.constraint);
            m_writer.plan().steps.last().after
                << keepsakeOfConstraint(key.table, key.constraint.name, key.constraint).restore;
        }
    }

    StepWriter &m_writer;
    QSet<QualifiedName> m_created;
};

void dropTables(StepWriter &writer) {
    QList<const Table *> tables;
    QHash<QualifiedName, QList<PlacedConstraint>> incoming;
    writer.forEach<DropTable>([&](const DropTable &change) {
        tables << &change.table;
        for (const Constraint &key : change.table.constraints)
            incoming[key.reference.table] << PlacedConstraint{change.table.name, key};
    });
    tables = inDependencyOrder(tables);
    QSet<QualifiedName> dropped;
    for (auto each = tables.crbegin(); each != tables.crend(); ++each) {
        const Table &table = **each;
        writer.serve(*writer.removerOf({ObjectRef::Kind::Table, table.name, {}}));
        dropped << table.name;
        for (const PlacedConstraint &key : incoming.value(table.name)) {
            if (!dropped.contains(key.table))
                dropConstraint(writer, key.table, key.constraint, negated(relationExists(key.table)));
        }
        writer.add(
            {.sql = u"DROP TABLE IF EXISTS "_s + quoted(table.name),
             .summary = Tr::tr("Drop table %1").arg(table.name.toString()),
             .lock = writer.lock(table.name, LockMode::AccessExclusive),
             .hazards = {Hazard::DestroysData},
             .doneWhen = writer.objects->stock().declared({ObjectKind::Table, table.name})
                             ? u"NOT EXISTS (SELECT FROM pg_class WHERE oid = %1 AND relkind IN ('r', 'p'))"_s.arg(
                                   regclassOf(table.name))
                             : negated(relationExists(table.name)),
             .otherLocks = locksOfFallingKeys(writer, table.name)},
            locksPerTable +
                static_cast<int>(table.columns.size() + 2 * table.indexes.size() + 6 * table.constraints.size()));
    }
}

void dropTablesAndParts(StepWriter &writer) {
    writer.forEach<DropConstraint>(
        [&](const DropConstraint &change) { dropConstraint(writer, change.table, change.constraint); });
    dropTables(writer);
    // A generated column goes before those that it reads.
    for (const bool generated : {true, false}) {
        writer.forEach<DropColumn>([&](const DropColumn &change) {
            if (change.column.generated.isEmpty() != generated)
                writer.add({.sql = u"ALTER TABLE %1%2 DROP COLUMN IF EXISTS %3"_s.arg(
                                staysInHeir(writer.plan(), change) ? u"ONLY "_s : QString(), quoted(change.table),
                                quoted(change.column.name)),
                            .summary = describe(change),
                            .lock = writer.lock(change.table, LockMode::AccessExclusive),
                            .hazards = {Hazard::DestroysData},
                            .doneWhen = negated(columnExists(change.table, change.column.name)),
                            .otherLocks = locksOfFallingKeys(writer, change.table, change.column.name)});
        });
    }
}

} // namespace

QList<const Table *> inDependencyOrder(const QList<const Table *> &tables) {
    QHash<QualifiedName, const Table *> byName;
    for (const Table *table : tables)
        byName.insert(table->name, table);
    DependencyGraph graph;
    QList<ObjectKey> keys;
    for (const Table *table : tables) {
        keys << ObjectKey{ObjectKind::Table, table->name};
        for (const QualifiedName &parent : table->inherits)
            graph.add(keys.last(), {ObjectKind::Table, parent});
        // A foreign key that closes a cycle is added afterwards, so it is no need.
        for (const Constraint &key : table->constraints) {
            if (byName.contains(key.reference.table))
                graph.prefer(keys.last(), {ObjectKind::Table, key.reference.table});
        }
    }
    QList<const Table *> ordered;
    for (const ObjectKey &key : graph.ordered(keys))
        ordered << byName.value(key.name);
    return ordered;
}

void createTables(StepWriter &writer) {
    TableCreator(writer).write(false);
}

void createWaitingHeirs(StepWriter &writer) {
    TableCreator(writer).write(true);
}

void dropObjects(StepWriter &writer) {
    writer.objects->duringDrops([&] { dropTablesAndParts(writer); });
    writer.objects->finishDrops(false);
    dropEnums(writer);
    writer.objects->finishDrops(true);
}

} // namespace mortise::postgres
