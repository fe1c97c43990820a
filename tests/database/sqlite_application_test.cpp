#include "core/base/tr.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/project_folder.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// Files that hold what only their application understands: its own collations, functions and modules, a newer
/// SQLite's syntax, and bytes that are not UTF-8.
class SqliteApplicationTest : public QObject {
    Q_OBJECT

private slots:
    void worksOrIsRefusedBeforehand_data();
    void worksOrIsRefusedBeforehand();
    void exportsWhatItCannotRun();
    void refusesAMigrationBeforeItsFirstStep_data();
    void refusesAMigrationBeforeItsFirstStep();
    void seesPastAFunctionToADroppedColumn_data();
    void seesPastAFunctionToADroppedColumn();
    void takesNoSlipForTheApplications();
    void tellsNewerSyntaxFromCorruption();
    void keepsBytesThatAreNotUtf8_data();
    void keepsBytesThatAreNotUtf8();
    void refusesToExportSuchBytes();
    void matchesSuchBytesAsAnOlderImportSpelledThem();
};

namespace {

const QString plainItems = u"CREATE TABLE items (id INTEGER PRIMARY KEY, a TEXT, b TEXT);"_s;
const QString someItems = u"INSERT INTO items (id, a, b) VALUES (1, 'x', 'y'), (2, 'z', 'y');"_s;

/// Gives what the setup has built with SQLite's own RTRIM, unicode() and rtree the names of an application's, and
/// makes each § a Latin-1 byte.
QString asTheApplicationStoredIt(const QString &setup) {
    return setup + uR"(; PRAGMA writable_schema = ON;
        UPDATE sqlite_schema SET name = replace(name, '§', CAST(x'e9' AS TEXT)),
            tbl_name = replace(tbl_name, '§', CAST(x'e9' AS TEXT)),
            sql = replace(replace(replace(replace(sql, 'RTRIM', 'folded'), 'unicode(', 'slug('), 'rtree', 'vectors'),
                '§', CAST(x'e9' AS TEXT));
        PRAGMA writable_schema = RESET;)"_s;
}

QString itemHaving(const QString &members) {
    return u"interface Item {\n id: number\n%1\n}"_s.arg(members);
}

QString storedBytes(SqliteFixture &db) {
    return db.rows(u"SELECT hex(sql) FROM sqlite_schema"_s).join(u' ');
}

qsizetype latinBytesIn(SqliteFixture &db) {
    return QByteArray::fromHex(storedBytes(db).toLatin1()).count('\xE9');
}

const QString filledItem = itemHaving(u"a?: string\nb?: string\nc?: string // @backfill(upper(b))"_s);

} // namespace

void SqliteApplicationTest::worksOrIsRefusedBeforehand_data() {
    QTest::addColumn<QString>("setup");
    QTest::addColumn<QString>("schema");
    QTest::addColumn<bool>("works");
    const QList<std::pair<QString, QString>> changes{
        {u"add"_s, u"a?: string\nb?: string\nc?: string"_s},
        {u"fill"_s, u"a?: string\nb?: string\nc?: string // @backfill(upper(b))"_s},
        {u"rebuild"_s, u"a?: string\nb: string\n// @@check(b <> '')"_s},
        {u"unique"_s, u"a?: string\nb?: string\nc?: string // @unique"_s},
        {u"rename"_s, u"a?: string\nc?: string // @was(b)"_s}};
    const auto rows = [&](const char *name, const QString &setup, const QString &refused) {
        for (const auto &[change, members] : changes)
            QTest::addRow("%s, %s", name, qPrintable(change))
                << setup << itemHaving(members) << !refused.contains(change);
    };
    const auto column = [](const QString &clause) {
        return QString(plainItems).replace(u"a TEXT"_s, clause) + someItems;
    };
    const QString items = plainItems + someItems;
    const QString module = u"CREATE VIRTUAL TABLE near USING rtree(id, x, y);"_s;
    rows("collated index beside", items + u"CREATE TABLE t (x COLLATE RTRIM); CREATE INDEX i ON t (x)"_s, {});
    rows("collated key beside", items + u"CREATE TABLE t (x COLLATE RTRIM PRIMARY KEY) WITHOUT ROWID"_s, {});
    rows("function beside", items + u"CREATE TABLE t (x CHECK (unicode(x))); CREATE INDEX i ON t (unicode(x))"_s, {});
    rows("view", items + u"CREATE VIEW v AS SELECT unicode(a) COLLATE RTRIM FROM items ORDER BY 1"_s, {});
    rows("module beside", items + module, {});
    rows("view of a module", items + module + u"CREATE VIEW v AS SELECT * FROM near"_s, u"rename"_s);
    rows("collated column", column(u"a TEXT COLLATE RTRIM"_s), {});
    rows("collated index", items + u"CREATE INDEX i ON items (a COLLATE RTRIM)"_s, u"rebuild"_s);
    rows("function in an index", items + u"CREATE INDEX i ON items (unicode(a))"_s, u"rebuild"_s);
    rows("function in a check", column(u"a TEXT CHECK (unicode(a))"_s), u"rebuild"_s);
    rows("generated column", column(u"a TEXT, g AS (unicode(a)) STORED"_s), u"fill rebuild"_s);
    rows("default", column(u"a TEXT, d DEFAULT (unicode('a'))"_s), {});
    rows("trigger", items + u"CREATE TRIGGER t AFTER UPDATE ON items BEGIN SELECT unicode(NEW.a); END"_s, u"fill"_s);
    rows("trigger into a module",
         items + module + u"CREATE TRIGGER t AFTER UPDATE ON items BEGIN DELETE FROM near; END"_s, u"fill rename"_s);
}

