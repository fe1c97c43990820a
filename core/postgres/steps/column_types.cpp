#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/steps/table_retyping.h"
#include "core/postgres/surroundings/keepsakes.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// Type changes lock and mostly rewrite a table, so each table gets a transaction that holds nothing else. Tables
/// that an enum or a foreign key ties together share one.
class Retyper {
public:
    explicit Retyper(StepWriter &writer) : m_writer(writer) {
        writer.forEach<AlterColumn>([&](const AlterColumn &change) { collect(change); });
        writer.forEach<AlterEnum>([&](const AlterEnum &change) { collect(change); });
    }

    void write() {
        QList<TableRetyping> tables = std::exchange(m_tables, {});
        QList<AlterEnum> enums = std::exchange(m_enums, {});
        while (!tables.isEmpty() || !enums.isEmpty()) {
            if (enums.isEmpty())
                m_tables << tables.takeFirst();
            else
                m_enums << enums.takeFirst();
            while (joinGroup(tables, m_tables) || joinGroup(enums, m_enums)) {
            }
            writeGroup();
            m_tables.clear();
            m_enums.clear();
        }
    }

private:
    template <typename Item>
    bool joinGroup(QList<Item> &waiting, QList<Item> &group) {
        const auto tied = std::ranges::find_if(waiting, [&](const Item &item) { return isTiedToGroup(item); });
        if (tied == waiting.end())
            return false;
        group << waiting.takeAt(tied - waiting.begin());
        return true;
    }

    bool usesEnum(const TableRetyping &table, const AlterEnum &type) const {
        const auto isOfType = [&](const Column &column) { return column.type.enumName == type.to.name; };
        return std::ranges::any_of(m_writer.table(table.table)->columns, isOfType) ||
               std::ranges::any_of(table.converted, isOfType, &AlterColumn::to);
    }

    bool refersTo(const TableRetyping &child, const TableRetyping &parent) const {
        return std::ranges::any_of(m_writer.table(child.table)->constraints, [&](const Constraint &key) {
            return key.reference.table == parent.table &&
                   (readsAny(key.columns, child.rewritten) || readsAny(key.reference.columns, parent.rewritten));
        });
    }

    bool isTiedToGroup(const AlterEnum &type) const {
        return std::ranges::any_of(m_tables, [&](const TableRetyping &table) { return usesEnum(table, type); });
    }

    bool isTiedToGroup(const TableRetyping &table) const {
        return std::ranges::any_of(m_enums, [&](const AlterEnum &type) { return usesEnum(table, type); }) ||
               std::ranges::any_of(m_tables, [&](const TableRetyping &other) {
                   return refersTo(table, other) || refersTo(other, table);
               });
    }

    void writeGroup() {
        const QList<PlacedConstraint> keys = affectedForeignKeys();
        const bool tied = !keys.isEmpty() || !m_enums.isEmpty();
        QStringList changes;
        for (const TableRetyping &table : std::as_const(m_tables))
            changes += table.keys;
        m_writer.keepTogether(true);
        if (tied)
            m_writer.commit();
        m_writer.serveKeys(changes);
        for (const PlacedConstraint &key : keys)
            setAside(m_writer, key, allDone());
        for (const AlterEnum &change : std::as_const(m_enums))
            replaceEnum(change);
        for (const TableRetyping &table : std::as_const(m_tables)) {
            const bool alone =
                !tied && m_writer.isPopulated(table.table) && (!table.rewritten.isEmpty() || rescans(m_writer, table));
            if (alone)
                m_writer.commit();
            retypeTable(m_writer, table);
            if (alone)
                m_writer.commit();
        }
        m_writer.serveKeys(changes);
        for (const PlacedConstraint &key : keys) {
            if (!m_writer.removerOf(refOf(key.table, key.constraint)) && putBack(m_writer, key))
                m_writer.postponeValidation(key.table, key.constraint);
        }
        for (const AlterEnum &change : std::as_const(m_enums)) {
            m_writer.serveKeys({infoOf(change).key()});
            m_writer.add({.sql = u"DROP TYPE IF EXISTS "_s + quoted(retiredName(change.to.name)),
                          .summary = Tr::tr("Drop the old form of enum %1").arg(change.to.name.toString())});
        }
        m_writer.keepTogether(false);
        if (tied)
            m_writer.commit();
        for (const TableRetyping &table : std::as_const(m_tables)) {
            m_writer.serveKeys(table.keys);
            analyse(m_writer, table.table);
        }
    }

