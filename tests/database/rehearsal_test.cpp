#include "core/base/tr.h"
#include "core/language/reader.h"
#include "core/project/engines.h"
#include "core/project/throwaway.h"
#include "core/rehearsal/rehearsal.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QScopeGuard>
#include <QTest>

namespace mortise::test {

class RehearsalTest : public QObject {
    Q_OBJECT
private slots:
    void runsOnACopyAndCleansUp_data() { addEngineRows(); }
    void runsOnACopyAndCleansUp();
    void tellsWhichStepFailed_data() { addEngineRows(); }
    void tellsWhichStepFailed();
    void passesThePasswordAndTheSearchPath();
    void explainsAFullDisk();
};

namespace {

const QString peopleSql = u"CREATE TABLE people (name text NOT NULL); CREATE VIEW names AS SELECT name FROM people;"
                          "INSERT INTO people VALUES ('a'), ('b'), ('b')"_s;

QString personModel(const QString &annotation) {
    return u"interface Person {\n  // @@table(people)\n  name: string\n"
           "  loud: string // @backfill(upper(name)) %1\n}\n"_s.arg(annotation);
}

Plan planOfText(const QString &database, const QString &text, const ConnectOptions &options = {}) {
    return Session(database, options)
        .plan(readSchema(text, u"schema.ts"_s, {{}, syntaxesFor(database)}).schema.value());
}

/// The tests' server may be newer than any installed client, and then the refusal is the right result.
bool lacksTools(Engine engine) {
    return engine == Engine::Postgres &&
           postgres::installedPrograms(u"pg_dump"_s).last().majorVersion < sharedCluster().majorVersion();
}

} // namespace

void RehearsalTest::runsOnACopyAndCleansUp() {
    QFETCH(Engine, engine);
    HistoryProject project(engine, peopleSql);
    const QStringList catalog = project.database.catalog();
    const QTemporaryDir temporary;
    QVERIFY(QFile::setPermissions(temporary.path(), QFile::permissions(temporary.path()) | QFile::ExeOther));
    const auto restore = qScopeGuard([old = qgetenv("TMPDIR")] { qputenv("TMPDIR", old.isEmpty() ? "/tmp" : old); });
    qputenv("TMPDIR", temporary.path().toUtf8());

    project.write(u"schema.ts"_s, personModel(u"@unique"_s));
    if (lacksTools(engine)) {
        VERIFY_RUN(project.run(u"rehearse"_s), 1, u"or newer, but the newest here is"_s);
        return;
    }
    VERIFY_RUN(project.run(u"rehearse"_s), 3, u"would be refused"_s);
    VERIFY_RUN(project.run(u"rehearse --schema-only"_s), 0, u"the result matches"_s);
    project.write(u"schema.ts"_s, personModel(u"@index"_s));
    VERIFY_RUN(project.run(u"rehearse"_s), 0, u"the result matches"_s);
    QCOMPARE(project.database.catalog(), catalog);
    QCOMPARE(QDir(temporary.path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot), QStringList());
}

void RehearsalTest::tellsWhichStepFailed() {
    QFETCH(Engine, engine);
    ScratchDatabase database(engine, peopleSql);
    Plan plan = planOfText(database.url(), personModel({}));
    if (lacksTools(engine)) {
        QVERIFY_THROWS_EXCEPTION(Error, rehearse(database.url(), plan, {}));
        return;
    }
    plan.steps = {{.sql = u"UPDATE people SET name = upper(name)"_s, .transaction = Transaction::Own}};
    const Rehearsal incomplete = rehearse(database.url(), plan, {});
    QVERIFY(incomplete.outcome.ok());
    QVERIFY(incomplete.remaining.join(u' ').contains(u"people.loud"));

    plan.steps << Step{u"DELETE FROM people WHERE name = 'A'"_s} << Step{u"UPDATE people SET name = NULL"_s}
               << Step{u"SELECT 1"_s};
    QStringList results;
    for (const RehearsedStep &step : rehearse(database.url(), plan, {}).steps)
        results << step.resultText();
    QCOMPARE(results, QStringList({u"done"_s, u"undone"_s, u"failed"_s, u"not run"_s}));
    QCOMPARE(database.value(u"SELECT count(*) FROM people WHERE name = lower(name)"_s), u"3"_s);
}

void RehearsalTest::passesThePasswordAndTheSearchPath() {
    postgres::LocalCluster cluster;
    cluster.execute(u"CREATE ROLE reader LOGIN PASSWORD 'it''s secret'; CREATE SCHEMA app; SET search_path = app;"_s +
                    peopleSql +
                    u"; GRANT pg_read_all_data TO reader; ALTER ROLE reader SET search_path = app;"
                    "CREATE POLICY own ON people TO reader USING (true)"_s);
    QFile rules(cluster.folder() + u"/data/pg_hba.conf"_s);
    QVERIFY(rules.open(QIODevice::WriteOnly));
    rules.write("local all reader scram-sha-256\nlocal all all trust\n");
    rules.close();
    cluster.stop();
    cluster.start();

    const QString url = cluster.url(u"postgres"_s, u"reader"_s);
    const ConnectOptions connect{.password = u"it's secret"_s};
    const Plan plan = planOfText(url, personModel({}), connect);
    const Rehearsal rehearsal = rehearse(url, plan, {.connect = connect});
    QVERIFY2(rehearsal.matchesSchema(), qPrintable(rehearsal.outcome.report(plan.steps)));
    const std::unique_ptr<ThrowawayDatabase> copy = copyDatabase(url + u"&password=it%27s%20secret"_s, {});
    QCOMPARE(openConnection(copy->address())->query(u"SELECT count(*) FROM people"_s).scalar(), u"3"_s);
}

void RehearsalTest::explainsAFullDisk() {
    try {
        requireRoomForCopy(QDir::tempPath(), qint64(1) << 60);
        QFAIL("No disk is that large.");
    } catch (const Error &error) {
        QVERIFY(error.hint.contains(u"TMPDIR"));
    }
}

MORTISE_TEST_SUITE(RehearsalTest)

} // namespace mortise::test

#include "rehearsal_test.moc"
