#include "core/plan/row_checks.h"

#include "core/base/overloaded.h"
#include "core/base/tr.h"
#include "core/diff/meaning.h"
#include "core/model/collation.h"
#include "core/model/sql_text.h"
#include "core/plan/future_table.h"
#include "core/plan/null_tests.h"
#include "core/plan/renamed_lookups.h"
#include "core/plan/rules.h"

#include <algorithm>

namespace mortise {
namespace {

QString eachOf(const QStringList &columns, const QString &test, const QString &joiner) {
    QStringList terms;
    for (const QString &column : columns)
        terms << quoted(column) + u' ' + test;
    return terms.join(joiner);
}

class RowCheckList {
public:
    RowCheckList(const Plan &plan, const Dialect &dialect) : m_plan(plan), m_dialect(dialect) {
        for (const Change &change : plan.diff.changes) {
            const ChangeInfo info = infoOf(change);
            if (info.subject.kind == ObjectRef::Kind::Table || info.subject.kind == ObjectRef::Kind::Column)
                m_reshaped << info.subject.owner.name;
            if (isOneOf<CreateTable, RecreateTable>(change))
                m_fresh << info.subject.owner;
            else if (const auto *index = std::get_if<ReplaceIndex>(&change))
                m_gone << refOf(index->table, index->from).toString();
            else if (const auto *constraint = std::get_if<ReplaceConstraint>(&change))
                m_gone << refOf(constraint->table, constraint->from).toString();
            else if (isDrop(change))
                m_gone << info.subject.toString();
        }
    }

    QList<RowCheck> checks() {
        for (const Change &change : m_plan.diff.changes) {
            m_change = &change;
            const ObjectRef subject = infoOf(change).subject;
            if (const auto *type = std::get_if<AlterEnum>(&change))
                checkRemovedLabels(*type);
            else if (m_plan.isPopulated(subject.owner) && !std::holds_alternative<CreateTable>(change))
                checkChange(subject.owner, change);
        }
        for (const ObjectChange &change : m_plan.diff.objectChanges)
            countLoss(change);
        return m_checks;
    }

private:
    void checkChange(const QualifiedName &table, const Change &change) {
        std::visit(Overloaded{
                       [&](const AddColumn &c) { checkAddedColumn(table, c.column); },
                       [&](const AlterColumn &c) { checkAlteredColumn(c); },
                       [&](const AddIndex &c) { checkIndex(table, c.index); },
                       [&](const ReplaceIndex &c) { checkIndex(table, c.to); },
                       [&](const AddConstraint &c) { checkConstraint(table, c.constraint); },
                       [&](const ReplaceConstraint &c) { checkConstraint(table, c.to); },
                       [&](const ValidateConstraint &c) { checkExistingRows(table, c.constraint); },
                       [&](const DropColumn &c) { countLoss(table, isNotNullSql(c.column, m_plan.live)); },
                       [&](const DropTable &) { countLoss(table, u"1 = 1"_s); },
                       [&](const RecreateTable &c) {
                           if (!c.to.mayRecreate)
                               checkEmpty(table);
                           countLoss(table, u"1 = 1"_s);
                           checkReferencesTo(table, {});
                       },
                       [](const auto &) {}, // no row can object to the rest
                   },
                   change);
    }

    FutureTable future(const QualifiedName &table) const { return {m_plan, m_dialect, table}; }
    FutureTable ownRows(const QualifiedName &table) const {
        return {m_plan, m_dialect, table, FutureTable::Heirs::Excluded};
    }

    const Column *futureColumn(const QualifiedName &name, const QString &column) const {
        for (const Table *table : {m_plan.declared.table(name), m_plan.renamed.table(name)}) {
            if (const Column *found = table ? table->column(column) : nullptr)
                return found;
        }
        return nullptr;
    }

    Blocker blocker(const QString &message, Blocker::Kind kind = Blocker::Kind::Rows) const {
        return blockerFor(*m_change, kind, message);
    }

    void add(const FutureTable &table, Probe probe, bool mayFail = false) {
        probe.mayFail = mayFail;
        const auto isSame = [&](const RowCheck &check) { return check.probe.query() == probe.query(); };
        if (std::ranges::none_of(std::as_const(m_checks), isSame))
            m_checks << RowCheck{probe, RowCheck::Purpose::Block, table.hasStandIns() || looksUpReshapedTable(probe)};
    }

