#include "core/review/sql_review.h"

#include "core/base/tr.h"
#include "core/foreign/foreign_folder.h"
#include "core/history/git_command.h"
#include "core/history/history.h"
#include "core/review/git_tree.h"
#include "core/review/series.h"

#include <QDir>
#include <QDirIterator>
#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

QStringList absolutePaths(const QStringList &paths) {
    QStringList absolute;
    for (const QString &path : paths)
        absolute << QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    absolute.removeDuplicates();
    return absolute;
}

QStringList pathsIn(const QString &folder, const QStringList &patterns, QDir::Filters filters) {
    QStringList paths;
    for (const QFileInfo &entry : QDir(folder).entryInfoList(patterns, filters | QDir::NoDotAndDotDot))
        paths << entry.filePath();
    sortNaturally(paths);
    return paths;
}

/// Prisma and Diesel give each migration a folder of its own.
QString seriesFolderOf(const QString &file) {
    const QFileInfo info(file);
    const bool hasOwnFolder = QStringList{u"migration.sql"_s, u"up.sql"_s, u"down.sql"_s}.contains(info.fileName());
    return hasOwnFolder ? QFileInfo(info.absolutePath()).absolutePath() : info.absolutePath();
}

bool hasVersion(const QString &path) {
    static const QRegularExpression version(uR"(/[Vv]?[0-9][^/]*\z)"_s);
    return path.contains(version);
}

/// Any other file may lie in a folder as large as a home, which is not worth a search.
bool isNamedAsMigration(const QString &path) {
    static const QRegularExpression name(uR"(/(?:[VB]?[0-9][^/]*|R__[^/]*|migration\.sql|up\.sql)\z)"_s);
    return path.contains(name);
}

/// Gathers the files at some paths.
class InputBuilder {
public:
    InputBuilder(Project project, Session *session) : m_project(std::move(project)), m_session(session) {}

    /// Takes only the files that this revision lacks.
    void setBase(const GitTree *base) { m_base = base; }
    /// The paths are those of its copies.
    void setHead(const GitTree *head) { m_head = head; }

    ReviewInput buildPending() {
        m_takesPending = true;
        return build(absolutePaths({m_project.migrationsPath()}));
    }

    ReviewInput build(const QStringList &paths) {
        for (const QString &path : paths) {
            if (QFileInfo(path).isDir())
                takeFolder(path);
            else
                takeFile(path);
        }
        if (std::ranges::all_of(m_loose, hasVersion))
            sortNaturally(m_loose);
        for (const QString &folder : std::as_const(m_folders)) {
            const Series series = seriesAt(folder).value_or(Series());
            const bool isWhole = m_wholeFolders.contains(folder);
            add(series, isWhole);
            if (isWhole && !m_base && !followsEarlier(series))
                m_input.notes << Tr::tr("The database does not record which migrations of %1 it has, so all were "
                                        "reviewed. To take fewer, name the files or pass --base.")
                                     .arg(nameOf(folder));
        }
        m_loose.removeDuplicates();
        m_loose.removeIf([this](const QString &path) { return !isNew(path); });
        add(looseSeries(m_loose), true);
        addDownFiles(paths);
        return m_input;
    }

private:
    QString workingPath(const QString &path) const { return m_head ? m_head->originalPath(path) : path; }
    bool isNew(const QString &path) const { return !m_base || !m_base->has(workingPath(path)); }

    QString nameOf(const QString &path) const {
        const QString relative = QDir(m_project.folder).relativeFilePath(workingPath(path));
        return relative.startsWith(u"../") ? workingPath(path) : relative;
    }

    const std::optional<Series> &seriesAt(const QString &folder) {
        if (!m_series.contains(folder))
            m_series.insert(folder, readSeries(folder, m_project, m_session, m_takesPending));
        return m_series[folder];
    }

    void useFolder(const QString &folder) {
        if (!m_folders.contains(folder))
            m_folders << folder;
    }

