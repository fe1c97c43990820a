#include "tests/database/postgres_items.h"
#include "tests/database/postgres_routes.h"
#include "tests/support/suite.h"

namespace mortise::test {

/// What is remade keeps its settings, also where the plan was made from a database that has none of them.
class PostgresKeepsakesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase();
    void swappedIndex_data() { addPostgresRouteRows(); }
    void swappedIndex();
    void indexOfPartitions_data() { addPostgresRouteRows(); }
    void indexOfPartitions();
    void retypedColumn_data() { addPostgresRouteRows(); }
    void retypedColumn();
    void regeneratedColumn_data() { addPostgresRouteRows(); }
    void regeneratedColumn();
    void rebuiltEnum_data() { addPostgresRouteRows(); }
    void rebuiltEnum();
    void newSerialColumn_data() { addPostgresRouteRows(); }
    void newSerialColumn();
    void replacedSequence_data() { addPostgresRouteRows(); }
    void replacedSequence();
    void recreatedTable();
    void undeclaredViewKeepsRowsFromRecreation();
    void saysWhatThisUserCannotKeep();
};

void PostgresKeepsakesTest::initTestCase() {
    sharedCluster().execute(u"CREATE ROLE keeps_guest; CREATE ROLE keeps_owner"_s);
    sharedCluster().execute(u"ALTER ROLE postgres SET allow_in_place_tablespaces = on"_s);
    sharedCluster().execute(u"CREATE TABLESPACE keeps_place LOCATION ''"_s);
    sharedCluster().execute(u"CREATE TABLESPACE keeps_closed LOCATION ''"_s);
    sharedCluster().execute(u"ALTER ROLE postgres RESET allow_in_place_tablespaces; "
                            "GRANT CREATE ON TABLESPACE keeps_place TO PUBLIC"_s);
}

void PostgresKeepsakesTest::swappedIndex() {
    const QString setup = itemsTableSql() + u"ALTER TABLE items ALTER n SET NOT NULL, ADD CONSTRAINT c CHECK (n > 0); "
                                            "CREATE INDEX k ON items (abs(n));"_s;
    ScratchDatabase database(Engine::Postgres, setup + uR"(
        ALTER INDEX k SET TABLESPACE keeps_place; ALTER INDEX k SET (fillfactor = 70); COMMENT ON INDEX k IS 'it''s 5%';
        ALTER INDEX k ALTER COLUMN 1 SET STATISTICS 7; ALTER TABLE items CLUSTER ON k;
        ALTER INDEX items_pkey SET TABLESPACE keeps_place; ALTER TABLE items REPLICA IDENTITY USING INDEX items_pkey;
        COMMENT ON CONSTRAINT items_pkey ON items IS 'key'; COMMENT ON CONSTRAINT c ON items IS 'rule')"_s);
    changeByRoute(database, setup,
                  itemsWith(u"n: number // @check(n > -5, name: c) @index(name: plain)\n// @@id([id, n])\n"
                            "// @@index([id, (abs(n))], name: k)"_s));
    QCOMPARE(database.rows(u"SELECT relname, indnatts, reltablespace <> 0, reloptions, indisclustered, indisreplident, "
                           "obj_description(oid) FROM pg_index JOIN pg_class ON oid = indexrelid "
                           "WHERE indrelid = 'items'::regclass ORDER BY 1"_s),
             QStringList({u"items_pkey|2|t|NULL|f|t|NULL"_s, u"k|2|t|{fillfactor=70}|t|f|it's 5%"_s,
                          u"plain|1|f|NULL|f|f|NULL"_s}));
    QCOMPARE(database.value(u"SELECT attstattarget, EXISTS (SELECT FROM pg_stats WHERE tablename = 'k') "
                            "FROM pg_attribute WHERE attrelid = 'k'::regclass AND attnum = 2"_s),
             u"7|t");
    QCOMPARE(database.rows(
                 u"SELECT obj_description(oid) FROM pg_constraint WHERE conname IN ('c', 'items_pkey') ORDER BY 1"_s),
             QStringList({u"key"_s, u"rule"_s}));
}

void PostgresKeepsakesTest::indexOfPartitions() {
    const QString setup =
        u"CREATE TABLE items (n bigint, m bigint) PARTITION BY LIST (n); CREATE TABLE one PARTITION OF "
        "items FOR VALUES IN (1); CREATE TABLE rest PARTITION OF items DEFAULT; "
        "INSERT INTO items VALUES (1); CREATE INDEX k ON items (n);"_s;
    ScratchDatabase database(
        Engine::Postgres, setup + u"ALTER INDEX one_n_idx SET TABLESPACE keeps_place; COMMENT ON INDEX k IS 'why'"_s);
    changeByRoute(database, setup,
                  u"interface Item {\n  n?: number\n  m?: number\n  // @@noKey @@index([n, m], name: k)\n}"_s);
    QCOMPARE(database.rows(u"SELECT indrelid::regclass::text, indnatts, reltablespace <> 0, obj_description(oid) FROM "
                           "pg_index JOIN pg_class ON oid = indexrelid WHERE relnamespace = 'public'::regnamespace "
                           "AND relname !~ '^_mortise' ORDER BY 1"_s),
             QStringList({u"items|2|f|why"_s, u"one|2|t|NULL"_s, u"rest|2|f|NULL"_s}));
}

