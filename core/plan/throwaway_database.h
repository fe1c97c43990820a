#pragma once

#include <QString>

namespace mortise {

/// A private database on this computer that is removed with this object. Close its connections first.
/// Making and destroying one takes a moment, and may happen on different threads.
class ThrowawayDatabase {
public:
    virtual ~ThrowawayDatabase() = default;
    /// What `--db` takes.
    virtual QString address() const = 0;
};

} // namespace mortise
