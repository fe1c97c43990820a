#include "core/postgres/steps/table_retyping.h"

#include "core/diff/meaning.h"
#include "core/model/collation.h"
#include "core/model/names.h"
#include "core/plan/plain_sql.h"
#include "core/postgres/missing_casts.h"
#include "core/postgres/parser.h"
#include "core/postgres/steps/phases.h"
#include "core/postgres/surroundings/keepsakes.h"
#include "core/postgres/types.h"

#include <algorithm>

namespace mortise::postgres {
namespace {

bool hasExpressions(const Index &index) {
    return !index.predicate.isEmpty() || !index.method.isEmpty() ||
           std::ranges::any_of(index.keys, [](const IndexKey &key) {
               return key.column.isEmpty() || !key.operatorClass.isEmpty() || !key.collation.isEmpty();
           });
}

/// A conversion that was judged safe for one type may round another, or convert it twice. The name of a type that is
/// not built in depends on the search path, so that one is not judged.
QString startingTypeCheck(const AlterColumn &change) {
    const QString isOther = u"atttypid < 16384 AND format_type(atttypid, atttypmod) NOT IN (%1)"_s.arg(
        literalList({change.from.type.meaning(), change.to.type.meaning()}));
    const QString message = u"%1.%2 is not of type %3, for which this step was written"_s.arg(
        change.table.toString(), change.to.name, change.from.type.meaning());
    return doBlock(
        u"IF %1 THEN\n    RAISE datatype_mismatch USING MESSAGE = %2, HINT = 'Plan against this database.';\n"
        "END IF;"_s.arg(columnExists(change.table, change.to.name, isOther), literal(message)));
}

void warnOfConversion(Plan &plan, const AlterColumn &change) {
    const auto isZoned = [](const Column &column) { return column.type.meaning().endsWith(u"with time zone"); };
    const auto isDated = [](const Column &column) {
        return column.type.meaning().startsWith(u"timestamp") || column.type.meaning() == u"date";
    };
    if (change.to.conversion.isEmpty() && isDated(change.from) && isDated(change.to) &&
        isZoned(change.from) != isZoned(change.to))
        plan.warnings
            << Tr::tr("The values of %1.%2 are converted in UTC. For another zone, write @using(%3 AT TIME ZONE '…').")
                   .arg(change.table.toString(), change.to.name, change.to.name);
    if (convertsOnlyNulls(change))
        plan.warnings
            << Tr::tr("There is no cast from %1 to %2, so the change of %3.%4 fails on a database where it holds "
                      "a value. Say how to convert those with @using(…).")
                   .arg(change.from.type.meaning(), change.to.type.meaning(), change.table.toString(), change.to.name);
}

class TableRetyper {
public:
    TableRetyper(StepWriter &writer, const TableRetyping &retyping) : m_writer(writer), m_retyping(retyping) {}

    void write() {
        makeWay(m_retyping.regenerated.isEmpty() ? doneWhen() : QString());
        finish();
    }

    QList<ObjectKey> park(const QString &done) {
        makeWay(done);
        const QualifiedName &name = m_retyping.table;
        QList<ObjectKey> parts;
        for (const Index &index : indexesInTheWay())
            parts << keyOf(refOf(name, index));
        for (const Constraint &constraint : constraintsInTheWay())
            parts << keyOf(refOf(name, constraint));
        QStringList actions;
        QStringList names;
        QList<Column> waiting;
        bool rewrites = false;
        for (const AlterColumn &change : m_retyping.parked) {
            if (const QString lossy = m_retyping.losses.value(change.to.name); !lossy.isEmpty())
                guardAgainstLoss({name, change.from, change.from}, lossy, done);
            actions += actionsFor(change.from, change.to, {});
            names << change.to.name;
            waiting << change.to;
            const Column stored{.type = baseType(change.from.type, m_writer.plan().live)};
            rewrites = rewrites || Conversion({name, stored, change.to}).rewrites;
            for (const Lock &each : m_writer.locks(name, LockMode::AccessExclusive, Reach::Family))
                parts << ObjectKey{ObjectKind::Column, each.table, change.to.name};
        }
        if (actions.isEmpty())
            return parts;
        m_writer.add({.sql = alterTable(name, actions.join(u",\n    "_s)),
                      .summary = Tr::tr("Let %1 in %2 wait as plain text").arg(names.join(u", "_s), name.toString()),
                      .lock = m_writer.lock(name, LockMode::AccessExclusive),
                      .hazards = {rewrites ? Hazard::RewritesTable : Hazard::ScansTable},
                      .doneWhen = done,
                      .otherLocks = locksOfRemadeKeys(names)});
        keepAround(steps(), steps().size() - 1, keepsakeOfRetyped(name, waiting));
        return parts;
    }

