#include "core/base/workers.h"

#include <algorithm>
#include <utility>

namespace luciole {

Workers::Workers(unsigned threads) {
    const unsigned wanted = threads > 0 ? threads : std::max(1U, std::thread::hardware_concurrency());
    for (unsigned worker = 1; worker < wanted; ++worker) {
        helpers_.emplace_back([this, worker] { help(worker); });
    }
}

Workers::~Workers() {
    {
        const std::scoped_lock lock(mutex_);
        closing_ = true;
    }
    posted_.notify_all();
}

void Workers::for_each(std::size_t count, const Task& task) {
    {
        const std::scoped_lock lock(mutex_);
        task_ = &task;
        count_ = count;
        next_ = 0;
        ++round_;
    }
    if (count > 1) {
        posted_.notify_all();
    }
    take_tasks(0);

    std::unique_lock lock(mutex_);
    finished_.wait(lock, [this] { return busy_ == 0; });
    task_ = nullptr; // A helper that wakes late must not start on this round.
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
}

void Workers::help(unsigned worker) {
    std::unique_lock lock(mutex_);
    for (std::size_t seen = 0;;) {
        posted_.wait(lock, [&] { return closing_ || (task_ != nullptr && round_ != seen); });
        if (closing_) {
            return;
        }
        seen = round_;
        ++busy_;
        lock.unlock();
        take_tasks(worker);
        lock.lock();
        if (--busy_ == 0) {
            finished_.notify_one();
        }
    }
}

void Workers::take_tasks(unsigned worker) {
    try {
        for (std::size_t index = next_++; index < count_; index = next_++) {
            (*task_)(index, worker);
        }
    } catch (...) {
        const std::scoped_lock lock(mutex_);
        failure_ = std::current_exception();
        next_ = count_;
    }
}

} // namespace luciole
