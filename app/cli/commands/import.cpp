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

ExitStatus importDatabase(Invocation &invocation) {
    const QString text = invocation.open(Invocation::Access::Read).importSchema();
    if (invocation.arguments().has(u"out"_s)) {
        writeOutput(invocation, text, Replaces::Nothing);
        return ExitStatus::Done;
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
        .options = QList<Option>{outOption(Tr::tr("Write only to this file, or with - only to standard output"))} +
                   options::database() + options::schema().first(1) +
                   options::force(Tr::tr("Replace the file if it exists")),
        .run = importDatabase,
    };
}

} // namespace mortise::cli
