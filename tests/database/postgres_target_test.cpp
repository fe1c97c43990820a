#include "core/base/error.h"
#include "core/base/tr.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

namespace mortise::test {

/// A migration on another PostgreSQL database than the one that it was written on.
class PostgresTargetTest : public QObject {
    Q_OBJECT
private slots:
    void followsThePartitionsOfItsTarget_data();
    void followsThePartitionsOfItsTarget();
    void resumesAmongOtherPartitions();
    void namesAPartOfAnotherName_data();
    void namesAPartOfAnotherName();
    void findsANameMissingOrTaken();
    void keepsADefinitionThatItDidNotKnow_data();
    void keepsADefinitionThatItDidNotKnow();
    void keepsTheReplicaIdentity_data();
    void keepsTheReplicaIdentity();
    void neverRecordsAnInvalidIndex();
    void backsOffWithItsOwnRewrite();
    void takesItsOwnLocksInTheirOrder();
    void refusesForAMissingRight();
};

namespace {

/// The second migration, written on one database, and another database that has had the first.
struct Shipment {
    Shipment(const QString &authorsSql, const QString &targetsSql, const QString &before, const QString &after)
        : project(Engine::Postgres, authorsSql), target(Engine::Postgres, targetsSql) {
        project.write(u"schema.ts"_s, before);
        require(project.run(u"new start --from-empty"_s));
        require(project.run(u"migrate --baseline"_s));
        require(project.runOn(target, u"migrate --baseline"_s));
        project.write(u"schema.ts"_s, after);
        require(project.run(u"new change --prune"_s));
    }

    static void require(const ProgramResult &result) {
        if (result.status != 0)
            throw Error(result.out + result.err);
    }

    /// As the first release wrote it.
    void forgetExpectations() const {
        static const QRegularExpression line(u"-- (expects|steps):.*\n"_s);
        project.write(file, project.read(file).remove(line));
    }

    ProgramResult migrate(const QString &options = {}) const {
        return project.runOn(target, u"migrate --confirm-destroy"_s + options);
    }

