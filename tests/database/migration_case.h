#pragma once

#include "tests/support/planning.h"

namespace mortise::test {

/// A folder of tests/cases, as it applies to one engine. Throws Error for a line or a file that it does not know.
class MigrationCase {
public:
    MigrationCase(QString folder, Engine engine);

    bool appliesToEngine() const;
    bool has(const QString &key) const { return m_lines.contains(key); }
    QStringList values(const QString &key) const { return m_lines.value(key); }
    QString schema() const { return file(QStringLiteral("schema.ts")); }
    PlanOptions options() const;
    Names names() const;

    std::unique_ptr<ScratchDatabase> startingDatabase() const;
    /// That of a database built directly; nothing when the case has none to compare with.
    std::optional<QStringList> expectedCatalog() const;

private:
    QString file(const QString &name) const;
    QString sqlFile(const QString &stem) const;

    QString m_folder;
    Engine m_engine;
    QString m_engineName;
    QHash<QString, QStringList> m_lines;
};

} // namespace mortise::test
