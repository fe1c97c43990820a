#include "core/sqlite/foreign_keys.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/tokens.h"

namespace mortise::sqlite {
namespace {

const Table *parentOf(const Constraint &key, const TableMap &tables) {
    const auto found = tables.constFind(folded(key.reference.table.name));
    return found == tables.cend() ? nullptr : &*found;
}

/// Otherwise SQLite reports a "foreign key mismatch" on every use.
bool pointsAtKey(const Constraint &key, const TableMap &tables) {
    const Table *parent = parentOf(key, tables);
    if (!parent)
        return false;
    const QStringList &wanted = key.reference.columns;
    const auto covers = [&](const QStringList &columns) {
        if (wanted.isEmpty())
            return columns.size() == key.columns.size();
        return columns.size() == wanted.size() &&
               std::ranges::all_of(columns, [&](const QString &column) { return hasName(wanted, column); });
    };
    if (parent->primaryKey() && covers(parent->primaryKey()->columns))
        return true;
    return !wanted.isEmpty() && std::ranges::any_of(parent->indexes, [&](const Index &index) {
        QStringList columns;
        for (const IndexKey &part : index.keys)
            columns << (part.collation.isEmpty() ? part.column : QString());
        return index.unique && index.predicate.isEmpty() && covers(columns);
    });
}

/// Whether `PRAGMA foreign_key_check` can look at the table. It reads the keys that the catalog leaves unmanaged too.
bool isCheckable(const Table &table, const TableMap &tables) {
    const Table whole = table.facts.definition.isEmpty() ? table : modelOf(storedTable(table));
    return std::ranges::all_of(whole.constraints, [&](const Constraint &key) {
        return key.kind != Constraint::Kind::ForeignKey || !parentOf(key, tables) || pointsAtKey(key, tables);
    });
}

bool isSameKey(const Constraint *one, const Constraint &other) {
    return one && one->kind == other.kind && one->name == other.name && one->columns == other.columns;
}

/// The task that ends a backfill of one of the key's columns. Its values came before the orphans were counted.
const Task *fillUnder(const Constraint &key, const QList<Task> &tasks) {
    const auto found = std::ranges::find_if(tasks, [&](const Task &task) {
        const auto *altered = std::get_if<AlterColumn>(&task.change);
        return altered && altered->becomesRequired() && !altered->to.backfill.isEmpty() &&
               hasName(key.columns, altered->to.name);
    });
    return found == tasks.end() ? nullptr : &*found;
}

Constraint spelledOut(Constraint key, const TableMap &tables) {
    if (key.reference.columns.isEmpty())
        key.reference.columns = parentOf(key, tables)->primaryKey()->columns;
    return key;
}

QString orphanCountsSql(const QStringList &tables) {
    QStringList values;
    for (const QString &table : tables)
        values << u'(' + literal(table) + u')';
    return u"SELECT t.column1 AS child, lower(k.parent) AS parent, count(*) AS orphans\n"
           "    FROM (VALUES %1) AS t, pragma_foreign_key_check(t.column1) AS k GROUP BY 1, 2"_s.arg(
               values.join(u", "_s));
}

QString hasOrphansSql(const QualifiedName &table, const Constraint &key) {
    QStringList present;
    QStringList matches;
    for (qsizetype i = 0; i < key.columns.size(); ++i) {
        present << u"c.%1 IS NOT NULL"_s.arg(quoted(key.columns[i]));
        // The plus takes the child's affinity away: a foreign key compares with the parent's alone.
        matches << u"p.%1 = +c.%2"_s.arg(quoted(key.reference.columns.value(i)), quoted(key.columns[i]));
    }
    return u"EXISTS (SELECT 1 FROM %1 AS c WHERE %2\n    AND NOT EXISTS (SELECT 1 FROM %3 AS p WHERE %4))"_s.arg(
        quoted(table), present.join(u" AND "_s), quoted(key.reference.table), matches.join(u" AND "_s));
}

} // namespace

ForeignKeyWatch::ForeignKeyWatch(TableMap before, TableMap after, const QSet<QString> &remade, const QList<Task> &tasks)
    : m_before(std::move(before)), m_after(std::move(after)) {
    QHash<QString, QList<Task>> byTable;
    for (const Task &task : tasks) {
        const QString name = folded(infoOf(task.change).subject.owner.name);
        byTable[name] << task;
        if (remade.contains(name))
            m_changes << task.key;
    }
    QStringList names = m_after.keys();
    names.sort();
    for (const QString &name : std::as_const(names))
        watch(*m_after.constFind(name), remade, byTable.value(name));
}

void ForeignKeyWatch::watch(const Table &table, const QSet<QString> &remade, const QList<Task> &tasks) {
    const QString name = folded(table.name.name);
    const auto old = m_before.constFind(name);
    bool isAffected = false;
    for (const Constraint &key : table.constraints) {
        if (key.kind != Constraint::Kind::ForeignKey)
            continue;
        isAffected |= remade.contains(name) || remade.contains(folded(key.reference.table.name));
        const auto task =
            std::ranges::find_if(tasks, [&](const Task &one) { return isSameKey(addedConstraint(one.change), key); });
        if (task != tasks.end() && !task->key.isEmpty() && remade.contains(name))
            m_newKeys << *task;
        else if (const Task *fill = fillUnder(key, tasks); fill && pointsAtKey(key, m_after))
            m_newKeys << Task{AddConstraint{table.name, spelledOut(key, m_after)}, fill->key};
        const bool isNew = old == m_before.cend() || task != tasks.end();
        if (pointsAtKey(key, m_after) || !(isNew || pointsAtKey(key, m_before)))
            continue;
        const QString message =
            parentOf(key, m_after)
                ? Tr::tr("The foreign key on %1 (%2) needs a primary key or a unique index on %3 (%4). Declare one, or "
                         "remove the foreign key.")
                      .arg(table.name.name, key.columns.join(u", "_s), key.reference.table.name,
                           key.reference.columns.join(u", "_s))
                : Tr::tr("The foreign key on %1 (%2) needs the table %3. Keep that table, or remove the foreign key.")
                      .arg(table.name.name, key.columns.join(u", "_s), key.reference.table.name);
        m_blockers << Blocker{.kind = Blocker::Kind::Unsupported,
                              .message = message,
                              .subject = refOf(table.name, key),
                              .change = task == tasks.end() ? QString() : task->key};
    }
    if (isAffected && old != m_before.cend() && isCheckable(*old, m_before) && isCheckable(table, m_after))
        m_watched << table.name.name;
}

void ForeignKeyWatch::addOpeningSteps(StepList &steps) const {
    if (m_watched.isEmpty())
        return;
    steps.about({}, -1, m_changes);
    steps.addScaffolding(u"CREATE TEMP TABLE _mortise_orphans AS\n    "_s + orphanCountsSql(m_watched),
                         Tr::tr("Count the rows that break a foreign key already"), {Hazard::ScansTable});
}

void ForeignKeyWatch::addClosingSteps(StepList &steps) const {
    for (const Task &task : m_newKeys) {
        const QualifiedName table = infoOf(task.change).subject.owner;
        const Constraint &key = *addedConstraint(task.change);
        steps.about(table, m_after.value(folded(table.name)).facts.estimatedRows, {task.key});
        const QString columns = key.columns.join(u", "_s);
        steps.stopIf(
            hasOrphansSql(table, key),
            Tr::tr("Some rows of %1 (%2) have no row in %3.").arg(table.name, columns, key.reference.table.name),
            Tr::tr("Check the foreign key on %1 (%2)").arg(table.name, columns), true);
    }
    if (m_watched.isEmpty())
        return;
    steps.about({}, -1, m_changes);
    steps.stopIf(
        u"EXISTS (SELECT 1 FROM (\n    %1) AS now\n    LEFT JOIN _mortise_orphans AS was USING (child, parent) "
        "WHERE now.orphans > coalesce(was.orphans, 0))"_s.arg(orphanCountsSql(m_watched)),
        Tr::tr("The change would break a foreign key of %1.").arg(m_watched.join(u", "_s)),
        Tr::tr("Check that no further row breaks a foreign key"), true);
    steps.addScaffolding(u"DROP TABLE temp._mortise_orphans"_s, Tr::tr("Forget the count"));
}

QList<Task> pinImplicitReferences(const TableMap &tables, const QList<Task> &tasks) {
    QStringList parents;
    for (const Task &task : tasks) {
        const Constraint *key = droppedConstraint(task.change);
        if (key && key->kind == Constraint::Kind::PrimaryKey)
            parents << infoOf(task.change).subject.owner.name;
    }
    QList<Task> pins;
    QStringList names = parents.isEmpty() ? QStringList() : tables.keys();
    names.sort();
    for (const QString &name : std::as_const(names)) {
        const Table &table = *tables.constFind(name);
        for (const Constraint &key : table.constraints) {
            if (key.kind != Constraint::Kind::ForeignKey || !hasName(parents, key.reference.table.name))
                continue;
            const bool goes = std::ranges::any_of(tasks, [&](const Task &task) {
                return infoOf(task.change).subject.owner == table.name &&
                       (isSameKey(droppedConstraint(task.change), key) ||
                        std::holds_alternative<DropTable>(task.change) ||
                        std::holds_alternative<RecreateTable>(task.change));
            });
            const bool isImplicit =
                !goes && std::ranges::any_of(modelOf(storedTable(table)).constraints, [&](const Constraint &written) {
                    return isSameKey(&written, key) && written.reference.columns.isEmpty();
                });
            if (isImplicit && !key.reference.columns.isEmpty())
                pins << Task{ReplaceConstraint{table.name, key, key}, {}};
        }
    }
    return pins;
}

} // namespace mortise::sqlite
