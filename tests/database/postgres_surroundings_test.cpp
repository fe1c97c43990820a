#include "tests/database/postgres_items.h"
#include "tests/support/suite.h"
#include "tests/support/test_link.h"

#include <QTest>

namespace mortise::test {

/// Blockers and warnings about the publications, sessions and roles around a table.
class PostgresSurroundingsTest : public QObject {
    Q_OBJECT

private slots:
    void blocksJustWhatBreaksAPublishedTable_data();
    void blocksJustWhatBreaksAPublishedTable();
    void keepsARecreatedTableFromLeavingItsPublication();
    void warnsOfSubscribers();
    void warnsOfNewTablesInAPublication();
    void warnsOfItsOwnSubscription();
    void warnsOfPreparedStatements();
    void warnsOfOlderSnapshots();
    void warnsOfRightsOnSingleColumns();
};

namespace {

bool warnsOf(const Plan &plan, const QString &text) {
    return !plan.warnings.filter(text).isEmpty();
}

} // namespace

void PostgresSurroundingsTest::blocksJustWhatBreaksAPublishedTable_data() {
    QTest::addColumn<int>("version");
    QTest::addColumn<QString>("publication");
    QTest::addColumn<QString>("members");
    QTest::addColumn<bool>("breaks");
    const QString widerKey = u"n: number\n// @@id([id, n])"_s;
    const QString full = u"items; ALTER TABLE items REPLICA IDENTITY FULL"_s;
    const QString stored = u"n: number\ng?: number // @generated(n * 2)"_s;
    const QString sendsStored =
        u"items WITH (publish_generated_columns = stored); ALTER TABLE items REPLICA IDENTITY FULL"_s;
    QTest::newRow("whole table") << 14 << u"items"_s << widerKey << false;
    QTest::newRow("key beyond the list") << 15 << u"items (id)"_s << widerKey << true;
    QTest::newRow("only inserts") << 15 << u"items (id) WITH (publish = 'insert')"_s << widerKey << false;
    QTest::newRow("renamed in the list") << 15 << u"items (id, n)"_s << u"m: number // @was(n)\n// @@id([id, m])"_s
                                         << false;
    QTest::newRow("filter beyond the key") << 15 << u"items WHERE (id > 0)"_s << u"n: number\n// @@id([n])"_s << true;
    QTest::newRow("filter within the key") << 15 << u"items WHERE (id > 0)"_s << widerKey << false;
    QTest::newRow("index beyond the list")
        << 15 << u"items (n); CREATE UNIQUE INDEX k ON items (n); ALTER TABLE items REPLICA IDENTITY USING INDEX k"_s
        << u"n: number\n// @@unique([n, id], name: k)"_s << true;
    QTest::newRow("generated beside the key") << 14 << u"items"_s << stored << false;
    QTest::newRow("generated in a full identity") << 14 << full << stored << (sharedCluster().majorVersion() >= 18);
    QTest::newRow("generated and sent") << 18 << sendsStored << stored << false;
    QTest::newRow("virtual") << 18 << sendsStored << u"n: number\ng?: number // @generated(n * 2, virtual)"_s << true;
}

void PostgresSurroundingsTest::blocksJustWhatBreaksAPublishedTable() {
    QFETCH(int, version);
    QFETCH(QString, publication);
    QFETCH(QString, members);
    QFETCH(bool, breaks);
    if (sharedCluster().majorVersion() < version)
        QSKIP("This server has no such publication.");
    ScratchDatabase database(
        Engine::Postgres,
        itemsTableSql() + u"ALTER TABLE items ALTER n SET NOT NULL; CREATE PUBLICATION p FOR TABLE "_s + publication);
    const QString update = u"UPDATE items SET id = id"_s;
    database.execute(update);
    ReviewedPlan run(database, itemsWith(members));
    QCOMPARE(run.plan.blockers.size(), breaks ? 1 : 0);
    // The server says whether the blocker was right.
    QVERIFY(runSteps(run.session.connection(), run.plan.steps, {}, {}).ok());
    if (breaks)
        QVERIFY_THROWS_EXCEPTION(Error, database.execute(update));
    else
        database.execute(update);
}

void PostgresSurroundingsTest::keepsARecreatedTableFromLeavingItsPublication() {
    const ScratchDatabase database(Engine::Postgres, itemsTableSql() + u"CREATE PUBLICATION p FOR TABLE items"_s);
    const Plan plan = planFor(database, itemsWith(u"n?: number\nname: string\n// @@recreate"_s));
    QVERIFY(plan.blockers.value(0).message.contains(u"out of publication p"));
}

void PostgresSurroundingsTest::warnsOfSubscribers() {
    ScratchDatabase database(Engine::Postgres,
                             itemsTableSql() + u"CREATE TYPE mood AS ENUM ('a'); ALTER TABLE items ADD m mood"_s);
    const QString wider = itemsWith(u"n?: number\nnote?: string"_s);
    QCOMPARE(planFor(database, wider).warnings, QStringList());
    database.execute(u"CREATE PUBLICATION p FOR TABLE items"_s);
    for (const QString &schema : {wider, itemsWith(u"k?: number // @was(n)"_s), itemsWith(u"n?: string"_s),
                                  u"enum Mood { A = 'a', B = 'b' }\n"_s + itemsWith(u"m?: Mood"_s)})
        QVERIFY2(warnsOf(planFor(database, schema), u"items is in publication p"_s), qPrintable(schema));
    QCOMPARE(planFor(database, itemsWith(u"n?: number // @index"_s)).warnings, QStringList());
}

void PostgresSurroundingsTest::warnsOfNewTablesInAPublication() {
    const ScratchDatabase database(Engine::Postgres);
    sharedCluster().execute(u"CREATE PUBLICATION p FOR ALL TABLES"_s, database.name());
    const Plan plan = planFor(database, itemsWith({}) + u"interface Note {\n  text: string\n  // @@noKey\n}"_s);
    QCOMPARE(plan.warnings.filter(u"becomes part of publication p"_s).size(), 2);
    QCOMPARE(plan.warnings.filter(u"no replica identity"_s).size(), 1);
}

void PostgresSurroundingsTest::warnsOfItsOwnSubscription() {
    postgres::LocalCluster cluster(testClusterOptions({u"wal_level=logical"_s}));
    const ScratchDatabase publisher(cluster, itemsTableSql() + u"CREATE PUBLICATION p FOR TABLE items"_s);
    const ScratchDatabase subscriber(cluster, itemsTableSql());
    cluster.execute(u"CREATE SUBSCRIPTION s CONNECTION 'host=%1 port=%2 user=postgres dbname=%3' PUBLICATION p "
                    "WITH (enabled = false, create_slot = false, slot_name = NONE)"_s.arg(
                        cluster.folder(), postgresLink(publisher.url())->query(u"SHOW port"_s)[0][0], publisher.name()),
                    subscriber.name());
    const Plan plan = planFor(subscriber, itemsWith(u"m?: number // @was(n)"_s));
    cluster.execute(u"DROP SUBSCRIPTION s"_s, subscriber.name());
    QVERIFY(warnsOf(plan, u"items gets its rows from a subscription"_s));
}

void PostgresSurroundingsTest::warnsOfPreparedStatements() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql() + u"ALTER TABLE items ADD a varchar(3); "
                                                                 "PREPARE q AS SELECT a FROM items"_s);
    ReviewedPlan run(database, itemsWith(u"a?: string // @type(varchar(4))"_s));
    QVERIFY(warnsOf(run.plan, u"prepared statement that returns items.a"_s));
    QVERIFY(!warnsOf(run.plan, u"snapshot"_s));
    QVERIFY(run.apply().ok());
    QVERIFY_THROWS_EXCEPTION(Error, database.execute(u"EXECUTE q"_s));
}

void PostgresSurroundingsTest::warnsOfOlderSnapshots() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    ReviewedPlan run(database, itemsWith(u"n?: string"_s));
    QVERIFY(warnsOf(run.plan, u"items looks empty"_s));
    database.execute(u"BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1"_s);
    QVERIFY(run.apply().ok());
    QCOMPARE(database.value(u"SELECT count(*) FROM items"_s), u"0");
}

void PostgresSurroundingsTest::warnsOfRightsOnSingleColumns() {
    sharedCluster().execute(u"CREATE ROLE reads_columns"_s);
    ScratchDatabase database(Engine::Postgres, itemsTableSql() + u"GRANT SELECT (id, n) ON items TO reads_columns"_s);
    const QString schema = itemsWith(u"n?: number\nnote?: string"_s);
    QVERIFY(warnsOf(planFor(database, schema), u"reads_columns"_s));
    database.execute(u"GRANT SELECT ON items TO reads_columns"_s);
    QCOMPARE(planFor(database, schema).warnings, QStringList());
}

MORTISE_TEST_SUITE(PostgresSurroundingsTest)

} // namespace mortise::test

#include "postgres_surroundings_test.moc"
