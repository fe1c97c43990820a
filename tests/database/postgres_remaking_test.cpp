#include "tests/database/declared_sql.h"
#include "tests/support/history_project.h"
#include "tests/support/planning.h"
#include "tests/support/suite.h"

#include <QTest>

#include <algorithm>

namespace mortise::test {

/// What must share a transaction does, and what is remade is the target's own.
class PostgresRemakingTest : public QObject {
    Q_OBJECT

private slots:
    void keepsTheTargetsViewBothWays();
    void revokesInTheTransactionThatCreates();
    void replacesAFunctionWithTheRename();
    void comparesPlainViews_data();
    void comparesPlainViews();
};

namespace {

const QString remadeNotesSql =
    u"CREATE TABLE notes (id bigint PRIMARY KEY, n int, tag text); INSERT INTO notes VALUES (1, 2, 'a');"_s;

/// The first transaction that has this text, or -1.
qsizetype transactionWith(const Plan &plan, const QString &text) {
    const QList<StepGroup> groups = groupSteps(plan.steps);
    const auto found = std::ranges::find_if(groups, [&](const StepGroup &group) {
        return std::ranges::any_of(plan.steps.mid(group.first, group.end - group.first),
                                   [&](const Step &step) { return step.sql.contains(text); });
    });
    return found == groups.end() ? -1 : found - groups.begin();
}

} // namespace

void PostgresRemakingTest::keepsTheTargetsViewBothWays() {
    const HistoryProject project(Engine::Postgres, remadeNotesSql + u"CREATE VIEW shown AS SELECT n FROM notes"_s);
    project.write(u"schema.ts"_s, notesWith(u"n?: number\ntag?: string"_s));
    VERIFY_RUN(project.run(u"new wider"_s), 0);
    ScratchDatabase target(Engine::Postgres,
                           remadeNotesSql +
                               u"CREATE VIEW shown WITH (security_barrier) AS SELECT n FROM notes WHERE id > 1"_s);
    const QString view = u"SELECT pg_get_viewdef(oid) || reloptions::text FROM pg_class WHERE relname = 'shown'"_s;
    const QString own = target.value(view);
    for (const QString &command : {u"migrate"_s, u"rollback --yes"_s}) {
        VERIFY_RUN(project.runOn(target, command + u" --confirm-destroy"_s), 0);
        QCOMPARE(target.value(view), own);
    }
}

void PostgresRemakingTest::revokesInTheTransactionThatCreates() {
    const ScratchDatabase database(Engine::Postgres, remadeNotesSql);
    const Plan plan = planFor(
        database, notesWith(u"n?: number // @type(int)\ntag?: string\n// @@index([secret(tag)])"_s) +
                      declaredSql(u"CREATE FUNCTION secret(t text) RETURNS text IMMUTABLE LANGUAGE sql AS 'SELECT t';"
                                  "REVOKE EXECUTE ON FUNCTION secret FROM PUBLIC;"_s));
    QCOMPARE(transactionWith(plan, u"REVOKE"_s), 0);
    QCOMPARE(transactionWith(plan, u"CREATE OR REPLACE FUNCTION"_s), 0);
    QVERIFY(transactionWith(plan, u"CONCURRENTLY"_s) > 0);
}

void PostgresRemakingTest::replacesAFunctionWithTheRename() {
    const QString objects =
        u"CREATE FUNCTION fill() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.%1 := 1; RETURN NEW; END';"
        "CREATE TRIGGER fill BEFORE INSERT ON notes FOR EACH ROW EXECUTE FUNCTION fill();"_s;
    const ScratchDatabase database(Engine::Postgres, remadeNotesSql + objects.arg(u"n"_s));
    const Plan plan = planFor(database, notesWith(u"amount?: number // @type(int) @was(n) @index\ntag?: string"_s) +
                                            declaredSql(objects.arg(u"amount"_s)));
    QCOMPARE(transactionWith(plan, u"RENAME COLUMN"_s), 0);
    QCOMPARE(transactionWith(plan, u"NEW.amount"_s), 0);
    QVERIFY(transactionWith(plan, u"CONCURRENTLY"_s) > 0);
}

void PostgresRemakingTest::comparesPlainViews_data() {
    QTest::addColumn<QString>("live");
    QTest::addColumn<QString>("declared");
    QTest::addColumn<bool>("isSame");
    const auto add = [](const char *name, const char *live, const char *declared, bool isSame) {
        QTest::newRow(name) << QString::fromUtf8(live) << QString::fromUtf8(declared) << isSame;
    };
    add("layout", "id FROM notes WHERE tag = 'a' AND n > 0", "id from notes where (tag='a') and n>0", true);
    add("limit", "id FROM notes LIMIT 5", "id FROM notes LIMIT 6", false);
    add("sign", "id FROM notes WHERE n > 0", "id FROM notes WHERE n > -5", false);
    add("precedence", "(n + 1) * 2 AS m FROM notes", "n + 1 * 2 AS m FROM notes", false);
    add("result column", "-n AS n FROM notes ORDER BY notes.n", "-n AS n FROM notes ORDER BY n", false);
    add("collation", "tag COLLATE \"C\" AS tag FROM notes", "tag FROM notes", false);
}

void PostgresRemakingTest::comparesPlainViews() {
    QFETCH(QString, live);
    QFETCH(QString, declared);
    QFETCH(bool, isSame);
    const QString head = u"CREATE VIEW shown AS SELECT "_s;
    const ScratchDatabase database(Engine::Postgres, remadeNotesSql + head + live);
    QCOMPARE(planFor(database, notesWith(u"n?: number // @type(int)\ntag?: string"_s) + declaredSql(head + declared))
                 .isEmpty(),
             isSame);
}

MORTISE_TEST_SUITE(PostgresRemakingTest)

} // namespace mortise::test

#include "postgres_remaking_test.moc"
