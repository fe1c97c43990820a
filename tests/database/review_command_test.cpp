#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTest>

namespace mortise::test {

/// `mortise review`: which statements it takes, what it says of them, and how it ends.
class ReviewCommandTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase_data() { addEngineRows(); }
    void exitsByTheWorstFinding();
    void showsTheRowsInTheWay();
    void seesAStallThroughAnEarlierLock();
    void takesThePendingMigrations();
    void refusesWhatMigrateWouldRefuse();
    void holdsAFileAgainstTheDatabaseItWasWrittenOn();
    void takesWhatABranchAdds();
    void ordersVersionsAndLeavesOutTheWayBack();
    void takesWhatAnotherToolHasNotRun();
    void readsFilesAsPeopleSaveThem();
    void namesTheLineThatItCannotFollow();
    void skipsIdleClientCommands();
    void keepsTextAsText();
    void needsOnlyToRead();
    void saysWhatItAssumesWithNoDatabase();
};

namespace {

constexpr QLatin1StringView reviewedItems("CREATE TABLE items (id integer PRIMARY KEY, name text, old text);"
                                          "INSERT INTO items VALUES (1, 'a', 'x'), (2, 'a', NULL), (3, 'b', 'y');");

QJsonObject reviewOf(const HistoryProject &project, const QString &arguments) {
    const ProgramResult result = project.run(QString(u"review --format json "_s + arguments).trimmed());
    const QJsonDocument document = QJsonDocument::fromJson(result.out.toUtf8());
    if (!document.isObject())
        throw Error(result.err);
    return document.object();
}

/// Each element of a list in the review, as these of its fields joined by colons.
QStringList reviewFields(const QJsonObject &review, const QString &list, const QStringList &keys) {
    QStringList lines;
    for (const QJsonArray array = review[list].toArray(); const QJsonValue element : array) {
        QStringList fields;
        for (const QString &key : keys)
            fields << element[key].toVariant().toString();
        lines << fields.join(u':');
    }
    return lines;
}

QStringList reviewedPlaces(const HistoryProject &project, const QString &arguments) {
    return reviewFields(reviewOf(project, arguments), u"steps"_s, {u"file"_s, u"line"_s});
}

void runGitIn(const HistoryProject &project, const QString &arguments) {
    const ProgramResult result = runToEnd(
        u"git"_s, QString(u"-c user.name=t -c user.email=t@example.com "_s + arguments).split(u' '), project.path());
    if (result.status != 0)
        throw Error(result.err);
}

} // namespace

void ReviewCommandTest::exitsByTheWorstFinding() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine, reviewedItems);
    const QStringList catalog = project.database.catalog();
    project.write(u"calm.sql"_s, u"ALTER TABLE items ADD COLUMN note text;"_s);
    project.write(u"stall.sql"_s, u"CREATE INDEX by_name ON items (name);"_s);
    project.write(u"drop.sql"_s, u"ALTER TABLE items DROP COLUMN old;"_s);
    VERIFY_RUN(project.run(u"review calm.sql --exit-code"_s), 0, u"No risk was found"_s);
    VERIFY_RUN(project.run(u"review stall.sql"_s), 0, u"1 statement stalls writers"_s);
    VERIFY_RUN(project.run(u"review stall.sql --exit-code"_s), 2);
    VERIFY_RUN(project.run(u"review drop.sql --exit-code"_s), 2, u"column items.old (2 values)"_s);

    const QJsonObject review = reviewOf(project, u"stall.sql calm.sql drop.sql"_s);
    QCOMPARE(review[u"worst"].toString(), u"destroys_data"_s);
    QCOMPARE(reviewFields(review, u"steps"_s, {u"file"_s, u"transaction"_s}),
             (QStringList{u"stall.sql:1"_s, u"calm.sql:2"_s, u"drop.sql:3"_s}));
    QCOMPARE(reviewFields(review, u"losses"_s, {u"object"_s, u"count"_s, u"step"_s}), QStringList{u"items.old:2:3"_s});
    QCOMPARE(project.database.catalog(), catalog);
}

void ReviewCommandTest::showsTheRowsInTheWay() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine, reviewedItems);
    const QString sql = u"-- names\nCREATE UNIQUE INDEX one_name ON items (name);"_s;
    project.write(u"a.sql"_s, sql);
    VERIFY_RUN(project.run(u"review a.sql"_s), 3, u"a.sql:2"_s);
    QCOMPARE(reviewFields(reviewOf(project, u"a.sql"_s), u"blockers"_s, {u"kind"_s, u"count"_s, u"line"_s}),
             QStringList{u"rows:2:2"_s});
    VERIFY_RUN(project.run(u"review a.sql --no-preflight"_s), 0, u"without checking its rows"_s);
    QVERIFY(project.database.runScript(sql).status != 0);
}

