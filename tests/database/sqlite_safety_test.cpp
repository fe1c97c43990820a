#include "core/base/tr.h"
#include "core/project/engines.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QFile>
#include <QTemporaryDir>
#include <QTest>

#include <thread>

using namespace mortise;
using namespace mortise::test;

class SqliteSafetyTest : public QObject {
    Q_OBJECT

private slots:
    void showsValuesThatDoNotFit_data();
    void showsValuesThatDoNotFit();
    void refusesWhatSqliteCannotDo_data();
    void refusesWhatSqliteCannotDo();
    void namesWhatUsesADroppedColumn_data();
    void namesWhatUsesADroppedColumn();
    void seesNoChangeInSpelling();
    void leavesOutPostgresOptions();
    void neverLetsAConflictClauseDropRows();
    void checksForeignKeysBeforeTheCommit();
    void stopsAScriptThatMeetsAnotherTable();
    void stopsAScriptInsideATransaction();
    void losesNothingWithoutBail();
    void createsFromAGuardedScript();
    void makesAMissingFileOnlyToWrite();
    void readsWithoutWriting();
    void leavesNoWalFilesBehind();
    void waitsForABusyFile();
    void cancelsARunningStatement();
    void holdsOneMigrationLock();
};

namespace {

template <typename Work>
Error errorFrom(const Work &work) {
    try {
        work();
    } catch (const Error &error) {
        return error;
    }
    return Error(u"no error"_s);
}

QString itemWithMembers(const QString &members) {
    return u"interface Item {\n id: number\n%1\n}"_s.arg(members);
}

} // namespace

void SqliteSafetyTest::showsValuesThatDoNotFit_data() {
    QTest::addColumn<QString>("from");
    QTest::addColumn<QString>("field");
    QTest::addColumn<QString>("fitting");
    QTest::addColumn<QString>("misfits");
    const auto row = [](const char *from, const char *field, const char *fitting, const char *misfits) {
        QTest::addRow("%s to %s", from, field) << QString::fromUtf8(from) << QString::fromUtf8(field)
                                               << QString::fromUtf8(fitting) << QString::fromUtf8(misfits);
    };
    row("TEXT", "number", "'12', ' -3', '4.0', NULL", "'abc', '12abc', '', '1.5', '99999999999999999999'");
    row("TEXT", "number // @using(v::bigint)", "'12'", "'abc', '12abc'");
    row("TEXT", "number // @type(bigint)", "'9223372036854775807', '-9223372036854775808', '1e3', '0.0'",
        "'9007199254740993.0', '1.00000000000000001', '-9223372036854775809', '900719925474099000.0'");
    row("REAL", "number", "1.0, 1e15", "0.5, 1e30");
    row("REAL", "number // @using(v::bigint)", "1.5", "1e30");
    row("TEXT", "number // @type(real)", "'1.23456789012345e+20', '0e5'", "'1e999', '1e-999'");
    row("TEXT", "string // @type(any)", "'abc', '7'", "'007'");
    row("TEXT", "Date // @type(date)", "'2024-02-03', '1700000000'", "'0012', '20240203101112.123456'");
    row("INTEGER", "number // @type(real)", "5", "9007199254740993");
    row("INTEGER", "number // @type(smallint)", "32767", "32768");
    row("TEXT", "number // @type(numeric(5,2))", "'999.99', '1.50'", "'1000', '0.001', 'x'");
    row("TEXT", "number // @type(numeric)", "'0.1'", "'0.12345678901234567890'");
    row("INTEGER", "boolean", "0, 1", "2");
    row("TEXT", "boolean", "'true', 'F', '1'", "'maybe'");
    row("TEXT", "Date", "'2024-02-03', '2024-02-03T04:05:06Z'", "'soon'");
    row("TEXT", "string // @type(varchar(3))", "'äöü'", "'abcd'");
    row("TEXT", "string // @type(string)", "'abc', '7'", "'007', '1.0'");
    row("REAL", "string", "0.5", "0.1 + 0.2");
    row("BLOB", "string", "'abc', 1", "x'00'");
}

void SqliteSafetyTest::showsValuesThatDoNotFit() {
    QFETCH(QString, from);
    QFETCH(QString, field);
    QFETCH(QString, fitting);
    QFETCH(QString, misfits);
    const QString insert = u"INSERT INTO items (v) VALUES (%1);"_s;
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, v %1);"_s.arg(from) +
                     insert.arg(QString(misfits + u", "_s + fitting).replace(u", "_s, u"), ("_s)));
    const QString schema = itemWithMembers(u"v?: "_s + field);
    const Blocker blocker = db.blocker(schema);
    QCOMPARE(blocker.count, misfits.count(u", "_s) + 1);
    QCOMPARE(db.rows(blocker.query).size(), blocker.count);
    db.execute(u"DELETE FROM items WHERE id <= %1"_s.arg(blocker.count));
    db.migrate(schema);
}

