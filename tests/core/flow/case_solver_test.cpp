#include "core/flow/case_solver.h"

#include "core/io/files.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>

namespace luciole::testing {
namespace {

GridCases load_levels(std::initializer_list<double> scales) {
    GridCases cases;
    for (const double scale : scales) {
        cases.add_case(scale);
    }
    return cases;
}

TEST(CaseSolver, AgreesWithTheLoadFlowWhateverTheNetworkAndTheOrderOfCases) {
    const Network mixed = read_network(project_file("tests/data/mixed.luciole")).network;
    for (const Network& network :
         {random_feeder(40, 3, 1), with_ties_closed(random_feeder(40, 3, 2)), random_grid(30, 3), mixed}) {
        const Grid grid = make_grid(network);
        CaseSolver solver(network, grid, Persistence::thorough);
        solver.solve(load_levels({0.6, 1e3, 1.1}), true);
        EXPECT_FALSE(solver.summary(1).converged);
        const FlowResult flow = solve_flow(with_load_scaled(network, 1.1));
        const FlowSummary last = solver.summary(2);
        EXPECT_NEAR(last.loss.real() * grid.base_kva, flow.loss_kw, 1e-6 * flow.loss_kw);
        EXPECT_NEAR(magnitude(solver.voltages(2).back()), flow.buses.back().vm_pu, 1e-8);

        solver.solve(load_levels({1.1}), false);
        EXPECT_EQ(solver.summary(0), last);
    }
}

TEST(CaseSolver, OpensBranchesWithOrWithoutAUnitThatHoldsVoltage) {
    Network network = open_case("feeder33").network;
    for (const bool held : {false, true}) {
        const Network meshed = with_ties_closed(network);
        const Grid grid = make_grid(meshed, {.merge_couplers = false});
        CaseSolver solver(meshed, grid, Persistence::screening);
        solver.open_branches({32, 33, 34, 35, 36});
        solver.solve(load_levels({1}), false);
        EXPECT_EQ(solver.batched(), !held);
        EXPECT_NEAR(solver.summary(0).loss.real() * grid.base_kva, solve_flow(network).loss_kw, 1e-4);
        network.add(Regulator{.bus = bus_id(network, 18), .q_min_kvar = -500, .q_max_kvar = 500});
    }
}

TEST(CaseSolver, TakesToNewtonWhatTheBatchSweepCannotSolveUnlessScreening) {
    const Network network = open_case("feeder33").network;
    const Grid grid = make_grid(network);
    for (const Persistence persistence : {Persistence::screening, Persistence::bracketing, Persistence::thorough}) {
        CaseSolver solver(network, grid, persistence);
        solver.solve(load_levels({3.621}), false); // The nose is at 3.622.
        EXPECT_EQ(solver.summary(0).converged, persistence != Persistence::screening);
    }
}

TEST(CaseSolver, AStopLeavesCasesUnsolvedAndDoesNotSpoilLaterOnes) {
    const Network network = random_grid(30, 3);
    const Grid grid = make_grid(network);
    CaseSolver solver(network, grid, Persistence::thorough);
    std::stop_source stop;
    stop.request_stop();
    solver.solve(load_levels({1}), false, stop.get_token());
    EXPECT_FALSE(solver.summary(0).converged);
    solver.solve(load_levels({1}), false);
    EXPECT_TRUE(solver.summary(0).converged);
}

} // namespace
} // namespace luciole::testing
