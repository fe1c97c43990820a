#pragma once

#include "core/postgres/link.h"

namespace mortise::postgres {

/// One of Mortise's own tables, in a namespace on the search path.
struct OwnTableOnPath {
    QString space;
    bool isHistory = false; ///< or else it holds open backfills
    bool isOwnedByRole = false;
    bool isReadable = false;
    QString comment;
};

/// In the order of the path.
QList<OwnTableOnPath> ownTablesOnPath(Link &link);

// These ask about a history. One that this role may not read holds nothing.
/// Whether it has a record that was made under this connection's role.
bool wasWrittenByRole(Link &link, const OwnTableOnPath &history);
/// The checksums of the up files that it has run.
QSet<QString> filesRunBy(Link &link, const OwnTableOnPath &history);

/// The comment by which a history is known once a namespace has appeared ahead of it on this path.
QString pathComment(const QStringList &entries);
/// Does nothing where the role does not own the history, or it has a comment.
void commentOnHistory(Link &link, const QString &space, const QString &comment);

} // namespace mortise::postgres
