#pragma once

#include "tests/support/project_folder.h"

#include <QProcess>

#include <functional>

namespace mortise::test {

inline constexpr int scenarioBatchSize = 600;

/// A program that runs in the background, and is killed with this object.
class BackgroundRun {
public:
    /// `prepare` runs in the child, before the program starts.
    BackgroundRun(const QString &program, const QStringList &arguments, const QString &folder,
                  const std::function<void()> &prepare = {});
    ~BackgroundRun();
    Q_DISABLE_COPY_MOVE(BackgroundRun)

    /// Waits until the output holds `text`. False when the program ends first.
    bool waitFor(const QString &text);
    /// Whether it ends within this time.
    bool endsWithin(int milliseconds);
    void send(int signal) const;
    /// Closes its input, and waits. The status is -1 when a signal ended it. Throws Error when it hangs.
    ProgramResult finish();

private:
    QProcess m_process;
    QByteArray m_output;
};

/// A populated database's way to a schema with a new table, renames, a type change, indexes, constraints and
/// backfills, by `apply` or by `migrate`.
class Scenario {
public:
    /// `cluster` is null for SQLite. It makes one undisturbed run, with which all others are compared.
    Scenario(postgres::LocalCluster *cluster, QString command);

    std::unique_ptr<ScratchDatabase> startingDatabase() const;
    std::unique_ptr<BackgroundRun> start(const ScratchDatabase &database,
                                         const std::function<void()> &prepare = {}) const;
    /// For SQLite: runs while the file's folder is a real file system of this size. It needs user namespaces.
    std::unique_ptr<BackgroundRun> startOnDiskOf(qint64 bytes, const ScratchDatabase &database) const;
    /// Returns once the run stands at this step boundary, counted from 1.
    std::unique_ptr<BackgroundRun> startAndHalt(const ScratchDatabase &database, int boundary) const;
    /// Runs the command again, and says how the database then differs from the undisturbed one. Empty when all is well.
    QString faultAfterNextRun(ScratchDatabase &database) const;
    /// The same, for a run that has reported success and so gets no second try.
    QString faultIn(ScratchDatabase &database) const;

    QString folder() const { return m_folder.path(); }
    int boundaries() const { return m_boundaries; }
    int milliseconds() const { return m_milliseconds; }

private:
    QStringList arguments(const ScratchDatabase &database) const;
    QStringList stateOf(ScratchDatabase &database) const;

    postgres::LocalCluster *m_cluster;
    QString m_command;
    ProjectFolder m_folder;
    QStringList m_expected;
    int m_boundaries = 0;
    int m_milliseconds = 0;
};

} // namespace mortise::test
