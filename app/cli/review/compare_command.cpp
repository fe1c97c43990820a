#include "app/cli/review/commands.h"

#include "app/cli/output_file.h"
#include "app/cli/plan_text.h"
#include "app/cli/review/comparison_output.h"
#include "app/cli/text.h"
#include "core/base/tr.h"
#include "core/project/engines.h"
#include "core/review/comparison.h"
#include "core/review/git_tree.h"

#include <QDir>

#include <algorithm>
#include <list>

namespace mortise::cli {
namespace {

constexpr QStringView gitPrefix = u"git:";

bool isDatabaseAddress(const QString &word) {
    try {
        dialectOf(word);
        return true;
    } catch (const Error &) {
        return false;
    }
}

/// Nothing for a schema file or a revision.
std::optional<Environment> databaseNamed(const QString &word, const Project &project) {
    if (std::ranges::count(project.environments, word, &Environment::name) > 0)
        return project.environment(word);
    if (word.startsWith(gitPrefix) || QFileInfo::exists(word) || !isDatabaseAddress(word))
        return std::nullopt;
    return Environment{.database = word};
}

const Dialect &comparedDialect(Invocation &invocation, const QList<std::optional<Environment>> &databases) {
    const Arguments &arguments = invocation.arguments();
    if (arguments.has(u"dialect"_s))
        return dialectNamed(arguments.value(u"dialect"_s));
    for (const std::optional<Environment> &database : databases) {
        if (database)
            return dialectOf(database->database);
    }
    if (!invocation.hasDatabase())
        throw arguments.usageError(
            Tr::tr("Neither side is a database, so pass --dialect postgres or --dialect sqlite."));
    return dialectOf(invocation.environment().database);
}

/// As git reads it: from the top of the repository, unless it starts with a dot.
QString pathInRevision(const QString &path) {
    const bool isFromHere = path.startsWith(u"./") || path.startsWith(u"../");
    return QDir::cleanPath(QDir(isFromHere ? QDir::currentPath() : GitTree::topOf(QDir::currentPath())).filePath(path));
}

void requireSchemaFile(const QString &word, const Project &project) {
    QStringList names;
    for (const Environment &environment : project.environments)
        names << environment.name;
    const QString forms =
        Tr::tr("Each side is a schema file, git:REV, a PostgreSQL URL, sqlite:PATH or an environment%1.")
            .arg(names.isEmpty() ? QString() : u" (%1)"_s.arg(names.join(u", "_s)));
    // A mistyped address may hold a password.
    if (!QFileInfo::exists(word))
        throw Error(word.contains(u'@') ? Tr::tr("One side is an address that Mortise does not know.")
                                        : Tr::tr("There is no file or environment named %1.").arg(word),
                    forms);
    if (QFile file(word);
        QFileInfo(word).isFile() && file.open(QIODevice::ReadOnly) && file.read(15) == "SQLite format 3")
        throw Error(Tr::tr("%1 is a database, not a schema file.").arg(word), Tr::tr("Write sqlite:%1.").arg(word));
}

Schema schemaNamed(const QString &word, const Project &project, const Dialect &dialect) {
    const ReadOptions options{project.profile, {&dialect.syntax()}};
    if (!word.startsWith(gitPrefix))
        return Invocation::reportedSchema(readSchemaFile(word, options));
    const QString path = word.section(u':', 2);
    return Invocation::reportedSchema(readSchemaAtRevision(
        word.section(u':', 1, 1), path.isEmpty() ? project.schemaPath() : pathInRevision(path), options));
}

ExitStatus printComparison(Invocation &invocation) {
    const Arguments &arguments = invocation.arguments();
    const QStringList &words = arguments.operands();
    const Project &project = invocation.project();
    const PlanOptions options = invocation.planOptions();
    QList<std::optional<Environment>> databases;
    for (const QString &word : words) {
        databases << databaseNamed(word, project);
        if (!databases.last() && !word.startsWith(gitPrefix))
            requireSchemaFile(word, project);
    }
    const Dialect &dialect = comparedDialect(invocation, databases);
    std::list<Session> sessions;
    QList<ComparedSide> sides;
    for (qsizetype at = 0; at < words.size(); ++at) {
        if (const std::optional<Environment> &database = databases[at]) {
            invocation.setEnvironment(*database);
            Session &session = sessions.emplace_back(invocation.open(Invocation::Access::Read));
            sides << ComparedSide{database->name.isEmpty() ? session.info().target : database->name, &session};
        } else {
            sides << ComparedSide{.name = words[at], .declared = schemaNamed(words[at], project, dialect)};
        }
    }
    showStatus(Tr::tr("Comparing..."));
    const Plan plan = comparePlan(sides.first(), sides.last(), dialect, options, invocation.cancel());

    const QString format = arguments.value(u"format"_s, u"text"_s);
    const QString &to = sides.last().name;
    writeOutput(invocation,
                format == u"json"       ? comparisonJson(plan, to)
                : format == u"markdown" ? comparisonMarkdown(plan, to)
                : format == u"sql"
                    ? exportScript(plan, dialect)
                    : comparisonText(plan, to, writesToFile(invocation) ? Palette() : Palette(Stream::Out)),
                Replaces::EarlierOutput);
    if (format == u"sql" && !plan.blockers.isEmpty())
        refuseBlocked(plan, false);
    if (format == u"sql" && plan.destroysData())
        printWarning(Tr::tr("This SQL destroys data."));
    const bool mayDiffer = !plan.isEmpty() || !plan.diff.uncompared.isEmpty();
    return arguments.has(u"exit-code"_s) && mayDiffer ? ExitStatus::Pending : ExitStatus::Done;
}

} // namespace

Command compareCommand() {
    const QList<Option> own{
        {u"format"_s, u"text|json|markdown|sql"_s,
         Tr::tr("For people, for programs, for a pull request, or as a script (default: text)")},
        outOption(Tr::tr("Write to this file instead of standard output")),
        {u"exit-code"_s, {}, Tr::tr("Exit with status 2 when the two differ")},
        {u"dialect"_s, u"postgres|sqlite"_s,
         Tr::tr("The engine, when neither side is a database (default: the project's)")},
    };
    QList<Option> hints = options::planning();
    hints.removeIf([](const Option &option) { return option.name != u"rename" && option.name != u"backfill"; });
    return {
        .name = u"compare"_s,
        .argument = u"FROM TO"_s,
        .summary = Tr::tr("Show the changes between two databases, schema files or git revisions"),
        .description = Tr::tr("Each side is a database's address, an environment of mortise.json, a schema file, or "
                              "git:REV for the project's schema file at a revision. git:REV:PATH names another file "
                              "there. It never writes to either.\n\n"
                              "Views, functions and other objects count, and what only FROM has shows as dropped. "
                              "With --format sql it prints the script that leads from FROM to TO."),
        .options = own + options::schema() + hints + options::force(Tr::tr("Replace any --out file")),
        .run = printComparison,
    };
}

} // namespace mortise::cli
