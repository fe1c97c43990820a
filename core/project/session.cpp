#include "core/project/session.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/plan/future_table.h"
#include "core/plan/planner.h"
#include "core/plan/preflight.h"
#include "core/plan/renamed_lookups.h"
#include "core/plan/rules.h"
#include "core/project/engines.h"
#include "core/run/migration_lock.h"

#include <QScopeGuard>

#include <algorithm>

namespace mortise {
namespace {

Outcome refusal(const QString &message, const QString &hint, Outcome::Status status = Outcome::Status::Refused) {
    return {.status = status, .error = Error(message, hint, Error::Kind::Refused)};
}

Outcome refusalFor(const QList<Blocker> &blockers) {
    Outcome outcome =
        refusal(blockers.size() == 1 ? blockers.first().message
                                     : Tr::tr("The plan has %1 blockers. The first: %2")
                                           .arg(QString::number(blockers.size()), blockers.first().message),
                {});
    outcome.blockers = blockers;
    return outcome;
}

Outcome staleOutcome() {
    return refusal(Tr::tr("The database has changed since this plan was made."),
                   Tr::tr("Review the new plan, then apply it."), Outcome::Status::Stale);
}

bool haveSameSql(const Plan &left, const Plan &right) {
    return std::ranges::equal(left.steps, right.steps, {}, &Step::sql, &Step::sql);
}

Outcome::Status statusFor(const Error &error) {
    if (error.kind == Error::Kind::Cancelled)
        return Outcome::Status::Cancelled;
    return error.kind == Error::Kind::Refused ? Outcome::Status::Refused : Outcome::Status::Failed;
}

} // namespace

Session::Session(const QString &database, const ConnectOptions &options)
    : m_connection(openConnection(database, options)), m_readOnly(options.readOnly) {}

const Schema &Session::live() {
    if (!m_live)
        m_live = m_connection->readSchema();
    return *m_live;
}

Schema Session::liveWithObjects() {
    Schema schema = live();
    m_connection->readObjects(schema);
    return schema;
}

Plan Session::plan(const Schema &declared, const PlanOptions &options) {
    if (m_connection->bindNames(declared, live()))
        refresh();
    return makePlan(*m_connection, live(), declared, options);
}

void Session::preflight(Plan &plan) {
    runPreflight(*m_connection, plan);
}

Outcome Session::underLock(const RunOptions &options, const ProgressSink &progress,
                           const std::function<Outcome()> &work) {
    if (m_readOnly)
        return refusal(Tr::tr("This database is open read-only."),
                       Tr::tr("Choose an environment that may be written to."));
    try {
        const MigrationLock lock(*m_connection, options, progress);
        refresh();
        return work();
    } catch (const Error &error) {
        return {.status = statusFor(error), .error = error};
    }
}

Outcome Session::checkAndRun(const Plan &plan, const RunOptions &options, const ProgressSink &progress) {
    Plan checked = plan;
    preflight(checked);
    if (const QList<Blocker> blockers = checked.blockers + m_connection->missingPrivileges(checked);
        !blockers.isEmpty())
        return refusalFor(blockers);
    if (checked.needsConfirmDestroy() && !options.confirmDestroy)
        return refusal(Tr::tr("This plan drops objects or destroys data."),
                       Tr::tr("Review it, then pass --confirm-destroy."));
    if (!haveSameSql(plan, checked))
        return staleOutcome();
    if (const QList<Blocker> blockers = m_connection->rejectedDefinitions(plan); !blockers.isEmpty())
        return refusalFor(blockers);
    refresh();
    return runSteps(*m_connection, plan.steps, options, {progress});
}

void Session::verify(const Plan &plan, Outcome &outcome) {
    // The work is done, so a late Ctrl-C must not make it look cancelled.
    const auto restore = qScopeGuard([this, token = m_connection->cancelToken()] { setCancelToken(token); });
    setCancelToken({});
    try {
        QStringList pending;
        for (const ChangeSummary &change : this->plan(plan.source, plan.options).changeSummaries())
            pending << change.description;
        if (pending.isEmpty())
            return;
        outcome.error = Error(Tr::tr("Every step ran, but the database still differs from the schema file."),
                              Tr::tr("Plan again to see what is left."));
        outcome.error->detail = pending.join(u'\n');
    } catch (const Error &error) {
        outcome.error = Error(Tr::tr("Every step ran, but the result could not be checked: %1").arg(error.message),
                              Tr::tr("Plan again to check it."), error.kind);
    }
    outcome.status = Outcome::Status::Failed;
}

Outcome Session::apply(const Plan &plan, const RunOptions &options, const ProgressSink &progress) {
    return underLock(options, progress, [&] {
        if (m_connection->bindNames(plan.source, live()))
            refresh();
        if (fingerprintOf(live()) != plan.fingerprint)
            return staleOutcome();
        if (!plan.objectFingerprint.isEmpty()) {
            Schema withObjects = live();
            m_connection->readObjects(withObjects);
            if (objectFingerprintOf(withObjects) != plan.objectFingerprint)
                return staleOutcome();
        }
        // A table that has gained rows needs other steps, and perhaps a value for them.
        if (!plan.emptyTables.isEmpty() && this->plan(plan.source, plan.options).emptyTables != plan.emptyTables)
            return staleOutcome();
        Outcome outcome = checkAndRun(plan, options, progress);
        if (outcome.ok() && !plan.steps.isEmpty())
            verify(plan, outcome);
        return outcome;
    });
}

QString Session::importSchema() {
    return importSchema({}).text;
}

ImportedFile Session::importSchema(const ImportOptions &options) {
    Schema schema = live();
    for (const QString &name : options.namespaces) {
        if (!schema.namespaces.contains(name))
            throw Error(Tr::tr("%1 has no namespace named '%2'.").arg(info().target, name),
                        schema.namespaces.isEmpty() ? Tr::tr("It has none at all, so leave out --namespace.")
                                                    : Tr::tr("Choose among: %1.").arg(schema.namespaces.join(u", "_s)));
    }
    m_connection->readObjects(schema);
    ImportedFile file = writeImport(schema, info().database, options, &dialect().syntax());
    if (file.tables == 0 && !options.all)
        throw Error(
            options.namespaces.isEmpty()
                ? Tr::tr("%1 has no tables to import.").arg(info().target)
                : Tr::tr("%1 has no tables to import in %2.").arg(info().target, options.namespaces.join(u", "_s)),
            file.leavesOutObjects ? Tr::tr("It has other objects, which 'mortise import --all' declares.")
                                  : Tr::tr("Check that this is the database you mean."));
    return file;
}

Rows Session::firstRows(const QualifiedName &table, int limit) {
    const TransactionGuard transaction(*m_connection, Connection::Access::Read);
    return m_connection->query(u"SELECT * FROM %1 LIMIT %2"_s.arg(quoted(table), QString::number(limit)));
}

BackfillPreview Session::previewBackfill(const Plan &plan, const QualifiedName &table, const QString &column,
                                         const QString &expression, int limit) {
    const SqlSyntax &syntax = dialect().syntax();
    if (const auto problem = syntax.fragmentError(expression, SqlSyntax::Fragment::Expression))
        throw Error(Tr::tr("That is not one SQL expression: %1").arg(*problem));
    const Table *live = plan.renamed.table(table);
    const Table *declared = plan.declared.table(table);
    const Column *target = declared ? declared->column(column) : nullptr;
    if (!live || !target)
        throw Error(Tr::tr("The plan has no column %1.%2 to fill.").arg(table.toString(), column));

    constexpr qsizetype columnsShown = 6;
    QStringList shown = live->rowKey() + syntax.columnsIn(expression);
    for (const Column &each : live->columns)
        shown << each.name;
    shown.removeDuplicates();
    shown.removeIf([&](const QString &name) { return name == column || !live->column(name); });
    shown = shown.mid(0, columnsShown);

    const FutureTable future(plan, dialect(), table);
    const TransactionGuard transaction(*m_connection, Connection::Access::Read);
    const QString sql = u"SELECT %1%2 AS %3 FROM %4 WHERE %3 IS NULL LIMIT %5"_s.arg(
        shown.isEmpty() ? QString() : quotedList(shown) + u", "_s,
        future.fillValue(*target, withLookupsRenamed(expression, table, plan, syntax)), quoted(column),
        future.beforeFilling(column), QString::number(limit));
    return {m_connection->query(sql), triggersFiredBy(*live, column)};
}

Outcome Session::finishBackfill(const OpenBackfill &backfill, const RunOptions &options, const ProgressSink &progress) {
    return underLock(options, progress, [&] {
        Plan plan{.dialect = dialect().name(), .live = live(), .renamed = live(), .declared = live()};
        plan.options.pace = options.pace;
        plan.options.suppressTriggers = backfill.suppressesTriggers;
        Table *table = plan.declared.table(backfill.table);
        Column *column = table ? table->column(backfill.column) : nullptr;
        if (column && column->nullable && !backfill.filled) {
            const Column from = *column;
            column->nullable = !backfill.required;
            column->backfill = backfill.expression;
            if (backfill.required)
                plan.diff.changes << AlterColumn{backfill.table, from, *column};
            dialect().addSteps(plan);
        }
        if (plan.steps.isEmpty())
            plan.steps = dialect().closeBackfill(live(), backfill, false);
        return checkAndRun(plan, options, progress);
    });
}

Outcome Session::abortBackfill(const OpenBackfill &backfill, const RunOptions &options, const ProgressSink &progress) {
    return underLock(options, progress, [&] {
        const QList<Step> steps = dialect().closeBackfill(live(), backfill, true);
        return checkAndRun(
            {.steps = steps, .blockers = m_connection->rejectedSteps(live(), steps), .preflighted = true}, options,
            progress);
    });
}

} // namespace mortise
