#pragma once

#include <QObject>

#include <exception>
#include <functional>
#include <list>
#include <memory>
#include <optional>
#include <thread>

namespace luciole::ui {

/// What a job returned, or what it threw.
template <class Result>
class Outcome {
public:
    template <class Work>
    void capture(Work&& work) {
        try {
            result_ = work();
        } catch (...) {
            failure_ = std::current_exception();
        }
    }

    /// Throws what the job threw.
    Result take() {
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        return std::move(*result_);
    }

private:
    std::optional<Result> result_;
    std::exception_ptr failure_;
};

/// Runs work on threads of its own, and brings each outcome back to the thread it lives in. Destroying it asks the
/// work to stop, waits for it, and delivers nothing more: so make it the last member of its owner.
class Background : public QObject {
public:
    ~Background() override { requestStop(); }

    /// Calls `work(stop_token)` on a new thread, and later `done(Outcome&)` on this one.
    template <class Work, class Done>
    void run(Work work, Done done) {
        using Result = std::invoke_result_t<Work&, std::stop_token>;
        auto outcome = std::make_shared<Outcome<Result>>();
        start([work = std::move(work),
               outcome](const std::stop_token& stop) mutable { outcome->capture([&] { return work(stop); }); },
              [done = std::move(done), outcome]() mutable { done(*outcome); });
    }

    /// Asks the running work to end early. Its outcome is still delivered.
    void requestStop();
    /// Asks the running work to end early, and drops its outcome.
    void abandon();
    /// Whether an outcome is still to be delivered.
    bool busy() const;

private:
    struct Job {
        std::function<void()> deliver; ///< Empty once abandoned.
        std::jthread thread;
    };

    void start(std::function<void(const std::stop_token&)> work, std::function<void()> deliver);

    std::list<Job> jobs_;
};

/// An exception in words for the user.
QString explain(const std::exception& error);

} // namespace luciole::ui
