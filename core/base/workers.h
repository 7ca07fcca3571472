#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace luciole {

/// A team of threads, the caller's among them, kept for the length of one computation.
class Workers {
public:
    using Task = std::function<void(std::size_t index, unsigned worker)>;

    /// 0 threads means one for each core.
    explicit Workers(unsigned threads);
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;
    ~Workers();

    unsigned size() const { return static_cast<unsigned>(helpers_.size()) + 1; }

    /// Runs `task` once for each index below `count`, in no set order, and waits. `worker` is below `size()`, for
    /// choosing scratch space. If a task throws, the rest are dropped and the exception is thrown here.
    void for_each(std::size_t count, const Task& task);

private:
    void help(unsigned worker);
    void take_tasks(unsigned worker);

    std::mutex mutex_;
    std::condition_variable posted_;
    std::condition_variable finished_;
    const Task* task_ = nullptr;
    std::size_t count_ = 0;
    std::atomic<std::size_t> next_ = 0;
    std::size_t round_ = 0;
    unsigned busy_ = 0;
    bool closing_ = false;
    std::exception_ptr failure_;
    std::vector<std::jthread> helpers_;
};

} // namespace luciole
