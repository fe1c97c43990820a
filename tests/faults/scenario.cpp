#include "tests/faults/scenario.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "tests/faults/halting_run.h"
#include "tests/support/paths.h"

#include <QDir>
#include <QElapsedTimer>
#include <QRegularExpression>
#include <QSet>

#include <csignal>

namespace mortise::test {
namespace {

constexpr int hangMilliseconds = 120'000;

const QString startingSql = uR"(
CREATE TABLE customers (id text NOT NULL PRIMARY KEY, name text NOT NULL, country text);
CREATE TABLE bills (id bigint NOT NULL PRIMARY KEY, customer_id text NOT NULL, total bigint, code text NOT NULL);
CREATE INDEX idx_bills_code ON bills (code);
CREATE TABLE notes (bill_id bigint NOT NULL REFERENCES bills (id) ON DELETE CASCADE, body text);
CREATE VIEW big_bills AS SELECT id, total FROM bills WHERE total > 90;
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 700)
    INSERT INTO customers SELECT 'c' || i, 'Name ' || i, CASE WHEN i % 3 > 0 THEN 'NO' END FROM n;
WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2000)
    INSERT INTO bills SELECT i, 'c' || (1 + i % 700), i % 100, '' || (i * 7) FROM n;
INSERT INTO notes SELECT id, 'note ' || id FROM bills WHERE id % 10 = 0;
)"_s;

const QString targetSchema = uR"(
export interface Customer {
  id: string // @noDefault
  title: string // @was(name) @unique
  country: string // @backfill('XX')
}
export interface Invoice {
  // @@was(bills)
  id: number // @noDefault
  customerId: string // @index @references(Customer)
  total: number
  code: number // @index @using(CAST(code AS bigint) + 1)
  region: string // @backfill(upper(customer_id) || '-' || id) @unique
  paid: boolean // @default(false)
  // @@check(total >= 0)
}
export interface Payment {
  id: number
  invoiceId: number // @references(Invoice) @index
}
)"_s;

void expectSuccess(const ProgramResult &result) {
    if (result.status != 0)
        throw Error(u"Status %1:\n%2%3"_s.arg(QString::number(result.status), result.out, result.err));
}

} // namespace

BackgroundRun::BackgroundRun(const QString &program, const QStringList &arguments, const QString &folder,
                             const std::function<void()> &prepare) {
    m_process.setWorkingDirectory(folder);
    m_process.setProcessChannelMode(QProcess::MergedChannels);
    if (prepare)
        m_process.setChildProcessModifier(prepare);
    m_process.start(program, arguments);
    if (!m_process.waitForStarted())
        throw Error(program + u": "_s + m_process.errorString());
}

BackgroundRun::~BackgroundRun() {
    m_process.kill();
    m_process.waitForFinished();
}

bool BackgroundRun::waitFor(const QString &text) {
    while (!(m_output += m_process.readAll()).contains(text.toUtf8())) {
        if (!m_process.waitForReadyRead(hangMilliseconds))
            return false;
    }
    return true;
}

bool BackgroundRun::endsWithin(int milliseconds) {
    return m_process.state() == QProcess::NotRunning || m_process.waitForFinished(milliseconds);
}

void BackgroundRun::send(int signal) const {
    if (m_process.processId() > 0)
        kill(pid_t(m_process.processId()), signal);
}

ProgramResult BackgroundRun::finish() {
    m_process.closeWriteChannel();
    const bool ended = endsWithin(hangMilliseconds);
    const QString output = QString::fromUtf8(m_output += m_process.readAll());
    if (!ended)
        throw Error(u"The program hangs:\n"_s + output);
    return {m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : -1, output, {}};
}

Scenario::Scenario(postgres::LocalCluster *cluster, QString command)
    : m_cluster(cluster), m_command(std::move(command)) {
    m_folder.write(u"schema.ts"_s, targetSchema);
    const std::unique_ptr<ScratchDatabase> undisturbed = startingDatabase();
    if (m_command == u"migrate")
        expectSuccess(m_folder.run({u"new"_s, u"reshape"_s, u"--db"_s, undisturbed->url()}));
    QElapsedTimer timer;
    timer.start();
    expectSuccess(start(*undisturbed)->finish());
    m_milliseconds = int(timer.elapsed());
    m_expected = stateOf(*undisturbed);

    // The rows as the schema file says that they must end, so that the undisturbed run is not taken on trust.
    const QString rightRows = undisturbed->value(
        u"SELECT (SELECT count(*) FROM invoices WHERE code = id * 7 + 1 AND total = id % 100 AND NOT paid "
        "AND region = 'C' || (1 + id % 700) || '-' || id), (SELECT count(*) FROM notes), "
        "(SELECT count(*) FROM customers WHERE title LIKE 'Name %' AND country = 'XX')"_s);
    const QStringList temporary =
        m_expected.filter(u"_mortise_"_s).filter(QRegularExpression(u"^(?!.*_mortise_migrations)"_s));
    if (rightRows != u"2000|200|233" || !temporary.isEmpty())
        throw Error(u"The undisturbed run is wrong: %1\n%2"_s.arg(rightRows, temporary.join(u'\n')));

    const ProgramResult counted = startAndHalt(*startingDatabase(), 0)->finish();
    expectSuccess(counted);
    m_boundaries = counted.out.trimmed().section(u'\n', -1).toInt();
}

