#include "tests/database/postgres_items.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// Plans that look as if they might fail, or as if there were nothing to do.
class PostgresSoundPlansTest : public QObject {
    Q_OBJECT

private slots:
    void applies_data();
    void applies();
    void seesNoChange_data();
    void seesNoChange();
    void importsACollationOffThePath();
    void refersToATableThatItMayNotRead();
    void warnsOfANotNullThatIsNotDeclared();
};

namespace {

const QString offPathCollationSql = u"CREATE SCHEMA ext; CREATE COLLATION ext.plain FROM \"C\"; "
                                    "ALTER TABLE items ADD a text COLLATE ext.plain;"_s;

} // namespace

void PostgresSoundPlansTest::applies_data() {
    QTest::addColumn<QString>("setup");
    QTest::addColumn<QString>("schema");
    QTest::addColumn<QString>("query");
    QTest::addColumn<QString>("expected");
    const auto add = [](const char *name, const char *setup, const char *members, const char *query,
                        const char *expected) {
        QTest::newRow(name) << QString::fromUtf8(setup) << itemsWith(QString::fromUtf8(members))
                            << QString::fromUtf8(query) << QString::fromUtf8(expected);
    };
    add("another collation inside a check", "ALTER TABLE items ADD a text CONSTRAINT low CHECK (a COLLATE \"C\" < 'm')",
        "a?: string // @check(a COLLATE \"POSIX\" < 'm', name: low)",
        "SELECT pg_get_constraintdef(oid) ~ 'POSIX' FROM pg_constraint WHERE conname = 'low'", "t");
    add("a collation of the same name in another namespace",
        "CREATE SCHEMA ext; CREATE COLLATION ext.\"C\" FROM \"POSIX\"; ALTER TABLE items ADD a text COLLATE \"C\"",
        "a?: string // @collate(ext.C)", "SELECT DISTINCT pg_collation_for(a) FROM items", "ext.\"C\"");
    add("a composite value with an empty field",
        "CREATE TYPE span AS (low int, high int); ALTER TABLE items ADD s span; UPDATE items SET s = ROW(NULL, "
        "nullif(n, 1))",
        "s: string // @type(span)",
        "SELECT attnotnull FROM pg_attribute WHERE attrelid = 'items'::regclass AND attname = 's'", "t");
    QTest::newRow("an index that casts a new enum value")
        << "CREATE TYPE mood AS ENUM ('calm'); ALTER TABLE items ADD m mood; UPDATE items SET m = 'calm'"
        << u"enum Mood { Calm = 'calm', Glad = 'glad' }\n"_s +
               itemsWith(u"m?: Mood\n// @@index([id]) WHERE m = 'glad'::mood"_s)
        << "SELECT count(*) FROM pg_indexes WHERE indexdef ~ 'glad'" << "1";
    add("a key between two collations",
        "CREATE TABLE codes (code text COLLATE \"POSIX\" PRIMARY KEY); ALTER TABLE items ADD code text COLLATE \"C\"",
        "code?: string // @collate(C) @references(table: codes, to: [code])",
        "SELECT count(*) FROM pg_constraint WHERE confrelid = 'codes'::regclass AND convalidated", "1");
    add("a default that only the application can work out, with no rows", "TRUNCATE items",
        "who: string // @default(current_setting('shop.user'))",
        "INSERT INTO items (n) SELECT length(set_config('shop.user', 'ann', true)) RETURNING who", "ann");
    add("the same, with a backfill for the rows", "",
        "who: string // @default(current_setting('shop.user')) @backfill('nobody')", "SELECT DISTINCT who FROM items",
        "nobody");
    add("a domain with a default of its own", "CREATE DOMAIN code AS text NOT NULL DEFAULT 'x'",
        "c?: string // @type(code)", "SELECT DISTINCT c FROM items", "x");
    add("an index whose name a view has", "CREATE VIEW idx_items_n AS SELECT 1", "n?: number // @index",
        "SELECT count(*) FROM pg_indexes WHERE tablename = 'items'", "2");
    add("a table named like a type", "CREATE TABLE point (id bigint PRIMARY KEY)",
        "n?: number\np?: number // @references(table: point)\nat?: string // @type(point) @default('(1,2)')",
        "SELECT DISTINCT at[1] FROM items", "2");
    add("a trigger that names another table's column",
        "CREATE TABLE log (n int); CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS "
        "'BEGIN INSERT INTO log (n) VALUES (1); RETURN NEW; END'; "
        "CREATE TRIGGER note BEFORE UPDATE ON items FOR EACH ROW EXECUTE FUNCTION note()",
        "version?: number // @was(n)\nlabel: string // @backfill('x')", "SELECT count(*) FROM log", "3");
    if (sharedCluster().majorVersion() < 18)
        return;
    add("a NOT NULL that spared the rows",
        "UPDATE items SET n = NULL WHERE id = 1; ALTER TABLE items ADD CONSTRAINT has_n NOT NULL n NOT VALID",
        "n: number // @backfill(10)",
        "SELECT sum(n), (SELECT convalidated FROM pg_constraint WHERE conname = 'has_n') FROM items", "15|t");
    add("a check that is not enforced", "ALTER TABLE items ADD CONSTRAINT small CHECK (n < 9) NOT ENFORCED",
        "n?: number // @check(n < 9, name: small)",
        "SELECT count(*) FROM pg_constraint WHERE conrelid = 'items'::regclass AND contype = 'c' AND conenforced", "1");
}