void SqliteApplicationTest::worksOrIsRefusedBeforehand() {
    QFETCH(QString, setup);
    QFETCH(QString, schema);
    QFETCH(bool, works);
    SqliteFixture db(asTheApplicationStoredIt(setup));
    const QString before = storedBytes(db);
    const Outcome outcome = db.applyInBatches(schema, 1, [](int) { return true; });
    const QString error = outcome.error ? outcome.error->text() : QString();
    QVERIFY2(outcome.status == (works ? Outcome::Status::Done : Outcome::Status::Refused), qPrintable(error));
    QCOMPARE(storedBytes(db) != before, works);
    QVERIFY2(works || error.contains(u"your application"), qPrintable(error));
    QCOMPARE(db.value(u"SELECT group_concat(id) FROM items NOT INDEXED"_s), u"1,2");
}

void SqliteApplicationTest::exportsWhatItCannotRun() {
    const QString setup = u"CREATE TABLE items (id TEXT COLLATE RTRIM PRIMARY KEY, a TEXT) WITHOUT ROWID;"
                          "INSERT INTO items VALUES ('k', 'x')"_s;
    const SqliteFixture stored(asTheApplicationStoredIt(setup));
    const ProjectFolder project(
        stored, u"interface Item {\n id: string // @noDefault\n a?: string\n b: string // @backfill(upper(a))\n}"_s);
    MORTISE_VERIFY_STATUS(project.run({u"apply"_s, u"--yes"_s}), 3);
    ProgramResult exported = project.run({u"plan"_s, u"--format"_s, u"sql"_s, u"--no-preflight"_s});
    MORTISE_VERIFY_STATUS(exported, 0);
    SqliteFixture application(setup);
    application.execute(exported.out.replace(u"folded"_s, u"RTRIM"_s));
    QCOMPARE(application.value(u"SELECT * FROM items"_s), u"k|x|X");
}

void SqliteApplicationTest::refusesAMigrationBeforeItsFirstStep_data() {
    QTest::addColumn<QString>("addition");
    QTest::addColumn<QString>("message");
    QTest::newRow("function") << u"CREATE TRIGGER t AFTER UPDATE ON items BEGIN SELECT unicode(NEW.a); END"_s
                              << u"slug"_s;
    QTest::newRow("index that the rebuild would lose") << u"CREATE INDEX i ON items (a)"_s << u"is not as it was"_s;
}

void SqliteApplicationTest::refusesAMigrationBeforeItsFirstStep() {
    QFETCH(QString, addition);
    QFETCH(QString, message);
    SqliteFixture db(plainItems + someItems);
    const ProjectFolder project(db, QString(filledItem).replace(u"c?"_s, u"c"_s));
    MORTISE_VERIFY_STATUS(project.run({u"new"_s, u"c"_s}), 0);
    db.execute(asTheApplicationStoredIt(addition));
    const ProgramResult result = project.run({u"migrate"_s});
    MORTISE_VERIFY_STATUS(result, 3);
    QVERIFY2(result.err.contains(message), qPrintable(result.err));
    QCOMPARE(db.value(u"SELECT * FROM items WHERE id = 1"_s), u"1|x|y");
}

void SqliteApplicationTest::seesPastAFunctionToADroppedColumn_data() {
    QTest::addColumn<QString>("user");
    QTest::newRow("function") << u"CREATE VIEW user AS SELECT b, unicode(id) FROM items"_s;
    QTest::newRow("module")
        << u"CREATE VIRTUAL TABLE near USING rtree(id, x, y); "
           "CREATE TRIGGER user AFTER INSERT ON items BEGIN INSERT INTO near VALUES (1, NEW.b, 1); END"_s;
}

void SqliteApplicationTest::seesPastAFunctionToADroppedColumn() {
    QFETCH(QString, user);
    const SqliteFixture db(asTheApplicationStoredIt(plainItems + user));
    const Blocker blocker = db.blocker(itemHaving(u"a: string"_s), {.diff = {.prune = true}});
    QVERIFY2(blocker.message.contains(u" user "), qPrintable(blocker.message));
}

void SqliteApplicationTest::takesNoSlipForTheApplications() {
    const SqliteFixture db(asTheApplicationStoredIt(plainItems + u"CREATE TABLE t (x COLLATE RTRIM)"_s));
    QVERIFY(db.blocker(itemHaving(u"a?: string // @collate(foldde)"_s)).message.contains(u"foldde"));
}

