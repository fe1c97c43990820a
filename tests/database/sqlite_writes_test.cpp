#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/paths.h"
#include "tests/support/project_folder.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// What becomes of the writes that reach a table while its backfill is open.
class SqliteWritesTest : public QObject {
    Q_OBJECT

private slots:
    void reachTheNewColumn_data();
    void reachTheNewColumn();
    void anEqualValueIsTheWritersUnlessItsSourceGoes();
    void ownValueOutlastsATriggerThatChangesTheSource();
    void chainedFillsFollowAfterAStop();
    void aLookupWaitsForItsOwnFill();
    void sourceStaysWhenAWriteWasMissed();
    void sourceStaysWhenAWriteDoesNotFit();
    void sourceStaysWhileItsReplacementIsEmpty();
    void anOlderColumnFollowsASourceThatGoes();
    void aLateLookupIsFilledBeforeItsSourceGoes();
    void aLookedUpTableHandsOverItsLastValues_data();
    void aLookedUpTableHandsOverItsLastValues();
    void aLookedUpTableStaysForARequiredValueThatItLost();
    void aBatchReadsItsSourceBeforeATriggerStampsIt();
    void sourceStaysForARowThatReachedAnEmptyTable();
    void resumeFillsAColumnThatBecameOptional();
    void resumeRestoresLostTriggers();
    void resumeKeepsItsOptions();
    void defaultWaitsBehindAKeptTrigger();
    void finishAfterAStopSetsTheDefault();
    void marksOutlastARebuild();
    void abortSparesWhatAnotherBackfillReads();
    void rollsBackAKeptTrigger_data();
    void rollsBackAKeptTrigger();
    void migrateAfterAbortLosesNothing();
    void carriesOnFormatOne_data() { addRouteRows(); }
    void carriesOnFormatOne();
    void saysWhatFormatOneLeavesUnchecked();
    void migrateGoesOnAfterFinish();
};

namespace {

const QString sixItems = uR"(CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT);
    INSERT INTO items VALUES (1, 'a'), (2, 'b'), (3, 'c'), (4, 'd'), (5, 'e'), (6, 'f');)"_s;
const QString upperCode = u"code: string // @backfill(upper(name))"_s;
const PlanOptions withPrune{.diff = {.prune = true}};

QString itemWithout(const QString &members) {
    return u"interface Item {\n id: number\n%1\n}"_s.arg(members);
}

QString namedItem(const QString &members) {
    return itemWithout(u"name?: string\n"_s + members);
}

/// Runs `sql` once the first two rows are filled.
Outcome writeDuringFill(SqliteFixture &db, const QString &schema, const QString &sql, const PlanOptions &options = {}) {
    return db.applyInBatches(
        schema, 2,
        [&](int batches) {
            if (batches == 1)
                db.execute(u"SELECT 1 FROM items; "_s + sql); // the first makes this connection see the new column
            return true;
        },
        options);
}

void stopAfterOneBatch(const SqliteFixture &db, const QString &schema, const PlanOptions &options = {}) {
    if (db.applyInBatches(schema, 2, [](int) { return false; }, options).status != Outcome::Status::Cancelled)
        throw Error(u"The run did not reach its first batch."_s);
}

QString errorOf(const Outcome &outcome) {
    return outcome.error ? outcome.error->text() : QString();
}

QString finishFirstBackfill(const SqliteFixture &db) {
    Session session(db.url());
    const OpenBackfill open = session.live().backfills.value(0);
    return errorOf(session.finishBackfill(open, {}));
}

} // namespace

