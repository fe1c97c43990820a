#include "tests/database/postgres_items.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// A plan that would fail on its way is refused before its first step.
class PostgresForesightTest : public QObject {
    Q_OBJECT

private slots:
    void refusesWhatWouldFail_data();
    void refusesWhatWouldFail();
    void showsTheRowsThatAnIndexCannotTake();
    void triesStepsBesideAWriter();
    void refusesAMigrationOnAnotherDatabase_data();
    void refusesAMigrationOnAnotherDatabase();
    void keepsATableWhoseRowsCouldNotBeChecked_data();
    void keepsATableWhoseRowsCouldNotBeChecked();
    void blamesTheServerForItsLimit();
};

namespace {

/// Whatever else a plan does, this commits a step first and builds an index in another.
const QString twoTransactions = u"interface Note {\n  id: number // @noDefault\n  tag?: string // @index\n}\n"_s;
const QString oneNoteSql = u"CREATE TABLE notes (id bigint PRIMARY KEY); INSERT INTO notes VALUES (1);"_s;

} // namespace

void PostgresForesightTest::refusesWhatWouldFail_data() {
    QTest::addColumn<QString>("setup");
    QTest::addColumn<QString>("schema");
    QTest::addColumn<QString>("reason");
    QTest::addColumn<bool>("prunes");
    const auto add = [](const char *name, const char *setup, const char *members, const char *reason,
                        bool prunes = false) {
        QTest::newRow(name) << QString(itemsTableSql() + QString::fromUtf8(setup))
                            << itemsWith(QString::fromUtf8(members)) << QString::fromUtf8(reason) << prunes;
    };
    add("key to columns that are not unique", "CREATE SCHEMA ext; CREATE TABLE ext.codes (code text)",
        "code?: string // @references(table: ext.codes, to: [code])", "no unique constraint");
    add("key to a namesake in another namespace",
        "CREATE SCHEMA ext; CREATE TABLE ext.items (id bigint PRIMARY KEY, code text UNIQUE DEFERRABLE)",
        "code?: string // @references(table: ext.items, to: [code])", "deferrable unique constraint");
    add("type that an exclusion constraint cannot take",
        "ALTER TABLE items ADD low int, ADD EXCLUDE USING gist (int4range(low, NULL) WITH &&) WHERE (low > 0)",
        "low?: string", "does not exist");
    add("column that a referenced index includes",
        "ALTER TABLE items ADD small int, ADD UNIQUE (n) INCLUDE (small); CREATE TABLE parts (n bigint REFERENCES "
        "items (n))",
        "small?: number", "parts_n_fkey");
    add("table whose rows another table stores", "CREATE TABLE history (was items)", "n?: string", "uses its row type");
    add("sequence of a pruned table",
        "CREATE TABLE counters (id serial); ALTER TABLE items ALTER n SET DEFAULT nextval('counters_id_seq')",
        "n?: number // @default(nextval('counters_id_seq'))", "default value for column n of table items", true);
    add("sequence that a view reads",
        "ALTER TABLE items ADD s serial; CREATE VIEW tickets AS SELECT nextval('items_s_seq')",
        "s: number // @type(integer) @identity", "view tickets");
    add("row type of a pruned table",
        "CREATE TABLE shapes (x int); CREATE FUNCTION area(shapes) RETURNS int LANGUAGE sql AS 'SELECT 1'",
        "n?: number", "function area(shapes)", true);
    add("key that a view groups by",
        "ALTER TABLE items ADD k int; CREATE VIEW sums AS SELECT id, k FROM items GROUP BY id",
        "n: number\n// @@id([id, n])", "GROUP BY clause");
    add("view that does not suit the new type of a renamed column",
        "ALTER TABLE items ADD k int; CREATE FUNCTION twice(int) RETURNS int LANGUAGE sql AS 'SELECT 2 * $1'; "
        "CREATE VIEW doubles AS SELECT twice(k) FROM items",
        "amount?: number // @was(k)", "function twice(bigint) does not exist");
    add("default with no value in this session", "", "who?: string // @default(current_setting('shop.user'))",
        "shop.user");
    add("domain that rejects NULL", "CREATE DOMAIN code AS text NOT NULL", "c?: string // @type(code)",
        "its domain rejects");
    add("index expression that fails for a row", "", "n?: number\n// @@index([(6 / (n - 2))])", "fails for some rows");
    add("index on a type with no order", "", "at?: string // @type(point) @index", "no default operator class");
    add("trigger that gets a renamed column as its argument",
        "ALTER TABLE items ADD body text, ADD words tsvector; CREATE TRIGGER search BEFORE UPDATE ON items FOR EACH "
        "ROW "
        "EXECUTE FUNCTION tsvector_update_trigger(words, 'pg_catalog.simple', body)",
        "content?: string // @was(body)\ntwice: number // @backfill(n * 2)", "names items.body");
    add("trigger that reads a renamed column",
        "CREATE FUNCTION bump() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.n := OLD.n + 1; RETURN NEW; END'; "
        "CREATE TRIGGER bump BEFORE UPDATE ON items FOR EACH ROW EXECUTE FUNCTION bump()",
        "version?: number // @was(n)\nlabel: string // @backfill('x')", "names items.n");
    QTest::newRow("conversion with no cast on an empty table")
        << u"CREATE TABLE items (id bigint GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY, n circle)"_s
        << itemsWith(u"n?: boolean"_s) << u"cannot cast"_s << false;
    QTest::newRow("identity on a partitioned table")
        << u"CREATE TABLE items (id bigint PRIMARY KEY) PARTITION BY HASH (id); "
           "CREATE TABLE only_part PARTITION OF items FOR VALUES WITH (MODULUS 1, REMAINDER 0)"_s
        << u"interface Item {\nid: number // @noDefault\nn: number // @identity\n}\n"_s
        << (sharedCluster().majorVersion() < 17 ? u"identity column"_s : QString()) << false;
    if (sharedCluster().majorVersion() < 18)
        return;
    add("virtual column that is to keep its values",
        "ALTER TABLE items ADD v bigint GENERATED ALWAYS AS (n + 1) VIRTUAL", "v?: number", "virtual generated");
    add("index on a new virtual column", "", "n?: number\nv?: number // @generated(n + 1, virtual) @index",
        "virtual generated");
}

