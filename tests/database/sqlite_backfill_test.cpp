#include "core/base/tr.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

class SqliteBackfillTest : public QObject {
    Q_OBJECT

private slots:
    void endsInARealNotNull_data() { addRouteRows(); }
    void endsInARealNotNull();
    void readsColumnsOfTheSamePlan_data() { addRouteRows(); }
    void readsColumnsOfTheSamePlan();
    void suppressesTriggersOnRequest_data() { addRouteRows(); }
    void suppressesTriggersOnRequest();
    void isNotJudgedByRulesThatGo();
    void fillsEachRowOnce_data();
    void fillsEachRowOnce();
    void letsWritersCarryOn();
    void followsItsSourceWhileOpen();
    void noticesATriggerThatSkipsRows();
    void resumes();
    void resumesAnOptionalColumn();
    void resumesAfterVacuum();
    void noticesAChangedExpression();
    void aborts();
    void keepsTheTriggerUntilFinished();
    void showsRowsThatGetNoValue();
};

namespace {

const QString backfillSetup = uR"(CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 20)
    INSERT INTO items SELECT i, 'n' || i FROM n)"_s;

QString itemWith(const QString &members) {
    return u"interface Item {\n id: number\n name: string\n%1\n}"_s.arg(members);
}

const QString slugSchema = itemWith(u"slug: string // @backfill(upper(name))"_s);

/// Applies in batches of `size`, and calls `afterBatch` with the number of rows done.
Outcome applyInBatches(const SqliteFixture &db, const QString &schema, int size,
                       const std::function<void(qint64, const CancelToken &)> &afterBatch,
                       const PlanOptions &options = {}) {
    const CancelToken token;
    Session session(db.url(), {.cancel = token});
    return session.apply(session.plan(schemaFromText(schema), options),
                         {.pace = {.batchSize = size}, .confirmDestroy = true}, [&](const Progress &progress) {
                             if (progress.kind == Progress::Kind::Filling)
                                 afterBatch(progress.fill.rowsDone, token);
                         });
}

void stopHalfway(const SqliteFixture &db, const QString &schema) {
    const Outcome outcome = applyInBatches(db, schema, 5, [](qint64 done, const CancelToken &token) {
        if (done >= 10)
            token.cancel();
    });
    QCOMPARE(outcome.status, Outcome::Status::Cancelled);
}

bool holdsNothingOfOurs(SqliteFixture &db) {
    return db.rows(u"SELECT name FROM sqlite_schema WHERE name GLOB '*_mortise_*'"_s).isEmpty();
}

} // namespace

void SqliteBackfillTest::endsInARealNotNull() {
    QFETCH(Route, route);
    SqliteFixture db(QString(backfillSetup).replace(u"20"_s, u"12000"_s) +
                     u"; ALTER TABLE items ADD note TEXT; UPDATE items SET note = 'mine' WHERE id = 1"_s);
    const Plan plan = db.migrate(itemWith(u"slug: string // @backfill(upper(left(name, 9))) @unique\n"
                                          "note: string // @backfill(slug || '!') @default('new')"_s),
                                 route);
    QCOMPARE(rebuildsIn(plan), 1);
    QCOMPARE(db.value(u"SELECT count(*) FROM items WHERE slug = 'N' || id AND note = slug || '!'"_s), u"11999");
    QCOMPARE(db.value(u"SELECT note FROM items WHERE id = 1"_s), u"mine");
    QVERIFY(!db.accepts(u"INSERT INTO items (name) VALUES ('x')"_s));
    QCOMPARE(db.value(u"INSERT INTO items (name, slug) VALUES ('x', 'x') RETURNING note"_s), u"new");
    QVERIFY(holdsNothingOfOurs(db));
}

