#include "core/base/tr.h"
#include "core/language/reader.h"
#include "tests/support/planning.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// A table's facts in an import, in a plan's hazards and warnings, and stated wrongly.
class PostgresFactsTest : public QObject {
    Q_OBJECT

private slots:
    void surviveAPlainImport();
    void rowSecurityOffWidensAccess();
    void widenedKeyNamesItsNarrowSequence();
    void contradictionNamesBothPlaces();
    void mistakeIsReported_data();
    void mistakeIsReported();
    void tagOfAnotherToolIsPassedOver();
};

void PostgresFactsTest::surviveAPlainImport() {
    ScratchDatabase original(Engine::Postgres, uR"sql(
        CREATE TYPE mood AS ENUM ('calm');
        COMMENT ON TYPE mood IS 'How it felt';
        CREATE UNLOGGED TABLE caches (id serial PRIMARY KEY);
        ALTER SEQUENCE caches_id_seq RENAME TO "Cache numbers";
        CREATE TABLE notes (id integer GENERATED ALWAYS AS IDENTITY (INCREMENT -2 CACHE 5), body text, mood mood,
            PRIMARY KEY (id) INCLUDE (mood), CONSTRAINT sound CHECK (id < 0) NO INHERIT)
            WITH (fillfactor = 70, autovacuum_enabled = off, toast.autovacuum_enabled = off);
        ALTER TABLE notes ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY, CLUSTER ON notes_pkey,
            REPLICA IDENTITY USING INDEX notes_pkey, ALTER body SET STORAGE MAIN, ALTER body SET (n_distinct = -0.5);
        COMMENT ON COLUMN notes.body IS E'Two\nlines, a ` and @unique // more';)sql"_s);
    const QString text = Session(original.url()).importSchema();
    QVERIFY2(!text.contains(u"@@sql"), qPrintable(text));
    ScratchDatabase copy(Engine::Postgres);
    applySchema(copy, text);

    const QStringList queries{
        u"SELECT relname, relpersistence, relrowsecurity, relforcerowsecurity, relreplident, reloptions FROM pg_class "
        "WHERE oid >= 16384 AND relkind IN ('r', 'S') ORDER BY 1"_s,
        u"SELECT reloptions FROM pg_class WHERE relkind = 't' AND reloptions IS NOT NULL"_s,
        u"SELECT pg_get_indexdef(indexrelid), indisclustered, indisreplident FROM pg_index WHERE indrelid = 'notes'::regclass"_s,
        u"SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conname = 'sound'"_s,
        u"SELECT attstorage, attoptions FROM pg_attribute WHERE attrelid = 'notes'::regclass ORDER BY attnum"_s,
        u"SELECT * FROM pg_sequences ORDER BY sequencename"_s,
        u"SELECT description FROM pg_description WHERE objoid >= 16384 ORDER BY 1"_s};
    for (const QString &query : queries)
        QCOMPARE(copy.rows(query), original.rows(query));
}

void PostgresFactsTest::rowSecurityOffWidensAccess() {
    const ScratchDatabase database(Engine::Postgres,
                                   u"CREATE TABLE notes (body text); ALTER TABLE notes ENABLE ROW LEVEL SECURITY"_s);
    const QString model = u"interface Note {\n body?: string\n // @@rowSecurity(%1)\n}"_s;
    const Plan opening = planFor(database, model.arg(u"off"));
    QCOMPARE(opening.steps.size(), 1);
    QCOMPARE(opening.steps.first().hazards, QList{Hazard::WidensAccess});
    QVERIFY(!opening.needsConfirmDestroy());
    QVERIFY(planFor(database, model.arg(u"forced")).steps.first().hazards.isEmpty());
}

void PostgresFactsTest::widenedKeyNamesItsNarrowSequence() {
    const ScratchDatabase database(
        Engine::Postgres,
        u"CREATE SEQUENCE numbers AS integer; CREATE TABLE items (id integer PRIMARY KEY DEFAULT nextval('numbers'))"_s);
    const Plan plan = planFor(database, u"interface Item {\n id: number // @default(nextval('numbers'))\n}"_s);
    QCOMPARE(plan.warnings.filter(u"numbers, which is only of type integer"_s).size(), 1);
}

void PostgresFactsTest::contradictionNamesBothPlaces() {
    const ScratchDatabase database(Engine::Postgres);
    try {
        planFor(database, u"interface Note {\n id: number\n // @@rowSecurity\n}\n// @@sql\n"
                          "const open = `ALTER TABLE notes DISABLE ROW LEVEL SECURITY`"_s);
        QFAIL("It was planned.");
    } catch (const Error &error) {
        QVERIFY2(error.text().contains(u":6:") && error.text().contains(u":3."), qPrintable(error.text()));
    }
}

void PostgresFactsTest::mistakeIsReported_data() {
    QTest::addColumn<QString>("line");
    QTest::addColumn<QString>("message");
    QTest::newRow("no sequence") << u"n: number // @sequence(start: 5)"_s << u"no sequence of its own"_s;
    QTest::newRow("no number") << u"n: number // @serial @sequence(start: five)"_s << u"a whole number"_s;
    QTest::newRow("two identities") << u"// @@replicaIdentity(full, nothing)"_s << u"exactly one argument"_s;
    QTest::newRow("bad parameter") << u"// @@storage([fillfactor])"_s << u"as in fillfactor=70"_s;
    QTest::newRow("optional") << u"n?: number // @onNull(ignore)"_s << u"cannot have @onNull"_s;
    QTest::newRow("nothing to set") << u"n?: number // @references(Note, set: [n])"_s << u"needs onDelete"_s;
}

void PostgresFactsTest::mistakeIsReported() {
    QFETCH(QString, line);
    QFETCH(QString, message);
    const ReadResult result = readSchema(u"interface Note {\n id: number\n %1\n}"_s.arg(line), u"schema.ts"_s, {});
    QVERIFY(!result.schema);
    QCOMPARE(result.diagnostics.size(), 1);
    QCOMPARE(result.diagnostics.first().range.line, 3);
    QVERIFY2(result.diagnostics.first().message.contains(message), qPrintable(result.diagnostics.first().message));
}

void PostgresFactsTest::tagOfAnotherToolIsPassedOver() {
    const ReadResult result =
        readSchema(u"interface Note {\n id: number // @comment the key, @storage hot\n}"_s, u"schema.ts"_s, {});
    QVERIFY(result.diagnostics.isEmpty());
    QVERIFY(result.schema && result.schema->objects.isEmpty());
}

MORTISE_TEST_SUITE(PostgresFactsTest)

} // namespace mortise::test

#include "postgres_facts_test.moc"
