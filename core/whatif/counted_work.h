#pragma once

#include "core/base/stopwatch.h"
#include "core/base/workers.h"
#include "core/model/progress.h"

namespace luciole::whatif {

/// Runs the tasks and reports the share that is done. Returns false if it was stopped.
inline bool run_counted(Workers& workers, std::size_t count, const std::stop_token& stop,
                        const ProgressCallback& on_progress, const Text& stage, const Workers::Task& task) {
    std::mutex mutex;
    std::size_t done = 0;
    Stopwatch since_news;
    workers.for_each(count, [&](std::size_t index, unsigned worker) {
        if (stop.stop_requested()) {
            return;
        }
        task(index, worker);
        const std::scoped_lock lock(mutex);
        ++done;
        if (on_progress && since_news.seconds() > 0.05) {
            since_news = {};
            on_progress({.fraction = static_cast<double>(done) / static_cast<double>(count), .stage = stage});
        }
    });
    return !stop.stop_requested();
}

} // namespace luciole::whatif
