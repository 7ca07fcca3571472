#include "core/model/progress_throttle.h"

namespace luciole {

bool run_with_progress(Workers& workers, std::size_t count, const std::stop_token& stop,
                       const ProgressCallback& on_progress, const Text& stage, const Workers::Task& task) {
    std::mutex mutex;
    std::size_t done = 0;
    ProgressThrottle throttle(on_progress);
    workers.for_each(count, [&](std::size_t index, unsigned worker) {
        if (stop.stop_requested()) {
            return;
        }
        task(index, worker);
        const std::scoped_lock lock(mutex);
        const double fraction = static_cast<double>(++done) / static_cast<double>(count);
        throttle.offer([&] { return Progress{.fraction = fraction, .stage = stage}; });
    });
    return !stop.stop_requested();
}

} // namespace luciole
