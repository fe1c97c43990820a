#include "app/cli/commands/commands.h"

#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "core/base/tr.h"

#include <QMap>

namespace mortise::cli {
namespace {

/// A word that may follow `mortise` or the first word of a command, with what it does.
using NextWords = QList<std::pair<QString, QString>>;

/// By the words that come before them: "" for the program itself.
QMap<QString, NextWords> nextWords(const QList<Command> &commands) {
    QMap<QString, NextWords> words;
    for (const Command &command : commands) {
        const QString first = command.name.section(u' ', 0, 0);
        const QString second = command.name.section(u' ', 1);
        if (second.isEmpty() || !words.contains(first))
            words[QString()].emplaceBack(first, command.summary);
        if (!second.isEmpty())
            words[first].emplaceBack(second, command.summary);
        if (command.argument.contains(u'|')) {
            for (const QString &choice : command.argument.split(u'|'))
                words[command.name].emplaceBack(choice, command.summary);
        }
    }
    return words;
}

bool takesPaths(const Command &command) {
    return command.argument.contains(u"PATH") || command.argument.contains(u"DIR") ||
           command.argument.contains(u"FROM");
}

QString shellQuoted(QString text) {
    return u'\'' + text.replace(u'\'', u"'\\''"_s) + u'\'';
}

QString bashCompletions(const QList<Command> &commands) {
    QString values;
    QString offers;
    for (const Command &command : commands) {
        QStringList names{u"--help"_s};
        for (const Option &option : command.options) {
            names << u"--"_s + option.name;
            if (option.value.isEmpty())
                continue;
            const QString source = option.value == u"FILE"  ? u"-f"_s
                                   : option.value == u"DIR" ? u"-d"_s
                                                            : u"-W '%1'"_s.arg(option.choices().join(u' '));
            values += u"    '%1 '*'--%2') source=(%3) ;;\n"_s.arg(command.name, option.name, source);
        }
        const QString paths = takesPaths(command) ? u"; [[ $current == -* ]] || source=(-f)"_s : QString();
        offers += u"    '%1 '*) source=(-W '%2')%3 ;;\n"_s.arg(command.name, names.join(u' '), paths);
    }
    QString subcommands;
    const QMap<QString, NextWords> words = nextWords(commands);
    for (auto entry = words.begin(); entry != words.end(); ++entry) {
        QStringList names;
        for (const auto &word : entry.value())
            names << word.first;
        subcommands += u"    '%1') source=(-W '%2') ;;\n"_s.arg(entry.key(), names.join(u' '));
    }
    return uR"(_mortise() {
    local current=${COMP_WORDS[COMP_CWORD]} before="${COMP_WORDS[*]:1:COMP_CWORD-1}" source=()
    [[ $current == = ]] && current=
    before=${before% =}
    case $before in
%1%2    esac
    if ((${#source[@]} == 0)); then
        case "$before " in
%3    *) source=(-W '--help --version') ;;
        esac
    fi
    [[ ${source[0]} == -W ]] || compopt -o filenames 2>/dev/null
    mapfile -t COMPREPLY < <(compgen "${source[@]}" -- "$current")
}
complete -F _mortise mortise
)"_s.arg(subcommands, values, offers);
}

QString zshCompletions(const QList<Command> &commands) {
    QString cases;
    const QMap<QString, NextWords> words = nextWords(commands);
    for (auto entry = words.begin(); entry != words.end(); ++entry) {
        QStringList items;
        for (const auto &[word, summary] : entry.value())
            items << shellQuoted(word + u':' + summary);
        cases +=
            u"'%1')\n    next=(%2)\n    _describe command next ;;\n"_s.arg(entry.key(), items.join(u"\n          "));
    }
    for (const Command &command : commands) {
        QStringList specs{u"--help"_s};
        for (const Option &option : command.options) {
            const QString action = option.value == u"FILE"      ? u"_files"_s
                                   : option.value == u"DIR"     ? u"_files -/"_s
                                   : option.choices().isEmpty() ? u" "_s
                                                                : u"(%1)"_s.arg(option.choices().join(u' '));
            const QString name = (option.repeats ? u"*--"_s : u"--"_s) + option.name;
            const QString help = QString(option.help).replace(u']', u"\\]"_s);
            specs << shellQuoted(option.value.isEmpty() ? u"%1[%2]"_s.arg(name, help)
                                                        : u"%1=[%2]:%3:%4"_s.arg(name, help, option.value, action));
        }
        // With no action in place of "()", zsh would list the options but never insert one.
        cases += u"'%1'*)\n    _arguments '*: :%2' %3 ;;\n"_s.arg(
            command.name, takesPaths(command) ? u"_files"_s : u"()"_s, specs.join(u" \\\n        "));
    }
    return u"#compdef mortise\n\nlocal -a next\ncase \"${words[2,CURRENT-1]}\" in\n%1esac\n"_s.arg(cases);
}

QString fishCompletions(const QList<Command> &commands) {
    QString script = uR"(function __mortise_after
    set -l words (commandline -opc)
    string match -q -- $argv[1] "$words[2..]"
end
complete -c mortise -f
complete -c mortise -l help
)"_s;
    const QMap<QString, NextWords> words = nextWords(commands);
    for (auto entry = words.begin(); entry != words.end(); ++entry) {
        for (const auto &[word, summary] : entry.value())
            script += u"complete -c mortise -n \"__mortise_after '%1'\" -a %2 -d %3\n"_s.arg(entry.key(), word,
                                                                                             shellQuoted(summary));
    }
    for (const Command &command : commands) {
        if (takesPaths(command))
            script += u"complete -c mortise -n \"__mortise_after '%1*'\" -F\n"_s.arg(command.name);
        for (const Option &option : command.options) {
            const QString value = option.value.isEmpty()    ? QString()
                                  : option.value == u"FILE" ? u" -r -F"_s
                                  : option.value == u"DIR"  ? u" -x -a '(__fish_complete_directories)'"_s
                                                            : u" -x -a '%1'"_s.arg(option.choices().join(u' '));
            script += u"complete -c mortise -n \"__mortise_after '%1*'\" -l %2%3 -d %4\n"_s.arg(
                command.name, option.name, value, shellQuoted(option.help));
        }
    }
    return script;
}

ExitStatus printCompletions(Invocation &invocation) {
    const QString shell = invocation.arguments().argument();
    if (shell == u"bash")
        printResult(bashCompletions(commandTable()));
    else if (shell == u"zsh")
        printResult(zshCompletions(commandTable()));
    else if (shell == u"fish")
        printResult(fishCompletions(commandTable()));
    else
        throw invocation.arguments().usageError(Tr::tr("There are completions for bash, zsh and fish."));
    return ExitStatus::Done;
}

} // namespace

Command completionsCommand() {
    return {
        .name = u"completions"_s,
        .argument = u"bash|zsh|fish"_s,
        .summary = Tr::tr("Print the completion script for a shell"),
        .run = printCompletions,
    };
}

} // namespace mortise::cli
