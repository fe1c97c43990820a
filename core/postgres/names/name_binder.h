#pragma once

#include "core/postgres/names/replay_guard.h"
#include "core/postgres/names/search_path.h"
#include "core/postgres/names/shadows.h"

namespace mortise::postgres {

/// Sees to it that a name means one object for as long as a connection lasts, whatever the search path is or becomes.
class NameBinder {
public:
    explicit NameBinder(Link &link) : m_link(link), m_path(link) {}

    SearchPath &path() { return m_path; }

    /// A new table that would hide another is a blocker where nobody chose the default namespace, or else a warning.
    QList<Blocker> blockers(const Plan &plan);
    QStringList warnings(const Plan &plan);
    /// Connection::bindMigration.
    QStringList bindMigration(const QString &checksum, QList<Step> &steps);

    /// Calls `run` with the step as it is to be sent.
    void runStep(const Step &step, const std::function<void(const Step &)> &run);
    void beforeCommit();
    void afterRollback();
    void afterReset();

private:
    QList<Shadow> shadowsOf(const Plan &plan);
    /// `plan` is null for a migration.
    bool isAccident(const Shadow &shadow, const Plan *plan);
    QString accidentText(const Shadow &shadow) const;
    QStringList shadowWarnings(const QList<Shadow> &shadows, const Plan *plan);

    Link &m_link;
    SearchPath m_path;
    std::optional<ReplayGuard> m_replay;
    bool m_toldDisplacement = false;
};

} // namespace mortise::postgres
