#include "app/cli/commands/commands.h"

#include "app/cli/console.h"
#include "app/cli/output_file.h"
#include "app/cli/text.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFileInfo>

namespace mortise::cli {
namespace {

void deliverImport(Invocation &invocation, const QString &text) {
    if (invocation.arguments().has(u"out"_s)) {
        writeOutput(invocation, text, Replaces::Nothing);
        return;
    }
    const QString path = shownPath(invocation.project().schemaPath());
    const QFileInfo file(path);
    const bool saves = !file.exists() || invocation.arguments().has(u"force"_s);
    if (!saves || !isScreen(Stream::Out))
        printResult(text);
    if (saves) {
        QDir().mkpath(file.path());
        writeTextFile(path, text);
        printNote(Tr::tr("Wrote %1.").arg(oneLine(path)));
    } else if (QFileInfo(path).size() != text.toUtf8().size()) { // or else the shell has sent the text there
        printNote(Tr::tr("%1 exists already, and was left as it is.").arg(oneLine(path)));
    }
}

ExitStatus importDatabase(Invocation &invocation) {
    const Arguments &arguments = invocation.arguments();
    const ImportOptions options{arguments.has(u"all"_s), arguments.values(u"namespace"_s)};
    const ImportedFile file = invocation.open(Invocation::Access::Read).importSchema(options);
    deliverImport(invocation, file.text);
    if (file.leavesOutObjects)
        printNote(Tr::tr("The database holds more than tables. 'mortise import --all' declares the rest too."));
    return ExitStatus::Done;
}

} // namespace

Command importCommand() {
    return {
        .name = u"import"_s,
        .summary = Tr::tr("Write a schema file that declares an existing database"),
        .description = Tr::tr("Reads the database and writes the schema.ts against which a plan is empty.\n\n"
                              "Without --out it prints the text, and saves it as the project's schema file when there "
                              "is none yet."),
        .options =
            QList<Option>{
                outOption(Tr::tr("Write only to this file, or with - only to standard output")),
                {u"all"_s, {}, Tr::tr("Also declare views, functions, triggers, grants and all other objects")},
                {u"namespace"_s, u"NAME"_s, Tr::tr("Import only this namespace (default: every one)"), true}} +
            options::database() + options::schema().first(1) + options::force(Tr::tr("Replace the file if it exists")),
        .run = importDatabase,
    };
}

} // namespace mortise::cli