void PostgresKeepsakesTest::retypedColumn() {
    const QString setup = itemsTableSql() + u"ALTER TABLE items ADD a varchar(5) DEFAULT 'x', ADD b text DEFAULT '1'; "
                                            "CREATE INDEX k ON items (lower(a));"_s;
    ScratchDatabase database(Engine::Postgres, setup + uR"(
        ALTER TABLE items ALTER a SET STORAGE MAIN, ALTER a SET COMPRESSION pglz, ALTER b SET STORAGE EXTERNAL;
        ALTER INDEX k ALTER COLUMN 1 SET STATISTICS 7;
        CREATE STATISTICS s ON n, a FROM items; ALTER STATISTICS s SET STATISTICS 9; ANALYZE items)"_s);
    changeByRoute(database, setup, itemsWith(u"n?: number\na?: string // @type(varchar(9))\nb?: number"_s));
    QCOMPARE(database.rows(
                 u"SELECT attstorage, attcompression, EXISTS (SELECT FROM pg_stats s WHERE tablename = 'items' "
                 "AND s.attname = a.attname) FROM pg_attribute a WHERE attrelid = 'items'::regclass AND attnum > 2 "
                 "ORDER BY attnum"_s),
             QStringList({u"m|p|t"_s, u"p||t"_s}));
    QCOMPARE(database.value(u"SELECT attstattarget, stxstattarget FROM pg_attribute, pg_statistic_ext "
                            "WHERE attrelid = 'k'::regclass"_s),
             u"7|9");
}

void PostgresKeepsakesTest::regeneratedColumn() {
    const QString setup = itemsTableSql() + u"ALTER TABLE items ADD g bigint GENERATED ALWAYS AS (n * 2) STORED "
                                            "CONSTRAINT c CHECK (g > 0); CREATE INDEX k ON items (g);"_s;
    ScratchDatabase database(Engine::Postgres, setup + uR"(
        COMMENT ON COLUMN items.g IS 'column'; COMMENT ON INDEX k IS 'index'; COMMENT ON CONSTRAINT c ON items IS 'rule';
        GRANT SELECT (g) ON items TO keeps_guest; ALTER INDEX k SET TABLESPACE keeps_place;
        ALTER TABLE items ALTER g SET STATISTICS 7, ALTER g SET (n_distinct = 3), ADD CONSTRAINT x EXCLUDE (g WITH =);
        CREATE STATISTICS s ON n, g FROM items)"_s);
    changeByRoute(database, setup, itemsWith(u"n?: number\ng?: number // @generated(n * 3)"_s));
    QCOMPARE(database.value(u"SELECT max(g) FROM items"_s), u"9");
    QCOMPARE(database.value(u"SELECT col_description(attrelid, attnum), attstattarget, attoptions, "
                            "has_column_privilege('keeps_guest', attrelid, attnum, 'SELECT') FROM pg_attribute "
                            "WHERE attrelid = 'items'::regclass AND attname = 'g'"_s),
             u"column|7|{n_distinct=3}|t");
    QCOMPARE(
        database.value(u"SELECT obj_description(k.oid), reltablespace <> 0, obj_description(c.oid), stxname, x.contype "
                       "FROM pg_class k, pg_constraint c, pg_statistic_ext, pg_constraint x "
                       "WHERE relname = 'k' AND c.conname = 'c' AND x.conname = 'x'"_s),
        u"index|t|rule|s|x");
}

void PostgresKeepsakesTest::rebuiltEnum() {
    const QString setup = itemsTableSql() + u"CREATE TYPE mood AS ENUM ('a', 'b'); ALTER TABLE items ADD m mood;"_s;
    ScratchDatabase database(Engine::Postgres, setup + uR"(
        COMMENT ON TYPE mood IS 'why'; REVOKE USAGE ON TYPE mood FROM PUBLIC; GRANT CREATE ON SCHEMA public TO keeps_owner;
        GRANT USAGE ON TYPE mood TO keeps_guest WITH GRANT OPTION)"_s);
    sharedCluster().execute(u"GRANT keeps_owner TO %1; ALTER TYPE mood OWNER TO keeps_owner"_s.arg(
                                database.value(u"SELECT current_user"_s)),
                            database.name());
    const QString settings =
        u"SELECT typowner::regrole, obj_description(oid), ARRAY(SELECT unnest(typacl)::text ORDER BY 1) "
        "FROM pg_type WHERE typname = 'mood'"_s;
    const QString before = database.value(settings);
    changeByRoute(database, setup, u"enum Mood { A = 'a' }\n"_s + itemsWith(u"n?: number\nm?: Mood"_s));
    QCOMPARE(database.value(u"SELECT enum_range(NULL::mood)"_s), u"{a}");
    QCOMPARE(database.value(settings), before);
}

