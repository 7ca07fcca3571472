#include "core/planning/search/methods.h"
#include "core/topology/topology.h"
#include "tests/core/planning/plan_cases.h"
#include "tests/support/paths.h"

#include <bit>

namespace luciole::testing {
namespace {

struct Scan {
    int trees = 0;
    double least_kw = unlimited;
};

/// Solves every set of switch positions that is radial and supplies every bus.
Scan scan_switches(const Network& network, int most_operations = 99) {
    Scan scan;
    for (unsigned moved = 0; moved < 1U << network.branches.size(); ++moved) {
        Network tried = network;
        bool allowed = std::popcount(moved) <= most_operations;
        for (std::size_t row = 0; row < tried.branches.size(); ++row) {
            if ((moved >> row & 1) != 0) {
                allowed = allowed && tried.branches[row].switchable();
                tried.branches[row].closed = !tried.branches[row].closed;
            }
        }
        const Topology topology = allowed ? analyse_topology(tried) : Topology();
        if (allowed && topology.radial() && topology.dead_islands.empty()) {
            ++scan.trees;
            const FlowResult flow = solve_flow(tried, {.diagnose = false});
            scan.least_kw = keeps_limits(flow) ? std::min(scan.least_kw, flow.loss_kw) : scan.least_kw;
        }
    }
    return scan;
}

double local_search_loss(const Network& network, const PlanOptions& options) {
    const planning::PlanSpace space(network, options);
    const Control control;
    const ProgressCallback silent;
    planning::Tracker tracker(space, control, silent, {});
    Workers workers(1);
    return planning::search_locally(space, tracker, workers, 1).best.score.cost;
}

TEST(Reconfiguration, TriesEveryTreeOfTheBaranAndWuFeeders) {
    const PlanResult small = plan_network(built_in("feeder33"), {.reconfigure = true});
    EXPECT_EQ(small.trees, 50'751);
    EXPECT_NEAR(small.after.loss_kw, 139.554, 1e-3);
    const PlanResult large = plan_network(built_in("feeder69"), {.reconfigure = true, .exhaustive = true});
    EXPECT_EQ(large.trees, 407'924);
    EXPECT_NEAR(large.after.loss_kw, 99.633, 1e-3);
}

TEST(Reconfiguration, AgreesWithAScanOfOrdinaryLoadFlows) {
    for (const bool holds_voltage : {false, true}) {
        for (const int most_operations : {2, 4, 99}) {
            Network network = awkward_network(holds_voltage);
            network.branches[5].locked = most_operations == 4;
            const Scan scan = scan_switches(network, most_operations);
            const PlanOptions options{.reconfigure = true, .max_operations = most_operations};
            const PlanResult plan = plan_network(network, options);
            EXPECT_EQ(plan.trees, scan.trees);
            EXPECT_NEAR(plan.after.loss_kw, scan.least_kw, 1e-5);
            EXPECT_LE(std::ssize(plan.switching), most_operations);
            EXPECT_NEAR(local_search_loss(network, options), scan.least_kw, 1e-5);
        }
    }
}

TEST(Reconfiguration, TheLossBoundPassesOverNoBetterTree) {
    for (const int seed : {1, 2, 3}) {
        const Network network = random_feeder(11, 3, seed);
        EXPECT_NEAR(plan_network(network, {.reconfigure = true}).after.loss_kw, scan_switches(network).least_kw, 1e-6);
    }
}

TEST(Reconfiguration, LocalSearchMatchesTheExhaustiveOneUnderBindingLimits) {
    for (const int seed : {2, 8, 9}) {
        Network network = random_feeder(50, 4, seed);
        const FlowResult free = plan_network(network, {.reconfigure = true}).after;
        const auto lossiest =
            std::ranges::max_element(free.branches.begin() + 3, free.branches.end(), {}, &BranchFlow::loss_kw);
        network.branches[lossiest - free.branches.begin()].rating =
            0.8 * std::hypot(lossiest->p_from_kw, lossiest->q_from_kvar);
        const PlanResult exact = plan_network(network, {.reconfigure = true, .exhaustive = true});
        EXPECT_NEAR(local_search_loss(network, {.reconfigure = true}), exact.after.loss_kw, 1e-5);
    }
    EXPECT_NEAR(local_search_loss(with_floor(built_in("feeder33"), 0.94), {.reconfigure = true}), 139.982, 1e-3);
}

TEST(Reconfiguration, TheSequenceNeverInterruptsASupply) {
    for (const Network& network : {built_in("feeder33"), awkward_network(false), random_feeder(60, 12, 5)}) {
        const PlanResult plan = plan_network(network, {.reconfigure = true, .effort = 0.1});
        Network stepped = network;
        Topology before = analyse_topology(stepped);
        for (const SwitchOperation& operation : plan.switching) {
            EXPECT_NE(std::exchange(stepped.branches.at(operation.branch).closed, operation.close), operation.close);
            const Topology after = analyse_topology(stepped);
            EXPECT_GE(after.order.size(), before.order.size());
            EXPECT_LE(after.loops.size(), 1);
            before = after;
        }
        EXPECT_EQ(stepped, with_changes(network, plan.changes));
    }
}

TEST(Reconfiguration, LeavesTheBestConfigurationAlone) {
    const Network network = built_in("feeder69");
    const Network best = with_changes(network, plan_network(network, {.reconfigure = true}).changes);
    EXPECT_TRUE(plan_network(best, {.reconfigure = true}).changes.empty());
    EXPECT_TRUE(has_problem(plan_network(built_in("feeder30"), {.reconfigure = true}).problems, "no_ties"));
}

TEST(Reconfiguration, WorksRoundALoopThatCannotBeOpened) {
    Network network = built_in("feeder33");
    network.branches[33].closed = true;
    const PlanResult plan = plan_network(network, {.reconfigure = true, .locked = {9, 10, 11, 12, 13, 14, 34}});
    EXPECT_TRUE(has_problem(plan.problems, "fixed_loop"));
    EXPECT_EQ(analyse_topology(with_changes(network, plan.changes)).loops.size(), 1);
    EXPECT_LT(plan.after.loss_kw, 0.8 * plan.before.loss_kw);
}

TEST(Reconfiguration, ReachesTheBestKnownPlansOfPublishedFeeders) {
    for (const auto& [name, loss_kw] : {std::pair("case70da", 301.645), std::pair("case136ma", 280.193)}) {
        const std::filesystem::path file = reference_file(std::string("public/matpower/") + name + ".m");
        if (!std::filesystem::exists(file)) {
            GTEST_SKIP() << "the outside reference data is absent";
        }
        EXPECT_NEAR(plan_network(read_network(file).network, {.reconfigure = true}).after.loss_kw, loss_kw, 1e-3);
    }
}

TEST(Reconfiguration, IsSearchedJointlyWithDgs) {
    EXPECT_LE(plan_network(built_in("feeder33"), {.dgs = 2, .reconfigure = true}).after.loss_kw, 59.926);
    const Network network = awkward_network(false);
    const PlanResult exact =
        plan_network(network, {.dgs = 1, .capacitors = 1, .reconfigure = true, .exhaustive = true});
    EXPECT_EQ(exact.evaluations, exact.trees * 8 * 8);
    EXPECT_NEAR(local_search_loss(network, {.dgs = 1, .capacitors = 1, .reconfigure = true}), exact.after.loss_kw,
                1e-4);
}

} // namespace
} // namespace luciole::testing
