#include "core/base/input_error.h"
#include "core/flow/flow.h"
#include "core/io/files.h"
#include "core/teaching/search_replay.h"
#include "core/teaching/walkthrough.h"
#include "tests/support/networks.h"

#include <gmock/gmock.h>

#include <map>

namespace luciole::testing {
namespace {

void expect_ends_at_the_load_flow(const Network& network, WalkthroughKind kind) {
    const Walkthrough walk = walk_through(network, kind);
    ASSERT_TRUE(walk.converged);
    std::map<Id, double> voltages;
    for (const WalkthroughStep& step : walk.steps) {
        for (const auto& [bus, vm] : step.voltages) {
            voltages[bus] = vm;
        }
    }
    const FlowResult flow = solve_flow(network);
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        EXPECT_NEAR(voltages.at(network.buses[row].id), flow.buses[row].vm_pu, 1e-5);
    }
    EXPECT_LT(walk.mismatch_pu.back(), walk.mismatch_pu.front() / 100);
}

TEST(Walkthrough, EndsAtTheLoadFlow) {
    Network feeder = shuffled(random_feeder(25, 2, 3), 3);
    feeder.branches[4].tap = 0.97;
    feeder.branches[6].b = 200;
    feeder.add(Shunt{.bus = feeder.loads[3].bus, .q_kvar = 300});
    feeder.loads[5].p_exponent = 1;
    for (const auto kind :
         {WalkthroughKind::sweep, WalkthroughKind::bibc, WalkthroughKind::bcbv, WalkthroughKind::jacobian}) {
        expect_ends_at_the_load_flow(feeder, kind);
    }
    expect_ends_at_the_load_flow(open_case("ieee14").network, WalkthroughKind::jacobian);
    expect_ends_at_the_load_flow(network_of({{1, 2}, {2, 3}, {3, 1}}), WalkthroughKind::admittance);
}

TEST(Walkthrough, ShowsTheSweepsOwnNumbers) {
    const Walkthrough walk = walk_through(network_of({{1, 2}, {2, 3}}), WalkthroughKind::sweep);
    EXPECT_EQ(walk.steps[2].title.english(), "Iteration 1: backward, branch 1");
    EXPECT_EQ(walk.steps[2].numbers.english(),
              "= ((0.0100 + j0.0050) / (1.0000 + j0.0000))* + (0.0100 − j0.0050) = 0.0200 − j0.0100");
    EXPECT_EQ(walk.steps[3].formula.english(), "V_{2} = V_{1} − Z_{1} · I_{1}");
}

TEST(Walkthrough, ShowsTheTextbookMatrices) {
    const Network network = network_of({{1, 2}, {2, 3}, {2, 4}});
    const std::complex<double> z = std::complex(0.4, 0.3) / 12.1;
    using Cells = std::vector<std::complex<double>>;
    EXPECT_EQ(walk_through(network, WalkthroughKind::bibc).matrices[0].cells, (Cells{1, 1, 1, 0, 1, 0, 0, 0, 1}));
    EXPECT_NEAR(std::abs(walk_through(network, WalkthroughKind::bcbv).matrices[0].at(2, 0) - z), 0, 1e-12);
    EXPECT_NEAR(std::abs(walk_through(network, WalkthroughKind::admittance).matrices[0].at(1, 1) - 3.0 / z), 0, 1e-9);
    // At a flat start the blocks are -B, G, -G and -B.
    const MatrixView jacobian = walk_through(network, WalkthroughKind::jacobian).matrices[0];
    EXPECT_NEAR(jacobian.at(1, 1).real(), -(1.0 / z).imag(), 1e-9);
    EXPECT_NEAR(jacobian.at(1, 4).real(), (1.0 / z).real(), 1e-9);
    EXPECT_NEAR(jacobian.at(4, 1).real(), -(1.0 / z).real(), 1e-9);
    EXPECT_EQ(jacobian.rows[4].element, bus_id(network, 3));
}

TEST(Walkthrough, SaysWhenItDoesNotApply) {
    EXPECT_THROW(walk_through(open_case("ieee14").network, WalkthroughKind::sweep), InputError);
    EXPECT_THROW(walk_through({}, WalkthroughKind::jacobian), InputError);
}

TEST(SearchReplay, EveryMethodDescendsTheLandscape) {
    const Network network = open_case("feeder33").network;
    for (const Metaheuristic method : metaheuristics) {
        const SearchReplay replay = replay_search(network, method, {.population = 20, .iterations = 30});
        EXPECT_EQ(replay.buses[static_cast<std::size_t>(replay.lowest.site)], bus_id(network, 6));
        EXPECT_NEAR(replay.lowest.loss_kw, 103.970, 0.05);
        ASSERT_EQ(replay.generations.size(), 31U);
        EXPECT_GE(replay.generations.back().population.size(), 10U);
        EXPECT_LT(replay.generations.back().best.loss_kw,
                  std::min(107.0, replay.generations.front().best.loss_kw + 1e-9));
    }
}

} // namespace
} // namespace luciole::testing
