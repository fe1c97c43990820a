#include "core/base/cancel_token.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <thread>

namespace mortise {
namespace {

// A signal handler cannot notify a condition variable, so waits poll.
constexpr std::chrono::milliseconds pollInterval(20);

} // namespace

void CancelToken::throwIfCancelled() const {
    if (isCancelled())
        throw Error(Tr::tr("Cancelled."), {}, Error::Kind::Cancelled);
}

void CancelToken::sleep(std::chrono::milliseconds duration) const {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point end = Clock::now() + duration;
    for (throwIfCancelled(); Clock::now() < end; throwIfCancelled())
        std::this_thread::sleep_until(std::min(end, Clock::now() + pollInterval));
}

void CancelToken::waitWhilePaused() const {
    for (throwIfCancelled(); isPaused();)
        sleep(pollInterval);
}

} // namespace mortise
