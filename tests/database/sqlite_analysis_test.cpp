#include "core/base/tr.h"
#include "core/history/migration_script.h"
#include "core/project/analysers.h"
#include "core/project/engines.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QTest>

#include <sqlite3.h>

namespace mortise::test {

/// Each claim of the analysis is compared with what the same statements do to a real file.
class SqliteAnalysisTest : public QObject {
    Q_OBJECT
private slots:
    void knowsWhatWritesAndWhatIsSlow_data();
    void knowsWhatWritesAndWhatIsSlow();
    void blocksJustWhatFails_data();
    void blocksJustWhatFails();
    void countsWhatIsLost_data();
    void countsWhatIsLost();
    void warnsOfWhatATriggerDeletes();
    void namesWhatARebuildLeavesBehind();
    void carriesRowsFromFileToFile();
    void touchesNothingAndEnds();
    void saysWhatItAssumes();
    void asksForNoLessConfirmation();
};

namespace {

constexpr int shopRows = 400;

QString shopSql(int rows = shopRows) {
    return uR"(
        CREATE TABLE people (id INTEGER PRIMARY KEY AUTOINCREMENT, mail TEXT, nick TEXT, age INTEGER, code TEXT,
                             loud TEXT AS (upper(nick)));
        CREATE INDEX people_nick ON people (nick);
        CREATE TABLE orders (id INTEGER PRIMARY KEY, buyer INTEGER REFERENCES people ON DELETE CASCADE,
                             seller INTEGER REFERENCES people (id) ON DELETE SET NULL);
        CREATE INDEX orders_buyer ON orders (buyer);
        CREATE INDEX orders_seller ON orders (seller);
        CREATE TABLE notes (id INTEGER PRIMARY KEY, body TEXT);
        CREATE VIEW long_notes AS SELECT body FROM notes WHERE length(body) > 9;
        CREATE TABLE drafts (id INTEGER PRIMARY KEY, body TEXT);
        CREATE TRIGGER publish AFTER INSERT ON notes BEGIN DELETE FROM drafts; END;
        CREATE TRIGGER greet AFTER INSERT ON people BEGIN SELECT 1; END;
        CREATE TABLE unused (n INTEGER);
        WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < %1)
        INSERT INTO people SELECT i, 'm' || i, CASE WHEN i > 3 THEN 'n' || (i / 2) END, i - 2, i FROM n;
        UPDATE people SET mail = 'M1' WHERE id = 2;
        INSERT INTO orders SELECT id, 1 + id % 100, 101 + id % 50 FROM people;
        INSERT INTO notes SELECT id, mail FROM people;
        INSERT INTO drafts SELECT id, mail FROM people;)"_s.arg(rows);
}

Analysis followedSql(Analyser &analyser, const QString &sql) {
    return analyser.follow(parseMigrationScript(sql, dialectNamed(u"sqlite")).steps);
}

Analysis checkedAnalysis(const ScratchDatabase &database, const QString &sql, const QString &earlier = {}) {
    const std::unique_ptr<Connection> connection = openConnection(database.url(), {.readOnly = true});
    const std::unique_ptr<Analyser> analyser = analyserFor(*connection);
    followedSql(*analyser, earlier);
    Analysis analysis = followedSql(*analyser, sql);
    checkRows(*connection, analysis);
    return analysis;
}

struct RealRun {
    qsizetype failedStep = -1;
    int instructions = 0; ///< this and the next are of the last step
    bool tookLock = false;
};

RealRun runOnFile(const ScratchDatabase &database, const QList<Step> &steps) {
    sqlite3 *opened = nullptr;
    sqlite3_open(qUtf8Printable(database.name()), &opened);
    const std::unique_ptr<sqlite3, int (*)(sqlite3 *)> handle(opened, sqlite3_close);
    RealRun run;
    sqlite3_progress_handler(
        opened, 1, [](void *count) { return ++*static_cast<int *>(count) < 0 ? 1 : 0; }, &run.instructions);
    sqlite3_commit_hook(
        opened,
        [](void *flag) {
            *static_cast<bool *>(flag) = true;
            return 0;
        },
        &run.tookLock);
    for (qsizetype at = 0; at < steps.size() && run.failedStep < 0; ++at) {
        run = {};
        if (sqlite3_exec(opened, qUtf8Printable(steps[at].sql), nullptr, nullptr, nullptr) != SQLITE_OK)
            run.failedStep = at;
    }
    return run;
}

