#pragma once

#include <QtGlobal>

#include <functional>

namespace mortise {

/// Calls `work` once with each position below `count`, on all cores and in any order, and waits for the last call.
void forEachInParallel(qsizetype count, const std::function<void(qsizetype)> &work);

} // namespace mortise
