#include "core/time/time_steps.h"

#include <cmath>
#include <numbers>

namespace luciole {
namespace {

constexpr double turn = 2 * std::numbers::pi;

template <class Shape>
Profile day_of(std::string name, ProfileKind kind, int steps, Shape shape) {
    Profile profile{.name = std::move(name), .kind = kind, .synthetic = true, .step_hours = 24.0 / steps};
    for (int step = 0; step < steps; ++step) {
        profile.values.push_back(std::round(1000 * shape(step * profile.step_hours)) / 1000);
    }
    return profile;
}

/// A night-time floor, a working day, and a peak of exactly 1 at 19:00.
double daily_load(double hour) {
    const auto shape = [](double time) {
        const auto bump = [time](double centre, double width) {
            return std::exp(-std::pow(std::remainder(time - centre, 24) / width, 2));
        };
        return 0.42 + 0.2 * bump(8, 2) + 0.3 * bump(13, 4) + 0.55 * bump(19.3, 2.8);
    };
    return shape(hour) / shape(19);
}

/// A clear sky from 06:00 to 18:00.
double sun(double hour) {
    return std::pow(std::max(0.0, std::sin(turn * (hour - 6) / 24)), 1.5);
}

/// In m/s: an afternoon breeze, with gusts whose periods never line up.
double gusty_wind(double hour) {
    return 8.5 + 2 * std::cos(turn * (hour - 15) / 24) + 1.5 * std::sin(turn * hour / 3.7) +
           std::sin(turn * hour / 1.3 + 1) + 0.7 * std::sin(turn * hour / 0.61 + 2);
}

} // namespace

std::vector<Profile> built_in_profiles() {
    return {day_of("Daily load", ProfileKind::multiplier, 24, daily_load),
            day_of("Sun", ProfileKind::multiplier, 24, sun),
            day_of("Gusty wind", ProfileKind::wind_speed, 96, gusty_wind)};
}

} // namespace luciole
