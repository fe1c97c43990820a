#include "core/base/parallel.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace mortise {

void forEachInParallel(qsizetype count, const std::function<void(qsizetype)> &work) {
    std::atomic<qsizetype> next = 0;
    const auto takeTurns = [&] {
        for (qsizetype position = next++; position < count; position = next++)
            work(position);
    };
    constexpr qsizetype maxThreads = 8;
    std::vector<std::future<void>> workers;
    for (qsizetype threads = 1; threads < std::min({qsizetype(QThread::idealThreadCount()), count, maxThreads});
         ++threads)
        workers.push_back(std::async(std::launch::async | std::launch::deferred, takeTurns));
    takeTurns();
    for (std::future<void> &worker : workers)
        worker.get();
}

} // namespace mortise
