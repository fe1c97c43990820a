#include "ui/apply/run_page.h"

#include "core/base/tr.h"
#include "ui/backfill/fill_monitor.h"
#include "ui/preview/findings_pane.h"
#include "ui/preview/steps_model.h"
#include "ui/preview/steps_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/messages.h"
#include "ui/widgets/notices.h"
#include "ui/widgets/quantities.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace mortise::ui {
namespace {

using StepState = StepStatus::State;

constexpr int barSteps = 1000;
constexpr qsizetype resultLines = 12; // the list below the banner has every step

StepState stateOf(RehearsedStep::Result result) {
    switch (result) {
    case RehearsedStep::Result::Done:
        return StepState::Applied;
    case RehearsedStep::Result::Undone:
        return StepState::Undone;
    case RehearsedStep::Result::Failed:
        return StepState::Failed;
    case RehearsedStep::Result::NotRun:
        break;
    }
    return StepState::NotRun;
}

QWidget *inCard(QWidget *content) {
    auto *card = new QFrame;
    card->setProperty("kind", u"card"_s);
    card->setLayout(makeColumn({content}));
    card->layout()->setContentsMargins(3, 3, 3, 3);
    return card;
}

} // namespace

RunPage::RunPage()
    : m_title(makeLabel({}, "title")), m_target(makeParagraph({}, "muted")), m_activity(makeParagraph()),
      m_elapsed(makeLabel({}, "muted")), m_bar(new QProgressBar), m_pause(makeButton(tr("Pause"), "pauseRun")),
      m_cancel(makeButton(tr("Cancel"), "cancelRun", "", u"stop"_s)),
      m_back(makeButton(tr("Back"), "backToChanges", "primary")),
      m_waiting(new Banner("runWaiting", Banner::Shape::Rounded)),
      m_result(new Banner("runResult", Banner::Shape::Rounded)), m_fill(new FillMonitor),
      m_model(new StepsModel(StepsModel::Purpose::Run, this)), m_view(new StepsView(m_model, "runSteps")),
      m_stepsCard(inCard(m_view)), m_blockers(new FindingsPane), m_blockersCard(inCard(m_blockers)) {
    setObjectName(u"runPage"_s);
    m_title->setObjectName(u"runTitle"_s);
    m_bar->setAccessibleName(tr("Progress"));
    m_pause->setCheckable(true);
    m_pause->setToolTip(tr("A pause takes hold between batches, where no lock is held"));

    QBoxLayout *heading = makeRow({m_pause, m_cancel, m_back});
    heading->insertLayout(0, makeColumn({m_title, m_target}, 2), 1);
    QBoxLayout *activity = makeRow({m_activity, m_elapsed});
    activity->setStretchFactor(m_activity, 1);
    QBoxLayout *column = makeColumn({m_bar, m_waiting, m_result, m_fill, m_blockersCard, m_stepsCard}, 12);
    column->insertLayout(0, heading);
    column->insertLayout(1, activity);
    column->setStretchFactor(m_blockersCard, 100);
    column->setStretchFactor(m_stepsCard, 100);
    column->addStretch(1);
    column->setContentsMargins(28, 20, 28, 12);
    setLayout(column);

    connect(&m_ticker, &QTimer::timeout, this, &RunPage::showProgress);
    connect(m_back, &QPushButton::clicked, this, &RunPage::backRequested);
    connect(m_pause, &QPushButton::clicked, this, [this](bool paused) {
        emit pauseRequested(paused);
        showProgress();
    });
    connect(m_cancel, &QPushButton::clicked, this, [this] {
        m_cancel->setEnabled(false);
        emit cancelRequested();
        showProgress();
    });
}

void RunPage::begin(const QString &title, const QString &target, const QString &backText) {
    m_back->setText(backText);
    m_title->setText(title);
    m_target->setText(target);
    m_stepMessage.clear();
    setSteps(std::make_shared<StepList>());
    for (QWidget *widget : std::initializer_list<QWidget *>{m_back, m_waiting, m_result, m_fill, m_blockersCard})
        widget->hide();
    for (QWidget *widget : std::initializer_list<QWidget *>{m_cancel, m_activity, m_elapsed, m_bar})
        widget->show();
    m_cancel->setEnabled(true);
    m_pause->setChecked(false);
    setFocus(); // or it would fall to Cancel, where a stray key stops the run
    m_clock.start();
    m_ticker.start(std::chrono::milliseconds(60));
    showProgress();
}

void RunPage::setSteps(std::shared_ptr<const StepList> steps) {
    m_step = m_followedStep = -1;
    m_committed = 0;
    m_model->setSteps(std::move(steps));
    m_stepsCard->setVisible(m_model->rowCount() > 0);
}

