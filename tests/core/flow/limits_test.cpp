#include "core/flow/limits.h"

#include "core/dispatch/opf/limit_check.h"
#include "core/time/series.h"
#include "tests/support/networks.h"

#include <gtest/gtest.h>

namespace luciole::testing {
namespace {

TEST(Limits, TheLoadFlowASeriesAndAnOpfDrawTheLineInTheSamePlace) {
    Network network = network_of({{1, 2}});
    const double vm = solve_flow(network).vmin_pu;
    for (const double excess : {0.5e-6, 2e-6}) {
        const bool broken = excess > 1e-6;
        network.buses[1].v_min_pu = vm + excess;
        const FlowResult flow = solve_flow(network);
        EXPECT_EQ(breaches(network, flow).size(), broken ? 1U : 0U);
        EXPECT_EQ(flow.problems.size(), broken ? 1U : 0U);
        EXPECT_EQ(breaks_voltage_limit(network, network.buses[1], vm), broken);
        EXPECT_EQ(solve_series(network, {.times = {0}, .end = 1}).steps.at(0).outside_voltage_limits, broken);
        EXPECT_EQ(dispatch::reached_limits(network, {}, flow).at(0).broken(), broken);
    }
}

TEST(Limits, ABusHasNoneWhileItsSourceIsInService) {
    Network network = network_of({{1, 2}});
    network.buses[0].v_max_pu = 0.99;
    EXPECT_TRUE(breaches(network, solve_flow(network)).empty());
    EXPECT_FALSE(breaks_voltage_limit(network, network.buses[0], 1));
    network.generators[0].in_service = false;
    EXPECT_TRUE(breaks_voltage_limit(network, network.buses[0], 1));
}

TEST(Limits, OneThatWasAlreadyBrokenIsNewOnlyAsFarAsItIsBrokenFurther) {
    Network network = network_of({{1, 2}});
    network.branches[0].rating = 50;
    const FlowResult before = solve_flow(network);
    EXPECT_EQ(breaches(network, before).at(0).kind, BreachKind::overload);
    EXPECT_TRUE(new_breaches(network, before, before).empty());
    const FlowResult after = solve_flow(with_load_scaled(network, 1.5));
    EXPECT_NEAR(new_breaches(network, after, before).at(0).excess, 0.5 * std::hypot(100, 50) / 50, 0.01);
}

} // namespace
} // namespace luciole::testing
