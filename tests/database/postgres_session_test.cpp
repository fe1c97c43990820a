#include "core/base/tr.h"
#include "tests/support/planning.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// A session says what it cannot do or carry over.
class PostgresSessionTest : public QObject {
    Q_OBJECT

private slots:
    void refusesCopyAndStaysConnected();
    void namesAMissingDatabase();
    void importsSequenceOptions();
    void namesAnInvalidIndexThatAnImportLacks();
};

void PostgresSessionTest::refusesCopyAndStaysConnected() {
    const ScratchDatabase database(Engine::Postgres,
                                   u"CREATE TABLE items (n bigint); INSERT INTO items VALUES (1), (1)"_s);
    Session session(database.url());
    for (const QString &sql : {u"COPY items FROM STDIN"_s, u"COPY items TO STDOUT"_s}) {
        try {
            session.connection().query(sql);
            QFAIL("COPY was accepted.");
        } catch (const Error &error) {
            QCOMPARE(error.text(), u"COPY from or to the client is not supported; use INSERT."_s);
        }
        QCOMPARE(session.connection().query(u"SELECT 1"_s).scalar(), u"1");
    }
}

void PostgresSessionTest::namesAMissingDatabase() {
    const ScratchDatabase database(Engine::Postgres);
    try {
        const Session session(database.url().replace(database.name(), u"no_such_database"_s));
        QFAIL("It connected.");
    } catch (const Error &error) {
        QVERIFY2(error.text().contains(u"createdb"), qPrintable(error.text()));
    }
}

void PostgresSessionTest::importsSequenceOptions() {
    const ScratchDatabase database(
        Engine::Postgres, u"CREATE TABLE plain (id serial PRIMARY KEY, n smallint GENERATED ALWAYS AS IDENTITY); "
                          "CREATE TABLE tens (id bigint GENERATED ALWAYS AS IDENTITY (START 1000 INCREMENT 10)); "
                          "CREATE TABLE ring (id serial); ALTER SEQUENCE ring_id_seq MAXVALUE 99"_s);
    const QString text = Session(database.url()).importSchema();
    QCOMPARE(text.count(u"@sequence"), 2);
    QVERIFY2(text.contains(u"@sequence(start: 1000, increment: 10)") && text.contains(u"@sequence(max: 99)"),
             qPrintable(text));
    QVERIFY(planFor(database, text, {.diff = {.prune = true}}).isEmpty());
}

void PostgresSessionTest::namesAnInvalidIndexThatAnImportLacks() {
    ScratchDatabase database(Engine::Postgres, u"CREATE TABLE items (n bigint); INSERT INTO items VALUES (1), (1)"_s);
    QVERIFY_THROWS_EXCEPTION(Error, database.execute(u"CREATE UNIQUE INDEX CONCURRENTLY half_made ON items (n)"_s));
    const QString text = Session(database.url()).importSchema();
    QVERIFY2(text.contains(u"half_made") && !text.contains(u"unique"), qPrintable(text));
}

MORTISE_TEST_SUITE(PostgresSessionTest)

} // namespace mortise::test

#include "postgres_session_test.moc"