    /// In a statement of their own, since a script's second run may repeat it.
    void unpark() {
        m_writer.serveKeys(m_retyping.keys);
        TableRetyper(m_writer,
                     {.table = m_retyping.table, .converted = m_retyping.unparked, .rewritten = m_retyping.rewritten})
            .convert();
        finish();
    }

private:
    QList<Step> &steps() { return m_writer.plan().steps; }

    /// An expression written for the old type may not suit the new one, so it steps aside meanwhile.
    template <typename Object>
    bool isInTheWay(const Object &object, bool hasExpression) const {
        const QStringList read = columnsOf(object, syntax());
        const bool onRegenerated = std::ranges::any_of(
            m_retyping.regenerated, [&](const AlterColumn &change) { return read.contains(change.to.name); });
        const bool leaves = m_writer.removerOf(refOf(m_retyping.table, object)) != nullptr;
        return onRegenerated || (hasExpression && (readsAny(read, m_retyping.rebuilt) ||
                                                   (leaves && readsAny(read, m_retyping.rewritten))));
    }

    QList<Index> indexesInTheWay() const {
        QList<Index> indexes = m_writer.table(m_retyping.table)->indexes;
        indexes.removeIf([&](const Index &index) {
            const Change *remover = m_writer.removerOf(refOf(m_retyping.table, index));
            // Values that were distinct may be equal once converted.
            return !isInTheWay(index, hasExpressions(index) ||
                                          (index.unique && remover && std::holds_alternative<DropIndex>(*remover)));
        });
        return indexes;
    }

    QList<Constraint> constraintsInTheWay() const {
        QList<Constraint> constraints = m_writer.table(m_retyping.table)->constraints;
        constraints.removeIf([&](const Constraint &constraint) {
            return constraint.kind == Constraint::Kind::ForeignKey ||
                   !isInTheWay(constraint, constraint.kind == Constraint::Kind::Check);
        });
        return constraints;
    }

    void makeWay(const QString &done) {
        m_writer.serveKeys(m_retyping.keys);
        for (const Index &index : indexesInTheWay())
            setIndexAside(m_writer, m_retyping.table, index, done);
        for (const Constraint &constraint : constraintsInTheWay())
            setAside(m_writer, {m_retyping.table, constraint}, done);
        for (const Column &column : m_retyping.displaced)
            displace(column);
    }

    void finish() {
        convert();
        for (const AlterColumn &change : m_retyping.regenerated)
            regenerate(change);
        const Table &table = *m_writer.table(m_retyping.table);
        for (const Index &index : indexesInTheWay())
            restore<ReplaceIndex>(table, index, addIndexPlainly);
        for (const Constraint &constraint : constraintsInTheWay())
            restore<ReplaceConstraint>(table, constraint, addConstraintPlainly);
    }

    Keepsake keepsakeOf(const Index &from, const Index &to) const {
        return keepsakeOfIndex(m_retyping.table, from, to, Placement::Move);
    }

    Keepsake keepsakeOf(const Constraint &from, const Constraint &to) const {
        return keepsakeOfConstraint(m_retyping.table, from.name, to);
    }

    /// Holds on a script's second run, unless a generated column makes the table's work worth repeating.
    QString doneWhen() const {
        QStringList conditions;
        for (const AlterColumn &change : m_retyping.converted)
            conditions << hasNewType(change);
        for (const Column &column : m_retyping.relabelled)
            conditions << negated(typeExists(retiredName(column.type.enumName)));
        conditions.removeDuplicates();
        return conditions.join(u" AND "_s);
    }

