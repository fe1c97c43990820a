#pragma once

#include "core/plan/connection.h"

namespace mortise {

/// A private database on this computer that is removed with this object. Close its connections first.
/// Making and destroying one takes a moment, and may happen on different threads.
class ThrowawayDatabase {
public:
    virtual ~ThrowawayDatabase() = default;
    /// What `--db` takes.
    virtual QString address() const = 0;

    QStringList notes; ///< how a copy differs from its original
};

enum class CopyContent {
    Everything,
    Schema,
    Nothing, ///< an empty database with the original's version, roles and locale
};

struct CopyOptions {
    CopyContent content = CopyContent::Everything;
    ConnectOptions connect; ///< for the original, which is only read
    /// Owners, grants and default privileges are copied too, and sessions on the copy act as the original's user.
    bool keepsAccess = false;
};

/// Throws Error unless the disk of `folder` has room for a copy of `bytes`, and for rewriting all of it.
void requireRoomForCopy(const QString &folder, qint64 bytes);

} // namespace mortise
