#include "core/foreign/foreign_folder.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/foreign/layouts.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace foreign {
namespace {

constexpr QLatin1StringView drizzleJournal("meta/_journal.json");

QStringList entriesOf(const QDir &folder, QDir::Filters filters) {
    QStringList names = folder.entryList(filters | QDir::NoDotAndDotDot, QDir::NoSort);
    names.sort();
    return names;
}

QStringList filesOf(const QDir &folder) {
    return entriesOf(folder, QDir::Files | QDir::System);
}

QStringList subfoldersWith(const QDir &folder, const QString &file) {
    QStringList names = entriesOf(folder, QDir::Dirs);
    names.removeIf([&](const QString &name) { return !folder.exists(name + u'/' + file); });
    return names;
}

/// Those of the folder and of its subfolders.
QStringList nearFilesOf(const QDir &folder) {
    QStringList files = filesOf(folder);
    for (const QString &name : entriesOf(folder, QDir::Dirs)) {
        for (const QString &file : filesOf(QDir(folder.filePath(name))))
            files << name + u'/' + file;
    }
    return files;
}

QRegularExpressionMatch numberedName(const QString &file) {
    static const QRegularExpression name(
        uR"(\A(?<version>[0-9]+)(?<title>.*?)(?:\.(?<half>up|down))?\.(?<suffix>\w*sql|go)\z)"_s);
    return name.match(file);
}

/// What follows the number or date with which a name begins.
QString titleOf(const QString &name) {
    static const QRegularExpression stamp(uR"(\A[0-9][-0-9]*_)"_s);
    return QString(name).remove(stamp);
}

QString engineNamed(const QString &word) {
    if (word.startsWith(u"postgres") || word == u"pg" || word == u"cockroachdb")
        return u"postgres"_s;
    return word == u"turso" ? u"sqlite"_s : word;
}

/// Of the file as it is, and as git may have changed its line ends.
QStringList sha256Checksums(const QDir &folder, const QString &file, const QString &text) {
    QStringList checksums;
    for (const QByteArray &bytes : {bytesOf(folder, file), text.toUtf8(), text.toUtf8().replace("\n", "\r\n")})
        checksums << QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
    return checksums;
}

QJsonObject jsonOf(const QDir &folder, const QString &file) {
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(textOf(folder, file).toUtf8(), &error);
    if (!document.isObject())
        throw Error(Tr::tr("%1 is not a JSON object: %2.").arg(folder.filePath(file), error.errorString()),
                    Tr::tr("A merge may have broken it. Correct it first."));
    return document.object();
}

/// A migration of Prisma or drizzle-kit, which have no way back unless someone has put a down.sql beside it.
ForeignMigration hashedMigration(const QDir &folder, ForeignTool tool, const QString &name, const QString &file) {
    const auto partsOf = [tool](const QString &text) -> QList<ForeignPart> {
        if (tool == ForeignTool::Prisma)
            return {{text, ForeignPart::Wrapping::WherePossible}};
        const std::optional<ForeignFile> split = splitForeignFile(text);
        return split ? split->up : QList<ForeignPart>{{text}};
    };
    const QString text = textOf(folder, file);
    ForeignMigration migration{.version = name,
                               .title = titleOf(name),
                               .file = file,
                               .up = partsOf(text),
                               .checksums = sha256Checksums(folder, file, text)};
    if (const QString down = name + u"/down.sql"_s; folder.exists(down)) {
        migration.downFile = down;
        migration.down = partsOf(textOf(folder, down));
    }
    return migration;
}

void readJournal(const QDir &folder, ForeignFolder &result) {
    const QJsonObject journal = jsonOf(folder, drizzleJournal);
    result.engine = engineNamed(journal.value(u"dialect").toString());
    for (const auto &each : journal.value(u"entries").toArray()) {
        const QJsonObject entry = each.toObject();
        const QString tag = entry.value(u"tag").toString();
        result.migrations << hashedMigration(folder, result.tool, tag, tag + u".sql"_s);
        result.migrations.last().version = QString::number(entry.value(u"when").toInteger());
    }
}

void readMigrationSubfolders(const QDir &folder, ForeignFolder &result) {
    for (const QString &name : subfoldersWith(folder, u"migration.sql"_s))
        result.migrations << hashedMigration(folder, result.tool, name, name + u"/migration.sql"_s);
    if (const QStringList names = subfoldersWith(folder, u"snapshot.json"_s); !names.isEmpty())
        result.engine = jsonOf(folder, names.first() + u"/snapshot.json"_s).value(u"dialect").toString();
    result.engine = engineNamed(settingIn(folder, u"migration_lock.toml"_s, u"provider"_s).value_or(result.engine));
}

void readDiesel(const QDir &folder, ForeignFolder &result) {
    for (const QString &name : subfoldersWith(folder, u"up.sql"_s)) {
        const bool isBare = settingIn(folder, name + u"/metadata.toml"_s, u"run_in_transaction"_s) == u"false"_s;
        const auto wrapping = isBare ? ForeignPart::Wrapping::None : ForeignPart::Wrapping::Transaction;
        ForeignMigration migration{
            .version = name.section(u'_', 0, 0).remove(u'-'), .title = titleOf(name), .file = name + u"/up.sql"_s};
        migration.up = {{textOf(folder, migration.file), wrapping}};
        if (const QString down = name + u"/down.sql"_s; folder.exists(down)) {
            migration.downFile = down;
            migration.down = {{textOf(folder, down), wrapping}};
        }
        result.migrations << migration;
    }
    std::ranges::stable_sort(result.migrations, {}, &ForeignMigration::version);
}

void readGolangMigrate(const QDir &folder, ForeignFolder &result) {
    QHash<QString, QString> downFiles;
    for (const QString &file : filesOf(folder)) {
        const QRegularExpressionMatch name = numberedName(file);
        const QString version = plainVersion(name.captured(u"version"));
        if (name.captured(u"half") == u"down")
            downFiles.insert(version, file);
        else if (name.captured(u"half") == u"up")
            result.migrations << ForeignMigration{.version = version, .title = name.captured(u"title"), .file = file};
    }
    // It begins a transaction on SQLite, and on PostgreSQL sends the file as one query, which comes to the same.
    for (ForeignMigration &migration : result.migrations) {
        migration.up = {{textOf(folder, migration.file)}};
        migration.downFile = downFiles.value(migration.version);
        if (!migration.downFile.isEmpty())
            migration.down = {{textOf(folder, migration.downFile)}};
    }
    sortByVersion(result.migrations);
}

/// goose and dbmate keep both halves in one file.
void readMarkedFiles(const QDir &folder, ForeignFolder &result, const Placeholders &placeholders) {
    const bool isGoose = result.tool == ForeignTool::Goose;
    for (const QString &file : filesOf(folder)) {
        const QRegularExpressionMatch name = numberedName(file);
        const QString version = name.captured(u"version");
        ForeignMigration migration{
            .version = isGoose ? plainVersion(version) : version, .title = name.captured(u"title"), .file = file};
        if (isGoose && name.captured(u"suffix") == u"go" && !file.endsWith(u"_test.go")) {
            migration.kind = ForeignMigration::Kind::Code;
        } else if (name.captured(u"suffix") == u"sql") {
            const std::optional<ForeignFile> split = splitForeignFile(textOf(folder, file), placeholders);
            if (!split || split->tool != result.tool)
                throw Error(Tr::tr("%1 has no line '%2', so %3 would refuse it.")
                                .arg(folder.filePath(file), isGoose ? u"-- +goose Up"_s : u"-- migrate:up"_s,
                                     toolName(result.tool)),
                            Tr::tr("Add that line, or move the file away."));
            migration.up = split->up;
            migration.down = split->down;
            migration.unfilled = split->unfilled;
        } else {
            continue;
        }
        result.migrations << migration;
    }
    if (isGoose)
        sortByVersion(result.migrations);
}

void refuseRepeatedVersions(const QDir &folder, const ForeignFolder &result) {
    QHash<std::pair<bool, QString>, QString> files;
    for (const ForeignMigration &migration : result.migrations) {
        QString &file = files[{migration.kind == ForeignMigration::Kind::Repeatable, migration.version}];
        // Entries of a journal have an order whatever their times are.
        if (!file.isEmpty() && result.tool != ForeignTool::Drizzle)
            throw Error(Tr::tr("%1 and %2 in %3 have the same version, so their order cannot be told.")
                            .arg(file, migration.file, folder.path()),
                        Tr::tr("Give one of them another version."));
        file = migration.file;
    }
}

std::optional<ForeignTool> toolOfFolder(const QDir &folder) {
    std::optional<ForeignTool> numbered;
    for (const QString &file : filesOf(folder)) {
        const QRegularExpressionMatch name = numberedName(file);
        if (!name.hasMatch() || name.captured(u"suffix") == u"go")
            continue;
        // A file that cannot be decoded is reported when it is read, so a rough reading serves here.
        const QString text =
            QString::fromLatin1(bytesOf(folder, file).replace('\0', QByteArrayView())).replace(u'\r', u'\n');
        const QStringView start = QStringView(text).sliced(std::max<qsizetype>(0, text.left(8).indexOf(u"--")));
        if (start.startsWith(u"-- Mortise migration"))
            return std::nullopt;
        if (const std::optional<ForeignFile> split = splitForeignFile(start.toString());
            split && split->tool != ForeignTool::Drizzle)
            numbered = split->tool;
        else if (!numbered && name.captured(u"half") == u"up")
            numbered = ForeignTool::GolangMigrate;
    }
    if (folder.exists(drizzleJournal))
        return ForeignTool::Drizzle;
    if (numbered)
        return numbered;
    if (const QStringList names = subfoldersWith(folder, u"migration.sql"_s); !names.isEmpty()) {
        const bool isDrizzle = std::ranges::any_of(names, [&](const QString &name) {
            return folder.exists(name + u"/snapshot.json"_s) ||
                   bytesOf(folder, name + u"/migration.sql"_s).contains("--> statement-breakpoint");
        });
        return isDrizzle && !folder.exists(u"migration_lock.toml"_s) ? ForeignTool::Drizzle : ForeignTool::Prisma;
    }
    if (!subfoldersWith(folder, u"up.sql"_s).isEmpty())
        return ForeignTool::Diesel;
    return isFlywayFolder(folder) ? std::optional(ForeignTool::Flyway) : std::nullopt;
}

ForeignFolder readFolder(const QDir &folder, ForeignTool tool, const Placeholders &placeholders) {
    ForeignFolder result{.tool = tool};
    switch (tool) {
    case ForeignTool::Flyway:
        return readFlywayFolder(folder, placeholders);
    case ForeignTool::Prisma:
    case ForeignTool::Drizzle:
        if (folder.exists(drizzleJournal))
            readJournal(folder, result);
        else
            readMigrationSubfolders(folder, result);
        break;
    case ForeignTool::GolangMigrate:
        readGolangMigrate(folder, result);
        break;
    case ForeignTool::Goose:
    case ForeignTool::Dbmate:
        readMarkedFiles(folder, result, placeholders);
        break;
    case ForeignTool::Diesel:
        readDiesel(folder, result);
        break;
    }
    noteUnusedFiles(result, nearFilesOf(folder));
    return result;
}

} // namespace
} // namespace foreign

std::optional<ForeignTool> foreignToolOf(const QString &path) {
    return QFileInfo(path).isDir() ? foreign::toolOfFolder(QDir(path)) : std::nullopt;
}

std::optional<ForeignFolder> readForeignFolder(const QString &path, const Placeholders &placeholders) {
    const std::optional<ForeignTool> tool = foreignToolOf(path);
    if (!tool)
        return std::nullopt;
    ForeignFolder folder = foreign::readFolder(QDir(path), *tool, placeholders);
    foreign::refuseRepeatedVersions(QDir(path), folder);
    return folder;
}

} // namespace mortise