void SqliteBackfillTest::readsColumnsOfTheSamePlan() {
    QFETCH(Route, route);
    SqliteFixture db(uR"(CREATE TABLE items (id INTEGER PRIMARY KEY, price TEXT, old TEXT);
        CREATE TABLE legacy (id, code); INSERT INTO legacy VALUES (1, 'L'); INSERT INTO items VALUES (1, '5', 'o'))"_s);
    db.migrate(
        u"interface Item {\n id: number\n price: number // @using(price * 100)\n token: string // "
        u"@default(hex(randomblob(4)))\n"
        " label: string // @backfill(price || old || token || (SELECT code FROM legacy WHERE legacy.id = items.id))\n"
        " // @@check(label <> '')\n}"_s,
        route, {.diff = {.prune = true}});
    QCOMPARE(db.value(u"SELECT label = '500o' || token || 'L', price FROM items"_s), u"1|500");
    QCOMPARE(db.value(u"SELECT name FROM sqlite_schema"_s), u"items");
}

void SqliteBackfillTest::suppressesTriggersOnRequest() {
    QFETCH(Route, route);
    SqliteFixture db(backfillSetup +
                     u"; CREATE TABLE log (id); "
                     "CREATE TRIGGER audit AFTER UPDATE ON items BEGIN INSERT INTO log VALUES (1); END"_s);
    QVERIFY(db.plan(slugSchema).warnings.join(u' ').contains(u"audit"));
    db.migrate(slugSchema, route, {.suppressTriggers = true});
    db.execute(u"UPDATE items SET name = 'x' WHERE id = 1"_s);
    QCOMPARE(db.value(u"SELECT count(*) FROM log"_s), u"1");
}

void SqliteBackfillTest::isNotJudgedByRulesThatGo() {
    SqliteFixture db(backfillSetup);
    db.migrate(itemWith(u"size?: 's' | 'm' // @unique"_s));
    db.migrate(itemWith(u"size: 's' | 'm' | 'l' // @backfill('l')"_s), Route::Apply, {.diff = {.prune = true}});
    QCOMPARE(db.value(u"SELECT DISTINCT size FROM items"_s), u"l");
    QVERIFY(!db.accepts(u"UPDATE items SET size = 'xl'"_s));
}

void SqliteBackfillTest::fillsEachRowOnce_data() {
    QTest::addColumn<QString>("shape");
    QTest::newRow("text key") << u"(k TEXT PRIMARY KEY, j) WITHOUT ROWID"_s;
    QTest::newRow("key of mixed types") << u"(k PRIMARY KEY, j) WITHOUT ROWID"_s;
    QTest::newRow("composite key") << u"(k TEXT COLLATE RTRIM, j, PRIMARY KEY (j DESC, k)) WITHOUT ROWID"_s;
    QTest::newRow("no key") << u"(k, j)"_s;
    QTest::newRow("hidden row id") << u"(k, j, rowid, _rowid_)"_s;
}

void SqliteBackfillTest::fillsEachRowOnce() {
    QFETCH(QString, shape);
    SqliteFixture db(uR"(CREATE TABLE items %1; CREATE TABLE log (k);
        INSERT INTO items (k, j) VALUES ('1', 1), ('10', 1), ('9', 1), ('it''s', 2), (x'00ff', 2), (0.1 + 0.2, 2),
            (-9223372036854775808, 3), ('a' || char(0) || 'b', 3), ('a' || char(0) || 'c', 3), ('', 3);
        CREATE TRIGGER count AFTER UPDATE ON items BEGIN INSERT INTO log VALUES (NEW.k); END)"_s.arg(shape));
    QList<qint64> done;
    const Outcome outcome = applyInBatches(db, u"interface Item {\n // @@noKey\n n: number // @backfill(j * 2)\n}"_s, 1,
                                           [&](qint64 rows, const CancelToken &) { done << rows; });
    QVERIFY2(outcome.ok(), outcome.error ? outcome.error->what() : "");
    QCOMPARE(done, QList<qint64>({1, 2, 3, 4, 5, 6, 7, 8, 9, 10}));
    QCOMPARE(db.value(u"SELECT (SELECT count(*) FROM log), count(*) FROM items WHERE n = j * 2"_s), u"10|10");
}