void ReviewCommandTest::seesAStallThroughAnEarlierLock() {
    QFETCH_GLOBAL(Engine, engine);
    if (engine != Engine::Postgres)
        return;
    const HistoryProject project(engine, reviewedItems);
    const QString statements = u"ALTER TABLE items ADD CONSTRAINT positive CHECK (id > 0) NOT VALID;\n%1\n"
                               "ALTER TABLE items VALIDATE CONSTRAINT positive;"_s;
    project.write(u"together.sql"_s, statements.arg(QString()));
    project.write(u"apart.sql"_s, statements.arg(u"-- mortise:new-transaction"_s));
    VERIFY_RUN(project.run(u"review together.sql --exit-code"_s), 2, u"ACCESS EXCLUSIVE on items (from line 1)"_s);
    QCOMPARE(reviewOf(project, u"together.sql"_s)[u"steps"][0][u"holds"][0][u"untilStep"].toInt(), 2);
    VERIFY_RUN(project.run(u"review apart.sql --exit-code"_s), 0);
    project.write(u"goose.sql"_s, u"-- +goose Up\n"_s + project.read(u"apart.sql"_s));
    VERIFY_RUN(project.run(u"review goose.sql --exit-code"_s), 2, u"ACCESS EXCLUSIVE on items (from line 2)"_s);
}

void ReviewCommandTest::takesThePendingMigrations() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    project.addRaw(u"a"_s, u"CREATE TABLE a (n integer);"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    VERIFY_RUN(project.run(u"review --exit-code"_s), 0, u"nothing to review"_s);
    project.addRaw(u"b"_s, u"CREATE TABLE b (n integer);"_s, u"DROP TABLE b;"_s);
    project.addRaw(u"c"_s, u"ALTER TABLE b ADD COLUMN m integer;"_s);
    QCOMPARE(reviewFields(reviewOf(project, {}), u"steps"_s, {u"file"_s}),
             (QStringList{u"migrations/0002_b.up.sql"_s, u"migrations/0003_c.up.sql"_s}));
    // The table that it alters is made by a pending migration that was not asked for.
    VERIFY_RUN(project.run(u"review migrations/0003_c.up.sql --exit-code"_s), 0, u"1 statement in 1 file"_s);
}

void ReviewCommandTest::refusesWhatMigrateWouldRefuse() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    project.addRaw(u"a"_s, u"CREATE TABLE a (n integer);"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 0);
    project.edit(u"migrations/0001_a.up.sql"_s, u"integer"_s, u"text"_s);
    VERIFY_RUN(project.run(u"review"_s), 3, u"was edited after it was applied"_s);
    project.addRaw(u"b"_s, u"CREATE TABLE b (n integer);"_s);
    VERIFY_RUN(project.run(u"review"_s), 3, u"Cannot run: 1 blocker"_s);
    VERIFY_RUN(project.run(u"review --dir typo"_s), 1, u"does not exist"_s);
    VERIFY_RUN(project.run(u"review typo.sql"_s), 1, u"does not exist"_s);
}

void ReviewCommandTest::holdsAFileAgainstTheDatabaseItWasWrittenOn() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    const QString schema = u"// @@sql\nexport const few = `CREATE VIEW few AS SELECT %1 AS n`\n"_s;
    project.evolve(u"one"_s, schema.arg(1));
    project.write(u"schema.ts"_s, schema.arg(2));
    VERIFY_RUN(project.run(u"new two"_s), 0);
    VERIFY_RUN(project.run(u"review"_s), 0);
    project.database.execute(u"DROP VIEW few; CREATE VIEW few AS SELECT 3 AS n"_s);
    VERIFY_RUN(project.run(u"review"_s), 3, u"view few"_s);
    VERIFY_RUN(project.run(u"migrate"_s), 3, u"view few"_s);

    project.write(u"migrations/0002_two.up.sql"_s, {});
    VERIFY_RUN(project.run(u"review"_s), 3, u"seems to have been emptied"_s);
}

void ReviewCommandTest::takesWhatABranchAdds() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine, reviewedItems);
    project.write(u"db/V1__old.sql"_s, u"CREATE TABLE items (id integer);"_s);
    for (const char *step : {"init -q -b main", "add .", "commit -qm one", "checkout -qb work"})
        runGitIn(project, QLatin1StringView(step));
    project.write(u"db/V2__new.sql"_s, u"ALTER TABLE items ADD COLUMN a text;"_s);
    project.write(u"db/V1__old.sql"_s, u"CREATE TABLE items (id bigint);"_s);
    for (const char *step : {"add .", "commit -qm two"})
        runGitIn(project, QLatin1StringView(step));
    project.write(u"db/V10__uncommitted.sql"_s, u"ALTER TABLE items ADD COLUMN b text;"_s);

    QCOMPARE(reviewedPlaces(project, u"db --base main"_s),
             (QStringList{u"db/V2__new.sql:1"_s, u"db/V10__uncommitted.sql:1"_s}));
    VERIFY_RUN(project.run(u"review db --base main --exit-code"_s), 0, u"db/V1__old.sql is older than this branch"_s);
    VERIFY_RUN(project.run(u"review db --base typo"_s), 1, u"no revision 'typo'"_s);
}

