#include "app/cli/commands/commands.h"

#include "app/cli/output_file.h"
#include "core/base/tr.h"
#include "core/project/engines.h"

namespace mortise::cli {
namespace {

const Dialect &chosenDialect(Invocation &invocation) {
    const Arguments &arguments = invocation.arguments();
    if (arguments.has(u"dialect"_s))
        return dialectNamed(arguments.value(u"dialect"_s));
    if (!invocation.hasDatabase())
        throw arguments.usageError(Tr::tr("Pass --dialect postgres or --dialect sqlite."));
    return dialectOf(invocation.environment().database);
}

ExitStatus printGuardedScript(Invocation &invocation) {
    const Dialect &dialect = chosenDialect(invocation);
    const Schema declared = dialect.resolve(invocation.readDeclared(&dialect), {});
    writeOutput(invocation, dialect.guardedScript(declared), Replaces::EarlierOutput);
    return ExitStatus::Done;
}

} // namespace

Command sqlCommand() {
    const QList<Option> own{
        {u"dialect"_s, u"postgres|sqlite"_s, Tr::tr("The engine (default: that of the project's database)")},
        outOption(Tr::tr("Write to this file instead of standard output")),
    };
    return {
        .name = u"sql"_s,
        .summary = Tr::tr("Print a script that creates the schema, with no database"),
        .description = Tr::tr("Prints a script that creates everything in the schema file and is safe to run again. "
                              "On PostgreSQL it also brings an older database forward. It connects to nothing."),
        .options = own + options::schema() + options::force(Tr::tr("Replace any --out file")),
        .run = printGuardedScript,
    };
}

} // namespace mortise::cli
