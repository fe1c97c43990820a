#pragma once

#include "tests/support/scratch_database.h"

namespace mortise::test {

/// A test's own connection, which shares no code with Mortise's.
class TestLink {
public:
    virtual ~TestLink() = default;
    /// The rows of the last statement, with NULL as "NULL".
    virtual QList<QStringList> query(const QString &sql) = 0;
    virtual QStringList catalog(Names names) = 0;
};

std::unique_ptr<TestLink> postgresLink(const QString &url);
std::unique_ptr<TestLink> sqliteLink(const QString &path);

} // namespace mortise::test
