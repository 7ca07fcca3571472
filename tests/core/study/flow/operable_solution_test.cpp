#include "core/flow/case_solver.h"
#include "core/io/files.h"
#include "tests/core/study/study_runs.h"
#include "tests/support/awkward_networks.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

TEST(OperableSolution, AutomaticLeavesTheLowerBranchOfCase2848AndNewtonSaysWhereItLanded) {
    const std::filesystem::path file = reference_file("public/matpower-hard/case2848rte.m");
    if (!std::filesystem::exists(file)) {
        GTEST_SKIP() << "the outside reference data is absent";
    }
    const Network network = read_network(file).network;
    const FlowResult flow = solve_flow(network);
    EXPECT_NEAR(flow.loss_kw, 607'432.85, 0.05);
    EXPECT_NEAR(flow.vmin_pu, 0.892355, 1e-6);
    const FlowResult newton = solve_flow(network, {.method = FlowMethod::newton});
    EXPECT_FALSE(newton.operable);
    EXPECT_TRUE(has_problem(newton.problems, "low_voltage_solution"));
}

TEST(OperableSolution, TheTwoSolutionsOfOneLineAreToldApart) {
    for (const double scale : {100.0, 400.0, 520.0}) { // The nose is near 545.
        const Network network = with_load_scaled(network_of({{1, 2}}), scale);
        const Grid grid = make_grid(network);
        // |V|⁴ + (2 Re(z S*) - 1) |V|² + |z S|² = 0, and conj(V) = |V|² + z S*.
        const Complex drop = grid.branches[0].z * std::conj(grid.nodes[1].demand);
        const double middle = 0.5 - drop.real();
        const double spread = std::sqrt(middle * middle - std::norm(drop));
        const Voltages upper{1, std::conj(middle + spread + drop)};
        const Voltages lower{1, std::conj(middle - spread + drop)};
        NewtonSolver newton(grid);
        EXPECT_TRUE(newton.is_operable(grid, upper)) << scale;
        EXPECT_FALSE(newton.is_operable(grid, lower)) << scale;
    }
}

TEST(OperableSolution, AStepHasOneVerdictWhateverCameBefore) {
    const ScratchFolder folder;
    const auto last_step = [&](const std::string& speeds) {
        const std::string file = folder.write("wind.csv", "wind\n" + speeds).string();
        return answer("series", built_in("feeder30-wind"), {{"profile", file}, {"scenarios", "none"}})["rows"].back();
    };
    const json alone = last_step("19.134\n19.134\n");
    const json after_others = last_step("1\n5\n10\n15\n18\n19.134\n");
    EXPECT_EQ(alone["converged"], true);
    EXPECT_EQ(alone["vmin_pu"], after_others["vmin_pu"]);
}

TEST(OperableSolution, ARegulatorThatHoldsItsVoltageOnTheLowerBranchIsSentToItsLimit) {
    Network network = built_in("feeder30-wind");
    network.dgs[0].p_kw = 6000;
    network.dgs[0].output = 1;
    network.regulators[0].q_min_kvar = -3500;
    network.regulators[0].q_max_kvar = 3500;
    const FlowResult flow = solve_flow(network);
    EXPECT_NEAR(flow.vmin_pu, 0.8988, 1e-4);
    EXPECT_NEAR(flow.loss_kw, 5783.4, 0.1);
}

TEST(OperableSolution, ANetworkThatNeedsAllOfARegulatorIsNotCalledOverloaded) {
    const FlowResult flow = solve_flow(with_load_scaled(awkward_case("regulator_near_collapse"), 3.47));
    EXPECT_NEAR(flow.vmin_pu, 0.5651, 1e-4);
    EXPECT_NEAR(flow.loss_kw, 3138.7, 0.1);
}

TEST(OpfClaims, SaysWhenTheWholeSavingComesFromRaisingTheSource) {
    const Report report = run("opf", built_in("feeder33"), {{"objective", "loss"}});
    EXPECT_EQ(report.claim, Claim::best_found);
    EXPECT_THAT(message_of(report, "source_voltage_moved"), ::testing::HasSubstr("the whole gain"));
}

} // namespace
} // namespace luciole::testing
