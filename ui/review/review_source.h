#pragma once

#include "core/review/sql_review.h"

namespace mortise::ui {

/// What the user asked to review. Each review reads its files anew.
struct ReviewSource {
    enum class Kind { Paths, Pending, Branch };
    Kind kind = Kind::Paths;
    QStringList paths;  ///< absolute; of a branch, the folder in which to look
    QString base;       ///< this and the next are a branch's
    QString head;       ///< empty for the working tree
    QString firstShown; ///< the end of the name of the file to begin with
    /// Not for a migration that has run there already, since all that it makes would be in its way.
    bool usesDatabase = true;

    QString title() const;
    /// `session` may be null. Throws Error.
    ReviewInput read(const Project &project, Session *session) const;
};

} // namespace mortise::ui
