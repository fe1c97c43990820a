#pragma once

#include "core/rehearsal/file_rehearsal.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include <memory>

class QLabel;
class QProgressBar;
class QPushButton;

namespace mortise::ui {

class Banner;
class FillMonitor;
class FindingsPane;
struct StepList;
class StepsModel;
class StepsView;
enum class Tone;

/// Shows a run as it goes, and then exactly what it did. It starts nothing itself.
class RunPage : public QWidget {
    Q_OBJECT
public:
    RunPage();

    void begin(const QString &title, const QString &target, const QString &backText);
    void setSteps(std::shared_ptr<const StepList> steps);
    void report(const Progress &progress);
    /// `success` is what to say if the outcome is one.
    void finish(const Outcome &outcome, const QString &success);
    void finish(const Rehearsal &rehearsal);
    void finish(const FileRehearsal &rehearsal);
    /// For a run that could not begin.
    void fail(const Error &error);
    bool isRunning() const { return m_ticker.isActive(); }

signals:
    void pauseRequested(bool paused);
    void cancelRequested();
    void backRequested();

private:
    void showProgress();
    QString explain(const Outcome &outcome) const;
    void showSteps(const Outcome &outcome);
    void showSteps(const QList<RehearsedFile> &files);
    void showBlockers(const QList<Blocker> &blockers);
    void endRehearsal(const Outcome &outcome, bool passed, const QStringList &lines,
                      std::chrono::milliseconds copyTime);
    void end(Tone tone, const QString &title, const QString &text);

    QLabel *m_title;
    QLabel *m_target;
    QLabel *m_activity;
    QLabel *m_elapsed;
    QProgressBar *m_bar;
    QPushButton *m_pause;
    QPushButton *m_cancel;
    QPushButton *m_back;
    Banner *m_waiting;
    Banner *m_result;
    FillMonitor *m_fill;
    StepsModel *m_model;
    StepsView *m_view;
    QWidget *m_stepsCard;
    FindingsPane *m_blockers;
    QWidget *m_blockersCard;

    QElapsedTimer m_clock;
    QTimer m_ticker; ///< thousands of reports a second are shown at its pace
    qsizetype m_step = -1;
    qsizetype m_committed = 0;
    qsizetype m_followedStep = -1;
    QString m_stepMessage;
};

} // namespace mortise::ui
