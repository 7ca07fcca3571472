#include "core/base/workers.h"

#include <gtest/gtest.h>

namespace luciole {
namespace {

TEST(Workers, RunEachTaskOnceInEveryRound) {
    Workers workers(3);
    std::vector<int> runs(50);
    for (int round = 0; round < 200; ++round) {
        workers.for_each(runs.size(), [&](std::size_t index, unsigned worker) { runs[index] += worker < 3 ? 1 : 0; });
    }
    EXPECT_EQ(runs, std::vector(50, 200));
}

TEST(Workers, PassOnAFailureAndCarryOn) {
    Workers workers(2);
    EXPECT_THROW(workers.for_each(10, [](std::size_t, unsigned) { throw std::domain_error("no"); }), std::domain_error);
    std::atomic<int> runs = 0;
    workers.for_each(10, [&](std::size_t, unsigned) { ++runs; });
    EXPECT_EQ(runs, 10);
}

} // namespace
} // namespace luciole