    void takeFolder(const QString &folder) {
        if (seriesAt(folder)) {
            useFolder(folder);
            m_wholeFolders << folder;
            return;
        }
        const QStringList files = pathsIn(folder, {u"*.sql"_s, u"*.pgsql"_s, u"*.psql"_s}, QDir::Files);
        for (const QString &file : files)
            takeFile(file);
        for (const QString &inner : pathsIn(folder, {}, QDir::Dirs | QDir::NoSymLinks)) {
            if (!inner.endsWith(u"/node_modules"))
                takeFolder(inner);
        }
    }

    void takeFile(const QString &path) {
        const QString folder = seriesFolderOf(path);
        if (isNamedAsMigration(path) && isInSeries(path, folder)) {
            useFolder(folder);
            m_named << path;
        } else {
            (isDownFile(path) && QFileInfo::exists(path) ? m_down : m_loose) << path;
        }
    }

    bool isInSeries(const QString &path, const QString &folder) {
        try {
            const std::optional<Series> &series = seriesAt(folder);
            return series && std::ranges::count(series->files, path, &SeriesFile::path) > 0;
        } catch (const Error &error) {
            if (error.kind != Error::Kind::Failed)
                throw;
            m_series.insert(folder, std::nullopt);
            m_input.notes << Tr::tr("The files beside %1 were not looked at: %2").arg(nameOf(path), error.message);
            return false;
        }
    }

    /// With no history to say otherwise, a database that has tables is taken to be where the first reviewed file
    /// starts.
    bool followsEarlier(const Series &series) const {
        return !m_session || series.isHistoryKnown || m_session->live().tables.isEmpty();
    }

    void add(const Series &series, bool isWhole) {
        const qsizetype first = m_input.files.size();
        QList<SqlFile> earlier;
        qsizetype applied = 0;
        for (const SeriesFile &each : series.files) {
            SqlFile file = each.file;
            file.name = nameOf(each.path);
            file.precedes = m_input.files.size();
            const bool isNamed = m_named.contains(each.path);
            const bool isWanted = (isWhole || isNamed) && isNew(each.path);
            applied += isWanted && each.isApplied && !isNamed ? 1 : 0;
            if (!isWanted || (each.isApplied && !isNamed)) {
                if (!each.isApplied)
                    earlier << file;
                continue;
            }
            if (each.isApplied)
                m_input.notes
                    << Tr::tr("The database has %1 already. It was reviewed as if it ran again.").arg(file.name);
            if (!earlier.isEmpty() && followsEarlier(series))
                m_input.earlier += earlier;
            earlier.clear();
            m_input.files << file;
        }
        if (applied > 0 && m_base)
            m_input.notes << counted(applied, Tr::tr("%1 new migration was passed over, as the database has it."),
                                     Tr::tr("%1 new migrations were passed over, as the database has them."));
        if (m_input.files.size() == first && isWhole && !m_base)
            Timeline{.problems = series.problems}.requireIntact();
        (m_input.files.size() > first ? m_input.files[first].problems : m_input.notes) += series.problems;
        m_input.notes += series.notes;
        if (m_input.dialect.isEmpty())
            m_input.dialect = series.dialect;
    }

    /// A way back is reviewed only when nothing else is asked for, and then from the database as it is.
    void addDownFiles(const QStringList &asked) {
        const bool asksForThem = m_down == asked;
        m_down.removeIf([this](const QString &path) { return !isNew(path); });
        if (m_down.isEmpty())
            return;
        if (!asksForThem) {
            m_input.notes << counted(m_down.size(), Tr::tr("%1 down file was passed over."),
                                     Tr::tr("%1 down files were passed over."));
            return;
        }
        sortNaturally(m_down);
        std::ranges::reverse(m_down);
        add(looseSeries(m_down), true);
        m_input.notes << Tr::tr("Only down files were named, so this is a review of a rollback, the newest first.");
    }

