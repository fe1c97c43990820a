#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/sqlite/engine.h"
#include "core/sqlite/expression.h"
#include "core/sqlite/translation.h"
#include "core/sqlite/types.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;

class SqliteSyntaxTest : public QObject {
    Q_OBJECT

private slots:
    void takesExactlyOneFragment();
    void findsColumnsByTheirPlace();
    void replacesColumnsAndNothingElse();
    void spellingIsNoChange();
    void meaningIsAChange();
    void translatesPostgresForms();
    void knowsTypeSynonyms();
    void highlightsBrokenText();
    void splitsScripts();
    void knowsWhatDestroysData();
    void namesTheLineOfABrokenScript();
};

void SqliteSyntaxTest::takesExactlyOneFragment() {
    using enum SqlSyntax::Fragment;
    const SqlSyntax &syntax = sqlite::dialect().syntax();
    for (const char *text : {"1", "a || ';'", "(SELECT max(x) FROM t)", "now()", "'{}'::jsonb", "left(a, 2)",
                             "CASE WHEN a THEN 1 END", "own_function(a)", "now() - interval '2 days'", "[a b] > 0"})
        QVERIFY2(!syntax.fragmentError(QString::fromUtf8(text), Expression), text);
    for (const char *text : {"", "1; DROP TABLE t", "1) OR (1", "1, 2", "1 -- x", "1 /* x */", "'open", "a b c",
                             "SELECT 1", "a +", "?1", "a ~ 'x'", "1 FROM t"})
        QVERIFY2(syntax.fragmentError(QString::fromUtf8(text), Expression), text);
    for (const char *text : {"TEXT", "numeric(12, 2)", "double precision", "timestamp with time zone", "text[]"})
        QVERIFY2(!syntax.fragmentError(QString::fromUtf8(text), Type), text);
    for (const char *text : {"int NOT NULL", "int, b int", "int DEFAULT 1", "varchar(a)", "(1)", "int PRIMARY KEY"})
        QVERIFY2(syntax.fragmentError(QString::fromUtf8(text), Type), text);
}

void SqliteSyntaxTest::findsColumnsByTheirPlace() {
    const auto columns = [](const char *sql) {
        return sqlite::dialect().syntax().columnsIn(QString::fromUtf8(sql)).join(u' ');
    };
    QCOMPARE(columns("length(length) > 0 AND 'a' <> b"), u"length b");
    QCOMPARE(columns("key NOT LIKE action ESCAPE x OR \"end\" IS NOT NULL"), u"key action x end");
    QCOMPARE(columns("CASE a WHEN b THEN c ELSE d END NOT BETWEEN e AND f"), u"a b c d e f");
    QCOMPARE(columns("CAST(a AS unsigned big int) COLLATE nocase = t.b"), u"a b");
    QCOMPARE(columns("a::double precision IS DISTINCT FROM b AND true"), u"a b");
    QCOMPARE(columns("a IN (SELECT z FROM t) AND NOT b"), u"a b");
}

void SqliteSyntaxTest::replacesColumnsAndNothingElse() {
    const QString result =
        sqlite::dialect().syntax().replaceColumns(u"name(name, 'name', [name], names)"_s, [](const QString &name) {
            return name == u"name" ? std::optional(u"title"_s) : std::nullopt;
        });
    QCOMPARE(result, u"name(title, 'name', title, names)");
}

void SqliteSyntaxTest::spellingIsNoChange() {
    const QList<std::pair<QString, QString>> pairs{{u"((Total>=0))"_s, u"\"total\" >= (0)"_s},
                                                   {u"a == TRUE"_s, u"[a] = 1"_s},
                                                   {u"a != 'x' /* why */"_s, u"t.a <> 'x'"_s},
                                                   {u"a NOTNULL"_s, u"`a` is not null"_s},
                                                   {u"datetime('now')"_s, u"CURRENT_TIMESTAMP"_s}};
    for (const auto &[one, other] : pairs)
        QCOMPARE(sqlite::canonicalExpression(one), sqlite::canonicalExpression(other));
}

void SqliteSyntaxTest::meaningIsAChange() {
    const QList<std::pair<QString, QString>> pairs{{u"a = 'X'"_s, u"a = 'x'"_s},
                                                   {u"(a + b) * c"_s, u"a + b * c"_s},
                                                   {u"s IN ('a')"_s, u"s IN ('a', 'b')"_s},
                                                   {u"\"null\" IS a"_s, u"null IS a"_s},
                                                   {u"\"Ä\" > 0"_s, u"\"ä\" > 0"_s}};
    for (const auto &[one, other] : pairs)
        QVERIFY2(sqlite::canonicalExpression(one) != sqlite::canonicalExpression(other), qPrintable(one));
}

