#include "core/base/input_error.h"
#include "core/model/editing/editing.h"
#include "tests/core/planning/plan_cases.h"

namespace luciole::testing {
namespace {

using ::testing::ElementsAre;

TEST(Siting, ReachesTheOptimaOfFeeder33) {
    const Network network = built_in("feeder33");
    const PlanResult plan = plan_network(network, {.dgs = 3});
    EXPECT_NEAR(plan.after.loss_kw, 71.460, 1e-3);
    EXPECT_THAT(buses_of(network, plan), ElementsAre(14, 24, 30));
    EXPECT_EQ(plan.ending, PlanEnding::exhausted);
    EXPECT_EQ(plan.evaluations, 32 * 31 * 30 / 6);
    EXPECT_EQ(solve_flow(with_changes(network, plan.changes)).loss_kw, plan.after.loss_kw);

    EXPECT_NEAR(plan_network(network, {.dgs = 2}).after.loss_kw, 85.913, 1e-3);
    EXPECT_NEAR(plan_network(network, {.dgs = 2, .dg_max_kw = 1e9}).after.loss_kw, 85.913, 1e-3);
    EXPECT_NEAR(plan_network(network, {.dgs = 2, .dg_type = DgType::both}).after.loss_kw, 28.492, 1e-3);
    EXPECT_NEAR(plan_network(network, {.dgs = 2, .dg_type = DgType::reactive}).after.loss_kw, 135.758, 1e-3);
    EXPECT_NEAR(plan_network(network, {.capacitors = 2}).after.loss_kw, 135.758, 1e-3);
}

TEST(Siting, FindsTheOptimumWithoutTryingEverything) {
    const PlanResult plan = plan_network(built_in("feeder69"), {.dgs = 3, .dg_type = DgType::both, .effort = 0.2});
    EXPECT_NE(plan.ending, PlanEnding::exhausted);
    EXPECT_NEAR(plan.after.loss_kw, 4.267, 1e-3);
}

TEST(Siting, WorksOnAMeshedGrid) {
    const Network network = built_in("ieee14");
    const PlanResult plan = plan_network(
        network,
        {.dgs = 3, .dg_type = DgType::both, .dg_max_kw = 50e3, .min_power_factor = 0.8, .ignore_limits = true});
    EXPECT_NEAR(plan.after.loss_kw, 3891.4, 0.1);
    EXPECT_THAT(buses_of(network, plan), ElementsAre(4, 9, 13));
}

TEST(Siting, IsNotBeatenByAScanOfOrdinaryLoadFlows) {
    for (const bool holds_voltage : {false, true}) {
        Network network = with_floor(awkward_network(holds_voltage), 0.97);
        network.branches[9].closed = holds_voltage;
        double least = unlimited;
        for (const int bus : {2, 3, 4, 5, 6, 9}) {
            for (int kw = 0; kw <= 2500; kw += 25) {
                Network tried = network;
                tried.add(Dg{.bus = bus_id(network, bus), .p_kw = static_cast<double>(kw)});
                const FlowResult flow = solve_flow(tried);
                least = keeps_limits(flow) ? std::min(least, flow.loss_kw) : least;
            }
        }
        const PlanResult plan = plan_network(network, {.dgs = 1, .candidates = {2, 3, 4, 5, 6, 9}});
        EXPECT_TRUE(plan.feasible);
        EXPECT_LE(plan.after.loss_kw, least + 1e-6);
        EXPECT_GT(plan.after.loss_kw, 0.98 * least);
    }
}

TEST(Siting, FindsTheBestCatalogueSteps) {
    const Network network = with_floor(built_in("feeder33"), 0.945);
    double least = unlimited;
    for (int steps = 0; steps < 13 * 13; ++steps) {
        const auto [first, second] = std::div(steps, 13);
        Network tried = network;
        tried.add(Shunt{.bus = bus_id(network, 12), .q_kvar = 150.0 * first});
        tried.add(Shunt{.bus = bus_id(network, 30), .q_kvar = 150.0 * second});
        const FlowResult flow = solve_flow(tried);
        least = keeps_limits(flow) ? std::min(least, flow.loss_kw) : least;
    }
    const PlanResult plan =
        plan_network(network, {.capacitors = 2, .capacitor_step_kvar = 150, .candidates = {12, 30}});
    EXPECT_NEAR(plan.after.loss_kw, least, 1e-6);
    for (const PlannedUnit& unit : plan.units) {
        EXPECT_EQ(std::fmod(unit.q_kvar, 150), 0);
    }
}

TEST(Siting, StopsAtABindingVoltageLimitOrRating) {
    const PlanResult raised = plan_network(with_floor(built_in("feeder33"), 0.98), {.dgs = 2});
    EXPECT_TRUE(raised.feasible);
    EXPECT_GE(raised.after.vmin_pu, 0.98);
    EXPECT_LT(raised.after.vmin_pu, 0.98001);

    Network rated = built_in("feeder33");
    rated.branches[0].rating = 2450;
    const PlanResult relieved = plan_network(rated, {.dgs = 1});
    EXPECT_TRUE(relieved.feasible);
    EXPECT_NEAR(*relieved.after.branches[0].loading_percent, 100, 1e-3);
}

TEST(Siting, KeepsToSizesPowerFactorPenetrationAndBudget) {
    Network network = built_in("feeder33");
    network.add(Dg{.bus = bus_id(network, 25), .p_kw = 286});
    for (const std::optional<Metaheuristic> method : {std::optional<Metaheuristic>(), {Metaheuristic::swarm}}) {
        const PlanResult plan = plan_network(network, {.dgs = 2,
                                                       .dg_type = DgType::both,
                                                       .dg_min_kw = 550,
                                                       .min_power_factor = 0.9,
                                                       .penetration_percent = 40,
                                                       .metaheuristic = method});
        ASSERT_EQ(plan.units.size(), 2);
        EXPECT_NEAR(plan.units[0].p_kw + plan.units[1].p_kw, 0.4 * 3715 - 286, 1e-4);
        for (const PlannedUnit& unit : plan.units) {
            EXPECT_GE(unit.p_kw, 550);
            EXPECT_GE(unit.p_kw / std::hypot(unit.p_kw, unit.q_kvar), 0.9 - 1e-9);
        }
    }
    EXPECT_NEAR(plan_network(network, {.dgs = 1, .capacitors = 1, .budget = 200e3}).investment, 200e3, 0.01);
    const PlannedUnit absorbing =
        plan_network(network, {.dgs = 1, .dg_type = DgType::absorbing, .absorbing_power_factor = 0.8}).units.at(0);
    EXPECT_NEAR(absorbing.q_kvar, -0.75 * absorbing.p_kw, 1e-6);
}

TEST(Siting, TriesEveryPlacingOfUnitsOfGivenSizes) {
    const PlanResult plan = plan_network(built_in("feeder33"), {.dgs = 3,
                                                                .dg_sizes_kw = {400, 200, 200},
                                                                .capacitors = 1,
                                                                .capacitor_sizes_kvar = {300},
                                                                .candidates = {9, 14, 17, 30, 32}});
    EXPECT_EQ(plan.evaluations, 10 * 3 * 5);
    EXPECT_EQ(plan.investment, 800 * 1000 + 300 * 16);
}

TEST(Siting, SetsTheOutputsOfExistingDgs) {
    Network network = built_in("feeder33");
    network.add(Dg{.bus = bus_id(network, 13), .p_kw = 3000, .output = 0.1});
    const Id sun = network.add(Dg{.bus = bus_id(network, 30), .p_kw = 3000});
    EXPECT_NEAR(plan_network(network, {.adjust_dgs = true}).after.loss_kw, 85.913, 1e-3);

    network.dgs.at(sun).kind = DgKind::photovoltaic;
    network.dgs.at(sun).output = 0.2;
    EXPECT_NEAR(plan_network(network, {.adjust_dgs = true}).units.at(1).p_kw, 600, 1e-6);
}

TEST(Siting, RescuesANetworkThatHasNoSolution) {
    Network network = built_in("feeder33");
    scale_loads(network, 4);
    const PlanResult plan = plan_network(network, {.dgs = 2});
    EXPECT_FALSE(plan.before.converged);
    EXPECT_TRUE(plan.feasible);
    EXPECT_FALSE(plan_network(network, {.dgs = 1, .dg_max_kw = 1}).after.converged);
}

TEST(Siting, GivesTheLeastViolatingPlanWhereNoneIsFeasible) {
    const Network network = with_floor(built_in("feeder33"), 0.99);
    const PlanResult plan = plan_network(network, {.dgs = 2, .dg_max_kw = 100});
    EXPECT_FALSE(plan.feasible);
    EXPECT_TRUE(has_problem(plan.problems, "infeasible") && has_problem(plan.problems, "undervoltage"));
    EXPECT_THAT(buses_of(network, plan), ElementsAre(17, 18));
    EXPECT_TRUE(plan_network(network, {.dgs = 2, .dg_max_kw = 100, .ignore_limits = true}).feasible);
}

TEST(Siting, RefusesOptionsThatDoNotFit) {
    const Network network = built_in("feeder33");
    for (const PlanOptions& options : std::vector<PlanOptions>{
             {},
             {.dgs = 33},
             {.dgs = 1, .candidates = {34}},
             {.dgs = 1, .candidates = {1}},
             {.dgs = 1, .dg_min_kw = 20, .dg_max_kw = 10},
             {.dgs = 2, .dg_sizes_kw = {1, 2, 3}},
             {.dgs = 2, .dg_min_kw = 1000, .penetration_percent = 10},
             {.adjust_dgs = true},
             {.reconfigure = true, .locked = {38}},
             {.dgs = 12, .exhaustive = true},
         }) {
        EXPECT_THROW(plan_network(network, options), InputError);
    }
    EXPECT_THROW(plan_network({}, {.reconfigure = true}), InputError);
}

} // namespace
} // namespace luciole::testing
