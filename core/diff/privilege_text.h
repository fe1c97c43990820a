#pragma once

#include "core/diff/change.h"

// Words for grants and default privileges. Each stands for all that one role may do, so to create one may well take
// something away. Their values are lists such as "SELECT, INSERT*", where the star is the grant option.

namespace mortise {

bool holdsPrivileges(const ObjectKey &key);

/// What a change gives and takes, in words. A side that has no value counts as having no privileges.
struct PrivilegeShift {
    explicit PrivilegeShift(const ObjectChange &change);

    QStringList gained;
    QStringList lost;
};

/// Such as "Revoke EXECUTE on function f() from PUBLIC".
QString describePrivilegeChange(const ObjectChange &change);
/// A side that has no value has what the engine builds in.
QString describePrivilegeDrift(const ObjectKey &key, const std::optional<QString> &expected,
                               const std::optional<QString> &found);

} // namespace mortise
