#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/history/checksum.h"
#include "core/history/lock_file.h"
#include "core/history/migration_script.h"
#include "core/history/snapshot.h"
#include "core/history/step_directive.h"
#include "core/project/engines.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

class HistoryFormatTest : public QObject {
    Q_OBJECT
private slots:
    void chainsFromGenesis();
    void readsItsOwnHeader();
    void refusesABrokenHeader_data();
    void refusesABrokenHeader();
    void refusesABrokenLockFile();
    void readsItsOwnSteps();
    void distrustsAnEditedFile();
    void refusesUnpairedTransactions_data();
    void refusesUnpairedTransactions();
    void takesAnotherVersionsSpellingForNoDrift();
};

namespace {

template <typename Work>
QString errorOfFormat(const Work &work) {
    try {
        work();
    } catch (const Error &error) {
        return error.message;
    }
    return {};
}

bool losesData(const MigrationScript &script) {
    return script.steps.last().hazards.contains(Hazard::DestroysData);
}

} // namespace

void HistoryFormatTest::chainsFromGenesis() {
    // printf 'SELECT 1;\ngenesis' | sha256sum
    QCOMPARE(chainedChecksum(u"SELECT 1;\n"_s, {}),
             u"e38b3bb8ed9b2ff847a4cf6a192ced7e5e28789ad3c9ff98c8522d6f79d4b7ee"_s);
}

void HistoryFormatTest::readsItsOwnHeader() {
    MigrationHeader header{
        u"Größe: 大"_s, u"0012"_s, u"0009"_s, u"sqlite"_s, {u"a.b=c"_s, u"d=e"_s}, {{u"0010"_s, checksumOf({}), true}},
        checksumOf({})};
    const MigrationText read = parseMigrationText(migrationText(header, u"\n-- revision: 7\nSELECT 1;"_s));
    QVERIFY(read.header == header);
    QCOMPARE(read.body, u"\n-- revision: 7\nSELECT 1;"_s);

    header.description = u"one\nDROP TABLE t;\r-- revision: 1"_s;
    QCOMPARE(parseMigrationText(migrationText(header, {})).header->description, u"one DROP TABLE t; -- revision: 1"_s);
    QVERIFY(!parseMigrationText(u"-- revision: 1\nSELECT 1;"_s).header);
    QCOMPARE(migrationName(u" Add ../Größe!"_s), u"add_größe"_s);
}

void HistoryFormatTest::refusesABrokenHeader_data() {
    QTest::addColumn<QString>("lines");
    QTest::addColumn<QString>("message");
    QTest::newRow("title alone") << QString() << "-- format:";
    QTest::newRow("newer") << "\n-- format: 3" << "newer";
    QTest::newRow("no format") << "\n-- format: one" << "Line 2";
    QTest::newRow("huge revision") << "\n-- format: 1\n-- revision: 99999999999999999999" << "Line 3";
    QTest::newRow("no previous") << "\n-- format: 1\n-- revision: 1" << "-- previous:";
    QTest::newRow("short checksum") << "\n-- format: 1\n-- replaces: 1 abc" << "replaces";
}

void HistoryFormatTest::refusesABrokenHeader() {
    QFETCH(QString, lines);
    QFETCH(QString, message);
    QVERIFY(errorOfFormat([&] { parseMigrationText(u"-- Mortise migration"_s + lines); }).contains(message));
}

void HistoryFormatTest::refusesABrokenLockFile() {
    const LockFile lock = lockFileOf({{u"1"_s, u"with space"_s, u"a"_s, u"b"_s}, {u"2"_s, u"two"_s, u"c"_s}});
    const QString text = lock.text();
    QVERIFY(parseLockFile(text).entries == lock.entries);
    QCOMPARE(lock.entries.last().checksum, chainedChecksum(u"c"_s, chainedChecksum(u"a"_s, {})));
    QVERIFY(errorOfFormat([&] { parseLockFile({}); }).contains(u"Line 1"));
    QVERIFY(errorOfFormat([&] { parseLockFile(text + u"=======\n"_s); }).contains(u"Line 5"));
    QVERIFY(errorOfFormat([&] { parseLockFile(text.section(u'\n', 0, 2)); }).contains(u"does not match"));
    QVERIFY(
        errorOfFormat([&] { parseLockFile(QString(text).replace(u"format 1"_s, u"format 2"_s)); }).contains(u"newer"));
}

