#include "core/model/progress_throttle.h"

#include <gtest/gtest.h>

namespace luciole {
namespace {

TEST(ProgressThrottle, SendsTheFirstNewsAndWhatIsUrgentButNotAFlood) {
    std::vector<std::int64_t> heard;
    const ProgressCallback listener = [&](const Progress& news) { heard.push_back(news.evaluations); };
    ProgressThrottle throttle(listener);
    constexpr int last = 1000;
    for (int count = 1; count <= last; ++count) {
        throttle.offer([&] { return Progress{.evaluations = count}; }, count == last);
    }
    EXPECT_EQ(heard.front(), 1);
    EXPECT_EQ(heard.back(), last);
    EXPECT_LT(heard.size(), 500U);
}

} // namespace
} // namespace luciole