    QString file = u"migrations/0002_change.up.sql"_s;
    HistoryProject project;
    ScratchDatabase target;
};

QString parcelModel(const QString &members) {
    return u"export interface Parcel {\n  // @@table(parcels)\n  zone: number\n  %1\n}\n"_s.arg(members);
}

QString zonedSql(const QString &zones) {
    QString sql = u"CREATE TABLE zones (id bigint PRIMARY KEY); INSERT INTO zones SELECT generate_series(1, 9);"
                  "CREATE TABLE parcels (zone bigint NOT NULL, code text NOT NULL) PARTITION BY LIST (zone);"
                  "CREATE INDEX by_code ON parcels (code);"_s;
    for (const QChar zone : zones) {
        sql += zone == u'9'
                   ? u"CREATE TABLE parcels_9 PARTITION OF parcels FOR VALUES IN (9) PARTITION BY HASH (code);"
                     "CREATE TABLE parcels_9a PARTITION OF parcels_9 FOR VALUES WITH (MODULUS 1, REMAINDER 0);"_s
                   : u"CREATE TABLE parcels_%1 PARTITION OF parcels FOR VALUES IN (%1);"_s.arg(zone);
        sql += u"INSERT INTO parcels VALUES (%1, 'a');"_s.arg(zone);
    }
    return sql;
}

QString zonedModels(const QString &members = {}, const QString &index = u"[code]"_s) {
    return u"export interface Zone {\n  id: number // @noDefault\n}\n"_s +
           parcelModel(u"code: string\n  // @@partitionBy(LIST (zone))\n  // @@index(%1, name: by_code)\n  %2"_s.arg(
               index, members));
}

const QString invalidIndexesSql = u"SELECT indexrelid::regclass FROM pg_index WHERE NOT indisvalid"_s;
const QString plainParcelsSql = u"CREATE TABLE parcels (zone bigint NOT NULL, code text NOT NULL);"_s;

} // namespace

void PostgresTargetTest::followsThePartitionsOfItsTarget_data() {
    QTest::addColumn<QString>("authors");
    QTest::addColumn<QString>("schema");
    const QList<std::pair<const char *, QString>> changes{
        {"unique", zonedModels(u"// @@unique([zone, code])"_s)},
        {"key", zonedModels(u"// @@id([zone, code])"_s)},
        {"new column", zonedModels(u"note?: string // @index"_s)},
        {"replaced", zonedModels({}, u"[code, zone]"_s)},
        {"foreign key", zonedModels().replace(u"zone: number"_s, u"zone: number // @references(Zone)"_s)}};
    for (const auto &[name, schema] : changes) {
        QTest::addRow("%s, written with none", name) << QString() << schema;
        QTest::addRow("%s, written with others", name) << u"123"_s << schema;
    }
}

void PostgresTargetTest::followsThePartitionsOfItsTarget() {
    QFETCH(QString, authors);
    QFETCH(QString, schema);
    Shipment shipment(zonedSql(authors), zonedSql(u"249"_s), zonedModels(), schema);
    VERIFY_RUN(shipment.migrate(), 0, u"parcels_9a"_s);
    QCOMPARE(shipment.target.rows(invalidIndexesSql), QStringList());
    VERIFY_RUN(shipment.project.runOn(shipment.target, u"plan --prune --exit-code"_s), 0);
    QCOMPARE(shipment.target.rows(u"SELECT relname FROM pg_index JOIN pg_class ON oid = indexrelid "
                                  "WHERE indrelid::regclass::text LIKE 'parcels_%' AND NOT relispartition"_s),
             QStringList());
    VERIFY_RUN(shipment.project.runOn(shipment.target, u"rollback --confirm-destroy"_s), 0);
    QCOMPARE(shipment.target.rows(invalidIndexesSql), QStringList());
}

void PostgresTargetTest::resumesAmongOtherPartitions() {
    Shipment shipment(zonedSql(u"12"_s), zonedSql(u"24"_s) + u"INSERT INTO parcels VALUES (4, 'a')"_s, zonedModels(),
                      zonedModels(u"// @@unique([zone, code])"_s));
    VERIFY_RUN(shipment.migrate(), 3, u"Blockers"_s);
    VERIFY_RUN(shipment.migrate(u" --no-preflight"_s), 1, u"is duplicated"_s);
    QCOMPARE(shipment.target.rows(invalidIndexesSql), QStringList());
    shipment.target.execute(u"TRUNCATE parcels_4"_s);
    VERIFY_RUN(shipment.migrate(), 0, u"Resuming"_s);
    QVERIFY_THROWS_EXCEPTION(Error, shipment.target.execute(u"INSERT INTO parcels VALUES (4, 'b'), (4, 'b')"_s));
}

void PostgresTargetTest::namesAPartOfAnotherName_data() {
    QTest::addColumn<QString>("part");
    QTest::addColumn<QString>("before");
    QTest::addColumn<QString>("after");
    QTest::addColumn<bool>("isOld");
    for (const bool isOld : {false, true}) {
        const auto row = [&](const char *name, const QString &part, const QString &before, const QString &after) {
            QTest::addRow("%s%s", name, isOld ? ", first release" : "")
                << part << parcelModel(before) << parcelModel(after) << isOld;
        };
        row("replaced check", u"ALTER TABLE parcels ADD CONSTRAINT %1 CHECK (code IN ('a', 'b'))"_s,
            u"code: 'a' | 'b'"_s, u"code: 'a' | 'b' | 'c'"_s);
        row("dropped index", u"CREATE UNIQUE INDEX %1 ON parcels (code)"_s, u"code: string // @unique"_s,
            u"code: string"_s);
        row("dropped constraint", u"ALTER TABLE parcels ADD CONSTRAINT %1 UNIQUE (code)"_s,
            u"code: string // @unique"_s, u"code: string"_s);
    }
}

void PostgresTargetTest::namesAPartOfAnotherName() {
    QFETCH(QString, part);
    QFETCH(QString, before);
    QFETCH(QString, after);
    QFETCH(bool, isOld);
    const QString name = u"chk_parcels_code_values"_s;
    Shipment shipment(plainParcelsSql + part.arg(name), plainParcelsSql + part.arg(u"theirs"_s), before, after);
    if (isOld)
        shipment.forgetExpectations();
    VERIFY_RUN(shipment.migrate(), 3, u"parcels.theirs has the name "_s + name);
    shipment.target.execute((part.contains(u"CHECK") ? u"ALTER TABLE parcels RENAME CONSTRAINT theirs TO "_s
                                                     : u"ALTER INDEX theirs RENAME TO "_s) +
                            name);
    VERIFY_RUN(shipment.migrate(), 0);
    shipment.target.execute(u"INSERT INTO parcels VALUES (1, 'c'), (2, 'c')"_s);
}

void PostgresTargetTest::findsANameMissingOrTaken() {
    const QString members = u"code: string\n  note?: string\n  // @@index([code], name: by_code)"_s;
    Shipment shipment(plainParcelsSql, u"CREATE TABLE by_code ()"_s, parcelModel(u"code: string"_s),
                      parcelModel(members));
    VERIFY_RUN(shipment.migrate(), 3, u"parcels does not exist"_s);
    shipment.target.execute(plainParcelsSql);
    VERIFY_RUN(shipment.migrate(), 3, u"needs the name by_code"_s);
    shipment.target.execute(u"DROP TABLE by_code; CREATE INDEX by_code ON parcels (code)"_s);
    VERIFY_RUN(shipment.migrate(), 0);
}

void PostgresTargetTest::keepsADefinitionThatItDidNotKnow_data() {
    QTest::addColumn<QString>("sql");
    QTest::addColumn<QString>("schema");
    QTest::addColumn<QString>("label");
    const auto withObject = [](const QString &sql) {
        return parcelModel(u"code: string"_s) + u"// @@sql\nexport const extra = String.raw`%1`\n"_s.arg(sql);
    };
    const QString view = u"CREATE VIEW near AS SELECT code FROM parcels WHERE zone < %1"_s;
    const QString function = u"CREATE FUNCTION fee() RETURNS int LANGUAGE sql AS 'SELECT %1'"_s;
    QTest::newRow("default") << u"ALTER TABLE parcels ALTER code SET DEFAULT 'v%1'"_s
                             << parcelModel(u"code: string // @default('v%1')"_s) << u"default of parcels.code"_s;
    QTest::newRow("type") << u"ALTER TABLE parcels ALTER code TYPE varchar(%1)"_s
                          << parcelModel(u"code: string // @type(varchar(%1))"_s) << u"type of parcels.code"_s;
    QTest::newRow("view") << view << withObject(view) << u"view near"_s;
    QTest::newRow("function") << function << withObject(function) << u"function fee()"_s;
}

void PostgresTargetTest::keepsADefinitionThatItDidNotKnow() {
    QFETCH(QString, sql);
    QFETCH(QString, schema);
    QFETCH(QString, label);
    const Shipment shipment(plainParcelsSql + sql.arg(1), plainParcelsSql + sql.arg(7), schema.arg(1), schema.arg(2));
    VERIFY_RUN(shipment.migrate(), 3, label + u" is not as it was"_s);
    VERIFY_RUN(shipment.project.run(u"rehearse --pending"_s), 0);
    VERIFY_RUN(shipment.project.run(u"migrate"_s), 0);
}

void PostgresTargetTest::keepsTheReplicaIdentity_data() {
    QTest::addColumn<QString>("difference");
    QTest::addColumn<QString>("members");
    QTest::addColumn<QString>("refusal");
    const QString byIndex = u"ALTER TABLE parcels REPLICA IDENTITY USING INDEX one_code;"_s;
    const QString published = u"CREATE PUBLICATION outward FOR TABLE parcels;"_s;
    const QString key = u"// @@id([zone])\n  "_s;
    const QString index = u"// @@unique([code], name: one_code)\n  "_s;
    QTest::newRow("index dropped") << byIndex << key << u"takes away one_code"_s;
    QTest::newRow("index replaced") << QString(byIndex + published)
                                    << QString(key + u"// @@unique([code, zone], name: one_code)"_s) << QString();
    QTest::newRow("key dropped") << published << index << u"in publication outward"_s;
    QTest::newRow("key dropped, whole rows sent")
        << QString(published + u"ALTER TABLE parcels REPLICA IDENTITY FULL"_s) << index << QString();
    QTest::newRow("key replaced") << published << QString(index + u"// @@id([zone, code])"_s) << QString();
}

void PostgresTargetTest::keepsTheReplicaIdentity() {
    QFETCH(QString, difference);
    QFETCH(QString, members);
    QFETCH(QString, refusal);
    const QString sql = plainParcelsSql +
                        u"ALTER TABLE parcels ADD PRIMARY KEY (zone);"
                        "CREATE UNIQUE INDEX one_code ON parcels (code); INSERT INTO parcels VALUES (1, 'a');"_s;
    Shipment shipment(sql, sql + difference,
                      parcelModel(u"code: string\n  // @@id([zone])\n  // @@unique([code], name: one_code)"_s),
                      parcelModel(u"code: string\n  "_s + members));
    VERIFY_RUN(shipment.migrate(), refusal.isEmpty() ? 0 : 3, refusal);
    shipment.target.execute(u"UPDATE parcels SET code = 'b'"_s);
}

void PostgresTargetTest::neverRecordsAnInvalidIndex() {
    HistoryProject project(Engine::Postgres,
                           plainParcelsSql + u"INSERT INTO parcels VALUES (1, 'twin'), (2, 'twin')"_s);
    const QString build = u"CREATE UNIQUE INDEX CONCURRENTLY IF NOT EXISTS one_code ON parcels (code);"_s;
    project.addRaw(u"own"_s, build);
    VERIFY_RUN(project.run(u"migrate"_s), 1, u"Blockers"_s);
    QCOMPARE(project.database.rows(invalidIndexesSql), QStringList());

    QVERIFY_THROWS_EXCEPTION(Error, project.database.execute(build));
    project.database.execute(u"DELETE FROM parcels WHERE zone = 2"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"one_code is invalid"_s);
    const QString file = u"migrations/0001_own.up.sql"_s;
    project.write(
        file,
        u"DO $$ BEGIN IF to_regclass('one_code') IS NULL THEN CREATE UNIQUE INDEX one_code ON parcels (code); END IF; END $$"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 1, u"one_code is invalid"_s);
    QCOMPARE(project.records(), QStringList());

    project.write(file, u"DROP INDEX CONCURRENTLY IF EXISTS one_code;\n"_s + build);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.rows(invalidIndexesSql), QStringList());
}

