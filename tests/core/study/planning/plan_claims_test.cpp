#include "core/flow/limits.h"
#include "tests/core/study/study_runs.h"
#include "tests/support/awkward_networks.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

using ::testing::HasSubstr;

TEST(PlanClaims, ABankIsFoundBeyondThePlateauOfADgThatHoldsVoltage) {
    const json plan =
        answer("plan", awkward_case("voltage_dg_false_infeasible"), {{"capacitors", "1"}, {"algorithm", "exhaustive"}});
    EXPECT_EQ(plan["feasible"], true);
    EXPECT_EQ(plan["capacitors"][0]["bus"], 11);
    EXPECT_NEAR(plan["capacitors"][0]["kvar"], 1020, 25);
    EXPECT_NEAR(plan["loss_kw"], 54.69, 0.02);
}

TEST(PlanClaims, OnlyChoicesThatWereAllTriedAreProved) {
    const Network feeder = built_in("feeder33");
    EXPECT_EQ(answer("plan", feeder, {{"reconfigure", "1"}})["claim"], "proved_best");
    EXPECT_EQ(answer("plan", feeder, {{"dg-sizes", "500"}})["claim"], "proved_best");
    EXPECT_EQ(answer("plan", feeder, {{"dg", "1"}})["claim"], "best_found");

    Network tight = feeder;
    std::ranges::for_each(tight.buses, [](Bus& bus) { bus.v_min_pu = 0.99; });
    EXPECT_THAT(message_of(run("plan", tight, {{"capacitors", "1"}}), "infeasible"), HasSubstr("No plan was found"));
    EXPECT_THAT(message_of(run("plan", tight, {{"capacitor-sizes", "600"}}), "infeasible"), HasSubstr("No plan keeps"));
}

TEST(PlanClaims, TheCheapestCureKeepsToTheSizesAndLevelsAskedFor) {
    Network feeder = built_in("feeder33");
    std::ranges::for_each(feeder.buses, [](Bus& bus) { bus.v_min_pu = 0.94; });
    const auto cure = [&](Flags flags) {
        flags.emplace_back("objective", "investment");
        return run("plan", feeder, flags);
    };
    const Network with_dgs = with_changes(feeder, cure({{"dg", "2"}, {"dg-min-kw", "1000"}}).proposal.value());
    ASSERT_FALSE(with_dgs.dgs.empty());
    EXPECT_GE(std::ranges::min(with_dgs.dgs, {}, &Dg::p_kw).p_kw, 1000 - 1e-6);

    const Network with_banks =
        with_changes(feeder, cure({{"capacitors", "3"}, {"capacitor-sizes", "600"}}).proposal.value());
    ASSERT_FALSE(with_banks.shunts.empty());
    for (const Shunt& bank : with_banks.shunts) {
        EXPECT_NEAR(bank.q_kvar, 600, 1e-6);
    }

    const Report at_all_levels = cure({{"capacitors", "2"},
                                       {"limits-at-all-levels", "1"},
                                       {"level-loads", "0.9,1.1"},
                                       {"growth", "0"},
                                       {"candidates", "14,18,30,32"}});
    ASSERT_TRUE(at_all_levels.answered);
    const Network at_peak = with_load_scaled(with_changes(feeder, *at_all_levels.proposal), 1.1);
    EXPECT_NEAR(solve_flow(at_peak).vmin_pu, 0.9405, 0.0005);
}

TEST(PlanClaims, APlanThatFailsAtLightLoadSaysSo) {
    for (const char* aim : {"loss", "npv"}) {
        const Report report = run("plan", awkward_case("light_load"), {{"dg", "1"}, {"objective", aim}});
        EXPECT_THAT(message_of(report, "fails_at_light_load"), HasSubstr("breaks a limit")) << aim;
        EXPECT_THAT(report.assumptions,
                    ::testing::Contains(aim == std::string("npv") ? "firm_output" : "one_load_level"));
    }
    EXPECT_FALSE(has_problem(run("plan", built_in("feeder33"), {{"dg", "1"}}).problems, "fails_at_light_load"));
}

TEST(PlanSwitching, ATieAcrossAPhaseShiftIsClosedOnlyAfterItsLoopIsOpened) {
    const json steps = answer("plan", awkward_case("tie_across_30deg"), {{"reconfigure", "1"}})["switching"];
    ASSERT_EQ(steps.size(), 2U);
    EXPECT_EQ(steps[0]["action"], "open");
    EXPECT_THAT(steps[0]["interrupted_buses"].get<std::vector<int>>(), ::testing::Contains(5));
    EXPECT_EQ(steps[1]["branch"], 6);
    EXPECT_LT(steps[1]["loading_percent"], 100);
}

TEST(PlanSwitching, WithinOneFeederNobodyIsInterrupted) {
    const json steps = answer("plan", built_in("feeder33"), {{"reconfigure", "1"}})["switching"];
    ASSERT_EQ(steps.size(), 8U);
    for (const json& step : steps) {
        EXPECT_EQ(step["interrupted_kw"], 0);
        EXPECT_EQ(step["within_limits"], true);
    }
}

/// The least loss within limits of one new unit, by the ordinary load flow at every bus and at 60 sizes.
template <class Unit>
double least_loss_by_scan(const Network& network, double Unit::* size, double largest) {
    double least = unlimited;
    for (const Bus& bus : network.buses) {
        const auto holds_it = [&](const auto& unit) { return unit.bus == bus.id; };
        if (std::ranges::any_of(network.generators, holds_it) || std::ranges::any_of(network.dgs, holds_it)) {
            continue;
        }
        Network tried = network;
        const Id id = tried.add(Unit{.bus = bus.id});
        for (int step = 0; step <= 60; ++step) {
            tried.table<Unit>().at(id).*size = largest * step / 60;
            const FlowResult flow = solve_flow(tried, {.diagnose = false});
            least = flow.converged && breaches(tried, flow).empty() ? std::min(least, flow.loss_kw) : least;
        }
    }
    return least;
}

TEST(PlanAgainstBruteForce, NoScanOfSitesAndSizesDoesBetter) {
    int feasible = 0;
    for (std::uint64_t seed = 1; seed <= 40; ++seed) {
        const Network network = awkward_feeder(seed);
        const Complex load = total_load(network);
        for (const auto& [flag, scanned] :
             {std::pair{"dg", least_loss_by_scan(network, &Dg::p_kw, load.real())},
              {"capacitors", least_loss_by_scan(network, &Shunt::q_kvar, std::abs(load))}}) {
            const json plan = answer("plan", network, {{flag, "1"}});
            EXPECT_LE(plan["feasible"] == true ? plan["loss_kw"].get<double>() : unlimited, scanned + 1e-3)
                << flag << seed;
            feasible += plan["feasible"] == true ? 1 : 0;
        }
    }
    EXPECT_GT(feasible, 20);
}

} // namespace
} // namespace luciole::testing