void SqliteWritesTest::reachTheNewColumn_data() {
    QTest::addColumn<QString>("annotations");
    QTest::addColumn<QString>("write");
    QTest::addColumn<QString>("expected");
    const auto row = [](const char *name, const char *annotations, const char *write, const char *expected) {
        QTest::newRow(name) << QString::fromUtf8(annotations) << QString::fromUtf8(write)
                            << QString::fromUtf8(expected);
    };
    const char *renaming = "UPDATE items SET name = 'new' WHERE id = 1";
    row("default", "@default('none') @backfill(name)", "REPLACE INTO items (id, name) VALUES (1, 'new')", "new");
    row("random", "@backfill(iif(name = 'new', name, hex(randomblob(8))))", renaming, "new");
    row("clock", "@backfill(iif(name = 'new', name, strftime('%f', 'now') || total_changes()))", renaming, "new");
    row("seconds", "@backfill(iif(name = 'new', name, strftime('%J')))", renaming, "new");
    row("lookup", "@backfill((SELECT label FROM labels WHERE labels.word = items.name))",
        "UPDATE labels SET label = 'changed' WHERE word = 'a'; UPDATE items SET name = 'b' WHERE id = 1", "b?");
    row("own value", "@backfill(name)", "UPDATE items SET code = 'own' WHERE id = 1; UPDATE items SET name = 'new'",
        "own");
    row("own value moves", "@backfill(name)",
        "UPDATE items SET code = 'own' WHERE id = 2; UPDATE OR REPLACE items SET rowid = 1 WHERE id = 2; "
        "UPDATE items SET name = 'new'",
        "own");
    row("own value is replaced", "@backfill(name)",
        "UPDATE items SET code = 'own' WHERE id = 1; REPLACE INTO items (id, name) VALUES (1, 'x'); "
        "UPDATE items SET name = 'new'",
        "new");
    row("own value is given up", "@backfill(name)",
        "UPDATE items SET code = 'own'; UPDATE items SET code = NULL; UPDATE items SET name = 'new'", "new");
}

void SqliteWritesTest::reachTheNewColumn() {
    QFETCH(QString, annotations);
    QFETCH(QString, write);
    QFETCH(QString, expected);
    SqliteFixture db(sixItems + u"CREATE TABLE labels AS SELECT name AS word, name || '?' AS label FROM items"_s);
    const QString labels = u"\ninterface Label {\n // @@noKey\n word?: string\n label?: string // @type(blob)\n}"_s;
    QCOMPARE(errorOf(writeDuringFill(db, itemWithout(u"code: string // "_s + annotations) + labels, write, withPrune)),
             QString());
    QCOMPARE(db.value(u"SELECT * FROM items WHERE id = 1"_s), u"1|"_s + expected);
    QCOMPARE(db.helpers(), QStringList());
}

void SqliteWritesTest::anEqualValueIsTheWritersUnlessItsSourceGoes() {
    const QString write = u"INSERT INTO items VALUES (7, 'g', 'G'); UPDATE items SET code = 'F' WHERE id = 6; "
                          "UPDATE items SET name = 'new' WHERE id > 5"_s;
    const QString codes = u"SELECT group_concat(code) FROM items WHERE id > 5"_s;
    SqliteFixture kept(sixItems);
    QCOMPARE(errorOf(writeDuringFill(kept, namedItem(upperCode), write)), QString());
    QCOMPARE(kept.value(codes), u"F,G");
    SqliteFixture dropped(sixItems);
    QCOMPARE(errorOf(writeDuringFill(dropped, itemWithout(upperCode), write, withPrune)), QString());
    QCOMPARE(dropped.value(codes), u"NEW,NEW");
}

void SqliteWritesTest::ownValueOutlastsATriggerThatChangesTheSource() {
    SqliteFixture db(sixItems + uR"(
        CREATE TRIGGER tidy AFTER INSERT ON items BEGIN UPDATE items SET name = trim(name) WHERE id = NEW.id; END;
        CREATE TRIGGER watch AFTER UPDATE ON items BEGIN SELECT 1; END)"_s);
    const QString write = u"INSERT INTO items VALUES (7, ' g ', 'own'), (8, ' h ', NULL)"_s;
    QCOMPARE(errorOf(writeDuringFill(db, namedItem(upperCode), write)), QString());
    QCOMPARE(db.value(u"SELECT group_concat(code) FROM items WHERE id > 6"_s), u"own,H");
}

void SqliteWritesTest::chainedFillsFollowAfterAStop() {
    SqliteFixture db(sixItems);
    const QString schema =
        namedItem(u"badge: string // @backfill(coalesce(code, 'none') || length(name))\n"_s + upperCode);
    stopAfterOneBatch(db, schema);
    const QString write = u"UPDATE items SET name = 'new' WHERE id IN (1, 6); INSERT INTO items (name) VALUES ('g')"_s;
    QCOMPARE(errorOf(writeDuringFill(db, schema, write)), QString());
    QCOMPARE(db.value(u"SELECT group_concat(badge) FROM items"_s), u"NEW3,B1,C1,D1,E1,NEW3,G1");
}

