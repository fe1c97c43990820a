#include "core/base/error.h"
#include "core/base/tr.h"
#include "tests/support/scratch_database.h"
#include "tests/support/suite.h"
#include "tests/support/test_link.h"

#include <QFileInfo>
#include <QTest>

namespace mortise::test {

class LocalClusterTest : public QObject {
    Q_OBJECT
private slots:
    void recoversStreamsAndCleansUp();
    void namesAMissingServer();
    void catalogIgnoresLayout_data() { addEngineRows(); }
    void catalogIgnoresLayout();
};

void LocalClusterTest::recoversStreamsAndCleansUp() {
    QString folder;
    {
        postgres::LocalCluster cluster(testClusterOptions({u"work_mem=7MB"_s}));
        folder = cluster.folder();
        QCOMPARE(QFileInfo(folder).permissions() & (QFile::ReadGroup | QFile::ExeGroup | QFile::ExeOther), 0);
        ScratchDatabase database(cluster, u"CREATE TABLE t AS SELECT 1 AS n"_s);
        QCOMPARE(database.value(u"SELECT current_setting('work_mem'), current_setting('listen_addresses')"_s),
                 u"7MB|"_s);
        cluster.stop(postgres::LocalCluster::Shutdown::Immediate);
        cluster.start();
        QCOMPARE(database.value(u"SELECT n FROM t"_s), u"1"_s);

        const auto standby = cluster.startStandby();
        database.execute(u"UPDATE t SET n = 2"_s);
        const auto reader = postgresLink(standby->url(database.name()));
        QTRY_COMPARE(reader->query(u"SELECT n, pg_is_in_recovery() FROM t"_s).first().join(u'|'), u"2|t"_s);
    }
    QVERIFY(!QFileInfo::exists(folder));
}

void LocalClusterTest::namesAMissingServer() {
    QVERIFY_THROWS_EXCEPTION(Error, postgres::LocalCluster({.binFolder = u"/no/such/folder"_s}));
}

void LocalClusterTest::catalogIgnoresLayout() {
    QFETCH(Engine, engine);
    const QString parent = u"CREATE TABLE p (id integer PRIMARY KEY);"_s;
    const QString table = u"CREATE TABLE t (a integer NOT NULL DEFAULT 1 CONSTRAINT positive CHECK (a > 0), "
                          "b text UNIQUE, c integer REFERENCES p DEFERRABLE INITIALLY DEFERRED);"
                          "CREATE INDEX i ON t (lower(b) DESC) WHERE a > 1"_s;
    ScratchDatabase inlined(engine, parent + table);
    ScratchDatabase listed(engine, parent + u"CREATE TABLE \"t\" (\n\"c\" INTEGER, -- check (no)\n b TEXT, "
                                            "a INTEGER DEFAULT (1) NOT NULL, UNIQUE (b), "
                                            "FOREIGN KEY (c) REFERENCES p (id) DEFERRABLE INITIALLY DEFERRED, "
                                            "CONSTRAINT \"positive\" CHECK ((\"a\">0)));"
                                            "CREATE INDEX i ON t ((LOWER(\"b\")) DESC) WHERE (a>1)"_s);
    const QStringList expected = inlined.catalog();
    QCOMPARE(listed.catalog(), expected);

    for (const QString &clause : {u"NOT NULL"_s, u"DEFAULT 1"_s, u"CONSTRAINT positive CHECK (a > 0)"_s, u"UNIQUE"_s,
                                  u"DEFERRABLE INITIALLY DEFERRED"_s, u"DESC"_s, u"WHERE a > 1"_s}) {
        listed.execute(u"DROP TABLE t;"_s + QString(table).remove(clause));
        QVERIFY2(listed.catalog(Names::Hidden) != inlined.catalog(Names::Hidden), qPrintable(clause));
    }
    QCOMPARE(listed.runScript(u"DROP TABLE t;\n"_s + table + u';').status, 0);
    QCOMPARE(listed.catalog(), expected);
}

MORTISE_TEST_SUITE(LocalClusterTest)

} // namespace mortise::test

#include "local_cluster_test.moc"
