#include "core/base/tr.h"
#include "core/base/version.h"
#include "ui/welcome/project_opener.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDir>
#include <QThreadPool>

#include <cstdio>

using namespace mortise;

namespace {

struct Request {
    QString path;
    QStringList sqlFiles;
    QString environment;
    QString database;
    bool example = false;
};

[[noreturn]] void refuse(const QString &message) {
    std::fprintf(stderr, "mortise-studio: %s\n", qPrintable(message));
    std::exit(1);
}

/// It needs no display, so that --help and --version work without one.
Request parseArguments(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Designs a schema, and migrates a PostgreSQL or SQLite database to it."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(u"path"_s, Tr::tr("A project's folder, or a schema file"), u"[PROJECT or FILE]"_s);
    parser.addPositionalArgument(u"sql"_s, Tr::tr("SQL files to review"), u"[FILE.sql...]"_s);
    parser.addOptions({{u"db"_s, Tr::tr("A PostgreSQL URL or conninfo, or sqlite:PATH"), u"URL"_s},
                       {u"env"_s, Tr::tr("An environment of mortise.json"), u"NAME"_s},
                       {u"example"_s, Tr::tr("Open a writable copy of the example project")}});
    parser.process(application);

    QStringList paths;
    QStringList sqlFiles;
    for (const QString &argument : parser.positionalArguments())
        (ui::isSqlFile(argument) ? sqlFiles : paths) << argument;
    Request request{paths.value(0), sqlFiles, parser.value(u"env"_s), parser.value(u"db"_s),
                    parser.isSet(u"example"_s)};
    const bool namesDatabase = !request.environment.isEmpty() || !request.database.isEmpty();
    if (paths.size() > 1)
        refuse(Tr::tr("Name one project or file, not several."));
    if (request.example && (namesDatabase || !parser.positionalArguments().isEmpty()))
        refuse(Tr::tr("--example brings its own project and database."));
    if (namesDatabase && paths.isEmpty() && sqlFiles.isEmpty())
        request.path = QDir::currentPath();
    try {
        if (!request.database.isEmpty())
            request.database = ui::resolvedAddress(request.database, QDir::currentPath());
    } catch (const Error &error) {
        refuse(error.text());
    }
    return request;
}

/// As on the command line, a file from outside any project is reviewed in that of the current folder.
QString placeOfProject(const QString &file) {
    const bool hasOwn = QFileInfo::exists(projectFilePath(findProjectFolder(QFileInfo(file).absolutePath())));
    return hasOwn ? file : QDir::currentPath();
}

int runWindow(const Request &request) {
    ui::MainWindow window;
    window.show();
    if (request.example)
        window.opener().openExample(ui::Example::Shop);
    else if (!request.path.isEmpty())
        window.opener().open(request.path, request.environment, {request.database});
    else if (!request.sqlFiles.isEmpty())
        window.opener().openAround(placeOfProject(request.sqlFiles.first()), request.environment, {request.database});
    if (!request.sqlFiles.isEmpty())
        window.review(request.sqlFiles);
    return QApplication::exec();
}

} // namespace

int main(int argc, char **argv) {
    QCoreApplication::setOrganizationName(u"mortise"_s);
    QCoreApplication::setApplicationName(u"mortise-studio"_s);
    QCoreApplication::setApplicationVersion(version());
    const Request request = parseArguments(argc, argv);

    const QApplication application(argc, argv);
    QApplication::setDesktopFileName(u"mortise-studio"_s);
    ui::applyPreferences();
    const int status = runWindow(request);
    QThreadPool::globalInstance()->waitForDone(); // cancelled work still has its copies and servers to remove
    return status;
}
