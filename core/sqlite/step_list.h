#pragma once

#include "core/plan/step.h"

namespace mortise::sqlite {

/// Steps in the making. Each holds SQLite's one lock for writing.
class StepList {
public:
    /// `first` starts the open transaction.
    explicit StepList(QList<Step> first = {}) : m_steps(std::move(first)) {}

    /// Says what the steps that follow are about.
    void about(const QualifiedName &table, qint64 rows, QStringList changes);
    Step &add(const QString &sql, const QString &summary, const QList<Hazard> &hazards = {});
    /// A step that only serves others.
    void addScaffolding(const QString &sql, const QString &summary, const QList<Hazard> &hazards = {});
    /// A step that ends the transaction, with `message`, when `condition` holds.
    void stopIf(const QString &condition, const QString &message, const QString &summary, bool testsRows = false);

    /// Notes that the open transaction drops a table, which would cascade if foreign keys were on.
    void needForeignKeysOff();
    /// A step outside any transaction, which ends the open one.
    Step &addAlone(const QString &sql, const QString &summary, const QList<Hazard> &hazards);

    QList<Step> take();

private:
    QList<Step> m_steps;
    qsizetype m_transactionStart = 0;
    bool m_keysAreOff = false;
    Step m_subject;
};

} // namespace mortise::sqlite