void RunPage::report(const Progress &progress) {
    const QString waitingFor = progress.kind == Progress::Kind::Waiting ? progress.message : progress.fill.waitingFor;
    const bool isRetry = progress.step <= m_step &&
                         (progress.kind == Progress::Kind::Started || progress.kind == Progress::Kind::RolledBack);
    if (!waitingFor.isEmpty())
        m_waiting->showMessage(progress.step < 0 ? Tone::Info : Tone::Warning, waitingFor);
    else if (!isRetry) // the banner stays through the retries, where it would otherwise blink
        m_waiting->hide();

    switch (progress.kind) {
    case Progress::Kind::Started:
        m_step = progress.step;
        m_stepMessage = progress.message;
        m_model->setState(m_step, m_step + 1, StepState::Running);
        break;
    case Progress::Kind::Finished:
        m_fill->stop();
        m_model->setState(progress.step, progress.step + 1, StepState::Ran);
        m_model->setDuration(progress.step, progress.elapsed);
        break;
    case Progress::Kind::Committed:
        m_model->setState(m_committed, progress.step + 1, StepState::Applied);
        m_committed = progress.step + 1;
        break;
    case Progress::Kind::RolledBack:
        m_model->setState(progress.step, m_step + 1, StepState::Undone);
        break;
    case Progress::Kind::Filling:
        m_fill->report(progress.fill);
        m_fill->show();
        break;
    case Progress::Kind::Waiting:
        break;
    }
}

void RunPage::showProgress() {
    const int count = m_model->rowCount();
    const bool paused = m_pause->isChecked();
    m_pause->setVisible((m_fill->isActive() || paused) && m_cancel->isEnabled());
    m_pause->setText(paused ? tr("Resume") : tr("Pause"));
    m_pause->setIcon(themeIcon(paused ? u"play"_s : u"pause"_s));
    m_elapsed->setText(formatDuration(std::chrono::milliseconds(m_clock.elapsed())));

    if (!m_cancel->isEnabled())
        m_activity->setText(tr("Cancelling…"));
    else if (paused)
        m_activity->setText(tr("Paused. The progress is saved in the database."));
    else if (m_step >= 0 && m_step < count)
        m_activity->setText(
            tr("Step %1 of %2: %3")
                .arg(formatCount(m_step + 1), formatCount(count), m_model->list().steps[m_step].summary));
    else
        m_activity->setText(m_stepMessage.isEmpty() ? tr("Working…") : m_stepMessage);

    std::optional<double> fraction;
    if (m_fill->isActive()) // a fill takes nearly all of its plan's time
        fraction = m_fill->fraction();
    else if (m_step >= 0 && count > 0)
        fraction = double(m_step) / count;
    m_bar->setRange(0, fraction ? barSteps : 0);
    m_bar->setValue(int(fraction.value_or(0) * barSteps));
    if (std::exchange(m_followedStep, m_step) != m_step)
        m_view->scrollTo(m_model->index(int(m_step)));
}

void RunPage::finish(const Outcome &outcome, const QString &success) {
    showSteps(outcome);
    showBlockers(outcome.blockers);
    if (outcome.ok()) {
        end(Tone::Success, tr("Done in %1").arg(formatDuration(std::chrono::milliseconds(m_clock.elapsed()))), success);
        return;
    }
    const QString report = explain(outcome);
    if (outcome.status == Outcome::Status::Cancelled)
        end(Tone::Warning, tr("Cancelled"), report);
    else if (outcome.status == Outcome::Status::Failed)
        end(Tone::Danger, tr("Failed"), report);
    else
        end(Tone::Warning, tr("Stopped before anything changed"), report);
}

QString RunPage::explain(const Outcome &outcome) const {
    const QList<Step> &steps = m_model->list().steps;
    const bool inStep = outcome.failedStep >= 0 && outcome.failedStep < steps.size();
    QStringList lines;
    if (inStep && outcome.status == Outcome::Status::Failed)
        lines << tr("Step %1 failed: %2").arg(formatCount(outcome.failedStep + 1), steps[outcome.failedStep].summary);
    if (outcome.error && outcome.error->text() != outcome.error->message)
        lines << firstLines(outcome.error->text().split(u'\n'), resultLines);
    else if (outcome.error && outcome.status != Outcome::Status::Cancelled)
        lines << outcome.error->message;

    if (outcome.commitUnknown)
        lines << tr("The connection broke during a commit, so its steps may or may not be applied. Reconnect to see.");
    else if (outcome.committedSteps > 0 && !steps.isEmpty())
        lines << tr("Steps applied: %1 of %2. The others are not applied.")
                     .arg(formatCount(outcome.committedSteps), formatCount(steps.size()));
    else if (outcome.committedSteps > 0)
        lines << tr("Some of the work is done. Run it again to go on from there.");
    else if (m_fill->isHidden())
        lines << tr("Nothing was changed.");
    if (!m_fill->isHidden())
        lines << tr("The rows filled so far are saved.");
    return lines.join(u'\n');
}

