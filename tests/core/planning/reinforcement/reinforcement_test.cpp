#include "core/flow/limits.h"
#include "core/planning/reinforcement/catalogue.h"
#include "core/planning/reinforcement/offers.h"
#include "core/time/time_steps.h"
#include "tests/support/networks.h"
#include "tests/support/substations.h"
#include "tests/support/years.h"

#include <gtest/gtest.h>

namespace luciole::testing {
namespace {

using reinforcement::Kind;
using reinforcement::Measures;
using reinforcement::reinforce;
using reinforcement::with_measures;

bool is_cured(const Network& network) {
    const Topology topology = analyse_topology(network);
    if (!topology.radial() || topology.order.size() != network.buses.size()) {
        return false;
    }
    if (!network.profiles.empty()) {
        return steps_outside_limits(network) == 0;
    }
    const FlowResult flow = solve_flow(network, {.diagnose = false});
    return flow.converged && breaches(network, flow).empty();
}

/// Tries every set of the offers that costs less than `least`, which it lowers.
void try_every_set(const Network& network, std::span<const reinforcement::Measure> offers, Measures& chosen,
                   double& least) {
    if (is_cured(with_measures(network, chosen))) {
        least = cost_of(chosen);
        return;
    }
    for (std::size_t next = 0; next < offers.size(); ++next) {
        if (cost_of(chosen) + offers[next].cost < least - 1e-6 &&
            std::ranges::count(chosen, offers[next].place(), &reinforcement::Measure::place) == 0) {
            chosen.push_back(offers[next]);
            try_every_set(network, offers.subspan(next + 1), chosen, least);
            chosen.pop_back();
        }
    }
}

double least_cost_by_brute_force(const Network& network, const reinforcement::Options& options, double below) {
    Measures offers;
    for (int row = 1; row < std::ssize(network.buses); ++row) {
        offer_at_bus(network, analyse_topology(network), row, options, 1, offers);
    }
    std::vector<int> lines;
    for (int row = 0; row < std::ssize(network.branches); ++row) {
        const Branch& branch = network.branches[row];
        offers.push_back(
            {Kind::switching, Id::none, branch.id, branch.closed ? 0.0 : 1.0, options.prices.switch_operation});
        if (branch.closed) {
            lines.push_back(row);
        }
    }
    offer_conductors(network, lines, options.prices, offers);
    Measures chosen;
    try_every_set(network, offers, chosen, below);
    return below;
}

class CureAgainstBruteForce : public ::testing::TestWithParam<int> {};

TEST_P(CureAgainstBruteForce, NoSetOfMeasuresCostsLess) {
    Network network = random_feeder(7, 1, GetParam());
    network = with_limits(network, solve_flow(network).vmin_pu + 0.008 + 0.003 * GetParam(), 1.01);
    const bool over_year = GetParam() % 2 == 0;
    network = over_year ? with_coarse_year(network, 4) : network;
    const StepTimes times{step_times(network), end_time(network)};
    const reinforcement::Options options{.allowed = {Kind::switching, Kind::capacitor, Kind::conductor},
                                         .prices = {.switch_operation = 4000, .line_per_km = 2500},
                                         .bank_sizes_kvar = {300, 900}};
    const reinforcement::Outcome found = reinforce({network, over_year ? &times : nullptr}, options);
    ASSERT_TRUE(found.feasible);
    EXPECT_EQ(found.claim, Claim::proved_best);
    EXPECT_TRUE(is_cured(with_measures(network, found.measures)));
    EXPECT_NEAR(least_cost_by_brute_force(network, options, cost_of(found.measures) + 1), cost_of(found.measures),
                1e-6);
}
INSTANTIATE_TEST_SUITE_P(Seeds, CureAgainstBruteForce, ::testing::Range(1, 7));

TEST(Cure, HoldsBothNowAndAfterTheGrowth) {
    const Network network = with_limits(random_feeder(12, 0, 3), 0.92, 1.005);
    const reinforcement::Outcome found = reinforce({network}, {.load_growth = 1.5, .effort = 0.02});
    ASSERT_TRUE(found.feasible);
    EXPECT_FALSE(found.measures.empty());
    EXPECT_TRUE(is_cured(with_measures(network, found.measures)));
    EXPECT_TRUE(is_cured(with_load_scaled(with_measures(network, found.measures), 1.5)));
}

TEST(Cure, TakesASettingBeforeItBuysAnything) {
    Network network = with_coarse_year(substation(), 12);
    const SeriesResult before = whole_series(network);
    network = with_limits(network, before.steps[*before.lowest_step].vmin_pu + 0.005, 1.08);
    const StepTimes times{step_times(network), end_time(network)};
    const reinforcement::Outcome found = reinforce({network, &times}, {});
    ASSERT_EQ(found.measures.size(), 1U);
    EXPECT_EQ(found.measures[0].kind, Kind::tap);
    EXPECT_LE(found.measures[0].size, 1.035); // No further from 1.02 than it takes.
    EXPECT_EQ(whole_series(with_measures(network, found.measures)).hours_outside_limits, 0);
}

TEST(Cure, OffersNoSetPointWhoseBandPassesALimit) {
    Measures offers;
    offer_tap_settings(with_limits(substation(), 0.96, 1.05), {}, offers);
    const auto [lowest, highest] = std::ranges::minmax(offers, {}, &reinforcement::Measure::size);
    EXPECT_EQ(lowest.size, 0.975);
    EXPECT_EQ(highest.size, 1.035);
}

TEST(Cure, PutsNoMoreThanTwoNewRegulatorsInSeries) {
    const Network network = network_of({{1, 2}, {2, 3}, {3, 4}, {1, 5}});
    const reinforcement::Catalogue catalogue(network, {.allowed = {Kind::regulator}}, {}, 1);
    const auto offer_in = [&](const reinforcement::Plan& plan, std::size_t row) {
        for (const reinforcement::Plan& addition : catalogue.additions(plan, unlimited)) {
            if (catalogue[addition.front()].element == network.branches[row].id) {
                return catalogue.joined(plan, addition);
            }
        }
        return std::optional<reinforcement::Plan>();
    };
    const reinforcement::Plan two = offer_in(offer_in({}, 0).value(), 2).value();
    EXPECT_FALSE(offer_in(two, 1));
    EXPECT_TRUE(offer_in(two, 3));
}

TEST(Cure, ABatteryMustHaveTheEnergyAsWellAsThePower) {
    Network network = network_of({{1, 2}, {2, 3}});
    network.branches[0].rating = 160;
    network.properties.load_profile =
        network.add(Profile{.values = {0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 1, 1, 1, 1, 0.1, 0.1, 0.1}});
    const StepTimes times{step_times(network), end_time(network)};
    const reinforcement::Outcome found = reinforce({network, &times}, {.allowed = {Kind::battery}});
    ASSERT_EQ(found.measures.size(), 1U);
    EXPECT_EQ(found.measures[0].size, 100);
    EXPECT_EQ(found.measures[0].energy_kwh, 400); // 75 kW for four hours.
    EXPECT_EQ(whole_series(with_measures(network, found.measures)).hours_outside_limits, 0);
}

TEST(Cure, IsTheSameOnAnyNumberOfThreadsAndShowsItsBestPlanAsItGoes) {
    const Network network = with_limits(random_feeder(20, 2, 5), 0.96, 1.05);
    Changes shown;
    const auto cure = [&](unsigned threads) {
        return reinforce({network}, {.effort = 0.02}, {.threads = threads},
                         [&](const Progress& news) { shown = news.preview.value_or(shown); });
    };
    const Network alone = with_measures(network, cure(1).measures);
    EXPECT_EQ(with_measures(network, cure(3).measures), alone);
    EXPECT_EQ(with_changes(network, shown), alone);
}

TEST(Cure, ClaimsNothingOnceStopped) {
    std::stop_source stop;
    stop.request_stop();
    const reinforcement::Outcome found =
        reinforce({with_limits(built_in("feeder33"), 0.95, 1.05)}, {}, {stop.get_token()});
    EXPECT_FALSE(found.feasible);
    EXPECT_EQ(found.claim, Claim::stopped_early);
}

} // namespace
} // namespace luciole::testing
