#include "app/cli/history/command_parts.h"

#include "app/cli/history/history_context.h"
#include "app/cli/plan_text.h"
#include "app/cli/text.h"
#include "core/base/tr.h"

namespace mortise::cli {
namespace {

ExitStatus writeNewMigration(Invocation &invocation) {
    const Arguments &arguments = invocation.arguments();
    const MigrationDraft draft{arguments.argument(), arguments.value(u"description"_s)};
    migrationName(draft.title); // a bad name is reported before any work
    if (arguments.has(u"empty"_s)) {
        arguments.refuseBoth(u"empty"_s, u"from-empty"_s);
        const HistoryContext history(invocation, Invocation::Access::Plan, HistoryContext::Database::IfGiven,
                                     HistoryContext::Folder::MayBeNew);
        printWritten(invocation, history->createEmpty(draft));
        return ExitStatus::Done;
    }

    const Schema declared = invocation.readDeclared();
    const HistoryContext history(invocation, Invocation::Access::Plan, HistoryContext::Database::Needed,
                                 HistoryContext::Folder::MayBeNew);
    const Plan plan = history->planNext(declared, invocation.planOptions(), arguments.has(u"from-empty"_s));
    printResult(planText(plan, Palette(Stream::Out)));
    if (!plan.blockers.isEmpty()) {
        printNote(Tr::tr("A migration takes every table to have rows, since it may have them in production."));
        refuseBlocked(plan, isScreen(Stream::Out));
    }
    if (plan.steps.isEmpty()) {
        printLine(Tr::tr("No migration was written."));
        return ExitStatus::Done;
    }
    printLine();
    printWritten(invocation, history->create(draft, plan));
    if (plan.destroysData())
        printWarning(Tr::tr("This migration destroys data, so 'mortise migrate' will need --confirm-destroy."));
    return ExitStatus::Done;
}

ExitStatus squashMigrations(Invocation &invocation) {
    const Arguments &arguments = invocation.arguments();
    SquashOptions options{.from = arguments.value(u"from"_s),
                          .to = arguments.value(u"to"_s),
                          .keepStatements = arguments.has(u"keep-statements"_s)};
    if (!arguments.argument().isEmpty())
        options.title = arguments.argument();
    const HistoryContext history(invocation, Invocation::Access::Plan, HistoryContext::Database::IfGiven);
    const Migration squashed = history->squash(options, invocation.cancel());
    printWritten(invocation, squashed);
    printLine(oneLine(Tr::tr("%1. The originals are removed.").arg(squashed.header->description)));
    return ExitStatus::Done;
}

} // namespace

Command newCommand() {
    return {
        .name = u"new"_s,
        .argument = u"NAME"_s,
        .summary = Tr::tr("Write the plan as the next migration"),
        .description = Tr::tr("Writes an up file and a down file, and updates mortise.lock. The database is only read, "
                              "and must have applied every earlier migration. Each existing table is taken to have "
                              "rows, so a change that would be unsafe in production is refused here."),
        .options = QList<Option>{{u"empty"_s, {}, Tr::tr("Write files with no statements, for SQL of your own")},
                                 {u"from-empty"_s,
                                  {},
                                  Tr::tr("Create the whole schema, as the first migration of an existing database")},
                                 {u"description"_s, u"TEXT"_s, Tr::tr("For the header (default: the name)")}} +
                   options::database() + options::schema() + options::migrations() + options::planning() +
                   options::pace(),
        .run = writeNewMigration,
    };
}

Command squashCommand() {
    return {
        .name = u"squash"_s,
        .argument = u"[NAME]"_s,
        .summary = Tr::tr("Replace several migrations with one"),
        .description =
            Tr::tr("A database that has applied all of the originals accepts the squash, and a new one runs it. One "
                   "that has applied only some is refused, so migrate every database first.\n\n"
                   "If Mortise wrote all of the originals, the squash builds their final schema directly, after a "
                   "replay has shown that to be the same. Otherwise it keeps every statement."),
        .options = QList<Option>{{u"from"_s, u"REV"_s, Tr::tr("The first migration to replace (default: the first)")},
                                 {u"to"_s, u"REV"_s, Tr::tr("The last migration to replace (default: the last)")},
                                 {u"keep-statements"_s, {}, Tr::tr("Always keep the statements of the originals")}} +
                   options::database() + options::migrations(),
        .run = squashMigrations,
    };
}

} // namespace mortise::cli