void SqliteSyntaxTest::translatesPostgresForms() {
    const QList<std::pair<QString, QString>> pairs{
        {u"NOW()"_s, u"CURRENT_TIMESTAMP"_s},
        {u"now() + interval '1 week 2 hours'"_s, u"datetime(CURRENT_TIMESTAMP, '+7 days', '+2 hours')"_s},
        {u"'[]'::jsonb"_s, u"'[]'"_s},
        {u"'n' || id::text"_s, u"'n' || CAST(id AS TEXT)"_s},
        {u"(a * 100)::numeric(9,2)::bigint"_s, u"CAST(CAST((a * 100) AS NUMERIC(9,2)) AS INTEGER)"_s},
        {u"upper(left(number, 2)) || right(a, 1)"_s, u"upper(substr(number, 1, 2)) || substr(a, -1)"_s},
        {u"gen_random_uuid()::text"_s, sqlite::randomIdSql()},
        {u"char_length(a) > 0 AND a ILIKE 'now()'"_s, u"length(a) > 0 AND a LIKE 'now()'"_s}};
    for (const auto &[postgres, expected] : pairs) {
        QCOMPARE(sqlite::translated(postgres), expected);
        QCOMPARE(sqlite::translated(expected), expected);
    }
}

void SqliteSyntaxTest::knowsTypeSynonyms() {
    using sqlite::canonicalType;
    QCOMPARE(canonicalType(u"bigint"_s), canonicalType(u"INT"_s));
    QCOMPARE(canonicalType(u"decimal( 10 , 2 )"_s), canonicalType(u"NUMERIC(10,2)"_s));
    QCOMPARE(canonicalType(u"character  varying(20)"_s), canonicalType(u"varchar(20)"_s));
    QVERIFY(canonicalType(u"varchar(20)"_s) != canonicalType(u"varchar(21)"_s));
    QVERIFY(canonicalType(u"TEXT"_s) != canonicalType(u"DATETIME"_s));
}

void SqliteSyntaxTest::highlightsBrokenText() {
    using enum SqlToken::Kind;
    QList<SqlToken::Kind> kinds;
    for (const SqlToken &token : sqlite::dialect().syntax().tokens(u"SELECT /* c */ \"a\", 1.5e3, x'00' 'open"_s))
        kinds << token.kind;
    QVERIFY(kinds == QList({Keyword, Comment, Identifier, Operator, Number, Operator, String}));
}

void SqliteSyntaxTest::splitsScripts() {
    using enum Statement::Kind;
    const QString trigger =
        u"CREATE TRIGGER t AFTER INSERT ON a BEGIN SELECT CASE 1 WHEN 1 THEN ';' END; SELECT 2; END"_s;
    const QList<Statement> statements = sqlite::dialect().splitScript(
        u"-- a; b\nPRAGMA foreign_keys=OFF;; BEGIN;\n%1;\nROLLBACK TO s; END; VACUUM -- last"_s.arg(trigger));
    QList<Statement::Kind> kinds;
    for (const Statement &statement : statements)
        kinds << statement.kind;
    QVERIFY(kinds == QList({NonTransactional, Begin, Ordinary, Ordinary, Commit, NonTransactional}));
    QVERIFY(statements[0].setsSession);
    QCOMPARE(statements[2].sql, trigger);
    QCOMPARE(statements[5].sql, u"VACUUM");
}

void SqliteSyntaxTest::knowsWhatDestroysData() {
    const auto destroys = [](const char *sql) {
        return sqlite::dialect().splitScript(QString::fromUtf8(sql)).last().destroysData;
    };
    QVERIFY(destroys("DROP TABLE IF EXISTS main.t"));
    QVERIFY(destroys("ALTER TABLE t DROP c"));
    QVERIFY(destroys("WITH x AS (SELECT 1) DELETE FROM t"));
    QVERIFY(destroys("INSERT OR ABORT INTO _mortise_trim_t SELECT a FROM t; DROP TABLE t"));
    QVERIFY(!destroys("INSERT OR ABORT INTO _mortise_copy_t SELECT a FROM t; DROP TABLE t"));
    QVERIFY(!destroys("DELETE FROM _mortise_backfills"));
    QVERIFY(!destroys("ALTER TABLE t ADD \"drop\" TEXT"));
    QVERIFY(!destroys("DROP INDEX i"));
}

void SqliteSyntaxTest::namesTheLineOfABrokenScript() {
    for (const char *script : {"SELECT 1;\nSELECT 'open", "SELECT 1;\n.read other.sql",
                               "SELECT 1;\nCREATE TRIGGER t AFTER INSERT ON a BEGIN SELECT 1;"}) {
        QString message;
        try {
            sqlite::dialect().splitScript(QString::fromUtf8(script));
        } catch (const Error &error) {
            message = error.message;
        }
        QVERIFY2(message.startsWith(u"Line 2"), script);
    }
}

MORTISE_TEST_SUITE(SqliteSyntaxTest)
#include "sqlite_syntax_test.moc"
