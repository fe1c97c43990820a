#include "core/diff/meaning.h"
#include "core/model/names.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

/// What happens to one table's columns.
struct TableRetyping {
    QualifiedName table;
    QStringList keys;
    QList<AlterColumn> converted;
    QList<AlterColumn> regenerated; ///< dropped and added anew, the only way to change the expression before 17
    QList<Column> relabelled;       ///< their enum is rebuilt
    QStringList rewritten;          ///< the names of all those whose stored values change
    QStringList rebuilt;            ///< of those under which no expression survives
};

QualifiedName retiredName(const QualifiedName &type) {
    return {type.schema, internalName(u"enum"_s, type.name)};
}

bool hasExpressions(const Index &index) {
    return !index.predicate.isEmpty() || !index.method.isEmpty() ||
           std::ranges::any_of(index.keys, [](const IndexKey &key) {
               return key.column.isEmpty() || !key.operatorClass.isEmpty() || !key.collation.isEmpty();
           });
}

bool readsAny(const QStringList &read, const QStringList &columns) {
    return std::ranges::any_of(read, [&](const QString &name) { return columns.contains(name); });
}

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
            dropConstraint(m_writer, key.table, key.constraint, allDone());
        for (const AlterEnum &change : std::as_const(m_enums))
            replaceEnum(change);
        for (const TableRetyping &table : std::as_const(m_tables)) {
            const bool alone =
                !tied && m_writer.isPopulated(table.table) && (!table.rewritten.isEmpty() || rescans(table));
            if (alone)
                m_writer.commit();
            writeTable(table);
            if (alone)
                m_writer.commit();
        }
        m_writer.serveKeys(changes);
        for (const PlacedConstraint &key : keys) {
            if (!m_writer.removerOf(refOf(key.table, key.constraint)) &&
                addConstraintUnchecked(m_writer, key.table, key.constraint))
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

    /// Even with no rewrite, the server proves a column's checks again and rebuilds some of its indexes.
    bool rescans(const TableRetyping &retyping) const {
        const Table &table = *m_writer.table(retyping.table);
        return std::ranges::any_of(retyping.converted, [&](const AlterColumn &change) {
            const auto reads = [&](const auto &object) { return columnsOf(object, syntax()).contains(change.to.name); };
            const bool reorders = change.from.collation != change.to.collation || !table.partitionBy.isEmpty();
            return std::ranges::any_of(
                       table.indexes,
                       [&](const Index &index) { return (reorders || hasExpressions(index)) && reads(index); }) ||
                   std::ranges::any_of(table.constraints, [&](const Constraint &constraint) {
                       return (reorders || constraint.kind == Constraint::Kind::Check) && reads(constraint);
                   });
        });
    }

    static QString hasNewType(const AlterColumn &change) {
        const SqlType &type = change.to.type;
        QString test = type.enumName.name.isEmpty() ? u"format_type(atttypid, atttypmod) = "_s + literal(type.meaning())
                                                    : u"atttypid = to_regtype(%1)"_s.arg(literal(type.sql));
        if (change.from.collation != change.to.collation) {
            const bool named = !change.to.collation.isEmpty();
            test += u" AND attcollation %1 (SELECT oid FROM pg_collation WHERE collname = %2)"_s.arg(
                named ? u"IN"_s : u"NOT IN"_s, literal(named ? change.to.collation : change.from.collation));
        }
        return columnExists(change.table, change.to.name, test);
    }

    /// Holds on a script's second run, unless a generated column makes the table's work worth repeating.
    QString doneWhen(const TableRetyping &retyping) const {
        QStringList conditions;
        for (const AlterColumn &change : retyping.converted)
            conditions << hasNewType(change);
        for (const Column &column : retyping.relabelled)
            conditions << negated(typeExists(retiredName(column.type.enumName)));
        conditions.removeDuplicates();
        return conditions.join(u" AND "_s);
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
            conditions << hasNewLabels(change);
        return conditions.join(u" AND "_s);
    }

    static QString hasNewLabels(const AlterEnum &change) {
        return u"ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = to_regtype(%1) ORDER BY enumsortorder) = ARRAY[%2]::text[]"_s
            .arg(literal(quoted(change.to.name)), literalList(change.to.labels()));
    }

    void replaceEnum(const AlterEnum &change) {
        m_writer.plan().warnings << Tr::tr("Enum %1 is made anew. It will belong to this user, and a comment or grant "
                                           "on it must be made again.")
                                        .arg(change.to.name.toString());
        const QualifiedName &name = change.to.name;
        m_writer.serveKeys({infoOf(change).key()});
        m_writer.add({.sql = u"ALTER TYPE %1 RENAME TO %2"_s.arg(quoted(name), quoted(retiredName(name).name)),
                      .summary = Tr::tr("Set the old form of enum %1 aside").arg(name.toString()),
                      .doneWhen = hasNewLabels(change)});
        m_writer.add({.sql = createEnumSql(change.to),
                      .summary = describe(change),
                      .hazards = {Hazard::BreaksClients},
                      .doneWhen = typeExists(name)});
    }

    void writeTable(const TableRetyping &retyping) {
        const QualifiedName &name = retyping.table;
        const Table &table = *m_writer.table(name);
        m_writer.serveKeys(retyping.keys);
        const QString done = retyping.regenerated.isEmpty() ? doneWhen(retyping) : QString();

        // An expression written for the old type may not suit the new one, so it steps aside meanwhile.
        const auto isInTheWay = [&](const auto &object, bool hasExpression) {
            const QStringList read = columnsOf(object, syntax());
            const bool onRegenerated = std::ranges::any_of(
                retyping.regenerated, [&](const AlterColumn &change) { return read.contains(change.to.name); });
            return onRegenerated ||
                   (hasExpression &&
                    readsAny(read, m_writer.removerOf(refOf(name, object)) ? retyping.rewritten : retyping.rebuilt));
        };
        QList<Index> indexes = table.indexes;
        indexes.removeIf([&](const Index &index) {
            const Change *remover = m_writer.removerOf(refOf(name, index));
            // Values that were distinct may be equal once converted.
            return !isInTheWay(index, hasExpressions(index) ||
                                          (index.unique && remover && std::holds_alternative<DropIndex>(*remover)));
        });
        QList<Constraint> constraints = table.constraints;
        constraints.removeIf([&](const Constraint &constraint) {
            return constraint.kind == Constraint::Kind::ForeignKey ||
                   !isInTheWay(constraint, constraint.kind == Constraint::Kind::Check);
        });
        for (const Index &index : std::as_const(indexes))
            dropIndex(m_writer, name, index, done);
        for (const Constraint &constraint : std::as_const(constraints))
            dropConstraint(m_writer, name, constraint, done);

        convert(retyping);
        for (const AlterColumn &change : retyping.regenerated)
            regenerate(change);

        for (const Index &index : std::as_const(indexes))
            restore<ReplaceIndex>(table, index, addIndexPlainly);
        for (const Constraint &constraint : std::as_const(constraints))
            restore<ReplaceConstraint>(table, constraint, addConstraintPlainly);
    }

    /// Puts back what stays, and brings in a replacement at once where it can, so that its rule never lapses.
    template <typename Replace, typename Object, typename Add>
    void restore(const Table &table, const Object &object, const Add &add) {
        const Change *remover = m_writer.removerOf(refOf(table.name, object));
        const Replace *replace = remover ? std::get_if<Replace>(remover) : nullptr;
        if (!remover) {
            add(m_writer, table.name, object);
        } else if (replace && m_writer.hasFinalValues(table.name, columnsOf(replace->to, syntax()))) {
            m_writer.serve(*remover);
            add(m_writer, table.name, replace->to);
            m_writer.settle(*remover);
        }
    }

    static QStringList actionsFor(const Column &from, const Column &to, const QString &value) {
        const QString column = u"ALTER COLUMN "_s + quoted(to.name) + u' ';
        QStringList actions;
        const bool isNumbered = from.identity != Identity::None && from.identity != Identity::Serial;
        if (isNumbered && to.identity == Identity::None)
            actions << column + u"DROP IDENTITY IF EXISTS"_s;
        if (!from.defaultValue.isEmpty() || (from.identity == Identity::Serial && to.identity == Identity::None))
            actions << column + u"DROP DEFAULT"_s;
        const bool takesValue = !value.isEmpty() && from.generated.isEmpty();
        actions << column + u"TYPE "_s + typeWithCollation(to) + (takesValue ? u" USING "_s + value : QString());
        if (!to.defaultValue.isEmpty())
            actions << column + u"SET DEFAULT "_s + defaultSql(to.defaultValue);
        return actions;
    }

    /// Preflight has looked already, but a row may have changed since, and a script runs with no preflight.
    void guardAgainstLoss(const AlterColumn &change, const QString &lossy) {
        const QString name = change.table.toString() + u'.' + change.to.name;
        const QString message = u"a value of %1 would be cut or rounded as %2"_s.arg(name, change.to.type.meaning());
        m_writer.add(
            {.sql = doBlock(
                 u"LOCK TABLE %1;\nIF EXISTS (SELECT FROM %1 WHERE %2) THEN\n    RAISE data_exception USING MESSAGE = %3;\nEND IF;"_s
                     .arg(quoted(change.table), lossy, literal(message))),
             .summary = Tr::tr("Check that every value of %1 fits its new type").arg(name),
             .lock = m_writer.lock(change.table, LockMode::AccessExclusive),
             .hazards = {Hazard::ScansTable, Hazard::MayRejectExistingRows},
             .doneWhen = hasNewType(change)});
    }

    void convert(const TableRetyping &retyping) {
        QStringList actions;
        QStringList names;
        bool mayFail = !retyping.relabelled.isEmpty();
        for (const AlterColumn &change : retyping.converted) {
            const Conversion conversion(change);
            if (!conversion.lossy.isEmpty() && m_writer.isPopulated(change.table))
                guardAgainstLoss(change, conversion.lossy);
            const Constraint *key = m_writer.table(change.table)->primaryKey();
            if (change.becomesOptional() && change.from.identity == Identity::None &&
                !(key && key->columns.contains(change.to.name)))
                actions << u"ALTER COLUMN %1 DROP NOT NULL"_s.arg(
                    quoted(change.to.name)); // the conversion may give NULL
            actions += actionsFor(change.from, change.to, conversion.value);
            names << change.to.name;
            mayFail = mayFail || conversion.mayFail;
            warnOfTimeZone(change);
        }
        for (const Column &column : retyping.relabelled) {
            const Table *declared = std::as_const(m_writer.plan().declared).table(retyping.table);
            Column to = column;
            if (const Column *wanted = declared ? declared->column(column.name) : nullptr)
                to.defaultValue = wanted->defaultValue;
            const QString text =
                castSql(quoted(column.name), column.type.kind == SqlType::Kind::Enum ? u"text"_s : u"text[]"_s);
            // A column that is dropped later may hold a removed value, so until then it becomes text.
            const bool isDoomed = m_writer.removerOf({ObjectRef::Kind::Column, retyping.table, column.name}) != nullptr;
            if (isDoomed)
                to = {.name = column.name,
                      .type = {.sql = column.type.kind == SqlType::Kind::Enum ? u"text"_s : u"text[]"_s}};
            actions += actionsFor(column, to, isDoomed ? text : castSql(text, column.type.sql));
            names << column.name;
        }
        if (actions.isEmpty())
            return;
        QList<Hazard> hazards;
        if (readsAny(names, retyping.rewritten))
            hazards << Hazard::RewritesTable;
        else if (rescans(retyping))
            hazards << Hazard::ScansTable;
        if (mayFail)
            hazards << Hazard::MayRejectExistingRows;
        m_writer.alter(retyping.table, actions.join(u",\n    "_s),
                       Tr::tr("Change the type of %1 in %2").arg(names.join(u", "_s), retyping.table.toString()),
                       doneWhen(retyping), hazards);
        for (const AlterColumn &change : retyping.converted) {
            if (change.from.identity == Identity::Serial && change.to.identity == Identity::Serial)
                m_writer.add(
                    {.sql = doBlock(u"EXECUTE 'ALTER SEQUENCE ' || %1 || %2;"_s.arg(
                         sequenceOf(change.table, change.to.name), literal(u" AS "_s + change.to.type.meaning()))),
                     .summary = Tr::tr("Give the sequence of %1.%2 the same type")
                                    .arg(change.table.toString(), change.to.name)});
        }
    }

    void warnOfTimeZone(const AlterColumn &change) {
        const auto isZoned = [](const Column &column) { return column.type.meaning().endsWith(u"with time zone"); };
        const auto isDated = [](const Column &column) {
            return column.type.meaning().startsWith(u"timestamp") || column.type.meaning() == u"date";
        };
        if (change.to.conversion.isEmpty() && isDated(change.from) && isDated(change.to) &&
            isZoned(change.from) != isZoned(change.to))
            m_writer.plan().warnings
                << Tr::tr(
                       "The values of %1.%2 are converted in UTC. For another zone, write @using(%3 AT TIME ZONE '…').")
                       .arg(change.table.toString(), change.to.name, change.to.name);
    }

    void regenerate(const AlterColumn &change) {
        m_writer.plan().warnings
            << Tr::tr("Column %1.%2 is dropped and added anew, so a comment or grant on it must be made again.")
                   .arg(change.table.toString(), change.to.name);
        QList<Hazard> hazards{Hazard::RewritesTable, Hazard::MayRejectExistingRows};
        if (infoOf(change).destroysData)
            hazards << Hazard::DestroysData;
        m_writer.alter(change.table,
                       u"DROP COLUMN %1,\n    ADD COLUMN %2"_s.arg(quoted(change.to.name), columnSql(change.to)),
                       describe(change), {}, hazards);
    }

    StepWriter &m_writer;
    QList<TableRetyping> m_tables;
    QList<AlterEnum> m_enums;
};

} // namespace

void changeColumnTypes(StepWriter &writer) {
    Retyper(writer).write();
}

} // namespace mortise::postgres
