#include "app/cli/arguments.h"

#include "app/cli/text.h"
#include "core/base/tr.h"

#include <QCommandLineParser>
#include <QMap>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace mortise::cli {
namespace {

template <typename Named>
const Named *findNamed(const QList<Named> &list, const QString &name) {
    const auto found = std::find_if(list.begin(), list.end(), [&](const Named &item) { return item.name == name; });
    return found == list.end() ? nullptr : &*found;
}

QMap<QString, Option> everyOption(const QList<Command> &commands) {
    QList<Option> all = options::shared();
    for (const Command &command : commands)
        all += command.options;
    QMap<QString, Option> byName;
    for (const Option &option : all)
        byName.insert(option.name, option);
    return byName;
}

/// An unknown option is named only when it looks like one: `-pSECRET` does not.
QString unknownOptionMessage(const QString &name, const QStringList &words, const QStringList &known) {
    static const QRegularExpression plainName(u"^[a-z]+(-[a-z]+)*$"_s);
    const QString spelling = (name.size() == 1 ? u"-"_s : u"--"_s) + name;
    const bool spelt = std::any_of(words.begin(), words.end(),
                                   [&](const QString &word) { return word.section(u'=', 0, 0) == spelling; });
    if (!spelt || !plainName.match(name).hasMatch())
        return Tr::tr("One of the options is unknown. An option starts with two dashes, as in --db.");
    const QString nearest = nearestWord(name, known);
    return nearest.isEmpty() ? Tr::tr("There is no option %1.").arg(spelling)
                             : Tr::tr("There is no option %1. Did you mean --%2?").arg(spelling, nearest);
}

} // namespace

Arguments::Arguments(const QStringList &words, const QList<Command> &commands) {
    const QMap<QString, Option> known = everyOption(commands);
    QCommandLineParser parser;
    parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    parser.addOption(QCommandLineOption(QStringList{u"help"_s, u"h"_s}));
    parser.addOption(QCommandLineOption(QStringList{u"version"_s, u"V"_s}));
    for (const Option &option : known) {
        const QStringList names = option.name == u"yes" ? QStringList{option.name, u"y"_s} : QStringList{option.name};
        parser.addOption(QCommandLineOption(names, {}, option.value));
    }

    if (!parser.parse(QStringList{u"mortise"_s} + words)) {
        if (const Command *command = findNamed(commands, parser.positionalArguments().value(0)))
            m_command = command->name;
        if (!parser.unknownOptionNames().isEmpty())
            throw usageError(unknownOptionMessage(parser.unknownOptionNames().first(), words, known.keys()));
        throw usageError(parser.errorText()); // a missing or unexpected value; it names only the option
    }
    for (const Option &option : known) {
        if (parser.isSet(option.name))
            m_values.insert(option.name, option.value.isEmpty() ? QStringList() : parser.values(option.name));
    }
    if (parser.isSet(u"version"_s)) {
        m_request = Request::Version;
        return;
    }
    if (parser.isSet(u"help"_s))
        m_request = Request::Help;
    readCommand(parser.positionalArguments(), commands);
}

