#pragma once

#include "core/model/schema.h"

// An index or a constraint that takes several transactions bears a mark meanwhile. By it a later run tells what a
// killed one left from what someone else keeps invalid on purpose.

namespace mortise::postgres {

class Link;

/// The kinds in Schema::leftovers, beside "index" and "constraint", which are half-made and to be dropped.
inline constexpr QStringView unattachedIndexKind = u"unattached index"; ///< complete, but only on one partition
inline constexpr QStringView buildMarkKind = u"build mark";             ///< named after its index
inline constexpr QStringView constraintMarkKind = u"constraint mark";   ///< on a constraint that is valid
inline constexpr QStringView unprovedConstraintKind = u"unproved constraint";

/// A concurrent build shares no transaction, so its mark is an object of its own: an enum that holds the index's name.
QString markBuildSql(const QualifiedName &index);
QString unmarkBuildsSql(const QList<QualifiedName> &indexes);
/// For an attempt that has ended, well or not. It leaves the mark while `isUnfinished` holds.
QString unmarkBuildSql(const QualifiedName &index, const QString &isUnfinished);

/// A concurrent drop can be put under no condition, so the index first gets a name that nothing else can have.
QStringList discardingOf(const QualifiedName &index, const QString &isHalfMade);

enum class Unproved {
    New,    ///< it goes if the run stops
    Remade, ///< it takes the place of one that was valid, so it stays and is validated
};
/// A constraint's mark is the last line of its comment.
QString markConstraintSql(const QualifiedName &table, const QString &name, Unproved reason);
QString unmarkConstraintSql(const QualifiedName &table, const QString &name);
/// SQL for a comment's text with no mark; NULL when nothing else is left.
QString withoutMark(const QString &comment);

/// Lists what bears a mark in `leftovers`, and takes what is half-made out of its table.
void readUnfinishedWork(Link &link, Schema &schema);
/// A query for whether any mark may exist. It costs far less to plan than the one that reads them.
QString anyMarkQuery();

/// The last line of a recreated table's comment, where nothing else tells it from the old table.
inline constexpr QStringView recreationMark = u"Recreated by Mortise from schema ";
QString recreationMarkOf(const QString &fingerprint);

} // namespace mortise::postgres