    /// Only the probed table is read in its future shape; a backfill's subquery reads others as they are.
    bool looksUpReshapedTable(const Probe &probe) const {
        const Table *table = m_plan.declared.table(probe.blocker.subject.owner);
        return table && std::ranges::any_of(table->columns, [&](const Column &column) {
                   return std::ranges::any_of(m_dialect.syntax().tokens(column.backfill), [&](const SqlToken &token) {
                       const QString word = column.backfill.mid(token.begin, token.end - token.begin).remove(u'"');
                       return word != table->name.name && m_reshaped.contains(word);
                   });
               });
    }

    void countLoss(const QualifiedName &name, const QString &condition) {
        const FutureTable table = future(name);
        m_checks << RowCheck{table.probe(blocker({}), table.renamed(), {}, condition), RowCheck::Purpose::CountLoss};
    }

    void countLoss(const ObjectChange &change) {
        const ObjectKey &key = change.from.key;
        if (!change.destroysData || (key.kind != ObjectKind::Partition && key.kind != ObjectKind::VirtualTable))
            return;
        const ChangeInfo info = infoOf(change);
        const Probe all{.blocker = {.subject = info.subject, .change = info.key()},
                        .source = quoted(key.name),
                        .condition = u"1 = 1"_s};
        m_checks << RowCheck{all, RowCheck::Purpose::CountLoss, true};
    }

    /// The planner has blocked a table that has rows, unless it writes for any database.
    void checkEmpty(const QualifiedName &name) {
        const FutureTable rows = future(name);
        const QString message = Tr::tr("cannot change how %1 is partitioned: it has rows. Declare a new table and move "
                                       "them there, or let @@recreate drop them.")
                                    .arg(name.toString());
        add(rows,
            rows.probe(blocker(m_plan.options.assumePopulated ? message : QString()), rows.renamed(), {}, u"1 = 1"_s));
    }

    void checkAddedColumn(const QualifiedName &name, const Column &column) {
        const FutureTable table = future(name);
        if (needsValue(column))
            add(table, table.probe(blocker({}, Blocker::Kind::NeedsValue), table.renamed(), {}, u"1 = 1"_s));
        else if (!column.backfill.isEmpty())
            checkBackfill(name, column);
        else if (!column.generated.isEmpty() || column.defaultValue.isVolatile)
            checkValue(name, column);
    }

    void checkAlteredColumn(const AlterColumn &change) {
        const Column &column = change.to;
        if (infoOf(change).destroysData)
            countLoss(change.table, isNotNullSql(change.from, m_plan.live));
        const bool filled = backfilledColumn(m_plan, *m_change) != nullptr;
        if (filled)
            checkBackfill(change.table, column);
        else if (!column.nullable && (change.becomesRequired() || change.changesGeneration() ||
                                      (change.changesType() && !column.conversion.isEmpty())))
            checkValue(change.table, column);
        if (change.changesType())
            checkLabels(change.table, column, column.conversion.isEmpty() ? quoted(column.name) : column.conversion,
                        future(change.table).renamed());
        if (filled || change.changesGeneration() || change.changesType())
            checkKeptRules(change.table, column.name);
    }

    void checkValue(const QualifiedName &name, const Column &column) {
        const FutureTable table = future(name);
        const QString message = Tr::tr("cannot make column %1.%2 required: some rows have no value. Give them one, "
                                       "backfill it with @backfill(…) or --backfill, or keep it optional.")
                                    .arg(name.toString(), column.name);
        const QString isNull = isNullSql(column, m_plan.live);
        const Blocker::Kind kind = column.generated.isEmpty() ? Blocker::Kind::NeedsValue : Blocker::Kind::Rows;
        add(table, table.probe(blocker(message, kind), table.finished(), {column.name},
                               column.nullable ? isNull + u" AND 1 = 0"_s : isNull));
    }

    void checkBackfill(const QualifiedName &name, const Column &column) {
        // An update must satisfy even those checks that spared the existing rows.
        for (const Constraint &check : m_plan.renamed.table(name)->constraints) {
            if (check.kind == Constraint::Kind::Check && !check.validated)
                checkExistingRows(name, check);
        }
        const FutureTable table = future(name);
        const QString expression = withLookupsRenamed(column.backfill, name, m_plan, m_dialect.syntax());
        const QString value = table.fillValue(column, expression);
        // An optional column takes NULL, but its value must still be worked out to see whether that fails.
        const QString offends = column.nullable ? u"length(CAST(%1 AS text)) < 0"_s.arg(value) : value + u" IS NULL"_s;
        const QString message =
            (column.nullable
                 ? Tr::tr("the backfill of %1.%2 fails for some rows. Mend those rows or the expression %3.")
                 : Tr::tr("the backfill of %1.%2 gives NULL or fails for some rows. Mend those rows, or give "
                          "the expression %3 a fallback with COALESCE."))
                .arg(name.toString(), column.name, column.backfill);
        add(table,
            table.probe(blocker(message, Blocker::Kind::NeedsValue), table.beforeFilling(column.name),
                        m_dialect.syntax().columnsIn(column.backfill),
                        u"CASE WHEN %1 IS NULL THEN %2 END"_s.arg(quoted(column.name), offends)),
            true);
        checkLabels(name, column, u"CASE WHEN %1 IS NULL THEN (%2) END"_s.arg(quoted(column.name), expression),
                    table.beforeFilling(column.name));
    }

