#include "tests/support/observed_effects.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "tests/support/test_link.h"

#include <future>
#include <map>

namespace mortise::test {
namespace {

LockMode lockModeOf(const QString &serverName) {
    return *std::ranges::find(allLockModes, serverName.toUpper(),
                              [](LockMode mode) { return QString(lockName(mode).remove(u' ') + u"LOCK"_s); });
}

QString errorOf(const std::function<void()> &work) {
    try {
        work();
        return {};
    } catch (const Error &error) {
        return error.message;
    }
}

} // namespace

Observer::Observer(ScratchDatabase &database)
    : m_database(database),
      m_oids(database.value(u"SELECT concat_ws(',', 0, string_agg(oid::text, ',')) FROM pg_class "
                            "WHERE oid >= 16384 AND relkind IN ('r', 'p', 'v', 'm') AND relpersistence <> 't'"_s)) {}

QMap<QString, Observer::Sight> Observer::look() {
    QMap<QString, Sight> sights;
    for (const QString &row : m_database.rows(
             u"SELECT c.oid, relfilenode, pg_stat_get_xact_numscans(c.oid), concat_ws('.', nullif(nspname, 'public'), "
             u"relname) "
             "FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace WHERE c.oid IN (%1)"_s
                 .arg(m_oids)))
        sights.insert(row.section(u'|', 0, 0),
                      {row.section(u'|', 3), row.section(u'|', 1, 1), row.section(u'|', 2, 2).toLongLong()});
    return sights;
}

void Observer::begin() {
    m_database.execute(u"BEGIN"_s);
    m_held.clear();
}

Observed Observer::run(const QString &sql) {
    const QMap<QString, Sight> before = look();
    Observed observed{.error = errorOf([&] { m_database.execute(sql); })};
    if (!observed.error.isEmpty())
        return observed;
    for (const QString &row : m_database.rows(
             u"SELECT relation, mode FROM pg_catalog.pg_locks WHERE pid = pg_backend_pid() AND relation IN (%1)"_s.arg(
                 m_oids))) {
        if (m_held.contains(row))
            continue;
        m_held << row;
        LockMode &mode = observed.locks[before.value(row.section(u'|', 0, 0)).name];
        mode = std::max(mode, lockModeOf(row.section(u'|', 1)));
    }
    const QMap<QString, Sight> after = look();
    for (auto sight = after.begin(); sight != after.end(); ++sight) {
        const Sight was = before.value(sight.key());
        if (sight->file != was.file)
            observed.rewritten << was.name;
        if (sight->scans > was.scans)
            observed.scanned << was.name;
    }
    return observed;
}

Observed Observer::runAlone(const QString &sql) {
    using namespace std::chrono_literals;
    const QMap<QString, Sight> before = look();
    const QString process = m_database.value(u"SELECT pg_backend_pid()"_s);
    const std::unique_ptr<TestLink> watcher = postgresLink(m_database.url());
    std::map<QString, std::unique_ptr<TestLink>> holders;
    for (const QString &row : m_database.rows(
             u"SELECT oid, oid::regclass FROM pg_class WHERE relkind IN ('r', 'p') AND oid IN (%1)"_s.arg(m_oids))) {
        std::unique_ptr<TestLink> &holder = holders[row.section(u'|', 0, 0)] = postgresLink(m_database.url());
        holder->query(u"BEGIN; LOCK ONLY %1 IN SHARE UPDATE EXCLUSIVE MODE"_s.arg(row.section(u'|', 1)));
    }
    Observed observed;
    std::future<QString> running = std::async(std::launch::async, errorOf, [&] { m_database.execute(sql); });
    while (running.wait_for(5ms) != std::future_status::ready) {
        for (const QStringList &awaited : watcher->query(
                 u"SELECT relation, mode FROM pg_locks WHERE pid = %1 AND NOT granted AND locktype = 'relation'"_s.arg(
                     process))) {
            observed.locks.insert(before.value(awaited[0]).name, lockModeOf(awaited[1]));
            holders.erase(awaited[0]);
        }
    }
    observed.error = running.get();
    const QMap<QString, Sight> after = look();
    for (auto sight = after.begin(); sight != after.end(); ++sight) {
        if (sight->file != before.value(sight.key()).file)
            observed.rewritten << sight->name;
    }
    return observed;
}

} // namespace mortise::test
