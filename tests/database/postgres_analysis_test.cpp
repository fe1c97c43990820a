#include "core/analysis/holding.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/history/migration_script.h"
#include "core/postgres/engine.h"
#include "core/project/analysers.h"
#include "core/project/session.h"
#include "tests/support/observed_effects.h"
#include "tests/support/paths.h"
#include "tests/support/suite.h"
#include "tests/support/test_link.h"

#include <QRegularExpression>
#include <QTest>

namespace mortise::test {

/// What the analysis says of SQL, against what the server does with it.
class PostgresAnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase();
    void cleanupTestCase();
    void agreesWithTheServer_data();
    void agreesWithTheServer();

    void offersSaferFormsThatWork_data();
    void offersSaferFormsThatWork();
    void showsTheRowsInTheWay();
    void waitsForNoLockedTable();
    void warnsOfWhatMayGoWrong();
    void countsWhatIsLost();
    void seesAScanUnderAnEarlierLock();
    void namesMissingRights();
    void followsFromFileToFile();
    void givesTheSchemaBeforeAndAfter();
    void survivesVeryDeepSql();

private:
    Analysis analyse(const QString &sql, Connection &connection) const;
    Analysis analyse(const QString &sql) const { return analyse(sql, m_session->connection()); }

    std::unique_ptr<ScratchDatabase> m_template;
    std::unique_ptr<ScratchDatabase> m_world;
    std::unique_ptr<Session> m_session;
};

