#include "core/time/weather.h"

#include "core/time/series.h"
#include "core/time/time_steps.h"
#include "tests/support/networks.h"

#include <gmock/gmock.h>

namespace luciole::testing {
namespace {

/// Its loads follow 24 hourly values. Its DGs, of 100 kW, are photovoltaic, wind and generic, and follow nothing.
Network with_three_bare_dgs() {
    Network network = network_of({{1, 2}});
    network.properties.load_profile = network.add(Profile{.name = "Net of PV", .values = std::vector(24, 1.0)});
    for (const DgKind kind : {DgKind::photovoltaic, DgKind::wind, DgKind::generic}) {
        network.add(Dg{.bus = bus_id(network, 2), .kind = kind, .p_kw = 100});
    }
    return network;
}

std::vector<double> dg_outputs_at(const Network& network, double hour) {
    std::vector<double> outputs;
    std::ranges::transform(network_at(network, hour).dgs, std::back_inserter(outputs), &Dg::output);
    return outputs;
}

TEST(BorrowedWeather, IsTheBuiltInOneWhereTheNetworkHasNone) {
    const Network network = with_three_bare_dgs();
    Network told = network;
    told.dgs[0].profile = told.add(built_in_profiles()[1]);
    told.dgs[1].profile = told.add(built_in_profiles()[2]);
    const SeriesResult series = solve_series(network, {step_times(network), end_time(network)});
    ASSERT_EQ(series.steps.size(), 24U);
    for (const SeriesStep& step : series.steps) {
        const std::vector<double> outputs = dg_outputs_at(told, step.hour);
        EXPECT_EQ(dg_outputs_at(network, step.hour), outputs);
        EXPECT_NEAR(step.dg_kw, 100 * (outputs[0] + outputs[1] + 1), 1e-9);
    }
    EXPECT_EQ(dg_outputs_at(network, 2)[0], 0);
    EXPECT_EQ(dg_outputs_at(network, 12)[0], 1);
}

TEST(BorrowedWeather, IsTheNetworksOwnWhereItHasOne) {
    using ::testing::ElementsAre;
    Network network = with_three_bare_dgs();
    network.add(Profile{.name = "Soleil (juin)", .values = {0.3}});
    network.add(Profile{.name = "Mast", .kind = ProfileKind::wind_speed, .values = {15}});
    EXPECT_THAT(dg_outputs_at(network, 0), ElementsAre(0.3, 1, 1));

    const Id roof = network.add(Profile{.name = "Roof", .values = {0.4}});
    network.add(Dg{.bus = bus_id(network, 2), .kind = DgKind::photovoltaic, .profile = roof});
    EXPECT_THAT(dg_outputs_at(network, 0), ElementsAre(0.4, 1, 1, 0.4));

    network.properties.dg_profile = network.add(Profile{.values = {0.5}});
    EXPECT_THAT(dg_outputs_at(network, 0), ElementsAre(0.5, 0.5, 0.5, 0.4));
}

TEST(BorrowedWeather, CutsLongStepsIntoHoursAndAddsNoTime) {
    Network network = with_three_bare_dgs();
    network.profiles[0].values = {1, 2};
    network.profiles[0].step_hours = 2.5;
    EXPECT_THAT(step_times(network), ::testing::ElementsAre(0, 1, 2, 2.5, 3.5, 4.5));
    EXPECT_EQ(end_time(network), 5);
}

} // namespace
} // namespace luciole::testing
