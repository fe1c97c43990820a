#pragma once

#include "core/base/cancel_token.h"
#include "core/base/error.h"

#include <functional>
#include <memory>

namespace mortise::ui {

/// Runs `work` on a thread of the application's pool.
void runPooled(std::function<void()> work);

/// One kind of background work, held as a member by whoever wants the answers. Starting it again cancels the earlier
/// work and drops its answer, and so does destroying it: a callback never outlives its owner or arrives out of date.
/// Workspace::run starts one with the Session; start() is for work that needs none.
class Job {
public:
    using Failed = std::function<void(const Error &)>;
    /// Runs on the worker, and returns what to do with its answer on the UI thread.
    using Task = std::function<std::function<void()>(const CancelToken &)>;

    Job() = default;
    ~Job() { abandon(); }
    Q_DISABLE_COPY_MOVE(Job)

    /// Runs `work(token)` on a pooled thread, then `done(result)` or `failed(error)` on the UI thread.
    template <typename Work, typename Done>
    void start(Work work, Done done, const Failed &failed) {
        runPooled(prepare(taskOf(std::move(work), std::move(done)), failed));
    }

    bool isRunning() const { return m_run && m_run->wanted; }
    /// Asks the work to stop. Its answer still comes: most often an Error of the kind Cancelled.
    void cancel();
    void setPaused(bool paused);
    /// Cancels, and drops the answer.
    void abandon();

    /// A function for the work to call on its thread, which calls `receive` on the UI thread while this job still
    /// waits for that work. Make it just before starting the work. It converts to a ProgressSink.
    template <typename Value>
    std::function<void(const Value &)> relay(std::function<void(const Value &)> receive) {
        return [run = upcoming(), receive = std::move(receive)](const Value &value) {
            deliver(run, [receive, value] { receive(value); });
        };
    }

    // For those who run a job on a thread of their own.
    template <typename Work, typename Done>
    static Task taskOf(Work work, Done done) {
        return [work = std::move(work), done = std::move(done)](const CancelToken &token) -> std::function<void()> {
            auto result = std::make_shared<decltype(work(token))>(work(token));
            return [done, result] { done(std::move(*result)); };
        };
    }
    /// Supersedes earlier work, and returns the function to call on the worker.
    std::function<void()> prepare(Task task, const Failed &failed);
    CancelToken token() const { return m_run ? m_run->token : CancelToken(); }

private:
    struct Run {
        CancelToken token;
        bool wanted = true; ///< read and written on the UI thread alone
    };

    std::shared_ptr<Run> upcoming();
    static void deliver(const std::shared_ptr<Run> &run, std::function<void()> call);

    std::shared_ptr<Run> m_run;
    std::shared_ptr<Run> m_upcoming;
};

/// Shares a large value whose last owner frees it on a pooled thread, so that dropping it never stalls the window.
template <typename Value>
std::shared_ptr<const Value> shareInBackground(Value value) {
    return {new Value(std::move(value)), [](const Value *old) { runPooled([old] { delete old; }); }};
}

} // namespace mortise::ui