std::unique_ptr<ScratchDatabase> Scenario::startingDatabase() const {
    return m_cluster ? std::make_unique<ScratchDatabase>(*m_cluster, startingSql)
                     : std::make_unique<ScratchDatabase>(Engine::Sqlite, startingSql);
}

QStringList Scenario::arguments(const ScratchDatabase &database) const {
    QStringList words{m_command, u"--db"_s, database.url(), u"--batch-size"_s, QString::number(scenarioBatchSize)};
    return m_command == u"apply" ? words << u"--yes"_s : words;
}

std::unique_ptr<BackgroundRun> Scenario::start(const ScratchDatabase &database,
                                               const std::function<void()> &prepare) const {
    return std::make_unique<BackgroundRun>(programPath(u"mortise"_s), arguments(database), folder(), prepare);
}

std::unique_ptr<BackgroundRun> Scenario::startOnDiskOf(qint64 bytes, const ScratchDatabase &database) const {
    // The mount ends with its namespace, so whatever the run left on it is copied to the folder beneath.
    const QString script = uR"(
exec 3<"$1"
mount -t tmpfs -o "size=$2" tmpfs "$1" && cp -R /dev/fd/3/. "$1" || exit 90
disk=$1 && shift 2
"$@"
status=$?
cp -R "$disk/." /dev/fd/3/ && exit $status || exit 91)"_s;
    const QStringList wrapper{u"--map-root-user"_s,
                              u"--mount"_s,
                              u"sh"_s,
                              u"-c"_s,
                              script,
                              u"sh"_s,
                              QFileInfo(database.name()).path(),
                              QString::number(bytes),
                              programPath(u"mortise"_s)};
    return std::make_unique<BackgroundRun>(u"unshare"_s, wrapper + arguments(database), folder());
}

std::unique_ptr<BackgroundRun> Scenario::startAndHalt(const ScratchDatabase &database, int boundary) const {
    auto run = std::make_unique<BackgroundRun>(
        QCoreApplication::applicationFilePath(),
        QStringList{haltingRunFlag, m_command, database.url(), QString::number(boundary)}, folder());
    run->waitFor(u"halted"_s);
    return run;
}

QStringList Scenario::stateOf(ScratchDatabase &database) const {
    QStringList state = database.catalog();
    for (const QString &query :
         {u"SELECT id, title, country FROM customers ORDER BY id"_s,
          u"SELECT id, customer_id, total, code, region, paid FROM invoices ORDER BY id"_s,
          u"SELECT bill_id, body FROM notes ORDER BY bill_id"_s, u"SELECT count(*) FROM big_bills"_s})
        state << database.rows(query);
    if (m_command == u"migrate")
        state << database.rows(u"SELECT revision, state FROM _mortise_migrations"_s);
    if (m_cluster) {
        state << database.rows(u"SELECT 'invalid ' || indexrelid::regclass FROM pg_index WHERE NOT indisvalid"_s);
    } else {
        state << database.rows(u"PRAGMA integrity_check"_s);
        state << QFileInfo(database.name()).dir().entryList(QDir::Files | QDir::Hidden);
    }
    return state << QDir(folder()).entryList(QDir::Files | QDir::Hidden);
}

QString Scenario::faultAfterNextRun(ScratchDatabase &database) const {
    const ProgramResult next = start(database)->finish();
    const QString fault = next.status == 0 ? faultIn(database) : u"The next run failed."_s;
    return fault.isEmpty() ? fault : fault + u"\nThe next run printed:\n"_s + next.out;
}

QString Scenario::faultIn(ScratchDatabase &database) const {
    const QStringList state = stateOf(database);
    if (state == m_expected)
        return {};
    QStringList differences{u"The result differs from an undisturbed run's."_s};
    const auto list = [&](const QString &label, const QStringList &lines, const QStringList &others) {
        const QSet<QString> known(others.begin(), others.end());
        for (const QString &line : lines) {
            if (!known.contains(line) && differences.size() < 12)
                differences << label + line;
        }
    };
    list(u"extra: "_s, state, m_expected);
    list(u"missing: "_s, m_expected, state);
    return differences.join(u'\n');
}

} // namespace mortise::test
