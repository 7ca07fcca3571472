#pragma once

#include "core/base/stopwatch.h"
#include "core/base/workers.h"
#include "core/model/progress.h"

#include <stop_token>

namespace luciole {

/// Keeps the promise of ProgressCallback, that news comes at most some tens of times a second. The first news always
/// goes. Threads that share one must take turns.
class ProgressThrottle {
public:
    /// The callback may be empty, and must outlive this.
    explicit ProgressThrottle(const ProgressCallback& on_progress) : on_progress_(on_progress) {}

    bool has_listener() const { return static_cast<bool>(on_progress_); }

    /// Sends `make_news()` if news is due, or in any case if it is `urgent`.
    void offer(auto make_news, bool urgent = false) {
        constexpr double least_interval_seconds = 0.04;
        // News of a large network is costly, and must not take more than a tenth of the time.
        constexpr double interval_over_cost = 10;
        if (!has_listener()) {
            return;
        }
        if (const double now = stopwatch_.seconds(); urgent || now >= due_seconds_) {
            on_progress_(make_news());
            due_seconds_ = now + std::max(least_interval_seconds, interval_over_cost * (stopwatch_.seconds() - now));
        }
    }

private:
    const ProgressCallback& on_progress_;
    Stopwatch stopwatch_;
    double due_seconds_ = 0;
};

/// Runs the tasks until they are done or stopped, and reports the share that is done. Returns false if it was stopped.
bool run_with_progress(Workers& workers, std::size_t count, const std::stop_token& stop,
                       const ProgressCallback& on_progress, const Text& stage, const Workers::Task& task);

} // namespace luciole
