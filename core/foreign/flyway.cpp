#include "core/foreign/layouts.h"

#include "core/base/error.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>

namespace mortise::foreign {
namespace {

QRegularExpressionMatch flywayName(const QString &file) {
    static const QRegularExpression name(
        uR"(\A(?|(?<prefix>[VUB])(?<version>\d+(?:[._]\d+)*)(?:__(?<title>.*))?|(?<prefix>R)(?<version>)__(?<title>.*)))"
        uR"(\.(?<suffix>(?i:sql)|java|kt|scala|groovy|sh|bash|ps1|bat|cmd|py)\z)"_s);
    return name.match(QFileInfo(file).fileName());
}

QStringList filesBelow(const QDir &folder, const QString &root) {
    QStringList files;
    for (QDirIterator each(root, QDir::Files, QDirIterator::Subdirectories | QDirIterator::FollowSymlinks);
         each.hasNext();)
        files << folder.relativeFilePath(each.next());
    files.sort();
    return files;
}

/// Maven and Gradle keep a location's classes in another tree than its SQL.
QStringList flywayFiles(const QDir &folder) {
    constexpr QStringView resources = u"/src/main/resources/";
    const QString path = folder.absolutePath();
    QStringList files = filesBelow(folder, path);
    if (const qsizetype at = path.lastIndexOf(resources); at >= 0) {
        for (const QStringView language : {u"java", u"kotlin", u"scala", u"groovy"})
            files += filesBelow(
                folder, u"%1/src/main/%2/%3"_s.arg(path.first(at), language, path.sliced(at + resources.size())));
    }
    return files;
}

/// CRC-32 of the lines without their ends, as a signed number.
QString flywayChecksum(QString text) {
    constexpr quint32 polynomial = 0xEDB88320;
    quint32 sum = ~quint32(0);
    for (const char byte : text.remove(u'\n').toUtf8()) {
        sum ^= quint8(byte);
        for (int bit = 0; bit < 8; ++bit)
            sum = (sum >> 1) ^ ((sum & 1) != 0 ? polynomial : 0);
    }
    return QString::number(qint32(~sum));
}

class FlywayReader {
public:
    FlywayReader(const QDir &folder, const Placeholders &placeholders)
        : m_folder(folder), m_placeholders(placeholders) {}

    ForeignFolder read() {
        QStringList others;
        for (const QString &file : flywayFiles(m_folder)) {
            if (!addFile(file))
                others << file;
        }
        sortByVersion(m_result.migrations);
        startFromBaseline();
        for (ForeignMigration &migration : m_result.migrations) {
            if (const auto undo = m_undoFiles.constFind(migration.version); undo != m_undoFiles.cend()) {
                migration.downFile = *undo;
                migration.down = {partOf(*undo, sqlOf(*undo), migration.unfilled)};
            }
        }
        std::ranges::stable_sort(m_repeatables, {}, &ForeignMigration::version);
        m_result.migrations += m_repeatables;
        noteUnusedFiles(m_result, others + m_undoFiles.values());
        return m_result;
    }

private:
    std::optional<QString> setting(const QString &file, const QString &key) const {
        return settingIn(m_folder, file + u".conf"_s, key);
    }

    bool isOff(const QString &file, const QString &key) const {
        return setting(file, key).value_or(QString()).toLower() == u"false";
    }

    QString sqlOf(const QString &file) const {
        const std::optional<QString> encoding = setting(file, u"encoding"_s);
        if (!encoding || encoding->startsWith(u"UTF", Qt::CaseInsensitive))
            return textOf(m_folder, file);
        QStringDecoder decoder(encoding->toLatin1().constData());
        if (!decoder.isValid())
            throw Error(Tr::tr("%1 has the encoding %2, which Mortise cannot read.").arg(file, *encoding),
                        Tr::tr("Save a copy of the folder as UTF-8, and use that."));
        return decodeText(QString(decoder.decode(bytesOf(m_folder, file))).toUtf8(), file).text;
    }