    /// Puts back what stays, and brings in a replacement at once where it can, so that its rule never lapses.
    template <typename Replace, typename Object, typename Add>
    void restore(const Table &table, const Object &object, const Add &add) {
        const Change *remover = m_writer.removerOf(refOf(table.name, object));
        const Replace *replace = remover ? std::get_if<Replace>(remover) : nullptr;
        if (!remover) {
            add(m_writer, table.name, object);
            steps().last().after << keepsakeOf(object, object).restore;
        } else if (replace && m_writer.hasFinalValues(table.name, columnsOf(replace->to, syntax()))) {
            m_writer.serve(*remover);
            add(m_writer, table.name, replace->to);
            steps().last().after << keepsakeOf(object, replace->to).restore;
            m_writer.settle(*remover);
        }
    }

    static QStringList actionsFor(const Column &from, const Column &to, const QString &value) {
        const QString column = u"ALTER COLUMN "_s + quoted(to.name) + u' ';
        QStringList actions;
        if (!from.defaultValue.isEmpty() || (from.identity == Identity::Serial && to.identity == Identity::None))
            actions << column + u"DROP DEFAULT"_s;
        const bool takesValue = !value.isEmpty() && from.generated.isEmpty();
        actions << column + u"TYPE "_s + typeWithCollation(to) + (takesValue ? u" USING "_s + value : QString());
        if (!to.defaultValue.isEmpty())
            actions << column + u"SET DEFAULT "_s + defaultSql(to.defaultValue);
        return actions;
    }

    /// Preflight has looked already, but a row may have changed since, and a script may run where the table has rows.
    void guardAgainstLoss(const AlterColumn &change, const QString &lossy, const QString &done) {
        const QString name = change.table.toString() + u'.' + change.to.name;
        const QString message = u"a value of %1 would be cut or rounded as %2"_s.arg(name, change.to.type.meaning());
        QString test =
            u"IF EXISTS (SELECT FROM %1 WHERE %2) THEN\n    RAISE data_exception USING MESSAGE = %3;\nEND IF;"_s.arg(
                quoted(change.table), lossy, literal(message));
        // Row security refuses even the search of a table that has no page.
        if (!m_writer.isPopulated(change.table))
            test.prepend(
                u"IF (SELECT pg_relation_size(oid) = 0 AND NOT relhassubclass FROM pg_class WHERE oid = %1) THEN "
                "RETURN; END IF;\n"_s.arg(regclassOf(change.table)));
        m_writer.add(asScaffolding({.sql = doBlock(u"LOCK TABLE %1;\n%2"_s.arg(quoted(change.table), test)),
                                    .summary = Tr::tr("Check that every value of %1 fits its new type").arg(name),
                                    .lock = m_writer.lock(change.table, LockMode::AccessExclusive),
                                    .hazards = {Hazard::ScansTable, Hazard::MayRejectExistingRows},
                                    .doneWhen = done}));
    }

    /// The server judges a new type before any other action of the same statement, so these come apart from it.
    /// Returns the column as they leave it.
    Column stopComputing(const AlterColumn &change) {
        Column column = change.from;
        const auto drop = [&](const QString &what, const QString &summary) {
            m_writer.add({.sql = alterColumn(change.table, change.to.name, u"DROP %1 IF EXISTS"_s.arg(what)),
                          .summary = summary.arg(change.table.toString() + u'.' + change.to.name),
                          .lock = m_writer.lock(change.table, LockMode::AccessExclusive)},
                         what == u"IDENTITY" ? Reach::Partitions : Reach::Family);
        };
        const bool isIdentity = column.identity != Identity::None && column.identity != Identity::Serial;
        if (isIdentity && change.to.identity == Identity::None)
            drop(u"IDENTITY"_s, Tr::tr("Stop numbering %1"));
        if (!column.generated.isEmpty() && change.to.generated.isEmpty()) {
            drop(u"EXPRESSION"_s, Tr::tr("Stop generating %1, and keep its values"));
            column.generated = {};
        }
        return column;
    }

    /// The server itself remakes the foreign keys of columns that keep their bytes. Those of the others have stepped
    /// aside.
    QList<Lock> locksOfRemadeKeys(const QStringList &columns) const {
        const auto isRemade = [&](const QStringList &read) {
            return readsAny(read, columns) && !readsAny(read, m_retyping.rewritten);
        };
        QList<Lock> locks;
        for (const Constraint &key : m_writer.table(m_retyping.table)->constraints) {
            if (isRemade(key.columns) && !m_writer.isGone(refOf(m_retyping.table, key)))
                locks += locksToDrop(m_writer, key);
        }
        for (const PlacedConstraint &key : referencesTo(m_writer, m_retyping.table)) {
            if (isRemade(key.constraint.reference.columns))
                locks += m_writer.locks(key.table, LockMode::AccessExclusive, Reach::Family);
        }
        return locks;
    }

