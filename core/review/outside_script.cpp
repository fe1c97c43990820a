#include "core/review/outside_script.h"

#include "core/base/tr.h"
#include "core/history/file_damage.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

QString lineNumberAt(QStringView text, qsizetype offset) {
    return QString::number(text.first(offset).count(u'\n') + 1);
}

/// Whether no string or comment is open at the end of `sql`.
bool endsInCode(const QString &sql, const Dialect &dialect) {
    try {
        const QList<Statement> statements = dialect.splitScript(sql + u"SELECT"_s);
        return !statements.isEmpty() && statements.last().end > sql.size();
    } catch (const Error &) {
        return false;
    }
}

/// Makes comments of the commands of psql and sqlite3 that run no SQL. Any other is an error when the text is split.
QString withoutIdleCommands(QString sql, const Dialect &dialect) {
    static const QRegularExpression command(
        uR"(^\h*\K(?:\\(?:set|unset|pset|q?echo|warn|timing|encoding|conninfo|(?:un)?restrict|[atx])|)"
        R"(\.(?:bail|timeout|timer|echo|print|headers?|mode|changes|dbconfig))(?=\h|$))"_s,
        QRegularExpression::MultilineOption);
    const QString original = sql;
    for (const QRegularExpressionMatch &match : command.globalMatch(original)) {
        if (endsInCode(sql.first(match.capturedStart()), dialect))
            sql.replace(match.capturedStart(), 2, u"--"_s);
    }
    return sql;
}

/// For the tools whose folders Mortise does not read, such as sql-migrate, node-pg-migrate and tern.
QString withoutDownHalf(const QString &text, const Dialect &dialect, OutsideScript &read) {
    const std::optional<qsizetype> line = downMarkOf(text, dialect.syntax());
    if (!line)
        return text;
    read.warnings << Tr::tr("Line %1 begins the way back, so the rest of the file was not reviewed. Run as plain SQL, "
                            "the file would do both halves.")
                         .arg(*line);
    return text.split(u'\n').first(*line - 1).join(u'\n');
}

/// Says where a part's transactions go wrong, while its lines are still those of the file.
void checkTransactions(const ForeignPart &part, std::optional<ForeignTool> tool, const Dialect &dialect,
                       OutsideScript &read) {
    const QList<Statement> statements = dialect.splitScript(part.sql);
    // golang-migrate sends the file as one query, which is a transaction only when it has several statements.
    bool isInTools = tool && part.wrapping == ForeignPart::Wrapping::Transaction &&
                     (tool != ForeignTool::GolangMigrate || statements.size() > 1);
    bool reopens = false; // it has committed its runner's transaction, and so may leave a new one for it to end
    qsizetype openedAt = -1;
    for (const Statement &statement : statements) {
        const auto line = [&] { return lineNumberAt(part.sql, statement.begin); };
        const bool needsNone = statement.kind == Statement::Kind::NonTransactional && !statement.setsSession;
        if (statement.kind == Statement::Kind::Rollback)
            throw Error(Tr::tr("Line %1 rolls back, so the work before it would not stay.").arg(line()),
                        Tr::tr("Remove the ROLLBACK, or make it a COMMIT."));
        if (needsNone && openedAt >= 0)
            throw Error(Tr::tr("Line %1 cannot run inside a transaction.").arg(line()),
                        Tr::tr("Move the statement after the COMMIT, or before the BEGIN."));
        if (needsNone && isInTools)
            read.warnings << Tr::tr("Line %1 cannot run inside a transaction, and %2 runs this file in one.")
                                 .arg(line(), toolName(*tool));
        if (statement.kind == Statement::Kind::Begin) {
            openedAt = openedAt < 0 ? statement.begin : openedAt;
        } else if (statement.kind == Statement::Kind::Commit) {
            reopens = reopens || openedAt < 0;
            openedAt = -1;
            isInTools = false;
        }
    }
    if (openedAt >= 0 && !reopens)
        (isInTools ? read.warnings : read.problems)
            << Tr::tr("Line %1 begins a transaction that is never committed. End it with COMMIT.")
                   .arg(lineNumberAt(part.sql, openedAt));
}

void readParts(QList<ForeignPart> parts, std::optional<ForeignTool> tool, const Dialect &dialect, OutsideScript &read) {
    static const QRegularExpression ownMark(uR"(^\h*--\h*mortise:\h*n(?:o|ew)-transaction\h*$)"_s,
                                            QRegularExpression::MultilineOption);
    for (ForeignPart &part : parts) {
        part.sql = withoutIdleCommands(part.sql, dialect);
        // To another tool, our marks are mere comments. golang-migrate's files may be ours, though.
        if (tool && tool != ForeignTool::GolangMigrate)
            part.sql.replace(ownMark, u"--"_s);
        checkTransactions(part, tool, dialect, read);
    }
    const ForeignScript converted = foreignScript(parts, dialect);
    read.script = parseMigrationScript(converted.text, dialect);
    read.script.lines = converted.lines;
    read.script.unknownMarks.clear();
}

OutsideScript readByRunner(const SqlFile &file, const Dialect &dialect) {
    OutsideScript read;
    const std::optional<MigrationHeader> header = parseMigrationText(file.text).header;
    if (header && !header->dialect.isEmpty() && header->dialect != dialect.name())
        throw Error(Tr::tr("It is written for %1, and the review is for %2.").arg(header->dialect, dialect.name()),
                    Tr::tr("Review it against a database of that engine."));
    if (const std::optional<ForeignFile> foreign = file.foreign ? file.foreign : splitForeignFile(file.text)) {
        read.unfilled = foreign->unfilled;
        read.tool = foreign->tool;
        readParts(foreign->up, foreign->tool, dialect, read);
    } else if (header || file.isMortises) {
        read.script = parseMigrationScript(file.text, dialect);
    } else {
        readParts({{withoutDownHalf(file.text, dialect, read), ForeignPart::Wrapping::WherePossible}}, {}, dialect,
                  read);
        if (groupSteps(read.script.steps).size() < read.script.steps.size())
            read.assumptions << Tr::tr("A file of no known tool runs as 'mortise migrate' would run it: its statements "
                                       "share a transaction wherever they can.");
    }
    for (const qsizetype line : std::as_const(read.script.unknownMarks))
        read.warnings << Tr::tr("Line %1 is no mark that Mortise knows.").arg(line);
    if (file.text.startsWith(u"-- Mortise plan for "))
        read.warnings << Tr::tr("It is an exported plan, whose guards make its steps look worse than they are. "
                                "'mortise plan' tells their true cost.");
    if (read.script.steps.isEmpty())
        read.warnings << Tr::tr("It holds no statement for the way up.");
    return read;
}

} // namespace

OutsideScript readOutsideScript(const SqlFile &file, const Dialect &dialect) {
    try {
        return readByRunner(file, dialect);
    } catch (Error &error) {
        error.message = Tr::tr("%1 cannot be reviewed. %2").arg(file.name, error.message);
        error.kind = Error::Kind::Refused;
        throw;
    }
}

MigrationRun migrationRunOf(const SqlFile &file, const MigrationScript &script) {
    MigrationRun run{.migration = {.up = file.text, .header = parseMigrationText(file.text).header},
                     .script = script,
                     .name = file.name};
    if (file.stepsDone > 0)
        run.record = MigrationRecord{.state = MigrationRecord::State::Applying, .stepsDone = file.stepsDone};
    return run;
}

} // namespace mortise