void PostgresTargetTest::backsOffWithItsOwnRewrite() {
    HistoryProject project(Engine::Postgres, plainParcelsSql);
    project.database.execute(u"BEGIN; SELECT FROM parcels"_s);
    for (const QString &sql : {u"VACUUM FULL parcels"_s, u"VACUUM (FULL, ANALYZE)"_s}) {
        project.write(u"migrations/1_own.up.sql"_s, sql);
        VERIFY_RUN(project.run(u"migrate --lock-attempts 2 --lock-wait 50ms"_s), 1, u"Gave up after attempt 2"_s);
    }
}

void PostgresTargetTest::takesItsOwnLocksInTheirOrder() {
    HistoryProject project(Engine::Postgres, plainParcelsSql);
    project.addRaw(u"own"_s, u"CREATE TABLE held AS SELECT count(*) FROM pg_locks WHERE relation = 'parcels'::regclass "
                             "AND mode = 'AccessExclusiveLock';\nALTER TABLE parcels ADD note text;"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    QCOMPARE(project.database.value(u"TABLE held"_s), u"0"_s);
}

void PostgresTargetTest::refusesForAMissingRight() {
    const HistoryProject project(Engine::Postgres);
    ScratchDatabase target(sharedCluster(), {}, u"target_visitor"_s);
    Session(target.urlAs(u"postgres"_s)).connection().execute(plainParcelsSql);
    project.addRaw(u"own"_s,
                   u"CREATE TABLE mine (n integer);\n-- mortise:new-transaction\nALTER TABLE parcels ADD note text;"_s);
    VERIFY_RUN(project.runOn(target, u"migrate"_s), 3, u"does not own"_s);
    QCOMPARE(target.value(u"SELECT to_regclass('mine')"_s), u"NULL"_s);
}

MORTISE_TEST_SUITE(PostgresTargetTest)

} // namespace mortise::test

#include "postgres_target_test.moc"
