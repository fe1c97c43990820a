#include "core/base/tr.h"
#include "tests/support/planning.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;
using namespace mortise::test;

/// The server is the judge: a plan must warn exactly when a statement that worked before it fails after it.
class PostgresMentionsTest : public QObject {
    Q_OBJECT

    static QString tablesSql() {
        return u"CREATE TYPE mood AS ENUM ('glad', 'sad');"
               "CREATE TABLE users (id bigint PRIMARY KEY, mail text, mood mood); INSERT INTO users VALUES (1, 'a', "
               "'glad');"
               "CREATE SCHEMA other; CREATE TABLE other.users (id bigint, mail text); CREATE TABLE other.logs (mail text);"_s;
    }
    static QString schemaWith(const QString &members, const QString &values = u"Glad = 'glad', Sad = 'sad'"_s) {
        return u"enum Mood { %2\n}\ninterface User {\n id: number // @noDefault\n mood?: Mood\n %1\n}\n"_s.arg(members,
                                                                                                               values);
    }
    static QString routine(const QString &body) {
        return u"CREATE FUNCTION other.f() RETURNS void LANGUAGE plpgsql AS $f$BEGIN %1; END$f$;"_s.arg(body);
    }
    static QString trigger(const QString &table, const QString &body) {
        return u"CREATE FUNCTION other.f() RETURNS trigger LANGUAGE plpgsql AS $f$BEGIN %2; RETURN NEW; END$f$;"
               "CREATE TRIGGER guard BEFORE INSERT ON %1 FOR EACH ROW EXECUTE FUNCTION other.f();"_s.arg(table, body);
    }

private slots:
    void warnsOfWhatBreaks_data() {
        QTest::addColumn<QString>("setup");
        QTest::addColumn<QString>("schema");
        QTest::addColumn<QString>("use");
        QTest::addColumn<QString>("warning");
        const QString unchanged = schemaWith(u"mail?: string"_s);
        const QString column = schemaWith(u"address?: string // @was(mail)"_s);
        const QString table = schemaWith(u"mail?: string // @@table(people) @@was(users)"_s);
        const QString call = u"SELECT other.f()"_s;
        const QString insert = u"INSERT INTO users (id) SELECT max(id) + 1 FROM users"_s;
        const QString log = u"INSERT INTO other.logs VALUES ('a')"_s;
        const QString none;

        QTest::newRow("column") << routine(u"PERFORM u.MAIL FROM public.users u"_s) << column << call
                                << u"function other.f() names users.mail"_s;
        QTest::newRow("dropped column") << routine(u"PERFORM mail FROM users"_s) << schemaWith({}) << call
                                        << u"users.mail, which this plan drops"_s;
        QTest::newRow("table") << routine(u"DELETE FROM \"users\" WHERE false"_s) << table << call
                               << u"names users, which this plan renames"_s;
        QTest::newRow("dynamic SQL") << routine(u"EXECUTE 'SELECT mail FROM ' || 'users'"_s) << column << call
                                     << u"users.mail"_s;
        QTest::newRow("format") << routine(u"EXECUTE format('TABLE %I.users', 'public')"_s) << table << call
                                << u"names users"_s;
        QTest::newRow("row parameter") << u"CREATE FUNCTION f(u users) RETURNS text LANGUAGE sql AS 'SELECT u.mail'"_s
                                       << column << u"SELECT f(users) FROM users"_s << u"users.mail"_s;
        QTest::newRow("own trigger") << trigger(u"users"_s, u"NEW.mail := 'b'"_s) << column << insert
                                     << u"trigger guard names users.mail"_s;
        QTest::newRow("trigger elsewhere") << trigger(u"other.logs"_s, u"UPDATE users SET mail = NEW.mail"_s) << column
                                           << log << u"writes to other.logs"_s;
        QTest::newRow("argument") << u"ALTER TABLE users ADD words tsvector;"
                                     "CREATE TRIGGER words BEFORE INSERT ON users FOR EACH ROW "
                                     "EXECUTE FUNCTION tsvector_update_trigger(words, 'pg_catalog.simple', mail)"_s
                                  << schemaWith(u"address?: string // @was(mail)\n words?: string // @type(tsvector)"_s)
                                  << insert << u"argument of trigger words names users.mail"_s;
        QTest::newRow("enum value") << routine(u"PERFORM FROM users WHERE mood = 'sad'"_s)
                                    << schemaWith(u"mail?: string"_s, u"Glad = 'glad',\n Low = 'low' // @was(sad)"_s)
                                    << call << u"the value 'sad' of mood"_s;
        QTest::newRow("enum") << routine(u"PERFORM 'sad'::mood"_s)
                              << schemaWith(u"mail?: string"_s,
                                            u"Glad = 'glad', Sad = 'sad' // @@enum(temper) @@was(mood)"_s)
                              << call << u"names mood, which this plan renames"_s;
        QTest::newRow("view") << u"CREATE VIEW recent AS SELECT 1;"_s + routine(u"PERFORM FROM recent"_s)
                              << unchanged + u"// @@manage(views)"_s << call
                              << u"names recent, which this plan drops"_s;
        QTest::newRow("function") << u"CREATE FUNCTION one() RETURNS int RETURN 1;"_s + routine(u"PERFORM one()"_s)
                                  << unchanged + u"// @@manage(functions)"_s << call
                                  << u"names one, which this plan drops"_s;

        QTest::newRow("another table's column") << routine(u"PERFORM mail FROM other.logs"_s) << column << call << none;
        QTest::newRow("another namespace") << routine(u"PERFORM mail FROM other.users"_s) << column << call << none;
        QTest::newRow("another table's row")
            << trigger(u"other.logs"_s, u"NEW.mail := count(*) FROM users"_s) << column << log << none;
        QTest::newRow("comment and message")
            << routine(u"-- FROM users\n RAISE DEBUG 'select from users'; PERFORM 'no users here'"_s) << table << call
            << none;
        QTest::newRow("replaced too") << routine(u"PERFORM mail FROM users"_s)
                                      << column + u"// @@namespaces(public)\n// @@sql\nconst f = `%1`"_s.arg(
                                                      routine(u"PERFORM address FROM users"_s))
                                      << call << none;
    }
    void warnsOfWhatBreaks() {
        QFETCH(QString, setup);
        QFETCH(QString, schema);
        QFETCH(QString, use);
        QFETCH(QString, warning);
        ScratchDatabase database(Engine::Postgres, tablesSql() + setup);
        database.execute(use);
        const PlanOptions options{.diff = {.prune = true}};
        const QStringList warnings = planFor(database, schema, options).warnings.filter(u"which this plan"_s);
        QVERIFY2(warning.isEmpty() ? warnings.isEmpty() : warnings.size() == 1 && warnings[0].contains(warning),
                 qPrintable(warnings.join(u'\n')));
        applySchema(database, schema, options);
        QCOMPARE(database.runScript(use).status != 0, !warning.isEmpty());
    }
};

MORTISE_TEST_SUITE(PostgresMentionsTest)
#include "postgres_mentions_test.moc"