void SqliteWritesTest::aLookupWaitsForItsOwnFill() {
    SqliteFixture db(sixItems + u"CREATE TABLE carts (id INTEGER PRIMARY KEY); INSERT INTO carts VALUES (2)"_s);
    db.migrate(
        u"interface Cart {\n id: number\n"
        " tag: string // @backfill(coalesce((SELECT code FROM items WHERE items.id = carts.id), 'none'))\n}\n"_s +
        namedItem(upperCode));
    QCOMPARE(db.value(u"SELECT tag FROM carts"_s), u"B");
}

void SqliteWritesTest::sourceStaysWhenAWriteWasMissed() {
    SqliteFixture db(sixItems);
    const QString schema = itemWithout(upperCode);
    stopAfterOneBatch(db, schema, withPrune);
    QCOMPARE(db.runScript(u".dbconfig enable_trigger off\nUPDATE items SET name = 'new' WHERE id = 1;"_s).status, 0);
    QVERIFY(errorOf(db.applyInBatches(schema, 2, [](int) { return true; }, withPrune)).contains(u"triggers off"));
    QCOMPARE(db.value(u"SELECT name FROM items WHERE id = 1"_s), u"new");
    db.execute(u"UPDATE items SET code = NULL WHERE id = 1"_s);
    db.migrate(schema, Route::Apply, withPrune);
    QCOMPARE(db.value(u"SELECT * FROM items WHERE id = 1"_s), u"1|NEW");
}

void SqliteWritesTest::sourceStaysWhenAWriteDoesNotFit() {
    SqliteFixture db(sixItems + u"UPDATE items SET name = id"_s);
    const Outcome outcome =
        writeDuringFill(db, itemWithout(u"size?: number // @backfill(name)"_s),
                        u"UPDATE items SET name = '99999999999999999999' WHERE id = 1"_s, withPrune);
    QVERIFY2(errorOf(outcome).contains(u"do not fit"), qPrintable(errorOf(outcome)));
    QCOMPARE(db.value(u"SELECT name FROM items WHERE id = 1"_s), u"99999999999999999999");
}

void SqliteWritesTest::sourceStaysWhileItsReplacementIsEmpty() {
    SqliteFixture db(sixItems + u"ALTER TABLE items ADD code TEXT; UPDATE items SET code = name"_s);
    const QString schema = itemWithout(u"code?: string // @backfill(name)"_s);
    const Plan earlier = db.plan(schema, withPrune);
    QVERIFY(earlier.blockers.isEmpty());
    db.execute(u"INSERT INTO items (name) VALUES ('g')"_s);
    QCOMPARE(db.blocker(schema, withPrune).count, 1);
    Session session(db.url());
    QVERIFY(errorOf(runSteps(session.connection(), earlier.steps, {}, {})).contains(u"has no value in some rows"));
    QCOMPARE(db.value(u"SELECT name FROM items WHERE id = 7"_s), u"g");
}

void SqliteWritesTest::anOlderColumnFollowsASourceThatGoes() {
    SqliteFixture db(sixItems + u"ALTER TABLE items ADD code TEXT; UPDATE items SET code = 'own' WHERE id = 2"_s);
    const QString write = u"UPDATE items SET name = 'new' WHERE id < 4"_s;
    QCOMPARE(errorOf(writeDuringFill(db, itemWithout(upperCode), write, withPrune)), QString());
    QCOMPARE(db.value(u"SELECT group_concat(code) FROM items"_s), u"NEW,own,NEW,D,E,F");
}

void SqliteWritesTest::aLateLookupIsFilledBeforeItsSourceGoes() {
    SqliteFixture db(sixItems + u"CREATE TABLE notes (item, body)"_s);
    const QString schema = itemWithout(u"note?: string // @backfill((SELECT body FROM notes WHERE item = items.id))"_s);
    QCOMPARE(errorOf(writeDuringFill(db, schema, u"INSERT INTO notes VALUES (1, 'late')"_s, withPrune)), QString());
    QCOMPARE(db.value(u"SELECT * FROM items WHERE id = 1"_s), u"1|late");
}

void SqliteWritesTest::aLookedUpTableHandsOverItsLastValues_data() {
    QTest::addColumn<QString>("lookup");
    QTest::addColumn<QString>("expected");
    QTest::newRow("by key") << u"SELECT body FROM notes WHERE item = items.id"_s << u"edited,own,-,d,e,f"_s;
    QTest::newRow("one for all") << u"SELECT body FROM notes WHERE item = 1"_s
                                 << u"edited,own,edited,edited,edited,edited"_s;
    QTest::newRow("same table") << u"SELECT name FROM items AS next WHERE next.id = items.id + 1"_s
                                << u"new,own,d,e,f,-"_s;
}