/// Makes the new table, fills it, and puts it in the place of `people`.
QString rebuildOfPeople(const char *columns, const char *copy) {
    return u"CREATE TABLE fresh (%1); INSERT %2; DROP TABLE people; ALTER TABLE fresh RENAME TO people;"_s.arg(
        QString::fromUtf8(columns), QString::fromUtf8(copy));
}

} // namespace

void SqliteAnalysisTest::knowsWhatWritesAndWhatIsSlow_data() {
    QTest::addColumn<QString>("sql");
    for (const char *sql : {"CREATE INDEX i ON people (mail)",
                            "CREATE INDEX IF NOT EXISTS people_nick ON people (nick)",
                            "DROP INDEX people_nick",
                            "CREATE TABLE t (n)",
                            "CREATE TABLE IF NOT EXISTS people (n)",
                            "CREATE TABLE t (n); CREATE INDEX i ON t (n)",
                            "CREATE TABLE t AS SELECT mail FROM people",
                            "ALTER TABLE people ADD x INTEGER NOT NULL DEFAULT 1",
                            "ALTER TABLE people ADD x INTEGER DEFAULT 1 CHECK (x > 0)",
                            "ALTER TABLE people ADD x AS (id + 1) NOT NULL",
                            "ALTER TABLE people DROP COLUMN code",
                            "ALTER TABLE people DROP COLUMN loud",
                            "ALTER TABLE drafts RENAME body TO words",
                            "UPDATE people SET age = 1",
                            "UPDATE people SET age = 1 WHERE id = 7",
                            "UPDATE people SET age = 1 WHERE id > 7",
                            "DELETE FROM people WHERE age > 900",
                            "DELETE FROM people WHERE id = 7",
                            "INSERT INTO unused VALUES (1)",
                            "INSERT INTO unused SELECT age FROM people",
                            "REINDEX people_nick",
                            "ANALYZE",
                            "VACUUM",
                            "PRAGMA user_version = 4",
                            "PRAGMA foreign_keys = ON",
                            "SELECT 1"})
        QTest::newRow(sql) << QString::fromUtf8(sql);
}

void SqliteAnalysisTest::knowsWhatWritesAndWhatIsSlow() {
    QFETCH(QString, sql);
    const ScratchDatabase database(Engine::Sqlite, shopSql());
    const Analysis analysis = checkedAnalysis(database, sql);
    const Step &step = analysis.steps.last();
    const RealRun run = runOnFile(database, analysis.steps);
    const RealRun larger = runOnFile(ScratchDatabase(Engine::Sqlite, shopSql(2 * shopRows)), analysis.steps);
    QCOMPARE(run.failedStep, -1);
    QVERIFY(!step.hazards.contains(Hazard::Unknown));
    QCOMPARE(step.lock.mode == LockMode::DatabaseWrite, run.tookLock || sql == u"VACUUM");
    const StepEffect &effect = analysis.effects.last();
    QCOMPARE(!effect.scanned.isEmpty() || !effect.rewritten.isEmpty(),
             larger.instructions > run.instructions + shopRows);
}

