#include "core/flow/limits.h"
#include "core/numerics/linear_program.h"
#include "core/time/flexibility/flexibility.h"
#include "core/time/time_steps.h"
#include "tests/support/networks.h"
#include "tests/support/years.h"

#include <gtest/gtest.h>

#include <random>

namespace luciole::testing {
namespace {

/// A battery's schedule as a linear programme: a column to discharge and one to charge, for each step.
struct BatteryProgram {
    BatteryProgram(const Battery& battery, const StepTimes& times, const std::vector<BatteryRoom>& rooms) {
        const double one_way = std::sqrt(battery.efficiency);
        const double first = battery.first_charge * battery.energy_kwh;
        for (int before = program.add_column(0, {first, first}); const BatteryRoom& room : rooms) {
            const double hours = times.hours(discharge.size());
            discharge.push_back(program.add_column(0, {0, room.most}));
            charge.push_back(program.add_column(0, {0, -room.least}));
            const int after = program.add_column(
                0, discharge.size() == rooms.size()
                       ? Range{first, first}
                       : Range{battery.least_charge * battery.energy_kwh, battery.most_charge * battery.energy_kwh});
            const int row = program.add_row({0, 0});
            program.entries.insert(program.entries.end(), {{row, after, 1},
                                                           {row, before, -1},
                                                           {row, discharge.back(), hours / one_way},
                                                           {row, charge.back(), -hours * one_way}});
            before = after;
        }
    }

    double optimum() const { return Simplex({}).solve(program).value().objective; }

    LinearProgram program;
    std::vector<int> discharge;
    std::vector<int> charge;
};

class BatteryAgainstALinearProgramme : public ::testing::TestWithParam<unsigned> {
protected:
    BatteryAgainstALinearProgramme() {
        std::mt19937 random(GetParam());
        const auto between = [&](double low, double high) {
            return std::lerp(low, high, static_cast<double>(random()) / std::mt19937::max());
        };
        battery = {.p_kw = 100,
                   .energy_kwh = between(50, 600),
                   .efficiency = between(0.7, 1),
                   .first_charge = between(0.1, 0.9)};
        for (int step = 0; step < 72; ++step) {
            times.starts.push_back(times.end);
            times.end += between(0.25, 2);
            rooms.push_back({.least = -std::min(between(0, 300), 100.0),
                             .most = std::min(between(0, 300), 100.0),
                             .demand = between(500, 700),
                             .price = between(5, 120)});
        }
    }

    std::vector<double> scheduled(BatteryDuty duty) {
        battery.duty = duty;
        const std::vector<double> outputs = schedule_for_duty(battery, times, rooms);
        const std::vector<double> charges = charges_after(battery, times, outputs);
        for (std::size_t step = 0; step < rooms.size(); ++step) {
            EXPECT_NEAR(outputs[step], std::clamp(outputs[step], rooms[step].least, rooms[step].most), 1e-7);
            EXPECT_NEAR(charges[step], std::clamp(charges[step], 0.1 * battery.energy_kwh, battery.energy_kwh), 1e-7);
        }
        EXPECT_NEAR(charges.back(), battery.first_charge * battery.energy_kwh, 1e-7);
        return outputs;
    }