void SqliteApplicationTest::tellsNewerSyntaxFromCorruption() {
    const auto planWith = [](const QString &entry) {
        const SqliteFixture db(plainItems + u"PRAGMA writable_schema = ON; INSERT INTO sqlite_schema VALUES "_s +
                               entry);
        return ProjectFolder(db, filledItem).run({u"plan"_s});
    };
    const ProgramResult newer = planWith(u"('view', 'later', 'later', 0, 'CREATE VIEW later AS SELECT a FROM items "
                                         "QUALIFY ALL OF THEM')"_s);
    MORTISE_VERIFY_STATUS(newer, 3);
    QVERIFY2(newer.err.contains(u"newer SQLite") && newer.err.contains(u"later"), qPrintable(newer.err));
    QVERIFY(planWith(u"('table', 't', 't', 9999, 'CREATE TABLE t (a)')"_s).err.contains(u"is corrupt"));
}

void SqliteApplicationTest::keepsBytesThatAreNotUtf8_data() {
    QTest::addColumn<QString>("command");
    QTest::newRow("apply") << u"mortise apply --yes --batch-size 1"_s;
    QTest::newRow("migration") << u"mortise new change; mortise migrate --batch-size 1"_s;
}

void SqliteApplicationTest::keepsBytesThatAreNotUtf8() {
    QFETCH(QString, command);
    SqliteFixture db(asTheApplicationStoredIt(uR"(
        CREATE TABLE "caf§s" (k TEXT PRIMARY KEY, /* d§j§ */ "pr§nom" TEXT DEFAULT 'Ren§' CHECK ("pr§nom" <> '§'),
            plain TEXT DEFAULT 'é', b TEXT) WITHOUT ROWID;
        INSERT INTO "caf§s" VALUES (CAST(x'61e9' AS TEXT), CAST(x'ff' AS TEXT), '', 'b'), (CAST(x'61e8' AS TEXT), 'x', '', 'b');
        CREATE INDEX "id§" ON "caf§s" ("pr§nom") WHERE b <> '§';
        CREATE TRIGGER "d§clic" AFTER DELETE ON "caf§s" BEGIN SELECT '§'; END;
        CREATE VIEW "aper§u" AS SELECT *, '§' AS e FROM "caf§s")"_s));
    const qsizetype before = latinBytesIn(db);
    const ProjectFolder project(db, {});
    MORTISE_VERIFY_STATUS(
        project.shell(u"set -e; mortise import --out - > schema.ts; mortise plan --prune --exit-code\n"
                      "sed -i 's|^  b?: .*|  b: string\\n  c: string // @backfill(hex(k))|' schema.ts\n"
                      "%1; mortise plan --prune --exit-code"_s.arg(command)),
        0);
    QCOMPARE(latinBytesIn(db), before);
    const QString table = db.value(u"SELECT hex(sql) FROM sqlite_schema WHERE type = 'table' AND name LIKE 'caf%'"_s);
    QVERIFY(QByteArray::fromHex(table.toLatin1()).contains("'Ren\xE9'"));
    QVERIFY(QByteArray::fromHex(table.toLatin1()).contains("'\xC3\xA9'"));
    QCOMPARE(
        project.shell(uR"sh(sqlite3 %1 "$(printf 'SELECT c, hex("pr\351nom") FROM "aper\351u"')")sh"_s.arg(db.name()))
            .out,
        u"61E8|78\n61E9|FF\n");
}

void SqliteApplicationTest::refusesToExportSuchBytes() {
    SqliteFixture db(asTheApplicationStoredIt(plainItems + u"CREATE INDEX i ON items (a) WHERE a <> '§'"_s));
    const ProjectFolder project(db, itemHaving(u"a?: string\nb: string"_s));
    const ProgramResult exported = project.run({u"plan"_s, u"--format"_s, u"sql"_s});
    MORTISE_VERIFY_STATUS(exported, 3);
    QVERIFY2(exported.err.contains(u"not UTF-8"), qPrintable(exported.err));
    MORTISE_VERIFY_STATUS(project.run({u"new"_s, u"b"_s}), 0);
    QVERIFY(db.runScript(project.read(u"migrations/0001_b.up.sql"_s)).err.contains(u"not UTF-8"));
    QCOMPARE(latinBytesIn(db), 1);
}

void SqliteApplicationTest::matchesSuchBytesAsAnOlderImportSpelledThem() {
    const SqliteFixture db(
        asTheApplicationStoredIt(u"CREATE TABLE items (id INTEGER PRIMARY KEY, \"pr§nom\" TEXT DEFAULT 'Ren§')"_s));
    QVERIFY(db.plan(itemHaving(u"first?: string // @column(\"pr\uFFFDnom\") @default('Ren\uFFFD')"_s),
                    {.diff = {.prune = true}})
                .isEmpty());
}

MORTISE_TEST_SUITE(SqliteApplicationTest)
#include "sqlite_application_test.moc"
