#include "core/history/ready_file.h"

#include "core/history/checksum.h"

namespace mortise {
namespace {

/// Its steps have no place in the file, so they are told of as a wait before the step that needs them.
Outcome runPrelude(Connection &connection, const QList<Step> &steps, qsizetype position, const RunOptions &options,
                   const ProgressSink &progress) {
    const ProgressSink relay = [&](const Progress &event) {
        if (progress && (event.kind == Progress::Kind::Started || event.kind == Progress::Kind::Waiting))
            progress({Progress::Kind::Waiting, position, event.message});
    };
    Outcome outcome = runSteps(connection, steps, options, {relay});
    outcome.committedSteps = position;
    outcome.failedStep = position;
    outcome.commitUnknown = false;
    return outcome;
}

} // namespace

Outcome runFile(Session &session, const MigrationRun &run, const ReadyFile &file, const RunOptions &options,
                const RunHooks &hooks, const std::function<void(const QString &)> &warn) {
    Connection &connection = session.connection();
    session.refresh();
    for (const qsizetype position : run.script.settings) {
        if (position < file.firstStep)
            connection.execute(file.steps[position].sql);
    }
    QList<Step> pending = file.steps.mid(file.firstStep);
    for (const QString &warning : file.warnings + connection.bindMigration(checksumOf(run.migration.up), pending))
        warn(warning);

    const QList<Step> steps = file.steps.first(file.firstStep) + pending;
    RunHooks part{.progress = hooks.progress, .firstStep = file.firstStep, .record = hooks.record};
    for (auto prelude = file.preludes.lowerBound(file.firstStep); prelude != file.preludes.cend(); ++prelude) {
        Outcome outcome = runSteps(connection, steps.first(prelude.key()), options, part);
        if (outcome.ok())
            outcome = runPrelude(connection, *prelude, prelude.key(), options, hooks.progress);
        if (!outcome.ok())
            return outcome;
        part.firstStep = prelude.key();
    }
    return runSteps(connection, steps, options, part);
}

Outcome outcomeOf(const MigrationRun &run, const Error &error) {
    using enum Outcome::Status;
    const Outcome::Status status = error.kind == Error::Kind::Cancelled ? Cancelled
                                   : error.kind == Error::Kind::Refused ? Refused
                                                                        : Failed;
    return {.status = status, .committedSteps = run.firstStep(), .error = error};
}

} // namespace mortise
