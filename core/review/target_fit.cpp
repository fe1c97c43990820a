#include "core/review/target_fit.h"

#include "core/base/tr.h"
#include "core/project/analysers.h"
#include "core/review/series.h"

namespace mortise {

void TargetFit::fit(const SqlFile &file, OutsideScript &read) const {
    const MigrationRun run = migrationRunOf(file, read.script);
    if (!run.migration.header && !file.isMortises)
        return;
    QList<Blocker> differences;
    if (m_session) {
        const Fitting fitting = fitSteps(m_session->connection(), m_session->live(), read.script.steps, file.stepsDone);
        read.script.steps = fitting.steps;
        for (const QList<Step> &prelude : fitting.preludes) {
            for (const Step &step : prelude)
                read.warnings
                    << Tr::tr("This database needs a step that the file lacks, which 'mortise migrate' adds: %1.")
                           .arg(step.summary);
        }
        differences = fitting.misfits;
        if (!isDownFile(file.name))
            differences += unmetExpectations(run, *m_session);
        differences.removeIf([this](const Blocker &blocker) { return m_pending.mayChange(blocker.subject.owner); });
    }
    for (const Blocker &blocker : differences + m_pending.undoneBy(run))
        read.problems << blocker.message;
}

void TargetFit::pass(const SqlFile &file, const MigrationScript &script, const QList<Step> &analysed) {
    m_pending.add(migrationRunOf(file, script), analysed);
}

} // namespace mortise
