#pragma once

#include <QObject>
#include <QStringList>

#include <memory>

namespace mortise::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();

bool registerSuite(const char *name, SuiteFactory factory);

/// Runs every registered suite, or the one that the first argument names. Other arguments go to QtTest.
int runSuites(QStringList arguments);

} // namespace mortise::test

#define MORTISE_TEST_SUITE(Suite)                                                                                      \
    [[maybe_unused]] static const bool registered##Suite =                                                             \
        mortise::test::registerSuite(#Suite, []() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); });
