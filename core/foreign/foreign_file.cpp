#include "core/foreign/foreign_file.h"

#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

using Wrapping = ForeignPart::Wrapping;

bool isCommentLine(QStringView line) {
    return line.trimmed().startsWith(u"--");
}

/// What a tool's own separator must become, so that the statement before it ends.
QString separatorAfter(QStringView sql) {
    for (sql = sql.trimmed(); !sql.isEmpty(); sql = sql.trimmed()) {
        const qsizetype lineStart = sql.lastIndexOf(u'\n') + 1;
        if (!isCommentLine(sql.sliced(lineStart)))
            return sql.endsWith(u';') && !sql.sliced(lineStart).contains(u"--") ? QString() : u";"_s;
        sql = sql.first(lineStart);
    }
    return {};
}

/// `valueOf` gives the text for a match, or nothing to leave it. A line that is a comment needs no value.
template <typename ValueOf>
QString filledLine(const QString &line, const QRegularExpression &pattern, QStringList &unfilled, ValueOf valueOf) {
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch &match : pattern.globalMatch(line)) {
        const std::optional<QString> value = valueOf(match);
        if (!value && !isCommentLine(line) && !unfilled.contains(match.captured(u"name")))
            unfilled << match.captured(u"name");
        result += line.sliced(copied, match.capturedStart() - copied) + value.value_or(match.captured());
        copied = match.capturedEnd();
    }
    return result + line.sliced(copied);
}

std::optional<QString> givenValue(const QRegularExpressionMatch &match, const Placeholders &placeholders) {
    const auto found = placeholders.constFind(match.captured(u"name"));
    return found == placeholders.cend() ? std::nullopt : std::optional(*found);
}

/// A default in the file is no value: the environment of the original runs may have had another.
QString withGooseVariables(const QString &line, const Placeholders &placeholders, QStringList &unfilled) {
    static const QRegularExpression variable(
        uR"([$\\]\$|\$(?|\{(?<name>[A-Za-z_]\w*)(?::?[-?][^}]*)?\}|(?<name>[A-Za-z_]\w*)|\{(?<name>[^}]*)\}))"_s);
    return filledLine(line, variable, unfilled, [&](const QRegularExpressionMatch &match) {
        return match.captured(u"name").isEmpty() ? std::optional(u"$"_s) : givenValue(match, placeholders);
    });
}

ForeignFile gooseFile(const QString &text, const Placeholders &placeholders) {
    static const QRegularExpression annotation(uR"(^\h*--\h*\+goose\h+(.*))"_s);
    ForeignFile file{.tool = ForeignTool::Goose, .up = {ForeignPart()}};
    Wrapping wrapping = Wrapping::Transaction;
    bool substitutes = false;
    qsizetype linesRead = 0;
    for (const QString &line : text.split(u'\n')) {
        const QString command = annotation.match(line).captured(1).simplified().toLower();
        if (command.section(u' ', 0, 0) == u"down" && file.down.isEmpty())
            file.down << ForeignPart{QString(linesRead, u'\n')};
        QString &sql = (file.down.isEmpty() ? file.up : file.down).last().sql;
        if (command.isEmpty())
            sql += substitutes ? withGooseVariables(line, placeholders, file.unfilled) : line;
        else if (command == u"statementend")
            sql += separatorAfter(sql);
        else if (command == u"no transaction")
            wrapping = Wrapping::None;
        else if (command.startsWith(u"envsub"))
            substitutes = command.endsWith(u" on");
        sql += u'\n';
        ++linesRead;
    }
    for (QList<ForeignPart> *half : {&file.up, &file.down}) {
        for (ForeignPart &part : *half)
            part.wrapping = wrapping;
    }
    return file;
}

const QRegularExpression &dbmateMark() {
    static const QRegularExpression mark(uR"(^--\h*migrate:(up|down)(\h.*)?$)"_s, QRegularExpression::MultilineOption);
    return mark;
}

/// A file may have several pairs of halves, each with a transaction of its own. The last is undone first.
ForeignFile dbmateFile(const QString &text) {
    ForeignFile file{.tool = ForeignTool::Dbmate};
    QString preamble;
    QString *sql = &preamble;
    qsizetype linesRead = 0;
    for (const QString &line : text.split(u'\n')) {
        if (const QRegularExpressionMatch mark = dbmateMark().match(line); mark.hasMatch()) {
            const bool isBare = mark.captured(2).simplified().split(u' ').contains(u"transaction:false");
            QList<ForeignPart> &half = mark.captured(1) == u"up" ? file.up : file.down;
            half << ForeignPart{&half == &file.up && sql == &preamble ? preamble : QString(linesRead, u'\n'),
                                isBare ? Wrapping::None : Wrapping::Transaction};
            if (file.up.isEmpty())
                file.up << ForeignPart{preamble};
            sql = &half.last().sql;
        } else {
            *sql += line;
        }
        *sql += u'\n';
        ++linesRead;
    }
    std::ranges::reverse(file.down);
    return file;
}

constexpr QStringView drizzleBreakpoint = u"--> statement-breakpoint";

ForeignFile drizzleFile(const QString &text) {
    QString sql;
    for (const QStringView piece : QStringView(text).split(drizzleBreakpoint)) {
        sql += separatorAfter(sql);
        sql += piece;
    }
    return {.tool = ForeignTool::Drizzle, .up = {ForeignPart{sql}}};
}

} // namespace

QString toolName(ForeignTool tool) {
    switch (tool) {
    case ForeignTool::Prisma:
        return u"Prisma"_s;
    case ForeignTool::Drizzle:
        return u"drizzle-kit"_s;
    case ForeignTool::Flyway:
        return u"Flyway"_s;
    case ForeignTool::GolangMigrate:
        return u"golang-migrate"_s;
    case ForeignTool::Goose:
        return u"goose"_s;
    case ForeignTool::Dbmate:
        return u"dbmate"_s;
    case ForeignTool::Diesel:
        break;
    }
    return u"Diesel"_s;
}

std::optional<ForeignFile> splitForeignFile(const QString &text, const Placeholders &placeholders) {
    static const QRegularExpression gooseMark(uR"(^\h*--\h*\+goose\h+(?i:up|down)\b)"_s,
                                              QRegularExpression::MultilineOption);
    if (text.contains(gooseMark))
        return gooseFile(text, placeholders);
    if (text.contains(dbmateMark()))
        return dbmateFile(text);
    if (text.contains(drizzleBreakpoint))
        return drizzleFile(text);
    return std::nullopt;
}

QString withFlywayPlaceholders(const QString &text, const Placeholders &placeholders, QStringList &unfilled) {
    static const QRegularExpression placeholder(uR"(\$\{(?<name>[^}]+)\})"_s);
    QStringList lines = text.split(u'\n');
    for (QString &line : lines)
        line = filledLine(line, placeholder, unfilled,
                          [&](const QRegularExpressionMatch &match) { return givenValue(match, placeholders); });
    return lines.join(u'\n');
}

} // namespace mortise
