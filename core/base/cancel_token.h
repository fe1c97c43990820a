#pragma once

#include <atomic>
#include <chrono>
#include <memory>

namespace mortise {

/// Lets one thread stop or pause the work of another. Copies share their state.
class CancelToken {
public:
    /// Safe to call from a signal handler.
    void cancel() const noexcept { m_state->cancelled = true; }
    bool isCancelled() const noexcept { return m_state->cancelled; }
    /// A pause takes hold between the batches of a backfill, where no lock is held.
    void setPaused(bool paused) const noexcept { m_state->paused = paused; }
    bool isPaused() const noexcept { return m_state->paused; }

    // These throw Error::Kind::Cancelled.
    void throwIfCancelled() const;
    void sleep(std::chrono::milliseconds duration) const;
    void waitWhilePaused() const;

private:
    struct State {
        std::atomic<bool> cancelled = false;
        std::atomic<bool> paused = false;
    };
    std::shared_ptr<State> m_state = std::make_shared<State>();
};

} // namespace mortise