void PostgresForesightTest::refusesWhatWouldFail() {
    QFETCH(QString, setup);
    QFETCH(QString, schema);
    QFETCH(QString, reason);
    QFETCH(bool, prunes);
    ScratchDatabase database(Engine::Postgres, oneNoteSql + setup);
    const QStringList before = database.catalog();
    ReviewedPlan reviewed(database, twoTransactions + schema, {.diff = {.prune = prunes}});
    const Outcome outcome = reviewed.apply({.confirmDestroy = true});
    const QString report = outcome.report(reviewed.plan.steps);
    if (reason.isEmpty()) { // this server can do it
        QVERIFY2(outcome.ok(), qPrintable(report));
        return;
    }
    QVERIFY2(outcome.status == Outcome::Status::Refused && report.contains(reason), qPrintable(report));
    QCOMPARE(database.catalog(), before);
}

void PostgresForesightTest::showsTheRowsThatAnIndexCannotTake() {
    ScratchDatabase database(Engine::Postgres,
                             itemsTableSql() +
                                 u"ALTER TABLE items ADD link text; "
                                 "UPDATE items SET link = repeat('a', 9000) WHERE id = 1; "
                                 "UPDATE items SET link = (SELECT string_agg(sha256(g::text::bytea)::text, '') "
                                 "FROM generate_series(1, 100) g) WHERE id = 2"_s);
    const QString schema = itemsWith(u"link?: string\n// @@index([lower(link)])"_s);
    const Outcome outcome = ReviewedPlan(database, schema).apply();
    QCOMPARE(outcome.status, Outcome::Status::Refused);
    QCOMPARE(outcome.blockers.first().count, 1);
    QCOMPARE(outcome.blockers.first().sample.scalar(), u"2"_s);

    database.execute(u"DELETE FROM items WHERE id = 2"_s);
    applySchema(database, schema);
    QCOMPARE(database.value(u"SELECT count(*) FROM pg_indexes WHERE tablename = 'items'"_s), u"2"_s);
}

