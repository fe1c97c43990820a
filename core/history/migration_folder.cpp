#include "core/history/migration_folder.h"

#include "core/base/error.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/foreign/foreign_folder.h"
#include "core/model/names.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

constexpr qint64 largestMigration = qint64(256) * 1024 * 1024;

void loadMigration(const QDir &folder, Migration &migration) {
    // Each file is read whatever becomes of the other, or the lock file would miss it.
    const auto load = [&](const QString &file, const auto &read) {
        try {
            read(readTextFile(folder.filePath(file), largestMigration).text);
        } catch (const Error &error) {
            migration.problem = Tr::tr("%1 cannot be used. %2").arg(file, error.text().replace(u'\n', u' '));
        }
    };
    if (folder.exists(migration.downFile()))
        load(migration.downFile(), [&](const QString &text) { migration.down = text; });
    load(migration.upFile(), [&](const QString &text) {
        migration.up = text;
        migration.header = parseMigrationText(migration.up).header;
        if (migration.header && revisionNumber(migration.header->revision) != migration.number())
            throw Error(Tr::tr("Its header says revision %1.").arg(migration.header->revision),
                        Tr::tr("Make the file's name and its header agree."));
    });
}

/// For a folder with no migration of Mortise's, which would otherwise pass for a project that is up to date.
QString othersFolderProblem(const QDir &folder) {
    static const QRegularExpression othersName(
        uR"(\A([0-9].*\.(py|rb|js|cjs|mjs|ts|go|php|exs|cs|java|kt|xml|ya?ml|json)|sqitch\.plan|alembic\.ini|env\.py)\z)"_s);
    if (const std::optional<ForeignTool> tool = foreignToolOf(folder.path()))
        return Tr::tr("%1 holds migrations of %2, which would never run. Convert them with 'mortise adopt', or name "
                      "another folder with --dir.")
            .arg(folder.path(), toolName(*tool));
    const QStringList files = folder.entryList(QDir::Files, QDir::Name).filter(othersName);
    return files.isEmpty() ? QString()
                           : Tr::tr("%1 holds migrations of another tool, such as %2, which would never run. Name "
                                    "another folder with --dir.")
                                 .arg(folder.path(), files.first());
}

} // namespace

qsizetype MigrationFolder::positionOf(const QString &revision) const {
    for (qsizetype at = 0; at < migrations.size(); ++at) {
        const Migration &migration = migrations[at];
        if (revisionNumber(revision) == migration.number() || revision == migration.label())
            return at;
    }
    throw Error(Tr::tr("There is no migration with the revision '%1'.").arg(revision),
                Tr::tr("'mortise status' lists the revisions."));
}

QString MigrationFolder::nextRevision() const {
    if (migrations.isEmpty())
        return u"0001"_s;
    return QString::number(migrations.last().number() + 1).rightJustified(migrations.last().revision.size(), u'0');
}

MigrationFolder readMigrationFolder(const QString &path) {
    static const QRegularExpression fileName(uR"(\A([0-9]{1,18})_([^\p{Cc}]+)\.(up|down)\.sql\z)"_s);
    static const QRegularExpression nearMiss(uR"(\A[0-9].*\.sql\z|\.(up|down)\.sql\z)"_s,
                                             QRegularExpression::CaseInsensitiveOption);
    const QDir folder(path);
    MigrationFolder result;
    if (const QFileInfo info(path); info.exists() && (!info.isDir() || !info.isReadable()))
        result.problems << Tr::tr("%1 is not a folder that can be read.").arg(path);
    for (const QString &file : folder.entryList(QDir::Files | QDir::System, QDir::Name)) {
        const QRegularExpressionMatch match = fileName.match(file);
        Migration migration{.revision = match.captured(1), .name = match.captured(2)};
        if (!match.hasMatch() || migration.number() == 0) {
            if (nearMiss.match(file).hasMatch())
                result.problems
                    << Tr::tr("%1 would never run. Name it like 0001_name.up.sql, or move it away.").arg(file);
        } else if (match.captured(3) == u"up") {
            loadMigration(folder, migration);
            result.migrations << migration;
        } else if (!folder.exists(migration.upFile())) {
            result.problems << Tr::tr("%1 has no up file beside it.").arg(file);
        }
    }
    if (const QString problem = result.migrations.isEmpty() ? othersFolderProblem(folder) : QString();
        !problem.isEmpty())
        result.problems.prepend(problem);
    std::sort(result.migrations.begin(), result.migrations.end(), [](const Migration &a, const Migration &b) {
        return std::pair(a.number(), a.name) < std::pair(b.number(), b.name);
    });
    for (qsizetype at = 1; at < result.migrations.size(); ++at) {
        if (result.migrations[at].number() == result.migrations[at - 1].number())
            result.problems << Tr::tr("%1 and %2 have the same revision, as happens when two branches meet. Give the "
                                      "one that no database has applied the next free revision, in its names and its "
                                      "header, and run 'mortise lock repair'.")
                                   .arg(result.migrations[at - 1].upFile(), result.migrations[at].upFile());
    }
    return result;
}

void writeMigration(const QString &folder, const Migration &migration) {
    if (!QDir().mkpath(folder))
        throw Error(Tr::tr("Cannot make the folder %1.").arg(folder), Tr::tr("Check its path and its permissions."));
    const QString upPath = QDir(folder).filePath(migration.upFile());
    writeTextFile(upPath, migration.up);
    try {
        if (migration.down)
            writeTextFile(QDir(folder).filePath(migration.downFile()), *migration.down);
    } catch (const Error &) {
        QFile::remove(upPath);
        throw;
    }
}

QString migrationName(const QString &title) {
    static const QRegularExpression separators(uR"([^\p{L}\p{M}\p{N}]+)"_s);
    const QString name =
        title.normalized(QString::NormalizationForm_C).toLower().split(separators, Qt::SkipEmptyParts).join(u'_');
    if (name.isEmpty())
        throw Error(Tr::tr("A migration's name needs a letter or a digit."),
                    Tr::tr("Say what it does, such as add_invoices."));
    return truncatedName(name, 100);
}

} // namespace mortise
