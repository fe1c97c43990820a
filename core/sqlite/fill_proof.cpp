#include "core/sqlite/fill_proof.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/plain_sql.h"
#include "core/sqlite/backfill_record.h"
#include "core/sqlite/conversion.h"
#include "core/sqlite/database.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/fill_inputs.h"
#include "core/sqlite/fill_state.h"
#include "core/sqlite/own_values.h"
#include "core/sqlite/stored_table.h"
#include "core/sqlite/translation.h"

namespace mortise::sqlite {
namespace {

QString anyRowSql(const OpenBackfill &backfill, const QString &condition) {
    return u"EXISTS (SELECT 1 FROM %1 WHERE %2)"_s.arg(quoted(backfill.table), condition);
}

QString unfilledMessage(const OpenBackfill &backfill) {
    return Tr::tr("Some rows of %1 still lack their %2. A trigger may have skipped them; run mortise apply.")
        .arg(backfill.table.name, backfill.column);
}

QString filledSummary(const OpenBackfill &backfill) {
    return Tr::tr("Check that every row of %1 has its %2").arg(backfill.table.name, backfill.column);
}

/// Holds for a row whose value is the fill's, and no longer what the expression gives.
QString isStaleSql(const OpenBackfill &backfill, const TableDefinition &table) {
    return u"(SELECT has_one_expression FROM %1)\n    AND NOT %2\n    AND %3"_s.arg(
        fillStateTable(backfill.table, backfill.column), isMarkedSql(backfill, table, quoted(backfill.table)),
        differsFromFillSql(backfill));
}

/// No trigger watches the rows that the expression looks up, so what was written to them is fetched at the end.
void catchUpWithLookups(StepList &steps, const TableDefinition &table, const OpenBackfill &backfill,
                        bool takesChanges) {
    const QString value = u'(' + translated(backfill.expression) + u')';
    const QString rows =
        takesChanges ? isStaleSql(backfill, table) + u"\n    OR "_s + lacksValueSql(backfill) : lacksValueSql(backfill);
    steps.addScaffolding(
        u"%1 %2 SET %3 = %4\nWHERE (%5)%6"_s.arg(updateKeyword(table), quoted(backfill.table), quoted(backfill.column),
                                                 value, rows,
                                                 backfill.required ? u" AND %1 IS NOT NULL"_s.arg(value) : QString()),
        Tr::tr("Bring %1.%2 up to date with the rows that it looks up").arg(backfill.table.name, backfill.column),
        {Hazard::ScansTable});
}

} // namespace

// A name that has its table before it cannot pass for a string once the column is gone.
QString lacksValueSql(const OpenBackfill &backfill) {
    return u"%1.%2 IS NULL AND (%3) IS NOT NULL"_s.arg(quoted(backfill.table), quoted(backfill.column),
                                                       translated(backfill.expression));
}

QString incompleteReplacementMessage(const OpenBackfill &backfill) {
    return Tr::tr("%1.%2 is filled from something that this plan drops, and has no value in some rows that would get "
                  "one. Fill those rows, or remove the @backfill if they are meant to stay empty.")
        .arg(backfill.table.name, backfill.column);
}

void proveReplacement(StepList &steps, const Table &table, const Fill &fill) {
    steps.about(table.name, table.facts.estimatedRows, {fill.key});
    steps.stopIf(anyRowSql(fill.backfill, lacksValueSql(fill.backfill)), incompleteReplacementMessage(fill.backfill),
                 filledSummary(fill.backfill), true);
}

void checkFilled(StepList &steps, const Table &table, const Fill &fill) {
    const OpenBackfill &backfill = fill.backfill;
    if (looksUpRows(backfill.expression) || isVolatile(translated(backfill.expression)))
        return; // it may have a value now where it had none in its batch
    steps.about(table.name, table.facts.estimatedRows, {fill.key});
    Step &step = steps.addAlone(stopSql(anyRowSql(backfill, lacksValueSql(backfill)), unfilledMessage(backfill)),
                                filledSummary(backfill), {Hazard::ScansTable});
    step.lock.mode = LockMode::None;
    step = asScaffolding(step);
}

void proveComplete(StepList &steps, const Table &table, const Fill &fill) {
    const OpenBackfill &backfill = fill.backfill;
    const TableDefinition definition = storedTable(table).definition;
    const QString value = u'(' + translated(backfill.expression) + u')';
    const QString column = table.name.name + u'.' + backfill.column;
    steps.about(table.name, table.facts.estimatedRows, {fill.key});
    // A looked-up table that stays may change at will.
    const bool isComparable =
        marksOwnValues(backfill) && (fill.dropsLookup || !looksUpRows(value)) && repeatsItself(backfill.expression);
    if (looksUpRows(value) && !backfill.suppressesTriggers)
        catchUpWithLookups(steps, definition, backfill, isComparable);
    if (!isVolatile(value))
        steps.stopIf(anyRowSql(backfill, lacksValueSql(backfill)), unfilledMessage(backfill), filledSummary(backfill),
                     true);
    if (!marksOwnValues(backfill))
        return;

    const QString isTheFills = u"NOT "_s + isMarkedSql(backfill, definition, quoted(table.name));
    const QString misfit = misfitSql(value, {.sql = definition.column(backfill.column)->type}, definition.strict);
    if (!misfit.isEmpty())
        steps.stopIf(anyRowSql(backfill, u"(%1)\n    AND %2"_s.arg(misfit, isTheFills)),
                     Tr::tr("Rows that were written during the backfill of %1 give values that do not fit its type. "
                            "Mend those rows, or give them a value of their own.")
                         .arg(column),
                     Tr::tr("Check that every value that %1 was given fits its type").arg(column), true);
    if (isComparable)
        steps.stopIf(anyRowSql(backfill, isStaleSql(backfill, definition)),
                     Tr::tr("%1 is out of step with %2 in some rows, as after a write with triggers off. Give it the "
                            "right value in those rows, or NULL to have it worked out again.")
                         .arg(column, backfill.expression.simplified()),
                     Tr::tr("Check that %1 has followed every write").arg(column), true);
}

} // namespace mortise::sqlite
