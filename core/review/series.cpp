#include "core/review/series.h"

#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/foreign/foreign_folder.h"
#include "core/history/history.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

QString sqlTextAt(const QString &path) {
    constexpr qint64 largest = qint64(256) * 1024 * 1024;
    return readTextFile(path, largest).text;
}

Series ownSeries(const QDir &folder, Project project, Session *session) {
    project.migrations = folder.absolutePath();
    const Timeline timeline = History(session, project).timeline();
    Series series{.isHistoryKnown = true, .problems = timeline.problems};
    for (const TimelineEntry &entry : timeline.entries) {
        if (!entry.migration)
            continue;
        const bool isUnfinished = entry.isDue() && !entry.records.isEmpty();
        SeriesFile up{.path = folder.filePath(entry.migration->upFile()),
                      .file = {.text = entry.migration->up,
                               .isMortises = true,
                               .stepsDone = isUnfinished ? entry.records.last().stepsDone : 0},
                      .isApplied = !entry.records.isEmpty() && !isUnfinished};
        if (!up.isApplied && !entry.problem.isEmpty() && series.problems.removeOne(entry.problem))
            up.file.problems << entry.problem;
        if (up.file.stepsDone > 0)
            series.notes << Tr::tr("%1 has run up to its step %2, so only the rest was reviewed.")
                                .arg(entry.migration->upFile(), QString::number(up.file.stepsDone));
        if (entry.migration->header && series.dialect.isEmpty())
            series.dialect = entry.migration->header->dialect;
        series.files << up;
    }
    return series;
}

Series foreignSeries(const QDir &folder, const ForeignFolder &foreign) {
    Series series{.notes = foreign.leftOut, .dialect = foreign.engine};
    for (const ForeignMigration &migration : foreign.migrations) {
        const QString path = folder.filePath(migration.file);
        if (migration.kind == ForeignMigration::Kind::Code) {
            series.notes << Tr::tr("%1 is a program, so what it does was not followed.").arg(migration.file);
            continue;
        }
        const ForeignFile halves{foreign.tool, migration.up, migration.down, migration.unfilled};
        series.files << SeriesFile{path, {.text = sqlTextAt(path), .foreign = halves}};
    }
    return series;
}

bool isProjectsFolder(const QDir &folder, const Project &project) {
    return folder == QDir(project.migrationsPath());
}

/// Files with no header may be Mortise's or golang-migrate's, which names them alike.
bool isRunByMortise(const QDir &folder, const Project &project, Session *session) {
    return isProjectsFolder(folder, project) && (QFileInfo::exists(projectFilePath(project.folder)) ||
                                                 (session && Ledger(session->connection(), {}).exists()));
}

QString naturalKey(const QString &path) {
    static const QRegularExpression piece(uR"(([0-9]+)|[^0-9]+)"_s);
    constexpr qsizetype widestNumber = 40;
    QString key;
    for (const QRegularExpressionMatch &match : piece.globalMatch(path))
        key += match.hasCaptured(1) ? match.captured().rightJustified(widestNumber, u'0') : match.captured();
    return key.replace(u'_', u'!'); // so that 1_first comes before 1.1_second
}

} // namespace

std::optional<Series> readSeries(const QString &folder, const Project &project, Session *session) {
    const QDir place(folder);
    const std::optional<ForeignTool> tool = foreignToolOf(folder);
    if (tool == ForeignTool::GolangMigrate && isRunByMortise(place, project, session))
        return ownSeries(place, project, session);
    if (const std::optional<ForeignFolder> foreign = tool ? readForeignFolder(folder) : std::nullopt)
        return foreignSeries(place, *foreign);
    if (place.entryList({u"[0-9]*.up.sql"_s}, QDir::Files).isEmpty() && !isRunByMortise(place, project, session))
        return std::nullopt;
    return ownSeries(place, project, session);
}

Series looseSeries(const QStringList &paths) {
    Series series;
    for (const QString &path : paths)
        series.files << SeriesFile{path, {.text = sqlTextAt(path)}};
    return series;
}

bool isDownFile(const QString &path) {
    static const QRegularExpression name(
        uR"((?:[/._-]down|[/.](?:undo|rollback|revert))\.\w*sql\z|\.undo\.[^/]*\z|/(?-i:U)[0-9][0-9._]*__[^/]*\z|)"
        R"(/(?:down|revert|rollback)/[^/]*\z)"_s,
        QRegularExpression::CaseInsensitiveOption);
    return path.contains(name);
}

void sortNaturally(QStringList &paths) {
    std::ranges::stable_sort(paths, {}, naturalKey);
}

} // namespace mortise
