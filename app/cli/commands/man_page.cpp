#include "app/cli/commands/commands.h"

#include "app/cli/console.h"
#include "app/cli/help.h"
#include "core/base/tr.h"
#include "core/base/version.h"

namespace mortise::cli {
namespace {

QString roffText(const QString &text) {
    QStringList lines = QString(text)
                            .replace(u'\\', u"\\e"_s)
                            .replace(u'-', u"\\-"_s)
                            .replace(u'\'', u"\\(aq"_s)
                            .replace(u'~', u"\\(ti"_s)
                            .split(u'\n');
    for (QString &line : lines)
        line = line.isEmpty() ? u".PP"_s : line.startsWith(u'.') ? QString(u"\\&"_s + line) : line;
    return lines.join(u'\n') + u'\n';
}

QString roffEntries(const QList<std::pair<QString, QString>> &entries) {
    QString text;
    for (const auto &[term, meaning] : entries)
        text += u".TP\n.B "_s + roffText(term) + roffText(meaning + u'.');
    return text;
}

QString roffSection(const QString &title, const QString &body) {
    return u".SH \"%1\"\n%2"_s.arg(title, body);
}

ExitStatus printManPage(Invocation & /*invocation*/) {
    QString commands;
    for (const Command &command : commandTable())
        commands += u".SS "_s + roffText(usageLine(command)) + roffText(aboutText(command)) +
                    roffEntries(optionMeanings(command));
    const QString variables = roffEntries({
        {u"DATABASE_URL"_s, Tr::tr("The database, when neither --db nor mortise.json names one")},
        {u"PGPASSWORD, PGHOST, PGSERVICE, ..."_s, Tr::tr("As for every PostgreSQL client")},
        {u"NO_COLOR"_s, Tr::tr("Turns colours off")},
    });
    const QString files = roffEntries({
        {u"mortise.json"_s, Tr::tr("The project's paths, environments and ignore patterns. It is looked for in the "
                                   "current folder and above")},
        {u"schema.ts"_s, Tr::tr("The schema that the database should have")},
        {u"migrations/, mortise.lock"_s, Tr::tr("Versioned migrations and their checksums")},
    });
    printResult(
        u".TH MORTISE 1 \"\" \"Mortise %1\"\n.nh\n.ad l\n"_s.arg(version()) +
        roffSection(u"NAME"_s, roffText(Tr::tr("mortise - plan and apply schema changes to PostgreSQL and SQLite"))) +
        roffSection(Tr::tr("SYNOPSIS"), u".B mortise\n.I COMMAND\n.RI [ OPTION ...]\n"_s) +
        roffSection(Tr::tr("DESCRIPTION"), roffText(aboutProgram())) + roffSection(Tr::tr("COMMANDS"), commands) +
        roffSection(Tr::tr("EXIT STATUS"), roffEntries(exitStatusMeanings())) +
        roffSection(Tr::tr("ENVIRONMENT"), variables) + roffSection(Tr::tr("FILES"), files) +
        roffSection(Tr::tr("SEE ALSO"), u".BR mortise\\-studio (1)\n"_s));
    return ExitStatus::Done;
}

} // namespace

Command manPageCommand() {
    return {.name = u"man-page"_s, .summary = Tr::tr("Print the manual page, for 'man -l -'"), .run = printManPage};
}

} // namespace mortise::cli