void SqliteSafetyTest::refusesWhatSqliteCannotDo_data() {
    QTest::addColumn<QString>("members");
    QTest::addColumn<QString>("named");
    QTest::newRow("namespace") << u"// @@table(sales.items)"_s << u"namespaces"_s;
    QTest::newRow("key into a namespace") << u"userId: string // @references(table: auth.users)"_s << u"auth.users"_s;
    QTest::newRow("second identity") << u"n: number // @identity"_s << u"cannot number items.n"_s;
    QTest::newRow("nulls not distinct") << u"n?: number // @unique(nullsNotDistinct)"_s << u"distinct"_s;
    QTest::newRow("quoted string") << u"n?: string\n// @@check(n <> \"bad\")"_s << u"bad"_s;
    QTest::newRow("unknown column") << u"n?: string\n// @@index([n]) WHERE nope > 0"_s << u"nope"_s;
    QTest::newRow("unknown function") << u"n?: string // @default(nope())"_s << u"nope"_s;
    QTest::newRow("unknown collation") << u"n?: string // @collate(nope)"_s << u"nope"_s;
    QTest::newRow("name of a view") << u"// @@table(taken)"_s << u"taken"_s;
}

void SqliteSafetyTest::refusesWhatSqliteCannotDo() {
    QFETCH(QString, members);
    QFETCH(QString, named);
    const SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY); CREATE VIEW taken AS SELECT 1"_s);
    const Blocker blocker = db.blocker(itemWithMembers(members));
    QVERIFY2(blocker.message.contains(named), qPrintable(blocker.message));
}

void SqliteSafetyTest::namesWhatUsesADroppedColumn_data() {
    QTest::addColumn<QString>("dependent");
    QTest::newRow("view") << u"CREATE VIEW user AS SELECT a FROM items"_s;
    QTest::newRow("quoted") << u"CREATE VIEW user AS SELECT \"a\" FROM items"_s;
    QTest::newRow("view on the table") << u"CREATE VIEW user AS SELECT 1 FROM gone"_s;
    QTest::newRow("trigger") << u"CREATE TRIGGER user AFTER UPDATE ON items BEGIN SELECT NEW.a; END"_s;
    QTest::newRow("trigger that watches") << u"CREATE TRIGGER user AFTER UPDATE OF A ON items BEGIN SELECT 1; END"_s;
    QTest::newRow("trigger that writes")
        << u"CREATE TRIGGER user AFTER DELETE ON items BEGIN INSERT INTO gone VALUES (1); END"_s;
}

void SqliteSafetyTest::namesWhatUsesADroppedColumn() {
    QFETCH(QString, dependent);
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, a, b); CREATE TABLE gone (a); "
                     "CREATE VIEW harmless AS SELECT * FROM items; CREATE VIEW broken AS SELECT 1 FROM nowhere; "_s +
                     dependent);
    const PlanOptions prune{.diff = {.prune = true}};
    const Blocker blocker = db.blocker(itemWithMembers({}), prune);
    QVERIFY2(blocker.message.contains(u" user "), qPrintable(blocker.message));
    db.execute(u"DROP VIEW IF EXISTS user; DROP TRIGGER IF EXISTS user"_s);
    db.migrate(itemWithMembers({}), Route::Apply, prune);
}

void SqliteSafetyTest::seesNoChangeInSpelling() {
    const SqliteFixture db(
        uR"(create table [Items] (Id integer primary key, N bigint not null default (('0')) check (([n]>=0)),
        flag bool not null default TRUE, created_at timestamp not null default (datetime('now')), tags json not null default '[]',
        price decimal( 9, 2 ) default null, mail text collate nocase unique, parent int references ITEMS on delete cascade);
        create index anything on items (n asc, LOWER(`mail`)) where (flag == true))"_s);
    const Plan plan =
        db.plan(itemWithMembers(u"n: number // @default(0)\nflag: boolean // @default(true)\ncreatedAt: Date\n"
                                "tags: string[]\nprice?: number // @type(numeric(9,2))\nmail?: string // @unique\n"
                                "parent?: number // @references(Item, onDelete: cascade)\n// @@check(n >= 0)\n"
                                "// @@index([n, (lower(mail))]) WHERE flag = 1"_s),
                {.diff = {.prune = true}});
    QVERIFY2(plan.isEmpty(), qPrintable(exportScript(plan, dialectOf(db.url()))));
}

