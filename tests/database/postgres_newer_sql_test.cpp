#include "core/base/tr.h"
#include "core/postgres/parser.h"
#include "tests/support/scratch_database.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

/// SQL of PostgreSQL 16 to 18, which may be newer than the installed parser.
class PostgresNewerSqlTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheColumns_data();
    void findsTheColumns();
    void replacesColumnsInPlace();
    void leavesQueriesToTheServer();
    void stillFindsTypos();
    void splitsScripts();
};

void PostgresNewerSqlTest::findsTheColumns_data() {
    QTest::addColumn<int>("version");
    QTest::addColumn<QString>("columns");
    const auto add = [](int version, const char *expression, const char *columns) {
        QTest::newRow(expression) << version << QString::fromUtf8(columns);
    };
    add(16, "n > 1_000 + 0xFF + 0o7_7 + 0b1 + 1_0.5_0e1_0 + .5_0", "n");
    add(16, "\"0x1\" > 0x1", "0x1");
    add(16, "t IS JSON", "t");
    add(16, "t IS NOT JSON OBJECT WITH UNIQUE KEYS AND value IS JSON VALUE", "t value");
    add(16, "json_object('a': n, t VALUE value ABSENT ON NULL WITHOUT UNIQUE RETURNING jsonb)", "n t value");
    add(16, "json_object(value VALUE value, 'k': (ARRAY[1])[1:n])", "n value");
    add(16, "json_object('a': t FORMAT JSON, 'b': CASE WHEN n > 0 THEN value ELSE passing END)", "n passing t value");
    add(16, "json_object(RETURNING jsonb) <> doc", "doc");
    add(16, "json_array(n, NULL NULL ON NULL RETURNING bytea FORMAT JSON ENCODING UTF8)", "n");
    add(16, "xmlserialize(DOCUMENT t::xml AS text NO INDENT)", "t");
    add(17, "at AT LOCAL", "at");
    add(17, "json(t WITH UNIQUE KEYS)", "t");
    add(17, "json_serialize(t FORMAT JSON RETURNING varchar(10))", "t");
    add(17, "json_exists(doc, '$.a' PASSING n AS t, passing AS \"é\" FALSE ON ERROR)", "doc n passing");
    add(17, "json_value(doc, '$.n' RETURNING int DEFAULT -1 ON EMPTY DEFAULT NULL ON ERROR) + n", "doc n");
    add(17, "json_value(doc, t RETURNING timestamp with time zone ERROR ON EMPTY NULL ON ERROR)", "doc t");
    add(17, "json_query(doc, '$' WITH CONDITIONAL ARRAY WRAPPER KEEP QUOTES EMPTY OBJECT ON ERROR)", "doc");
    add(17, "json_query(json_object('a': at AT TIME ZONE value), '$' OMIT QUOTES ON SCALAR STRING)", "at value");
}

void PostgresNewerSqlTest::findsTheColumns() {
    QFETCH(int, version);
    QFETCH(QString, columns);
    const QString expression = QString::fromUtf8(QTest::currentDataTag());
    QCOMPARE(postgres::syntax().fragmentError(expression, SqlSyntax::Fragment::Expression).value_or(QString()),
             QString());
    QStringList found = postgres::syntax().columnsIn(expression);
    found.sort();
    QCOMPARE(found.join(u' '), columns);
    if (sharedCluster().majorVersion() < version)
        return;
    ScratchDatabase database(Engine::Postgres,
                             u"CREATE TABLE items (n int, t text, value text, passing text, doc jsonb, at timestamptz, "
                             "\"0x1\" int, CHECK ((%1) IS NULL))"_s.arg(expression));
    QCOMPARE(database.rows(u"SELECT attname FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND "
                           "attnum = ANY (conkey) WHERE conrelid = 'items'::regclass ORDER BY 1"_s),
             found);
}

void PostgresNewerSqlTest::replacesColumnsInPlace() {
    const QString expression =
        u"json_value(doc, '$' PASSING 1_0 AS \"😀é\", random() AS n DEFAULT t.n ON ERROR) || n"_s;
    const auto rename = [](const QString &name) { return name == u"n" ? std::optional(u"m"_s) : std::nullopt; };
    QCOMPARE(postgres::syntax().replaceColumns(expression, rename),
             u"json_value(doc, '$' PASSING 1_0 AS \"😀é\", random() AS n DEFAULT m ON ERROR) || m");
    QVERIFY(postgres::functionsIn(expression).contains(u"random"));
}

void PostgresNewerSqlTest::leavesQueriesToTheServer() {
    for (const char *query :
         {"json_array(SELECT a FROM other RETURNING text)", "(SELECT max(a) FROM (SELECT 1 AS a), (VALUES (2)))",
          "(SELECT json_arrayagg(a ORDER BY a DESC ABSENT ON NULL RETURNING text) FROM other)",
          "(SELECT json_objectagg(a: b WITH UNIQUE KEYS) FROM other)",
          "(SELECT a FROM json_table('[]', '$[*]' COLUMNS (a text PATH '$', NESTED '$.b' COLUMNS (b int))))"}) {
        const QString expression = QString::fromUtf8(query) + u" || t"_s;
        QVERIFY2(!postgres::syntax().fragmentError(expression, SqlSyntax::Fragment::Expression), query);
        QCOMPARE(postgres::syntax().columnsIn(expression), QStringList{u"t"_s});
    }
}

void PostgresNewerSqlTest::stillFindsTypos() {
    for (const auto &[expression, word] :
         {std::pair(u"t IS JSNO"_s, u"JSNO"_s), std::pair(u"t IS JSON ADN n > 1_000"_s, u"ADN"_s),
          std::pair(u"json_value(doc, '$' RETRUNING int)"_s, u"RETRUNING"_s), std::pair(u"1__000"_s, u"1_"_s),
          std::pair(u"json_value(doc, RETURNING int)"_s, u"RETURNING"_s), std::pair(u"lower('a': 1)"_s, u":"_s),
          std::pair(u"t IS JSON 0xFF"_s, u"0xFF"_s)}) {
        const QString error =
            postgres::syntax().fragmentError(expression, SqlSyntax::Fragment::Expression).value_or(QString());
        QVERIFY2(error.contains(word), qPrintable(expression + u": "_s + error));
    }
}

void PostgresNewerSqlTest::splitsScripts() {
    const QList<Statement> statements =
        postgres::splitStatements(u"SELECT 1_000, $a0x1$;$a0x1$, E'\\'0x1';\vDELETE FROM t WHERE n = 0xFF"_s);
    QCOMPARE(statements.size(), 2);
    QCOMPARE(statements[1].sql, u"DELETE FROM t WHERE n = 0xFF");
    QVERIFY(statements[1].destroysData);
}

MORTISE_TEST_SUITE(PostgresNewerSqlTest)

} // namespace mortise::test

#include "postgres_newer_sql_test.moc"
