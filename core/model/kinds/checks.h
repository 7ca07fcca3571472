#pragma once

#include "core/model/kinds/traits.h"

#include <cmath>

// What the `fault` functions of several kinds share.

namespace luciole::checks {

inline bool all_finite(std::initializer_list<double> values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

inline bool ordered(double low, double high) {
    return low <= high && low < unlimited && high > -unlimited;
}

inline constexpr double sheet_size = 1e8;

inline bool on_the_sheet(Point point) {
    return std::abs(point.x) < sheet_size && std::abs(point.y) < sheet_size;
}

inline Text not_a_number() {
    return Text::tr("one of its values is not a finite number");
}

inline Text not_drawable() {
    return Text::tr("its place on the diagram cannot be drawn");
}

inline Text active_limits_crossed() {
    return Text::tr("the lower active power limit is above the upper one");
}

inline Text profile_fault(const Network& network, Id id, bool wind_speed_allowed) {
    const Profile* profile = network.profiles.find(id);
    if (id != Id::none && profile == nullptr) {
        return Text::tr("it follows a profile that does not exist");
    }
    if (profile != nullptr && profile->kind == ProfileKind::wind_speed && !wind_speed_allowed) {
        return Text::tr("only a wind unit can follow a profile of wind speed");
    }
    return {};
}

template <class Unit>
Text voltage_control_fault(const Unit& unit) {
    if (!(unit.v_set_pu > 0) || !std::isfinite(unit.v_set_pu)) {
        return Text::tr("the voltage set-point must be above zero");
    }
    return ordered(unit.q_min_kvar, unit.q_max_kvar)
               ? Text()
               : Text::tr("the lower reactive power limit is above the upper one");
}

} // namespace luciole::checks
