#include "tests/core/flow/flow_checks.h"
#include "tests/support/networks.h"

#include <gtest/gtest.h>

namespace luciole::testing {
namespace {

TEST(Models, LoadsFollowTheirExponents) {
    Network network = random_feeder(12, 0, 1);
    for (std::size_t row = 0; row < network.loads.size(); ++row) {
        network.loads[row].p_exponent = 0.5 * static_cast<double>(row % 5);
        network.loads[row].q_exponent = static_cast<double>(row % 4);
    }
    const FlowResult result = expect_methods_agree(network);
    for (std::size_t row = 0; row < network.loads.size(); ++row) {
        const Load& load = network.loads[row];
        const double vm = result.buses[row + 1].vm_pu;
        EXPECT_NEAR(result.loads[row].p_kw, load.p_kw * std::pow(vm, load.p_exponent), 1e-9);
        EXPECT_NEAR(result.loads[row].q_kvar, load.q_kvar * std::pow(vm, load.q_exponent), 1e-9);
    }
}

TEST(Models, EachDgControlGivesItsReactivePower) {
    Network network = random_feeder(12, 0, 2);
    const auto add = [&](int bus, DgControl control, double power_factor = 1) {
        network.add(Dg{.bus = bus_id(network, bus),
                       .control = control,
                       .p_kw = 200,
                       .output = 0.5,
                       .q_kvar = 60,
                       .power_factor = power_factor,
                       .v_set_pu = 0.97,
                       .induction_q1 = 0.1});
    };
    add(3, DgControl::fixed);
    add(4, DgControl::power_factor, 0.8);
    add(5, DgControl::power_factor, -0.8);
    add(6, DgControl::induction);
    add(9, DgControl::voltage);
    const FlowResult result = expect_methods_agree(network);
    EXPECT_NEAR(result.dgs[0].q_kvar, 30, 1e-9);
    EXPECT_NEAR(result.dgs[1].q_kvar, 75, 1e-9);
    EXPECT_NEAR(result.dgs[2].q_kvar, -75, 1e-9);
    EXPECT_NEAR(result.dgs[3].q_kvar, -200 * (0.25 + 0.05 + 0.05), 1e-9);
    EXPECT_EQ(result.dgs[4].p_kw, 100);
    EXPECT_NEAR(result.buses[8].vm_pu, 0.97, 1e-9);
}

TEST(Models, ARegulatorStopsAtItsLimitEvenIfItsSetPointIsOutOfReach) {
    for (const double v_set : {0.99, 3.0}) {
        Network network = random_feeder(12, 0, 3);
        network.add(Regulator{.bus = solve_flow(network).vmin_bus, .v_set_pu = v_set, .q_max_kvar = 50});
        const FlowResult result = solve_flow(network);
        EXPECT_NEAR(result.regulators[0].q_kvar, 50, 1e-9);
        EXPECT_EQ(problem_of(result.problems, "reactive_limit_reached").elements,
                  std::vector{network.regulators[0].id});
        expect_balance(network, result);
    }
}

TEST(Models, UnitsAtOneBusShareWithinTheirLimits) {
    Network network = random_feeder(12, 0, 3);
    const Id bus = solve_flow(network).vmin_bus;
    network.add(Regulator{.bus = bus, .v_set_pu = 0.97, .q_min_kvar = -10, .q_max_kvar = 10});
    network.add(Regulator{.bus = bus, .v_set_pu = 0.98});
    const FlowResult result = expect_methods_agree(network);
    EXPECT_NEAR(result.regulators[0].q_kvar, 10, 1e-6);
    EXPECT_GT(result.regulators[1].q_kvar, 10);
    EXPECT_EQ(problem_of(result.problems, "conflicting_set_points").elements, std::vector{network.regulators[1].id});
}

TEST(Models, GeneratorsKeepToReactiveLimitsOnRequest) {
    Network network = random_grid(40, 4);
    for (Generator& generator : network.generators) {
        generator.q_min_kvar = 15e3;
        generator.q_max_kvar = 25e3;
    }
    EXPECT_FALSE(problem_of(solve_flow(network).problems, "reactive_limit_exceeded").elements.empty());

    const FlowResult result = expect_methods_agree(network, {.q_limits = true});
    EXPECT_TRUE(problem_of(result.problems, "reactive_limit_exceeded").elements.empty());
    for (std::size_t row = 1; row < network.generators.size(); ++row) {
        const Generator& generator = network.generators[row];
        const double shortfall = generator.v_set_pu - result.buses[network.buses.row_of(generator.bus)].vm_pu;
        if (std::abs(shortfall) > 1e-7) {
            EXPECT_NEAR(result.generators[row].q_kvar, shortfall > 0 ? 25e3 : 15e3, 1e-3);
        }
    }
}

TEST(Models, UnitsOnOneBusPassTheirLimitsOnlyByWhatTheyLackTogether) {
    Network network = network_of({{1, 2}});
    network.add(Generator{.bus = bus_id(network, 1), .role = GeneratorRole::voltage, .q_min_kvar = 0, .q_max_kvar = 5});
    EXPECT_NEAR(solve_flow(network).generators[1].q_kvar, 5, 1e-6);
    network.generators[0].q_max_kvar = 44;
    const FlowResult result = solve_flow(network);
    EXPECT_NEAR(result.generators[1].q_kvar, 5 + (1 + result.loss_kvar) / 2, 1e-6);
}

TEST(Models, ABusWithoutAVoltageLevelHasNoAmperes) {
    Network network = random_grid(6, 1);
    for (Bus& bus : network.buses) {
        bus.kv = 0;
    }
    const FlowResult result = solve_flow(network);
    EXPECT_TRUE(result.converged);
    EXPECT_FALSE(result.branches[0].current_a);
}

} // namespace
} // namespace luciole::testing
