#pragma once

#include "core/analysis/analysis.h"
#include "core/foreign/foreign_file.h"
#include "core/history/migration_script.h"
#include "core/project/project.h"
#include "core/project/session.h"

namespace mortise {

struct SqlFile {
    QString name; ///< as people know it, such as "migrations/0002_slugs.up.sql"
    QString text;
    bool isMortises = false;            ///< `migrate` is what will run it
    std::optional<ForeignFile> foreign; ///< how its folder's tool would run it; otherwise its text tells
    qsizetype stepsDone = 0;            ///< by a run that stopped halfway. They are left out
    QStringList problems;               ///< why `migrate` would refuse it, whatever its SQL does
    qsizetype precedes = 0;             ///< of an earlier file: the position of the reviewed one that it runs before
};

/// The files to review in the order in which they would run.
struct ReviewInput {
    QList<SqlFile> files;
    /// Those that run before them and have not run on the database; with no database, all earlier ones. They are
    /// followed, and not reported on.
    QList<SqlFile> earlier;
    QStringList notes; ///< such as files that were passed over
    QString dialect;   ///< where the files say which engine they are for
};

/// Files, and folders of Mortise or another tool.
ReviewInput inputAtPaths(const QStringList &paths, const Project &project, Session *session);
/// With no session, every migration of the project.
ReviewInput pendingInput(const Project &project, Session *session);
/// The migrations that `head` has added since it parted from `base`. An empty `head` is the working tree.
ReviewInput inputSince(const QString &base, const QString &head, const QStringList &paths, const Project &project,
                       Session *session);

struct ReviewedFile {
    SqlFile file;
    QList<qsizetype> lines; ///< on which each step begins
    Analysis analysis;
};

/// Something that a reviewer should look at.
struct Finding {
    /// From the worst.
    enum class Kind { Blocker, Destroys, StallsWriters, Unknown, Warning };
    Kind kind = Kind::Warning;
    qsizetype file = 0;
    qsizetype step = -1; ///< -1 for the file as a whole
    QString message;
    std::optional<Blocker> blocker; ///< with its rows
};

struct SqlReview {
    QString dialect;
    QString target; ///< the database, with no secret; empty when there is none
    QList<ReviewedFile> files;
    QList<Finding> findings; ///< worst first
    QStringList assumptions;
    bool rowsChecked = false;
    QStringList notes; ///< those of the input

    /// Nothing when there is no finding.
    std::optional<Finding::Kind> worst() const;
    /// "migrations/0002_slugs.up.sql:12".
    QString placeOf(const Finding &finding) const;
    /// The notes and the findings of that kind, each with its place.
    QStringList warnings() const;
    /// One sentence on the whole.
    QString verdict() const;
};

/// For programs: "blocker", "stalls_writers".
QString findingName(Finding::Kind kind);
/// For people: a word or two.
QString findingLabel(Finding::Kind kind);

/// Never writes. `session` may be null. Throws Error, naming the file and line, for SQL that cannot be split.
SqlReview reviewSql(const ReviewInput &input, const Dialect &dialect, Session *session, bool checksRows);

/// One file as a plan, for whatever shows or exports plans. Each step's `changes` holds a key of its own.
Plan planOf(const SqlReview &review, qsizetype file);

} // namespace mortise