void SqliteWritesTest::aLookedUpTableHandsOverItsLastValues() {
    QFETCH(QString, lookup);
    QFETCH(QString, expected);
    SqliteFixture db(sixItems + u"CREATE TABLE notes AS SELECT id AS item, name AS body FROM items"_s);
    const QString write = u"UPDATE notes SET body = 'edited' WHERE item < 3; DELETE FROM notes WHERE item = 3; "
                          "UPDATE items SET note = 'own', name = 'new' WHERE id = 2"_s;
    const QString schema = itemWithout(u"note?: string // @backfill((%1))"_s.arg(lookup));
    QCOMPARE(errorOf(writeDuringFill(db, schema, write, withPrune)), QString());
    QCOMPARE(db.value(u"SELECT group_concat(coalesce(note, '-')) FROM items"_s), expected);
}

void SqliteWritesTest::aLookedUpTableStaysForARequiredValueThatItLost() {
    SqliteFixture db(sixItems + u"CREATE TABLE notes AS SELECT id AS item, name AS body FROM items"_s);
    const QString schema = itemWithout(u"note: string // @backfill((SELECT body FROM notes WHERE item = items.id))"_s);
    QVERIFY(errorOf(writeDuringFill(db, schema, u"DELETE FROM notes WHERE item = 1"_s, withPrune))
                .contains(u"out of step"));
    QCOMPARE(db.value(u"SELECT count(*) FROM notes"_s), u"5");
    db.execute(u"UPDATE items SET note = 'own' WHERE id = 1"_s);
    db.migrate(schema, Route::Apply, withPrune);
    QCOMPARE(db.value(u"SELECT group_concat(note) FROM items"_s), u"own,b,c,d,e,f");
}

void SqliteWritesTest::aBatchReadsItsSourceBeforeATriggerStampsIt() {
    SqliteFixture db(sixItems + u"CREATE TRIGGER stamp AFTER UPDATE ON items BEGIN "
                                "UPDATE items SET name = 'stamped' WHERE id = NEW.id; END"_s);
    db.migrate(namedItem(upperCode));
    QCOMPARE(db.value(u"SELECT group_concat(code) FROM items"_s), u"A,B,C,D,E,F");
}

void SqliteWritesTest::sourceStaysForARowThatReachedAnEmptyTable() {
    SqliteFixture db(sixItems + u"DELETE FROM items"_s);
    const Plan plan = db.plan(itemWithout(u"code?: string // @backfill(name)"_s), withPrune);
    db.execute(u"INSERT INTO items (name) VALUES ('late')"_s);
    Session session(db.url());
    QVERIFY(errorOf(runSteps(session.connection(), plan.steps, {}, {})).contains(u"was empty"));
    QCOMPARE(db.value(u"SELECT * FROM items"_s), u"1|late");
}

void SqliteWritesTest::resumeFillsAColumnThatBecameOptional() {
    SqliteFixture db(sixItems);
    stopAfterOneBatch(db, namedItem(upperCode));
    db.migrate(itemWithout(u"code?: string"_s), Route::Apply, withPrune);
    QCOMPARE(db.value(u"SELECT group_concat(code) FROM items"_s), u"A,B,C,D,E,F");
    QCOMPARE(db.helpers(), QStringList());
}

void SqliteWritesTest::resumeRestoresLostTriggers() {
    SqliteFixture db(sixItems);
    stopAfterOneBatch(db, namedItem(upperCode));
    for (const QString &name : db.rows(u"SELECT name FROM sqlite_schema WHERE type = 'trigger'"_s))
        db.execute(u"DROP TRIGGER "_s + name);
    QCOMPARE(errorOf(writeDuringFill(db, namedItem(upperCode), u"UPDATE items SET name = 'new' WHERE id = 1"_s)),
             QString());
    QCOMPARE(db.value(u"SELECT code FROM items WHERE id = 1"_s), u"NEW");
}

void SqliteWritesTest::resumeKeepsItsOptions() {
    SqliteFixture db(sixItems + u"CREATE TABLE log (id); "
                                "CREATE TRIGGER audit AFTER UPDATE ON items BEGIN INSERT INTO log VALUES (1); END"_s);
    stopAfterOneBatch(db, namedItem(upperCode), {.keepFillTrigger = true, .suppressTriggers = true});
    db.migrate(namedItem(upperCode));
    QCOMPARE(db.value(u"SELECT count(*) FROM log"_s), u"0");
    db.execute(u"INSERT INTO items (name) VALUES ('g')"_s);
    QCOMPARE(db.value(u"SELECT group_concat(code) FROM items"_s), u"A,B,C,D,E,F,G");
}