void SqliteBackfillTest::letsWritersCarryOn() {
    SqliteFixture db(backfillSetup + uR"(; CREATE VIRTUAL TABLE search USING fts5(name, content = items);
        INSERT INTO search (search) VALUES ('rebuild'); PRAGMA recursive_triggers = ON;
        CREATE TRIGGER added AFTER INSERT ON items BEGIN INSERT INTO search (rowid, name) VALUES (NEW.id, NEW.name); END;
        CREATE TRIGGER changed AFTER UPDATE ON items BEGIN
            INSERT INTO search (search, rowid, name) VALUES ('delete', OLD.id, OLD.name);
            INSERT INTO search (rowid, name) VALUES (NEW.id, NEW.name); END)"_s);
    int batches = 0;
    const Outcome outcome = applyInBatches(db, slugSchema, 5, [&](qint64, const CancelToken &) {
        ++batches;
        db.execute(
            u"INSERT INTO items (name) VALUES ('late'), ('late'), ('late'), ('late'), ('late'), ('late'); "
            "INSERT INTO items (name, slug) VALUES ('own', 'mine'); UPDATE items SET slug = NULL WHERE id = 1"_s);
    });
    QVERIFY2(outcome.ok(), outcome.error ? outcome.error->what() : "");
    QCOMPARE(batches, 4);
    QCOMPARE(db.value(u"SELECT sum(slug = upper(name)), sum(slug = 'mine'), count(*) FROM items"_s), u"44|4|48");
    QVERIFY(db.accepts(u"INSERT INTO search (search, rank) VALUES ('integrity-check', 1)"_s));
}

void SqliteBackfillTest::followsItsSourceWhileOpen() {
    SqliteFixture db(backfillSetup + u"; ALTER TABLE items ADD price REAL; UPDATE items SET price = id"_s);
    const QString schema =
        itemWith(u"cents: number // @backfill(items.price * 100)\nlabel: string // @backfill(cents + 1)"_s);
    const Outcome outcome = applyInBatches(
        db, schema, 100,
        [&, fills = 0](qint64, const CancelToken &) mutable {
            if (++fills == 2)
                db.execute(
                    u"PRAGMA recursive_triggers = ON; UPDATE items SET cents = 7 WHERE id = 2; "
                    "UPDATE items SET price = 8, cents = 1 WHERE id = 3; UPDATE items SET price = 9.5 WHERE id < 3"_s);
        },
        {.diff = {.prune = true}});
    QVERIFY2(outcome.ok(), outcome.error ? outcome.error->what() : "");
    QCOMPARE(db.rows(u"SELECT cents, label FROM items WHERE id < 5"_s),
             QStringList({u"950|951"_s, u"7|8"_s, u"1|2"_s, u"400|401"_s}));
    QVERIFY(holdsNothingOfOurs(db));
}

void SqliteBackfillTest::noticesATriggerThatSkipsRows() {
    SqliteFixture db(
        backfillSetup +
        u"; CREATE TRIGGER frozen BEFORE UPDATE ON items WHEN OLD.id = 7 BEGIN SELECT RAISE(IGNORE); END"_s);
    const QString schema = itemWith(u"slug?: string // @backfill(name)"_s);
    const Outcome outcome = applyInBatches(db, schema, 5, [](qint64, const CancelToken &) {});
    QVERIFY(outcome.error && outcome.error->hint.contains(u"--suppress-triggers"));
    db.migrate(schema, Route::Apply, {.suppressTriggers = true});
    QCOMPARE(db.value(u"SELECT count(slug) FROM items"_s), u"20");
}

void SqliteBackfillTest::resumes() {
    SqliteFixture db(backfillSetup);
    stopHalfway(db, slugSchema);
    const OpenBackfill open = Session(db.url()).live().backfills.value(0);
    QCOMPARE(open.rowsDone, 10);
    QVERIFY(open.addedColumn && open.required && !open.filled);
    QList<qint64> done;
    QVERIFY(applyInBatches(db, slugSchema, 5, [&](qint64 rows, const CancelToken &) { done << rows; }).ok());
    QCOMPARE(done, QList<qint64>({15, 20}));
    QVERIFY(holdsNothingOfOurs(db));
}

void SqliteBackfillTest::resumesAnOptionalColumn() {
    SqliteFixture db(backfillSetup);
    const QString schema = itemWith(u"slug?: string // @backfill(nullif(name, 'n20'))"_s);
    stopHalfway(db, schema);
    QCOMPARE(rebuildsIn(db.migrate(schema)), 0);
    QCOMPARE(db.value(u"SELECT count(slug) FROM items"_s), u"19");
    QVERIFY(holdsNothingOfOurs(db));
}

