#include "app/cli/help.h"

#include "app/cli/console.h"
#include "app/cli/text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace mortise::cli {
namespace {

int helpWidth() {
    return std::clamp(widthOf(Stream::Out) - 1, 60, 100);
}

/// Terms in one column, and their wrapped meanings in another.
QString glossary(const QString &title, const QList<std::pair<QString, QString>> &entries) {
    const Palette paint(Stream::Out);
    int column = 0;
    for (const auto &entry : entries)
        column = std::max(column, displayWidth(entry.first) + 4);
    QString text = paint(Tone::Strong, title) + u'\n';
    for (const auto &[term, meaning] : entries) {
        text += padded(u"  "_s + paint(Tone::Accent, term), column) +
                indented(wrapped(meaning, helpWidth() - column), column).mid(column) + u'\n';
    }
    return text;
}

QString commandHelp(const Command &command) {
    QList<std::pair<QString, QString>> entries = optionMeanings(command);
    entries.emplaceBack(u"--help"_s, Tr::tr("Show this help"));
    return Tr::tr("Usage: %1").arg(usageLine(command)) + u"\n\n"_s + wrapped(aboutText(command), helpWidth()) +
           u"\n\n"_s + glossary(Tr::tr("Options"), entries);
}

} // namespace

QString aboutProgram() {
    return Tr::tr("Mortise compares a schema.ts with a PostgreSQL or SQLite database, shows the SQL that closes the "
                  "gap, and applies it without losing rows.");
}

QString aboutText(const Command &command) {
    return command.description.isEmpty() ? QString(command.summary + u'.') : command.description;
}

QList<std::pair<QString, QString>> optionMeanings(const Command &command) {
    QList<std::pair<QString, QString>> entries;
    for (const Option &option : command.options)
        entries.emplaceBack(option.synopsis(),
                            option.repeats ? Tr::tr("%1 (may be repeated)").arg(option.help) : option.help);
    return entries;
}

QString usageLine(const Command &command) {
    return u"mortise %1 %2 [OPTION...]"_s.arg(command.name, command.argument).simplified();
}

QList<std::pair<QString, QString>> exitStatusMeanings() {
    return {
        {u"0"_s, Tr::tr("Done, or nothing to do")},
        {u"1"_s, Tr::tr("An error, or cancelled")},
        {u"2"_s, Tr::tr("Changes are pending (only with 'plan --exit-code')")},
        {u"3"_s, Tr::tr("Refused before anything changed: a blocker, a missing confirmation, a failed integrity "
                        "check or a held lock")},
    };
}

QString helpText(const QList<Command> &commands, const QString &topic) {
    QList<std::pair<QString, QString>> entries;
    for (const Command &command : commands) {
        if (command.name == topic)
            return commandHelp(command);
        if (topic.isEmpty() || command.name.startsWith(topic + u' '))
            entries.emplaceBack(QString(command.name + u' ' + command.argument).trimmed(), command.summary);
    }
    QStringList sections{Tr::tr("Usage: %1").arg(u"mortise %1 COMMAND [OPTION...]"_s.arg(topic).simplified()) + u'\n'};
    if (topic.isEmpty())
        sections << wrapped(aboutProgram(), helpWidth()) + u'\n';
    sections << glossary(Tr::tr("Commands"), entries);
    if (topic.isEmpty())
        sections << glossary(Tr::tr("Exit status"), exitStatusMeanings());
    sections << Tr::tr(
                    "'mortise COMMAND --help' lists a command's options, and 'mortise --version' names this release.") +
                    u'\n';
    return sections.join(u'\n');
}

} // namespace mortise::cli
