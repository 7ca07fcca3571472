#include "core/flow/case_solver.h"
#include "core/flow/controls/controls.h"
#include "core/model/editing/new_elements.h"
#include "tests/support/networks.h"
#include "tests/support/substations.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

using ::testing::HasSubstr;

double settled_position(const Network& network, std::size_t control = 0) {
    return solve_flow(network).positions.at(control).position;
}

FlowResult flow_at(Network network, Id element, double position) {
    set_position(network, element, position);
    network.properties.controls_act = false;
    return solve_flow(network);
}

TEST(TapChangers, StopAtTheFirstPositionInsideTheBandFromEitherDirection) {
    for (const Winding winding : {Winding::first, Winding::second}) {
        for (const int start : {-8, 0, 8}) {
            Network network = substation();
            network.branches[0].taps->winding = winding;
            network.branches[0].taps->position = start;
            const auto error = [&](int position) {
                return flow_at(network, network.branches[0].id, position).buses[1].vm_pu - 1.02;
            };
            int expected = start;
            while (std::abs(error(expected)) > 0.01) {
                expected += (error(expected) > 0) == (winding == Winding::first) ? 1 : -1;
            }
            const FlowResult flow = solve_flow(network);
            EXPECT_EQ(flow.positions.at(0).position, expected);
            EXPECT_NEAR(flow.positions[0].ratio, 1 + 0.0125 * expected, 1e-12);
            EXPECT_NEAR(flow.buses[1].vm_pu - 1.02, error(expected), 1e-8);
        }
    }
}

TEST(TapChangers, StayPutWhenLockedOrWhenControlsAreOff) {
    Network network = substation();
    ASSERT_LT(settled_position(network), 0);
    network.branches[0].taps->locked = true;
    EXPECT_EQ(settled_position(network), 0);
    network.branches[0].taps->locked = false;
    network.properties.controls_act = false;
    EXPECT_EQ(settled_position(network), 0);
}

TEST(TapChangers, CompensationForTheFirstLineHoldsTheBusAtItsEnd) {
    Network network = substation();
    network.branches[0].taps->compensation_r_ohm = 2;
    network.branches[0].taps->compensation_x_ohm = 3;
    const FlowResult flow = solve_flow(network);
    EXPECT_NEAR(flow.buses[2].vm_pu, 1.02, 0.01);
    EXPECT_GT(flow.buses[1].vm_pu, 1.05);
}

TEST(TapChangers, SayWhenTheyRunOutOfTapsOrHunt) {
    Network network = substation();
    network.branches[0].taps->lowest = -1;
    EXPECT_THAT(problem_of(solve_flow(network).problems, "tap_limit_reached").message.english(),
                HasSubstr("Main (branch 1)"));

    network = substation();
    const Id id = network.branches[0].id;
    network.branches[0].taps->v_set_pu =
        0.7 * flow_at(network, id, -2).buses[1].vm_pu + 0.3 * flow_at(network, id, -3).buses[1].vm_pu;
    network.branches[0].taps->band_pu = 0.002;
    const FlowResult flow = solve_flow(network);
    EXPECT_THAT(problem_of(flow.problems, "hunting").message.english(), HasSubstr("Main (branch 1) hunts"));
    EXPECT_EQ(flow.positions[0].position, -2);
}

TEST(TapChangers, ALineRegulatorWaitsForTheSubstationAndRaisesWhatIsBeyondIt) {
    Network network = substation();
    const auto [bus, regulator] = insert_line_regulator(network, network.branches[2].id, true);
    const FlowResult flow = solve_flow(network);
    EXPECT_NEAR(flow.buses[1].vm_pu, 1.02, 0.01);
    EXPECT_NEAR(flow.buses[network.buses.row_of(bus)].vm_pu, 1.02, 0.008);
    EXPECT_LT(flow_at(with_controls_held(network, flow), regulator, flow.positions[1].position - 1).buses[4].vm_pu,
              1.012)
        << "it overshot";
}

