#include "core/history/file_damage.h"

#include "core/base/tr.h"
#include "core/history/authoring.h"
#include "core/history/checksum.h"

#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

LockStatus::State stateInLock(const QString &file, const LockStatus &lock) {
    const auto found = std::ranges::find(lock.files, file, &LockStatus::File::name);
    return found == lock.files.end() ? LockStatus::State::Unlisted : found->state;
}

bool hasGeneratedSteps(const QString &text) {
    return text.contains(u"\n-- mortise:step ");
}

/// Whether the lock file has the up file as `new --empty` wrote it, so that no statement has been lost since.
bool wasLockedEmpty(const Migration &migration, const LockStatus &lock) {
    const QString pristine = migrationText(migration.header.value_or(MigrationHeader()), emptyUpBody());
    QString link;
    for (const LockFile::Entry &entry : lock.lock.value_or(LockFile()).entries) {
        if (entry.file == migration.upFile())
            return entry.checksum == chainedChecksum(pristine, link);
        if (entry.file.endsWith(u".up.sql"))
            link = entry.checksum;
    }
    return false;
}

bool isEmptied(const MigrationRun &run, const LockStatus &lock, const Dialect &dialect) {
    const Migration &migration = run.migration;
    const QString down = migration.down.value_or(QString());
    const LockStatus::State state = stateInLock(migration.upFile(), lock);
    if (migration.header)
        return (state == LockStatus::State::Changed && !wasLockedEmpty(migration, lock)) || hasGeneratedSteps(down);
    return state != LockStatus::State::Matches || !scriptOf(migration.downFile(), down, dialect).steps.isEmpty();
}

/// Steps may be edited or removed, but a file that ends early, on or within a step of Mortise's, was cut.
bool lacksItsEnd(const MigrationRun &run) {
    const QList<Step> &steps = run.script.steps;
    const qsizetype written = run.migration.header ? run.migration.header->steps : 0;
    if (steps.isEmpty() || run.script.isGenerated)
        return steps.size() < written;
    return steps.size() <= written && run.text().trimmed().endsWith(steps.last().sql) &&
           run.text().count(u"\n-- mortise:step "_s) == steps.size();
}

bool lacksItsStart(const MigrationRun &run, const LockStatus &lock) {
    return !run.migration.header && hasGeneratedSteps(run.text()) &&
           stateInLock(run.file(), lock) == LockStatus::State::Changed &&
           run.migration.down.value_or(QString()).startsWith(u"-- Mortise migration");
}

} // namespace

std::optional<qsizetype> downMarkOf(const QString &text, const SqlSyntax &syntax) {
    static const QRegularExpression mark(
        uR"(^\h*--+\h*(migrate:down|\+(goose|migrate)\h+down|//\h*@undo|create above / drop below|!downs)\b)"_s,
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    static const QRegularExpression plainPair(
        uR"(^\h*--+\h*up(\h+migration)?\h*$[\s\S]*?^\h*\K--+\h*down(\h+migration)?\h*$)"_s, mark.patternOptions());
    for (const QRegularExpression &pattern : {mark, plainPair}) {
        for (const QRegularExpressionMatch &match : pattern.globalMatch(text)) {
            const qsizetype start = text.indexOf(u"--", match.capturedStart());
            const auto isIt = [&](const SqlToken &token) { return token.begin == start; };
            // The same words may stand in a string or a function's body.
            if (std::ranges::any_of(syntax.tokens(text), isIt))
                return QStringView(text).first(start).count(u'\n') + 1;
        }
    }
    return std::nullopt;
}

QString damageOf(const MigrationRun &run, const LockStatus &lock, const Dialect &dialect) {
    if (run.firstStep() > 0)
        return {};
    const QList<qsizetype> &lines = run.script.lines;
    if (const std::optional<qsizetype> line = downMarkOf(run.text(), dialect.syntax());
        line && !lines.isEmpty() && lines.last() > *line && (!run.reverts || lines.first() < *line))
        return Tr::tr("%1 holds both ways, as another tool's files do: what follows line %2 would undo what precedes "
                      "it. Convert the folder with 'mortise adopt', or give each half a file of its own.")
            .arg(run.file(), QString::number(*line));
    if (run.reverts)
        return {};
    if (lacksItsEnd(run))
        return Tr::tr("%1 was written with %2 steps, and has lost its end. Restore it. If that is meant, remove its "
                      "line '-- steps:'.")
            .arg(run.file(), QString::number(run.migration.header.value_or(MigrationHeader()).steps));
    if (lines.isEmpty() && isEmptied(run, lock, dialect))
        return Tr::tr("%1 holds no statement, and seems to have been emptied. Restore it. If it is meant to do "
                      "nothing, write 'SELECT 1;' in it.")
            .arg(run.file());
    if (lacksItsStart(run, lock))
        return Tr::tr("%1 has lost its header, and perhaps steps with it. Restore it. If that is meant, run 'mortise "
                      "lock repair'.")
            .arg(run.file());
    return {};
}

void requireUndamaged(const QList<MigrationRun> &runs, const LockStatus &lock, const Dialect &dialect) {
    for (const MigrationRun &run : runs) {
        if (const QString damage = damageOf(run, lock, dialect); !damage.isEmpty())
            throw Error(damage, Tr::tr("Nothing was run."), Error::Kind::Refused);
    }
}

} // namespace mortise
