#pragma once

#include "tests/support/scratch_database.h"

#include <QTemporaryDir>

namespace mortise::test {

/// A temporary folder in which a test runs `mortise`.
class ProjectFolder {
public:
    ProjectFolder() = default;
    /// With this schema.ts, and a mortise.json whose default environment "test" is the database. `guard` is
    /// "production", "readOnly" or empty.
    ProjectFolder(const ScratchDatabase &database, const QString &schema, const QString &guard = {});

    QString path(const QString &name = {}) const;
    /// Makes the folders that it needs.
    void write(const QString &name, const QString &text) const;
    QString read(const QString &name) const;
    ProgramResult run(const QStringList &arguments) const { return runMortise(arguments, path()); }
    /// Runs a bash script in which `mortise` is the built program.
    ProgramResult shell(const QString &script) const;

private:
    QTemporaryDir m_folder;
};

} // namespace mortise::test

/// Shows the program's output when its status is another.
#define MORTISE_VERIFY_STATUS(result, expected)                                                                        \
    do {                                                                                                               \
        const mortise::test::ProgramResult &checkedResult = (result);                                                  \
        QVERIFY2(checkedResult.status == (expected),                                                                   \
                 qPrintable(QString::number(checkedResult.status) + u' ' + checkedResult.err + checkedResult.out));    \
    } while (false)
