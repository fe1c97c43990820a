#pragma once

#include <QStringList>

namespace mortise::test {

inline constexpr QLatin1StringView haltingRunFlag("--halting-run");

/// The test program in the part of `mortise apply` or `mortise migrate`, through the same facade. No signal from
/// outside can hit a step boundary exactly, so this halts there, prints "halted", and goes on when its input closes.
/// `arguments` are the command, the database and the number of the boundary. At the end it prints how many it passed.
int runAndHalt(const QStringList &arguments);

} // namespace mortise::test
