#include "core/diff/meaning.h"
#include "core/model/collation.h"
#include "core/postgres/family/inheritance.h"
#include "core/postgres/objects/kinds/type_layouts.h"
#include "core/postgres/objects/kinds/type_rebuild.h"
#include "core/postgres/objects/object_keepsakes.h"
#include "core/postgres/objects/object_work.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/effects.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/steps/table_retyping.h"
#include "core/postgres/surroundings/keepsakes.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// An enum, a domain or a composite type that is made anew beside its old form, for its columns to move over.
struct RebuiltType {
    ObjectKey key;
    QString change; ///< its key
    Step creation;
};

/// Type changes lock and mostly rewrite a table, so each table gets a transaction that holds nothing else. Tables
/// that a rebuilt type or a foreign key ties together share one.
class Retyper {
public:
    explicit Retyper(StepWriter &writer) : m_writer(writer), m_exchange(writer.objects->stock().exchange()) {
        writer.forEach<AlterColumn>([&](const AlterColumn &change) { collect(change); });
        writer.forEach<AlterEnum>([&](const AlterEnum &change) { collect(change); });
        for (const ObjectChange &change : std::as_const(writer.plan().diff.objectChanges)) {
            if (const std::optional<TypeRebuild> rebuild = TypeRebuild::of(writer.plan(), change);
                rebuild && !m_exchange.holders.contains(nodeOf(change.to.key)))
                collect(*rebuild);
        }
        if (!m_exchange.isEmpty())
            collectExchange();
        for (TableRetyping &table : m_tables)
            collectGeneratedReaders(table);
    }