namespace {

QString analysisFixture(const QString &name) {
    return readTextFile(sourcePath(u"tests/fixtures/analysis/"_s + name)).text;
}

QList<Step> stepsIn(const QString &sql) {
    return parseMigrationScript(sql, postgres::dialect()).steps;
}

Analysis analysisWithNoDatabase(const QString &sql) {
    static const QList<Step> world = stepsIn(analysisFixture(u"world.sql"_s));
    const std::unique_ptr<Analyser> analyser = analyserFor(postgres::dialect());
    analyser->follow(world);
    return analyser->follow(stepsIn(sql));
}

bool anyStepHas(const Analysis &analysis, Hazard hazard) {
    return std::ranges::any_of(analysis.steps, [&](const Step &step) { return step.hazards.contains(hazard); });
}

QSet<QString> tableNames(const QList<QualifiedName> &tables) {
    QSet<QString> names;
    for (const QualifiedName &table : tables)
        names << table.toString();
    return names;
}

QMap<QString, LockMode> statedLocks(const Step &step) {
    QMap<QString, LockMode> locks;
    for (const Lock &lock : locksOf(step))
        locks.insert(lock.table.toString(), lock.mode);
    return locks;
}

QStringList understatements(const Step &step, const StepEffect &effect, const Observed &observed) {
    QStringList found;
    const QMap<QString, LockMode> stated = statedLocks(step);
    for (auto lock = observed.locks.begin(); lock != observed.locks.end(); ++lock) {
        if (stated.value(lock.key()) < *lock)
            found << u"holds %1 on %2"_s.arg(lockName(*lock), lock.key());
    }
    // TRUNCATE gives a table a new file, and fills its indexes, by copying nothing.
    if (step.sql.startsWith(u"TRUNCATE"))
        return found;
    for (const QString &table : observed.rewritten - tableNames(effect.rewritten))
        found << u"rewrites "_s + table;
    // For a few rows that it looks up, the server may choose to read a tiny table whole.
    const bool looksUpRows = locksOf(step).value(0).mode <= LockMode::RowExclusive;
    for (const QString &table :
         looksUpRows ? QSet<QString>() : observed.scanned - tableNames(effect.scanned + effect.rewritten))
        found << u"scans "_s + table;
    return found;
}

/// Of what stops writers. `held` has the locks that the transaction had taken before.
QStringList overstatements(const Step &step, const StepEffect &effect, const Observed &observed,
                           const QMap<QString, LockMode> &held, const QStringList &tables) {
    QStringList found;
    for (const Lock &lock : locksOf(step)) {
        const QString table = lock.table.toString();
        if (lock.blocksWrites() && tables.contains(table) &&
            lock.mode > std::max(observed.locks.value(table), held.value(table)))
            found << u"does not hold %1 on %2"_s.arg(lockName(lock.mode), table);
    }
    for (const QString &table : tableNames(effect.rewritten) - observed.rewritten)
        found << u"does not rewrite "_s + table;
    if (step.transaction != Transaction::None && step.lock.blocksWrites() &&
        step.hazards.contains(Hazard::ScansTable) && observed.scanned.isEmpty() && observed.rewritten.isEmpty())
        found << u"scans nothing"_s;
    return found;
}

/// Each column of each table, with the table's number of rows.
QMap<QString, int> contentsOf(ScratchDatabase &database) {
    QMap<QString, int> contents;
    for (const QString &row : database.rows(uR"(
        WITH tables AS MATERIALIZED (
            SELECT oid, (xpath('//n/text()', query_to_xml('SELECT count(*) AS n FROM ONLY ' || oid::regclass, false, false, '')))[1] AS n
            FROM pg_class WHERE oid >= 16384 AND relkind = 'r')
        SELECT n, oid, attnum FROM tables JOIN pg_attribute ON attrelid = oid WHERE attnum > 0 AND NOT attisdropped)"_s))
        contents.insert(row.section(u'|', 1), row.section(u'|', 0, 0).toInt());
    return contents;
}

} // namespace

void PostgresAnalysisTest::initTestCase() {
    m_template = std::make_unique<ScratchDatabase>(Engine::Postgres, analysisFixture(u"world.sql"_s));
    m_world = m_template->copy();
    m_session = std::make_unique<Session>(m_world->url(), ConnectOptions{.readOnly = true});
}

void PostgresAnalysisTest::cleanupTestCase() {
    m_session.reset();
    m_world.reset();
    m_template.reset();
}

Analysis PostgresAnalysisTest::analyse(const QString &sql, Connection &connection) const {
    Analysis analysis = analyserFor(connection)->follow(stepsIn(sql));
    checkRows(connection, analysis);
    return analysis;
}

void PostgresAnalysisTest::agreesWithTheServer_data() {
    QTest::addColumn<QString>("sql");
    QTest::addColumn<QString>("remark");
    const int version = m_world->value(u"SELECT current_setting('server_version_num')::integer / 10000"_s).toInt();
    const bool isSuperuser = m_world->value(u"SHOW is_superuser"_s) == u"on";
    for (const QString &line : analysisFixture(u"statements.sql"_s).split(u'\n', Qt::SkipEmptyParts)) {
        QString remark = line.section(u" -- "_s, 1);
        if (version != 14)
            remark.remove(u"cautious on 14"_s);
        const auto bound = [&](const QString &word) {
            return QRegularExpression(word + uR"( (\d+))"_s).match(remark).captured(1);
        };
        if (!line.startsWith(u"--") && version >= bound(u"since"_s).toInt() &&
            (bound(u"until"_s).isEmpty() || version <= bound(u"until"_s).toInt()) &&
            (isSuperuser || !remark.contains(u"superuser")))
            QTest::newRow(qPrintable(line)) << line.section(u" -- "_s, 0, 0) << remark;
    }
}

void PostgresAnalysisTest::agreesWithTheServer() {
    QFETCH(QString, sql);
    QFETCH(QString, remark);
    const Analysis analysis = analyse(sql);
    const bool isUnknown = anyStepHas(analysis, Hazard::Unknown);
    QCOMPARE(isUnknown, remark.contains(u"unknown"));
    const Analysis blind = analysisWithNoDatabase(sql);
    QVERIFY(!blind.assumptions.isEmpty());
    QCOMPARE(anyStepHas(blind, Hazard::Unknown), isUnknown || remark.contains(u"unclear with no database"));

    const bool runsAlone = analysis.steps.first().transaction == Transaction::None && !sql.startsWith(u"CALL");
    const std::unique_ptr<ScratchDatabase> copy = runsAlone ? m_template->copy() : nullptr;
    ScratchDatabase &database = runsAlone ? *copy : *m_world;
    const QStringList tables =
        database.rows(u"SELECT oid::regclass FROM pg_class WHERE oid >= 16384 AND relkind IN ('r', 'p', 'v')"_s);
    const QMap<QString, int> contents = contentsOf(database);
    Observer observer(database);
    if (!runsAlone)
        observer.begin();
    const auto rollBack = qScopeGuard([&] {
        if (!runsAlone)
            database.execute(u"ROLLBACK"_s);
    });
    QMap<QString, LockMode> held;
    for (qsizetype at = 0; at < analysis.steps.size(); ++at) {
        const Step &step = analysis.steps[at];
        const StepEffect &effect = analysis.effects[at];
        const Observed observed = runsAlone ? observer.runAlone(step.sql) : observer.run(step.sql);
        QVERIFY2(observed.error.isEmpty() == effect.blockers.isEmpty(),
                 qPrintable(observed.error + effect.blockers.value(0).message + effect.warnings.join(u' ')));
        if (!observed.error.isEmpty())
            return;
        QVERIFY(blind.effects[at].blockers.isEmpty());
        if (!anyStepHas(blind, Hazard::Unknown))
            QCOMPARE(understatements(blind.steps[at], blind.effects[at], observed).join(u", "_s), QString());
        // Only what is put together as it runs is beyond reading.
        if (!sql.contains(u"format(") && !sql.contains(u"widen()"))
            QCOMPARE(understatements(step, effect, observed).join(u", "_s), QString());
        if (!isUnknown && !remark.contains(u"cautious"))
            QCOMPARE(overstatements(step, effect, observed, held, tables).join(u", "_s), QString());
        for (auto lock = observed.locks.begin(); lock != observed.locks.end(); ++lock)
            held[lock.key()] = std::max(held.value(lock.key()), *lock);
    }
    const QMap<QString, int> left = contentsOf(database);
    const bool lost = std::ranges::any_of(
        contents.keys(), [&](const QString &column) { return left.value(column, -1) < contents.value(column); });
    if (lost || !isUnknown)
        QCOMPARE(anyStepHas(analysis, Hazard::DestroysData), lost);
}

void PostgresAnalysisTest::offersSaferFormsThatWork_data() {
    QTest::addColumn<QString>("sql");
    for (const char *sql :
         {"CREATE UNIQUE INDEX IF NOT EXISTS fresh ON plain USING btree (small DESC) INCLUDE (gap) WHERE id > 0",
          "CREATE INDEX ON events (owner)", "DROP INDEX plain_short, plain_stamp", "REINDEX TABLE side.plain",
          "ALTER TABLE plain ADD CHECK (id > 0)", "ALTER TABLE events ALTER note SET NOT NULL",
          "ALTER TABLE ONLY side.plain ADD CONSTRAINT \"Tied\" FOREIGN KEY (id) REFERENCES owners DEFERRABLE",
          "ALTER TABLE plain ADD extra text, ADD PRIMARY KEY (small, id), ALTER gap SET DEFAULT 1",
          "ALTER TABLE plain ADD UNIQUE (small) INCLUDE (gap) DEFERRABLE INITIALLY DEFERRED",
          "ALTER TABLE toys ADD PRIMARY KEY (name), DROP CONSTRAINT toys_pkey",
          "ALTER TABLE later DETACH PARTITION later_0"})
        QTest::newRow(sql) << QString::fromUtf8(sql);
}

void PostgresAnalysisTest::offersSaferFormsThatWork() {
    QFETCH(QString, sql);
    const std::optional<SaferForm> safer = analyse(sql).effects.first().safer;
    QVERIFY(safer && !safer->sql.isEmpty());
    const std::unique_ptr<ScratchDatabase> direct = m_template->copy();
    const std::unique_ptr<ScratchDatabase> gentle = m_template->copy();
    direct->execute(sql);
    for (const Step &step : stepsIn(safer->sql)) {
        if (step.transaction == Transaction::None) {
            gentle->execute(step.sql);
            continue;
        }
        QCOMPARE(step.transaction, Transaction::Begins);
        Observer observer(*gentle);
        observer.begin();
        const Observed observed = observer.run(step.sql);
        gentle->execute(u"COMMIT"_s);
        QCOMPARE(observed.error, QString());
        QVERIFY2(observed.scanned.isEmpty() ||
                     std::ranges::all_of(observed.locks, [](LockMode mode) { return mode < LockMode::Share; }),
                 qPrintable(step.sql));
    }
    // The server leaves a detached partition a check of its former bounds.
    const auto catalogOf = [](ScratchDatabase &database) {
        return database.catalog().filter(QRegularExpression(u"^(?!.*later_0.*CHECK)"_s));
    };
    QCOMPARE(catalogOf(*gentle), catalogOf(*direct));
}

void PostgresAnalysisTest::showsTheRowsInTheWay() {
    const Analysis analysis = analyse(u"ALTER TABLE pets RENAME name TO title; CREATE UNIQUE INDEX ON pets (title)"_s);
    const Blocker blocker = analysis.effects.last().blockers.value(0);
    QCOMPARE(blocker.count, 2);
    QCOMPARE(blocker.sample.columns, (QStringList{u"id"_s, u"title"_s}));
    QCOMPARE(m_world->rows(blocker.query + u" ORDER BY id"_s), (QStringList{u"1|Rex"_s, u"2|Rex"_s}));

    const Analysis unseen = analyse(u"UPDATE plain SET gap = random(); ALTER TABLE plain ALTER gap SET NOT NULL"_s);
    QVERIFY(unseen.effects.last().warnings.value(0).contains(u"could not be checked"));
}

void PostgresAnalysisTest::waitsForNoLockedTable() {
    m_world->execute(u"BEGIN; LOCK scratch"_s);
    const StepEffect effect = analyse(u"ALTER TABLE scratch ALTER id SET NOT NULL"_s).effects.first();
    m_world->execute(u"ROLLBACK"_s);
    QVERIFY(effect.warnings.value(0).contains(u"another session has locked"));
}

void PostgresAnalysisTest::warnsOfWhatMayGoWrong() {
    for (const auto &[sql, warning] :
         {std::pair(u"ALTER TABLE plain ALTER short TYPE varchar(2) USING short::varchar(2)"_s, u"rounded or cut"_s),
          std::pair(u"ALTER TABLE meters DROP CONSTRAINT meters_pkey"_s, u"no replica identity"_s),
          std::pair(u"ALTER TABLE plain ALTER price TYPE integer"_s, u"rounded or cut"_s),
          std::pair(u"ALTER TABLE plain ALTER long TYPE integer USING NULL"_s, u"values are lost"_s),
          std::pair(u"UPDATE orders SET owner = 1; ALTER TABLE orders ALTER owner SET NOT NULL"_s,
                    u"pending trigger events"_s)})
        QVERIFY2(analyse(sql).effects.last().warnings.join(u' ').contains(warning), qPrintable(sql));
    QCOMPARE(
        analyse(u"ALTER TABLE plain ALTER short TYPE varchar(20) USING short::varchar(20)"_s).effects.first().warnings,
        QStringList());
}

void PostgresAnalysisTest::countsWhatIsLost() {
    QStringList losses;
    for (const StepEffect &effect : analyse(u"ALTER TABLE plain DROP gap; DELETE FROM toys t WHERE t.name = 'ball'; "
                                            "DROP TYPE mood CASCADE; DROP TABLE events"_s)
                                        .effects) {
        for (const Loss &loss : effect.losses)
            losses << u"%1 %2"_s.arg(loss.subject.toString()).arg(loss.count);
    }
    QCOMPARE(losses, (QStringList{u"plain.gap 1"_s, u"toys 1"_s, u"owners.feeling 2"_s, u"events 3"_s}));
}

void PostgresAnalysisTest::seesAScanUnderAnEarlierLock() {
    const QString first = u"ALTER TABLE owners ADD extra text;\n"_s;
    const Analysis together = analyse(first + u"ALTER TABLE plain VALIDATE CONSTRAINT sound"_s);
    QCOMPARE(stallingLocks(together.steps, holdsOf(together.steps), 1),
             (QList<Lock>{{{{}, u"owners"_s}, LockMode::AccessExclusive}}));
    const Analysis apart = analyse(first + together.effects.last().safer.value_or(SaferForm()).sql);
    QCOMPARE(apart.steps.size(), 2);
    QVERIFY(stallingLocks(apart.steps, holdsOf(apart.steps), 1).isEmpty());
}

void PostgresAnalysisTest::namesMissingRights() {
    const std::unique_ptr<ScratchDatabase> database = m_template->copy();
    postgresLink(database->urlAs(u"postgres"_s))
        ->query(u"DO $$ BEGIN CREATE ROLE analysis_reader LOGIN; EXCEPTION WHEN duplicate_object THEN END $$; "
                "GRANT SELECT, INSERT ON plain TO analysis_reader; GRANT USAGE ON SCHEMA side TO analysis_reader"_s);
    Session reader(database->urlAs(u"analysis_reader"_s), {.readOnly = true});
    const std::unique_ptr<TestLink> link = postgresLink(database->urlAs(u"analysis_reader"_s));
    for (const QString &sql :
         {u"ALTER TABLE plain ADD extra text"_s, u"DELETE FROM plain"_s, u"CREATE TABLE side.fresh ()"_s,
          u"DROP INDEX plain_short"_s, u"ALTER TYPE mood ADD VALUE 'glad'"_s}) {
        QVERIFY2(analyse(sql, reader.connection()).effects.first().missingRights.size() == 1, qPrintable(sql));
        QVERIFY_THROWS_EXCEPTION(Error, link->query(sql));
    }
    const QString allowed = u"INSERT INTO plain (id, proved, counted, numbered) VALUES (3, 3, 3, 3)"_s;
    QVERIFY(analyse(allowed, reader.connection()).effects.first().missingRights.isEmpty());
    link->query(allowed);
    // Rows that it may not read are unchecked, and no blocker.
    const StepEffect unread = analyse(u"CREATE UNIQUE INDEX ON pets (name)"_s, reader.connection()).effects.first();
    QVERIFY(unread.blockers.isEmpty() && unread.warnings.size() == 1);
}

void PostgresAnalysisTest::followsFromFileToFile() {
    const std::unique_ptr<Analyser> analyser = analyserFor(m_session->connection());
    const Analysis first = analyser->follow(
        stepsIn(u"CREATE TABLE fresh (a varchar(5)); CREATE INDEX ON fresh (a); SET search_path = side"_s));
    QVERIFY(locksOf(first.steps).isEmpty());
    const Analysis second = analyser->follow(stepsIn(u"ALTER TABLE fresh ALTER a TYPE text; DROP TABLE fresh"_s));
    QCOMPARE(second.steps.first().lock, (Lock{{{}, u"fresh"_s}, LockMode::AccessExclusive}));
    QVERIFY(second.steps.first().hazards.isEmpty());
    QVERIFY(second.steps.last().hazards.contains(Hazard::DestroysData));
}

void PostgresAnalysisTest::givesTheSchemaBeforeAndAfter() {
    const QString sql =
        u"ALTER TABLE side.plain RENAME note TO remark; ALTER TABLE side.plain RENAME TO simple; "
        "ALTER TABLE side.simple ADD a varchar(3) NOT NULL DEFAULT '', ADD b timestamptz(2)[], ADD c mood, "
        "ADD d decimal(5), ADD e char(2), ALTER id TYPE int8; DROP VIEW first_bodies"_s;
    const Analysis analysis = analyse(sql);
    QCOMPARE(analysis.before.tables.size(), 1);
    QVERIFY(analysis.before.objects.value(0).definition.contains(u"FROM bodies"));
    QVERIFY(analysis.after.objects.isEmpty());
    const Table &table = analysis.after.tables.first();
    QCOMPARE(table.formerNames, (QList{analysis.before.tables.first().name}));
    QCOMPARE(table.column(u"remark"_s)->formerNames, QStringList{u"note"_s});
    QStringList columns;
    for (const Column &column : table.columns)
        columns << u"%1|%2|%3"_s.arg(column.name, column.type.sql, column.nullable ? u"f"_s : u"t"_s);
    const std::unique_ptr<ScratchDatabase> database = m_template->copy();
    database->execute(sql);
    QCOMPARE(columns, database->rows(u"SELECT attname, format_type(atttypid, atttypmod), attnotnull FROM pg_attribute "
                                     "WHERE attrelid = 'side.simple'::regclass AND attnum > 0 ORDER BY attnum"_s));
}

void PostgresAnalysisTest::survivesVeryDeepSql() {
    for (const QString &sql : {QString(u"UPDATE plain SET gap = 1"_s + u" + 1"_s.repeated(60'000)),
                               QString(u"SELECT 1, 2"_s + u" UNION SELECT 1, 2"_s.repeated(30'000))})
        QVERIFY(anyStepHas(analyse(sql), Hazard::Unknown));
}

MORTISE_TEST_SUITE(PostgresAnalysisTest)

} // namespace mortise::test

#include "postgres_analysis_test.moc"
