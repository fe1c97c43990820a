#pragma once

#include "core/plan/script.h"
#include "ui/preview/step_list.h"

#include <QAbstractListModel>

#include <memory>

namespace mortise::ui {

/// Where a step stands in a run.
struct StepStatus {
    enum class State { Pending, Running, Ran, Applied, Undone, Failed, Interrupted, NotRun, Unknown };
    State state = State::Pending;
    std::optional<std::chrono::milliseconds> duration;
    QString label() const;
};

/// The steps of a plan: with ticks and notes while it is reviewed, with a status each once it runs.
class StepsModel : public QAbstractListModel {
    Q_OBJECT
public:
    enum class Purpose { Review, Run };
    StepsModel(Purpose purpose, QObject *parent);

    Purpose purpose() const { return m_purpose; }
    void setSteps(std::shared_ptr<const StepList> list);
    const StepList &list() const { return *m_list; }

    const Review &review() const { return m_review; }
    void setReview(const Review &review);
    qsizetype reviewedCount() const;
    QString note(qsizetype step) const { return m_review.notes.value(m_list->reviewKeys[step]); }
    void setNote(qsizetype step, const QString &note);

    StepStatus status(qsizetype step) const { return m_statuses.value(step); }
    /// Sets the steps from `first` up to but not including `end`.
    void setState(qsizetype first, qsizetype end, StepStatus::State state);
    void setDuration(qsizetype step, std::chrono::milliseconds duration);

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

signals:
    void reviewEdited();

private:
    void announce(qsizetype first, qsizetype end);

    Purpose m_purpose;
    std::shared_ptr<const StepList> m_list = std::make_shared<StepList>();
    Review m_review;
    QList<StepStatus> m_statuses;
};

} // namespace mortise::ui
