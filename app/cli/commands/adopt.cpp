#include "app/cli/commands/commands.h"

#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "app/cli/text.h"
#include "core/adopt/adoption.h"
#include "core/base/tr.h"
#include "core/history/ledger.h"
#include "core/project/engines.h"

#include <QDir>
#include <QRegularExpression>

namespace mortise::cli {
namespace {

AdoptOptions adoptOptionsOf(const Arguments &arguments) {
    AdoptOptions options{.source = arguments.argument(),
                         .historyTable = arguments.value(u"history-table"_s),
                         .isFolderGiven = arguments.has(u"dir"_s)};
    if (arguments.has(u"dialect"_s))
        options.dialect = &dialectNamed(arguments.value(u"dialect"_s));
    for (const QString &placeholder : arguments.values(u"placeholder"_s)) {
        if (placeholder.indexOf(u'=') < 1)
            throw arguments.usageError(Tr::tr("--placeholder takes the form NAME=VALUE."));
        options.placeholders.insert(placeholder.section(u'=', 0, 0), placeholder.section(u'=', 1));
    }
    return options;
}

QString shellWord(QString word) {
    static const QRegularExpression plain(uR"(\A[\w@%+=:,./-]+\z)"_s);
    return word.contains(plain) ? word : u'\'' + word.replace(u'\'', uR"('\'')"_s) + u'\'';
}

/// Prints a command that works on the same folder and database as this one.
void printMigrateCommand(const Arguments &arguments, const QString &options) {
    QString command = u"mortise migrate"_s + options;
    for (const QString &option : {u"dir"_s, u"env"_s, u"db"_s}) {
        const QString value = arguments.value(option);
        if (arguments.has(option))
            command += u" --%1 %2"_s.arg(option, shellWord(option == u"db" ? withoutSecrets(value) : value));
    }
    printLine(indented(oneLine(command), 2));
}

void printAdoptedFiles(const Adoption &adoption, bool isWritten) {
    const QList<Migration> &migrations = adoption.converted.migrations;
    QList<QStringList> rows;
    for (qsizetype at = 0; at < migrations.size(); ++at)
        rows << QStringList{oneLine(migrations[at].label()), oneLine(adoption.folder.migrations[at].file)};
    printLine(
        oneLine((isWritten ? Tr::tr("Adopted %1 of %2 from %3, which is unchanged, into %4:")
                           : Tr::tr("Would adopt %1 of %2 from %3 into %4:"))
                    .arg(counted(migrations.size(), Tr::tr("%1 migration"), Tr::tr("%1 migrations")),
                         toolName(adoption.folder.tool), shownPath(adoption.source), shownPath(adoption.target))));
    printLine(indented(aligned(rows).join(u'\n'), 2));
    if (isWritten) {
        printLine(oneLine(Tr::tr("Wrote %1").arg(shownPath(adoption.lockPath()))));
        if (!adoption.newFolderSetting.isEmpty())
            printLine(Tr::tr("mortise.json now names %1 as the migrations folder.").arg(adoption.newFolderSetting));
        if (!adoption.newIgnorePatterns.isEmpty())
            printLine(oneLine(Tr::tr("mortise.json now ignores %1, so that it is never pruned and is no drift.")
                                  .arg(adoption.newIgnorePatterns.join(u", "))));
    }
    if (adoption.guessedDialect)
        printNote(Tr::tr("The SQL was read as %1. If that is wrong, adopt it anew with --dialect.")
                      .arg(adoption.guessedDialect->name()));
    for (const QString &warning : adoption.converted.warnings)
        printWarning(oneLine(warning));
    if (!adoption.converted.unfinished.isEmpty())
        printLine(u'\n' + Tr::tr("Finish these files before any baseline. Until then 'mortise migrate' refuses them:"));
    for (const QString &line : adoption.converted.unfinished)
        printLine(indented(oneLine(line), 2));
}

void printBaseline(const Arguments &arguments, const Adoption &adoption, Session &session) {
    const ForeignHistory &history = *adoption.history;
    const QList<Migration> &migrations = adoption.converted.migrations;
    const QString tool = toolName(adoption.folder.tool);
    for (const QString &warning : history.warnings)
        printWarning(oneLine(warning));
    if (Ledger(session.connection(), session.live().defaultNamespace).exists()) {
        printLine(Tr::tr("The database has a history of Mortise's already: 'mortise status' shows it."));
        return;
    }
    if (!history.table && !session.live().tables.isEmpty()) {
        printLine(Tr::tr("The database has tables, but no history table of %1, so no baseline is offered. Name that "
                         "table with --history-table and --dry-run.")
                      .arg(tool));
        return;
    }
    for (const QString &sentence : history.failures + history.obstacles)
        printLine(oneLine(sentence));
    if (!history.obstacles.isEmpty()) {
        printLine(Tr::tr("No baseline fits this database yet. Afterwards, run this again with --dry-run."));
    } else if (history.applied == 0) {
        printLine(history.failures.isEmpty() ? Tr::tr("None has run on this database. To run them:")
                                             : Tr::tr("Undo that work first. Then run them all:"));
        printMigrateCommand(arguments, {});
    } else {
        const QString state =
            Tr::tr("%1 shows %2 of %3 as applied.")
                .arg(history.table->toString(), numberText(history.applied), numberText(migrations.size()));
        printLine(oneLine(state + u' ' +
                          (history.failures.isEmpty() ? Tr::tr("To record that, without running them:")
                                                      : Tr::tr("Undo what the failure left. Only then record them:"))));
        printMigrateCommand(arguments, u" --baseline --to "_s + migrations[history.applied - 1].revision);
    }
}

ExitStatus adoptFolder(Invocation &invocation) {
    const Arguments &arguments = invocation.arguments();
    const AdoptOptions options = adoptOptionsOf(arguments);
    std::optional<Session> session;
    if (invocation.hasDatabase())
        session.emplace(invocation.open(Invocation::Access::Plan));
    const Adoption adoption = planAdoption(options, invocation.project(), session ? &*session : nullptr);
    const bool writes = !arguments.has(u"dry-run"_s);
    if (writes)
        writeAdoption(adoption, invocation.project());
    printAdoptedFiles(adoption, writes);
    printLine();
    if (session)
        printBaseline(arguments, adoption, *session);
    else
        printLine(Tr::tr("For the baseline of a database that has run them, run this again with --dry-run and --db."));
    return ExitStatus::Done;
}

} // namespace

Command adoptCommand() {
    const QList<Option> own{
        {u"dry-run"_s, {}, Tr::tr("Write nothing: only list the migrations, and give the database's baseline")},
        {u"dialect"_s, u"postgres|sqlite"_s, Tr::tr("The engine (default: that of the database, then of the folder)")},
        {u"history-table"_s, u"TABLE"_s, Tr::tr("The other tool's history table (default: its usual one)")},
        {u"placeholder"_s, u"NAME=VALUE"_s, Tr::tr("A value for a placeholder of Flyway or a variable of goose"), true},
    };
    return {
        .name = u"adopt"_s,
        .argument = u"DIR"_s,
        .summary = Tr::tr("Write another tool's migrations anew as Mortise's"),
        .description = Tr::tr(
            "Reads a folder of Prisma, drizzle-kit, Flyway, golang-migrate, goose, dbmate or Diesel, which stays "
            "as it is, and writes its migrations and mortise.lock. It replaces no file, and names what it cannot "
            "carry over.\n\n"
            "With a database, which is only read, it finds that tool's history table and prints the matching "
            "'mortise migrate --baseline'. mortise.json is told to ignore that table."),
        .options = own + options::database() + options::migrations(),
        .run = adoptFolder,
    };
}

} // namespace mortise::cli
