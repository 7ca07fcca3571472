#include "core/flow/balanced/methods/comparison.h"
#include "core/flow/balanced/methods/newton.h"
#include "tests/core/flow/flow_checks.h"
#include "tests/support/networks.h"

#include <gmock/gmock.h>

#include <numbers>

namespace luciole::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

TEST(Methods, MatchTheClosedFormOfOneLine) {
    Network network = network_of({{1, 2}});
    network.loads[0].p_kw = 8000;
    network.loads[0].q_kvar = 3000;
    // In kV, MW and ohms.
    const double b = 121 - 2 * (0.4 * 8 + 0.3 * 3);
    const double squared = (b + std::sqrt(b * b - 4 * 73 * 0.25)) / 2;
    const FlowResult result = expect_methods_agree(network);
    EXPECT_NEAR(result.vmin_pu, std::sqrt(squared) / 11, 1e-9);
    EXPECT_NEAR(result.loss_kw, 1e3 * 0.4 * 73 / squared, 1e-5);
    EXPECT_NEAR(*result.branches[0].current_a, 1e3 * std::sqrt(73 / squared / 3), 1e-5);
}

TEST(Methods, AgreeOnRandomNetworks) {
    for (int seed = 1; seed <= 6; ++seed) {
        SCOPED_TRACE(seed);
        const Network feeder = random_feeder(10 + 6 * seed, 4, seed);
        EXPECT_NEAR(expect_methods_agree(feeder).vmin_pu, 0.93, 0.01);
        expect_methods_agree(with_ties_closed(feeder));
        expect_methods_agree(random_grid(8 * seed, seed));
    }
}

TEST(Methods, AgreeWithTapsShiftsChargingAndShunts) {
    Network network = random_feeder(25, 2, 7);
    network.branches[0].shift_deg = 150;
    network.branches[3].tap = 0.96;
    network.branches[3].shift_deg = 2;
    std::swap(network.branches[8].from, network.branches[8].to);
    network.branches[8].tap = 1.03;
    network.branches[24].tap = 1.01;
    network.branches[24].shift_deg = -1;
    network.branches[5].x *= -0.5;
    network.branches[6].r *= -0.1;
    for (Branch& branch : network.branches) {
        branch.b = 80;
    }
    network.generators[0].v_set_pu = 1.03;
    network.generators[0].angle_deg = 10;
    network.add(Shunt{.bus = bus_id(network, 12), .q_kvar = 300, .p_kw = 20});
    network.add(Shunt{.bus = bus_id(network, 20), .q_kvar = 100, .constant_power = true});
    network.add(Regulator{.bus = bus_id(network, 15), .v_set_pu = 1.02});
    EXPECT_NEAR(expect_methods_agree(network).buses[1].va_deg, -140, 1);
    expect_methods_agree(with_ties_closed(network));
}

TEST(Methods, IgnoreNumbersRowsAndDirections) {
    for (const Network& network :
         {random_feeder(30, 0, 1), with_ties_closed(random_feeder(30, 3, 2)), random_grid(20, 3)}) {
        const FlowResult original = solve_flow(network);
        const Network other = shuffled(network, 5);
        const FlowResult result = expect_methods_agree(other);
        EXPECT_NEAR(result.loss_kw, original.loss_kw, 1e-4);
        for (std::size_t row = 0; row < other.buses.size(); ++row) {
            EXPECT_NEAR(result.buses[row].vm_pu, original.buses[std::stoul(other.buses[row].name)].vm_pu, 1e-8);
        }
    }
}

