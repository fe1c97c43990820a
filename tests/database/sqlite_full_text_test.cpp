#include "core/base/tr.h"
#include "tests/database/sqlite_fixture.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

class SqliteFullTextTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data();
    void refusesToTakeItsTextAway();
    void followsConvertedValues();
    void followsABackfillWithTriggersOff();
    void followsNewRowIds();
    void followsARenamedTableThroughItsView();
};

namespace {

QString indexedPosts(const QString &index, const QString &idType = u"INTEGER"_s) {
    return u"CREATE TABLE posts (id %1 PRIMARY KEY, title TEXT, n TEXT);"
           "INSERT INTO posts VALUES (7, 'tenon', '1'), (9, NULL, '2');"
           "CREATE VIEW texts AS SELECT rowid AS rowid, title FROM posts;"
           "CREATE VIRTUAL TABLE search USING %2; INSERT INTO search (search) VALUES ('rebuild');%3"_s.arg(
               idType, index, index.contains(u"texts") ? QString() : u"DROP VIEW texts;"_s);
}

QString postSchema(const QString &members) {
    return u"interface Post {\n id: number\n%1\n}"_s.arg(members);
}

QString postsMatching(const QString &word) {
    return u"SELECT rowid, title FROM search WHERE search MATCH '%1'"_s.arg(word);
}

} // namespace

void SqliteFullTextTest::initTestCase_data() {
    QTest::addColumn<QString>("index");
    QTest::newRow("fts5") << u"fts5(title, content = 'posts')"_s;
    QTest::newRow("fts4") << u"fts4(content=\"posts\", title, tokenize=porter)"_s;
    QTest::newRow("view") << u"fts5(title, content = texts)"_s;
}

void SqliteFullTextTest::refusesToTakeItsTextAway() {
    QFETCH_GLOBAL(QString, index);
    const SqliteFixture db(indexedPosts(index));
    QVERIFY(db.blocker(postSchema(u"name?: string // @was(title)"_s)).message.contains(u"full-text index search"));
    QVERIFY(!db.plan(postSchema(u"n?: string"_s), {.diff = {.prune = true}}).blockers.isEmpty());
    QVERIFY(db.plan(postSchema(u"count?: string // @was(n)"_s)).blockers.isEmpty());
}

void SqliteFullTextTest::followsConvertedValues() {
    QFETCH_GLOBAL(QString, index);
    for (const Route route : {Route::Apply, Route::Script}) {
        SqliteFixture db(indexedPosts(index));
        db.migrate(postSchema(u"title?: string // @type(varchar(9)) @using(replace(title, 'tenon', 'dowel'))"_s),
                   route);
        QCOMPARE(db.value(postsMatching(u"dowel"_s)), u"7|dowel");
        QCOMPARE(db.rows(postsMatching(u"tenon"_s)), QStringList());
    }
}

void SqliteFullTextTest::followsABackfillWithTriggersOff() {
    QFETCH_GLOBAL(QString, index);
    SqliteFixture db(indexedPosts(index));
    db.migrate(postSchema(u"title: string // @backfill('dowel')"_s), Route::Apply, {.suppressTriggers = true});
    QCOMPARE(db.value(postsMatching(u"dowel"_s)), u"9|dowel");
}

void SqliteFullTextTest::followsNewRowIds() {
    QFETCH_GLOBAL(QString, index);
    SqliteFixture db(indexedPosts(index, u"INT"_s));
    db.migrate(postSchema({}));
    QCOMPARE(db.value(postsMatching(u"tenon"_s)), u"7|tenon");
}

void SqliteFullTextTest::followsARenamedTableThroughItsView() {
    QFETCH_GLOBAL(QString, index);
    SqliteFixture db(indexedPosts(index));
    const QString schema = u"interface Note {\n // @@was(posts)\n id: number\n"
                           " title?: string // @type(varchar(9)) @using(replace(title, 'tenon', 'dowel'))\n}"_s;
    if (!index.contains(u"texts")) {
        QVERIFY(db.blocker(schema).message.contains(u"full-text index search"));
        return;
    }
    db.migrate(schema);
    QCOMPARE(db.value(postsMatching(u"dowel"_s)), u"7|dowel");
}

MORTISE_TEST_SUITE(SqliteFullTextTest)
#include "sqlite_full_text_test.moc"
