#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/base/version.h"
#include "tests/support/paths.h"
#include "tests/support/project_folder.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

using namespace mortise;

class CliUsageTest : public QObject {
    Q_OBJECT
private slots:
    void printsItsVersion();
    void everyCommandAndOptionIsDocumented();
    void explainsAWrongLine_data();
    void explainsAWrongLine();
    void neverEchoesAPassword_data();
    void neverEchoesAPassword();
    void failsWhenItCannotWrite();
    void completesInBash_data();
    void completesInBash();

private:
    test::ProjectFolder m_folder;
};

void CliUsageTest::printsItsVersion() {
    const test::ProgramResult result = m_folder.shell(u"LC_ALL=C mortise --version"_s);
    MORTISE_VERIFY_STATUS(result, 0);
    QCOMPARE(result.out, u"mortise %1\n"_s.arg(version()));
    QCOMPARE(result.err, QString());
}

void CliUsageTest::everyCommandAndOptionIsDocumented() {
    const QString manual = readTextFile(test::sourcePath(u"docs/command-line.md"_s)).text;
    const QString manPage = m_folder.run({u"man-page"_s}).out.remove(u'\\');
    const QRegularExpression commandLine(u"^  ([a-z-]+(?: [a-z]+(?= ))?) "_s, QRegularExpression::MultilineOption);
    const QRegularExpression optionLine(u"^  (--(?!help)[a-z-]+)"_s, QRegularExpression::MultilineOption);
    QStringList commands;
    for (const QRegularExpressionMatch &match : commandLine.globalMatch(m_folder.run({u"--help"_s}).out))
        commands << match.captured(1);
    QVERIFY2(commands.contains(u"plan") && commands.contains(u"lock release"), qPrintable(commands.join(u',')));

    for (const QString &command : commands) {
        const test::ProgramResult help = m_folder.run(command.split(u' ') << u"--help"_s);
        QVERIFY2(help.status == 0 && help.out.startsWith(u"Usage: mortise "_s + command), qPrintable(command));
        QStringList terms{u"mortise "_s + command};
        for (const QRegularExpressionMatch &match : optionLine.globalMatch(help.out))
            terms << match.captured(1);
        for (const QString &term : terms)
            QVERIFY2(manual.contains(term) && manPage.contains(term), qPrintable(command + u": "_s + term));
    }
}

void CliUsageTest::explainsAWrongLine_data() {
    QTest::addColumn<QString>("line");
    QTest::addColumn<QString>("message");
    const auto row = [](const char *line, const char *message) {
        QTest::newRow(line) << QString::fromUtf8(line) << QString::fromUtf8(message);
    };
    row("--prune", "Name a command");
    row("aply", "Did you mean 'apply'?");
    row("plan --prun", "Did you mean --prune?");
    row("backfill", "status, finish, abort");
    row("plan extra", "too many arguments");
    row("apply --exit-code", "has no option --exit-code");
    row("plan --format xml", "text, sql, json");
    row("plan --db", "--db");
    row("plan --db ''", "is empty");
    row("plan --db sqlite:a --db sqlite:b", "only once");
    row("apply --jobs 0", "from 1 to 64");
    row("apply --batch-pause 5", "with its unit");
    row("apply --lock-wait 0", "at least 1ms");
    row("plan --backfill total=1", "table.column=SQL");
    row("plan --db sqlite:a", "schema.ts does not exist");
    row("backfill status --env live", "no environment named 'live'");
    row("backfill status", "No database is given");
    row("sql", "--dialect");
}

void CliUsageTest::explainsAWrongLine() {
    QFETCH(QString, line);
    QFETCH(QString, message);
    const test::ProgramResult result = m_folder.shell(u"env -u DATABASE_URL mortise "_s + line);
    MORTISE_VERIFY_STATUS(result, 1);
    QVERIFY2(result.err.contains(message), qPrintable(result.err));
    QCOMPARE(result.out, QString());
}

void CliUsageTest::neverEchoesAPassword_data() {
    QTest::addColumn<QString>("line");
    for (const char *line : {"URL", "plan URL", "plan --database=URL", "plan --password hunter", "plan -phunter",
                             "plan --db dbname=shop password=hunter", "plan --format URL", "plan --schema URL",
                             "import --env URL", "plan --prune=URL", "import --db mysql://ann:hunter@localhost/shop"})
        QTest::newRow(line) << QString::fromUtf8(line).replace(u"URL"_s, u"postgres://ann:hunter@localhost/shop"_s);
}

void CliUsageTest::neverEchoesAPassword() {
    QFETCH(QString, line);
    const test::ProgramResult result = m_folder.run(line.split(u' '));
    MORTISE_VERIFY_STATUS(result, 1);
    QVERIFY2(!QString(result.out + result.err).contains(u"hunter"), qPrintable(result.err));
}

void CliUsageTest::failsWhenItCannotWrite() {
    const test::ProjectFolder folder;
    folder.write(u"schema.ts"_s, u"interface Note { id: string }"_s);
    for (const QString &target : {u">/dev/full"_s, u">&-"_s, u"--out /dev/full"_s, u"--out missing/plan.sql"_s}) {
        const test::ProgramResult result = folder.shell(u"mortise sql --dialect sqlite "_s + target);
        MORTISE_VERIFY_STATUS(result, 1);
        QVERIFY2(result.err.contains(u"write") || result.err.contains(u"save"), qPrintable(result.err));
    }
}

void CliUsageTest::completesInBash_data() {
    QTest::addColumn<QString>("words");
    QTest::addColumn<QString>("offers");
    QTest::newRow("command") << u"ap"_s << u"apply"_s;
    QTest::newRow("second word") << u"backfill ''"_s << u"status finish abort"_s;
    QTest::newRow("option") << u"plan --prune --ex"_s << u"--exit-code"_s;
    QTest::newRow("choice") << u"plan --format ''"_s << u"text sql json"_s;
    QTest::newRow("choice after =") << u"sql --dialect = p"_s << u"postgres"_s;
    QTest::newRow("file") << u"plan --schema my"_s << u"my model.ts"_s;
}

void CliUsageTest::completesInBash() {
    QFETCH(QString, words);
    QFETCH(QString, offers);
    m_folder.write(u"my model.ts"_s, {});
    const QString script = u"source <(mortise completions bash); COMP_WORDS=(mortise %1)\n"
                           "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _mortise; echo \"${COMPREPLY[*]}\""_s;
    QCOMPARE(m_folder.shell(script.arg(words)).out.trimmed(), offers);
}

MORTISE_TEST_SUITE(CliUsageTest)
#include "cli_usage_test.moc"
