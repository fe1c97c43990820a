#include "app/cli/commands/commands.h"

#include "app/cli/output_file.h"
#include "app/cli/plan_json.h"
#include "app/cli/plan_text.h"
#include "core/base/tr.h"

namespace mortise::cli {
namespace {

ExitStatus printPlan(Invocation &invocation) {
    const Arguments &arguments = invocation.arguments();
    const PlanOptions options = invocation.planOptions();
    auto [declared, session] = invocation.readDeclaredAndLive();
    Plan plan = session.plan(declared, options);
    if (!arguments.has(u"no-preflight"_s)) {
        showStatus(Tr::tr("Checking the existing rows..."));
        session.preflight(plan);
    }

    const QString format = arguments.value(u"format"_s, u"text"_s);
    const bool toFile = writesToFile(invocation);
    const QString text = format == u"json"  ? jsonText(planObject(plan))
                         : format == u"sql" ? exportScript(plan, session.dialect())
                                            : planText(plan, toFile ? Palette() : Palette(Stream::Out));
    writeOutput(invocation, text, Replaces::EarlierOutput);

    if (!plan.blockers.isEmpty())
        refuseBlocked(plan, !toFile && isScreen(Stream::Out));
    for (const QString &sentence : format == u"sql" ? unhonouredOptions(plan) : QStringList())
        printWarning(sentence);
    if (format == u"sql" && plan.destroysData())
        printWarning(Tr::tr("This SQL destroys data."));
    const bool mayDiffer = !plan.isEmpty() || !plan.diff.uncompared.isEmpty();
    return arguments.has(u"exit-code"_s) && mayDiffer ? ExitStatus::Pending : ExitStatus::Done;
}

} // namespace

Command planCommand() {
    const QList<Option> own{
        {u"format"_s, u"text|sql|json"_s, Tr::tr("For people, for psql or sqlite3, or for programs (default: text)")},
        outOption(Tr::tr("Write to this file instead of standard output")),
        {u"exit-code"_s, {}, Tr::tr("Exit with status 2 when changes are pending")},
        {u"no-preflight"_s, {}, Tr::tr("Do not search the tables for rows that would break the plan")},
    };
    return {
        .name = u"plan"_s,
        .summary = Tr::tr("Show what would bring the database in line with the schema"),
        .description = Tr::tr("Compares the schema file with the database, and prints the changes and their SQL, with "
                              "the lock and the cost of each step. It never writes to the database.\n\n"
                              "It also searches for existing rows that would break a change. When there are any, it "
                              "shows them and exits with status 3."),
        .options = own + options::database() + options::schema() + options::planning() + options::pace() +
                   options::tableLocks() +
                   options::force(Tr::tr("Replace any --out file, and accept a new expression for an open backfill")),
        .run = printPlan,
    };
}

} // namespace mortise::cli
