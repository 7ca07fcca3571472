#include "core/flow/case_solver.h"
#include "core/model/editing/new_elements.h"
#include "core/model/phases/conversion.h"
#include "core/topology/laterals.h"
#include "tests/support/networks.h"
#include "tests/support/scripts.h"
#include "tests/support/substations.h"

#include <gmock/gmock.h>

#include <numbers>

namespace luciole::testing {
namespace {

const double phase_volts = 12470 / std::numbers::sqrt3;

const std::string coupled_line =
    "New Line.line bus1=source bus2=end rmatrix=[1|0.4 1|0.3 0.4 1] xmatrix=[2|0.9 2|0.7 0.9 2] "
    "cmatrix=[0|0 0|0 0 0]\n";

TEST(PhaseFlow, ACurrentInOnePhaseMovesTheOthersByTheirMutualImpedances) {
    const Network network =
        from_script(coupled_line + "New Load.one phases=1 bus1=end.1 kv=7.2 kw=900 kvar=0 model=2").network;
    const FlowResult flow = solve_flow(network);
    const Complex amperes = phase_volts / (Complex(1, 2) + 7200.0 * 7200 / 900e3);
    const auto drop = [&](int node) {
        return node_volts(network, flow, "source", node) - node_volts(network, flow, "end", node);
    };
    EXPECT_NEAR(std::abs(drop(1) - Complex(1, 2) * amperes), 0, 1e-3);
    EXPECT_NEAR(std::abs(drop(2) - Complex(0.4, 0.9) * amperes), 0, 1e-3);
    EXPECT_NEAR(std::abs(drop(3) - Complex(0.3, 0.7) * amperes), 0, 1e-3);
    EXPECT_NEAR(flow.loss_kw, std::norm(amperes) / 1000, 1e-4);
    EXPECT_NEAR(flow.phases.branches[0].from[0].amperes, std::abs(amperes), 1e-4);
}

TEST(PhaseFlow, TheCurrentOfASinglePhaseLoadRaisesItsNeutral) {
    const Network network =
        from_script(
            "New Line.pair phases=2 bus1=source.1.0 bus2=end.1.4 rmatrix=[1|0 3] xmatrix=[0|0 0] cmatrix=[0|0 0]\n"
            "New Load.one phases=1 bus1=end.1.4 kv=7.2 kw=900 kvar=0 model=2")
            .network;
    const double amperes = phase_volts / (4 + 7200.0 * 7200 / 900e3);
    EXPECT_NEAR(std::abs(node_volts(network, solve_flow(network), "end", 4)), 3 * amperes, 1e-3);
}

TEST(PhaseFlow, BehindADeltaAndAWyeTheVoltageLagsBy30Degrees) {
    const Network network =
        from_script("New Transformer.t buses=[source low] conns=[delta wye] kvs=[12.47 0.48] kvas=[500 500]").network;
    const Complex volts = node_volts(network, solve_flow(network), "low", 1);
    EXPECT_NEAR(std::abs(volts - std::polar(480 / std::numbers::sqrt3, -std::numbers::pi / 6)), 0, 1e-3);
}

TEST(PhaseFlow, TheLegsOfACentreTappedServiceAreOpposite) {
    const Network village = built_in("village");
    const FlowResult flow = solve_flow(village);
    EXPECT_NEAR(std::abs(std::arg(node_volts(village, flow, "23", 1) / node_volts(village, flow, "23", 2))),
                std::numbers::pi, 0.01);
    EXPECT_EQ(service_phases(village, analyse_topology(village))[village.buses.row_of(named(village, "23"))].letters(),
              "C");
}

TEST(PhaseFlow, EachRegulatorOfABankHoldsItsOwnPhaseAndTheFeederIsRadial) {
    const Network village = built_in("village");
    const FlowResult flow = solve_flow(village);
    for (const int node : {1, 2, 3}) {
        EXPECT_NEAR(std::abs(node_volts(village, flow, "6", node)) / 60, 122, 1) << node;
    }
    EXPECT_GT(flow.positions.at(0).position, flow.positions.at(1).position);
    EXPECT_TRUE(analyse_topology(village).radial());
    EXPECT_NEAR(flow.source_kw + 60, flow.served_kw + flow.loss_kw, 1e-3);
}

TEST(PhaseFlow, ABalancedNetworkGivesItsBalancedAnswer) {
    for (const Network& balanced :
         {built_in("feeder33"), with_ties_closed(built_in("feeder69")), built_in("feeder30-wind"), built_in("ieee14"),
          built_in("town"), substation(), random_feeder(40, 2, 5)}) {
        SCOPED_TRACE(balanced.properties.name);
        Network network = balanced;
        make_three_phase(network);
        const FlowResult expected = solve_flow(balanced);
        const FlowResult flow = solve_flow(network);
        ASSERT_TRUE(flow.converged);
        EXPECT_NEAR(flow.loss_kw, expected.loss_kw, 1e-5 * expected.loss_kw);
        EXPECT_LT(flow.phases.most_unbalance_percent, 1e-4);
        for (std::size_t row = 0; row < flow.buses.size(); ++row) {
            EXPECT_NEAR(flow.buses[row].vm_pu, expected.buses[row].vm_pu, 1e-6) << row;
        }
        make_balanced(network);
        EXPECT_NEAR(solve_flow(network).loss_kw, expected.loss_kw, 1e-5 * expected.loss_kw);
    }
}

TEST(PhaseFlow, MadeBalancedAFeederKeepsItsLoadAndSaysWhatIsLost) {
    Network village = built_in("village");
    const FlowResult before = solve_flow(village);
    EXPECT_FALSE(make_balanced(village).empty());
    const FlowResult after = solve_flow(village);
    EXPECT_TRUE(after.phases.empty());
    EXPECT_NEAR(after.served_kw, before.served_kw, 1e-3);
    EXPECT_LT(after.loss_kw, before.loss_kw);
    EXPECT_GT(after.loss_kw, before.loss_kw / 2);
}

TEST(PhaseFlow, FailuresAreExplained) {
    const FlowResult overloaded =
        solve_flow(from_script(coupled_line + "New Load.l bus1=end kv=12.47 kw=9e4 vminpu=0 vlowpu=0").network);
    EXPECT_FALSE(overloaded.converged);
    EXPECT_TRUE(has_problem(overloaded.problems, "overload"));

    const FlowResult unfed = solve_flow(
        from_script("New Line.l phases=1 bus1=source.1 bus2=end.1\nNew Load.l phases=1 bus1=end.2 kv=7.2 kw=10")
            .network);
    EXPECT_TRUE(has_problem(unfed.problems, "dead_phase"));
    EXPECT_NEAR(unfed.unserved_kw, 10, 1e-9);
}

TEST(PhaseFlow, OnePhaseAloneFeedsNothingThroughADelta) {
    const FlowResult flow = solve_flow(from_script("New Line.l phases=1 bus1=source.1 bus2=end.1\nNew Transformer.t "
                                                   "buses=[end low] conns=[delta delta] kvs=[12.47 0.48]\n"
                                                   "New Load.l bus1=low conn=delta kv=0.48 kw=300")
                                           .network);
    EXPECT_NEAR(flow.unserved_kw, 300, 1e-9);
    EXPECT_FALSE(flow.buses.back().energized);
}

TEST(PhaseFlow, ANewRegulatorKeepsTheFeederEarthed) {
    Network village = built_in("village");
    insert_line_regulator(village, named(village, "l9"), true);
    const FlowResult flow = solve_flow(village);
    EXPECT_FALSE(has_problem(flow.problems, "not_earthed"));
    EXPECT_GT(flow.vmin_pu, 0.93);
}

TEST(PhaseFlow, AnUnearthedFeederIsJudgedAndRegulatedBetweenItsPhases) {
    const Network feeder =
        from_script(
            "New Transformer.t buses=[source a] conns=[delta delta] kvs=[12.47 4.16] kvas=[5000 5000]\n"
            "New Line.three bus1=a bus2=b r1=0.2 x1=0.3\nNew Line.two phases=2 bus1=b.2.3 bus2=c.2.3 r1=0.5 x1=0.5\n"
            "New Load.l phases=1 bus1=c.2.3 conn=delta kv=4.16 kw=300")
            .network;
    const auto between = [](const Network& network, const FlowResult& flow, const std::string& bus) {
        return std::abs(node_volts(network, flow, bus, 2) - node_volts(network, flow, bus, 3)) / 4160;
    };
    const FlowResult before = solve_flow(feeder);
    EXPECT_NEAR(before.buses[feeder.buses.row_of(named(feeder, "c"))].vm_pu, between(feeder, before, "c"), 1e-9);
    for (const char* line : {"three", "two"}) {
        Network network = feeder;
        const Id bus = insert_line_regulator(network, named(network, line), true).bus;
        const FlowResult flow = solve_flow(network);
        EXPECT_FALSE(flow.phases.buses[network.buses.row_of(bus)].earthed) << line;
        EXPECT_NEAR(between(network, flow, bus_label(network.buses.at(bus))), 1.02, 0.02) << line;
    }
}

TEST(PhaseFlow, CasesSolvedTogetherEqualLoadFlowsOfTheirOwn) {
    const Network village = built_in("village");
    const Grid grid = make_grid(village, {.by_phase = true});
    GridCases cases;
    for (int index = 0; index < 11; ++index) {
        cases.add_case(0.2 + 0.1 * index);
    }
    CaseSolver solver(village, grid, Persistence::thorough);
    solver.solve(cases, false);
    for (std::size_t index = 0; index < cases.size(); ++index) {
        EXPECT_NEAR(solver.summary(index).loss.real() * grid.base_kva,
                    solve_flow(with_load_scaled(village, cases.load_scale(index))).loss_kw, 1e-4)
            << index;
    }
}

TEST(Laterals, OneTakesAllThatLiesBeyondToItsNewPhase) {
    Network village = built_in("village");
    set_phases(village, named(village, "l18"), PhaseSet(Nodes{2}));
    EXPECT_EQ(village.branches.at(named(village, "l19")).wiring.to_nodes, Nodes{2});
    EXPECT_EQ(village.loads.at(named(village, "h19")).phasing.nodes, Nodes{2});
    EXPECT_EQ(solve_flow(village).unserved_kw, 0);
}

} // namespace
} // namespace luciole::testing