void SqliteSafetyTest::leavesOutPostgresOptions() {
    SqliteFixture db({});
    db.migrate(itemWithMembers(
        u"// @@table(public.items)\n// @@partitionBy(RANGE (id))\ndata: unknown // @default('{}'::jsonb)\n"
        "token: string // @type(uuid) @default(gen_random_uuid()) @collate(C)\n"
        "// @@index([data], using: gin, include: [token])"_s));
    QCOMPARE(db.value(u"INSERT INTO items DEFAULT VALUES RETURNING id, data, length(token)"_s), u"1|{}|36");
}

void SqliteSafetyTest::neverLetsAConflictClauseDropRows() {
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, v TEXT UNIQUE ON CONFLICT REPLACE); "
                     "INSERT INTO items VALUES (1, '1')"_s);
    const Plan plan = db.plan(itemWithMembers(u"v?: number"_s));
    db.execute(u"INSERT INTO items VALUES (2, '01'); CREATE VIEW ids AS SELECT id FROM items"_s);
    const QString before = db.dump();
    Session session(db.url());
    const Outcome outcome = runSteps(session.connection(), plan.steps, {}, {});
    QCOMPARE(outcome.status, Outcome::Status::Failed);
    QCOMPARE(outcome.error->message, u"UNIQUE constraint failed: items.v");
    QCOMPARE(db.dump(), before);
}

void SqliteSafetyTest::checksForeignKeysBeforeTheCommit() {
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, code TEXT UNIQUE, boss INT); "
                     "CREATE TABLE kids (code TEXT REFERENCES items (code))"_s);
    const PlanOptions elsewhere{.assumePopulated = true};
    const Plan converts = db.plan(itemWithMembers(u"code?: number // @using(code + 1)"_s), elsewhere);
    const Plan adds = db.plan(itemWithMembers(u"boss?: number // @references(Item)"_s), elsewhere);
    db.execute(u"INSERT INTO items VALUES (1, '5', 404); INSERT INTO kids VALUES ('5')"_s);
    const QString before = db.dump();
    QVERIFY(
        db.runScript(exportScript(converts, dialectOf(db.url()))).err.contains(u"would break a foreign key of kids"));
    Session session(db.url());
    QCOMPARE(runSteps(session.connection(), adds.steps, {}, {}).error->message,
             u"Some rows of items (boss) have no row in items.");
    QCOMPARE(db.dump(), before);
}

void SqliteSafetyTest::stopsAScriptThatMeetsAnotherTable() {
    for (const char *addition : {"ALTER TABLE items ADD more", "CREATE INDEX more ON items (v)",
                                 "CREATE TRIGGER more AFTER INSERT ON items BEGIN SELECT 1; END"}) {
        SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, v TEXT)"_s);
        const QString script = exportScript(db.plan(itemWithMembers(u"v: string"_s)), dialectOf(db.url()));
        db.execute(QString::fromUtf8(addition));
        const QString before = db.dump();
        QVERIFY(db.runScript(script).err.contains(u"is not as it was"));
        QCOMPARE(db.dump(), before);
    }
}

void SqliteSafetyTest::stopsAScriptInsideATransaction() {
    const SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, v TEXT)"_s);
    QString script = u"PRAGMA foreign_keys = ON; BEGIN;\n"_s;
    for (const Step &step : db.plan(itemWithMembers(u"v: string"_s)).steps)
        script += step.sql + u";\n"_s;
    QVERIFY(db.runScript(script).err.contains(u"Foreign keys are on"));
}

void SqliteSafetyTest::losesNothingWithoutBail() {
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, v TEXT); INSERT INTO items VALUES (1, '2')"_s);
    const QString script = u".bail off\n"_s + exportScript(db.plan(itemWithMembers(u"v: number // @using(v * 100)"_s)),
                                                           dialectOf(db.url()));
    db.execute(u"INSERT INTO items VALUES (2, NULL)"_s);
    const QString before = db.dump();
    QVERIFY(db.runScript(script).err.contains(u"NOT NULL"));
    QCOMPARE(db.dump(), before);
    db.execute(u"DELETE FROM items WHERE id = 2"_s);
    QCOMPARE(db.runScript(script).status, 0);
    QVERIFY(db.runScript(script).err.contains(u"may have run already"));
    QCOMPARE(db.value(u"SELECT v FROM items"_s), u"200");
}