TEST(Methods, CarryTheRightFlowThroughBranchesWithoutImpedance) {
    for (const double ohms : {0.0, 1e-8}) {
        Network network = network_of({{1, 2}, {2, 3}, {4, 3}, {4, 5}});
        for (const int row : {0, 2}) {
            network.branches[row].r = 0;
            network.branches[row].x = ohms;
        }
        const FlowResult result = expect_methods_agree(network);
        EXPECT_NEAR(result.branches[0].p_from_kw, 400 + result.loss_kw, 1e-5);
        EXPECT_NEAR(result.branches[2].p_from_kw, -200 - result.branches[3].loss_kw, 1e-5);
        EXPECT_NEAR(solve_flow(network, {.method = FlowMethod::dc}).branches[2].p_to_kw, 200, 1e-9);
    }
}

TEST(Methods, TakeATinyImpedanceBetweenTwoLoads) {
    Network network = network_of({{1, 2}, {2, 3}, {3, 4}});
    network.branches[1].r = 0;
    network.branches[1].x = 1e-6;
    EXPECT_NEAR(expect_methods_agree(network).branches[1].p_from_kw, 200.04, 0.01);
}

TEST(Methods, ShareBetweenParallelCouplers) {
    Network network = network_of({{1, 2}, {2, 3}, {3, 2}});
    for (const int row : {1, 2}) {
        network.branches[row].r = network.branches[row].x = 0;
    }
    EXPECT_NEAR(expect_methods_agree(network).branches[1].p_from_kw, 50, 1e-6);
}

TEST(Methods, TakeAnIdealTransformer) {
    Network network = network_of({{1, 2}, {2, 3}});
    network.branches[0].r = network.branches[0].x = 0;
    network.branches[0].tap = 0.95;
    EXPECT_NEAR(expect_methods_agree(network).buses[1].vm_pu, 1 / 0.95, 1e-8);
}

// From a plain flat start, Newton finds a solution of this network that loses 147 MW.
TEST(Methods, FindTheOperatingSolutionWithAnIdealTransformerInALoop) {
    Network network = with_ties_closed(random_feeder(13, 2, 1));
    network.branches[2].r = 0;
    network.branches[2].x = 0;
    network.branches[2].tap = 0.98;
    EXPECT_NEAR(expect_methods_agree(network).loss_kw, 43.1545, 1e-4);
}

TEST(Methods, TakeSeveralSources) {
    Network network = network_of({{1, 2}, {2, 3}, {3, 4}, {10, 11}}, {1, 4, 10});
    network.generators[1].v_set_pu = 1.01;
    network.add(Generator{.bus = bus_id(network, 10)});
    const FlowResult result = expect_methods_agree(network);
    EXPECT_NEAR(result.source_kw, 300 + result.loss_kw, 1e-5);
    EXPECT_NEAR(result.generators[2].p_kw, result.generators[3].p_kw, 1e-9);
    EXPECT_NEAR(result.generators[2].q_kvar, result.generators[3].q_kvar, 1e-9);

    network.branches[1].closed = false;
    EXPECT_NEAR(expect_methods_agree(network).generators[0].p_kw, 100, 0.1);
}

TEST(Methods, SolveEmptyAndDeadNetworks) {
    Network dead = network_of({{1, 2}});
    dead.generators[0].in_service = false;
    for (const Network& network : {Network(), dead, network_of({})}) {
        EXPECT_TRUE(expect_methods_agree(network).converged);
        EXPECT_TRUE(solve_flow(network, {.method = FlowMethod::dc}).converged);
    }
    EXPECT_EQ(solve_flow(dead).unserved_kw, 100);
    EXPECT_EQ(solve_flow(dead).problems.at(0).code, "no_source");
}

TEST(Methods, DcSplitsByReactanceAndShift) {
    Network network = network_of({{1, 2}, {1, 2}});
    network.branches[1].x = 0.9;
    FlowResult result = solve_flow(network, {.method = FlowMethod::dc});
    EXPECT_NEAR(result.branches[0].p_from_kw, 75, 1e-9);
    EXPECT_NEAR(result.source_kw, 100, 1e-9);
    EXPECT_EQ(result.loss_kw, 0);

    network.branches[1].shift_deg = 0.1;
    result = solve_flow(network, {.method = FlowMethod::dc});
    EXPECT_NEAR(result.branches[0].p_from_kw, 75 + 121e3 / 1.2 * 0.1 * std::numbers::pi / 180, 1e-6);
    expect_balance(network, result);
}

