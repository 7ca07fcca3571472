#include "core/flow/balanced/batch/batch_sweep.h"
#include "core/flow/balanced/methods/newton.h"
#include "tests/core/flow/flow_checks.h"
#include "tests/support/networks.h"

#include <gtest/gtest.h>
#include <hwy/targets.h>

namespace luciole::testing {
namespace {

/// With everything that the batch takes, and limits that its cases pass.
Network awkward_feeder() {
    Network network = random_feeder(40, 0, 3);
    network.add(Generator{.bus = bus_id(network, 31), .v_set_pu = 1.02, .angle_deg = 5});
    network.branches[29].closed = false;
    network.branches[2].tap = 0.97;
    network.branches[2].shift_deg = 30;
    std::swap(network.branches[5].from, network.branches[5].to);
    network.branches[5].tap = 1.02;
    network.branches[9].r = network.branches[9].x = 0;
    for (int row = 0; row < 8; ++row) {
        network.branches[row].b = 300;
        network.branches[row].rating = row % 3 == 2 ? 4 : 90;
        network.branches[row].rating_unit = row % 3 == 2 ? RatingUnit::ampere : RatingUnit::kva;
        network.loads[row].p_exponent = 0.5 * row;
    }
    for (Bus& bus : network.buses) {
        bus.v_min_pu = 0.99;
        bus.v_max_pu = 1.01;
    }
    network.add(Shunt{.bus = bus_id(network, 7), .q_kvar = 200, .p_kw = 10});
    return shuffled(network, 1);
}

void add_varied_case(GridCases& cases, int index) {
    cases.add_case(index == 5 ? 40 : 0.1 * index);
    cases.add({.node = 1 + index, .supply = {0.03, -0.01}});
    cases.add({.node = 30 - index / 2, .susceptance = 0.02});
}

/// Runs each test on every instruction set that this processor has.
class Batch : public ::testing::TestWithParam<std::int64_t> {
protected:
    void SetUp() override { hwy::SetSupportedTargetsForTest(GetParam()); }
    void TearDown() override { hwy::SetSupportedTargetsForTest(0); }
};
INSTANTIATE_TEST_SUITE_P(Targets, Batch, ::testing::ValuesIn(hwy::SupportedAndGeneratedTargets()));

TEST_P(Batch, AgreesWithNewton) {
    const Grid grid = make_grid(awkward_feeder());
    GridCases cases;
    for (int index = 0; index < 21; ++index) {
        add_varied_case(cases, index);
    }
    BatchSweep sweep;
    ASSERT_TRUE(sweep.set_grid(grid));
    std::vector<FlowSummary> summaries(cases.size());
    Voltages all_voltages(cases.size() * grid.nodes.size());
    sweep.solve(cases, summaries, all_voltages);

    for (std::size_t index = 0; index < cases.size(); ++index) {
        SCOPED_TRACE(index);
        Grid varied = grid;
        cases.apply(index, varied);
        Voltages voltages = flat_start(varied);
        const FlowSummary& found = summaries[index];
        ASSERT_EQ(found.converged, index != 5);
        ASSERT_EQ(NewtonSolver(varied).solve(varied, voltages).converged, found.converged);
        if (found.converged) {
            const FlowSummary expected = summarise(varied, voltages);
            EXPECT_LT(std::abs(found.loss - expected.loss), 1e-9);
            EXPECT_NEAR(found.vmin, expected.vmin, 1e-8);
            EXPECT_NEAR(found.vmax, expected.vmax, 1e-8);
            EXPECT_NEAR(found.undervoltage, expected.undervoltage, 1e-7);
            EXPECT_NEAR(found.overvoltage, expected.overvoltage, 1e-7);
            EXPECT_NEAR(found.overload, expected.overload, 1e-5);
            EXPECT_LT(std::abs(all_voltages[index * voltages.size() + 17] - voltages[17]), 1e-8);
        }
    }
    EXPECT_GT(summaries[20].overload * summaries[20].undervoltage * summaries[0].overvoltage, 0);
}

TEST_P(Batch, GivesTheSameBitsInAnyLaneAndCompany) {
    BatchSweep sweep;
    ASSERT_TRUE(sweep.set_grid(make_grid(awkward_feeder())));
    GridCases cases;
    for (int index = 0; index < 19; ++index) {
        add_varied_case(cases, index);
    }
    std::vector<FlowSummary> together(cases.size());
    sweep.solve(cases, together);
    for (int index = 0; index < 19; ++index) {
        cases.clear();
        add_varied_case(cases, index);
        FlowSummary alone;
        sweep.solve(cases, {&alone, 1});
        EXPECT_EQ(alone, together[index]) << index;
    }
}

TEST_P(Batch, AgreesWithNewtonWhereItKeepsOnlySomeVoltages) {
    Network network = random_feeder(5000, 0, 2);
    for (std::size_t row = 3; row < 4000; row += 97) {
        network.branches[row].rating = 2;
        network.loads[row + 5].p_exponent = 2;
    }
    Grid grid = make_grid(network);
    GridCases cases;
    add_varied_case(cases, 9);
    BatchSweep sweep;
    ASSERT_TRUE(sweep.set_grid(grid));
    FlowSummary found;
    Voltages swept(grid.nodes.size());
    sweep.solve(cases, {&found, 1}, swept);

    cases.apply(0, grid);
    Voltages voltages = flat_start(grid);
    ASSERT_TRUE(found.converged && NewtonSolver(grid).solve(grid, voltages).converged);
    for (std::size_t node = 0; node < voltages.size(); ++node) {
        ASSERT_LT(std::abs(swept[node] - voltages[node]), 1e-8) << node;
    }
    const FlowSummary expected = summarise(grid, voltages);
    EXPECT_LT(std::abs(found.loss - expected.loss), 1e-9);
    EXPECT_NEAR(found.overload / expected.overload, 1, 1e-6);
}

TEST(BatchSweep, TakesAnyTreeOfAGridAndNothingElse) {
    Network ring = network_of({{1, 2}, {2, 3}, {3, 4}, {4, 1}});
    ring.branches[1].r = ring.branches[1].x = 0;
    const Grid grid = make_grid(ring, {.merge_couplers = false});
    BatchSweep sweep;
    GridCases cases;
    cases.add_case();
    FlowSummary summary;
    for (int open = 0; open < 4; ++open) {
        ASSERT_TRUE(sweep.set_grid(grid, std::vector{open}));
        sweep.solve(cases, {&summary, 1});
        Network tree = ring;
        tree.branches[open].closed = false;
        EXPECT_NEAR(summary.loss.real() * grid.base_kva, solve_flow(tree).loss_kw, 1e-7);
    }
    EXPECT_FALSE(sweep.set_grid(grid));
    EXPECT_FALSE(sweep.set_grid(grid, std::vector{0, 3}));
    EXPECT_THROW(sweep.solve(cases, {&summary, 1}), std::logic_error);
    ring.add(Regulator{.bus = bus_id(ring, 4)});
    EXPECT_FALSE(sweep.set_grid(make_grid(ring), std::vector{0}));
}

} // namespace
} // namespace luciole::testing
