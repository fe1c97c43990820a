#include "core/history/replay.h"

#include "core/base/tr.h"
#include "core/history/migrator.h"
#include "core/project/engines.h"
#include "core/project/throwaway.h"

namespace mortise {

Replay::Replay(std::unique_ptr<ThrowawayDatabase> database, const QList<Migration> &migrations,
               const CancelToken &cancel)
    : m_database(std::move(database)), m_session(m_database->address(), {.mayCreate = true, .cancel = cancel}) {
    const Dialect &dialect = m_session.dialect();
    const HistoryHooks hooks{.finished = [this](const MigrationRun &, std::chrono::milliseconds) {
        m_results << snapshotOf(m_session.liveWithObjects(), m_session.info().product);
    }};
    m_outcome = Migrator(m_session, {.confirmDestroy = true}, hooks)
                    .run(runsUp(timelineOf({migrations}, {}, &dialect), migrations.size(), dialect));
    cancel.throwIfCancelled();
}

std::unique_ptr<ThrowawayDatabase> emptyDatabaseFor(const QList<Migration> &migrations, const Dialect &dialect,
                                                    const CancelToken &cancel) {
    QStringList scripts;
    for (const Migration &migration : migrations)
        scripts << migration.up;
    return emptyDatabase(dialect, scripts, cancel);
}

const Dialect *dialectOfHistory(const Session *session, const QList<Migration> &migrations) {
    if (session)
        return &session->dialect();
    for (const Migration &migration : migrations) {
        if (migration.header && !migration.header->dialect.isEmpty())
            return &dialectNamed(migration.header->dialect);
    }
    return nullptr;
}

const Dialect &requireDialectOfHistory(const Session *session, const QList<Migration> &migrations) {
    if (const Dialect *dialect = dialectOfHistory(session, migrations))
        return *dialect;
    throw Error(Tr::tr("The migrations do not say which engine they are for."),
                Tr::tr("Name a database with --db or --env."));
}

} // namespace mortise