TEST(TapChangers, CarryALoadThatHasNoSolutionAtTheirStatedPosition) {
    Network network = with_load_scaled(substation(), 2.6);
    network.branches[0].taps->position = 8;
    ASSERT_FALSE(flow_at(network, network.branches[0].id, 8).converged);
    const FlowResult flow = solve_flow(network);
    ASSERT_TRUE(flow.converged);
    EXPECT_LT(flow.positions[0].position, 0);

    const Grid grid = make_grid(network);
    CaseSolver solver(network, grid, Persistence::thorough);
    GridCases cases;
    cases.add_case();
    solver.solve(cases, false);
    EXPECT_NEAR(solver.summary(0).loss.real() * grid.base_kva, flow.loss_kw, 0.01);
}

TEST(Banks, CanWatchABusSwitch) {
    Network network = substation();
    network.branches[2] = {.id = network.branches[2].id,
                           .from = bus_id(network, 3),
                           .to = bus_id(network, 4),
                           .kind = BranchKind::bus_switch};
    network.add(
        Shunt{.bus = bus_id(network, 4),
              .q_kvar = 1500,
              .steps = BankSteps{.control = BankControl::reactive_power, .q_low_kvar = -300, .q_high_kvar = 300},
              .watched = network.branches[2].id});
    EXPECT_EQ(settled_position(network, 1), 2);
}

TEST(Banks, SwitchByVoltageOrByTheReactivePowerThatFeedsThem) {
    Network network = substation();
    network.branches[0].taps.reset();
    const Id bank =
        network.add(Shunt{.bus = bus_id(network, 4),
                          .q_kvar = 4800,
                          .steps = BankSteps{.count = 8, .control = BankControl::voltage, .v_low_pu = 0.95}});
    const double by_voltage = settled_position(network);
    EXPECT_GE(flow_at(network, bank, by_voltage).buses[3].vm_pu, 0.95);
    EXPECT_LT(flow_at(network, bank, by_voltage - 1).buses[3].vm_pu, 0.95);

    network.shunts[0].steps = {
        .count = 8, .control = BankControl::reactive_power, .q_low_kvar = -400, .q_high_kvar = 400};
    EXPECT_NEAR(solve_flow(network).branches[2].q_to_kvar, 0, 400);
    network.shunts[0].watched = network.branches[1].id;
    EXPECT_NEAR(solve_flow(network).branches[1].q_to_kvar, 0, 400);
    EXPECT_GT(settled_position(network), 2);
}

TEST(Inverters, ComeToRestOnBothTheirCurves) {
    Network network = with_load_scaled(substation(), 0.1);
    network.add(Dg{.bus = bus_id(network, 4),
                   .control = DgControl::volt_var,
                   .p_kw = 12e3,
                   .volt_watt = VoltWatt{1.04, 1.08, 0.2}});
    const FlowResult flow = solve_flow(network);
    const double vm = flow.buses[3].vm_pu;
    ASSERT_GT(vm, 1.04);
    EXPECT_NEAR(flow.dgs[0].q_kvar, -0.44 * 12e3 * (vm - 1.02) / 0.06, 0.1);
    EXPECT_NEAR(flow.dgs[0].p_kw, 12e3 * (1 - 0.8 * (vm - 1.04) / 0.04), 0.1);
    EXPECT_NEAR(solve_flow(with_controls_held(network, flow)).loss_kw, flow.loss_kw, 1e-3);
}

TEST(Controls, ActInTheCaseSolverAsInTheLoadFlow) {
    const std::vector scales{0.2, 1.3, 0.7, 1.0};
    for (const Network& network : {built_in("town"), fully_equipped(), with_ties_closed(built_in("town"))}) {
        const Grid grid = make_grid(network);
        CaseSolver solver(network, grid, Persistence::thorough);
        GridCases cases;
        std::ranges::for_each(scales, [&](double scale) { cases.add_case(scale); });
        solver.solve(cases, true);
        for (std::size_t index = 0; index < scales.size(); ++index) {
            const FlowResult flow = solve_flow(with_load_scaled(network, scales[index]));
            EXPECT_NEAR(solver.summary(index).loss.real() * grid.base_kva, flow.loss_kw, 1e-5 * flow.loss_kw)
                << network.properties.name << scales[index];
        }
    }
}

} // namespace
} // namespace luciole::testing
