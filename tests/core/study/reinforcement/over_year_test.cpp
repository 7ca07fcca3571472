#include "core/base/input_error.h"
#include "core/flow/limits.h"
#include "core/time/time_steps.h"
#include "core/time/year/year.h"
#include "tests/core/study/study_runs.h"
#include "tests/support/paths.h"
#include "tests/support/substations.h"
#include "tests/support/years.h"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <numbers>

namespace luciole::testing {
namespace {

using ::testing::HasSubstr;

Network with_unit(Network network, Technology technology, int bus, double kw) {
    add_unit(network, {technology, technology == Technology::load ? 0.95 : 1}, bus_id(network, bus), kw);
    follow_a_year(network);
    return network;
}

Network as_proposed(const Network& network, const Changes& changes) {
    Network built = with_changes(network, changes);
    follow_a_year(built);
    return built;
}

class ReferenceYear : public ::testing::Test {
protected:
    void SetUp() override {
        if (!std::filesystem::exists(file)) {
            GTEST_SKIP() << "The reference year is not here: " << file;
        }
    }

    json ask(const std::string& command, Flags flags) const {
        flags.emplace_back("profile", file);
        return answer(command, with_limits(built_in("feeder33"), 0.9, 1.05), flags);
    }

    std::string file = reference_file("tables/year.csv").string();
};

TEST_F(ReferenceYear, HostingCapacities) {
    for (const auto& [technology, expected] :
         {std::pair("pv", std::array{5750.1, 1347.5, 2209.2}), std::pair("firm", std::array{4812.8, 1071.7, 1764.8})}) {
        const json buses = ask("hosting", {{"over", "year"}, {"technology", technology}})["buses"];
        for (std::size_t k = 0; const int bus : {6, 18, 33}) {
            EXPECT_NEAR(buses[bus - 2]["capacity_kw"], expected.at(k++), 0.3) << technology << bus;
        }
    }
}

TEST_F(ReferenceYear, TwoMegawattsOfSolar) {
    for (const auto& [bus, hours, vmax, hour, curtailed, loss] :
         {std::tuple("6", 0, 1.00717, 4838, 0, 383'444), std::tuple("18", 477, 1.08379, 4836, 101'544, 477'755),
          std::tuple("33", 0, 1.04313, 4836, 0, 418'626)}) {
        const json found = ask("connect", {{"bus", bus}, {"kw", "2000"}, {"no-remedies", "1"}});
        EXPECT_EQ(found["accepted"], hours == 0);
        EXPECT_EQ(found["hours_outside_limits"], hours);
        EXPECT_NEAR(found["vmax_pu"], vmax, 1e-5);
        EXPECT_EQ(found["worst_hour"], hour);
        EXPECT_NEAR(found["curtailed_kwh"], curtailed, 15);
        EXPECT_NEAR(found["energy_loss_kwh"], loss, 1);
        EXPECT_NEAR(found["base_energy_loss_kwh"], 452'035.9, 0.1);
    }
}

TEST_F(ReferenceYear, LeastEnergyLoss) {
    const json one = ask("plan", {{"over", "year"}, {"dg", "1"}});
    EXPECT_NEAR(one["energy_loss_kwh"], 380'621, 2);
    EXPECT_EQ(one["dgs"][0]["bus"], 6);
    EXPECT_NEAR(one["dgs"][0]["p_kw"], 2506, 5);
    const json two = ask("plan", {{"over", "year"}, {"dg", "2"}});
    EXPECT_NEAR(two["energy_loss_kwh"], 366'575, 2);
    EXPECT_EQ(two["dgs"][0]["bus"], 13);
    EXPECT_NEAR(two["dgs"][0]["p_kw"], 845, 1.7);
    EXPECT_NEAR(two["dgs"][1]["p_kw"], 1149, 2.3);
}

TEST(HostingOverYear, EachCapacityHoldsAtEveryStepAndALargerOneDoesNot) {
    Network network = with_coarse_year(with_limits(random_feeder(9, 0, 4), 0.9, 1.03), 30);
    network.branches[1].rating = 0.9 * std::abs(total_load(network)) + 500;
    for (const auto& [key, technology] : {std::pair("pv", Technology::pv), std::pair("firm", Technology::firm)}) {
        const json found = answer("hosting", network, {{"over", "year"}, {"technology", key}});
        for (const json& bus : found["buses"]) {
            const double kw = bus["capacity_kw"];
            EXPECT_EQ(steps_outside_limits(with_unit(network, technology, bus["id"], kw)), 0);
            const Network larger = network_at(with_unit(network, technology, bus["id"], 1.001 * kw), bus["worst_hour"]);
            EXPECT_FALSE(breaches(larger, solve_flow(larger)).empty()) << bus;
        }
    }
}

TEST(HostingOverYear, HoldsWithATapChangerThatRemembersTheStepsBefore) {
    const Network network = with_coarse_year(with_limits(substation(), 0.9, 1.05), 40);
    const json found = answer("hosting", network, {{"over", "year"}});
    for (const json& bus : found["buses"]) {
        EXPECT_GT(bus["capacity_kw"], 1000);
        EXPECT_EQ(whole_series(with_unit(network, Technology::pv, bus["id"], bus["capacity_kw"])).hours_outside_limits,
                  0);
        const double larger_kw = 1.02 * bus["capacity_kw"].get<double>();
        const SeriesResult larger = whole_series(with_unit(network, Technology::pv, bus["id"], larger_kw));
        EXPECT_GT(larger.hours_outside_limits + larger.failed_steps, 0);
    }
    const double edge = answer("connect", network, {{"bus", "4"}, {"kw", "100"}})["max_kw"];
    EXPECT_EQ(whole_series(with_unit(network, Technology::pv, 4, edge)).hours_outside_limits, 0);
    EXPECT_GT(whole_series(with_unit(network, Technology::pv, 4, 1.002 * edge)).hours_outside_limits, 0);
}

TEST(Connection, EveryRemedyKeepsTheLimitsAndTheCheapestIsFirst) {
    const Network network = with_coarse_year(with_limits(built_in("feeder33"), 0.9, 1.05), 24);
    for (const auto& [technology, kw] : {std::pair("pv", "1700"), std::pair("load", "300")}) {
        const Report report =
            run("connect", network, {{"bus", "18"}, {"kw", kw}, {"technology", technology}, {"source-taps", "1"}});
        EXPECT_TRUE(report.answered);
        EXPECT_THAT(report.verdict.english(), HasSubstr("No, "));
        EXPECT_GT(whole_series(as_proposed(network, *report.proposal)).hours_outside_limits, 0);
        const json remedies = json::parse(to_json(report, network))["remedies"];
        EXPECT_GE(remedies.size(), 6U) << remedies;
        for (std::size_t k = 0; const Row& row : report.tables.front().rows) {
            const SeriesResult series = whole_series(as_proposed(network, *row.proposal));
            EXPECT_EQ(series.hours_outside_limits, 0) << remedies[k];
            EXPECT_NEAR(series.energy_loss_kwh, remedies[k]["energy_loss_kwh"], 1) << remedies[k];
            EXPECT_LE(remedies[k > 0 ? k - 1 : 0]["cost"], remedies[k]["cost"]);
            ++k;
        }
    }
}

TEST(Connection, IsNotRefusedForALimitThatIsBrokenAnywayAndThatItEases) {
    const Network network = with_coarse_year(with_limits(built_in("feeder33"), 0.95, 1.05), 24);
    const Report solar = run("connect", network, {{"bus", "18"}, {"kw", "300"}});
    EXPECT_THAT(solar.verdict.english(), HasSubstr("Yes, "));
    EXPECT_THAT(message_of(solar, "limits_already_broken"), HasSubstr("already outside"));
    const json load =
        answer("connect", network, {{"bus", "18"}, {"kw", "30"}, {"technology", "load"}, {"no-remedies", "1"}});
    EXPECT_EQ(load["accepted"], false);
    EXPECT_EQ(load["max_kw"], 0);
}

TEST(Connection, GivesTheVoltageStepOfATrip) {
    Network network = with_limits(built_in("feeder33"), 0.8, 1.2);
    network.properties.load_profile = network.add(Profile{.step_hours = 8760, .values = {1}});
    const double step =
        answer("connect", network, {{"bus", "18"}, {"kw", "1000"}, {"technology", "firm"}})["voltage_step_percent"];
    EXPECT_NEAR(step / 100,
                solve_flow(with_unit(network, Technology::firm, 18, 1000)).buses[17].vm_pu -
                    solve_flow(network).buses[17].vm_pu,
                1e-8);
}

TEST(Connection, SaysNothingOfAUnitThatNeverRuns) {
    Network network = with_coarse_year(built_in("feeder33"), 4);
    std::ranges::fill(network.profiles[1].values, 0);
    EXPECT_THROW(run("connect", network), InputError);
    EXPECT_THROW(run("hosting", network, {{"over", "year"}}), InputError);
}

TEST(PlanOverYear, SaysSoWhereNoPlanMendsTheHoursThatAreOutsideAlready) {
    const Network network = with_coarse_year(with_limits(random_feeder(8, 0, 2), 0.95, 1.05), 30);
    const Report report = run("plan", network, {{"over", "year"}, {"dg", "1"}});
    const json found = json::parse(to_json(report, network));
    EXPECT_FALSE(report.answered);
    EXPECT_THAT(report.verdict.english(), HasSubstr("no more hours outside"));
    EXPECT_LT(found["hours_outside_limits"], found["base_hours_outside_limits"]);
}

TEST(Connection, AShortFileKeepsItsSpanAndBorrowsAClearDayAsASeriesDoes) {
    const ScratchFolder folder;
    std::string rows = "load\n";
    for (int hour = 0; hour < 48; ++hour) {
        rows += "0.5\n";
    }
    const std::string file = folder.write("two-days.csv", rows).string();
    Network network = with_limits(built_in("feeder33"), 0.9, 1.05);
    const json load =
        answer("connect", network, {{"profile", file}, {"technology", "load"}, {"sector", "vehicles"}, {"kw", "100"}});
    EXPECT_LT(load["energy_kwh"], 48 * 100);
    const json solar =
        answer("connect", network, {{"profile", file}, {"bus", "18"}, {"kw", "2000"}, {"no-remedies", "1"}});
    add_unit(network, {Technology::pv}, bus_id(network, 18), 2000);
    EXPECT_EQ(solar["accepted"], false);
    EXPECT_EQ(solar["hours_outside_limits"], answer("series", network, {{"profile", file}})["hours_outside_limits"]);
}

/// A year in steps of five days, whose loads peak in winter and whose sun peaks in summer.
class OwnYearAndAFile : public ::testing::Test {
protected:
    static constexpr int steps = 73;

    void SetUp() override {
        for (int step = 0; step < steps; ++step) {
            const double winter = (1 + std::cos(2 * std::numbers::pi * step / steps)) / 2;
            load.push_back(std::round(30 + 70 * winter) / 100);
            sun.push_back(std::round(100 - 80 * winter) / 100);
        }
        network.properties.start_date = "2023-01-01";
        network.properties.load_profile = network.add(Profile{.step_hours = 120, .values = load});
        network.add(Dg{.bus = bus_id(network, 6),
                       .kind = DgKind::photovoltaic,
                       .p_kw = 100,
                       .profile = network.add(Profile{.name = "Sun", .step_hours = 120, .values = sun})});
    }

    /// The same values on the same days, from that step of 2025 on.
    std::string file_of(const std::string& column, const std::vector<double>& values, int first) const {
        using namespace std::chrono;
        std::string rows = "time," + column + "\n";
        for (int step = first; step < first + steps; ++step) {
            const year_month_day day = sys_days(2025y / 1 / 1) + days(5 * step);
            rows +=
                fmt::format("{}-{:02}-{:02} 00:00,{}\n", static_cast<int>(day.year()),
                            static_cast<unsigned>(day.month()), static_cast<unsigned>(day.day()), values[step % steps]);
        }
        return folder.write(column + ".csv", rows).string();
    }

    double largest_kw(Flags flags) const {
        flags.insert(flags.end(), {{"bus", "8"}, {"kw", "10"}});
        return answer("connect", network, flags)["max_kw"];
    }

    ScratchFolder folder;
    Network network = with_limits(random_feeder(8, 0, 2), 0.85, 1.02);
    std::vector<double> load;
    std::vector<double> sun;
};

TEST_F(OwnYearAndAFile, AreMatchedByDate) {
    EXPECT_NEAR(largest_kw({{"profile", file_of("load", load, 36)}}), largest_kw({}), 0.1);
}

TEST_F(OwnYearAndAFile, LoadsKeepTheirYearBesideAFileOfSunAlone) {
    EXPECT_NEAR(largest_kw({{"profile", file_of("sun", sun, 20)}}), largest_kw({}), 0.1);
}

TEST_F(OwnYearAndAFile, AShortDatedFileMeetsTheLoadsOfItsOwnDays) {
    const std::string june = folder.write("june.csv", "time,sun\n2025-06-30 00:00,1\n2025-07-05 00:00,1\n").string();
    EXPECT_NEAR(largest_kw({{"profile", june}}), largest_kw({}), 0.1);
}

TEST_F(OwnYearAndAFile, APlainSeriesWarnsThatItsLoadsLoseTheirYear) {
    EXPECT_THAT(message_of(run("series", network, {{"profile", file_of("sun", sun, 0)}}), "load_profiles_dropped"),
                HasSubstr("--follow year"));
}

TEST(YearOfUnevenSteps, StartsAtAnotherDateWithEachValueOnItsOwnDays) {
    Network network;
    const Profile own{.step_hours = 2760, .hours = {0, 744, 6000}, .values = {1, 2, 3}};
    const Id turned = network.add(own);
    start_year_at(network, *Dates::starting("2030-02-01"));
    EXPECT_EQ(period_of(network.profiles.at(turned)), 8760);
    for (const double hour : {0, 5255, 5256, 8015, 8016, 8759}) {
        EXPECT_EQ(value_at(network.profiles.at(turned), hour), value_at(own, hour + 744)) << hour;
    }
}

TEST(Connection, TakesTheHighestPowerFactorThatDoesBehindATapChanger) {
    const Network network = with_coarse_year(with_limits(substation(), 0.9, 1.05), 24);
    const double kw = 1.5 * answer("connect", network, {{"bus", "4"}, {"kw", "100"}})["max_kw"].get<double>();
    const Flags asked{{"bus", "4"}, {"kw", std::to_string(kw)}};
    int percent = 99;
    for (Flags flags; percent >= 90; --percent) {
        flags = asked;
        flags.insert(flags.end(), {{"pf", std::to_string(percent / 100.0)}, {"absorbing", "1"}, {"no-remedies", "1"}});
        if (answer("connect", network, flags)["accepted"]) {
            break;
        }
    }
    EXPECT_THAT(answer("connect", network, asked)["remedies"].dump(),
                HasSubstr(fmt::format("power factor of {}\"", percent / 100.0)));
}

TEST(Connection, OffersNoCurtailmentOfMostOfTheEnergy) {
    const Network network = with_coarse_year(with_limits(random_feeder(6, 0, 2), 0.9, 1.01), 8);
    const Flags firm{{"bus", "6"}, {"technology", "firm"}};
    const auto remedies_at = [&](double times_what_fits) {
        Flags flags = firm;
        flags.emplace_back("kw",
                           std::to_string(times_what_fits * answer("connect", network, firm)["max_kw"].get<double>()));
        return answer("connect", network, flags)["remedies"].dump();
    };
    EXPECT_THAT(remedies_at(1.2), HasSubstr("curtailment"));
    EXPECT_THAT(remedies_at(6), ::testing::Not(HasSubstr("curtailment")));
}

TEST(CheapestCure, TheNearestPlanIsNeverOutsideTheLimitsForLongerThanNoPlan) {
    for (int seed = 1; seed <= 4; ++seed) {
        Network network = with_coarse_year(random_feeder(8, 0, seed), 12);
        network = with_limits(network, solve_flow(network).vmin_pu + 0.012, 1.0001);
        const json found =
            answer("reinforce", network,
                   {{"over", "year"}, {"allow", "capacitor"}, {"bank-sizes", "1800"}, {"effort", "0.01"}});
        EXPECT_LE(found["hours_outside_limits"], found["base_hours_outside_limits"]) << seed;
    }
}

TEST(SeriesOverYear, ShowsTheChargeOfItsBatteriesAsACalendar) {
    Network network = with_coarse_year(random_feeder(4, 0, 1), 12);
    network.add(Battery{.bus = bus_id(network, 3), .p_kw = 50, .energy_kwh = 9000, .duty = BatteryDuty::shave_peak});
    const Report report = run("series", network, {{"follow", "year"}});
    const auto chart = std::ranges::find(report.charts, "Charge of the batteries, hour by hour",
                                         [](const Chart& each) { return each.title.english(); });
    ASSERT_NE(chart, report.charts.end());
    EXPECT_EQ(chart->unit, Unit::kwh);
    EXPECT_NEAR(std::ranges::max(chart->series.at(0).y),
                std::ranges::max(whole_series(network).batteries[0].charge_kwh), 1e-6);
}

TEST(Connection, SaysWhatANeighbourThatIsCurtailableGivesUpForIt) {
    Network network = with_coarse_year(with_limits(built_in("feeder33"), 0.9, 1.05), 24);
    network.add(Dg{.bus = bus_id(network, 18), .kind = DgKind::photovoltaic, .p_kw = 1500, .curtailable = true});
    const Report report = run("connect", network, {{"bus", "17"}, {"kw", "800"}});
    EXPECT_NEAR(json::parse(to_json(report, network))["others_curtailed_kwh"],
                whole_series(as_proposed(network, *report.proposal)).curtailed_kwh -
                    whole_series(as_proposed(network, {})).curtailed_kwh,
                1);
    EXPECT_THAT(message_of(report, "others_curtailed"), HasSubstr("gives up"));
}

TEST(CheapestCure, NamesWhatItCuresAndWhatItLeavesOut) {
    Network network = substation();
    network.branches[0].rating = 6000;
    network.add(Bus{.number = 9, .kv = 20});
    const Report report = run("reinforce", network, {{"effort", "0.01"}});
    EXPECT_THAT(message_of(report, "broken_before"), HasSubstr("of its rating"));
    EXPECT_THAT(message_of(report, "transformer_not_replaced"), HasSubstr("A larger transformer"));
    EXPECT_THAT(message_of(report, "dead_buses_left_out"), HasSubstr(": 1."));
    network.branches[0].rating = 0;
    EXPECT_THAT(message_of(run("reinforce", network), "unrated_transformer"), HasSubstr("not checked"));
}

TEST(Connection, RefusesABusWithoutSupply) {
    Network network = with_coarse_year(built_in("feeder33"), 4);
    network.branches[16].closed = false;
    EXPECT_THROW(run("connect", network, {{"bus", "18"}}), InputError);
}

TEST(PlanOverYear, NoSiteOrSizeLosesLessWithinTheLimits) {
    const Network network = with_coarse_year(with_limits(random_feeder(8, 0, 2), 0.9, 1.002), 90);
    const Report report = run("plan", network, {{"over", "year"}, {"dg", "1"}});
    const SeriesResult planned = whole_series(as_proposed(network, *report.proposal));
    EXPECT_EQ(planned.hours_outside_limits, 0);
    EXPECT_NEAR(json::parse(to_json(report, network))["energy_loss_kwh"], planned.energy_loss_kwh, 1e-6);
    for (int bus = 2; bus <= 8; ++bus) {
        for (int step = 1; step <= 12; ++step) {
            const SeriesResult other =
                whole_series(with_unit(network, Technology::pv, bus, step * total_load(network).real() / 12));
            EXPECT_TRUE(other.hours_outside_limits > 0 || other.energy_loss_kwh > planned.energy_loss_kwh * (1 - 1e-5))
                << bus << ' ' << step;
        }
    }
}

TEST(PlanOverYear, IsValuedByTheEnergyReallyMade) {
    Network network = with_coarse_year(built_in("feeder33"), 30);
    network.properties.price_profile = network.add(Profile{.step_hours = 8760, .values = {100}});
    const Report report = run("plan", network,
                              {{"over", "year"},
                               {"objective", "npv"},
                               {"dg-sizes", "500"},
                               {"growth", "0"},
                               {"years", "10"},
                               {"inflation", "8"},
                               {"peak-value", "0"},
                               {"reactive-value", "0"}});
    const SeriesResult planned = whole_series(as_proposed(network, *report.proposal));
    double made_kwh = 0;
    for (const SeriesStep& step : planned.steps) {
        made_kwh += step.dg_kw * step.duration_hours;
    }
    const double saved_kwh = whole_series(network).energy_loss_kwh - planned.energy_loss_kwh;
    EXPECT_NEAR(json::parse(to_json(report, network))["npv"], 10 * (0.093 * made_kwh + 0.1 * saved_kwh) - 500e3, 0.1);
}

TEST(PlanOverYear, TakesCapacitorsSwitchesBatteriesAndMetaheuristics) {
    const Network network = with_coarse_year(random_feeder(10, 2, 1), 30);
    for (const char* method : {"auto", "firefly"}) {
        Flags flags{{"over", "year"},     {"dg", "1"},        {"capacitors", "1"},
                    {"reconfigure", "1"}, {"batteries", "1"}, {"battery-hours", "600"},
                    {"algorithm", method}};
        flags.push_back(std::string(method) == "auto" ? std::pair("effort", "0.1") : std::pair("evaluations", "300"));
        const Report report = run("plan", network, flags);
        const json found = json::parse(to_json(report, network));
        EXPECT_EQ(found["batteries"].size(), 1U);
        EXPECT_LT(found["energy_loss_kwh"].get<double>(), 0.8 * found["base_energy_loss_kwh"].get<double>());
        EXPECT_NEAR(found["energy_loss_kwh"], whole_series(as_proposed(network, *report.proposal)).energy_loss_kwh,
                    1e-6);
    }
}

TEST(SeriesOverYear, IsShownByDatesAsACalendarADurationCurveAndDailyBands) {
    const Network network = with_limits(network_of({{1, 2}}), 0.9996, 1.1);
    const Report report = run("series", network, {{"follow", "year"}});
    const Series& calendar = report.charts.at(0).series.at(0);
    EXPECT_EQ(calendar.style, SeriesStyle::calendar);
    EXPECT_EQ(calendar.y.size(), 8760U);
    EXPECT_EQ(json::parse(to_json(report, network))["hours_outside_limits"],
              std::ranges::count(calendar.flagged, true));
    const Chart& duration = report.charts.at(1);
    EXPECT_TRUE(std::ranges::is_sorted(duration.series[0].y));
    EXPECT_EQ(duration.series[0].hours.front(), report.worst_hour);
    EXPECT_EQ(duration.series.at(1).y.at(0), 0.9996);
    EXPECT_EQ(report.charts.at(2).series[0].low.size(), 365U);
    EXPECT_THAT(message_of(report, "undervoltage"), ::testing::ContainsRegex("^On [0-9]+ (Jan|Feb|Dec), "));
}

} // namespace
} // namespace luciole::testing
