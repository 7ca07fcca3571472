#include "core/dispatch/commitment/commitment.h"
#include "core/model/validation.h"
#include "tests/core/dispatch/dispatch_cases.h"
#include "tests/support/paths.h"

namespace luciole::testing {
namespace {

Network with_min_up_only() {
    return read_network(project_file("tests/data/studies/commit_min_up_only.luciole")).network;
}

TEST(CommitmentLimits, AreTheGeneratorsWhereNoMaximumIsStated) {
    Network network = with_min_up_only();
    const CommitResult result = commit_units(network);
    EXPECT_NEAR(result.fuel_cost + result.startup_cost, 314, 0.5);

    // Either least output keeps the cheap unit off at night.
    network.generators[1].p_min_kw = 600;
    EXPECT_FALSE(commit_units(network).hours[2].on[1]);
    network.generators[1].p_min_kw = 0;
    network.generators[1].commitment->p_min_kw = 600;
    EXPECT_EQ(told(validate(network)), "");
    EXPECT_FALSE(commit_units(network).hours[2].on[1]);
    EXPECT_TRUE(commit_units(network).hours[19].on[1]);
}

TEST(CommitmentLimits, AUnitThatCanGiveNothingIsNamed) {
    Network network = with_min_up_only();
    network.generators[1].p_max_kw = 0;
    EXPECT_THAT(problem_of(commit_units(network).problems, "units_left_out").elements,
                ::testing::ElementsAre(network.generators[1].id));
}

} // namespace
} // namespace luciole::testing
