#include "core/planning/search/contest.h"
#include "tests/core/planning/plan_cases.h"

namespace luciole::testing {
namespace {

std::vector<PlanOptions> of_each_method(const PlanOptions& problem) {
    std::vector<PlanOptions> all(3, problem);
    all[1].exhaustive = true;
    all[2].metaheuristic = Metaheuristic::firefly;
    return all;
}

TEST(PlanControl, ThreadsChangeNothing) {
    const Network network = random_feeder(40, 4, 3);
    std::vector<PlanOptions> all = of_each_method({.dgs = 2, .search = {.iterations = 20}});
    all.push_back({.dgs = 2, .capacitors = 1, .reconfigure = true, .effort = 0.1});
    for (const PlanOptions& options : all) {
        const PlanResult alone = plan_network(network, options, {.threads = 1, .seed = 9});
        const PlanResult shared = plan_network(network, options, {.threads = 3, .seed = 9});
        EXPECT_EQ(alone.changes, shared.changes);
        EXPECT_EQ(alone.evaluations, shared.evaluations);
    }
}

TEST(PlanControl, ThreadsChangeNothingOnAMeshedGrid) {
    const Network network = built_in("ieee30");
    const PlanOptions options{.dgs = 2, .dg_type = DgType::both, .exhaustive = true};
    EXPECT_EQ(plan_network(network, options, {.threads = 1}).changes,
              plan_network(network, options, {.threads = 4}).changes);
}

TEST(PlanControl, AStopKeepsTheLastPreview) {
    const Network network = built_in("feeder69");
    for (PlanOptions options : of_each_method({.dgs = 3, .reconfigure = true, .time_limit_seconds = 60})) {
        options.search.iterations = 1'000'000;
        std::stop_source stop;
        std::optional<Progress> last;
        const PlanResult plan = plan_network(network, options, {stop.get_token()}, [&](const Progress& progress) {
            last = progress.preview ? progress : last;
            if (progress.best && progress.best->value < 150) {
                stop.request_stop();
            }
        });
        EXPECT_EQ(plan.ending, PlanEnding::stopped);
        EXPECT_TRUE(plan.feasible);
        EXPECT_NEAR(plan.after.loss_kw, last->best->value, 1e-4);
        EXPECT_NEAR(plan.after.loss_kw, solve_flow(with_changes(network, *last->preview)).loss_kw, 1e-4);
    }
}

TEST(PlanControl, WithNoTimeTheNetworkStaysAsItIs) {
    for (const PlanOptions& options : of_each_method({.dgs = 1, .reconfigure = true, .time_limit_seconds = 0})) {
        const PlanResult plan = plan_network(built_in("feeder33"), options);
        EXPECT_EQ(plan.ending, PlanEnding::timed_out);
        EXPECT_TRUE(plan.changes.empty());
    }
}

TEST(PlanControl, EveryMetaheuristicRunsOnAJointProblem) {
    const Network network = awkward_network(true);
    for (const Metaheuristic method : metaheuristics) {
        const PlanResult plan = plan_network(network, {.dgs = 1,
                                                       .capacitors = 1,
                                                       .capacitor_step_kvar = 50,
                                                       .reconfigure = true,
                                                       .max_operations = 4,
                                                       .metaheuristic = method,
                                                       .search = {.evaluations = 400}});
        EXPECT_TRUE(plan.feasible);
        EXPECT_EQ(plan.evaluations, 400);
        EXPECT_LE(plan.switching.size(), 4);
        EXPECT_EQ(plan.after.unserved_kw, 0);
    }
}

TEST(Contest, EachMedianIsNearTheOptimumOfFeeder33) {
    for (const PlanOptions& problem : {PlanOptions{.dgs = 2}, PlanOptions{.reconfigure = true}}) {
        const Contest contest = compare_planners(built_in("feeder33"), problem, {.runs = 3});
        EXPECT_EQ(contest.best_is_proven, problem.reconfigure); // Sizes are never proved.
        for (const Contestant& contestant : contest.contestants) {
            EXPECT_LT(contestant.statistics->median, 1.02 * *contest.best_known);
            EXPECT_GT(contestant.statistics->best, *contest.best_known - 1e-4);
        }
    }
}

TEST(Contest, ItsRunsAreThoseOfPlanWithTheNextSeeds) {
    const Network network = built_in("feeder33");
    const PlanOptions options{.dgs = 2, .metaheuristic = Metaheuristic::genetic, .search = {.evaluations = 200}};
    const double first = plan_network(network, options, {.seed = 5}).after.loss_kw;
    const double second = plan_network(network, options, {.seed = 6}).after.loss_kw;
    const Contestant contestant =
        compare_planners(network, options, {{Metaheuristic::genetic}, 2, 200, 0}, {.seed = 5}).contestants.at(0);
    EXPECT_NEAR(contestant.statistics->mean, (first + second) / 2, 1e-5);
    EXPECT_NEAR(contestant.statistics->worst, std::max(first, second), 1e-5);
    EXPECT_NEAR(contestant.statistics->deviation, std::abs(first - second) / std::sqrt(2), 1e-5);
    EXPECT_EQ(contestant.success_rate, 0);
}

} // namespace
} // namespace luciole::testing