void RunPage::finish(const Rehearsal &rehearsal) {
    showSteps(rehearsal.outcome);
    showBlockers(rehearsal.outcome.blockers);
    QStringList lines{rehearsal.verdict()};
    if (rehearsal.outcome.error)
        lines << rehearsal.outcome.error->text();
    lines += rehearsal.notes;
    for (const QString &change : rehearsal.remaining)
        lines << (rehearsal.leftOut.contains(change) ? tr("Left out: %1") : tr("Still to do: %1")).arg(change);
    endRehearsal(rehearsal.outcome, rehearsal.passed(), lines, rehearsal.copyTime);
}

void RunPage::finish(const FileRehearsal &rehearsal) {
    const RehearsedFile *stopped = rehearsal.stopped();
    const Outcome outcome = stopped ? stopped->outcome.value_or(Outcome()) : Outcome();
    showSteps(rehearsal.files);
    showBlockers(outcome.blockers);
    QStringList lines{rehearsal.verdict()};
    if (!outcome.blockers.isEmpty()) // the list below has them all
        lines << asSentence(outcome.blockers.first().message, outcome.blockers.first().subject.toString());
    else if (outcome.error)
        lines << outcome.error->text();
    endRehearsal(outcome, rehearsal.passed(), lines + rehearsal.notes, rehearsal.copyTime);
}

void RunPage::endRehearsal(const Outcome &outcome, bool passed, const QStringList &lines,
                           std::chrono::milliseconds copyTime) {
    const QString text = firstLines(lines, resultLines - 1) + u'\n' +
                         tr("Making the copy took %1. The original was only read.").arg(formatDuration(copyTime));
    if (outcome.status == Outcome::Status::Cancelled)
        end(Tone::Warning, tr("Cancelled"), text);
    else if (passed)
        end(Tone::Success, tr("The rehearsal passed"), text);
    else
        end(Tone::Danger, tr("The rehearsal failed"), text);
}

/// The steps of all files in one list.
void RunPage::showSteps(const QList<RehearsedFile> &files) {
    QList<Step> steps;
    QList<RehearsedStep> results;
    for (const RehearsedFile &file : files) {
        for (Step step : file.steps) {
            if (files.size() > 1)
                step.summary = u"%1 · %2"_s.arg(file.name, step.summary);
            steps << step;
        }
        results += file.results;
    }
    setSteps(std::make_shared<StepList>(steps));
    for (int step = 0; step < results.size(); ++step) {
        m_model->setState(step, step + 1, stateOf(results[step].result));
        if (results[step].result == RehearsedStep::Result::Failed)
            m_view->setCurrentIndex(m_model->index(step));
        else if (results[step].result != RehearsedStep::Result::NotRun)
            m_model->setDuration(step, results[step].duration);
    }
}

void RunPage::fail(const Error &error) {
    const bool cancelled = error.kind == Error::Kind::Cancelled;
    m_model->setState(m_committed, m_model->rowCount(), StepState::NotRun);
    end(cancelled ? Tone::Warning : Tone::Danger, cancelled ? tr("Cancelled") : tr("Failed"), error.text());
}

void RunPage::showSteps(const Outcome &outcome) {
    const qsizetype committed = outcome.committedSteps;
    m_model->setState(0, committed, StepState::Applied);
    for (qsizetype step = committed; step < m_model->rowCount(); ++step)
        m_model->setState(step, step + 1,
                          m_model->status(step).state == StepState::Pending ? StepState::NotRun : StepState::Undone);
    if (outcome.status == Outcome::Status::Failed)
        m_model->setState(outcome.failedStep, outcome.failedStep + 1, StepState::Failed);
    // A backfill's batches have committed, whatever stopped it.
    if (committed < m_model->rowCount() && m_step == committed && m_model->list().steps[committed].backfill)
        m_model->setState(committed, committed + 1, StepState::Interrupted);
    if (outcome.commitUnknown && committed < m_model->rowCount())
        m_model->setState(committed, outcome.unknownEnd < 0 ? m_model->list().group(committed).end : outcome.unknownEnd,
                          StepState::Unknown);
    if (outcome.failedStep >= 0)
        m_view->setCurrentIndex(m_model->index(int(outcome.failedStep)));
}

void RunPage::showBlockers(const QList<Blocker> &blockers) {
    m_blockers->setPlan(std::make_shared<Plan>(Plan{.blockers = blockers}));
    m_blockersCard->setVisible(!blockers.isEmpty());
    if (!blockers.isEmpty())
        m_stepsCard->hide();
}

void RunPage::end(Tone tone, const QString &title, const QString &text) {
    m_ticker.stop();
    m_fill->stop();
    m_title->setText(title);
    m_result->showMessage(tone, text);
    for (QWidget *widget : std::initializer_list<QWidget *>{m_pause, m_cancel, m_activity, m_elapsed, m_bar, m_waiting})
        widget->hide();
    m_back->show();
    // The result takes room from the list, so the step that stopped the run may have slipped out of sight.
    layout()->activate();
    m_view->scrollTo(m_view->currentIndex(), QAbstractItemView::PositionAtCenter);
    if (isVisible())
        m_back->setFocus();
}

} // namespace mortise::ui