    ForeignPart partOf(const QString &file, const QString &sql, QStringList &unfilled) const {
        Placeholders values = m_placeholders;
        values.insert(u"flyway:filename"_s, QFileInfo(file).fileName());
        return {isOff(file, u"placeholderReplacement"_s) ? sql : withFlywayPlaceholders(sql, values, unfilled),
                isOff(file, u"executeInTransaction"_s) ? ForeignPart::Wrapping::None
                                                       : ForeignPart::Wrapping::WherePossible};
    }

    /// Returns whether the file is accounted for.
    bool addFile(const QString &file) {
        static const QRegularExpression callback(
            uR"(\A(?:(?:before|after)[A-Z][A-Za-z]+|createSchema)(?:__.*)?\.\w+\z)"_s);
        if (callback.match(QFileInfo(file).fileName()).hasMatch()) {
            m_result.leftOut << Tr::tr("%1 is left out: it is a callback, and Mortise has none.").arg(file);
            return true;
        }
        const QRegularExpressionMatch name = flywayName(file);
        if (!name.hasMatch() || isOff(file, u"shouldExecute"_s))
            return false;
        const QString prefix = name.captured(u"prefix");
        const bool isSql = name.captured(u"suffix").toLower() == u"sql";
        ForeignMigration migration{
            .version = plainVersion(name.captured(u"version")), .title = name.captured(u"title"), .file = file};
        if (prefix == u"U") {
            if (isSql)
                m_undoFiles.insert(migration.version, file);
            else
                m_result.leftOut << Tr::tr("%1 is left out: it is a program, and not SQL.").arg(file);
            return true;
        }
        if (prefix == u"R")
            migration.version = QString(migration.title).replace(u'_', u' ');
        using enum ForeignMigration::Kind;
        migration.kind = !isSql ? Code : prefix == u"R" ? Repeatable : prefix == u"B" ? Baseline : Versioned;
        if (isSql) {
            const QString sql = sqlOf(file);
            migration.up = {partOf(file, sql, migration.unfilled)};
            migration.checksums = {flywayChecksum(sql), flywayChecksum(migration.up.first().sql)};
        }
        if (const QString condition = setting(file, u"shouldExecute"_s).value_or(QString());
            condition.toLower() != u"true")
            migration.condition = condition;
        (prefix == u"R" ? m_repeatables : m_result.migrations) << migration;
        return true;
    }

    /// A new database gets the latest baseline, and only what follows it.
    void startFromBaseline() {
        QList<ForeignMigration> &migrations = m_result.migrations;
        const auto latest = std::find_if(migrations.crbegin(), migrations.crend(), [](const ForeignMigration &each) {
            return each.kind == ForeignMigration::Kind::Baseline;
        });
        if (latest == migrations.crend())
            return;
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the loop takes it out of the list
        const ForeignMigration baseline = *latest;
        while (!migrations.isEmpty() && !isEarlierVersion(baseline.version, migrations.first().version)) {
            const ForeignMigration earlier = migrations.takeFirst();
            m_undoFiles.remove(earlier.version);
            if (earlier.file != baseline.file)
                m_result.leftOut << Tr::tr("%1 is left out: %2 stands for it.").arg(earlier.file, baseline.file);
        }
        migrations.prepend(baseline);
    }

    const QDir &m_folder;
    const Placeholders &m_placeholders;
    ForeignFolder m_result{.tool = ForeignTool::Flyway};
    QList<ForeignMigration> m_repeatables;
    QMap<QString, QString> m_undoFiles; ///< by version
};

} // namespace

bool isFlywayFolder(const QDir &folder) {
    return std::ranges::any_of(filesBelow(folder, folder.absolutePath()), [](const QString &file) {
        return flywayName(file).captured(u"suffix").toLower() == u"sql";
    });
}

ForeignFolder readFlywayFolder(const QDir &folder, const Placeholders &placeholders) {
    return FlywayReader(folder, placeholders).read();
}

} // namespace mortise::foreign