    /// Values that are to become an enum's must be among its labels.
    void checkLabels(const QualifiedName &name, const Column &column, const QString &value, const QString &source) {
        const Enum *type = m_plan.declared.enumType(column.type.enumName);
        if (!type || column.type.kind != SqlType::Kind::Enum)
            return;
        const FutureTable table = future(name);
        const QString message = Tr::tr("some values of %1.%2 are not in enum %3. Change those rows, add the values to "
                                       "the enum, or map them with @using(…).")
                                    .arg(name.toString(), column.name, type->name.toString());
        add(table, table.probe(blocker(message), source, {column.name},
                               u"CAST((%1) AS text) NOT IN (%2)"_s.arg(value, literalList(type->labels()))));
    }

    void checkRemovedLabels(const AlterEnum &change) {
        const QStringList removed = change.removedLabels();
        if (removed.isEmpty())
            return;
        for (const Table &live : m_plan.renamed.tables) {
            for (const Column &column : live.columns) {
                const Table *declared = m_plan.declared.table(live.name);
                const Column *wanted = declared ? declared->column(column.name) : nullptr;
                if (column.type.enumName != change.to.name || m_gone.contains(live.name.toString()) ||
                    m_gone.contains(live.name.toString() + u'.' + column.name) ||
                    (wanted && wanted->type.meaning() != column.type.meaning()))
                    continue;
                const FutureTable table = future(live.name);
                const QString message =
                    Tr::tr("cannot remove %1 from enum %2: rows of %3.%4 hold it. Change those rows, "
                           "or keep the value.")
                        .arg(literalList(removed), change.to.name.toString(), live.name.toString(), column.name);
                const QString holds = column.type.kind == SqlType::Kind::Enum ? u"CAST(%1 AS text) IN (%2)"_s
                                                                              : u"CAST(%1 AS text[]) && ARRAY[%2]"_s;
                add(table, table.probe(blocker(message), table.renamed(), {column.name},
                                       holds.arg(quoted(column.name), literalList(removed))));
            }
        }
    }

    /// New values in an existing column must also satisfy the indexes and constraints that it keeps.
    void checkKeptRules(const QualifiedName &name, const QString &column) {
        const Table &live = *m_plan.renamed.table(name);
        const auto applies = [&](const auto &object) {
            return !m_gone.contains(refOf(name, object).toString()) &&
                   columnsOf(object, m_dialect.syntax()).contains(column);
        };
        for (const Index &index : live.indexes) {
            if (applies(index))
                checkIndex(name, index);
        }
        for (const Constraint &constraint : live.constraints) {
            if (applies(constraint))
                checkConstraint(name, constraint);
        }
        checkReferencesTo(name, column);
    }

    /// `column` is empty for any.
    void checkReferencesTo(const QualifiedName &target, const QString &column) {
        for (const Table &table : m_plan.renamed.tables) {
            for (const Constraint &key : table.constraints) {
                if (key.reference.table == target && (column.isEmpty() || key.reference.columns.contains(column)) &&
                    !m_fresh.contains(table.name) && !m_gone.contains(table.name.toString()) &&
                    !m_gone.contains(refOf(table.name, key).toString()))
                    checkConstraint(table.name, key);
            }
        }
    }

    void checkIndex(const QualifiedName &name, const Index &index) {
        if (index.unique)
            checkUnique(name, index,
                        Tr::tr("cannot make %1 unique in %2 (%3): some rows share a value. Change or delete the "
                               "duplicates, or limit the index with WHERE."));
    }

