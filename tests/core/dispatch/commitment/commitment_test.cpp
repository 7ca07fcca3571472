#include "core/dispatch/commitment/commitment.h"

#include "core/base/input_error.h"
#include "core/search/random.h"
#include "tests/core/dispatch/dispatch_cases.h"

#include <numeric>

namespace luciole::testing {
namespace {

/// Units on one bus, and a demand that swings enough to make them cycle.
Network cycling_case(int units, int hours, std::uint64_t seed) {
    Random random(seed);
    Network network;
    const Id bus = network.add(Bus{.number = 1});
    double capacity = 0;
    for (int unit = 0; unit < units; ++unit) {
        const double most = random.uniform(50e3, 150e3);
        capacity += most;
        network.add(Generator{
            .bus = bus,
            .cost = {.polynomial = {random.uniform(100, 400), random.uniform(10, 25), random.uniform(0.005, 0.03)},
                     .shutdown = random.uniform(0, 30)},
            .commitment = Commitment{.p_min_kw = most * random.uniform(0.1, 0.25),
                                     .p_max_kw = most,
                                     .hot_start = random.uniform(20, 200),
                                     .cold_start = random.uniform(20, 300),
                                     .cooling_hours = random.uniform(1, 4),
                                     .min_up_hours = 1 + random.below(3),
                                     .min_down_hours = 1 + random.below(3),
                                     .initial_hours = unit % 3 == 2 ? -2 : 1 + unit % 2}});
    }
    for (int hour = 0; hour < hours; ++hour) {
        const double share = 0.55 - 0.3 * std::cos(hour * 1.1);
        network.properties.market_day.push_back({share * capacity, 40 * share, 60 * share, 4 * share});
    }
    return network;
}

/// Infinite if a minimum time is broken.
double switching_cost(const Generator& unit, const std::vector<bool>& on) {
    const Commitment& rules = unit.commitment.value();
    bool running = rules.initial_hours >= 0;
    int spell = rules.initial_hours == 0 ? 1000 : std::abs(rules.initial_hours);
    double cost = 0;
    for (const bool now : on) {
        if (now != running) {
            if (spell < (running ? rules.min_up_hours : rules.min_down_hours)) {
                return unlimited;
            }
            cost += now ? rules.hot_start + rules.cold_start * (1 - std::exp(-spell / rules.cooling_hours))
                        : unit.cost.shutdown;
            running = now;
            spell = 0;
        }
        ++spell;
    }
    return cost;
}

double fuel(const Generator& unit, double mw) {
    const std::vector<double>& c = unit.cost.polynomial;
    return c[0] + (c[1] + c[2] * mw) * mw;
}

/// Of the units whose bits are set, with 5 % of reserve.
double least_fuel(const Network& network, unsigned running, double demand) {
    double cost = 0;
    const auto supply = [&](double price) {
        double total = cost = 0;
        for (std::size_t i = 0; i < network.generators.size(); ++i) {
            if (const Generator& unit = network.generators[i]; ((running >> i) & 1U) != 0) {
                const double mw = std::clamp((price - unit.cost.polynomial[1]) / (2 * unit.cost.polynomial[2]),
                                             unit.commitment->p_min_kw / 1000, unit.commitment->p_max_kw / 1000);
                total += mw;
                cost += fuel(unit, mw);
            }
        }
        return total;
    };
    if (supply(0) > demand || supply(1000) < 1.05 * demand) {
        return unlimited;
    }
    for (double low = 0, high = 1000; high - low > 1e-11;) {
        (supply((low + high) / 2) < demand ? low : high) = (low + high) / 2;
    }
    return cost;
}

double brute_force(const Network& network) {
    const std::size_t units = network.generators.size();
    const std::size_t hours = network.properties.market_day.size();
    std::vector<std::vector<double>> fuels(hours);
    for (std::size_t hour = 0; hour < hours; ++hour) {
        for (unsigned running = 0; running < 1U << units; ++running) {
            fuels[hour].push_back(least_fuel(network, running, network.properties.market_day[hour].demand_kw / 1000));
        }
    }
    double best = unlimited;
    std::vector<std::vector<bool>> on(units, std::vector<bool>(hours));
    const std::function<void(std::size_t, double)> extend = [&](std::size_t hour, double cost) {
        for (std::size_t i = 0; hour == hours && i < units; ++i) {
            cost += switching_cost(network.generators[i], on[i]);
        }
        best = hour == hours ? std::min(best, cost) : best;
        for (unsigned running = 0; hour < hours && cost < best && running < 1U << units; ++running) {
            for (std::size_t i = 0; i < units; ++i) {
                on[i][hour] = ((running >> i) & 1U) != 0;
            }
            extend(hour + 1, cost + fuels[hour][running]);
        }
    };
    extend(0, 0);
    return best;
}

/// Checks every rule, and prices the schedule again.
CommitResult audited(const Network& network, const CommitOptions& options = {}) {
    CommitResult result = commit_units(network, options);
    EXPECT_TRUE(result.feasible) << told(result.problems);
    const bool for_profit = options.objective == CommitObjective::profit;
    const double called = for_profit ? options.call_probability : 0;
    double cost = 0;
    for (std::size_t i = 0; i < network.generators.size(); ++i) {
        const Generator& unit = network.generators[i];
        std::vector<bool> on;
        for (const CommittedHour& hour : result.hours) {
            const double top = hour.p_mw[i] + hour.reserve_mw[i];
            on.push_back(hour.on[i]);
            EXPECT_GE(hour.p_mw[i], hour.on[i] ? unit.commitment->p_min_kw / 1000 - 1e-9 : 0);
            EXPECT_GE(hour.reserve_mw[i], -1e-9);
            EXPECT_LE(top, hour.on[i] ? unit.commitment->p_max_kw / 1000 + 1e-9 : 0);
            cost += hour.on[i] ? std::lerp(fuel(unit, hour.p_mw[i]), fuel(unit, top), called) : 0;
        }
        cost += switching_cost(unit, on);
    }
    for (const CommittedHour& hour : result.hours) {
        const double demand = hour.market.demand_kw / 1000;
        const double excess = std::accumulate(hour.p_mw.begin(), hour.p_mw.end(), -demand);
        const double spare = std::accumulate(hour.reserve_mw.begin(), hour.reserve_mw.end(), -0.05 * demand);
        EXPECT_LE(for_profit ? excess : std::abs(excess), 1e-6);
        EXPECT_LE(for_profit ? spare : -spare, 1e-6);
    }
    EXPECT_NEAR(result.fuel_cost + result.startup_cost, cost, 1e-6);
    return result;
}

TEST(Commitment, MatchesBruteForceWhereUnitsMustCycle) {
    int cycling = 0;
    for (std::uint64_t seed = 1; seed <= 12; ++seed) {
        const Network network = cycling_case(seed % 2 == 0 ? 3 : 4, 6, seed);
        const double best = brute_force(network);
        if (std::isinf(best)) {
            EXPECT_FALSE(commit_units(network).feasible);
            continue;
        }
        const CommitResult result = audited(network);
        EXPECT_NEAR(result.fuel_cost + result.startup_cost, best, 1e-4) << seed;
        EXPECT_TRUE(result.optimal);
        cycling += result.startup_cost > 0 ? 1 : 0;
    }
    EXPECT_GE(cycling, 8);
}

TEST(Commitment, Algeria59) {
    const Network network = built_in("algeria59");
    const CommitResult warm = audited(network);
    EXPECT_NEAR(warm.fuel_cost, 43999.7, 0.05);
    EXPECT_GE(warm.bound, 43994);
    const CommitResult cold = commit_units(network, {.start_off = true});
    EXPECT_TRUE(cold.feasible);
    EXPECT_GT(cold.startup_cost, 3000);
    EXPECT_LE(cold.fuel_cost + cold.startup_cost, 47846);
    const CommitResult swarm = audited(network, {.method = CommitMethod::swarm});
    EXPECT_LE(swarm.fuel_cost + swarm.startup_cost, 1.01 * warm.fuel_cost);
}

TEST(Commitment, ProfitUnderBothReserveMarkets) {
    const Network network = built_in("algeria59");
    for (const ReserveMarket market : {ReserveMarket::delivered, ReserveMarket::held}) {
        CommitOptions options{.objective = CommitObjective::profit, .reserve_market = market};
        const CommitResult result = audited(network, options);
        EXPECT_GE(result.profit(), 70584);
        double revenue = 0;
        for (const CommittedHour& hour : result.hours) {
            const MarketHour& at = hour.market;
            const double reserve_price = market == ReserveMarket::held
                                             ? 0.995 * at.held_reserve_price + 0.005 * at.spot_price
                                             : 0.005 * at.delivered_reserve_price;
            revenue += at.demand_kw / 1000 * (at.spot_price + 0.05 * reserve_price);
        }
        EXPECT_NEAR(result.revenue, revenue, 1e-4) << "at these prices all demand and reserve are worth selling";
        options.method = CommitMethod::swarm;
        const double by_swarm = audited(network, options).profit();
        EXPECT_GE(by_swarm, 70584);
        EXPECT_LE(by_swarm, result.bound.value() + 1e-6);
    }
}

TEST(Commitment, ALargerCaseComesCloseToItsBound) {
    const Network network = cycling_case(10, 24, 5);
    for (const CommitObjective objective : {CommitObjective::cost, CommitObjective::profit}) {
        const CommitResult result = audited(network, {.objective = objective});
        const double sign = objective == CommitObjective::cost ? -1 : 1;
        const double gap = sign * result.bound.value() - result.profit();
        EXPECT_GE(gap, -1e-6);
        EXPECT_LE(gap, 0.01 * std::abs(result.profit()));
        const CommitOptions swarm{.objective = objective, .method = CommitMethod::swarm, .search = {20, 15}};
        EXPECT_LE(audited(network, swarm).profit(), result.profit());
    }
}

TEST(Commitment, TheSwarmCanIgnoreFuel) {
    const Network network = cycling_case(6, 12, 2);
    CommitOptions options{.method = CommitMethod::swarm, .search = {20, 60}};
    const CommitResult full = audited(network, options);
    options.transitions_only = true;
    const CommitResult blind = audited(network, options);
    EXPECT_LT(blind.startup_cost, full.startup_cost);
    EXPECT_GT(blind.fuel_cost, full.fuel_cost);
}

TEST(Commitment, NamesTheHourThatCannotBeMet) {
    Network network = built_in("algeria59");
    network.properties.market_day[6].demand_kw = 3e6;
    const CommitResult result = commit_units(network);
    EXPECT_FALSE(result.feasible);
    EXPECT_FALSE(result.bound);
    EXPECT_THAT(told(result.problems), ::testing::StartsWith("In hour 7, "));
}

TEST(Commitment, ASyntheticDayIsLabelledAndCostsAreNeeded) {
    const CommitResult result = commit_units(built_in("ieee30"));
    EXPECT_TRUE(result.feasible && result.synthetic_day && has_problem(result.problems, "synthetic_day"));
    EXPECT_EQ(result.hours.size(), 24U);
    EXPECT_THROW(commit_units(built_in("feeder33")), InputError);
    EXPECT_THROW(commit_units(Network()), InputError);
}

TEST(Commitment, AStopStillGivesASchedule) {
    std::stop_source stop;
    stop.request_stop();
    for (const CommitMethod method : {CommitMethod::automatic, CommitMethod::swarm}) {
        const CommitResult result = commit_units(built_in("algeria59"), {.method = method}, {.stop = stop.get_token()});
        EXPECT_TRUE(result.feasible && has_problem(result.problems, "stopped"));
    }
}

} // namespace
} // namespace luciole::testing