void ReviewCommandTest::ordersVersionsAndLeavesOutTheWayBack() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine, reviewedItems);
    project.write(u"plain/10_b.sql"_s, u"ALTER TABLE a ADD COLUMN m integer;\n-- +migrate Down\nDROP TABLE items;"_s);
    project.write(u"plain/2_a.sql"_s, u"CREATE TABLE a (n integer);"_s);
    project.write(u"plain/2_a_down.sql"_s, u"DROP TABLE items;"_s);
    const QStringList ups{u"plain/2_a.sql:1"_s, u"plain/10_b.sql:1"_s};
    QCOMPARE(reviewedPlaces(project, u"plain"_s), ups);
    QCOMPARE(reviewedPlaces(project, u"plain/10_b.sql plain/2_a.sql plain/2_a_down.sql"_s), ups);
    VERIFY_RUN(project.run(u"review plain/2_a_down.sql --exit-code"_s), 2, u"a review of a rollback"_s);

    project.write(u"goose.sql"_s, u"-- +goose Up\n-- +goose StatementBegin\nSELECT 1\n-- +goose StatementEnd\n"
                                  "SELECT 2;\n-- +goose Down\nDROP TABLE items;"_s);
    project.write(u"dbmate.sql"_s, u"-- migrate:up\nSELECT 1;\n-- migrate:down\nDROP TABLE items;"_s);
    project.write(u"drizzle.sql"_s, u"SELECT 1\n--> statement-breakpoint\nSELECT 2;"_s);
    QCOMPARE(
        reviewedPlaces(project, u"goose.sql dbmate.sql drizzle.sql"_s),
        (QStringList{u"goose.sql:3"_s, u"goose.sql:5"_s, u"dbmate.sql:2"_s, u"drizzle.sql:1"_s, u"drizzle.sql:3"_s}));
}

void ReviewCommandTest::takesWhatAnotherToolHasNotRun() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine, u"CREATE TABLE schema_migrations (version varchar(128) PRIMARY KEY);"
                                         "INSERT INTO schema_migrations VALUES ('1'), ('3');"
                                         "CREATE TABLE t1 (n integer); CREATE TABLE t3 (n integer);"_s);
    for (int version = 1; version <= 4; ++version)
        project.write(u"db/%1_t.sql"_s.arg(version),
                      u"-- migrate:up\nCREATE TABLE t%1 (n integer);\n-- migrate:down\nDROP TABLE t%1;"_s.arg(version));
    QCOMPARE(reviewedPlaces(project, u"db"_s), (QStringList{u"db/2_t.sql:2"_s, u"db/4_t.sql:2"_s}));
}

void ReviewCommandTest::readsFilesAsPeopleSaveThem() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine, reviewedItems);
    const QString sql =
        u"-- migrate:up\n\nALTER TABLE items ADD COLUMN \"é\" text;\n-- migrate:down\nDROP TABLE items;\n"_s;
    project.write(u"a.sql"_s, sql);
    const QJsonObject expected = reviewOf(project, u"a.sql"_s);
    using enum TextFormat::Encoding;
    for (const TextFormat &format : {TextFormat{Utf8, true, TextFormat::LineEnd::CrLf},
                                     TextFormat{Utf16LE, true, TextFormat::LineEnd::CrLf}, TextFormat{Utf16BE}}) {
        writeTextFile(project.path(u"a.sql"_s), sql, format);
        QCOMPARE(reviewOf(project, u"a.sql"_s), expected);
    }
}

void ReviewCommandTest::namesTheLineThatItCannotFollow() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine, reviewedItems);
    const QString reads = engine == Engine::Postgres ? u"\\i other.sql"_s : u".read other.sql"_s;
    for (const QString &rest : {u"BEGIN;\nSELECT 2;"_s, u"ROLLBACK;"_s, u"SELECT 'open"_s, reads}) {
        project.write(u"a.sql"_s, u"SELECT 1;\n\n"_s + rest);
        const ProgramResult result = project.run(u"review a.sql"_s);
        VERIFY_RUN(result, 3, u"a.sql"_s);
        QVERIFY2(result.err.contains(u"line 3", Qt::CaseInsensitive), qPrintable(result.err));
    }
}

