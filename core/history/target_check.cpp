#include "core/history/target_check.h"

#include "core/base/tr.h"
#include "core/history/expectations.h"
#include "core/history/resumption.h"
#include "core/history/true_locks.h"
#include "core/model/words.h"
#include "core/project/analysers.h"

#include <algorithm>

namespace mortise {
namespace {

QString lossText(const Loss &loss) {
    const QString amount = loss.subject.kind == ObjectRef::Kind::Column
                               ? counted(loss.count, Tr::tr("%1 value"), Tr::tr("%1 values"))
                               : counted(loss.count, Tr::tr("%1 row"), Tr::tr("%1 rows"));
    return Tr::tr("%1 of %2").arg(amount, loss.subject.toString());
}

StepEffect searchFor(RowCheck::Purpose purpose, QList<RowCheck> checks, Connection &connection) {
    checks.removeIf([&](const RowCheck &check) { return check.purpose != purpose; });
    Analysis search{.effects = {StepEffect{.rowChecks = checks}}};
    checkRows(connection, search);
    return search.effects.first();
}

/// A concurrent build that is written to be tried again looks at the rows itself: it holds up nobody, and a failed one
/// is removed. When nothing runs before it, a search would only read the table twice.
bool isItsOwnSearch(const QList<Step> &steps, qsizetype at) {
    const Step &step = steps[at];
    return at == 0 && step.isHandWritten && step.transaction == Transaction::None &&
           step.sql.simplified().contains(u"INDEX CONCURRENTLY IF NOT EXISTS", Qt::CaseInsensitive);
}

/// With an entry at the position of each step, which is empty for one that has run.
Analysis analysisOf(const MigrationRun &run, const QMap<qsizetype, QList<Step>> &preludes, Analyser &analyser) {
    const QList<Step> &steps = run.script.steps;
    QList<Step> followed;
    QList<qsizetype> positions;
    for (qsizetype at = 0; at < steps.size(); ++at) {
        // The settings of a resumed file are made again, and may say what its names mean.
        if (at < run.firstStep() && !run.script.settings.contains(at))
            continue;
        followed << preludes.value(at) << steps[at];
        positions.resize(followed.size(), at);
    }
    const Analysis found = analyser.follow(followed);
    Analysis analysis{
        .steps = QList<Step>(steps.size()), .effects = QList<StepEffect>(steps.size()), .after = found.after};
    for (qsizetype each = 0; each < positions.size(); ++each) {
        // A step comes after its prelude, and answers for the rows that are in the way of that.
        const qsizetype at = positions[each];
        const QList<RowCheck> earlier = analysis.effects[at].rowChecks;
        analysis.effects[at] = found.effects[each];
        analysis.effects[at].rowChecks += earlier;
        Step &step = analysis.steps[at] = found.steps[each];
        // A statement that drops or deletes needs consent, even where the analysis expects it to lose nothing.
        if (steps[at].hazards.contains(Hazard::DestroysData) && !step.hazards.contains(Hazard::DestroysData))
            step.hazards << Hazard::DestroysData;
    }
    return analysis;
}

/// Whether rows may be in a step's way that cannot be searched for until the earlier files have changed these tables.
bool awaitsRows(const Step &step, const StepEffect &effect, const QSet<QualifiedName> &touched) {
    if (!step.hazards.contains(Hazard::MayRejectExistingRows))
        return false;
    const auto isTouched = [&](const Lock &lock) { return touched.contains(lock.table); };
    return !effect.warnings.isEmpty() || (effect.rowChecks.isEmpty() && std::ranges::any_of(locksOf(step), isTouched));
}

bool mayAddRows(const Step &step) {
    return step.isHandWritten && std::ranges::any_of(QStringList{u"INSERT"_s, u"SELECT"_s, u"VALUES"_s, u"COPY"_s},
                                                     [&](const QString &word) { return hasWord(step.sql, word); });
}

QList<Blocker> inStep(QList<Blocker> blockers, const MigrationRun &run, qsizetype step) {
    for (Blocker &blocker : blockers)
        blocker.message =
            Tr::tr("step %1, on line %2: %3")
                .arg(QString::number(step + 1), QString::number(run.script.lines.value(step)), blocker.message);
    return blockers;
}

} // namespace

TargetCheck::TargetCheck(Session &session, QList<MigrationRun> runs, const TargetOptions &options)
    : m_session(session), m_runs(std::move(runs)), m_options(options), m_files(m_runs.size()) {
    if (!m_runs.isEmpty())
        analyseFrom(0, m_runs.size());
}

/// It goes on past `end` for as long as the files are settled, so that one reading of the catalog serves them all.
void TargetCheck::analyseFrom(qsizetype first, qsizetype end) {
    const std::unique_ptr<Analyser> analyser = analyserFor(m_session.connection());
    bool isForeseen = true;
    bool mayHaveRows = !m_session.live().tables.isEmpty();
    QSet<QualifiedName> touched;
    for (qsizetype position = first; position < m_runs.size(); ++position) {
        File &file = m_files[position];
        file.obstacles.reset();
        file.isSettled = isForeseen;
        analyse(position, *analyser, position == first);
        file.isJudged = file.isJudged && (position == first || m_files[position - 1].isJudged);
        isForeseen = isForeseen && file.isJudged;
        for (qsizetype at = 0; at < file.analysis.steps.size(); ++at) {
            const Step &step = file.analysis.steps[at];
            if (position > first && mayHaveRows && awaitsRows(step, file.analysis.effects[at], touched))
                file.isSettled = false;
            isForeseen = isForeseen && !step.hazards.contains(Hazard::Unknown);
        }
        mayHaveRows = mayHaveRows || std::ranges::any_of(m_runs[position].script.steps, mayAddRows);
        for (const Lock &lock : locksOf(file.analysis.steps))
            touched << lock.table;
        for (const Table &table : std::as_const(file.analysis.after.tables))
            touched << table.name;
        if (position + 1 >= end && !(file.isSettled && isForeseen))
            break;
    }
}

void TargetCheck::analyse(qsizetype position, Analyser &analyser, bool isNext) {
    MigrationRun run = m_runs[position];
    File &file = m_files[position];
    const Fitting fitting = fitSteps(m_session.connection(), m_session.live(), run.script.steps, run.firstStep());
    file.misfits = fitting.misfits;
    file.ready = {.steps = fitting.steps, .firstStep = run.firstStep(), .preludes = fitting.preludes};
    run.script.steps = fitting.steps;
    try {
        if (isNext) {
            const Resumption resumption = resumptionOf(run, m_session.connection(), m_session.live());
            file.ready.steps = resumption.steps;
            file.ready.firstStep = resumption.firstStep;
        }
    } catch (const Error &error) {
        if (error.kind != Error::Kind::Refused)
            throw;
        file.ready.refusal = outcomeOf(run, error);
    }
    file.isJudged = file.ready.firstStep == run.firstStep();

    file.analysis = analysisOf(run, fitting.preludes, analyser);
}

QStringList TargetCheck::losses() const {
    QStringList lines;
    for (qsizetype position = 0; position < m_runs.size(); ++position) {
        const Analysis &analysis = m_files[position].analysis;
        for (qsizetype at = 0; at < analysis.steps.size(); ++at) {
            if (!analysis.steps[at].hazards.contains(Hazard::DestroysData))
                continue;
            QStringList amounts;
            for (const Loss &loss : analysis.effects[at].losses)
                amounts << lossText(loss);
            lines << m_runs[position].file() + u": "_s + m_runs[position].script.steps[at].summary +
                         (amounts.isEmpty() ? QString() : u" (%1)"_s.arg(amounts.join(u", "_s)));
        }
    }
    return lines;
}

QStringList TargetCheck::countedLosses() {
    for (File &file : m_files) {
        for (StepEffect &effect : file.analysis.effects)
            effect.losses += searchFor(RowCheck::Purpose::CountLoss, effect.rowChecks, m_session.connection()).losses;
    }
    return losses();
}

std::optional<TargetCheck::Refusal> TargetCheck::firstRefusal() {
    PendingChanges pending;
    for (qsizetype position = 0; position < m_runs.size(); ++position) {
        if (const std::optional<Outcome> &refusal = m_files[position].ready.refusal)
            return Refusal{position, *refusal};
        QList<Blocker> blockers = differencesOf(position);
        blockers.removeIf([&](const Blocker &blocker) {
            const ObjectRef &subject = blocker.subject;
            const bool isIndex = subject.kind == ObjectRef::Kind::Index;
            return pending.mayChange(subject.owner) || (isIndex && pending.mayChange({{}, subject.name}));
        });
        if (m_options.refuses)
            blockers += pending.undoneBy(m_runs[position]);
        if (blockers.isEmpty())
            blockers = obstaclesOf(position);
        if (!blockers.isEmpty())
            return Refusal{position, refusalOf(position, blockers)};
        pending.add(m_runs[position], m_files[position].analysis.steps);
    }
    return std::nullopt;
}

ReadyFile TargetCheck::ready(qsizetype position) {
    const MigrationRun &run = m_runs[position];
    File &file = m_files[position];
    if (!file.isSettled) {
        analyseFrom(position, position + 1);
    } else if (position > 0) {
        const Fitting fitting = fitSteps(m_session.connection(), m_session.live(), run.script.steps, 0);
        file.misfits = fitting.misfits;
        file.ready.steps = fitting.steps;
        file.ready.preludes = fitting.preludes;
    }
    if (file.ready.refusal)
        return file.ready;

    QList<Blocker> blockers = differencesOf(position);
    if (blockers.isEmpty())
        blockers = obstaclesOf(position);
    // A row check reads the database as it was analysed, so those of later files cannot wait for their turn.
    for (qsizetype later = position + 1; later < m_runs.size() && blockers.isEmpty(); ++later) {
        if (m_files[later].isSettled)
            obstaclesOf(later);
    }
    if (blockers.isEmpty())
        blockers = m_session.connection().rejectedSteps(m_session.live(), file.ready.steps.mid(file.ready.firstStep));
    for (qsizetype at = 0; at < file.analysis.steps.size() && !m_options.confirmDestroy; ++at) {
        if (file.analysis.steps[at].hazards.contains(Hazard::DestroysData))
            blockers += inStep({{.kind = Blocker::Kind::Unsupported,
                                 .message = Tr::tr("it destroys data. Pass --confirm-destroy to allow that.")}},
                               run, at);
    }
    ReadyFile result = file.ready;
    if (!blockers.isEmpty())
        result.refusal = refusalOf(position, blockers);
    result.steps = withTrueLocks(result.steps, file.analysis.steps);
    return result;
}

QList<Blocker> TargetCheck::rowsBehind(qsizetype position, const Outcome &failure) {
    const File &file = m_files[position];
    if (!failure.error || failure.error->kind != Error::Kind::BadData || failure.failedStep < 0 || position > 0 ||
        !m_options.scansRows || !isItsOwnSearch(file.ready.steps, failure.failedStep))
        return {};
    const QList<RowCheck> &checks = file.analysis.effects[failure.failedStep].rowChecks;
    return searchFor(RowCheck::Purpose::Block, checks, m_session.connection()).blockers;
}

QList<Blocker> TargetCheck::obstaclesOf(qsizetype position) {
    File &file = m_files[position];
    if (!m_options.refuses || !file.isJudged)
        return {};
    if (!file.obstacles) {
        const QList<Blocker> failures = failuresOf(position);
        file.obstacles = failures.isEmpty() && m_options.scansRows ? rowsInTheWay(position) : failures;
    }
    return *file.obstacles;
}

QList<Blocker> TargetCheck::differencesOf(qsizetype position) {
    return m_options.refuses ? m_files[position].misfits + unmetExpectations(m_runs[position], m_session)
                             : QList<Blocker>();
}

QList<Blocker> TargetCheck::failuresOf(qsizetype position) {
    const File &file = m_files[position];
    QList<Blocker> blockers;
    for (qsizetype at = file.ready.firstStep; at < file.analysis.effects.size(); ++at) {
        const StepEffect &effect = file.analysis.effects[at];
        blockers += inStep(effect.missingRights + effect.blockers, m_runs[position], at);
    }
    return blockers;
}

QList<Blocker> TargetCheck::rowsInTheWay(qsizetype position) {
    File &file = m_files[position];
    QList<Blocker> blockers;
    for (qsizetype at = file.ready.firstStep; at < file.analysis.effects.size(); ++at) {
        if (position == 0 && isItsOwnSearch(file.ready.steps, at))
            continue;
        const StepEffect &effect = file.analysis.effects.at(at);
        if (effect.rowChecks.isEmpty() && file.analysis.steps.at(at).hazards.contains(Hazard::MayRejectExistingRows))
            file.ready.warnings += effect.warnings;
        for (const RowCheck &check : effect.rowChecks) {
            const QString key = QString::number(at) + check.probe.blocker.message;
            if (file.searched.contains(key))
                continue;
            const StepEffect found = searchFor(RowCheck::Purpose::Block, {check}, m_session.connection());
            blockers += inStep(found.blockers, m_runs[position], at);
            file.ready.warnings += found.warnings;
            if (found.blockers.isEmpty() && found.warnings.isEmpty())
                file.searched << key;
        }
    }
    return blockers;
}

Outcome TargetCheck::refusalOf(qsizetype position, const QList<Blocker> &blockers) const {
    const QString message = blockers.size() == 1 ? blockers.first().message
                                                 : Tr::tr("It has %1 blockers. The first: %2")
                                                       .arg(QString::number(blockers.size()), blockers.first().message);
    const QList<Blocker> obstacles = m_files[position].obstacles.value_or(QList<Blocker>());
    const bool isForecast = !obstacles.isEmpty() && obstacles.first().count == 0;
    const QString hint = isForecast ? Tr::tr("To let the database itself decide, pass --no-target-check.") : QString();
    Outcome outcome = outcomeOf(m_runs[position], Error(message, hint, Error::Kind::Refused));
    outcome.blockers = blockers;
    return outcome;
}

} // namespace mortise