void SqliteAnalysisTest::blocksJustWhatFails_data() {
    QTest::addColumn<QString>("sql");
    QTest::addColumn<int>("offenders"); // -1 where it works
    const auto add = [](const QString &sql, int offenders) { QTest::newRow(qUtf8Printable(sql)) << sql << offenders; };
    add(u"CREATE UNIQUE INDEX i ON people (mail)"_s, -1);
    add(u"CREATE UNIQUE INDEX i ON people (mail COLLATE NOCASE)"_s, 2);
    add(u"CREATE UNIQUE INDEX i ON people (lower(mail))"_s, 2);
    add(u"CREATE UNIQUE INDEX i ON people (lower(mail)) WHERE id > 1"_s, -1);
    add(u"CREATE UNIQUE INDEX i ON people (nick) WHERE id < 5"_s, -1);
    add(u"ALTER TABLE people RENAME nick TO alias; CREATE UNIQUE INDEX i ON people (alias)"_s, 396);
    add(u"UPDATE people SET nick = id; CREATE UNIQUE INDEX i ON people (nick)"_s, -1);
    add(u"UPDATE people SET nick = id; CREATE UNIQUE INDEX i ON people (loud)"_s, -1);
    add(u"DELETE FROM people WHERE id % 2; CREATE UNIQUE INDEX i ON people (nick)"_s, -1);
    add(u"ALTER TABLE people ADD x DEFAULT 1; CREATE UNIQUE INDEX i ON people (x)"_s, shopRows);
    add(u"ALTER TABLE people ADD x; CREATE UNIQUE INDEX i ON people (x)"_s, -1);
    add(u"ALTER TABLE people ADD x TEXT NOT NULL"_s, shopRows);
    add(u"ALTER TABLE unused ADD x TEXT NOT NULL"_s, -1);
    add(u"DELETE FROM drafts; ALTER TABLE drafts ADD x TEXT NOT NULL"_s, -1);
    add(u"ALTER TABLE people ADD x TEXT DEFAULT CURRENT_TIMESTAMP"_s, shopRows);
    add(u"ALTER TABLE people ADD x INTEGER DEFAULT 0 CHECK (x <= age)"_s, 1);
    add(u"ALTER TABLE people ADD x INTEGER DEFAULT 0 CHECK (x IN ('0', '1'))"_s, -1);
    add(u"ALTER TABLE people ADD mail"_s, 0);
    add(u"ALTER TABLE people DROP nick"_s, 0);
    add(u"ALTER TABLE notes DROP body"_s, 0);
    add(u"CREATE TABLE people_nick (n)"_s, 0);
    add(u"ANALYZE; DELETE FROM sqlite_stat1"_s, -1);
    add(u"DROP TABLE drafts; INSERT INTO notes (body) VALUES ('')"_s, 0);
    add(u"CREATE TABLE n (id, body); DROP TABLE notes; ALTER TABLE n RENAME TO notes"_s, 0);
    add(u"PRAGMA legacy_alter_table = ON; CREATE TABLE n (id, body); DROP TABLE notes; ALTER TABLE n RENAME TO notes"_s,
        -1);
    add(u"DELETE FROM sqlite_sequence; SAVEPOINT s; DROP TABLE unused; ROLLBACK TO s; RELEASE s; DROP TABLE unused"_s,
        -1);
    add(u"CREATE TEMP TABLE people (nick); CREATE UNIQUE INDEX i ON people (nick); DROP TABLE people"_s, -1);
    add(rebuildOfPeople("id INTEGER PRIMARY KEY, nick TEXT NOT NULL", "INTO fresh SELECT id, nick FROM people"), 3);
    add(rebuildOfPeople("nick TEXT NOT NULL", "INTO fresh SELECT coalesce(nick, '') FROM people"), -1);
    add(rebuildOfPeople("nick TEXT NOT NULL", "INTO fresh SELECT nick FROM people WHERE id > 3"), -1);
    add(rebuildOfPeople("nick TEXT NOT NULL", "OR IGNORE INTO fresh SELECT nick FROM people"), -1);
    add(rebuildOfPeople("id INTEGER NOT NULL PRIMARY KEY, x NOT NULL", "INTO fresh (id) SELECT id FROM people"),
        shopRows);
    add(rebuildOfPeople("id INTEGER NOT NULL PRIMARY KEY, x", "INTO fresh (x) SELECT nick FROM people"), -1);
    add(rebuildOfPeople("age INTEGER CHECK (fresh.age > 0)", "INTO fresh SELECT age FROM people"), 2);
    add(rebuildOfPeople("code INTEGER CHECK (code < 399)", "INTO fresh SELECT code FROM people"), 2);
    add(rebuildOfPeople("id INTEGER PRIMARY KEY", "INTO fresh SELECT code FROM people"), -1);
    add(rebuildOfPeople("id INTEGER PRIMARY KEY", "INTO fresh SELECT mail FROM people"), shopRows);
    add(rebuildOfPeople("mail TEXT UNIQUE COLLATE NOCASE", "INTO fresh SELECT mail FROM people"), 2);
    add(rebuildOfPeople("a TEXT", "INTO fresh SELECT nick FROM people") + u"CREATE UNIQUE INDEX i ON people (a)"_s,
        396);
}

