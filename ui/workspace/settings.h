#pragma once

#include "core/plan/script.h"

#include <QVariant>

// What the studio remembers for its user. None of it is a secret, and none is in the project's folder.

namespace mortise::ui::settings {

/// Settings in a format newer than this release knows are neither read nor overwritten.
QVariant value(const QString &key, const QVariant &fallback = {});
/// An invalid value removes the key.
void setValue(const QString &key, const QVariant &value);
/// A key for something that belongs to a path or an address, which may hold any character.
QString keyFor(const QString &group, const QString &subject);

/// The newest first.
QStringList recentProjects();
void addRecentProject(const QString &path);
void removeRecentProject(const QString &path);

/// What a review is kept for: one project on one database.
QString reviewSubject(const QString &projectFolder, const QString &target);
/// The same for a file, whichever database it is reviewed against.
QString fileReviewSubject(const QString &path);
Review review(const QString &subject);
void setReview(const QString &subject, const Review &review);

} // namespace mortise::ui::settings
