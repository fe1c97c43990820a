#include "core/history/lock_file.h"

#include "core/base/error.h"
#include "core/base/text_file.h"
#include "core/base/tr.h"
#include "core/history/checksum.h"

#include <QFileInfo>
#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace mortise {
namespace {

constexpr int lockFormat = 1;

bool isUpFile(const LockFile::Entry &entry) {
    return entry.file.endsWith(u".up.sql");
}

QString entryLines(const QList<LockFile::Entry> &entries) {
    QString lines;
    for (const LockFile::Entry &entry : entries)
        lines += entry.checksum + u"  "_s + entry.file + u'\n';
    return lines;
}

/// The aggregate on the first line, if that is a lock file's.
QString statedAggregate(const QString &text) {
    static const QRegularExpression firstLine(uR"(\A(\S+) +format ([0-9]+) *(\n|\z))"_s);
    const QRegularExpressionMatch match = firstLine.match(text);
    if (match.captured(2).toInt() > lockFormat)
        throw Error(
            Tr::tr("mortise.lock has format %1, which is newer than this Mortise can read.").arg(match.captured(2)),
            Tr::tr("Update Mortise."));
    return match.captured(2).toInt() == lockFormat && isChecksum(match.captured(1)) ? match.captured(1) : QString();
}

/// Each file is checked against the link that the lock file has before it, so that one edit names one file.
void compareLockEntries(LockStatus &status, const QList<Migration> &migrations) {
    QHash<QString, QString> unlisted;
    for (const Migration &migration : migrations) {
        unlisted.insert(migration.upFile(), migration.up);
        if (migration.down)
            unlisted.insert(migration.downFile(), *migration.down);
    }
    QString link;
    for (const LockFile::Entry &entry : status.lock.value_or(LockFile()).entries) {
        LockStatus::State state = LockStatus::State::Missing;
        if (unlisted.contains(entry.file))
            state = chainedChecksum(unlisted.take(entry.file), link) == entry.checksum ? LockStatus::State::Matches
                                                                                       : LockStatus::State::Changed;
        status.files << LockStatus::File{entry.file, state};
        if (isUpFile(entry))
            link = entry.checksum;
    }
    for (const Migration &migration : migrations) {
        for (const QString &file : {migration.upFile(), migration.downFile()}) {
            if (unlisted.contains(file))
                status.files << LockStatus::File{file, LockStatus::State::Unlisted};
        }
    }
}

} // namespace

void LockFile::append(const Migration &migration) {
    const auto last = std::find_if(entries.crbegin(), entries.crend(), isUpFile);
    const QString link = chainedChecksum(migration.up, last == entries.crend() ? QString() : last->checksum);
    entries << Entry{migration.upFile(), link};
    if (migration.down)
        entries << Entry{migration.downFile(), chainedChecksum(*migration.down, link)};
}

QString LockFile::aggregate() const {
    return checksumOf(entryLines(entries));
}

QString LockFile::text() const {
    return u"%1  format %2\n"_s.arg(aggregate(), QString::number(lockFormat)) + entryLines(entries);
}

LockFile lockFileOf(const QList<Migration> &migrations) {
    LockFile lock;
    for (const Migration &migration : migrations)
        lock.append(migration);
    return lock;
}

LockFile parseLockFile(const QString &text) {
    static const QRegularExpression entryLine(uR"(\A([0-9a-f]{64}) +(\S.*\.(?:up|down)\.sql)\s*\z)"_s);
    const auto badLine = [](qsizetype line) {
        return Error(
            Tr::tr("Line %1 of mortise.lock is not a checksum and a name; a merge may have broken it.").arg(line));
    };
    const QString aggregate = statedAggregate(text);
    if (aggregate.isEmpty())
        throw badLine(1);
    LockFile lock;
    const QStringList lines = text.split(u'\n');
    for (qsizetype at = 1; at < lines.size(); ++at) {
        const QRegularExpressionMatch match = entryLine.match(lines[at]);
        if (match.hasMatch())
            lock.entries << LockFile::Entry{match.captured(2), match.captured(1)};
        else if (!lines[at].trimmed().isEmpty())
            throw badLine(at + 1);
    }
    if (lock.aggregate() != aggregate)
        throw Error(Tr::tr("The first line of mortise.lock does not match the others: it was edited or merged."));
    return lock;
}

QStringList LockStatus::departures() const {
    QStringList sentences;
    for (const File &file : files) {
        if (file.state == State::Changed)
            sentences << Tr::tr("%1 has changed since mortise.lock was written.").arg(file.name);
        else if (file.state == State::Missing)
            sentences << Tr::tr("%1 is listed in mortise.lock, but is missing.").arg(file.name);
    }
    return sentences;
}

LockStatus readLockStatus(const QString &path, const QList<Migration> &migrations) {
    LockStatus status;
    try {
        if (QFileInfo::exists(path))
            status.lock = parseLockFile(readTextFile(path).text);
        else if (!migrations.isEmpty())
            status.problems << Tr::tr("mortise.lock is missing.");
    } catch (const Error &error) {
        status.problems << error.message;
    }
    status.wouldForget = !status.problems.isEmpty();
    compareLockEntries(status, migrations);
    if (!status.lock)
        return status;

    status.problems << status.departures();
    status.wouldForget = !status.problems.isEmpty();
    for (const LockStatus::File &file : std::as_const(status.files)) {
        if (file.state == LockStatus::State::Unlisted)
            status.problems << Tr::tr("%1 is not listed in mortise.lock.").arg(file.name);
    }
    if (status.problems.isEmpty() && status.lock->entries != lockFileOf(migrations).entries)
        status.problems << Tr::tr("mortise.lock lists the migrations in another order.");
    return status;
}

bool writeLockFile(const QString &path, const LockFile &lock) {
    const QString text = lock.text();
    TextFormat format;
    if (QFileInfo::exists(path)) {
        const TextFile old = readTextFile(path);
        if (statedAggregate(old.text) == lock.aggregate() && old.text == text)
            return false;
        format = old.format;
    } else if (lock.entries.isEmpty()) {
        return false;
    }
    writeTextFile(path, text, format);
    return true;
}

} // namespace mortise
