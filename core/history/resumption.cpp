#include "core/history/resumption.h"

#include "core/base/tr.h"
#include "core/model/sql_text.h"

#include <algorithm>

namespace mortise {
namespace {

class Resumer {
public:
    Resumer(const MigrationRun &run, Connection &connection, const Schema &live)
        : m_run(run), m_steps(run.script.steps), m_committed(run.firstStep()), m_connection(connection), m_live(live) {}

    Resumption resume() const {
        Resumption resumption{m_steps, m_committed};
        if (m_committed == 0 || m_committed >= m_steps.size())
            return resumption;
        const qsizetype first = firstGroupNotSeen();
        if (!canRepeatFrom(first)) {
            requireBackfillsIntact();
            return resumption;
        }
        resumption.firstStep = first;
        for (qsizetype at = first; at < m_committed; ++at)
            resumption.steps[at] = repetitionOf(at);
        return resumption;
    }

private:
    Error refusal(const QString &message) const {
        return Error(
            message,
            Tr::tr("Undo what is left of its steps yourself, run 'mortise rollback --forget', and start again."),
            Error::Kind::Refused);
    }

    bool holds(const Step &step) const { return !step.doneWhen.isEmpty() && m_connection.holds(step.doneWhen); }

    /// What a step built for the next transaction to put in place is judged by that transaction.
    bool isTakenOver(qsizetype at) const {
        return m_steps[at].transaction == Transaction::None && !m_steps[at].backfill && at + 1 < m_committed &&
               m_steps[at + 1].transaction != Transaction::None && !m_steps[at + 1].cleanup.isEmpty() &&
               holds(m_steps[at + 1]);
    }

    qsizetype firstGroupNotSeen() const {
        for (const StepGroup &group : groupSteps(m_steps.first(m_committed))) {
            for (qsizetype at = group.first; at < group.end; ++at) {
                if (!m_steps[at].doneWhen.isEmpty() && !holds(m_steps[at]) && !isTakenOver(at))
                    return group.first;
            }
        }
        return m_committed;
    }

    /// Only steps that Mortise wrote with their conditions can run twice. Those name the table that they lock.
    bool canRepeatFrom(qsizetype first) const {
        for (qsizetype at = first; at < m_committed; ++at) {
            const Lock &lock = m_steps[at].lock;
            if (lock.mode != LockMode::None && lock.table.name.isEmpty() && !m_run.script.settings.contains(at))
                return false;
        }
        return first < m_committed &&
               std::ranges::any_of(
                   m_steps,
                   [](const Step &step) { return step.transaction != Transaction::None && !step.doneWhen.isEmpty(); });
    }

    Step repetitionOf(qsizetype at) const {
        Step step = m_steps[at];
        const bool destroys = step.hazards.contains(Hazard::DestroysData);
        if (destroys && !step.doneWhen.isEmpty() && !holds(step))
            throw refusal(Tr::tr("Step %1 of %2 has run, but its effect is gone, and running it again would destroy "
                                 "data: %3.")
                              .arg(QString::number(at + 1), m_run.file(), step.summary));
        if (destroys || isTakenOver(at))
            return {.sql = u"SELECT 1"_s, .summary = step.summary, .transaction = step.transaction};
        if (step.transaction != Transaction::None) {
            Step bare = step;
            bare.before.clear();
            bare.after.clear();
            step.sql = m_connection.dialect().guardedSql(bare).chopped(1);
        }
        return step;
    }

    /// Whether the steps still to run count on this backfill being open.
    bool awaitsClosing(const Backfill &fill) const {
        return std::ranges::any_of(m_steps.sliced(m_committed), [&](const Step &step) {
            return step.sql.contains(u"_mortise_backfills") && step.sql.contains(literal(fill.column));
        });
    }

    void requireBackfillsIntact() const {
        for (const Step &step : m_steps.first(m_committed + 1)) {
            const std::optional<Backfill> &fill = step.backfill;
            if (!fill || !awaitsClosing(*fill) || std::ranges::any_of(m_live.backfills, [&](const OpenBackfill &open) {
                    return open.table == fill->table && open.column == fill->column;
                }))
                continue;
            const Table *table = m_live.table(fill->table);
            const bool isFinished = table && table->column(fill->column) && (step.doneWhen.isEmpty() || holds(step));
            if (!isFinished || !m_run.losses().isEmpty())
                throw refusal(Tr::tr("%1 cannot go on: its backfill of %2.%3 has been ended meanwhile, and its "
                                     "remaining steps rely on it.")
                                  .arg(m_run.file(), fill->table.toString(), fill->column));
        }
    }

    const MigrationRun &m_run;
    const QList<Step> &m_steps;
    qsizetype m_committed;
    Connection &m_connection;
    const Schema &m_live;
};

} // namespace

Resumption resumptionOf(const MigrationRun &run, Connection &connection, const Schema &live) {
    return Resumer(run, connection, live).resume();
}

} // namespace mortise