    void convert() {
        QStringList actions;
        QStringList names;
        QList<Column> retyped = m_retyping.relabelled;
        bool mayFail = !m_retyping.relabelled.isEmpty();
        for (const AlterColumn &change : m_retyping.converted) {
            const Conversion conversion(change);
            const QString lossy = lossCondition(change, m_writer.schema());
            if (!lossy.isEmpty())
                guardAgainstLoss(change, lossy, hasNewType(change));
            const Constraint *key = m_writer.table(change.table)->primaryKey();
            if (change.becomesOptional() && change.from.identity == Identity::None &&
                !(key && key->columns.contains(change.to.name)))
                actions << u"ALTER COLUMN %1 DROP NOT NULL"_s.arg(
                    quoted(change.to.name)); // the conversion may give NULL
            actions += actionsFor(stopComputing(change), change.to, conversion.value);
            names << change.to.name;
            retyped << change.to;
            mayFail = mayFail || conversion.mayFail;
            warnOfConversion(m_writer.plan(), change);
        }
        for (const Column &column : m_retyping.relabelled) {
            const Table *declared = std::as_const(m_writer.plan().declared).table(m_retyping.table);
            Column to = column;
            if (const Column *wanted = declared ? declared->column(column.name) : nullptr)
                to.defaultValue = wanted->defaultValue;
            const QString textType = column.type.sql.endsWith(u']') ? u"text[]"_s : u"text"_s;
            const QString text = castSql(quoted(column.name), textType);
            // A column that is dropped later may hold a removed value, so until then it becomes text.
            const bool isDoomed =
                m_writer.removerOf({ObjectRef::Kind::Column, m_retyping.table, column.name}) != nullptr;
            const AlterColumn kept{m_retyping.table, column, column};
            if (isDoomed)
                to = {.name = column.name, .type = {.sql = textType}};
            else if (const QString lossy = m_retyping.losses.value(column.name); !lossy.isEmpty())
                guardAgainstLoss(kept, lossy, hasNewType(kept));
            const QString value = column.conversion.isEmpty() ? castSql(text, column.type.sql) : column.conversion;
            actions += actionsFor(column, to, isDoomed ? text : value);
            names << column.name;
        }
        if (actions.isEmpty())
            return;
        QList<Hazard> hazards;
        if (readsAny(names, m_retyping.rewritten))
            hazards << Hazard::RewritesTable;
        else if (rescans(m_writer, m_retyping))
            hazards << Hazard::ScansTable;
        if (mayFail)
            hazards << Hazard::MayRejectExistingRows;
        m_writer.add(
            {.sql = alterTable(m_retyping.table, actions.join(u",\n    "_s)),
             .summary = Tr::tr("Change the type of %1 in %2").arg(names.join(u", "_s), m_retyping.table.toString()),
             .lock = m_writer.lock(m_retyping.table, LockMode::AccessExclusive),
             .hazards = hazards,
             .doneWhen = doneWhen(),
             .otherLocks = locksOfRemadeKeys(names)});
        keepAround(steps(), steps().size() - 1, keepsakeOfRetyped(m_retyping.table, retyped));
        for (const AlterColumn &change : m_retyping.converted)
            steps().last().before.prepend(startingTypeCheck(change));
        for (const AlterColumn &change : m_retyping.converted) {
            if (change.from.identity == Identity::Serial && change.to.identity == Identity::Serial)
                m_writer.add(
                    {.sql = doBlock(u"EXECUTE 'ALTER SEQUENCE ' || %1 || %2;"_s.arg(
                         sequenceOf(change.table, change.to.name), literal(u" AS "_s + change.to.type.meaning()))),
                     .summary = Tr::tr("Give the sequence of %1.%2 the same type")
                                    .arg(change.table.toString(), change.to.name)});
        }
    }

