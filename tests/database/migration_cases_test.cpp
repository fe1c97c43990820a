#include "core/base/tr.h"
#include "core/plan/planner.h"
#include "tests/database/migration_case.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTest>

#include <algorithm>

namespace mortise::test {

/// Runs every folder of tests/cases; its README has the format.
class MigrationCasesTest : public QObject {
    Q_OBJECT

private slots:
    void reachesTarget_data();
    void reachesTarget();

private:
    void checkPlan(const MigrationCase &given, const Plan &plan);
    void checkRefusal(const MigrationCase &given, ScratchDatabase &database, const Plan &plan);
    void checkResult(const MigrationCase &given, ScratchDatabase &database);
    void checkStatements(const MigrationCase &given, ScratchDatabase &database);
    void runByApply(const MigrationCase &given, ScratchDatabase &database, const Plan &plan);
    void runByScript(const MigrationCase &given, const Plan &plan);
    void runStepByStep(const MigrationCase &given, const Plan &plan);

    std::optional<QStringList> m_expected;
};

namespace {

QString catalogDifference(const QStringList &actual, const QStringList &expected) {
    QStringList lines;
    for (const QString &line : actual) {
        if (!expected.contains(line))
            lines << u"+ "_s + line;
    }
    for (const QString &line : expected) {
        if (!actual.contains(line))
            lines << u"- "_s + line;
    }
    return lines.join(u'\n');
}

QString sampleLine(const Row &row) {
    QStringList values;
    for (const Value &value : row)
        values << value.value_or(u"NULL"_s);
    return values.join(u'|');
}

/// The strongest lock that this session holds on tables that were there at the start.
LockMode strongestLock(Connection &connection, const QString &oldTables) {
    const Rows held = connection.query(
        u"SELECT mode FROM pg_locks WHERE pid = pg_backend_pid() AND relation IN (%1)"_s.arg(oldTables));
    LockMode strongest = LockMode::None;
    for (const LockMode mode : {LockMode::RowExclusive, LockMode::ShareUpdateExclusive, LockMode::Share,
                                LockMode::ShareRowExclusive, LockMode::AccessExclusive}) {
        for (const Row &row : held.rows) {
            if (row[0]->compare(lockName(mode).remove(u' ') + u"Lock"_s, Qt::CaseInsensitive) == 0)
                strongest = mode;
        }
    }
    return strongest;
}

} // namespace

#define VERIFY_CATALOG(actual, expected)                                                                               \
    do {                                                                                                               \
        const QString difference = catalogDifference(actual, expected);                                                \
        QVERIFY2(difference.isEmpty(), qPrintable(u'\n' + difference));                                                \
    } while (false)

void MigrationCasesTest::reachesTarget_data() {
    QTest::addColumn<QString>("folder");
    QTest::addColumn<bool>("onPostgres");
    const QFileInfoList folders =
        QDir(sourcePath(u"tests/cases"_s)).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name);
    QVERIFY(!folders.isEmpty());
    for (const QFileInfo &folder : folders) {
        const bool onPostgres = MigrationCase(folder.filePath(), Engine::Postgres).appliesToEngine();
        const bool onSqlite = MigrationCase(folder.filePath(), Engine::Sqlite).appliesToEngine();
        QVERIFY2(onPostgres || onSqlite, qPrintable(folder.fileName()));
        if (onPostgres)
            QTest::addRow("%s.postgres", qPrintable(folder.fileName())) << folder.filePath() << true;
        if (onSqlite)
            QTest::addRow("%s.sqlite", qPrintable(folder.fileName())) << folder.filePath() << false;
    }
}

