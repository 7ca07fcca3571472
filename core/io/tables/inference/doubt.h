#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

// Readings are ranked by their doubt: roughly −ln of how often files are written that way. So doubts add up, and a
// reading with 1 more is about a third as likely. The figures in this folder are judgements, not measurements.

namespace luciole::inference {

using Doubt = double;

inline constexpr Doubt impossible = std::numeric_limits<double>::infinity();

/// A reading is clearly right when every other that gives another network has this much more: 150 to 1.
inline constexpr Doubt clear_margin = 5;

/// That of going against a heading or a comment.
inline constexpr Doubt against_heading = 6;

/// Nothing within the usual range, and so much for each factor of ten outside it.
inline Doubt doubt_outside(double value, double least, double most, Doubt per_decade) {
    constexpr double furthest_decades = 8;
    const double decades = value > 0 ? std::max({std::log10(least / value), std::log10(value / most), 0.0}) : 0;
    return per_decade * std::min(decades, furthest_decades);
}

inline Doubt doubt_if(bool condition, Doubt doubt) {
    return condition ? doubt : 0;
}

} // namespace luciole::inference
