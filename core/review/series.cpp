#include "core/review/series.h"

#include "core/adopt/foreign_history.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/foreign/foreign_folder.h"
#include "core/history/file_damage.h"
#include "core/history/history.h"
#include "core/project/engines.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

QString sqlTextAt(const QString &path) {
    constexpr qint64 largest = qint64(256) * 1024 * 1024;
    return readTextFile(path, largest).text;
}

QStringList damageTo(const Migration &migration, const LockStatus &lock, const QString &engine) {
    try {
        const Dialect &dialect = dialectNamed(engine);
        const QString damage =
            damageOf({.migration = migration, .script = parseMigrationScript(migration.up, dialect)}, lock, dialect);
        return damage.isEmpty() ? QStringList() : QStringList{damage};
    } catch (const Error &) {
        return {}; // its review tells why it cannot be read
    }
}

Series ownSeries(const QDir &folder, Project project, Session *session) {
    project.migrations = folder.absolutePath();
    const History history(session, project);
    const Timeline timeline = history.timeline();
    const LockStatus lock = history.lockStatus();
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
        if (entry.records.isEmpty())
            up.file.problems += damageTo(*entry.migration, lock, session ? session->dialect().name() : series.dialect);
        series.files << up;
    }
    return series;
}

ForeignHistory historyOf(const ForeignFolder &foreign, Session *session) {
    try {
        return session && !foreign.migrations.isEmpty() ? readForeignHistory(*session, foreign, {}) : ForeignHistory();
    } catch (const Error &error) {
        if (error.kind != Error::Kind::Failed)
            throw;
        return {.failures = {Tr::tr("Which migrations the database has could not be told: %1").arg(error.message)}};
    }
}

Series foreignSeries(const QDir &folder, const ForeignFolder &foreign, Session *session) {
    const ForeignHistory history = historyOf(foreign, session);
    Series series{.isHistoryKnown = history.table.has_value(),
                  .notes = foreign.leftOut + history.failures,
                  .dialect = foreign.engine};
    for (qsizetype at = 0; at < foreign.migrations.size(); ++at) {
        const ForeignMigration &migration = foreign.migrations[at];
        const QString path = folder.filePath(migration.file);
        const ForeignFile halves{foreign.tool, migration.up, migration.down, migration.unfilled};
        if (migration.kind != ForeignMigration::Kind::Code)
            series.files << SeriesFile{path, {.text = sqlTextAt(path), .foreign = halves}, history.hasRun.value(at)};
        else if (!history.hasRun.value(at))
            series.notes << Tr::tr("%1 is a program, so what it does was not followed.").arg(migration.file);
    }
    return series;
}

/// Files with no header may be Mortise's or golang-migrate's, which names them alike.
bool isRunByMortise(const QDir &folder, const Project &project, Session *session, bool isDeclaredOurs) {
    if (folder != QDir(project.migrationsPath()))
        return false;
    if (session && Ledger(session->connection(), {}).exists())
        return true;
    return (isDeclaredOurs || QFileInfo::exists(projectFilePath(project.folder))) &&
           !(session &&
             session->connection().hasTable(usualHistoryTable(ForeignTool::GolangMigrate, session->dialect()).name));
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

std::optional<Series> readSeries(const QString &folder, const Project &project, Session *session, bool isDeclaredOurs) {
    const QDir place(folder);
    const std::optional<ForeignTool> tool = foreignToolOf(folder);
    if (tool == ForeignTool::GolangMigrate && isRunByMortise(place, project, session, isDeclaredOurs))
        return ownSeries(place, project, session);
    if (const std::optional<ForeignFolder> foreign = tool ? readForeignFolder(folder) : std::nullopt)
        return foreignSeries(place, *foreign, session);
    if (place.entryList({u"[0-9]*.up.sql"_s}, QDir::Files).isEmpty())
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