    Project m_project;
    Session *m_session;
    bool m_takesPending = false;
    const GitTree *m_base = nullptr;
    const GitTree *m_head = nullptr;
    QHash<QString, std::optional<Series>> m_series;
    QStringList m_folders; ///< those series that have a file to review, in the order asked for
    QSet<QString> m_wholeFolders;
    QSet<QString> m_named;
    QStringList m_loose;
    QStringList m_down;
    ReviewInput m_input;
};

void requireSql(const QStringList &paths) {
    for (const QString &path : paths) {
        QDirIterator files(path, {u"*.*sql"_s}, QDir::Files, QDirIterator::Subdirectories);
        if (QFileInfo(path).isDir() && !files.hasNext())
            throw Error(Tr::tr("The folder %1 holds no SQL file.").arg(path), Tr::tr("Check the path."));
    }
}

/// A review of what was added would pass over these in silence.
QStringList notesOnEdits(const QString &folder, const QStringList &revisions, const QStringList &paths) {
    const QStringList options{u"diff"_s,         u"--name-only"_s,   u"-z"_s,
                              u"--no-renames"_s, u"--no-ext-diff"_s, u"--diff-filter=MD"_s};
    QStringList notes;
    for (const QString &name :
         QString::fromUtf8(gitOutput(folder, options + revisions + QStringList{u"--"_s} + paths)).split(QChar(0))) {
        if (name.endsWith(u"sql", Qt::CaseInsensitive) && !isDownFile(u'/' + name))
            notes
                << Tr::tr("%1 is older than this branch, which edits or removes it. That was not reviewed.").arg(name);
    }
    return notes;
}

} // namespace

ReviewInput inputAtPaths(const QStringList &paths, const Project &project, Session *session) {
    requireSql(paths);
    return InputBuilder(project, session).build(absolutePaths(paths));
}

ReviewInput pendingInput(const Project &project, Session *session) {
    if (!QFileInfo(project.migrationsPath()).isDir())
        throw Error(Tr::tr("There is no migrations folder at %1.").arg(project.migrationsPath()),
                    Tr::tr("Name the files or the folder to review, or write a migration with 'mortise new'."));
    if (const QString folder = project.migrationsPath();
        !foreignToolOf(folder) && readMigrationFolder(folder).migrations.isEmpty())
        History(session, project).timeline().requireIntact();
    return InputBuilder(project, session).buildPending();
}

ReviewInput inputSince(const QString &base, const QString &head, const QStringList &paths, const Project &project,
                       Session *session) {
    const QStringList places = absolutePaths(paths.isEmpty() ? QStringList{project.migrationsPath()} : paths);
    const QString folder = GitTree::topOf(places.first());
    QStringList revisions{GitTree::forkPoint(folder, base, head.isEmpty() ? u"HEAD"_s : head)};
    const GitTree baseTree(folder, revisions.first());
    std::optional<GitTree> headTree;
    Project atHead = project;
    QStringList readable = places;
    if (!head.isEmpty()) {
        revisions << headTree.emplace(folder, head).commit();
        for (QString &place : readable) {
            headTree->fetch({QFileInfo(headTree->copyPath(place)).suffix() == u"sql" ? seriesFolderOf(place) : place});
            place = headTree->copyPath(place);
        }
        if (paths.isEmpty())
            atHead.migrations = readable.first();
    }
    for (qsizetype at = 0; at < places.size(); ++at) {
        if (!QFileInfo::exists(readable[at]))
            throw Error(head.isEmpty() ? Tr::tr("%1 does not exist.").arg(places[at])
                                       : Tr::tr("%1 does not exist in '%2'.").arg(places[at], head),
                        Tr::tr("Name the folder that holds the migrations."));
    }
    InputBuilder builder(atHead, session);
    builder.setBase(&baseTree);
    builder.setHead(headTree ? &*headTree : nullptr);
    ReviewInput input = builder.build(readable);
    input.notes += notesOnEdits(folder, revisions, places);
    return input;
}

} // namespace mortise