void SqliteBackfillTest::resumesAfterVacuum() {
    SqliteFixture db(QString(backfillSetup).remove(u" PRIMARY KEY"_s));
    const QString schema = u"interface Item {\n // @@noKey\n slug: string // @backfill(name)\n}"_s;
    stopHalfway(db, schema);
    db.execute(u"DELETE FROM items WHERE id < 8; VACUUM"_s);
    db.migrate(schema);
    QCOMPARE(db.value(u"SELECT count(*) FROM items WHERE slug = name"_s), u"13");
}

void SqliteBackfillTest::noticesAChangedExpression() {
    SqliteFixture db(backfillSetup);
    stopHalfway(db, slugSchema);
    const QString changed = itemWith(u"slug: string // @backfill('other')"_s);
    QVERIFY(db.blocker(changed).message.contains(u"has changed"));
    db.migrate(changed, Route::Apply, {.force = true});
    QCOMPARE(db.value(u"SELECT sum(slug = 'other') FROM items"_s), u"10");
}

void SqliteBackfillTest::aborts() {
    SqliteFixture db(backfillSetup);
    const QStringList before = db.catalog();
    stopHalfway(db, slugSchema);
    Session session(db.url());
    const OpenBackfill open = session.live().backfills.value(0);
    QCOMPARE(session.abortBackfill(open, {}).status, Outcome::Status::Refused);
    QVERIFY(session.abortBackfill(open, {.confirmDestroy = true}).ok());
    QCOMPARE(db.catalog(), before);
}

void SqliteBackfillTest::keepsTheTriggerUntilFinished() {
    SqliteFixture db(backfillSetup);
    const QString members = u"slug: string // @backfill(upper(name))\nsize: number // @backfill(length(name))"_s;
    db.migrate(itemWith(members), Route::Apply, {.keepFillTrigger = true});
    const QString schema = itemWith(members + u"\ncreatedAt: Date"_s);
    QCOMPARE(rebuildsIn(db.migrate(schema)), 1);
    db.execute(u"INSERT INTO items (id, name) VALUES (21, 'old')"_s);
    QCOMPARE(db.value(u"SELECT slug, size FROM items WHERE id = 21"_s), u"OLD|3");

    Session session(db.url());
    const QList<OpenBackfill> open = session.live().backfills;
    QCOMPARE(open.size(), 2);
    QVERIFY(session.finishBackfill(open[0], {}).ok());
    QVERIFY(!db.accepts(u"INSERT INTO items (name) VALUES ('old')"_s));
    QVERIFY(db.accepts(u"INSERT INTO items (name, size) VALUES ('newer', 1)"_s));
    QVERIFY(session.finishBackfill(open[1], {}).ok());
    QVERIFY(!db.accepts(u"INSERT INTO items (name, size) VALUES ('newer', 1)"_s));
    QVERIFY(db.plan(schema).isEmpty());
    QVERIFY(holdsNothingOfOurs(db));
}

void SqliteBackfillTest::showsRowsThatGetNoValue() {
    const SqliteFixture db(backfillSetup +
                           u"; CREATE TABLE codes AS SELECT id, name AS code FROM items WHERE id > 5"_s);
    const Blocker orphans =
        db.blocker(itemWith(u"code: string // @backfill((SELECT code FROM codes WHERE codes.id = items.id))"_s));
    QCOMPARE(orphans.count, 5);
    QCOMPARE(orphans.sample.scalar(), u"1");
    QCOMPARE(db.blocker(itemWith(u"n: number // @backfill(iif(id < 4, name, id))"_s)).count, 3);
    QVERIFY(db.blocker(itemWith(u"s: string // @backfill(\"nmae\")"_s)).message.contains(u"nmae"));
    QVERIFY(db.blocker(itemWith(u"s: string // @backfill((SELECT \"cdoe\" FROM codes))"_s)).message.contains(u"cdoe"));
}

MORTISE_TEST_SUITE(SqliteBackfillTest)
#include "sqlite_backfill_test.moc"
