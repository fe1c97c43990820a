#include "core/rehearsal/trial_copy.h"

#include "core/base/tr.h"
#include "core/project/throwaway.h"

#include <QElapsedTimer>

namespace mortise {

TrialCopy::TrialCopy(const QString &database, const QString &defaultNamespace, const RehearsalOptions &options,
                     bool keepsAccess, const ProgressSink &progress) {
    if (progress)
        progress({.kind = Progress::Kind::Waiting, .message = Tr::tr("Making a private copy of the database…")});
    QElapsedTimer timer;
    timer.start();
    m_database = copyDatabase(
        database, {options.schemaOnly ? CopyContent::Schema : CopyContent::Everything, options.connect, keepsAccess});
    m_time = std::chrono::milliseconds(timer.elapsed());
    if (options.schemaOnly)
        m_database->notes << Tr::tr("The copy has no rows, so the times and the checks say nothing about your data.");
    m_session = std::make_unique<Session>(m_database->address(),
                                          ConnectOptions{.mayCreate = true, .cancel = options.connect.cancel});
    m_session->connection().bindNames({.defaultNamespace = defaultNamespace}, {});
}

ProgressSink timing(QList<RehearsedStep> &results, const ProgressSink &progress) {
    return [&results, progress](const Progress &event) {
        // A step counts as undone until its transaction commits.
        if (event.kind == Progress::Kind::Finished)
            results[event.step] = {RehearsedStep::Result::Undone, event.elapsed};
        if (progress)
            progress(event);
    };
}

void settleResults(QList<RehearsedStep> &results, const Outcome &outcome) {
    for (qsizetype at = 0; at < results.size(); ++at) {
        if (at < outcome.committedSteps)
            results[at].result = RehearsedStep::Result::Done;
        else if (at == outcome.failedStep)
            results[at].result = RehearsedStep::Result::Failed;
    }
}

} // namespace mortise