TEST(Methods, SayWhyTheyDoNotApply) {
    Network ring = network_of({{1, 2}, {2, 3}, {3, 1}});
    ring.branches[1].x = 0;
    for (const auto& [method, row] : {std::pair(FlowMethod::tellegen, 2), std::pair(FlowMethod::fast_decoupled, 1)}) {
        const FlowResult result = solve_flow(ring, {.method = method});
        EXPECT_FALSE(result.converged);
        EXPECT_THAT(result.problems.at(0).message.english(), HasSubstr("Use Newton-Raphson"));
        EXPECT_THAT(result.problems.at(0).elements, ElementsAre(ring.branches[row].id));
    }
    EXPECT_EQ(solve_flow(random_feeder(4000, 0, 1), {.method = FlowMethod::bibc}).problems.at(0).code,
              "method_not_applicable");
}

TEST(Methods, AutomaticSweepsFeedersOnly) {
    const Network feeder = random_feeder(20, 2, 1);
    EXPECT_EQ(solve_flow(feeder).method, FlowMethod::sweep);
    EXPECT_EQ(solve_flow(with_ties_closed(feeder)).method, FlowMethod::newton);
}

TEST(Methods, AutomaticFallsBackWhereNewtonAloneFails) {
    for (const int seed : {125, 160}) {
        Network network = with_ties_closed(random_feeder(20, 2, seed));
        network.add(Shunt{.bus = bus_id(network, 16), .q_kvar = 100.0 * seed});
        EXPECT_FALSE(solve_flow(network, {.method = FlowMethod::newton}).converged);
        const FlowResult result = solve_flow(network);
        ASSERT_TRUE(result.converged);
        expect_balance(network, result);
    }
}

TEST(Methods, AreComparedAgainstOneReference) {
    const MethodComparison comparison = compare_methods(random_grid(12, 1), {});
    ASSERT_EQ(comparison.trials.size(), 8U);
    for (const MethodTrial& trial : comparison.trials) {
        EXPECT_EQ(trial.applies, trial.method != FlowMethod::polynomial && trial.method != FlowMethod::tellegen);
        if (trial.applies && trial.method != FlowMethod::dc) {
            EXPECT_LT(trial.voltage_error_pu.value(), 1e-7);
            EXPECT_LT(trial.result.mismatch_pu.back(), trial.result.mismatch_pu.front());
        }
    }
}

// Only a right Jacobian converges quadratically.
TEST(Newton, ConvergesQuadraticallyWithVoltageDependentLoads) {
    Network network = random_grid(30, 2);
    for (Load& load : network.loads) {
        load.p_exponent = 1.5;
        load.q_exponent = 3;
    }
    const std::vector<double> mismatches = solve_flow(network).mismatch_pu;
    ASSERT_THAT(mismatches.size(), ::testing::AnyOf(3U, 4U));
    EXPECT_LT(mismatches[2], mismatches[1] * mismatches[1]);
}

TEST(Newton, IsReusedFromAWarmStart) {
    Grid grid = make_grid(random_grid(40, 1));
    NewtonSolver solver(grid);
    Voltages voltages = flat_start(grid);
    const int cold = solver.solve(grid, voltages).iterations;
    grid.nodes[7].shunt += Complex(0, 0.001);
    grid.nodes[8].supply += 0.001;
    Voltages fresh = voltages;
    EXPECT_LT(solver.solve(grid, voltages).iterations, cold);
    EXPECT_TRUE(NewtonSolver(grid).solve(grid, fresh).converged);
    EXPECT_EQ(voltages, fresh);
}

} // namespace
} // namespace luciole::testing
