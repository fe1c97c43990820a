#include "core/base/tr.h"
#include "tests/support/planning.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// What a plan says that it locks, against what the server holds.
class PostgresStatedLocksTest : public QObject {
    Q_OBJECT

private slots:
    void statesEveryLockThatIsHeld_data();
    void statesEveryLockThatIsHeld();
    void marksWhereATransactionMayBeDivided();
    void locksNoLaterTableDuringAScan();
    void saysWhoElseWaits();
};

namespace {

QString ownersAndPetsSql() {
    return uR"(CREATE TABLE owners (id bigint PRIMARY KEY, code varchar(5) UNIQUE);
        CREATE TABLE pets (id bigint PRIMARY KEY, owner integer CONSTRAINT by_id REFERENCES owners,
                           code varchar(5) CONSTRAINT by_code REFERENCES owners (code));
        CREATE TABLE old_pets () INHERITS (pets);
        CREATE TABLE visits (id bigint PRIMARY KEY, owner bigint) PARTITION BY RANGE (id);
        CREATE TABLE early PARTITION OF visits FOR VALUES FROM (0) TO (10);
        CREATE TABLE late PARTITION OF visits DEFAULT;
        CREATE TABLE bills (id bigint PRIMARY KEY, visit bigint REFERENCES visits);
        INSERT INTO owners VALUES (1, 'a'); INSERT INTO pets VALUES (1, 1, 'a');
        INSERT INTO visits VALUES (1, 1); INSERT INTO bills VALUES (1, 1))"_s;
}

QString ownersAndPets(const QString &from, const QString &to) {
    return uR"(interface Owner {
  id: number // @noDefault
  code?: string // @unique @type(varchar(5))
}
interface Pet {
  id: number // @noDefault
  owner?: number // @type(integer) @references(Owner, name: by_id)
  code?: string // @type(varchar(5)) @references(Owner.code, name: by_code)
}
interface Visit {
  id: number // @noDefault
  owner?: number
}
interface Bill { id: number // @noDefault
  visit?: number // @references(Visit)
})"_s.replace(from, to);
}

} // namespace

void PostgresStatedLocksTest::statesEveryLockThatIsHeld_data() {
    QTest::addColumn<QString>("schema");
    QTest::addColumn<QString>("otherTable");
    const auto row = [](const char *name, const QString &from, const QString &to, const QString &otherTable) {
        QTest::newRow(name) << ownersAndPets(from, to) << otherTable;
    };
    row("rewritten key", u"@type(integer) "_s, {}, u"owners"_s);
    row("wider key", u"varchar(5)) @ref"_s, u"varchar(9)) @ref"_s, u"owners"_s);
    row("wider target", u"@unique @type(varchar(5))"_s, u"@unique @type(varchar(9))"_s, u"pets"_s);
    row("dropped key", u"@references(Visit)"_s, {}, u"late"_s);
    row("dropped column", u"visit?: number"_s, u"//"_s, u"early"_s);
    row("key of partitions", u"owner?: number\n"_s, u"owner?: number // @references(Owner)\n"_s, u"owners"_s);
    row("column of heirs", u"interface Pet {"_s, u"interface Pet {\n  age?: number"_s, u"old_pets"_s);
    row("backfill of partitions", u"interface Visit {"_s, u"interface Visit {\n  n: number // @backfill(id)"_s,
        u"late"_s);
}

void PostgresStatedLocksTest::statesEveryLockThatIsHeld() {
    QFETCH(QString, schema);
    QFETCH(QString, otherTable);
    ScratchDatabase database(Engine::Postgres, ownersAndPetsSql());
    const Plan plan = planFor(database, schema, {.diff = {.prune = true}});
    QVERIFY2(plan.blockers.isEmpty(), qPrintable(plan.blockers.value(0).message));
    const QStringList tables =
        database.rows(u"SELECT oid FROM pg_class WHERE oid >= 16384 AND relkind IN ('r', 'p')"_s);
    Session session(database.url());
    QStringList alsoStated;
    for (const Step &step : plan.steps) {
        if (step.transaction == Transaction::None) {
            QVERIFY(runSteps(session.connection(), {step}, {}, {}).ok());
            continue;
        }
        for (const Lock &lock : step.otherLocks)
            alsoStated << lock.table.name;
        database.execute(u"BEGIN; "_s + step.sql);
        const QStringList held = database.rows(
            u"SELECT relation::regclass, upper(mode) FROM pg_locks WHERE pid = pg_backend_pid() AND relation IN (%1) "
            "AND mode NOT IN ('AccessShareLock', 'RowShareLock')"_s.arg(tables.join(u',')));
        database.execute(u"COMMIT"_s);
        QStringList covered;
        for (const Lock &lock : locksOf(step)) {
            for (const LockMode mode : allLockModes) {
                if (mode <= lock.mode)
                    covered << u"%1|%2LOCK"_s.arg(lock.table.name, lockName(mode).remove(u' '));
            }
        }
        for (const QString &lock : held)
            QVERIFY2(covered.contains(lock), qPrintable(step.sql + u" holds "_s + lock));
    }
    QVERIFY2(alsoStated.contains(otherTable), qPrintable(sqlOf(plan)));
}

void PostgresStatedLocksTest::marksWhereATransactionMayBeDivided() {
    const ScratchDatabase database(Engine::Postgres, ownersAndPetsSql());
    const Plan added = planFor(database, ownersAndPets(u"@noDefault"_s, u"@noDefault\n  a?: string\n  b?: string"_s));
    QList<bool> marks;
    for (const Step &step : added.steps)
        marks << step.mayDivide;
    QCOMPARE(marks, (QList{false, false, true, false, true, false, true, false}));

    const Plan tied = planFor(database, ownersAndPets(u"varchar(5)"_s, u"varchar(4)"_s));
    QVERIFY(tied.steps.size() > 3);
    QVERIFY(std::ranges::none_of(tied.steps, &Step::mayDivide));
}

void PostgresStatedLocksTest::locksNoLaterTableDuringAScan() {
    const ScratchDatabase database(Engine::Postgres, ownersAndPetsSql());
    const Plan plan = planFor(database,
                              ownersAndPets(u"owner?: number\n"_s, u"owner: number // @serial\n"_s)
                                  .replace(u"@references(Visit)"_s, QString()),
                              {.diff = {.prune = true}});
    int scans = 0;
    for (const StepGroup &group : groupSteps(plan.steps)) {
        const QList<Step> steps = plan.steps.mid(group.first, group.end - group.first);
        if (std::ranges::none_of(steps, [](const Step &step) { return step.hazards.contains(Hazard::ScansTable); }))
            continue;
        ++scans;
        for (const Lock &lock : locksOf(steps))
            QVERIFY2(lock.table.name != u"bills", qPrintable(sqlOf(plan)));
    }
    QVERIFY(scans > 0);
}

void PostgresStatedLocksTest::saysWhoElseWaits() {
    const ScratchDatabase database(Engine::Postgres, ownersAndPetsSql());
    const Plan plan = planFor(database, ownersAndPets(u"@type(integer) "_s, {}));
    QVERIFY(costSentence(plan.steps.first()).endsWith(u"Also blocks reads and writes of owners."));
    QCOMPARE(plan.warnings.filter(u"Writers of owners also wait"_s).size(), 1);
}

MORTISE_TEST_SUITE(PostgresStatedLocksTest)

} // namespace mortise::test

#include "postgres_stated_locks_test.moc"
