#pragma once

#include "core/model/flaws.h"
#include "core/model/kinds/traits.h"

#include <cmath>

// What the `fault` and `flaws` functions of several kinds share.

namespace luciole::checks {

inline bool all_finite(std::initializer_list<double> values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

/// For limits, which may be infinite.
inline bool all_numbers(std::initializer_list<double> values) {
    return std::ranges::none_of(values, [](double value) { return std::isnan(value); });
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

inline Text not_on_the_map() {
    return Text::tr("its place on the map cannot be drawn");
}

inline Text set_point_too_low() {
    return Text::tr("the voltage set-point must be above zero");
}

inline bool is_power_factor(double factor) {
    return std::abs(factor) > 0 && std::abs(factor) <= 1;
}

inline Text not_a_power_factor() {
    return Text::tr("a power factor must be above 0 and at most 1");
}

inline bool has_power_curve(const Dg& dg) {
    return 0 <= dg.cut_in_speed && dg.cut_in_speed < dg.rated_speed && dg.rated_speed <= dg.cut_out_speed;
}

inline bool has_two_forms(const Cost& cost) {
    return !cost.points.empty() && !cost.polynomial.empty();
}

inline bool has_bad_points(const Cost& cost) {
    const auto not_rising = [](const auto& a, const auto& b) { return !(a.first < b.first); };
    return cost.points.size() == 1 || std::ranges::adjacent_find(cost.points, not_rising) != cost.points.end();
}

inline bool is_flawed(const Cost& cost) {
    return has_two_forms(cost) || has_bad_points(cost);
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

Text voltage_control_fault(const auto& unit, bool holds_voltage) {
    if (!std::isfinite(unit.v_set_pu) || (unit.v_set_pu <= 0 && holds_voltage && unit.in_service)) {
        return set_point_too_low();
    }
    return all_numbers({unit.q_min_kvar, unit.q_max_kvar}) ? Text() : not_a_number();
}

void voltage_control_flaws(const auto& unit, const auto& check) {
    check(Flaw::unused_set_point, unit.v_set_pu <= 0);
    check(Flaw::crossed_reactive_limits, !ordered(unit.q_min_kvar, unit.q_max_kvar));
}

} // namespace luciole::checks