    Battery battery;
    StepTimes times;
    std::vector<BatteryRoom> rooms;
};

TEST_P(BatteryAgainstALinearProgramme, EarnsAsMuchFromPrices) {
    BatteryProgram best(battery, times, rooms);
    double earned = 0;
    for (std::size_t step = 0; const double kw : scheduled(BatteryDuty::follow_prices)) {
        const double value = rooms[step].price * times.hours(step);
        best.program.costs[best.discharge[step]] = -value;
        best.program.costs[best.charge[step++]] = value;
        earned += kw * value;
    }
    EXPECT_NEAR(earned, -best.optimum(), 1e-7 * earned);
}

TEST_P(BatteryAgainstALinearProgramme, ShavesThePeakAsLow) {
    BatteryProgram best(battery, times, rooms);
    const int ceiling = best.program.add_column(1, {});
    double peak = 0;
    for (std::size_t step = 0; const double kw : scheduled(BatteryDuty::shave_peak)) {
        const int row = best.program.add_row({.low = rooms[step].demand});
        best.program.entries.insert(best.program.entries.end(),
                                    {{row, ceiling, 1}, {row, best.discharge[step], 1}, {row, best.charge[step], -1}});
        peak = std::max(peak, rooms[step++].demand - kw);
    }
    EXPECT_NEAR(peak, best.optimum(), 1e-3);
}

TEST_P(BatteryAgainstALinearProgramme, MeetsAsMuchOfWhatTheLimitsNeed) {
    for (std::size_t step = 0; step < rooms.size(); ++step) {
        BatteryRoom& room = rooms[step];
        room.needed = step % 12 < 5 ? 0.9 * room.most : step % 12 == 7 ? room.least : 0;
        (room.needed > 0 ? room.least : room.most) *= room.needed == 0 ? 1 : 0;
    }
    BatteryProgram best(battery, times, rooms);
    double met = 0;
    for (std::size_t step = 0; const double kw : scheduled(BatteryDuty::keep_limits)) {
        if (const double needed = rooms[step].needed; needed != 0) {
            const int column = needed > 0 ? best.discharge[step] : best.charge[step];
            const int useful = best.program.add_column(-times.hours(step), {0, std::abs(needed)});
            const int row = best.program.add_row({.low = 0});
            best.program.entries.insert(best.program.entries.end(), {{row, column, 1}, {row, useful, -1}});
            met += std::min(std::abs(kw), std::abs(needed)) * times.hours(step);
        }
        ++step;
    }
    EXPECT_NEAR(met, -best.optimum(), 1e-6 * met);
}

INSTANTIATE_TEST_SUITE_P(Seeds, BatteryAgainstALinearProgramme, ::testing::Range(1U, 7U));

Network sunny_day(double solar_kw) {
    Network network = with_limits(built_in("feeder33"), 0.9, 1.05);
    network.properties.load_profile = network.add(built_in_profiles()[0]);
    network.add(Dg{.bus = bus_id(network, 18), .kind = DgKind::photovoltaic, .p_kw = solar_kw});
    return network;
}

TEST(Flexibility, CurtailmentIsTheLeastThatKeepsTheLimit) {
    Network network = sunny_day(2600);
    ASSERT_GT(whole_series(network).hours_outside_limits, 2);
    network.dgs[0].curtailable = true;
    const SeriesResult series = whole_series(network);
    EXPECT_EQ(series.hours_outside_limits, 0);
    for (std::size_t step = 0; step < series.steps.size(); ++step) {
        const FlowResult flow = solve_flow(network_at_step(network, series, step));
        EXPECT_NEAR(flow.dgs[0].p_kw, series.steps[step].dg_kw, 1e-6);
        EXPECT_EQ(series.steps[step].curtailed_kw > 0, flow.vmax_pu > 1.05 - 1e-5) << step;
    }
}

TEST(Flexibility, ABatteryTakesTheSurplusAndGivesItBack) {
    Network network = sunny_day(2300);
    ASSERT_GT(whole_series(network).hours_outside_limits, 0);
    network.add(Battery{.bus = bus_id(network, 18), .p_kw = 700, .energy_kwh = 3000});
    const SeriesResult series = whole_series(network);
    EXPECT_EQ(series.hours_outside_limits, 0);
    EXPECT_LT(series.batteries[0].output_kw[12], -100);
    EXPECT_NEAR(series.batteries[0].charge_kwh.back(), 1500, 1e-6);
    for (std::size_t step = 0; step < series.steps.size(); ++step) {
        EXPECT_NEAR(solve_flow(network_at_step(network, series, step)).loss_kw, series.steps[step].loss_kw, 1e-4);
    }
}

TEST(Flexibility, NoDutyTakesABatteryBeyondALimit) {
    for (const BatteryDuty duty : {BatteryDuty::shave_peak, BatteryDuty::follow_prices, BatteryDuty::cut_losses}) {
        Network network = sunny_day(0);
        const double idle_loss_kwh = whole_series(network).energy_loss_kwh;
        network.add(Battery{.bus = bus_id(network, 18), .p_kw = 3000, .energy_kwh = 9000, .duty = duty});
        const SeriesResult series = whole_series(network);
        EXPECT_EQ(series.hours_outside_limits, 0);
        EXPECT_GT(series.batteries[0].output_kw[19], 100);
        EXPECT_TRUE(duty != BatteryDuty::cut_losses || series.energy_loss_kwh < idle_loss_kwh);
    }
}

} // namespace
} // namespace luciole::testing