void MigrationCasesTest::reachesTarget() try {
    QFETCH(QString, folder);
    QFETCH(bool, onPostgres);
    const MigrationCase given(folder, onPostgres ? Engine::Postgres : Engine::Sqlite);
    const auto database = given.startingDatabase();
    const Plan plan = planFor(*database, given.schema(), given.options());
    checkPlan(given, plan);
    if (given.has(u"refused"_s)) {
        checkRefusal(given, *database, plan);
        return;
    }
    QVERIFY2(plan.blockers.isEmpty(), qPrintable(plan.blockers.value(0).message));
    QVERIFY2(plan.isEmpty() == given.has(u"unchanged"_s), qPrintable(sqlOf(plan)));
    m_expected = given.expectedCatalog();
    runByApply(given, *database, plan);
    if (!QTest::currentTestFailed() && !plan.isEmpty())
        runByScript(given, plan);
    if (!QTest::currentTestFailed() && !plan.isEmpty() && onPostgres)
        runStepByStep(given, plan);
} catch (const Error &error) {
    QFAIL(qPrintable(error.text()));
}

void MigrationCasesTest::checkPlan(const MigrationCase &given, const Plan &plan) {
    const QString sql = sqlOf(plan);
    for (const QString &text : given.values(u"sql"_s))
        QVERIFY2(sql.contains(text), qPrintable(text + u" is not in:\n"_s + sql));
    for (const QString &text : given.values(u"no-sql"_s))
        QVERIFY2(!sql.contains(text), qPrintable(text + u" is in:\n"_s + sql));
    for (const QString &text : given.values(u"warning"_s))
        QVERIFY2(!plan.warnings.filter(text).isEmpty(), qPrintable(plan.warnings.join(u'\n')));
    QStringList listed;
    for (const Undeclared &undeclared : plan.diff.undeclared)
        listed << undeclared.object.toString();
    for (const Rename &rename : plan.diff.suggestions)
        listed << rename.toString();
    for (const QString &name : given.values(u"undeclared"_s) + given.values(u"suggests"_s))
        QVERIFY2(listed.contains(name), qPrintable(listed.join(u' ')));
}

void MigrationCasesTest::checkRefusal(const MigrationCase &given, ScratchDatabase &database, const Plan &plan) {
    QStringList messages;
    for (const Blocker &blocker : plan.blockers)
        messages << blocker.message;
    const QStringList expected = given.values(u"refused"_s);
    for (const QString &text : expected)
        QVERIFY2(!messages.filter(text).isEmpty(), qPrintable(messages.join(u'\n')));
    const Blocker blocker = plan.blockers.at(messages.indexOf(messages.filter(expected.first()).first()));
    for (const QString &count : given.values(u"offenders"_s)) {
        QCOMPARE(blocker.count, count.toLongLong());
        const ProgramResult listed = database.runScript(blocker.query + u';');
        QVERIFY2(listed.status == 0, qPrintable(listed.err));
        if (blocker.query.startsWith(u"SELECT"))
            QCOMPARE(database.rows(blocker.query).size(), blocker.count);
    }
    QStringList samples;
    for (const Row &row : blocker.sample.rows)
        samples << sampleLine(row);
    for (const QString &row : given.values(u"sample"_s))
        QVERIFY2(samples.contains(row), qPrintable(samples.join(u'\n')));

    const QStringList before = database.catalog();
    Session session(database.url());
    const Outcome outcome =
        session.apply(session.plan(schemaFor(database, given.schema()), given.options()), {.confirmDestroy = true});
    QCOMPARE(outcome.status, Outcome::Status::Refused);
    VERIFY_CATALOG(database.catalog(), before);
}

void MigrationCasesTest::checkResult(const MigrationCase &given, ScratchDatabase &database) {
    if (m_expected)
        VERIFY_CATALOG(database.catalog(given.names()), *m_expected);
    QCOMPARE(database.catalog().filter(u"_mortise_"_s), QStringList());
    for (const QString &line : given.values(u"query"_s))
        QCOMPARE(database.rows(line.section(u" => "_s, 0, 0)).join(u"; "_s), line.section(u" => "_s, 1));
    const Plan again = planFor(database, given.schema(), given.options());
    QVERIFY2(again.isEmpty(), qPrintable(sqlOf(again)));
}

