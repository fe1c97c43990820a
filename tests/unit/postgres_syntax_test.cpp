#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/sql_text.h"
#include "core/project/engines.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

class PostgresSyntaxTest : public QObject {
    Q_OBJECT

private slots:
    void acceptsOnlyOneFragment();
    void replacesOnlyColumns();
    void splitsScripts();
    void tellsWhatDestroysData();
    void hidesPasswords();

private:
    const Dialect &m_dialect = dialectNamed(u"postgres"_s);
};

void PostgresSyntaxTest::acceptsOnlyOneFragment() {
    using Fragment = SqlSyntax::Fragment;
    const SqlSyntax &syntax = m_dialect.syntax();
    for (const char *good : {"a + 1", "f(a, ';')", "(SELECT 1)", "ARRAY[1, 2]", "$$)$$"})
        QVERIFY2(!syntax.fragmentError(QString::fromUtf8(good), Fragment::Expression), good);
    for (const char *bad : {"", "1, 2", "1) + (2", "1; DROP TABLE t", "1 -- rest", "1 /* c */", "'open", "$1", "a b c"})
        QVERIFY2(syntax.fragmentError(QString::fromUtf8(bad), Fragment::Expression), bad);
    QVERIFY(!syntax.fragmentError(u"numeric(12,2)[]"_s, Fragment::Type));
    QVERIFY(syntax.fragmentError(u"text NOT NULL"_s, Fragment::Type));
    QVERIFY(syntax.fragmentError(u"int, x int"_s, Fragment::Type));
    QVERIFY(!syntax.fragmentError(u"RANGE (a, lower(b))"_s, Fragment::PartitionKey));
    QVERIFY(syntax.fragmentError(u"RANGE (a) WITH (fillfactor = 1)"_s, Fragment::PartitionKey));
    QVERIFY(syntax.fragmentError(u"1"_s + u"+1"_s.repeated(100'000), Fragment::Expression));
}

void PostgresSyntaxTest::replacesOnlyColumns() {
    const auto renamed = [&](const QString &expression) {
        return m_dialect.syntax().replaceColumns(expression, [](const QString &name) {
            return name == u"name" ? std::optional(quoted(u"title"_s)) : std::nullopt;
        });
    };
    QCOMPARE(renamed(u"'😀 name' || NAME || name(\"name\")::name || \"Name\""_s),
             u"'😀 name' || \"title\" || name(\"title\")::name || \"Name\"");
    QCOMPARE(renamed(u"t.name IN (SELECT name FROM other)"_s), u"\"title\" IN (SELECT name FROM other)");
}

void PostgresSyntaxTest::splitsScripts() {
    const QList<Statement> statements =
        m_dialect.splitScript(u"-- a; remark\nBEGIN; SELECT ';';\nCREATE FUNCTION f() RETURNS int BEGIN ATOMIC SELECT "
                              u"CASE WHEN true THEN 1 END; SELECT 2; END;\n"
                              "COMMIT; CREATE INDEX CONCURRENTLY i ON t (a); SET search_path = x"_s);
    QCOMPARE(statements.size(), 6);
    QCOMPARE(statements[0].kind, Statement::Kind::Begin);
    QCOMPARE(statements[1].sql, u"SELECT ';'");
    QCOMPARE(statements[3].kind, Statement::Kind::Commit);
    QCOMPARE(statements[4].kind, Statement::Kind::NonTransactional);
    QVERIFY(statements[5].setsSession);
    QVERIFY_THROWS_EXCEPTION(Error, m_dialect.splitScript(u"SELECT 1;\nSELECT 'open"_s));
}

void PostgresSyntaxTest::tellsWhatDestroysData() {
    const auto destroys = [&](const char *sql) {
        return m_dialect.splitScript(QString::fromUtf8(sql)).first().destroysData;
    };
    for (const char *sql :
         {"drop /* x */ table t", "ALTER TABLE t ADD a int, DROP b", "TRUNCATE t", "DROP TYPE e CASCADE",
          "WITH gone AS (DELETE FROM t RETURNING *) SELECT 1", "DO $$ BEGIN EXECUTE 'DROP TABLE t'; END $$",
          "ALTER TABLE t DROP identity", "DO $$ BEGIN EXECUTE format('ALTER TABLE %I DROP %I', a, b); END $$"})
        QVERIFY2(destroys(sql), sql);
    for (const char *sql :
         {"SELECT 'DROP TABLE t'", "ALTER TABLE t ALTER a DROP NOT NULL", "DROP INDEX i", "GRANT TRUNCATE ON t TO r",
          "ALTER TABLE t ADD FOREIGN KEY (a) REFERENCES u ON DELETE CASCADE",
          "CREATE FUNCTION f() RETURNS void LANGUAGE sql AS 'DELETE FROM t'",
          "DO $$ BEGIN EXECUTE format('DROP MATERIALIZED VIEW %I', a); END $$",
          "DO $$ BEGIN EXECUTE format('ALTER PUBLICATION %I DROP TABLE t', a); END $$"})
        QVERIFY2(!destroys(sql), sql);
}

void PostgresSyntaxTest::hidesPasswords() {
    QCOMPARE(withoutSecrets(u"postgres://ann:s@c/r:t@db:5/shop?sslmode=require&password=x"_s),
             u"postgres://ann@db:5/shop?sslmode=require");
    QCOMPARE(withoutSecrets(u"postgres://db:5/shop"_s), u"postgres://db:5/shop");
    QCOMPARE(withoutSecrets(u"host=db password='a b' sslpassword=c"_s), u"host=db");
    QCOMPARE(withoutSecrets(u"host=db password='open"_s), u"host=db");
    for (const char *address :
         {"postgres://ann:se?cret=x9@db/shop", "postgres://ann:s?host=x@db/shop", "postgres://ann:s@c?ret=x@db/shop",
          "postgres://ann:s/c?user=x@db/shop", "postgres://ann:a&password=b@db/shop",
          "postgres://ann@db/shop?password=a@b:c", "postgres://ann@db/shop?pass%77ord=a&b=c",
          "postgres://ann@db/shop&password=x", "postgres://ann@db/shop;PWD=x",
          "postgres://ann@db/shop?oauth_client_secret=a@b", "postgres://ann@db/shop?sslmode=require?password=x"})
        QCOMPARE(withoutSecrets(QString::fromUtf8(address)), u"postgres://ann@db/shop");
    QCOMPARE(withoutSecrets(u"postgres://db:5/shop?user=ann@corp"_s), u"postgres://db:5/shop?user=ann@corp");
    QCOMPARE(withoutSecrets(u"postgres://db?password=a@b"_s), u"postgres://db");
    QCOMPARE(withoutSecrets(u"jdbc:postgresql://db/shop?password=x&user=ann"_s), u"jdbc:postgresql://db/shop?user=ann");
    QCOMPARE(withoutSecrets(u"host=db password='a://b"_s), u"host=db");
    QCOMPARE(withoutSecrets(u"host=db oauth_client_secret=x"_s), u"host=db");
    QCOMPARE(withoutSecrets(u"dbname=postgres://ann:x@db/shop"_s), u"dbname=postgres://ann@db/shop");
}

MORTISE_TEST_SUITE(PostgresSyntaxTest)

} // namespace mortise::test

#include "postgres_syntax_test.moc"