void SqliteAnalysisTest::blocksJustWhatFails() {
    QFETCH(QString, sql);
    QFETCH(int, offenders);
    const ScratchDatabase database(Engine::Sqlite, shopSql());
    const Analysis analysis = checkedAnalysis(database, sql);
    const auto blocked =
        std::ranges::find_if(analysis.effects, [](const StepEffect &effect) { return !effect.blockers.isEmpty(); });
    const bool isBlocked = blocked != analysis.effects.end();
    QCOMPARE(isBlocked ? blocked - analysis.effects.begin() : -1, runOnFile(database, analysis.steps).failedStep);
    QCOMPARE(isBlocked ? blocked->blockers.first().count : -1, offenders);
    if (isBlocked)
        QCOMPARE(blocked->blockers.first().sample.rows.size(), std::min(offenders, sampleSize));
}

void SqliteAnalysisTest::countsWhatIsLost_data() {
    QTest::addColumn<QString>("sql");
    QTest::addColumn<QStringList>("lost");
    const auto add = [](const QString &sql, const QString &lost) {
        QTest::newRow(qUtf8Printable(sql)) << sql << lost.split(u' ', Qt::SkipEmptyParts);
    };
    const char *all = "id, mail, nick, age, code";
    add(u"DROP TABLE people"_s, u"people"_s);
    add(u"PRAGMA foreign_keys = ON; DROP TABLE people"_s, u"orders orders.seller people"_s);
    add(u"PRAGMA foreign_keys = ON; DELETE FROM people AS p WHERE p.id IN (1, 2, 101)"_s,
        u"orders orders.seller people"_s);
    add(u"DELETE FROM people WHERE rowid NOT IN (SELECT min(rowid) FROM people GROUP BY nick)"_s, u"people"_s);
    add(u"DROP INDEX people_nick; ALTER TABLE people DROP loud; ALTER TABLE people DROP nick"_s, u"people.nick"_s);
    add(u"ALTER TABLE people ADD x; ALTER TABLE people DROP x"_s, {});

    add(u"CREATE TABLE t (n); INSERT INTO t VALUES (1); DELETE FROM t; DROP TABLE t"_s, {});
    add(rebuildOfPeople(all, "INTO fresh SELECT id, mail, ifnull(nick, '') AS nick, p.age, code FROM people p"), {});
    add(rebuildOfPeople("id, mail, age", "INTO fresh SELECT id, mail, age FROM people"), u"people.code people.nick"_s);
    add(rebuildOfPeople(all, "INTO fresh SELECT id, mail, nick, age, code FROM people WHERE nick > 'n2'"), u"people"_s);
    add(u"ALTER TABLE drafts RENAME TO old; CREATE TABLE drafts (id, body); INSERT INTO drafts SELECT * FROM old; "
        "DROP TABLE old"_s,
        {});
}

void SqliteAnalysisTest::countsWhatIsLost() {
    QFETCH(QString, sql);
    QFETCH(QStringList, lost);
    ScratchDatabase database(Engine::Sqlite, shopSql());
    const std::unique_ptr<ScratchDatabase> before = database.copy();
    const Analysis analysis = checkedAnalysis(database, sql);
    QCOMPARE(runOnFile(database, analysis.steps).failedStep, -1);

    const auto amount = [](ScratchDatabase &in, const ObjectRef &object) -> qint64 {
        const QString exists = u"SELECT count(*) FROM pragma_table_info('%1') WHERE '%2' IN (name, '')"_s;
        if (in.value(exists.arg(object.owner.name, object.name)) == u"0")
            return 0;
        return in.value(u"SELECT count(%1) FROM %2"_s.arg(object.name, object.owner.name)).toLongLong();
    };
    QStringList destroyed;
    for (qsizetype at = 0; at < analysis.steps.size(); ++at) {
        const StepEffect &effect = analysis.effects[at];
        QCOMPARE(analysis.steps[at].hazards.contains(Hazard::DestroysData), !effect.destroyed.isEmpty());
        for (const ObjectRef &object : effect.destroyed) {
            destroyed << object.toString();
            QVERIFY(amount(database, object) < amount(*before, object));
        }
        QCOMPARE(effect.losses.size(), effect.destroyed.size());
        // A column also loses the values of the rows that go.
        for (const Loss &loss : effect.losses) {
            if (loss.subject.toString() != u"orders.seller")
                QCOMPARE(loss.count, amount(*before, loss.subject) - amount(database, loss.subject));
        }
    }
    destroyed.sort();
    QCOMPARE(destroyed, lost);
}