void PostgresKeepsakesTest::newSerialColumn() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql() + u"GRANT INSERT (n) ON items TO keeps_guest; "
                                                                 "GRANT SELECT ON items TO keeps_owner"_s);
    changeByRoute(database, itemsTableSql(), itemsWith(u"n: number // @serial\nm: number // @serial"_s));
    sharedCluster().execute(u"SET ROLE keeps_guest; INSERT INTO items (n) VALUES (DEFAULT)"_s, database.name());
    QCOMPARE(database.value(
                 u"SELECT max(n), max(m), has_sequence_privilege('keeps_owner', 'items_m_seq', 'USAGE') FROM items"_s),
             u"4|4|f");
}

void PostgresKeepsakesTest::replacedSequence() {
    const QString setup = u"CREATE TABLE items (id bigserial PRIMARY KEY); INSERT INTO items VALUES (38), (5000);"_s;
    ScratchDatabase database(Engine::Postgres, setup + uR"(
        ALTER SEQUENCE items_id_seq INCREMENT 10 MINVALUE 3 MAXVALUE 999 START 3 RESTART CACHE 2;
        COMMENT ON SEQUENCE items_id_seq IS 'why'; GRANT SELECT ON items_id_seq TO keeps_guest)"_s);
    const QString settings = u"SELECT seqincrement, seqmin, seqmax, seqstart, seqcache, relacl, obj_description(oid) "
                             "FROM pg_sequence JOIN pg_class ON oid = seqrelid"_s;
    const QString before = database.value(settings);
    changeByRoute(database, setup, itemsWith({}));
    QCOMPARE(database.value(settings), before);
    QCOMPARE(database.value(u"INSERT INTO items DEFAULT VALUES RETURNING id"_s), u"43");
}

void PostgresKeepsakesTest::undeclaredViewKeepsRowsFromRecreation() {
    ScratchDatabase database(Engine::Postgres,
                             u"CREATE TABLE items (id bigint GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY, n bigint);"
                             "CREATE VIEW numbers AS SELECT n FROM items; INSERT INTO items VALUES (1, 1)"_s);
    const Plan plan = planFor(database, itemsWith(u"n?: number\nname: string\n// @@recreate"_s));
    QVERIFY(plan.blockers.value(0).message.contains(u"view numbers"));
}

void PostgresKeepsakesTest::recreatedTable() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql() + uR"(
        COMMENT ON TABLE items IS 'why'; COMMENT ON COLUMN items.n IS 'how'; GRANT SELECT ON items TO keeps_guest;
        ALTER TABLE items ENABLE ROW LEVEL SECURITY, REPLICA IDENTITY FULL, SET (fillfactor = 70), SET TABLESPACE keeps_place;
        ALTER DEFAULT PRIVILEGES GRANT ALL ON TABLES TO keeps_owner)"_s);
    const QString settings =
        u"SELECT obj_description(oid), col_description(oid, 2), relacl, relrowsecurity, relreplident, "
        "reloptions, reltablespace FROM pg_class WHERE relname = 'items'"_s;
    const QString before = database.value(settings);
    applySchema(database, itemsWith(u"n?: number\nname: string\n// @@recreate"_s));
    QCOMPARE(database.value(u"SELECT count(name) FROM items"_s), u"0");
    QCOMPARE(database.value(settings), before);
}

void PostgresKeepsakesTest::saysWhatThisUserCannotKeep() {
    ScratchDatabase database(Engine::Postgres);
    sharedCluster().execute(itemsTableSql() + uR"(
        CREATE ROLE keeps_deployer LOGIN IN ROLE keeps_owner;
        REVOKE CREATE ON SCHEMA public FROM PUBLIC; GRANT CREATE ON SCHEMA public TO keeps_deployer;
        CREATE TYPE mood AS ENUM ('a', 'b'); ALTER TYPE mood OWNER TO keeps_owner;
        CREATE INDEX k ON items (n) TABLESPACE keeps_closed; ALTER TABLE items OWNER TO keeps_deployer)"_s,
                            database.name());
    Session session(database.urlAs(u"keeps_deployer"_s));
    Plan plan = session.plan(
        schemaFor(database, u"enum Mood { A = 'a' }\n"_s + itemsWith(u"n?: number // @unique(name: k)"_s)));
    session.preflight(plan);
    QCOMPARE(plan.warnings.filter(u"its owner keeps_owner"_s).size(), 1);
    QCOMPARE(plan.warnings.filter(u"its tablespace keeps_closed"_s).size(), 1);
    const Outcome outcome = session.apply(plan, {.confirmDestroy = true});
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(plan.steps)));
}

MORTISE_TEST_SUITE(PostgresKeepsakesTest)

} // namespace mortise::test

#include "postgres_keepsakes_test.moc"
