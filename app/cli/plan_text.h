#pragma once

#include "app/cli/console.h"
#include "core/plan/plan.h"

// A plan for people. Each text ends in a line end, unless it is empty.

namespace mortise::cli {

/// Changes, steps, undeclared objects, rename suggestions, warnings, losses and blockers, and a line that sums up.
QString planText(const Plan &plan, const Palette &paint);
/// Steps in their transactions, each with its SQL, its cost, and the remark at its position.
QString stepsText(const QList<Step> &steps, const Palette &paint, const QStringList &remarks = {});
/// A title with its lines indented below it. Empty when there are none.
QString sectionText(const QString &title, const QStringList &lines, const Palette &paint);
/// Each blocker with its rows and its query.
QString blockersText(const QList<Blocker> &blockers, const Palette &paint);
/// A grid with a heading. Long values are cut.
QString rowsText(const Rows &rows, const Palette &paint);
/// Throws Error::Kind::Refused. It repeats the blockers' messages unless the plan is `onScreen` just above it.
[[noreturn]] void refuseBlocked(const Plan &plan, bool onScreen);

// These have no line end.
/// A line whose later lines hang under the first one's text.
QString hanging(const QString &mark, const QString &text);
QStringList markedLines(const QString &mark, const QStringList &texts);
/// Each begins with +, - or ~. That of a replaced object goes on with the lines of it that differ.
QStringList changeLines(const QList<Change> &changes, const QList<ObjectChange> &objectChanges, const Palette &paint);
/// What is undeclared and kept.
QStringList undeclaredLines(const Plan &plan);
QString blockerText(const Blocker &blocker, const Palette &paint);
/// The annotation that declares a rename, such as "@was(name)".
QString renameHint(const Rename &rename);

} // namespace mortise::cli