void MigrationCasesTest::checkStatements(const MigrationCase &given, ScratchDatabase &database) {
    if (database.engine() == Engine::Sqlite)
        database.execute(u"PRAGMA foreign_keys = ON"_s);
    for (const QString &statement : given.values(u"accepts"_s))
        database.execute(statement);
    for (const QString &statement : given.values(u"rejects"_s)) {
        QString message;
        try {
            database.execute(statement);
        } catch (const Error &error) {
            message = error.text();
        }
        QVERIFY2(message.contains(u"constraint") || message.contains(u"invalid input") || message.contains(u"too long"),
                 qPrintable(statement + u": "_s + message));
    }
}

void MigrationCasesTest::runByApply(const MigrationCase &given, ScratchDatabase &database, const Plan &plan) {
    const QStringList before = database.catalog(given.names());
    Session session(database.url());
    const Outcome outcome = session.apply(plan, {.pace = plan.options.pace, .confirmDestroy = true});
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(plan.steps)));
    checkResult(given, database);
    if (plan.isEmpty())
        checkStatements(given, database);
    if (QTest::currentTestFailed() || given.has(u"one-way"_s) || plan.isEmpty())
        return;
    const Plan reverse = reversePlan(session.dialect(), plan);
    QVERIFY2(reverse.blockers.isEmpty(), qPrintable(reverse.blockers.value(0).message));
    const Outcome undone = runSteps(session.connection(), reverse.steps, {}, {});
    QVERIFY2(undone.ok(), qPrintable(u"reverse: "_s + undone.report(reverse.steps)));
    VERIFY_CATALOG(database.catalog(given.names()), before);
}

void MigrationCasesTest::runByScript(const MigrationCase &given, const Plan &plan) {
    const auto database = given.startingDatabase();
    const QString script = exportScript(plan, Session(database->url()).dialect());
    for (int run = 0; run < 2 && !QTest::currentTestFailed(); ++run) {
        const ProgramResult result = database->runScript(script);
        // SQLite has no conditional DDL, so there a second run may stop instead.
        QVERIFY2(result.status == 0 || (run > 0 && database->engine() == Engine::Sqlite),
                 qPrintable(QString::number(run) + result.err));
        checkResult(given, *database);
    }
    checkStatements(given, *database);
}

void MigrationCasesTest::runStepByStep(const MigrationCase &given, const Plan &plan) {
    const auto database = given.startingDatabase();
    Session session(database->url());
    Connection &connection = session.connection();
    const QString oldTables = database->value(
        u"SELECT concat_ws(',', 0, string_agg(oid::text, ',')) FROM pg_class WHERE oid >= 16384 AND relkind IN ('r', 'p')"_s);
    const QString files =
        u"SELECT oid || ' ' || relfilenode FROM pg_class WHERE oid IN (%1) AND pg_relation_size(oid) > 0"_s.arg(
            oldTables);
    for (const Step &step : plan.steps) {
        if (step.transaction == Transaction::None) {
            QVERIFY2(!step.lock.blocksWrites(), qPrintable(step.sql));
            QVERIFY(runSteps(connection, {step}, {}, {}).ok());
            continue;
        }
        const QStringList filesBefore = database->rows(files);
        TransactionGuard transaction(connection, Connection::Access::Write);
        connection.execute(step.sql);
        const LockMode held = strongestLock(connection, oldTables);
        transaction.commit();
        // ATTACH takes its lock on the partition's index, and a table made by this very plan counts as unused.
        const bool onOldTable =
            plan.renamed.table(step.lock.table) || step.lock.mode == LockMode::None || held != LockMode::None;
        if (onOldTable && !step.sql.contains(u"ATTACH PARTITION") && (!plan.destroysData() || held != LockMode::None))
            QVERIFY2(held == step.lock.mode,
                     qPrintable(u"%1 holds %2, not %3"_s.arg(step.sql, lockName(held), lockName(step.lock.mode))));
        const QStringList filesAfter = database->rows(files);
        const bool rewrote =
            std::ranges::any_of(filesAfter, [&](const QString &file) { return !filesBefore.contains(file); });
        QVERIFY2(rewrote == step.hazards.contains(Hazard::RewritesTable), qPrintable(step.sql));
    }
    checkResult(given, *database);
}

MORTISE_TEST_SUITE(MigrationCasesTest)

} // namespace mortise::test

#include "migration_cases_test.moc"