void SqliteWritesTest::defaultWaitsBehindAKeptTrigger() {
    SqliteFixture db(sixItems);
    const QString schema = namedItem(upperCode + u" @default('none')"_s);
    db.migrate(schema, Route::Apply, {.keepFillTrigger = true});
    db.execute(u"INSERT INTO items (name) VALUES ('g')"_s);
    QCOMPARE(finishFirstBackfill(db), QString());
    db.execute(u"INSERT INTO items (name) VALUES ('h')"_s);
    QCOMPARE(db.value(u"SELECT group_concat(code) FROM items WHERE id > 6"_s), u"G,none");
    QVERIFY(db.plan(schema).isEmpty());
}

void SqliteWritesTest::finishAfterAStopSetsTheDefault() {
    for (const QString &field : {u"code"_s, u"code?"_s}) {
        SqliteFixture db(sixItems);
        stopAfterOneBatch(db, namedItem(field + u": string // @backfill(upper(name)) @default('none')"_s));
        QCOMPARE(finishFirstBackfill(db), QString());
        db.execute(u"INSERT INTO items (name) VALUES ('g')"_s);
        QCOMPARE(db.value(u"SELECT group_concat(code) FROM items"_s), u"A,B,C,D,E,F,none");
    }
}

void SqliteWritesTest::marksOutlastARebuild() {
    SqliteFixture db(QString(sixItems).remove(u" PRIMARY KEY"_s));
    const QString schema = u"interface Item {\n // @@noKey\n id?: number\n name?: string\n%1\n%2\n}"_s;
    db.migrate(schema.arg(upperCode, QString()), Route::Apply, {.keepFillTrigger = true});
    db.execute(u"UPDATE items SET code = 'own' WHERE id = 5; DELETE FROM items WHERE id < 4"_s);
    QCOMPARE(rebuildsIn(db.migrate(schema.arg(upperCode, u"// @@check(id > 0)"_s))), 1);
    db.execute(u"VACUUM; UPDATE items SET name = 'new'"_s);
    QCOMPARE(db.value(u"SELECT group_concat(code) FROM items"_s), u"NEW,own,NEW");
    QVERIFY(db.blocker(namedItem(upperCode)).message.contains(u"key of items cannot change"));
}

void SqliteWritesTest::abortSparesWhatAnotherBackfillReads() {
    SqliteFixture db(sixItems);
    const QStringList before = db.catalog();
    stopAfterOneBatch(db, namedItem(upperCode + u"\nlabel: string // @backfill(code || '!')"_s));
    Session session(db.url());
    const QList<OpenBackfill> open = session.live().backfills;
    QCOMPARE(session.abortBackfill(open[0], {.confirmDestroy = true}).status, Outcome::Status::Refused);
    QCOMPARE(errorOf(session.abortBackfill(open[1], {.confirmDestroy = true})), QString());
    QCOMPARE(errorOf(session.abortBackfill(open[0], {.confirmDestroy = true})), QString());
    QCOMPARE(db.catalog(), before);
}

void SqliteWritesTest::rollsBackAKeptTrigger_data() {
    QTest::addColumn<QString>("schema");
    QTest::addColumn<bool>("isFinished");
    for (const bool isFinished : {false, true}) {
        const char *state = isFinished ? "finished" : "open";
        QTest::addRow("added, %s", state) << namedItem(upperCode + u" @default('none')"_s) << isFinished;
        QTest::addRow("with a check, %s", state)
            << namedItem(upperCode + u"\n// @@check(code <> name)"_s) << isFinished;
        QTest::addRow("required, %s", state) << itemWithout(u"name: string // @backfill('x')"_s) << isFinished;
    }
}

void SqliteWritesTest::rollsBackAKeptTrigger() {
    QFETCH(QString, schema);
    QFETCH(bool, isFinished);
    SqliteFixture db(sixItems);
    const ProjectFolder project(db, schema);
    MORTISE_VERIFY_STATUS(project.shell(u"set -e; mortise new code --keep-fill-trigger; mortise migrate"_s), 0);
    if (isFinished)
        MORTISE_VERIFY_STATUS(project.run({u"backfill"_s, u"finish"_s, u"--yes"_s}), 0);
    else
        db.execute(u"INSERT INTO items (id) VALUES (8)"_s); // may be left with no value
    MORTISE_VERIFY_STATUS(project.run({u"rollback"_s, u"--confirm-destroy"_s}), 0);
    QCOMPARE(db.helpers(), QStringList());
    QCOMPARE(db.value(u"INSERT INTO items (id) VALUES (7) RETURNING *"_s), u"7|NULL");
}

