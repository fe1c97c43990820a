#include "core/base/tr.h"
#include "tests/support/history_project.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// A backfill's three statements come first wherever it is shown, and its file still runs.
class ReadableSqlTest : public QObject {
    Q_OBJECT
private slots:
    void initTestCase_data() { addEngineRows(); }
    void leadsWithThePlainStatements();
    void refusesAFileThatLostItsData();
};

namespace {

constexpr QLatin1StringView slugFile("migrations/0002_slug.up.sql");

void writeSlugMigration(HistoryProject &project) {
    project.evolve(u"posts"_s, u"export interface Post { id: number; title: string }"_s);
    project.database.execute(u"INSERT INTO posts (id, title) VALUES (1, 'A')"_s);
    project.write(u"schema.ts"_s, u"export interface Post { id: number; title: string\n"
                                  "  // @backfill(lower(title) || ' 日本語 \U0001F600 ')\n  slug: string }"_s);
    if (const QString mismatch = mismatchOf(project.run(u"new slug"_s), 0); !mismatch.isEmpty())
        throw Error(mismatch);
}

} // namespace

void ReadableSqlTest::leadsWithThePlainStatements() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    writeSlugMigration(project);
    const QStringList plain{
        u"ALTER TABLE \"posts\" ADD COLUMN \"slug\" %1;"_s.arg(engine == Engine::Postgres ? u"text"_s : u"TEXT"_s),
        u"UPDATE \"posts\" SET \"slug\" = lower(title) || ' 日本語 \U0001F600 ' WHERE \"slug\" IS NULL;"_s,
        u"ALTER TABLE \"posts\" ALTER COLUMN \"slug\" SET NOT NULL;"_s};
    const QString text = project.run(u"plan"_s).out;
    QVERIFY2(text.contains(u"In short\n  %1\n\n"_s.arg(plain.join(u"\n  "_s))), qPrintable(text));
    QVERIFY2(!text.contains(u"_mortise"), qPrintable(text));
    const QString file = project.read(slugFile);
    for (const QString &sql : {file, project.run(u"plan --format sql"_s).out})
        QVERIFY(sql.left(sql.indexOf(u"-- Step 1:")).contains(u":\n-- | %1\n\n"_s.arg(plain.join(u"\n-- | "_s))));
    for (const QString &line : file.split(u'\n'))
        QVERIFY2(!line.startsWith(u"-- mortise:") || line.toUtf8().size() <= 120, qPrintable(line));
    QVERIFY(file.contains(u"-- format: 2\n"));
    VERIFY_RUN(project.run(u"review"_s), 0, plain[1]);

    const std::unique_ptr<ScratchDatabase> byClient = project.database.copy();
    VERIFY_RUN(byClient->runScript(file), 0);
    VERIFY_RUN(project.run(u"migrate"_s), 0, u"Fill posts.slug in batches"_s);
    QCOMPARE(project.database.value(u"SELECT slug FROM posts"_s), u"a 日本語 \U0001F600 "_s);
    QCOMPARE(byClient->catalog(), project.database.catalog());
}

void ReadableSqlTest::refusesAFileThatLostItsData() {
    QFETCH_GLOBAL(Engine, engine);
    HistoryProject project(engine);
    writeSlugMigration(project);
    const QString file = project.read(slugFile);
    project.write(slugFile, file.left(file.lastIndexOf(u"-- mortise:data")));
    VERIFY_RUN(project.run(u"migrate --confirm-destroy"_s), 3, u"has lost its lines 'mortise:data'"_s);
    QCOMPARE(project.records().size(), 1);
}

MORTISE_TEST_SUITE(ReadableSqlTest)

} // namespace mortise::test

#include "readable_sql_test.moc"