void SqliteAnalysisTest::warnsOfWhatATriggerDeletes() {
    ScratchDatabase database(Engine::Sqlite, shopSql());
    const Analysis analysis = checkedAnalysis(database, u"INSERT INTO notes (body) VALUES ('')"_s);
    QCOMPARE(analysis.effects.first().warnings.filter(u"delete rows of drafts"_s).size(), 1);
    QVERIFY(!analysis.steps.first().hazards.contains(Hazard::DestroysData));
    QCOMPARE(runOnFile(database, analysis.steps).failedStep, -1);
    QCOMPARE(database.value(u"SELECT count(*) FROM drafts"_s), u"0");
}

void SqliteAnalysisTest::namesWhatARebuildLeavesBehind() {
    ScratchDatabase database(Engine::Sqlite, shopSql());
    const QString rebuild = rebuildOfPeople("id INTEGER PRIMARY KEY, email TEXT, nick TEXT, age INTEGER, code TEXT",
                                            "INTO fresh SELECT id, mail, nick, \"years\", code FROM people");
    QCOMPARE(checkedAnalysis(database, rebuild + u"CREATE INDEX other ON people (nick)"_s).effects[2].warnings.size(),
             1);

    const QString crossed = u"CREATE TABLE t (body, id); INSERT INTO t SELECT * FROM drafts"_s;
    QCOMPARE(checkedAnalysis(database, crossed).effects[1].warnings.filter(u"drafts.body into the column id"_s).size(),
             1);

    const Analysis analysis = checkedAnalysis(database, rebuild);
    QCOMPARE(analysis.effects[1].rewritten, (QList<QualifiedName>{{{}, u"people"_s}}));
    QCOMPARE(analysis.steps[1].tableRows, shopRows);
    QCOMPARE(analysis.effects[1].warnings.filter(u"'years'"_s).size(), 1);
    QCOMPARE(analysis.effects[2].warnings.filter(u"people_nick"_s).size(), 1);
    QCOMPARE(analysis.effects[2].warnings.filter(u"greet"_s).size(), 1);
    QCOMPARE(analysis.before.tables.size(), 1);
    QCOMPARE(analysis.before.objects.size(), 1);
    QCOMPARE(analysis.after.tables.size(), 1);
    QCOMPARE(analysis.after.tables.first().column(u"email"_s)->formerNames, QStringList{u"mail"_s});

    QCOMPARE(runOnFile(database, analysis.steps).failedStep, -1);
    QCOMPARE(database.rows(u"SELECT name FROM sqlite_schema WHERE tbl_name = 'people'"_s), QStringList{u"people"_s});
    QCOMPARE(database.value(u"SELECT DISTINCT age FROM people"_s), u"years");
}

void SqliteAnalysisTest::carriesRowsFromFileToFile() {
    const ScratchDatabase database(Engine::Sqlite, shopSql());
    const QString first = u"PRAGMA foreign_keys = OFF; "_s +
                          rebuildOfPeople("id, alias", "INTO fresh SELECT id, nick FROM people") +
                          u"PRAGMA foreign_keys = ON; CREATE TEMP TABLE fresh (n);"_s;
    const Analysis analysis =
        checkedAnalysis(database, rebuildOfPeople("alias NOT NULL", "INTO fresh SELECT alias FROM people"), first);
    QCOMPARE(analysis.effects[1].blockers.size(), 1);
    QCOMPARE(analysis.effects[1].blockers.first().count, 3);
    QCOMPARE(analysis.effects[2].destroyed.size(), 1); // foreign keys are off again
    QCOMPARE(runOnFile(database, parseMigrationScript(first, dialectNamed(u"sqlite")).steps).failedStep, -1);
    QCOMPARE(runOnFile(database, analysis.steps).failedStep, 1);
}

