#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/project/project.h"
#include "tests/support/project_folder.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace mortise;

class ProjectFileTest : public QObject {
    Q_OBJECT
private slots:
    void findsTheProjectFromBelow();
    void opensEnvironments();
    void neverDefaultsToProduction();
    void refusesABrokenFile_data();
    void refusesABrokenFile();
    void savesNoPassword_data();
    void savesNoPassword();
    void keepsWhatItDoesNotKnow();
};

void ProjectFileTest::findsTheProjectFromBelow() {
    const test::ProjectFolder folder;
    folder.write(u"src/deep/file"_s, {});
    QCOMPARE(findProjectFolder(folder.path(u"src/deep"_s)), folder.path(u"src/deep"_s));
    QCOMPARE(loadProject(folder.path()).schemaPath(), folder.path(u"schema.ts"_s));
    folder.write(u"mortise.json"_s,
                 uR"({"format": 1, "schema": "db/model.ts", "profile": "atomo", "ignore": ["a*"]})"_s);
    const Project project = loadProject(findProjectFolder(folder.path(u"src/deep"_s)));
    QCOMPARE(project.schemaPath(), folder.path(u"db/model.ts"_s));
    QCOMPARE(project.migrationsPath(), folder.path(u"migrations"_s));
    QVERIFY(project.profile == Profile::Atomo);
    QCOMPARE(project.ignore, QStringList{u"a*"_s});
}

void ProjectFileTest::opensEnvironments() {
    const Project project{.folder = u"/project"_s,
                          .environments = {{u"local"_s, u"sqlite:data/app.db"_s},
                                           {u"live"_s, u"dbname=${MORTISE_TEST_NAME}"_s, false, true}},
                          .defaultEnvironment = u"local"_s};
    QCOMPARE(project.environment()->database, u"sqlite:/project/data/app.db"_s);
    QVERIFY_THROWS_EXCEPTION(Error, project.environment(u"live"_s));
    QVERIFY_THROWS_EXCEPTION(Error, project.environment(u"other"_s));
    qputenv("MORTISE_TEST_NAME", "a${B}");
    QCOMPARE(project.environment(u"live"_s)->database, u"dbname=a${B}"_s);
    qunsetenv("MORTISE_TEST_NAME");
}

void ProjectFileTest::neverDefaultsToProduction() {
    Project project{.folder = u"/project"_s, .environments = {{u"only"_s, u"dbname=shop"_s}}};
    QCOMPARE(project.environment()->name, u"only"_s);
    project.environments[0].production = true;
    QVERIFY(!project.environment());
}

void ProjectFileTest::refusesABrokenFile_data() {
    QTest::addColumn<QString>("json");
    QTest::addColumn<QString>("message");
    QTest::newRow("syntax") << u"{\n  \"format\": 1,\n}"_s << u"mortise.json:3:"_s;
    QTest::newRow("no object") << u"[]"_s << u"one JSON object"_s;
    QTest::newRow("newer") << uR"({"format": 2})"_s << u"newer Mortise"_s;
    QTest::newRow("type") << uR"({"ignore": "audit"})"_s << u"\"ignore\" must be a list of strings"_s;
    QTest::newRow("profile") << uR"({"profile": "fancy"})"_s << u"\"plain\" or \"atomo\""_s;
    QTest::newRow("no database") << uR"({"environments": {"a": {}}})"_s << u"environments.a.database"_s;
    QTest::newRow("guard as text") << uR"({"environments": {"a": {"database": "sqlite:a", "production": "true"}}})"_s
                                   << u"true or false"_s;
    QTest::newRow("guard misspelt") << uR"({"environments": {"a": {"database": "sqlite:a", "read_only": true}}})"_s
                                    << u"spelt \"readOnly\""_s;
    QTest::newRow("guard lacks a letter")
        << uR"({"environments": {"a": {"database": "sqlite:a", "prodution": true}}})"_s << u"spelt \"production\""_s;
    QTest::newRow("plural") << uR"({"$schema": "editor.json", "ignores": ["audit"]})"_s << u"spelt \"ignore\""_s;
    QTest::newRow("default") << uR"({"defaultEnvironment": "gone"})"_s << u"one of the environments"_s;
}

void ProjectFileTest::refusesABrokenFile() {
    QFETCH(QString, json);
    QFETCH(QString, message);
    const test::ProjectFolder folder;
    folder.write(u"mortise.json"_s, json);
    try {
        loadProject(folder.path());
        QFAIL("The file was accepted.");
    } catch (const Error &error) {
        QVERIFY2(error.text().contains(message), qPrintable(error.text()));
    }
}

void ProjectFileTest::savesNoPassword_data() {
    QTest::addColumn<QString>("database");
    QTest::addColumn<QString>("kept");
    QTest::newRow("url") << u"postgres://ann:hunter2@localhost/shop"_s << u"shop"_s;
    QTest::newRow("query") << u"postgres://localhost/shop?password=hunter2"_s << u"shop"_s;
    QTest::newRow("settings") << u"dbname=shop password = 'my hunter2'"_s << u"shop"_s;
    QTest::newRow("beside a variable") << u"postgres://ann:hunter2@${DB_HOST}/shop"_s << u"${DB_HOST}"_s;
    QTest::newRow("joined to a variable") << u"dbname=${NAME} password=${PART}hunter2"_s << u"${NAME}"_s;
    QTest::newRow("variable in a url") << u"postgres://ann:${SECRET}@localhost/shop"_s << u"ann:${SECRET}@"_s;
    QTest::newRow("variable in settings") << u"password=${SECRET} dbname=shop"_s << u"password=${SECRET}"_s;
    QTest::newRow("only a variable") << u"${DATABASE_URL}"_s << u"${DATABASE_URL}"_s;
}

void ProjectFileTest::savesNoPassword() {
    QFETCH(QString, database);
    QFETCH(QString, kept);
    const test::ProjectFolder folder;
    saveProject({.folder = folder.path(), .environments = {{u"main"_s, database}}});
    const QString saved = folder.read(u"mortise.json"_s);
    QVERIFY2(!saved.contains(u"hunter2") && saved.contains(kept), qPrintable(saved));
}

void ProjectFileTest::keepsWhatItDoesNotKnow() {
    const test::ProjectFolder folder;
    folder.write(
        u"mortise.json"_s,
        uR"({"later": 7, "environments": {"a": {"database": "sqlite:a", "colour": "red", "readOnly": true}}})"_s);
    Project project = loadProject(folder.path());
    project.environments[0].readOnly = false;
    project.environments[0].production = true;
    saveProject(project);
    const Project again = loadProject(folder.path());
    QCOMPARE(again.stored[u"format"].toInt(), 1);
    QCOMPARE(again.stored[u"later"].toInt(), 7);
    QCOMPARE(again.stored[u"environments"][u"a"][u"colour"].toString(), u"red"_s);
    QVERIFY(again.environments[0].production && !again.environments[0].readOnly);
}

MORTISE_TEST_SUITE(ProjectFileTest)
#include "project_file_test.moc"
