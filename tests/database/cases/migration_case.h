#pragma once

#include "tests/database/cases/cell.h"
#include "tests/support/planning.h"

namespace mortise::test {

/// A folder of tests/cases, as it applies to one cell. Throws Error for a line or a file that it does not know.
class MigrationCase {
public:
    explicit MigrationCase(const Cell &cell);

    bool appliesToEngine() const;
    bool has(const QString &key) const { return m_lines.contains(key); }
    QStringList values(const QString &key) const { return m_lines.value(key); }
    bool isRefused() const { return has(QStringLiteral("refused")); }
    Names names() const;

    PlanOptions options() const;
    /// The same for the command line, except the patterns to ignore, which belong in mortise.json.
    QStringList arguments() const;

    /// Empty for a file that the case lacks.
    QString file(const QString &name) const;
    /// The engine's own "before" or "after" file, or else the shared one.
    QString sqlFile(const QString &stem) const;

private:
    void readLine(const QString &line);

    Cell m_cell;
    QString m_folder;
    QHash<QString, QStringList> m_lines;
};

} // namespace mortise::test