void SqliteAnalysisTest::touchesNothingAndEnds() {
    ScratchDatabase database(Engine::Sqlite, shopSql());
    const QStringList catalog = database.catalog();
    const QTemporaryDir folder;
    const QString endless =
        u"WITH RECURSIVE r(n) AS MATERIALIZED (SELECT 1 UNION ALL SELECT n + 1 FROM r) SELECT max(n) FROM r"_s;
    const Analysis analysis = checkedAnalysis(
        database,
        uR"(VACUUM INTO '%1/copy'; DELETE FROM people WHERE id IN (%2); INSERT INTO unused %2; CREATE TABLE t AS %2;
                      CREATE VIRTUAL TABLE v USING absent (file = '%1/rows'); PRAGMA temp_store_directory = '%1';
                      ATTACH '%1/other' AS other; CREATE TABLE other.t (n); PRAGMA writable_schema = ON;
                      DELETE FROM sqlite_schema; DROP TABLE unused)"_s.arg(folder.path(), endless));
    QVERIFY(QDir(folder.path()).isEmpty());
    QCOMPARE(database.catalog(), catalog);
    QVERIFY(analysis.steps[1].hazards.contains(Hazard::DestroysData));
    QVERIFY(analysis.steps.last().hazards.contains(Hazard::DestroysData));
    for (qsizetype at = 0; at < analysis.steps.size(); ++at) {
        QVERIFY(analysis.effects[at].blockers.isEmpty());
        QVERIFY(at < 4 || analysis.steps[at].hazards.contains(Hazard::Unknown));
        QCOMPARE(analysis.effects[at].unknownBecause.isEmpty(), !analysis.steps[at].hazards.contains(Hazard::Unknown));
    }
}

void SqliteAnalysisTest::saysWhatItAssumes() {
    const std::unique_ptr<Analyser> analyser = analyserFor(dialectNamed(u"sqlite"));
    QVERIFY(followedSql(*analyser, u"CREATE TABLE known (a, b)"_s).assumptions.isEmpty());
    const Analysis analysis = followedSql(*analyser, uR"(CREATE INDEX i ON "other" ("x"); ALTER TABLE other DROP y;
        DROP INDEX elsewhere; INSERT INTO other VALUES (1, 2, 3, 4); CREATE INDEX j ON known (a); ALTER TABLE known ADD b)"_s);
    QCOMPARE(analysis.assumptions.filter(u"other"_s).size(), 1);
    QCOMPARE(analysis.steps[0].hazards, QList{Hazard::ScansTable});
    QCOMPARE(analysis.effects[1].destroyed.value(0).toString(), u"other.y");
    QVERIFY(analysis.steps[2].hazards.isEmpty() && analysis.effects[2].blockers.isEmpty());
    QCOMPARE(analysis.steps[3].hazards, QList{Hazard::Unknown});
    QCOMPARE(analysis.steps[4].hazards, QList{Hazard::ScansTable});
    QCOMPARE(analysis.effects[5].blockers.size(), 1);
    QCOMPARE(analysis.before.table({{}, u"other"_s})->columns.size(), 2);
    QCOMPARE(analysis.after.table({{}, u"other"_s})->columns.size(), 1);
}

void SqliteAnalysisTest::asksForNoLessConfirmation() {
    const HistoryProject project(Engine::Sqlite, shopSql());
    project.addRaw(u"rebuild"_s, rebuildOfPeople("id, mail, nick, age, code",
                                                 "INTO fresh SELECT id, mail, nick, age, code FROM people"));
    project.addRaw(u"reads_history"_s, u"CREATE TABLE t AS SELECT name FROM _mortise_migrations;"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"--confirm-destroy"_s);
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 0);
}

MORTISE_TEST_SUITE(SqliteAnalysisTest)

} // namespace mortise::test

#include "sqlite_analysis_test.moc"
