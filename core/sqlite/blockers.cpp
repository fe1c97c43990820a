#include "core/sqlite/blockers.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/future_table.h"
#include "core/plan/rules.h"
#include "core/sqlite/conversion.h"
#include "core/sqlite/database.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/fill_proof.h"
#include "core/sqlite/mirror.h"
#include "core/sqlite/objects/object_comparison.h"
#include "core/sqlite/objects/object_trial.h"
#include "core/sqlite/stand_ins.h"
#include "core/sqlite/translation.h"

namespace mortise::sqlite {
namespace {

Blocker unsupported(const Plan &plan, const QString &message, const std::function<bool(const ChangeInfo &)> &isCause) {
    for (const ChangeSummary &change : plan.changeSummaries()) {
        if (isCause(change.info))
            return {Blocker::Kind::Unsupported, message, change.info.subject, change.info.key()};
    }
    return {.kind = Blocker::Kind::Unsupported, .message = message};
}

/// SQLite reads its whole list of objects again for each one that it makes, so a copy of many tables takes long.
/// New tables lean on nothing, and are tried a few at a time.
QList<QList<Step>> independentRuns(const Plan &plan) {
    constexpr qsizetype stepsInRun = 200;
    QSet<QString> creations;
    for (const Change &change : plan.diff.changes) {
        if (std::holds_alternative<CreateTable>(change))
            creations << infoOf(change).key();
    }
    if (creations.size() < plan.diff.changes.size() || !plan.diff.objectChanges.isEmpty())
        return {plan.steps};
    QList<QList<Step>> runs(1);
    for (const Step &step : plan.steps) {
        if (runs.last().size() >= stepsInRun && step.changes != runs.last().last().changes)
            runs.emplaceBack();
        runs.last() << step;
    }
    return runs;
}

/// SQLite stops reading a view or a trigger at a module that it lacks, so there a name has to count as a use.
QList<Blocker> unreadableUsers(const Plan &plan, const QMap<QString, QStringList> &faults) {
    const auto endsReading = [](const QString &error) { return lacksExtension(error) || error.contains(u"function"); };
    QList<Blocker> blockers;
    for (const UnmanagedObject &object : plan.live.unmanaged) {
        const QString name = object.kind + u' ' + object.name.name;
        const QStringList errors = faults.value(name);
        const auto cause = std::ranges::find_if(errors, endsReading);
        if (cause == errors.end() || isChangedByPlan(plan, object))
            continue;
        for (const Change &change : plan.diff.changes) {
            const ObjectRef subject = infoOf(change).subject;
            const bool goesAlong = std::holds_alternative<DropTable>(change) && object.table == subject.owner;
            if (isOneOf<DropColumn, DropTable>(change) && !goesAlong &&
                mentions(object.definition, subject.owner.name) &&
                (subject.name.isEmpty() || mentions(object.definition, subject.name)))
                blockers << blockerFor(change, Blocker::Kind::Unsupported,
                                       Tr::tr("the %1 seems to use %2, and cannot be checked here: %3. Change or drop "
                                              "it first, or keep what it uses.")
                                           .arg(name, subject.toString(), *cause));
        }
    }
    return blockers;
}

QList<Blocker> tryRun(const Plan &plan, const QList<Step> &steps) {
    Mirror mirror(plan.live, namesIn(steps));
    const QMap<QString, QStringList> before = mirror.faults();
    for (const Step &step : steps) {
        try {
            mirror.run(step);
        } catch (const Error &error) {
            return {unsupported(plan, error.text().replace(u'\n', u' '),
                                [&](const ChangeInfo &info) { return step.changes.contains(info.key()); })};
        }
    }
    QList<Blocker> blockers = unreadableUsers(plan, before);
    const QMap<QString, QStringList> after = mirror.faults();
    const bool needsStandIns = mirror.hasStandIns();
    const ObjectVerdict verdict = judgeObjects(plan, mirror, after);
    blockers << verdict.blockers;
    for (auto object = after.cbegin(); object != after.cend(); ++object) {
        QStringList errors = object.value();
        errors.removeIf([&](const QString &error) {
            return before.value(object.key()).contains(error) || verdict.errors.contains(error);
        });
        const bool isTable = object.key().startsWith(u"table ");
        if (errors.isEmpty() ||
            (isTable && isChangedByPlan(plan, ObjectKind::VirtualTable, object.key().section(u' ', 1))))
            continue;
        const QString message =
            isTable ? Tr::tr("inserts into the %1 would fail: %2. Correct its SQL in the schema file.")
                    : Tr::tr("the %1 would stop working: %2. Change or drop it first, or keep what it uses.");
        blockers << unsupported(plan, message.arg(object.key(), errors.first()), [&](const ChangeInfo &info) {
            return mentions(errors.first(), info.subject.name.isEmpty() ? info.subject.owner.name : info.subject.name);
        });
    }
    return blockers.isEmpty() && needsStandIns ? stepBlockers(plan.live, steps) : blockers;
}

std::optional<Probe> conversionProbe(const Plan &plan, const Dialect &dialect, const AlterColumn &change) {
    const QString fault = misfitSql(change, plan.renamed.table(change.table)->strict);
    if (fault.isEmpty())
        return std::nullopt;
    const QString message = Tr::tr("cannot change %1.%2 to %3: some values do not fit that type, and would be cut, "
                                   "rounded or kept as they are. Change those rows, or convert them with @using(…).")
                                .arg(change.table.name, change.to.name, change.to.type.sql);
    const FutureTable table(plan, dialect, change.table);
    return table.probe(blockerFor(change, Blocker::Kind::Rows, message), table.renamed(), {change.to.name}, fault);
}

/// The shared preflight takes a key's columns to be required, although SQLite may have let NULL into them.
std::optional<Probe> nullKeyProbe(const Plan &plan, const Dialect &dialect, const AlterColumn &change) {
    if (!changesRowIds(change) || change.becomesRequired() ||
        (convertsValues(change) && !change.to.conversion.isEmpty()))
        return std::nullopt;
    const QString message = Tr::tr("cannot number %1.%2: some rows have no value in this key. Give them one.")
                                .arg(change.table.name, change.to.name);
    const FutureTable table(plan, dialect, change.table);
    return table.probe(blockerFor(change, Blocker::Kind::Rows, message), table.renamed(), {change.to.name},
                       quoted(change.to.name) + u" IS NULL"_s);
}

std::optional<Probe> backfillProbe(const Plan &plan, const Dialect &dialect, const Change &change,
                                   const Column &column) {
    const QualifiedName name = infoOf(change).subject.owner;
    const QString fault =
        misfitSql(u'(' + translated(column.backfill) + u')', column.type, plan.renamed.table(name)->strict);
    if (fault.isEmpty())
        return std::nullopt;
    const QString message =
        Tr::tr("the backfill of %1.%2 gives values that do not fit its type, %3. Mend those rows or "
               "the expression %4.")
            .arg(name.name, column.name, column.type.sql, column.backfill);
    const FutureTable table(plan, dialect, name);
    return table.probe(blockerFor(change, Blocker::Kind::NeedsValue, message), table.beforeFilling(column.name),
                       dialect.syntax().columnsIn(column.backfill),
                       u"%1 IS NULL AND (%2)"_s.arg(quoted(column.name), fault));
}

Probe replacementProbe(const Plan &plan, const Dialect &dialect, const Fill &fill) {
    const OpenBackfill &backfill = fill.backfill;
    const Blocker blocker{Blocker::Kind::Unsupported,
                          incompleteReplacementMessage(backfill),
                          {ObjectRef::Kind::Column, backfill.table, backfill.column},
                          fill.key};
    const FutureTable table(plan, dialect, backfill.table);
    return table.probe(blocker, table.finished(), dialect.syntax().columnsIn(backfill.expression),
                       lacksValueSql(backfill));
}

} // namespace

QList<Blocker> dryRunBlockers(const Plan &plan) {
    QList<Blocker> blockers;
    if (!plan.steps.isEmpty() && plan.blockers.isEmpty()) {
        for (const QList<Step> &steps : independentRuns(plan))
            blockers << tryRun(plan, steps);
    }
    return blockers;
}

QList<Blocker> stepBlockers(const Schema &live, const QList<Step> &steps) {
    // SQL that Mortise did not write may reach beyond the mirror, as ATTACH does.
    const auto foreign = std::ranges::find_if(steps, [](const Step &step) {
        return step.lock.mode != LockMode::DatabaseWrite && step.lock.mode != LockMode::None;
    });
    const QList<Step> generated(steps.begin(), foreign);
    if (generated.isEmpty() || live.tables.isEmpty())
        return {};
    // A run that fails within its first transaction leaves nothing behind, and says why by itself. A guard is a
    // check, though, and so refuses.
    bool isFirstTransaction = true;
    Mirror mirror(live, namesIn(generated));
    mirror.dropStandIns();
    for (const Step &step : generated) {
        isFirstTransaction &= step.transaction != Transaction::None || step.hazards.isEmpty();
        try {
            mirror.run(step);
        } catch (const Error &error) {
            const bool needsApplication =
                lacksExtension(error.message) || error.message.endsWith(u"no query solution.");
            if (!needsApplication && isFirstTransaction && !isStopSql(step.sql))
                break;
            return {{.kind = Blocker::Kind::Unsupported,
                     .message = error.text().replace(u'\n', u' '),
                     .subject = {ObjectRef::Kind::Table, step.lock.table},
                     .change = step.changes.value(0)}};
        }
    }
    return {};
}

QList<Blocker> misfitBlockers(Connection &connection, const Plan &plan) {
    QList<Blocker> blockers;
    const auto run = [&](const std::optional<Probe> &probe, bool isOnlyLook) {
        try {
            if (const std::optional<Blocker> found = probe ? connection.runProbe(*probe) : std::nullopt)
                blockers << *found;
        } catch (const Error &error) {
            if (error.kind != Error::Kind::Failed && error.kind != Error::Kind::BadData)
                throw;
            if (!isOnlyLook)
                return;
            blockers << probe->blocker;
            blockers.last().message = Tr::tr("the conversion of %1 fails: %2. Mend the rows or its @using(…).")
                                          .arg(probe->blocker.subject.toString(), error.message);
        }
    };
    for (const Change &change : plan.diff.changes) {
        const auto *altered = std::get_if<AlterColumn>(&change);
        if (altered && plan.isPopulated(altered->table)) {
            run(conversionProbe(plan, connection.dialect(), *altered), true);
            run(nullKeyProbe(plan, connection.dialect(), *altered), true);
        }
        if (const Column *column = backfilledColumn(plan, change)) // the shared preflight tells of a failing one
            run(backfillProbe(plan, connection.dialect(), change, *column), false);
    }
    for (const Fill &fill :
         plan.destroysData() && plan.blockers.isEmpty() ? phasesOf(plan).replacements : QList<Fill>())
        run(replacementProbe(plan, connection.dialect(), fill), false);
    return blockers;
}

} // namespace mortise::sqlite
