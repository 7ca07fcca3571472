#include "core/flow/flow.h"
#include "core/io/files.h"
#include "core/model/validation.h"
#include "core/time/series.h"
#include "core/time/time_steps.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

SeriesResult series_of(const Network& network, unsigned threads = 1) {
    return solve_series(network, {step_times(network), end_time(network), {network.buses[1].id}}, {.threads = threads});
}

/// A day in 288 steps, with a load and a DG on profiles of their own.
Network through_a_day(Network network) {
    const std::vector<Profile> day = built_in_profiles();
    network.properties.load_profile = network.add(day[0]);
    network.properties.dg_profile = network.add(day[1]);
    network.loads[3].profile = network.add(Profile{.step_hours = 1.0 / 12, .values = {0.5, 2, 1}});
    network.add(Dg{.bus = bus_id(network, 9), .control = DgControl::induction, .p_kw = 400});
    network.add(Dg{.bus = bus_id(network, 14), .kind = DgKind::wind, .p_kw = 300, .profile = network.add(day[2])});
    for (Bus& bus : network.buses) {
        bus.v_min_pu = 0.96;
    }
    return network;
}

TEST(TimeSteps, AreEveryChangeOfTheProfilesInUse) {
    Network network = network_of({{1, 2}, {2, 3}});
    const Id two_hourly = network.add(Profile{.step_hours = 2, .values = {1, 2, 3}});
    const Id uneven = network.add(Profile{.step_hours = 2.5, .hours = {0, 0.5}, .values = {5, 7}});
    EXPECT_THAT(step_times(network), IsEmpty());
    network.properties.load_profile = two_hourly;
    EXPECT_THAT(step_times(network), ElementsAre(0, 2, 4));
    network.loads[1].profile = uneven;
    EXPECT_THAT(step_times(network), ElementsAre(0, 0.5, 2, 3, 3.5, 4));
    EXPECT_EQ(end_time(network), 6);
    EXPECT_EQ(network_at(network, 3).loads[0].q_kvar, 100);
    EXPECT_EQ(network_at(network, 3).loads[1].p_kw, 500);
    EXPECT_EQ(network_at(network, 3.5).loads[1].p_kw, 700);

    network.profiles.at(uneven).hours = {0, 1e-7};
    network.profiles.at(uneven).step_hours = 1e-7;
    EXPECT_THAT(step_times(network), ElementsAre(0, 2, 4));
}

TEST(TimeSteps, AreNotLostToRounding) {
    Network network = network_of({{1, 2}});
    Profile tenths{.step_hours = 0.1 / 3600};
    for (int step = 0; step < 5000; ++step) {
        tenths.values.push_back(step);
    }
    const Id id = network.properties.load_profile = network.add(tenths);
    std::vector<double> values;
    for (const double hour : step_times(network)) {
        values.push_back(profile_value(network, id, hour));
    }
    EXPECT_EQ(values, tenths.values);
}

TEST(TimeSteps, WindUnitsFollowTheirPowerCurve) {
    Network network = network_of({{1, 2}});
    const Id speeds = network.add(Profile{.kind = ProfileKind::wind_speed, .values = {2, 6, 12, 25, 26}});
    network.add(Dg{.bus = bus_id(network, 2), .kind = DgKind::wind, .output = 0.5, .profile = speeds});
    std::vector<double> outputs;
    for (const double hour : step_times(network)) {
        outputs.push_back(network_at(network, hour).dgs[0].output);
    }
    EXPECT_THAT(outputs, ElementsAre(0, 0.5 * (216.0 - 27) / (1728 - 27), 0.5, 0.5, 0));
}

TEST(Series, MatchesALoadFlowAtEachStepOnAnyThreads) {
    const Network feeder = through_a_day(random_feeder(20, 2, 1));
    ASSERT_THAT(validate(feeder), IsEmpty());
    Network regulated = feeder;
    regulated.add(Regulator{.bus = bus_id(feeder, 18), .v_set_pu = 0.97, .q_min_kvar = -100, .q_max_kvar = 200});
    Network varying = feeder;
    varying.loads[3].p_exponent = 2;
    Network cut = feeder;
    cut.branches[12].closed = false;
    for (const Network& network : {feeder, with_ties_closed(feeder), regulated, varying, cut}) {
        const SeriesResult result = series_of(network);
        ASSERT_EQ(result.steps.size(), 288U);
        double energy_kwh = 0;
        double hours_outside = 0;
        for (std::size_t index = 0; index < result.steps.size(); ++index) {
            const SeriesStep& step = result.steps[index];
            const FlowResult flow = solve_flow(network_at(network, step.hour));
            ASSERT_NEAR(step.loss_kw, flow.loss_kw, 1e-5);
            ASSERT_NEAR(step.vmin_pu, flow.vmin_pu, 1e-8);
            ASSERT_NEAR(step.dg_kw, flow.dgs[0].p_kw + flow.dgs[1].p_kw, 1e-8);
            ASSERT_NEAR(step.regulator_kvar, flow.regulators.empty() ? 0 : flow.regulators[0].q_kvar, 1e-3);
            ASSERT_NEAR(result.watched_pu[0][index], flow.buses[1].vm_pu, 1e-8);
            energy_kwh += flow.loss_kw / 12;
            hours_outside += flow.vmin_pu < 0.96 - 1e-6 ? 1.0 / 12 : 0;
        }
        EXPECT_NEAR(result.energy_loss_kwh, energy_kwh, 1e-4);
        EXPECT_NEAR(result.hours_outside_limits, hours_outside, 1e-9);
        EXPECT_EQ(series_of(network, 3).steps, result.steps);
    }
}

TEST(Series, TheLastOfUnevenStepsIsAsLongAsTheOneBefore) {
    const Network network = read_network(project_file("tests/data/studies/uneven_hours.luciole")).network;
    EXPECT_EQ(end_time(network), 1);
    EXPECT_NEAR(series_of(network).energy_loss_kwh, 4.01, 5e-3);
}

TEST(Series, LeavesFailedStepsOutOfItsTotals) {
    Network network = network_of({{1, 2}});
    // The line carries at most 545.5 times this load, and the batch sweep gives up a little before that.
    network.properties.load_profile = network.add(Profile{.values = {1, 600, 545}});
    const SeriesResult result = series_of(network);
    EXPECT_EQ(result.failed_steps, 1);
    EXPECT_FALSE(result.steps[1].converged);
    EXPECT_TRUE(std::isnan(result.watched_pu[0][1]));
    EXPECT_EQ(result.lowest_step, 2U);
    EXPECT_EQ(result.energy_loss_kwh, result.steps[0].loss_kw + result.steps[2].loss_kw);
}

TEST(Series, KeepsNoStepThatAStopCutShort) {
    std::stop_source source;
    source.request_stop();
    const SeriesResult result = solve_series(network_of({{1, 2}}), {{0, 1}, 2}, {.stop = source.get_token()});
    EXPECT_THAT(result.steps, IsEmpty());
    EXPECT_EQ(result.failed_steps, 0);
}

} // namespace
} // namespace luciole::testing