    void write() {
        QList<TableRetyping> tables = std::exchange(m_tables, {});
        QList<RebuiltType> types = std::exchange(m_types, {});
        for (m_hasExchange = !m_exchange.isEmpty(); m_hasExchange || !tables.isEmpty() || !types.isEmpty();
             m_hasExchange = false) {
            if (!m_hasExchange && types.isEmpty())
                m_tables << tables.takeFirst();
            else if (!m_hasExchange)
                m_types << types.takeFirst();
            while (joinGroup(tables, m_tables) || joinGroup(types, m_types)) {
            }
            writeGroup();
            m_tables.clear();
            m_types.clear();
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

    static bool usesType(const TableRetyping &table, const RebuiltType &type) {
        const auto isOfType = [&](const Column &column) { return column.type.enumName == type.key.name; };
        return table.keys.contains(type.change) || std::ranges::any_of(table.converted, isOfType, &AlterColumn::to);
    }

    bool refersTo(const TableRetyping &child, const TableRetyping &parent) const {
        return std::ranges::any_of(m_writer.table(child.table)->constraints, [&](const Constraint &key) {
            return key.reference.table == parent.table &&
                   (readsAny(key.columns, child.rewritten) || readsAny(key.reference.columns, parent.rewritten));
        });
    }

    bool needsExchange(const ObjectKey &key) const {
        return m_hasExchange && m_writer.objects->stock().future().allNeedsOf({key}).intersects(m_exchange.holders);
    }

    bool takesPartInExchange(const TableRetyping &table) const {
        return m_hasExchange &&
               (table.keys.contains(m_exchange.keys.first()) ||
                std::ranges::any_of(table.converted + table.regenerated, [&](const AlterColumn &change) {
                    return needsExchange({ObjectKind::Column, table.table, change.to.name});
                }));
    }

    bool isTiedToGroup(const RebuiltType &type) const {
        return needsExchange(type.key) ||
               std::ranges::any_of(m_tables, [&](const TableRetyping &table) { return usesType(table, type); });
    }

    bool isTiedToGroup(const TableRetyping &table) const {
        return takesPartInExchange(table) || sharesObjects(table) ||
               std::ranges::any_of(m_types, [&](const RebuiltType &type) { return usesType(table, type); }) ||
               std::ranges::any_of(m_tables, [&](const TableRetyping &other) {
                   return refersTo(table, other) || refersTo(other, table);
               });
    }

    void writeGroup() {
        const QList<PlacedConstraint> keys = affectedForeignKeys();
        const QList<ObjectKey> inTheWay = m_writer.objects->inTheWayOf(retypedKeys());
        const bool tied = !keys.isEmpty() || !m_types.isEmpty() || !inTheWay.isEmpty() || m_hasExchange;
        QStringList changes = m_hasExchange ? m_exchange.keys : QStringList();
        for (const TableRetyping &table : std::as_const(m_tables))
            changes += table.keys;
        m_writer.keepTogether(true);
        if (tied)
            m_writer.commit();
        for (const RebuiltType &type : changes.isEmpty() ? m_types : QList<RebuiltType>())
            changes << type.change;
        const ObjectWork::Aside aside = m_writer.objects->setAside(inTheWay, changes, allDone());
        m_writer.serveKeys(changes);
        for (const PlacedConstraint &key : keys)
            setAside(m_writer, key, allDone());
        if (m_hasExchange)
            exchangeTypes();
        for (const RebuiltType &type : std::as_const(m_types))
            replaceType(type);
        for (const TableRetyping &table : std::as_const(m_tables)) {
            const bool alone =
                !tied && m_writer.isPopulated(table.table) && (!table.rewritten.isEmpty() || rescans(m_writer, table));
            if (alone)
                m_writer.commit();
            (m_hasExchange ? unparkColumns : retypeTable)(m_writer, table);
            if (alone)
                m_writer.commit();
        }
        m_writer.serveKeys(changes);
        for (const PlacedConstraint &key : keys) {
            if (!m_writer.removerOf(refOf(key.table, key.constraint)) && putBack(m_writer, key))
                m_writer.postponeValidation(key.table, key.constraint);
        }
        for (const RebuiltType &type : std::as_const(m_types)) {
            m_writer.serveKeys({type.change});
            m_writer.add({.sql = u"DROP TYPE IF EXISTS "_s + quoted(retiredName(type.key.name)),
                          .summary = Tr::tr("Drop the old form of %1").arg(type.key.describe())});
        }
        m_writer.objects->noteRetyped(retypedKeys());
        m_writer.objects->putBack(aside);
        m_writer.keepTogether(false);
        if (tied)
            m_writer.commit();
        for (const TableRetyping &table : std::as_const(m_tables)) {
            m_writer.serveKeys(table.keys);
            analyse(m_writer, table.table);
        }
    }

    void exchangeTypes() {
        QList<ObjectKey> parked;
        for (const TableRetyping &table : std::as_const(m_tables))
            parked += parkColumns(m_writer, table, allDone());
        m_writer.objects->exchangeTypes(parked, allDone());
    }

    QList<ObjectKey> retypedKeys() const {
        QList<ObjectKey> keys;
        for (const TableRetyping &table : m_tables) {
            for (const AlterColumn &change : table.converted + table.regenerated + table.parked)
                keys << ObjectKey{ObjectKind::Column, table.table, change.to.name};
            for (const Column &column : table.relabelled)
                keys << ObjectKey{ObjectKind::Column, table.table, column.name};
        }
        for (const RebuiltType &type : m_types)
            keys << type.key;
        return keys;
    }

    /// A view that reads both may suit neither the old type of one beside the new type of the other.
    bool sharesObjects(const TableRetyping &table) const {
        const auto usersOf = [&](const QList<ObjectKey> &keys) {
            return m_writer.objects->withUsers(m_writer.objects->inTheWayOf(keys));
        };
        QList<ObjectKey> columns;
        for (const AlterColumn &change : table.converted)
            columns << ObjectKey{ObjectKind::Column, table.table, change.to.name};
        const QList<ObjectKey> own = usersOf(columns);
        const QList<ObjectKey> groups = own.isEmpty() ? own : usersOf(retypedKeys());
        return std::ranges::find_first_of(own, groups) != own.end();
    }

    TableRetyping &entryFor(const QualifiedName &table, const QString &change) {
        const auto found = std::ranges::find(m_tables, table, &TableRetyping::table);
        TableRetyping &entry = found == m_tables.end() ? m_tables.emplace_back(TableRetyping{table}) : *found;
        entry.keys << change;
        return entry;
    }

    void collect(const AlterColumn &change) {
        if (change.changesGeneration() && !change.to.generated.isEmpty()) {
            TableRetyping &entry = entryFor(change.table, infoOf(change).key());
            entry.regenerated << change;
            entry.rewritten << change.to.name;
            entry.rebuilt << change.to.name;
            m_writer.settle(change);
        } else if (change.changesType()) {
            TableRetyping &entry = entryFor(change.table, infoOf(change).key());
            entry.converted << change;
            if (Conversion(change).rewrites)
                entry.rewritten << change.to.name;
        }
    }

    void collect(const AlterEnum &change) {
        if (change.onlyAdds() || m_exchange.subjects.contains({ObjectKind::Table, change.to.name}))
            return;
        m_types << RebuiltType{{ObjectKind::Enum, change.to.name},
                               infoOf(change).key(),
                               {.sql = createEnumSql(change.to),
                                .summary = describe(change),
                                .hazards = {Hazard::BreaksClients},
                                .doneWhen = hasLabels(change.to)}};
        for (const Table &table : m_writer.schema().tables) {
            for (const Column &column : table.columns) {
                if (column.type.enumName == change.to.name && !hasFromParent(m_writer.plan(), table.name, column.name))
                    relabel(table.name, column);
            }
        }
    }

    void collect(const TypeRebuild &rebuild) {
        const ObjectKey &type = rebuild.change.to.key;
        m_types << RebuiltType{type, infoOf(rebuild.change).key(), rebuild.creation()};
        for (const ObjectKey &key : rebuild.columns) {
            if (hasFromParent(m_writer.plan(), key.name, key.member))
                continue;
            Column column = *m_writer.table(key.name)->column(key.member);
            column.type.enumName = type.name;
            column.conversion = rebuild.valueOf(column);
            relabel(key.name, column).losses.insert(column.name, rebuild.lossIn(column));
        }
    }

    void collectExchange() {
        const TypeLayouts layouts(m_writer.plan());
        for (const ObjectKey &key : m_exchange.typedColumns + m_exchange.collatedColumns) {
            if (!hasFromParent(m_writer.plan(), key.name, key.member))
                park(key, layouts);
        }
        const auto namesCollation = [&](const IndexKey &key) {
            return std::ranges::any_of(m_exchange.subjects, [&](const ObjectKey &subject) {
                return subject.kind == ObjectKind::Collation && subject.name.name == key.collation;
            });
        };
        for (const Table &table : m_writer.schema().tables) {
            for (const Index &index : table.indexes) {
                if (std::ranges::any_of(index.keys, namesCollation))
                    entryFor(table.name, m_exchange.keys.first()).rebuilt += columnsOf(index, syntax());
            }
        }
    }

    void park(const ObjectKey &key, const TypeLayouts &layouts) {
        TableRetyping &entry = entryFor(key.name, m_exchange.keys.first());
        const Column &column = *m_writer.table(key.name)->column(key.member);
        const bool isTyped = m_exchange.typedColumns.contains(key);
        Column waiting = column;
        waiting.defaultValue = {};
        setCollation(waiting, {});
        if (isTyped) {
            waiting.type = storedType(column.type.sql.endsWith(u']') ? u"text[]"_s : u"text"_s);
            entry.rewritten << column.name;
        }
        entry.rebuilt << column.name;
        entry.parked << AlterColumn{key.name, column, waiting};

        const auto isThis = [&](const AlterColumn &change) { return change.to.name == column.name; };
        if (m_writer.removerOf({ObjectRef::Kind::Column, key.name, key.member}) ||
            std::ranges::any_of(std::as_const(entry.regenerated), isThis))
            return;
        const Table *declared = std::as_const(m_writer.plan().declared).table(key.name);
        const Column *wanted = declared ? declared->column(column.name) : nullptr;
        Column to = column;
        if (wanted && entry.converted.removeIf(isThis) > 0)
            to = *wanted;
        else if (wanted)
            to.defaultValue = wanted->defaultValue;
        entry.unparked << AlterColumn{key.name, waiting, to};
        if (isTyped)
            entry.losses.insert(column.name, layouts.lossIn(quoted(column.name), column.type.sql, to.type.meaning()));
    }

    /// For the type that was collected last.
    TableRetyping &relabel(const QualifiedName &table, const Column &column) {
        TableRetyping &entry = entryFor(table, m_types.last().change);
        if (!entry.rewritten.contains(column.name))
            entry.relabelled << column;
        entry.rewritten << column.name;
        entry.rebuilt << column.name;
        return entry;
    }

    /// The server changes no column's type under a generated one, which therefore goes and is computed anew.
    void collectGeneratedReaders(TableRetyping &entry) {
        QStringList retyped;
        for (const AlterColumn &change : entry.converted + entry.parked)
            retyped << change.to.name;
        for (const Column &column : std::as_const(entry.relabelled))
            retyped << column.name;
        const Table *declared = std::as_const(m_writer.plan().declared).table(entry.table);
        for (const Column &column : m_writer.table(entry.table)->columns) {
            if (column.generated.isEmpty() || !readsAny(syntax().columnsIn(column.generated.sql), retyped))
                continue;
            entry.displaced << column;
            const Column *wanted = declared ? declared->column(column.name) : nullptr;
            const auto isThis = [&](const AlterColumn &change) { return change.to.name == column.name; };
            if ((wanted && wanted->generated.isEmpty()) ||
                std::ranges::any_of(std::as_const(entry.regenerated), isThis))
                continue;
            const AlterColumn change{entry.table, column, wanted ? *wanted : column};
            entry.converted.removeIf(isThis);
            entry.relabelled.removeIf([&](const Column &each) { return each.name == column.name; });
            entry.regenerated << change;
            entry.rewritten << column.name;
            entry.rebuilt << column.name;
            m_writer.settle(change);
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
        QStringList conditions = m_hasExchange ? m_exchange.doneWhen : QStringList();
        for (const TableRetyping &table : m_tables) {
            if (!table.regenerated.isEmpty())
                return {};
            for (const AlterColumn &change : table.converted)
                conditions << hasNewType(change);
        }
        for (const RebuiltType &type : m_types)
            conditions << type.creation.doneWhen;
        return conditions.join(u" AND "_s);
    }

    void replaceType(const RebuiltType &type) {
        const QualifiedName &name = type.key.name;
        m_writer.serveKeys({type.change});
        const qsizetype first = m_writer.plan().steps.size();
        m_writer.add({.sql = u"ALTER TYPE %1 RENAME TO %2"_s.arg(quoted(name), quoted(retiredName(name).name)),
                      .summary = Tr::tr("Set the old form of %1 aside").arg(type.key.describe()),
                      .doneWhen = type.creation.doneWhen});
        m_writer.add(type.creation);
        const bool isEnum = type.key.kind == ObjectKind::Enum;
        keepAround(m_writer.plan().steps, first,
                   isEnum ? keepsakeOfEnum(name) : keepsakeOfObject(type.key, type.key, {}));
        if (!isEnum)
            m_writer.objects->noteMade(type.key);
    }

    StepWriter &m_writer;
    const TypeExchange &m_exchange;
    bool m_hasExchange = false; ///< the group that is being written has it
    QList<TableRetyping> m_tables;
    QList<RebuiltType> m_types;
};

} // namespace

void analyse(StepWriter &writer, const QualifiedName &table) {
    if (writer.isPopulated(table) && !writer.removerOf({ObjectRef::Kind::Table, table, {}}))
        writer.add({.sql = u"ANALYZE "_s + quoted(table),
                    .summary = Tr::tr("Gather the statistics of %1 again").arg(table.toString()),
                    .lock = {table, LockMode::ShareUpdateExclusive},
                    .transaction = Transaction::Own},
                   Reach::Partitions);
}

void changeColumnTypes(StepWriter &writer) {
    Retyper(writer).write();
}

} // namespace mortise::postgres
