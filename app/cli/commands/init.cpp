#include "app/cli/commands/commands.h"

#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "app/cli/text.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFileInfo>

namespace mortise::cli {
namespace {

QString starterSchema() {
    return uR"(// Each interface is a table. After an edit, `mortise plan` shows the SQL and `mortise apply` runs it.

export interface User {
  id: string
  email: string // @unique
  name?: string
  createdAt: Date
}

export interface Post {
  id: string
  authorId: string // @index @references(User, onDelete: cascade)
  title: string
  published: boolean // @default(false)
  createdAt: Date
}
)"_s;
}

Project newProject(const Arguments &arguments) {
    const QDir here = QDir::current();
    Project project{.folder = here.absolutePath()};
    project.schema = here.relativeFilePath(here.absoluteFilePath(arguments.value(u"schema"_s, project.schema)));
    project.migrations = here.relativeFilePath(here.absoluteFilePath(arguments.value(u"dir"_s, project.migrations)));
    project.profile = profileNamed(arguments.value(u"profile"_s));
    project.defaultEnvironment = arguments.value(u"env"_s, u"development"_s);
    const QString fallback = qEnvironmentVariableIsEmpty("DATABASE_URL") ? u"sqlite:app.db"_s : u"${DATABASE_URL}"_s;
    project.environments << Environment{project.defaultEnvironment, arguments.value(u"db"_s, fallback)};
    return project;
}

ExitStatus initProject(Invocation &invocation) {
    const Project project = newProject(invocation.arguments());
    const QString projectFile = shownPath(projectFilePath(project.folder));
    if (QFileInfo::exists(projectFile))
        throw Error(Tr::tr("%1 exists already, and was left as it is.").arg(projectFile),
                    Tr::tr("This folder is a project. 'mortise plan' shows what is pending."), Error::Kind::Refused);

    // Connecting comes first, so that a wrong address leaves no half-made project.
    invocation.setEnvironment(*project.environment());
    Session session = invocation.open(Invocation::Access::Plan);
    const qsizetype tables = session.live().tables.size();
    const QString schemaFile = shownPath(project.schemaPath());
    QString report = Tr::tr("Kept %1.").arg(schemaFile);
    if (!QFileInfo::exists(schemaFile)) {
        const QString text = tables > 0 ? session.importSchema() : starterSchema();
        QDir().mkpath(QFileInfo(schemaFile).path());
        writeTextFile(schemaFile, text);
        report = tables > 0 ? Tr::tr("Wrote %1, which declares the database's %2.")
                                  .arg(schemaFile, counted(tables, Tr::tr("%1 table"), Tr::tr("%1 tables")))
                            : Tr::tr("Wrote %1, with two tables to start from.").arg(schemaFile);
    }
    saveProject(project);
    printLine(oneLine(report));
    printLine(oneLine(Tr::tr("Wrote %1, with the environment '%2' for %3.")
                          .arg(projectFile, project.defaultEnvironment, session.info().target)));
    printLine(Tr::tr("Next, edit the schema and run 'mortise plan', or open this folder with 'mortise-studio .'"));
    return ExitStatus::Done;
}

} // namespace

Command initCommand() {
    const QList<Option> own{
        {u"db"_s, u"DATABASE"_s,
         Tr::tr("A PostgreSQL URL or conninfo, or sqlite:PATH (default: DATABASE_URL, then sqlite:app.db)")},
        {u"env"_s, u"NAME"_s, Tr::tr("The name of its environment (default: development)")},
    };
    return {
        .name = u"init"_s,
        .summary = Tr::tr("Start a project in the current folder"),
        .description =
            Tr::tr("Writes mortise.json, and a schema file unless there is one: an import when the database has "
                   "tables, and otherwise a small schema to start from. It only reads the database.\n\n"
                   "A password is never saved. Put it in ~/.pgpass or PGPASSWORD, or type it when asked."),
        .options = own + options::schema() + options::migrations(),
        .run = initProject,
    };
}

} // namespace mortise::cli