void ReviewCommandTest::skipsIdleClientCommands() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine, reviewedItems);
    const QString command = engine == Engine::Postgres ? u"\\set ON_ERROR_STOP on"_s : u".bail on"_s;
    const QString insert = u"INSERT INTO items (id, name) VALUES (9, '\n%1\n')"_s.arg(command);
    project.write(u"a.sql"_s, u"%1\n%2;\nCOMMIT;\nVACUUM;\nBEGIN;"_s.arg(command, insert));
    QCOMPARE(reviewFields(reviewOf(project, u"a.sql"_s), u"steps"_s, {u"line"_s, u"sql"_s}),
             (QStringList{u"2:"_s + insert, u"6:VACUUM"_s}));
}

void ReviewCommandTest::keepsTextAsText() {
    QFETCH_GLOBAL(Engine, engine);
    const QString value = u"<img src=x> | @ann `a`\n# b [c](d) \x1b[2J"_s;
    const HistoryProject project(engine, u"CREATE TABLE \"<b>@bob\" (id integer PRIMARY KEY, name text);"
                                         "INSERT INTO \"<b>@bob\" VALUES (1, '%1'), (2, '%1');"_s.arg(value));
    project.write(u"a.sql"_s, u"CREATE UNIQUE INDEX i /*\n```\n</details> @eve \x1b[2J */ ON \"<b>@bob\" (name);"_s);
    QVERIFY(!project.run(u"review a.sql"_s).out.contains(u'\x1b'));

    const ProgramResult result = project.run(u"review a.sql --format markdown"_s);
    VERIFY_RUN(result, 3, u"| &lt;img src=x&gt; &#124; `@ann` &#96;a&#96;&#92;n&#35; b &#91;c&#93;(d)"_s);
    static const QRegularExpression code(uR"((?ms)^(`{3,})sql$.*?^\1$|(?<!`)(`+)(?!`)[^\n]*?(?<!`)\2(?!`))"_s);
    static const QRegularExpression folding(u"(?m)^(<details><summary>[^<]*</summary>|</details>)$"_s);
    static const QRegularExpression markup(u"[<@`\x1b]|\\]\\("_s);
    const QString prose = QString(result.out).remove(code).remove(folding);
    QVERIFY2(!prose.contains(markup), qPrintable(prose));

    project.write(u"b.sql"_s, u"ROLLBACK;"_s);
    QVERIFY(project.run(u"review b.sql --format markdown"_s).out.contains(u"cannot be reviewed"));
}

void ReviewCommandTest::needsOnlyToRead() {
    QFETCH_GLOBAL(Engine, engine);
    if (engine != Engine::Postgres)
        return;
    const HistoryProject project(engine, reviewedItems);
    const ProgramResult granted =
        runToEnd(u"psql"_s, {u"-Xqv"_s, u"ON_ERROR_STOP=1"_s, project.database.urlAs(u"postgres"_s)}, {},
                 "DO $$ BEGIN CREATE ROLE review_reader LOGIN IN ROLE pg_read_all_data;"
                 "EXCEPTION WHEN duplicate_object THEN NULL; END $$;"
                 "ALTER ROLE review_reader SET default_transaction_read_only = on;"
                 "SELECT format('REVOKE TEMP ON DATABASE %I FROM PUBLIC', current_database()) \\gexec");
    VERIFY_RUN(granted, 0);
    const auto reviewAsReader = [&](const QString &sql) {
        project.write(u"a.sql"_s, sql);
        return runMortise(
            {u"review"_s, u"a.sql"_s, u"--exit-code"_s, u"--db"_s, project.database.urlAs(u"review_reader"_s)},
            project.path());
    };
    VERIFY_RUN(reviewAsReader(u"ALTER TABLE items ADD COLUMN note text;"_s), 0, u"This user cannot run it"_s);
    VERIFY_RUN(reviewAsReader(u"ALTER TABLE items ALTER COLUMN old SET NOT NULL;"_s), 3, u"1 row:"_s);
}

void ReviewCommandTest::saysWhatItAssumesWithNoDatabase() {
    QFETCH_GLOBAL(Engine, engine);
    const HistoryProject project(engine);
    project.write(u"a.sql"_s, u"CREATE INDEX by_name ON items (name);"_s);
    const QString dialect = engine == Engine::Postgres ? u"postgres"_s : u"sqlite"_s;
    VERIFY_RUN(runMortise({u"review"_s, u"a.sql"_s, u"--exit-code"_s, u"--dialect"_s, dialect}, project.path()), 2,
               u"is assumed to exist"_s);
    VERIFY_RUN(runMortise({u"review"_s, u"a.sql"_s}, project.path()), 1, u"--dialect postgres"_s);
}

MORTISE_TEST_SUITE(ReviewCommandTest)

} // namespace mortise::test

#include "review_command_test.moc"