    TableRetyping &entryFor(const QualifiedName &table, const Change &change) {
        const auto found = std::ranges::find(m_tables, table, &TableRetyping::table);
        TableRetyping &entry = found == m_tables.end() ? m_tables.emplace_back(TableRetyping{table}) : *found;
        entry.keys << infoOf(change).key();
        return entry;
    }

    void collect(const AlterColumn &change) {
        if (change.changesGeneration() && !change.to.generated.isEmpty()) {
            TableRetyping &entry = entryFor(change.table, change);
            entry.regenerated << change;
            entry.rewritten << change.to.name;
            entry.rebuilt << change.to.name;
            m_writer.settle(change);
        } else if (change.changesType()) {
            TableRetyping &entry = entryFor(change.table, change);
            entry.converted << change;
            if (Conversion(change).rewrites)
                entry.rewritten << change.to.name;
        }
    }

    void collect(const AlterEnum &change) {
        if (change.onlyAdds())
            return;
        m_enums << change;
        for (const Table &table : m_writer.schema().tables) {
            for (const Column &column : table.columns) {
                if (column.type.enumName != change.to.name)
                    continue;
                TableRetyping &entry = entryFor(table.name, change);
                if (!entry.rewritten.contains(column.name))
                    entry.relabelled << column;
                entry.rewritten << column.name;
                entry.rebuilt << column.name;
            }
        }
    }

    QList<PlacedConstraint> affectedForeignKeys() const {
        QHash<QualifiedName, QStringList> rewritten;
        for (const TableRetyping &table : m_tables)
            rewritten.insert(table.table, table.rewritten);
        QList<PlacedConstraint> keys;
        for (const Table &table : m_writer.schema().tables) {
            for (const Constraint &key : table.constraints) {
                if (key.kind == Constraint::Kind::ForeignKey &&
                    (readsAny(key.columns, rewritten.value(table.name)) ||
                     readsAny(key.reference.columns, rewritten.value(key.reference.table))))
                    keys << PlacedConstraint{table.name, key};
            }
        }
        return keys;
    }

    QString allDone() const {
        QStringList conditions;
        for (const TableRetyping &table : m_tables) {
            if (!table.regenerated.isEmpty())
                return {};
            for (const AlterColumn &change : table.converted)
                conditions << hasNewType(change);
        }
        for (const AlterEnum &change : m_enums)
            conditions << hasLabels(change.to);
        return conditions.join(u" AND "_s);
    }

    void replaceEnum(const AlterEnum &change) {
        const QualifiedName &name = change.to.name;
        m_writer.serveKeys({infoOf(change).key()});
        const qsizetype first = m_writer.plan().steps.size();
        m_writer.add({.sql = u"ALTER TYPE %1 RENAME TO %2"_s.arg(quoted(name), quoted(retiredName(name).name)),
                      .summary = Tr::tr("Set the old form of enum %1 aside").arg(name.toString()),
                      .doneWhen = hasLabels(change.to)});
        m_writer.add({.sql = createEnumSql(change.to),
                      .summary = describe(change),
                      .hazards = {Hazard::BreaksClients},
                      .doneWhen = hasLabels(change.to)});
        keepAround(m_writer.plan().steps, first, keepsakeOfEnum(name));
    }

    StepWriter &m_writer;
    QList<TableRetyping> m_tables;
    QList<AlterEnum> m_enums;
};

} // namespace

void analyse(StepWriter &writer, const QualifiedName &table) {
    if (writer.isPopulated(table) && !writer.removerOf({ObjectRef::Kind::Table, table, {}}))
        writer.add({.sql = u"ANALYZE "_s + quoted(table),
                    .summary = Tr::tr("Gather the statistics of %1 again").arg(table.toString()),
                    .lock = {table, LockMode::ShareUpdateExclusive},
                    .transaction = Transaction::Own});
}

void changeColumnTypes(StepWriter &writer) {
    Retyper(writer).write();
}

} // namespace mortise::postgres