    void checkUnique(const QualifiedName &name, const Index &index, const QString &message) {
        const FutureTable table = ownRows(name);
        QStringList keys;
        QStringList filters;
        if (!index.predicate.isEmpty())
            filters << u'(' + index.predicate.sql + u')';
        for (const IndexKey &key : index.keys) {
            const QString value = key.column.isEmpty() ? u'(' + key.expression.sql + u')' : quoted(key.column);
            keys << (key.collation.isEmpty() ? value : value + u" COLLATE "_s + quoted(collationOf(key)));
            if (const Column *column = futureColumn(name, key.column); !index.nullsNotDistinct)
                filters << (column ? isNotNullSql(*column, m_plan.live) : value + u" IS NOT NULL"_s);
        }
        const QStringList columns = columnsOf(index, m_dialect.syntax());
        const QString source = u"(SELECT *, count(*) OVER (PARTITION BY %1) AS _mortise_copies FROM %2%3) AS %4"_s.arg(
            keys.join(u", "_s), table.finished(),
            filters.isEmpty() ? QString() : u" WHERE "_s + filters.join(u" AND "_s), quoted(name.name));
        add(table, table.probe(blocker(message.arg(columns.join(u", "_s), name.toString(), refOf(name, index).name)),
                               source, columns, u"_mortise_copies > 1"_s));
    }

    void checkConstraint(const QualifiedName &name, const Constraint &constraint) {
        if (constraint.validated)
            checkExistingRows(name, constraint);
    }

    void checkExistingRows(const QualifiedName &name, const Constraint &constraint) {
        if (constraint.kind == Constraint::Kind::ForeignKey) {
            checkReference(name, constraint);
        } else if (constraint.kind == Constraint::Kind::PrimaryKey) {
            Index index{.name = refOf(name, constraint).name};
            for (const QString &column : constraint.columns)
                index.keys << IndexKey{column};
            checkUnique(name, index,
                        Tr::tr("cannot make %1 the primary key of %2 (%3): some rows share a value. Change or delete "
                               "the duplicates."));
        } else {
            const FutureTable table = future(name);
            const QString message = Tr::tr("some rows of %1 break the check %2: %3. Change those rows, or the check.")
                                        .arg(name.toString(), refOf(name, constraint).name, constraint.expression.sql);
            add(table,
                table.probe(blocker(message), table.finished(), columnsOf(constraint, m_dialect.syntax()),
                            u"NOT (%1)"_s.arg(constraint.expression.sql)),
                true);
        }
    }

    /// Between two collations, a foreign key compares by that of the column it refers to.
    QString keyCollation(const QualifiedName &name, const Constraint &key, qsizetype position) const {
        const Column *child = futureColumn(name, key.columns[position]);
        const Column *parent = futureColumn(key.reference.table, key.reference.columns.value(position));
        if (!child || !parent || parent->collation.isEmpty() || collationOf(*child) == collationOf(*parent))
            return {};
        return u" COLLATE "_s + quoted(collationOf(*parent));
    }

    void checkReference(const QualifiedName &name, const Constraint &key) {
        const Reference &to = key.reference;
        QString condition = u'(' + eachOf(key.columns, u"IS NOT NULL"_s, to.matchFull ? u" OR "_s : u" AND "_s) + u')';
        if (!m_fresh.contains(to.table)) {
            const QString parent = m_plan.renamed.table(to.table) ? ownRows(to.table).finished() : quoted(to.table);
            QStringList matches;
            for (qsizetype position = 0; position < key.columns.size(); ++position)
                matches << u"_mortise_parent.%1%2 = %3.%4"_s.arg(quoted(to.columns.value(position)),
                                                                 keyCollation(name, key, position), quoted(name.name),
                                                                 quoted(key.columns[position]));
            condition += u" AND NOT EXISTS (SELECT 1 FROM (SELECT %1 FROM %2) AS _mortise_parent WHERE %3)"_s.arg(
                quotedList(to.columns), parent, matches.join(u" AND "_s));
        }
        const FutureTable table = ownRows(name);
        const QString message =
            Tr::tr(
                "some rows of %1 break the foreign key %2: their %3 matches no row of %4. Change or delete those rows, "
                "or add the missing ones.")
                .arg(name.toString(), refOf(name, key).name, key.columns.join(u", "_s), to.table.toString());
        const qsizetype position = m_checks.size();
        add(table, table.probe(blocker(message), table.finished(), key.columns, condition));
        if (position < m_checks.size())
            m_checks[position].referenced = to.table;
    }

    const Plan &m_plan;
    const Dialect &m_dialect;
    const Change *m_change = nullptr;
    QSet<QString> m_gone;        ///< objects that the plan drops or replaces
    QSet<QString> m_reshaped;    ///< names of tables whose columns change
    QSet<QualifiedName> m_fresh; ///< tables that the plan leaves without rows
    QList<RowCheck> m_checks;
};

} // namespace

QList<RowCheck> rowChecksFor(const Plan &plan, const Dialect &dialect) {
    return RowCheckList(plan, dialect).checks();
}

} // namespace mortise
