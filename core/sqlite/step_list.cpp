#include "core/sqlite/step_list.h"

#include "core/base/tr.h"
#include "core/plan/plain_sql.h"
#include "core/sqlite/database.h"

namespace mortise::sqlite {

void StepList::about(const QualifiedName &table, qint64 rows, QStringList changes) {
    changes.removeAll(QString());
    changes.removeDuplicates();
    m_subject = {.lock = {table, LockMode::DatabaseWrite}, .changes = changes, .tableRows = rows};
}

Step &StepList::add(const QString &sql, const QString &summary, const QList<Hazard> &hazards) {
    Step &step = m_steps.emplaceBack(m_subject);
    step.sql = sql;
    step.summary = summary;
    step.hazards = hazards;
    return step;
}

void StepList::addScaffolding(const QString &sql, const QString &summary, const QList<Hazard> &hazards) {
    Step &step = add(sql, summary, hazards);
    step = asScaffolding(step);
}

void StepList::stopIf(const QString &condition, const QString &message, const QString &summary, bool testsRows) {
    addScaffolding(stopSql(condition, message), summary,
                   testsRows ? QList{Hazard::ScansTable, Hazard::MayRejectExistingRows} : QList<Hazard>());
}

void StepList::needForeignKeysOff() {
    if (std::exchange(m_keysAreOff, true))
        return;
    m_steps.insert(
        m_transactionStart++,
        asScaffolding({.sql = u"PRAGMA foreign_keys = OFF"_s,
                       .summary = Tr::tr("Turn foreign keys off, so that no dropped table cascades to its children"),
                       .transaction = Transaction::None,
                       .changes = m_subject.changes}));
    // Inside someone else's transaction, that pragma silently does nothing.
    stopIf(u"(SELECT foreign_keys FROM pragma_foreign_keys)"_s,
           Tr::tr("Foreign keys are on. Run this outside any other transaction."),
           Tr::tr("Check that foreign keys are off"));
}

Step &StepList::addAlone(const QString &sql, const QString &summary, const QList<Hazard> &hazards) {
    Step &step = add(sql, summary, hazards);
    step.transaction = Transaction::None;
    m_transactionStart = m_steps.size();
    m_keysAreOff = false;
    return step;
}

QList<Step> StepList::take() {
    return std::exchange(m_steps, {});
}

} // namespace mortise::sqlite
