#pragma once

#include "core/history/migration_folder.h"

namespace mortise {

/// The contents of mortise.lock.
struct LockFile {
    struct Entry {
        QString file;
        /// An up file's is its link of the chain. A down file's is chained to that of its up file.
        QString checksum;
        bool operator==(const Entry &) const = default;
    };
    QList<Entry> entries;

    /// Adds a migration after those that are listed.
    void append(const Migration &migration);
    QString aggregate() const;
    QString text() const;
};

LockFile lockFileOf(const QList<Migration> &migrations);
/// Takes text with LF line ends. Throws Error for a broken or newer file, or one whose aggregate does not hold.
LockFile parseLockFile(const QString &text);

/// How the lock file and the migrations folder compare.
struct LockStatus {
    enum class State { Matches, Changed, Unlisted, Missing };
    struct File {
        QString name;
        State state = State::Matches;
    };

    std::optional<LockFile> lock; ///< empty when there is none, or it cannot be read
    QList<File> files;
    QStringList problems; ///< sentences, each naming a file; none when all is well
    /// Whether writing the lock file anew could make it forget a checksum.
    bool wouldForget = false;

    /// A sentence for each listed file that is changed or missing.
    QStringList departures() const;
};

LockStatus readLockStatus(const QString &path, const QList<Migration> &migrations);
/// Returns whether that changed the file. Throws Error, also when a newer Mortise wrote it.
bool writeLockFile(const QString &path, const LockFile &lock);

} // namespace mortise
