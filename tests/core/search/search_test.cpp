#include "core/search/search.h"

#include "core/search/random.h"

#include <gtest/gtest.h>

#include <cmath>

namespace luciole {
namespace {

/// The least cost, 0.04, is at (0.5, 0.7, choice 3): the first coordinate would like to be 0.3 and may not.
SearchProblem bowl() {
    return {.choices = {0, 0, 10}, .evaluate = [](const Position& x, unsigned /*worker*/) {
                const double cost =
                    std::pow(x[0] - 0.3, 2) + std::pow(x[1] - 0.7, 2) + 0.1 * std::abs(choice_at(x[2], 10) - 3);
                return Fitness{std::max(0.0, 0.5 - x[0]), cost};
            }};
}

class EachMethod : public ::testing::TestWithParam<Metaheuristic> {};

TEST_P(EachMethod, FindsAConstrainedMinimum) {
    const SearchResult result = minimise(GetParam(), bowl(), {});
    EXPECT_EQ(result.fitness.violation, 0);
    EXPECT_NEAR(result.fitness.cost, 0.04, 0.004);
    EXPECT_EQ(bowl().evaluate(result.position, 0), result.fitness);
    EXPECT_EQ(result.history.back().fitness, result.fitness);
}

TEST_P(EachMethod, DependsOnTheSeedAndNotOnTheThreads) {
    Workers workers(3);
    const SearchSettings settings{.iterations = 5};
    const Position alone = minimise(GetParam(), bowl(), settings, {.seed = 7}).position;
    EXPECT_EQ(minimise(GetParam(), bowl(), settings, {.seed = 7, .workers = &workers}).position, alone);
    EXPECT_NE(minimise(GetParam(), bowl(), settings, {.seed = 8}).position, alone);
}

TEST_P(EachMethod, SpendsExactlyItsEvaluationsInsideTheCube) {
    for (const int population : {1, 2, 25}) {
        int calls = 0;
        SearchProblem problem = bowl();
        problem.evaluate = [&](const Position& x, unsigned worker) {
            calls += std::ranges::min(x) >= 0 && std::ranges::max(x) <= 1 ? 1 : 0;
            return bowl().evaluate(x, worker);
        };
        EXPECT_EQ(minimise(GetParam(), problem, {.population = population, .evaluations = 333}).evaluations, 333);
        EXPECT_EQ(calls, 333);
    }
}

TEST_P(EachMethod, KeepsItsStartWhenInterruptedAtOnce) {
    SearchProblem problem = bowl();
    problem.start = {0.6, 0.6, 0.6};
    const SearchResult result = minimise(GetParam(), problem, {}, {.interrupted = [] { return true; }});
    EXPECT_EQ(result.evaluations, 1);
    EXPECT_EQ(result.position, problem.start);
}

TEST_P(EachMethod, IsFoundByItsKey) {
    EXPECT_EQ(find_metaheuristic(metaheuristic_key(GetParam())), GetParam());
}

INSTANTIATE_TEST_SUITE_P(Search, EachMethod, ::testing::ValuesIn(metaheuristics));

TEST(Random, FollowsThePublishedSplitMix64Sequence) {
    Random random(0);
    EXPECT_EQ(random.uniform(), static_cast<double>(0xE220A8397B1DCDAF >> 11) * 0x1p-53);
    EXPECT_EQ(random.uniform(), static_cast<double>(0x6E789E6AA1B965F4 >> 11) * 0x1p-53);
}

} // namespace
} // namespace luciole
