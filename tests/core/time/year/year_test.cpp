#include "core/base/numbers.h"
#include "core/time/time_steps.h"
#include "core/time/year/built_in_years.h"
#include "core/time/year/year.h"
#include "tests/support/networks.h"
#include "tests/support/years.h"

#include <gtest/gtest.h>

namespace luciole::testing {
namespace {

double sum_of_month(const Profile& profile, std::size_t month) {
    return sum(std::span(profile.values).subspan(730 * month, 730));
}

Network at_latitude(double degrees) {
    return {.properties = {.latitude_deg = degrees}};
}

TEST(BuiltInYears, LoadsPeakAtOneAndEachSectorHasItsHours) {
    for (const Sector sector :
         {Sector::mixed, Sector::residential, Sector::commercial, Sector::industrial, Sector::vehicle_charging}) {
        const Profile year = built_in_load_year({}, sector);
        EXPECT_TRUE(year.synthetic);
        EXPECT_EQ(year.values.size(), 8760U);
        EXPECT_EQ(std::ranges::max(year.values), 1);
        EXPECT_GT(std::ranges::min(year.values), 0);
    }
    const std::vector<double> homes = built_in_load_year({}, Sector::residential).values;
    const std::vector<double> works = built_in_load_year({}, Sector::industrial).values;
    EXPECT_GT(homes[19], 1.4 * homes[11]);
    EXPECT_GT(works[10], 1.5 * works[6 * 24 + 10]); // Monday and Sunday.
}

TEST(BuiltInYears, TheSunFollowsTheLatitude) {
    const Profile north = built_in_sun_year(at_latitude(48));
    const Profile south = built_in_sun_year(at_latitude(-35));
    EXPECT_GT(sum_of_month(north, 5), 2 * sum_of_month(north, 11));
    EXPECT_LT(sum_of_month(south, 5), sum_of_month(south, 11));
    EXPECT_EQ(sum_of_month(built_in_sun_year(at_latitude(80)), 11), 0);
    EXPECT_EQ(north.values[182 * std::size_t{24}], 0);
    EXPECT_NEAR(sum(north.values), 1200, 200);
    EXPECT_GT(sum(built_in_sun_year(at_latitude(28)).values), 1.2 * sum(north.values));
}

TEST(BuiltInYears, StartAtTheNetworksFirstDate) {
    const std::vector<double> from_july = built_in_sun_year({.properties = {.start_date = "2029-07-01 06:00"}}).values;
    EXPECT_EQ(from_july[6], built_in_sun_year({}).values[181 * 24 + 12]);
}

TEST(Year, AWindUnitRunsForAboutAThirdOfIt) {
    const Year year(built_in("feeder33"), {Technology::wind});
    EXPECT_NEAR(sum(year.unit_output) / 8760, 0.3, 0.07);
    EXPECT_TRUE(year.network.dgs.empty());
}

TEST(Year, TheNetworksOwnReplacesTheBuiltInOneAndADayDoesNot) {
    const Network own = with_coarse_year(built_in("feeder33"), 12);
    const Year year(own, {Technology::pv});
    EXPECT_EQ(year.network, own);
    EXPECT_EQ(year.unit_output, own.profiles[1].values);

    Network daily = built_in("feeder33");
    daily.properties.load_profile = daily.add(built_in_profiles().front());
    const Year filled(daily);
    EXPECT_EQ(filled.times.size(), 8760U);
    EXPECT_EQ(filled.network.profiles.at(filled.network.properties.load_profile).name, "Mixed load");
}

TEST(Year, AFirmUnitDoesNotFollowWhatTheOtherDgsDo) {
    Network network = with_coarse_year(built_in("feeder33"), 12);
    network.properties.dg_profile = network.profiles[1].id;
    const Id old = network.add(Dg{.bus = bus_id(network, 9), .p_kw = 100});
    const Id firm = add_unit(network, {}, bus_id(network, 18), 100);
    EXPECT_EQ(network_at(network, 0).dgs.at(old).output, 0);
    EXPECT_EQ(network_at(network, 0).dgs.at(firm).output, 1);
}

} // namespace
} // namespace luciole::testing
