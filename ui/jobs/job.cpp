#include "ui/jobs/job.h"

#include <QCoreApplication>
#include <QThreadPool>

namespace mortise::ui {

void runPooled(std::function<void()> work) {
    if (QThreadPool *pool = QThreadPool::globalInstance())
        pool->start(std::move(work));
    else
        work();
}

void Job::cancel() {
    if (m_run)
        m_run->token.cancel();
}

void Job::setPaused(bool paused) {
    if (m_run)
        m_run->token.setPaused(paused);
}

void Job::abandon() {
    // The connection keeps the token of work that has finished, so that one must stay unset.
    if (!isRunning())
        return;
    m_run->token.cancel();
    m_run->wanted = false;
}

std::function<void()> Job::prepare(Task task, const Failed &failed) {
    abandon();
    m_run = upcoming();
    m_upcoming.reset();
    return [run = m_run, task = std::move(task), failed] {
        std::function<void()> answer;
        try {
            run->token.throwIfCancelled();
            answer = task(run->token);
        } catch (const Error &error) {
            answer = [failed, error] { failed(error); };
        } catch (const std::exception &exception) {
            answer = [failed, error = Error(QString::fromLocal8Bit(exception.what()))] { failed(error); };
        }
        deliver(run, [run, answer = std::move(answer)] {
            run->wanted = false;
            answer();
        });
    };
}

std::shared_ptr<Job::Run> Job::upcoming() {
    if (!m_upcoming)
        m_upcoming = std::make_shared<Run>();
    return m_upcoming;
}

void Job::deliver(const std::shared_ptr<Run> &run, std::function<void()> call) {
    QMetaObject::invokeMethod(
        QCoreApplication::instance(),
        [run, call = std::move(call)] {
            if (run->wanted)
                call();
        },
        Qt::QueuedConnection);
}

} // namespace mortise::ui
