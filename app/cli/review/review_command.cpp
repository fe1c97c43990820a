#include "app/cli/review/commands.h"

#include "app/cli/history/history_context.h"
#include "app/cli/output_file.h"
#include "app/cli/review/review_output.h"
#include "app/cli/text.h"
#include "core/base/tr.h"
#include "core/project/engines.h"

namespace mortise::cli {
namespace {

/// --dialect alone means no database, whatever the project or DATABASE_URL offers.
std::optional<Session> reviewedDatabase(Invocation &invocation) {
    const Arguments &arguments = invocation.arguments();
    const bool isNamed = arguments.has(u"db"_s) || arguments.has(u"env"_s);
    if (!isNamed && (arguments.has(u"dialect"_s) || !invocation.hasDatabase()))
        return std::nullopt;
    const QString engine = dialectOf(invocation.environment().database).name();
    if (arguments.value(u"dialect"_s, engine) != engine)
        throw arguments.usageError(Tr::tr("The database is %1, and --dialect names another engine.").arg(engine));
    return invocation.open(Invocation::Access::Plan);
}

ReviewInput chosenInput(Invocation &invocation, Session *session) {
    const Arguments &arguments = invocation.arguments();
    const QStringList &paths = arguments.operands();
    // An unset shell variable must not stand for the current folder.
    if (paths.contains(QString()))
        throw arguments.usageError(Tr::tr("One of the paths is empty."));
    if (paths.isEmpty())
        requireNamedFolder(invocation);
    if (arguments.has(u"base"_s))
        return inputSince(arguments.value(u"base"_s), {}, paths, invocation.project(), session);
    return paths.isEmpty() ? pendingInput(invocation.project(), session)
                           : inputAtPaths(paths, invocation.project(), session);
}

const Dialect &dialectWithNoDatabase(const Arguments &arguments, const ReviewInput &input) {
    const QString name = arguments.value(u"dialect"_s, input.dialect);
    if (name.isEmpty())
        throw arguments.usageError(Tr::tr("No database is given. Pass --db or --env or, to review without one, "
                                          "--dialect postgres or --dialect sqlite."));
    return dialectNamed(name);
}

ExitStatus printReview(Invocation &invocation) {
    const Arguments &arguments = invocation.arguments();
    std::optional<Session> database = reviewedDatabase(invocation);
    Session *session = database ? &*database : nullptr;
    const ReviewInput input = chosenInput(invocation, session);
    showStatus(Tr::tr("Reviewing..."));
    const QString format = arguments.value(u"format"_s, u"text"_s);
    SqlReview review;
    try {
        review = reviewSql(input, session ? session->dialect() : dialectWithNoDatabase(arguments, input), session,
                           !arguments.has(u"no-preflight"_s));
    } catch (const Error &error) {
        if (format == u"markdown" && error.kind == Error::Kind::Refused)
            writeOutput(invocation, failureMarkdown(error), Replaces::EarlierOutput);
        throw;
    }

    const bool toFile = writesToFile(invocation);
    writeOutput(invocation,
                format == u"json"       ? reviewJson(review)
                : format == u"markdown" ? reviewMarkdown(review)
                                        : reviewText(review, toFile ? Palette() : Palette(Stream::Out)),
                Replaces::EarlierOutput);

    const Finding::Kind worst = review.worst().value_or(Finding::Kind::Warning);
    if (worst != Finding::Kind::Blocker)
        return arguments.has(u"exit-code"_s) && worst != Finding::Kind::Warning ? ExitStatus::Pending
                                                                                : ExitStatus::Done;
    for (const Finding &finding : review.findings) {
        if (finding.blocker && (toFile || !isScreen(Stream::Out)))
            printError(printable(review.placeOf(finding) + u": "_s + finding.message));
    }
    return ExitStatus::Refused;
}

} // namespace

Command reviewCommand() {
    const QList<Option> own{
        {u"base"_s, u"REV"_s, Tr::tr("Only the migrations that were added since this git revision")},
        {u"format"_s, u"text|json|markdown"_s,
         Tr::tr("For people, for programs, or for a pull request (default: text)")},
        outOption(Tr::tr("Write to this file instead of standard output")),
        {u"exit-code"_s, {}, Tr::tr("Exit with status 2 when a statement stalls writers, destroys data or is unknown")},
        {u"no-preflight"_s, {}, Tr::tr("Do not search the tables for rows that would break a statement")},
        {u"dialect"_s, u"postgres|sqlite"_s, Tr::tr("Review for this engine, with no database")},
    };
    return {
        .name = u"review"_s,
        .argument = u"[PATH...]"_s,
        .summary = Tr::tr("Tell what migrations would do to a database"),
        .description = Tr::tr("Reviews SQL files, or the migrations in a folder of Mortise or of another tool. With no "
                              "path, it takes the pending migrations. For each statement it tells what is locked and "
                              "for how long, what is scanned, rewritten or destroyed, and a safer form if there is "
                              "one. It never writes to the database, and a role that can only read will do.\n\n"
                              "When a statement is sure to fail, as for rows that are in its way, it exits with "
                              "status 3. With no database, it says what it had to assume."),
        .options = own + options::database() + options::migrations() + options::force(Tr::tr("Replace any --out file")),
        .run = printReview,
    };
}

} // namespace mortise::cli
