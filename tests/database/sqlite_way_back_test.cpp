#include "core/base/tr.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

class SqliteWayBackTest : public QObject {
    Q_OBJECT

private slots:
    void namesEnumValuesBack();
    void warnsOfMergedEnumValues();
    void restoresConflictClauses();
    void restoresTheOrderOfColumns();
    void restoresAKeyThatHoldsNull();
    void keepsOldMisfitsAndChangesNoValue();
};

namespace {

QString itemsWithStates() {
    return u"CREATE TABLE items (id INTEGER PRIMARY KEY, state TEXT CONSTRAINT chk_items_state_enum "
           "CHECK (state IN ('open', 'shut', 'it''s over')));"
           "INSERT INTO items VALUES (1, 'open'), (2, 'shut'), (3, 'it''s over'), (4, NULL)"_s;
}

} // namespace

void SqliteWayBackTest::namesEnumValuesBack() {
    SqliteFixture db(itemsWithStates());
    const QStringList before = db.rows(u"SELECT id, state FROM items"_s);
    const Plan forward = db.migrate(u"enum State {\n Open = 'open',\n Closed = 'to', // @was(shut)\n"
                                    " Over = 'over', // @was(\"it's over\")\n}\n"
                                    "interface Item {\n id: number\n status?: State // @was(state)\n}"_s);
    QCOMPARE(db.value(u"SELECT group_concat(status) FROM items"_s), u"open,to,over");
    QCOMPARE(db.goBack(forward).warnings, QStringList());
    QCOMPARE(db.rows(u"SELECT id, state FROM items"_s), before);
}

void SqliteWayBackTest::warnsOfMergedEnumValues() {
    SqliteFixture db(itemsWithStates());
    const Plan forward =
        db.migrate(u"enum State {\n Open = 'open',\n Done = 'done', // @was(shut) @was(\"it's over\")\n}\n"
                   "interface Item {\n id: number\n state?: State\n}"_s);
    QCOMPARE(db.value(u"SELECT group_concat(state) FROM items"_s), u"open,done,done");
    db.execute(u"DELETE FROM items WHERE state = 'done'"_s);
    QCOMPARE(db.goBack(forward).warnings.size(), 1);
}

void SqliteWayBackTest::restoresConflictClauses() {
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, a TEXT NOT NULL ON CONFLICT IGNORE, "
                     "b TEXT UNIQUE ON CONFLICT REPLACE)"_s);
    db.goBack(db.migrate(u"interface Item {\n id: number\n a?: string\n}"_s, Route::Apply, {.diff = {.prune = true}}));
    db.execute(u"INSERT INTO items (id, a, b) VALUES (1, 'a', 'b'), (2, NULL, 'c'), (3, 'again', 'b')"_s);
    QCOMPARE(db.value(u"SELECT * FROM items"_s), u"3|again|b");
}

void SqliteWayBackTest::restoresTheOrderOfColumns() {
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, a TEXT NOT NULL, b TEXT);"
                     "INSERT INTO items VALUES (1, 'a', 'b')"_s);
    db.goBack(db.migrate(u"interface Item {\n id: number\n b?: string\n}"_s, Route::Apply, {.diff = {.prune = true}}));
    QCOMPARE(db.value(u"SELECT * FROM items"_s), u"1|NULL|b");
}

void SqliteWayBackTest::restoresAKeyThatHoldsNull() {
    SqliteFixture db(
        u"CREATE TABLE items (a TEXT PRIMARY KEY, b TEXT NOT NULL); INSERT INTO items VALUES (NULL, 'b')"_s);
    const QStringList before = db.catalog();
    db.goBack(db.migrate(u"interface Item {\n a?: string\n b: string // @id\n}"_s));
    QCOMPARE(db.catalog(), before);
    QCOMPARE(db.value(u"SELECT * FROM items"_s), u"NULL|b");
}

void SqliteWayBackTest::keepsOldMisfitsAndChangesNoValue() {
    SqliteFixture db(u"CREATE TABLE items (id INTEGER PRIMARY KEY, code VARCHAR(2), n REAL);"
                     "INSERT INTO items VALUES (1, 'too long', 'n/a')"_s);
    const Plan forward = db.migrate(u"interface Item {\n id: number\n code?: string\n n?: string\n}"_s);
    db.execute(u"INSERT INTO items VALUES (2, '', '0.12345678901234567890')"_s);
    QVERIFY_THROWS_EXCEPTION(Error, db.goBack(forward));
    db.execute(u"DELETE FROM items WHERE id = 2"_s);
    db.goBack(forward);
    QCOMPARE(db.value(u"SELECT * FROM items"_s), u"1|too long|n/a");
}

MORTISE_TEST_SUITE(SqliteWayBackTest)
#include "sqlite_way_back_test.moc"