void PostgresSoundPlansTest::applies() {
    QFETCH(QString, setup);
    QFETCH(QString, schema);
    QFETCH(QString, query);
    QFETCH(QString, expected);
    ScratchDatabase database(Engine::Postgres, itemsTableSql() + setup);
    applySchema(database, schema);
    QCOMPARE(database.value(query), expected);
    QCOMPARE(sqlOf(planFor(database, schema)), QString());
}

void PostgresSoundPlansTest::seesNoChange_data() {
    QTest::addColumn<QString>("index");
    QTest::addColumn<QString>("members");
    const auto add = [](const char *index, const char *members) {
        QTest::newRow(members) << QString::fromUtf8(index) << QString::fromUtf8(members);
    };
    add("(b text_pattern_ops)", "// @@index([b pg_catalog.TEXT_PATTERN_OPS])");
    add("(b)", "// @@index([b pg_catalog.text_ops])");
    add("USING gist (w tsvector_ops (siglen = 64))", "// @@index([w tsvector_ops(siglen=64)], using: gist)");
    add("(lower(b) COLLATE \"C\")", "// @@index([(lower(b) COLLATE \"C\")])");
    add("(b COLLATE ext.plain)", "// @@index([b collate ext.plain])");
    add("(b) WHERE b COLLATE \"C\" BETWEEN 'a' AND 'b'",
        "// @@index([b]) WHERE (b collate pg_catalog.\"C\") between 'a' and 'b'");
    add("(b)", "a?: string // @collate(plain)");
}

void PostgresSoundPlansTest::seesNoChange() {
    QFETCH(QString, index);
    QFETCH(QString, members);
    ScratchDatabase database(Engine::Postgres,
                             itemsTableSql() + offPathCollationSql +
                                 u"ALTER TABLE items ADD b text, ADD w tsvector; CREATE INDEX ON items "_s + index);
    QCOMPARE(sqlOf(planFor(database, itemsWith(u"b?: string\nw?: string // @type(tsvector)\n"_s + members))),
             QString());
}

void PostgresSoundPlansTest::importsACollationOffThePath() {
    ScratchDatabase original(Engine::Postgres,
                             itemsTableSql() + offPathCollationSql +
                                 u"ALTER TABLE items ADD b text; CREATE INDEX ON items (b COLLATE ext.plain)"_s);
    ScratchDatabase copy(Engine::Postgres, u"CREATE SCHEMA ext; CREATE COLLATION ext.plain FROM \"C\""_s);
    applySchema(copy, Session(original.url()).importSchema());
    QCOMPARE(copy.catalog(), original.catalog());
}

void PostgresSoundPlansTest::refersToATableThatItMayNotRead() {
    ScratchDatabase database(Engine::Postgres, itemsTableSql());
    sharedCluster().execute(
        u"CREATE ROLE referrer LOGIN; GRANT ALL ON SCHEMA public TO referrer; ALTER TABLE items OWNER TO referrer; "
        "CREATE TABLE secrets (id bigint PRIMARY KEY); INSERT INTO secrets VALUES (1), (2), (3); "
        "GRANT REFERENCES ON secrets TO referrer"_s,
        database.name());
    Session session(database.urlAs(u"referrer"_s));
    Plan plan = session.plan(schemaFor(database, itemsWith(u"n?: number // @references(table: secrets)"_s)));
    session.preflight(plan);
    QVERIFY(plan.warnings.join(u' ').contains(u"may not read all of secrets"));
    const Outcome outcome = session.apply(plan);
    QVERIFY2(outcome.ok(), qPrintable(outcome.report(plan.steps)));
    QCOMPARE(database.value(u"SELECT convalidated FROM pg_constraint WHERE contype = 'f'"_s), u"t"_s);
}

void PostgresSoundPlansTest::warnsOfANotNullThatIsNotDeclared() {
    const bool canSpareRows = sharedCluster().majorVersion() >= 18;
    ScratchDatabase database(Engine::Postgres,
                             itemsTableSql() +
                                 (canSpareRows ? u"ALTER TABLE items ADD NOT NULL n NOT VALID"_s : QString()));
    const Plan plan = planFor(database, itemsWith(u"n?: number"_s));
    QVERIFY(plan.isEmpty());
    QCOMPARE(plan.warnings.join(u' ').contains(u"rejects new NULLs"), canSpareRows);
}

MORTISE_TEST_SUITE(PostgresSoundPlansTest)

} // namespace mortise::test

#include "postgres_sound_plans_test.moc"