void HistoryFormatTest::readsItsOwnSteps() {
    const QualifiedName table{u"a.b"_s, u"c\nd"_s};
    const QList<Step> steps{
        {u"SELECT 'é;'"_s, u"one\n-- mortise:no-transaction"_s, {table, LockMode::Share}, {Hazard::ScansTable}},
        {.sql = u"SELECT 2"_s},
        {.sql = u"SELECT 3"_s, .transaction = Transaction::Own},
        {.sql = u"SELECT 4"_s,
         .transaction = Transaction::None,
         .doneWhen = u"1 = 1"_s,
         .cleanup = {u"SELECT 5"_s},
         .backfill = Backfill{table, u"x"_s, u"'\n'"_s, {u"id"_s}, true}}};
    for (const QString &name : {u"postgres"_s, u"sqlite"_s}) {
        const Dialect &dialect = dialectNamed(name);
        const MigrationScript read = parseMigrationScript(migrationScriptText(steps, dialect), dialect);
        QVERIFY(read.isGenerated);
        QCOMPARE(read.steps.size(), steps.size());
        QCOMPARE(groupSteps(read.steps).size(), 3);
        for (qsizetype at = 0; at < steps.size(); ++at) {
            QCOMPARE(read.steps[at].sql, steps[at].sql);
            QCOMPARE(stepDirective(read.steps[at]), stepDirective(steps[at]));
        }
        QCOMPARE(read.steps.last().backfill->table, table);
    }
}

void HistoryFormatTest::distrustsAnEditedFile() {
    const Dialect &dialect = dialectNamed(u"sqlite"_s);
    const QString copy = u"INSERT INTO fresh SELECT * FROM t"_s;
    const QString text = migrationScriptText({{u"SELECT 1"_s}, {copy}, {u"DROP TABLE t"_s}}, dialect);
    QVERIFY(!losesData(parseMigrationScript(text, dialect)));
    QVERIFY(losesData(parseMigrationScript(QString(text).replace(copy, copy + u" LIMIT 1"_s), dialect)));
    QVERIFY(losesData(parseMigrationScript(QString(text).remove(copy + u';'), dialect)));
    QStringList paragraphs = text.split(u"\n\n"_s);
    paragraphs.removeIf([&](const QString &paragraph) { return paragraph.contains(copy); });
    QVERIFY(losesData(parseMigrationScript(paragraphs.join(u"\n\n"), dialect)));
    // A statement that is slipped into a frame runs.
    const MigrationScript framed =
        parseMigrationScript(QString(text).replace(u"COMMIT;"_s, u"DELETE FROM fresh;\nCOMMIT;"_s), dialect);
    QCOMPARE(framed.steps.last().sql, u"DELETE FROM fresh"_s);
    QVERIFY(losesData(framed));
}

void HistoryFormatTest::refusesUnpairedTransactions_data() {
    QTest::addColumn<QString>("text");
    QTest::newRow("never committed") << "SELECT 1;\nBEGIN;\nSELECT 2;";
    QTest::newRow("nested") << "BEGIN;\nBEGIN;\nCOMMIT;";
    QTest::newRow("stray commit") << "SELECT 1;\nCOMMIT;";
    QTest::newRow("rollback") << "BEGIN;\nROLLBACK;";
    QTest::newRow("cannot be inside") << "BEGIN;\nVACUUM;\nCOMMIT;";
}

void HistoryFormatTest::refusesUnpairedTransactions() {
    QFETCH(QString, text);
    for (const QString &name : {u"postgres"_s, u"sqlite"_s})
        QVERIFY(errorOfFormat([&] { parseMigrationScript(text, dialectNamed(name)); }).startsWith(u"Line 2 "));
}

void HistoryFormatTest::takesAnotherVersionsSpellingForNoDrift() {
    const auto snapshot = [](const QString &product, const QString &type, const QString &value) {
        const Column column{.name = u"at"_s, .type = {.sql = type}, .defaultValue = {value}};
        return *Snapshot::fromStored(snapshotOf({.tables = {{{{}, u"t"_s}, {column}}}}, product).stored());
    };
    const Snapshot recorded = snapshot(u"PostgreSQL 14.2"_s, u"date"_s, u"now()"_s);
    QVERIFY(differences(recorded, snapshot(u"PostgreSQL 18.1"_s, u"date"_s, u"now()"_s)).isEmpty());
    QVERIFY(differences(recorded, snapshot(u"PostgreSQL 18.1"_s, u"date"_s, u"(now())"_s)).first().mayBeSpelling);
    QVERIFY(!differences(recorded, snapshot(u"PostgreSQL 14.9"_s, u"date"_s, u"(now())"_s)).first().mayBeSpelling);
    const Difference retyped = differences(recorded, snapshot(u"PostgreSQL 18.1"_s, u"text"_s, u"now()"_s)).first();
    QVERIFY(!retyped.mayBeSpelling);
    QCOMPARE(retyped.describe(), u"column t.at is [text DEFAULT now()] instead of [date DEFAULT now()]"_s);
}

MORTISE_TEST_SUITE(HistoryFormatTest)

} // namespace mortise::test

#include "history_format_test.moc"
