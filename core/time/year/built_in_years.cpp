#include "core/time/year/built_in_years.h"

#include <cmath>
#include <numbers>
#include <random>

namespace luciole {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;
constexpr int days_in_a_year = 365;

struct YearHour {
    int day = 0; ///< Of the year, from 0.
    int hour = 0;
    bool is_weekend = false;
    double winter = 0; ///< 1 in the coldest week, and -1 in the warmest.

    int hour_of_year() const { return 24 * day + hour; }
    /// 1 at the centre, and 1/e at the width either side of it.
    double bump(double centre, double width) const {
        const double distance = std::remainder(hour - centre, 24) / width;
        return std::exp(-distance * distance);
    }
};

/// Of mean 0 and variance 1, each keeping that share of the one before. The same on every platform.
std::vector<double> lingering_noise(int count, double memory, unsigned seed) {
    constexpr int draws = 12;      // So many uniform draws add up to a bell of variance 1.
    std::minstd_rand random(seed); // NOLINT(bugprone-random-generator-seed): the year must always be the same.
    std::vector<double> values;
    for (double value = 0; std::ssize(values) < count; values.push_back(value)) {
        double shock = -draws / 2.0;
        for (int draw = 0; draw < draws; ++draw) {
            shock += static_cast<double>(random()) / std::minstd_rand::modulus;
        }
        value = memory * value + std::sqrt(1 - memory * memory) * shock;
    }
    return values;
}

Profile year_of(const Network& network, std::string name, auto shape) {
    using namespace std::chrono;
    constexpr int coldest_day = 20;
    const Dates dates = dates_of(network);
    // The seasons fade towards the equator, and are the other way round beyond it.
    const double seasons = std::clamp(latitude_of(network) / 35, -1.0, 1.0);
    Profile profile{.name = std::move(name), .synthetic = true};
    profile.values.reserve(hours_in_a_year);
    YearHour now{.hour = static_cast<int>(std::lround(dates.clock_of(0)))};
    for (sys_days day = dates.day_of(0); std::ssize(profile.values) < hours_in_a_year; day += days(1), now.hour = 0) {
        const sys_days new_year = year_month_day(day).year() / January / 1;
        now.day = static_cast<int>((day - new_year).count()) % days_in_a_year;
        now.is_weekend = weekday(day) == Saturday || weekday(day) == Sunday;
        now.winter = seasons * std::cos(full_turn * (now.day - coldest_day) / days_in_a_year);
        for (; now.hour < 24 && std::ssize(profile.values) < hours_in_a_year; ++now.hour) {
            profile.values.push_back(shape(now));
        }
    }
    return profile;
}

Profile rounded(Profile profile, double divisor = 1) {
    for (double& value : profile.values) {
        value = std::round(1000 * value / divisor) / 1000;
    }
    return profile;
}

double cold_spell(const YearHour& now) {
    static const std::vector<double> by_day = lingering_noise(days_in_a_year, 0.7, 11);
    return by_day[now.day];
}

double residential(const YearHour& now) {
    const double day = 0.36 + 0.2 * now.bump(now.is_weekend ? 10 : 7.5, 2) +
                       (now.is_weekend ? 0.24 : 0.15) * now.bump(13, 3) + 0.5 * now.bump(19.3, 2.8);
    return day * (1 + 0.22 * now.winter + 0.03 * cold_spell(now));
}

double commercial(const YearHour& now) {
    const double open = 0.5 * now.bump(10.5, 3) + 0.48 * now.bump(16, 3.2);
    // Heating in winter, and cooling in summer.
    const double climate = 1 + 0.04 * now.winter + 0.12 * now.winter * now.winter + 0.02 * cold_spell(now);
    return (0.33 + (now.is_weekend ? 0.4 : 1) * open) * climate;
}

double industrial(const YearHour& now) {
    const double shifts = 0.36 * now.bump(9, 3.6) + 0.34 * now.bump(15.5, 4.2);
    return (now.is_weekend ? 0.42 + 0.1 * shifts : 0.55 + shifts) * (1 + 0.04 * now.winter + 0.015 * cold_spell(now));
}

double vehicle_charging(const YearHour& now) {
    const double day = now.is_weekend ? 0.07 + 0.3 * now.bump(14, 4) + 0.45 * now.bump(20, 3.5)
                                      : 0.07 + 0.25 * now.bump(9, 1.8) + 0.85 * now.bump(20, 3);
    return day * (1 + 0.12 * now.winter + 0.04 * cold_spell(now));
}

double mixed(const YearHour& now) {
    return 0.55 * residential(now) + 0.25 * commercial(now) + 0.2 * industrial(now);
}

// With the sun's declination d and hour angle w, the sine of its height over a plane that is level at latitude l is
// sin l sin d + cos l cos d cos w. A tilted panel is level at a latitude nearer the equator. A clear sky lets through
// 0.7^(m^0.678) of the beam, for an air mass m (Meinel). Cloud turns some of the beam into diffuse light.
double sunshine(const YearHour& now, double latitude) {
    static const std::vector<double> daily = lingering_noise(days_in_a_year, 0.45, 23);
    static const std::vector<double> hourly = lingering_noise(hours_in_a_year, 0.7, 29);
    const double declination = 0.409 * std::sin(full_turn * (now.day - 80) / days_in_a_year);
    const double hour_angle = full_turn * (now.hour + 0.5 - 12) / 24;
    const auto height_at = [&](double level) {
        return std::sin(level) * std::sin(declination) + std::cos(level) * std::cos(declination) * std::cos(hour_angle);
    };
    const double height = height_at(latitude);
    if (height <= 0) {
        return 0;
    }
    const double beam = 1.353 * std::pow(0.7, std::pow(1 / height, 0.678));
    const double cloudiness = std::abs(latitude) * (0.6 + 0.25 * now.winter);
    const double clear =
        std::clamp(0.9 - cloudiness + 0.4 * daily[now.day] + 0.12 * hourly[now.hour_of_year()], 0.0, 1.0);
    const double diffuse = height * (0.08 + 0.12 * (1 - clear));
    return std::min(1.0, 0.96 * (clear * beam * std::max(height_at(0.25 * latitude), 0.0) + diffuse));
}

} // namespace