void SqliteWritesTest::migrateAfterAbortLosesNothing() {
    for (const QString &obstacle :
         {u"BEFORE UPDATE ON items WHEN OLD.id = 4 BEGIN SELECT RAISE(ABORT, 'frozen'); END"_s,
          u"AFTER UPDATE ON items WHEN OLD.id = 4 BEGIN UPDATE items SET code = 'A' WHERE id = 4; END"_s}) {
        SqliteFixture db(sixItems);
        const ProjectFolder project(db, itemWithout(u"code?: string // @backfill(upper(name)) @unique"_s));
        MORTISE_VERIFY_STATUS(project.run({u"new"_s, u"code"_s, u"--prune"_s, u"--confirm-destroy"_s}), 0);
        db.execute(u"CREATE TRIGGER obstacle "_s + obstacle);
        MORTISE_VERIFY_STATUS(project.run({u"migrate"_s, u"--confirm-destroy"_s}), 1);
        db.execute(u"DROP TRIGGER obstacle"_s);
        MORTISE_VERIFY_STATUS(project.run({u"backfill"_s, u"abort"_s, u"--confirm-destroy"_s}), 0);
        const ProgramResult again = project.run({u"migrate"_s, u"--confirm-destroy"_s});
        QVERIFY2(again.status == 3 && again.err.contains(u"ended meanwhile"), qPrintable(again.err));
        QCOMPARE(db.value(u"SELECT * FROM items WHERE id = 4"_s), u"4|d");
    }
}

void SqliteWritesTest::carriesOnFormatOne() {
    QFETCH(Route, route);
    SqliteFixture db(readTextFile(sourcePath(u"tests/fixtures/backfill-1/sqlite.sql"_s)).text);
    const QString schema = itemWithout(upperCode);
    if (route == Route::Apply)
        stopAfterOneBatch(db, schema, withPrune);
    db.execute(u"UPDATE items SET name = 'new' WHERE id IN (1, 2, 7, 8)"_s);
    db.migrate(schema, route, withPrune);
    QCOMPARE(db.value(u"SELECT group_concat(code) FROM items"_s), u"NEW,mine,N3,N4,N5,N6,mine,NEW");
    QCOMPARE(db.helpers(), QStringList());
}

void SqliteWritesTest::saysWhatFormatOneLeavesUnchecked() {
    const QString dump = readTextFile(sourcePath(u"tests/fixtures/backfill-1/sqlite.sql"_s)).text;
    for (const QString &value : {u"upper(name)"_s, u"coalesce(name, random())"_s}) {
        const SqliteFixture db(QString(dump).replace(u"upper(name)"_s, value));
        const Plan plan = db.plan(itemWithout(u"code: string // @backfill(%1)"_s.arg(value)), withPrune);
        QCOMPARE(plan.warnings.join(u' ').contains(u"cannot be checked"), value.contains(u"random"));
    }
}

void SqliteWritesTest::migrateGoesOnAfterFinish() {
    SqliteFixture db(sixItems);
    const ProjectFolder project(db, namedItem(upperCode + u" @unique @default('none')"_s));
    MORTISE_VERIFY_STATUS(project.run({u"new"_s, u"code"_s}), 0);
    db.execute(u"UPDATE items SET name = 'a' WHERE id = 4"_s);
    MORTISE_VERIFY_STATUS(project.run({u"migrate"_s, u"--no-preflight"_s}), 1);
    db.execute(u"SELECT 1 FROM items; UPDATE items SET name = 'd' WHERE id = 4"_s);
    MORTISE_VERIFY_STATUS(project.shell(u"set -e; mortise backfill finish --yes; mortise migrate\n"
                                        "mortise plan --exit-code"_s),
                          0);
    QCOMPARE(db.value(u"SELECT group_concat(code) FROM items NOT INDEXED"_s), u"A,B,C,D,E,F");
    QCOMPARE(db.helpers(), QStringList());
}

MORTISE_TEST_SUITE(SqliteWritesTest)
#include "sqlite_writes_test.moc"