void Arguments::readCommand(QStringList words, const QList<Command> &commands) {
    if (words.value(0) == u"help") {
        m_request = Request::Help;
        words.removeFirst();
    }
    if (words.isEmpty()) {
        if (m_request != Request::Help)
            throw usageError(Tr::tr("Name a command, such as 'mortise plan'."));
        return;
    }

    const QString first = words.takeFirst();
    QStringList firstWords;
    QStringList secondWords;
    for (const Command &command : commands) {
        firstWords << command.name.section(u' ', 0, 0);
        if (command.name.startsWith(first + u' '))
            secondWords << command.name.section(u' ', 1);
    }
    if (!firstWords.contains(first)) {
        const QString nearest = nearestWord(first, firstWords);
        throw usageError(nearest.isEmpty() ? Tr::tr("There is no such command.")
                                           : Tr::tr("There is no such command. Did you mean '%1'?").arg(nearest));
    }
    m_command = first;
    if (secondWords.contains(words.value(0)))
        m_command += u' ' + words.takeFirst();
    if (m_request == Request::Help)
        return;

    const Command *command = findNamed(commands, m_command);
    if (!command)
        throw usageError(Tr::tr("'mortise %1' needs one of these after it: %2.").arg(first, secondWords.join(u", ")));
    m_operands = words;
    const QStringList expected = command->argument.split(u' ', Qt::SkipEmptyParts);
    for (qsizetype at = 0; at < expected.size(); ++at) {
        if (words.value(at).isEmpty() && !expected[at].startsWith(u'['))
            throw usageError(Tr::tr("'mortise %1' needs an argument: %2.").arg(m_command, expected[at]));
    }
    if (words.size() > expected.size() && !command->argument.contains(u"..."))
        throw usageError(
            Tr::tr("There are too many arguments for 'mortise %1'. Put quotes around a value that has spaces.")
                .arg(m_command));
    checkOptions(*command);
}

void Arguments::checkOptions(const Command &command) {
    const QList<Option> shared = options::shared();
    const QList<Option> places = options::database() + options::schema() + options::migrations() + options::yes();
    QStringList names = m_values.keys();
    names.sort();
    for (const QString &name : names) {
        const Option *option = findNamed(command.options, name);
        if (!option) {
            option = findNamed(shared, name);
            if (!option)
                throw usageError(Tr::tr("'mortise %1' has no option --%2.").arg(command.name, name));
            if (!findNamed(places, name))
                m_unheeded << name;
        }
        const QStringList given = values(name);
        if (given.size() > 1 && !option->repeats)
            throw usageError(Tr::tr("Give --%1 only once.").arg(name));
        // An unset shell variable must not make --db fall back to some other database.
        if (given.contains(QString()))
            throw usageError(Tr::tr("The value of --%1 is empty.").arg(name));
        const QStringList choices = option->choices();
        if (!choices.isEmpty() && !choices.contains(value(name)))
            throw usageError(Tr::tr("--%1 takes one of these: %2.").arg(name, choices.join(u", ")));
    }
}

QString Arguments::value(const QString &option, const QString &fallback) const {
    return values(option).value(0, fallback);
}

std::optional<int> Arguments::number(const QString &option, int least, int most) const {
    if (!has(option))
        return std::nullopt;
    bool valid = false;
    const int result = value(option).toInt(&valid);
    if (!valid || result < least || result > most)
        throw usageError(
            Tr::tr("--%1 takes a whole number from %2 to %3.").arg(option, numberText(least), numberText(most)));
    return result;
}

std::optional<std::chrono::milliseconds> Arguments::duration(const QString &option) const {
    if (!has(option))
        return std::nullopt;
    static const QRegularExpression form(u"^([0-9]+(?:\\.[0-9]+)?) ?(ms|s|m|min|h)$"_s);
    static const QHash<QString, double> units{
        {u"ms"_s, 1}, {u"s"_s, 1e3}, {u"m"_s, 60e3}, {u"min"_s, 60e3}, {u"h"_s, 3600e3}};
    constexpr double longest = 168 * 3600e3;
    const QRegularExpressionMatch match = form.match(value(option) == u"0" ? u"0s"_s : value(option));
    const double milliseconds = match.captured(1).toDouble() * units.value(match.captured(2));
    if (!match.hasMatch() || milliseconds > longest)
        throw usageError(
            Tr::tr("--%1 takes a duration with its unit, such as 200ms, 1.5s or 2m, of at most 168h.").arg(option));
    return std::chrono::milliseconds(std::llround(milliseconds));
}

void Arguments::refuseBoth(const QString &one, const QString &other) const {
    if (has(one) && has(other))
        throw usageError(Tr::tr("--%1 and --%2 exclude each other.").arg(one, other));
}

Error Arguments::usageError(const QString &message) const {
    const QString help = QString(u"mortise "_s + m_command).trimmed() + u" --help"_s;
    return Error(message, Tr::tr("See '%1'.").arg(help));
}

} // namespace mortise::cli
