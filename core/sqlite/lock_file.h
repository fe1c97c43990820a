#pragma once

#include "core/plan/connection.h"

namespace mortise::sqlite {

/// The migration lock: the operating system's lock on a file beside the database, which ends with its process.
class LockFile {
public:
    explicit LockFile(const QString &databasePath);
    ~LockFile();
    Q_DISABLE_COPY_MOVE(LockFile)

    bool tryLock();
    void unlock() noexcept;
    std::optional<LockHolder> holder() const;
    /// Takes the file away. Its holder notices before its next write, and stops.
    void breakLock(const LockHolder &holder) const;
    /// Throws Error when this held the lock, and it has been broken.
    void throwIfBroken() const;

private:
    bool isStillThere() const;

    QByteArray m_path;
    int m_descriptor = -1;
    int m_depth = 0;
};

} // namespace mortise::sqlite
