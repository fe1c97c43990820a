#pragma once

#include "core/history/history.h"
#include "tests/support/scratch_database.h"

#include <QTemporaryDir>

namespace mortise::test {

/// A project folder with a database of its own, for tests of migrations.
class HistoryProject {
public:
    explicit HistoryProject(Engine engine, const QString &setupSql = {});

    QString path(const QString &relative = {}) const { return m_folder.filePath(relative); }
    void write(const QString &relative, const QString &text) const;
    QString read(const QString &relative) const;
    /// Throws Error unless the file holds `from`.
    void edit(const QString &relative, const QString &from, const QString &to) const;
    /// Writes the next migration from raw SQL, with a header and its lines in the lock file.
    void addRaw(const QString &name, const QString &up, const QString &down = {}) const;
    /// Writes schema.ts, and runs `mortise new` and `mortise migrate`. Throws Error when one of them fails.
    void evolve(const QString &name, const QString &schema, const QStringList &newOptions = {}) const;

    /// Runs `mortise` in the folder, on `database` or another. Arguments are split at spaces.
    ProgramResult run(const QString &arguments) const { return runOn(database, arguments); }
    ProgramResult runOn(const ScratchDatabase &target, const QString &arguments) const;
    /// Each record as "revision|state".
    QStringList records();

    ScratchDatabase database;

private:
    QTemporaryDir m_folder;
};

/// The catalog without Mortise's record of migrations.
QStringList catalogBesideHistory(ScratchDatabase &database);
/// Empty when the program ended with `status` and printed `text`; otherwise all that it printed.
QString mismatchOf(const ProgramResult &result, int status, const QString &text = {});

} // namespace mortise::test

/// VERIFY_RUN(result, status) or VERIFY_RUN(result, status, text).
#define VERIFY_RUN(...)                                                                                                \
    do {                                                                                                               \
        const QString mismatch = mortise::test::mismatchOf(__VA_ARGS__);                                               \
        QVERIFY2(mismatch.isEmpty(), qPrintable(mismatch));                                                            \
    } while (false)