    void displace(const Column &column) {
        const QualifiedName &table = m_retyping.table;
        const QString name = table.toString() + u'.' + column.name;
        const auto change = std::ranges::find(m_retyping.regenerated, column.name,
                                              [](const AlterColumn &each) { return each.to.name; });
        if (change == m_retyping.regenerated.end())
            return m_writer.alter(table, u"ALTER COLUMN %1 DROP EXPRESSION IF EXISTS"_s.arg(quoted(column.name)),
                                  Tr::tr("Stop generating %1, and keep its values").arg(name));
        m_writer.alter(table, u"DROP COLUMN IF EXISTS "_s + quoted(column.name),
                       Tr::tr("Drop generated column %1, to make it again in this transaction").arg(name));
        steps().last().before << keepsakeOfColumn(table, change->to).remember;
    }

    void regenerate(const AlterColumn &change) {
        const bool isDisplaced =
            std::ranges::find(m_retyping.displaced, change.to.name, &Column::name) != m_retyping.displaced.end();
        if (m_writer.removerOf({ObjectRef::Kind::Column, change.table, change.to.name}))
            return;
        QList<Hazard> hazards;
        if (!change.to.generatedIsVirtual || !change.to.nullable)
            hazards = {change.to.generatedIsVirtual ? Hazard::ScansTable : Hazard::RewritesTable,
                       Hazard::MayRejectExistingRows};
        if (infoOf(change).destroysData)
            hazards << Hazard::DestroysData;
        const QString removal = isDisplaced ? QString() : u"DROP COLUMN %1,\n    "_s.arg(quoted(change.to.name));
        m_writer.alter(
            change.table, removal + u"ADD COLUMN "_s + columnSql(change.to),
            change.changesAnything()
                ? describe(change)
                : Tr::tr("Make generated column %1 again, as the table's last").arg(infoOf(change).subject.toString()),
            {}, hazards);
        if (isDisplaced)
            steps().last().after << keepsakeOfColumn(change.table, change.to).restore;
        else
            keepAround(steps(), steps().size() - 1, keepsakeOfColumn(change.table, change.to));
    }

    StepWriter &m_writer;
    const TableRetyping &m_retyping;
};

} // namespace

void retypeTable(StepWriter &writer, const TableRetyping &retyping) {
    TableRetyper(writer, retyping).write();
}

QList<ObjectKey> parkColumns(StepWriter &writer, const TableRetyping &retyping, const QString &doneWhen) {
    return TableRetyper(writer, retyping).park(doneWhen);
}

void unparkColumns(StepWriter &writer, const TableRetyping &retyping) {
    TableRetyper(writer, retyping).unpark();
}

bool rescans(const StepWriter &writer, const TableRetyping &retyping) {
    const Table &table = *writer.table(retyping.table);
    return std::ranges::any_of(retyping.converted, [&](const AlterColumn &change) {
        const auto reads = [&](const auto &object) { return columnsOf(object, syntax()).contains(change.to.name); };
        const bool reorders = collationOf(change.from) != collationOf(change.to) || !table.partitionBy.isEmpty();
        return std::ranges::any_of(
                   table.indexes,
                   [&](const Index &index) { return (reorders || hasExpressions(index)) && reads(index); }) ||
               std::ranges::any_of(table.constraints, [&](const Constraint &constraint) {
                   return (reorders || constraint.kind == Constraint::Kind::Check) && reads(constraint);
               });
    });
}

QString hasNewType(const AlterColumn &change) {
    const SqlType &type = change.to.type;
    QString test = type.enumName.name.isEmpty() ? u"format_type(atttypid, atttypmod) = "_s + literal(type.meaning())
                                                : u"atttypid = to_regtype(%1)"_s.arg(literal(type.sql));
    if (collationOf(change.from) != collationOf(change.to)) {
        const bool named = !change.to.collation.isEmpty();
        test += u" AND attcollation IS %1DISTINCT FROM to_regcollation(%2)"_s.arg(
            named ? u"NOT "_s : QString(), literal(quoted(collationOf(named ? change.to : change.from))));
    }
    return columnExists(change.table, change.to.name, test);
}

QualifiedName retiredName(const QualifiedName &type) {
    return {type.schema, internalName(u"enum"_s, type.name)};
}

bool readsAny(const QStringList &read, const QStringList &columns) {
    return std::ranges::any_of(read, [&](const QString &name) { return columns.contains(name); });
}

} // namespace mortise::postgres
