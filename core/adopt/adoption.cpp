#include "core/adopt/adoption.h"

#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/diff/ignore_list.h"
#include "core/history/lock_file.h"
#include "core/model/words.h"
#include "core/project/engines.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QScopeGuard>

#include <algorithm>

namespace mortise {
namespace {

/// With links followed, also where the end of the path does not exist yet.
QString resolvedPath(const QString &path) {
    const QFileInfo info(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    return info.exists() || info.isRoot() ? info.canonicalFilePath()
                                          : QDir(resolvedPath(info.path())).filePath(info.fileName());
}

bool isWithin(const QString &path, const QString &folder) {
    return (resolvedPath(path) + u'/').startsWith(resolvedPath(folder) + u'/');
}

QString sourceFolder(const QString &path) {
    if (!QFileInfo(path).isDir())
        throw Error(Tr::tr("%1 is not a folder.").arg(path), Tr::tr("Name the other tool's migrations folder."));
    const QString inner = QDir(path).filePath(u"migrations"_s);
    const std::optional<ForeignTool> tool = foreignToolOf(path);
    // Flyway's files may be anywhere below a folder.
    if ((!tool || tool == ForeignTool::Flyway) &&
        foreignToolOf(inner).value_or(ForeignTool::Flyway) != ForeignTool::Flyway)
        return inner;
    if (!tool)
        throw Error(Tr::tr("%1 holds no migrations of Prisma, drizzle-kit, Flyway, golang-migrate, goose, dbmate or "
                           "Diesel.")
                        .arg(path),
                    readMigrationFolder(path).migrations.isEmpty()
                        ? Tr::tr("Name the folder that the tool itself reads.")
                        : Tr::tr("It is Mortise's already: 'mortise status' shows it."));
    return path;
}

/// Null when nothing says.
const Dialect *statedDialect(const AdoptOptions &options, const ForeignFolder &folder, const Session *session) {
    const Dialect *given = options.dialect ? options.dialect : session ? &session->dialect() : nullptr;
    if (session && given != &session->dialect())
        throw Error(Tr::tr("The database is %1, and --dialect says %2.").arg(session->dialect().name(), given->name()),
                    Tr::tr("Leave --dialect out, or name another database."));
    if (folder.engine.isEmpty())
        return given;
    if (given ? folder.engine != given->name() : folder.engine != u"postgres" && folder.engine != u"sqlite")
        throw Error(Tr::tr("These migrations are for %1, and not for %2.")
                        .arg(folder.engine, given ? given->name() : Tr::tr("PostgreSQL or SQLite")),
                    Tr::tr("Check the folder, and the database."));
    return &dialectNamed(folder.engine);
}

/// A namespace that holds nothing else must stay too.
void keepHistoryTable(Adoption &adoption, const Project &project, const QualifiedName &table,
                      const QList<Table> &tables) {
    const IgnoreList ignored(project.ignore);
    if (!ignored.has(ObjectRef{ObjectRef::Kind::Table, table}))
        adoption.newIgnorePatterns << table.toString();
    const auto isNeighbour = [&](const Table &other) {
        return other.name.schema == table.schema && other.name != table;
    };
    if (!table.schema.isEmpty() && std::ranges::none_of(tables, isNeighbour) && !project.ignore.contains(table.schema))
        adoption.newIgnorePatterns << table.schema;
    for (qsizetype at = 0; at < adoption.converted.migrations.size(); ++at) {
        if (hasWord(parseMigrationText(adoption.converted.migrations[at].up).body, table.name))
            adoption.converted.warnings << Tr::tr("%1 names %2, which Mortise does not create on a new database.")
                                               .arg(adoption.folder.migrations[at].file, table.name);
    }
}

void refuseOccupied(const Adoption &adoption, const Project &project) {
    const auto refusal = [](const QString &message, const QString &hint) {
        return Error(message + u' ' + Tr::tr("Nothing was written."), hint, Error::Kind::Refused);
    };
    if (isWithin(project.folder, adoption.source))
        throw refusal(Tr::tr("mortise.json would lie in %1, which must stay as it is.").arg(adoption.source),
                      Tr::tr("Run this from the folder above it."));
    if (isWithin(adoption.target, adoption.source))
        throw refusal(Tr::tr("The new files would lie in %1, which must stay as it is.").arg(adoption.source),
                      Tr::tr("Name another folder with --dir."));
    const QString elsewhere = Tr::tr("Name a folder with a parent of its own with --dir. If it is adopted already, "
                                     "--dry-run gives the baseline of another database.");
    if (const QFileInfo target(adoption.target);
        target.exists() && (!target.isDir() || !QDir(adoption.target).isEmpty()))
        throw refusal(Tr::tr("%1 exists, and is no empty folder.").arg(adoption.target), elsewhere);
    if (QFileInfo::exists(adoption.lockPath()))
        throw refusal(Tr::tr("%1 exists already.").arg(adoption.lockPath()), elsewhere);
}

/// Unlike saveProject, it leaves every other setting exactly as it is.
void amendProjectFile(const Adoption &adoption, const Project &project) {
    const QString path = projectFilePath(project.folder);
    QJsonObject root = project.stored;
    if (!adoption.newFolderSetting.isEmpty())
        root.insert(u"migrations", adoption.newFolderSetting);
    if (!adoption.newIgnorePatterns.isEmpty())
        root.insert(u"ignore", QJsonArray::fromStringList(project.ignore + adoption.newIgnorePatterns));
    if (root == project.stored)
        return;
    if (QFileInfo::exists(path)) {
        writeTextFile(path, QString::fromUtf8(QJsonDocument(root).toJson()), readTextFile(path).format);
        return;
    }
    Project fresh = loadProject(project.folder);
    fresh.migrations = root.value(u"migrations").toString(fresh.migrations);
    fresh.ignore = adoption.newIgnorePatterns;
    saveProject(fresh);
}

} // namespace

QString Adoption::lockPath() const {
    return QDir::cleanPath(target + u"/../mortise.lock"_s);
}

Adoption planAdoption(const AdoptOptions &options, const Project &project, Session *session) {
    Adoption adoption{.source = resolvedPath(sourceFolder(options.source)), .target = project.migrationsPath()};
    adoption.folder = *readForeignFolder(adoption.source, options.placeholders);
    if (adoption.folder.migrations.isEmpty())
        throw Error(Tr::tr("%1 has no migration to adopt.").arg(options.source),
                    Tr::tr("Write the first with 'mortise new'."));
    if (!options.isFolderGiven &&
        (isWithin(adoption.target, adoption.source) || isWithin(adoption.source, adoption.target))) {
        adoption.newFolderSetting = u"mortise-migrations"_s;
        adoption.target = QDir(project.folder).filePath(adoption.newFolderSetting);
    }

    const Dialect *dialect = statedDialect(options, adoption.folder, session);
    if (!dialect)
        dialect = adoption.guessedDialect = &likelyDialect(adoption.folder);
    adoption.converted = convertFolder(adoption.folder, *dialect, !adoption.guessedDialect);
    QualifiedName table = options.historyTable.isEmpty() ? usualHistoryTable(adoption.folder.tool, *dialect)
                                                         : QualifiedName{{}, options.historyTable};
    if (session) {
        adoption.history = readForeignHistory(*session, adoption.folder, options.historyTable);
        table = adoption.history->table.value_or(table);
    }
    keepHistoryTable(adoption, project, table, session ? session->live().tables : QList<Table>());
    return adoption;
}

void writeAdoption(const Adoption &adoption, const Project &project) {
    refuseOccupied(adoption, project);
    const QList<Migration> &migrations = adoption.converted.migrations;
    QDir target(adoption.target);
    QStringList newFolders;
    for (QString path = adoption.target; !QFileInfo::exists(path); path = QFileInfo(path).path())
        newFolders << path;
    auto undo = qScopeGuard([&] {
        for (const Migration &migration : migrations) {
            target.remove(migration.upFile());
            target.remove(migration.downFile());
        }
        QFile::remove(adoption.lockPath());
        for (const QString &path : std::as_const(newFolders))
            QDir().rmdir(path);
    });
    QDir().mkpath(adoption.target);
    // With the lock file first, what a killed run leaves cannot pass for the whole history.
    writeLockFile(adoption.lockPath(), lockFileOf(migrations));
    for (const Migration &migration : migrations)
        writeMigration(adoption.target, migration);
    amendProjectFile(adoption, project);
    undo.dismiss();
}

} // namespace mortise