Dates dates_of(const Network& network) {
    return Dates::starting(network.properties.start_date).value_or(Dates());
}

double latitude_of(const Network& network) {
    constexpr double usual_deg = 45;
    constexpr double pole_deg = 90;
    if (std::isfinite(network.properties.latitude_deg)) {
        return network.properties.latitude_deg;
    }
    return network.properties.map_unit == MapUnit::degree && !network.sites.empty()
               ? std::clamp(network.sites[0].place.y, -pole_deg, pole_deg)
               : usual_deg;
}

Profile built_in_load_year(const Network& network, Sector sector) {
    constexpr std::array names{"Mixed load", "Residential load", "Commercial load", "Industrial load",
                               "Vehicle charging"};
    constexpr std::array shapes{mixed, residential, commercial, industrial, vehicle_charging};
    const auto index = static_cast<std::size_t>(sector);
    Profile profile = year_of(network, names.at(index), shapes.at(index));
    const double peak = std::ranges::max(profile.values);
    return rounded(std::move(profile), peak);
}

Profile built_in_sun_year(const Network& network) {
    const double latitude = latitude_of(network) * full_turn / 360;
    return rounded(year_of(network, "Sun", [latitude](const YearHour& now) { return sunshine(now, latitude); }));
}

// Two gusty components at right angles give speeds of Rayleigh's distribution.
Profile built_in_wind_year(const Network& network) {
    static const std::vector<double> east = lingering_noise(hours_in_a_year, 0.975, 31);
    static const std::vector<double> north = lingering_noise(hours_in_a_year, 0.975, 37);
    Profile profile = year_of(network, "Wind", [](const YearHour& now) {
        return 5.6 * std::hypot(east[now.hour_of_year()], north[now.hour_of_year()]) * (1 + 0.15 * now.winter);
    });
    profile.kind = ProfileKind::wind_speed;
    return rounded(std::move(profile));
}

Profile built_in_price_year(const Network& network) {
    return rounded(year_of(network, "Prices", [](const YearHour& now) {
        const double peaks = 20 * now.bump(8, 2) + 36 * now.bump(19.3, 2.4);
        return (42 + (now.is_weekend ? 0.6 : 1) * peaks - 8 * now.bump(3.5, 2.5)) *
               (1 + 0.2 * now.winter + 0.06 * cold_spell(now));
    }));
}

} // namespace luciole
