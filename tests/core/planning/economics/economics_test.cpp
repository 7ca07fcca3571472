#include "core/model/editing/editing.h"
#include "core/planning/economics/cheapest_plan.h"
#include "core/planning/economics/valuation.h"
#include "tests/core/planning/plan_cases.h"
#include "tests/support/published_sites.h"

namespace luciole::testing {
namespace {

const PlanOptions published_units{.dgs = 3,
                                  .dg_sizes_kw = {200, 200, 400},
                                  .capacitors = 5,
                                  .capacitor_sizes_kvar = std::vector(5, 100.0),
                                  .aim = PlanAim::net_present_value,
                                  .effort = 0.2};

TEST(Economics, ValuesThePublishedSites) {
    const Network network = built_in("feeder33");
    EXPECT_NEAR(appraise_published_sites(network, false, true).npv(), 226'963, 1);
    EXPECT_NEAR(appraise_published_sites(network, true, false).npv(), 1'149'028, 1);
    const Appraisal both = appraise_published_sites(network, true, true);
    EXPECT_NEAR(both.npv(), 1'366'692, 1);
    EXPECT_NEAR(both.energy_sold + both.energy_loss_saved + both.peak_loss_saved + both.reactive_loss_saved -
                    both.running_costs - both.investment,
                both.npv(), 1e-6);
}

TEST(Economics, PaybackIsWhenTheBalanceTurnsForGood) {
    EXPECT_EQ((Appraisal{.cash_flow = {-100, 40, 40, 40}}.payback_years()), 2.5);
    EXPECT_EQ((Appraisal{.cash_flow = {-100, 120, -40, 80}}.payback_years()), 2.25);
    EXPECT_EQ((Appraisal{.cash_flow = {-100, 40}}.payback_years()), std::nullopt);
}

TEST(Economics, ThePlannerBeatsThePublishedSitesAndSearchesTheValueItReports) {
    const Network network = built_in("feeder33");
    double searched = 0;
    const PlanResult plan = plan_network(network, published_units, {}, [&](const Progress& progress) {
        searched = progress.best ? progress.best->value : searched;
    });
    EXPECT_GT(plan.appraisal->npv(), 1'366'692);
    EXPECT_NEAR(searched / plan.appraisal->npv(), 1, 1e-4);

    const std::vector<PlanCase> cases = plan_cases(network, published_units, plan);
    ASSERT_EQ(cases.size(), 4);
    EXPECT_EQ(cases[0].appraisal->npv(), 0);
    EXPECT_NEAR(*cases[0].loss_kw[2], 359.842, 1e-3);
    EXPECT_NEAR(cases[1].appraisal->investment, 8000, 1e-6);
    EXPECT_NEAR(cases[3].appraisal->npv(), plan.appraisal->npv(), 1e-3);
}

TEST(Economics, BuildsNothingThatDoesNotPay) {
    const PlanResult plan = plan_network(built_in("feeder33"),
                                         {.dgs = 1, .aim = PlanAim::net_present_value, .economics = {.dg_cost = 1e4}});
    EXPECT_TRUE(plan.units.empty());
    EXPECT_EQ(plan.appraisal->npv(), 0);
}

TEST(Economics, KeepsLimitsAtLightLoadAndOnRequestInEveryYear) {
    Network network = built_in("feeder33");
    PlanOptions options{.dgs = 1, .candidates = {18}, .aim = PlanAim::net_present_value, .economics = {.dg_cost = 0}};
    Network light = with_changes(network, plan_network(network, options).changes);
    scale_loads(light, 0.9);
    EXPECT_NEAR(solve_flow(light).vmax_pu, 1.1, 1e-5);

    options = {.capacitors = 1, .aim = PlanAim::net_present_value};
    EXPECT_TRUE(has_problem(plan_network(network, options).problems, "limits_at_level"));
    options.limits_at_all_levels = true;
    const PlanResult strict = plan_network(network, options);
    EXPECT_TRUE(strict.feasible);
    EXPECT_FALSE(has_problem(strict.problems, "limits_at_level"));
}

TEST(Economics, RunsEachDgForTheLeastLossAtEachLevel) {
    const Network network = built_in("feeder33");
    const PlanOptions options{.dgs = 1, .dg_sizes_kw = {3000}, .candidates = {6}, .aim = PlanAim::net_present_value};
    const DgSchedule schedule = schedule_dgs(network, options, plan_network(network, options)).value();
    EXPECT_NEAR(schedule.loss_kw[1], 103.970, 1e-3);
    EXPECT_LT(schedule.output_kw[0][0], schedule.output_kw[1][0]);
    EXPECT_NEAR(schedule.output_kw[2][0], 3000, 1e-6);
}

TEST(Economics, TheCheapestCureMatchesAScanOfEveryBus) {
    const Network network = with_floor(built_in("feeder33"), 0.93);
    double least_kvar = 5000;
    for (const Bus& bus : network.buses) {
        double too_little = 0;
        double enough = 5000;
        while (enough - too_little > 0.5) {
            const double kvar = (too_little + enough) / 2;
            Network trial = network;
            trial.add(Shunt{.bus = bus.id, .q_kvar = kvar});
            const FlowResult flow = solve_flow(trial, {.diagnose = false});
            (!flow.converged || flow.vmin_pu >= 0.93 ? enough : too_little) = kvar;
        }
        least_kvar = std::min(least_kvar, enough);
    }
    const PlanResult plan = cheapest_plan(network, {.capacitors = 1});
    ASSERT_TRUE(plan.feasible);
    EXPECT_NEAR(plan.investment, least_kvar * Economics().capacitor_cost, 0.006 * plan.investment);
    EXPECT_LT(cheapest_plan(network, {.dgs = 1, .capacitors = 1}).investment, 1.02 * plan.investment);
    EXPECT_EQ(cheapest_plan(network, {.capacitors = 1, .reconfigure = true}).investment, 0);
    EXPECT_FALSE(cheapest_plan(with_floor(network, 0.999), {.capacitors = 1}).feasible);
}

TEST(Economics, TheFrontRunsFromNothingToTheLeastLoss) {
    const Network network = built_in("feeder33");
    const std::vector<FrontPoint> front = investment_front(network, {.dgs = 2});
    ASSERT_EQ(front.size(), 10);
    EXPECT_EQ(front.front().investment, 0);
    EXPECT_NEAR(front.back().loss_kw, 85.913, 1e-3);
    for (const FrontPoint& point : front) {
        EXPECT_EQ(solve_flow(with_changes(network, point.changes)).loss_kw, point.loss_kw);
    }
}

} // namespace
} // namespace luciole::testing