void PostgresForesightTest::triesStepsBesideAWriter() {
    ScratchDatabase database(Engine::Postgres,
                             itemsTableSql() + u"CREATE SCHEMA ext; CREATE TABLE ext.codes (code text)"_s);
    ReviewedPlan reviewed(
        database, itemsWith(u"n?: string // @index\ncode?: string // @references(table: ext.codes, to: [code])"_s));
    database.execute(u"BEGIN; INSERT INTO items (n) VALUES (4); INSERT INTO ext.codes VALUES ('a')"_s);
    const Outcome outcome = reviewed.apply();
    QCOMPARE(outcome.status, Outcome::Status::Refused);
    QVERIFY(outcome.blockers.first().message.contains(u"no unique constraint"));
    database.execute(u"COMMIT"_s);
    QCOMPARE(database.value(u"SELECT count(*) FROM pg_class WHERE relpersistence = 't'"_s), u"0"_s);
}

void PostgresForesightTest::refusesAMigrationOnAnotherDatabase_data() {
    QTest::addColumn<QString>("obstacle");
    QTest::addColumn<QString>("reason");
    QTest::newRow("view") << u"CREATE VIEW numbers AS SELECT n FROM items"_s << u"view numbers"_s;
    QTest::newRow("row type") << u"CREATE TABLE history (was items)"_s << u"uses its row type"_s;
}

void PostgresForesightTest::refusesAMigrationOnAnotherDatabase() {
    QFETCH(QString, obstacle);
    QFETCH(QString, reason);
    HistoryProject project(Engine::Postgres);
    ScratchDatabase other(Engine::Postgres);
    project.evolve(u"start"_s, itemsWith(u"n?: number"_s));
    VERIFY_RUN(project.runOn(other, u"migrate"_s), 0);
    project.evolve(u"text"_s, itemsWith(u"label?: string // @was(n)"_s));
    other.execute(obstacle);
    const QStringList before = other.catalog();
    VERIFY_RUN(project.runOn(other, u"migrate"_s), 3, reason);
    QCOMPARE(other.catalog(), before);
}

void PostgresForesightTest::keepsATableWhoseRowsCouldNotBeChecked_data() {
    QTest::addColumn<QString>("member");
    QTest::newRow("cancelled query") << u"n?: number // @type(cancels)"_s;
    QTest::newRow("unknown type") << u"n?: number // @type(intger)"_s;
    QTest::newRow("mistyped default") << u"m: number // @default(random() * mistake())"_s;
}

void PostgresForesightTest::keepsATableWhoseRowsCouldNotBeChecked() {
    QFETCH(QString, member);
    ScratchDatabase database(
        Engine::Postgres, itemsTableSql() + u"CREATE DOMAIN cancels AS int CHECK (pg_cancel_backend(pg_backend_pid()) "
                                            "AND pg_sleep(60) IS NULL)"_s);
    const Outcome outcome =
        ReviewedPlan(database, itemsWith(member + u"\n// @@recreate"_s)).apply({.confirmDestroy = true});
    QCOMPARE(outcome.status, Outcome::Status::Refused);
    QCOMPARE(database.value(u"SELECT sum(n) FROM items"_s), u"6"_s);
}

void PostgresForesightTest::blamesTheServerForItsLimit() {
    ScratchDatabase database(Engine::Postgres,
                             itemsTableSql() + u"INSERT INTO items (n) SELECT generate_series(4, 30000)"_s);
    sharedCluster().execute(
        u"ALTER DATABASE %1 SET work_mem = 64; ALTER DATABASE %1 SET temp_file_limit = 0"_s.arg(database.name()));
    const Plan plan = planFor(database, itemsWith(u"n?: number // @unique"_s));
    QCOMPARE(plan.blockers.size(), 1);
    QCOMPARE(plan.blockers.first().kind, Blocker::Kind::Access);
    QVERIFY(plan.blockers.first().message.contains(u"temp_file_limit"));
}

MORTISE_TEST_SUITE(PostgresForesightTest)

} // namespace mortise::test

#include "postgres_foresight_test.moc"
