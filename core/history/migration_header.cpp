#include "core/history/migration_header.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/history/checksum.h"
#include "core/history/directive_data.h"
#include "core/model/sql_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

constexpr int firstMigrationFormat = 1;
constexpr int migrationFormat = 2;
constexpr QStringView headerTitle = u"-- Mortise migration";

std::optional<ReplacedMigration> replacedFrom(const QString &value) {
    const QStringList words = value.split(u' ', Qt::SkipEmptyParts);
    const bool wasSquash = words.value(2) == u"squash";
    if (words.size() != (wasSquash ? 3 : 2) || !revisionNumber(words[0]) || !isChecksum(words[1]))
        return std::nullopt;
    return ReplacedMigration{words[0], words[1], wasSquash};
}

/// Whether the value suits the field. A field that this release does not know is a remark.
bool readHeaderField(MigrationHeader &header, const QString &field, const QString &value) {
    if (field == u"description") {
        header.description = value;
    } else if (field == u"dialect") {
        header.dialect = value;
    } else if (field == u"rename") {
        header.renames << value;
    } else if (field == u"expects") {
        header.expects << value;
    } else if (field == u"steps") {
        header.steps = value.toInt();
    } else if (field == u"revision") {
        header.revision = value;
        return revisionNumber(value).has_value();
    } else if (field == u"previous") {
        header.previous = value == u"none" ? QString() : value;
        return value == u"none" || revisionNumber(value);
    } else if (field == u"seal") {
        header.seal = value;
        return isChecksum(value);
    } else if (field == u"replaces") {
        const std::optional<ReplacedMigration> replaced = replacedFrom(value);
        if (!replaced)
            return false;
        header.replaces << *replaced;
    }
    return true;
}

} // namespace

std::optional<qint64> revisionNumber(QStringView revision) {
    const auto isDigit = [](QChar character) { return character >= u'0' && character <= u'9'; };
    if (revision.isEmpty() || revision.size() > 18 || !std::all_of(revision.begin(), revision.end(), isDigit))
        return std::nullopt;
    return revision.toLongLong();
}

MigrationText parseMigrationText(const QString &text) {
    static const QRegularExpression fieldLine(u"^-- ([a-z]+):(.*)$"_s);
    const auto lineEnd = [&](qsizetype from) {
        const qsizetype end = text.indexOf(u'\n', from);
        return end < 0 ? text.size() : end;
    };
    if (QStringView(text).left(lineEnd(0)).trimmed() != headerTitle)
        return {std::nullopt, text};

    MigrationHeader header;
    QStringList missing{u"format"_s, u"revision"_s, u"previous"_s};
    qsizetype at = lineEnd(0) + 1;
    for (qsizetype line = 2; at < text.size(); ++line, at = lineEnd(at) + 1) {
        const QRegularExpressionMatch match = fieldLine.match(text.mid(at, lineEnd(at) - at));
        const QString field = match.captured(1);
        if (!match.hasMatch() || field == u"mortise")
            break;
        const QString value = match.captured(2).trimmed();
        missing.removeAll(field);
        if (field == u"format" && value.toInt() > migrationFormat)
            throw Error(Tr::tr("It has format %1, which is newer than this Mortise can read.").arg(value),
                        Tr::tr("Update Mortise."));
        if (field == u"format" ? value.toInt() < firstMigrationFormat : !readHeaderField(header, field, value))
            throw Error(Tr::tr("Line %1 has no valid value for '%2'.").arg(QString::number(line), field));
    }
    if (!missing.isEmpty())
        throw Error(Tr::tr("Its header has no line '-- %1:'.").arg(missing.first()));
    return {header, text.mid(at)};
}

QString migrationText(const MigrationHeader &header, const QString &body) {
    QString text = headerTitle.toString() + u'\n';
    const auto add = [&](const QString &field, const QString &value) {
        if (!value.isEmpty())
            text += sqlComment(field + u": "_s + value.simplified()) + u'\n';
    };
    // The oldest that can hold the body, so that as many releases as possible can run it.
    add(u"format"_s, QString::number(body.contains(dataMark) ? migrationFormat : firstMigrationFormat));
    add(u"description"_s, header.description);
    add(u"revision"_s, header.revision);
    add(u"previous"_s, header.previous.isEmpty() ? u"none"_s : header.previous);
    add(u"dialect"_s, header.dialect);
    for (const QString &rename : header.renames)
        add(u"rename"_s, rename);
    add(u"steps"_s, header.steps > 0 ? QString::number(header.steps) : QString());
    for (const QString &part : header.expects)
        add(u"expects"_s, part);
    for (const ReplacedMigration &replaced : header.replaces)
        add(u"replaces"_s,
            replaced.revision + u' ' + replaced.checksum + (replaced.wasSquash ? u" squash"_s : QString()));
    add(u"seal"_s, header.seal);
    return text + body;
}

} // namespace mortise