void SqliteSafetyTest::createsFromAGuardedScript() {
    SqliteFixture db({});
    const Dialect &dialect = dialectOf(db.url());
    const auto run = [&](const QString &schema) {
        return db.runScript(dialect.guardedScript(dialect.resolve(schemaFromText(schema), {})));
    };
    const QString schema = itemWithMembers(u"name: string // @unique\nkind: 'a' | 'b'"_s);
    QCOMPARE(run(schema).status, 0);
    QCOMPARE(run(schema).status, 0);
    QVERIFY(db.plan(schema).isEmpty());
    QVERIFY(run(itemWithMembers(u"more?: string // @index"_s)).err.contains(u"lacks columns"));
}

void SqliteSafetyTest::makesAMissingFileOnlyToWrite() {
    const QTemporaryDir folder;
    const QString path = folder.filePath(u"new file?.db"_s);
    QVERIFY(errorFrom([&] { Session(u"sqlite:"_s + path).live(); }).message.contains(u"no SQLite database"));
    Session session(u"sqlite:"_s + path, {.mayCreate = true});
    Plan plan = session.plan(schemaFromText(itemWithMembers({})));
    session.preflight(plan);
    QVERIFY(QDir(folder.path()).isEmpty());
    QVERIFY(session.apply(plan).ok());
    QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{u"new file?.db"_s});
}

void SqliteSafetyTest::readsWithoutWriting() {
    const SqliteFixture db(u"CREATE TABLE items (id)"_s);
    const auto connection = openConnection(db.url());
    const TransactionGuard transaction(*connection, Connection::Access::Read);
    QVERIFY(errorFrom([&] { connection->execute(u"INSERT INTO items VALUES (1)"_s); }).message.contains(u"read-only"));
    const Rows rows =
        connection->query(u"SELECT $2, '$1', $1, x'0a', NULL, '' /* ? :a */"_s, {u"it's"_s, std::nullopt});
    QVERIFY(rows.rows.first() == Row({std::nullopt, u"$1"_s, u"it's"_s, u"x'0a'"_s, std::nullopt, u""_s}));
}

void SqliteSafetyTest::leavesNoWalFilesBehind() {
    SqliteFixture db({});
    QCOMPARE(db.runScript(u"PRAGMA journal_mode = WAL; CREATE TABLE items (id INTEGER PRIMARY KEY, v TEXT);"_s).status,
             0);
    QCOMPARE(rebuildsIn(db.plan(itemWithMembers(u"v: string"_s))), 1);
    QCOMPARE(QFileInfo(db.name()).dir().entryList(QDir::Files).size(), 1);
    db.migrate(itemWithMembers(u"v: string"_s));
    QCOMPARE(db.value(u"PRAGMA journal_mode"_s), u"wal");
}

void SqliteSafetyTest::waitsForABusyFile() {
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY); BEGIN IMMEDIATE; INSERT INTO items VALUES (1)"_s);
    Session session(db.url());
    const Plan plan = session.plan(schemaFromText(itemWithMembers(u"v?: string"_s)));
    const Outcome outcome = session.apply(plan, {}, [&](const Progress &progress) {
        if (progress.kind == Progress::Kind::Waiting)
            db.execute(u"COMMIT"_s);
    });
    QVERIFY(outcome.ok());
    QCOMPARE(db.value(u"SELECT id, v FROM items"_s), u"1|NULL");
}

void SqliteSafetyTest::cancelsARunningStatement() {
    const SqliteFixture db({});
    const CancelToken token;
    const auto connection = openConnection(db.url(), {.cancel = token});
    const std::jthread canceller([&] {
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        token.cancel();
    });
    const QString endless = u"WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n"_s;
    QCOMPARE(errorFrom([&] { connection->query(endless); }).kind, Error::Kind::Cancelled);
}

void SqliteSafetyTest::holdsOneMigrationLock() {
    const SqliteFixture db({});
    QVERIFY(QFile::link(db.name(), db.name() + u".link"_s));
    const auto first = openConnection(db.url());
    const auto second = openConnection(db.url() + u".link"_s);
    QVERIFY(first->tryLock() && first->tryLock());
    first->unlock();
    QVERIFY(!second->tryLock());
    QCOMPARE(second->lockHolder()->process, QCoreApplication::applicationPid());
    second->breakLock(*second->lockHolder());
    QVERIFY(second->tryLock());
    QVERIFY(errorFrom([&] { first->begin(Connection::Access::Write); }).message.contains(u"released"));
    first->unlock();
    QVERIFY(!first->tryLock());
    second->unlock();
    QVERIFY(!first->lockHolder());
    QVERIFY(!QFile::exists(db.name() + u"-mortise-lock"_s));
}

MORTISE_TEST_SUITE(SqliteSafetyTest)
#include "sqlite_safety_test.moc"
