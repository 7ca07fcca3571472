#pragma once

#include "core/model/network.h"

#include <numbers>

// What the reader and the writer agree on.

namespace luciole::pandapower {

/// Every line and transformer there needs a rating. Its converters give these to those that have none.
inline constexpr double unrated_ka = 99999;
inline constexpr double unrated_mva = 9900;

/// The words for the windings, of a transformer that has two or three.
inline const char* side_of(Winding winding, bool three_windings) {
    return winding == Winding::first ? "hv" : winding == Winding::second && three_windings ? "mv" : "lv";
}

inline double microsiemens_per_nanofarad(const Network& network) {
    return 2e-3 * std::numbers::pi * network.properties.frequency_hz;
}

} // namespace luciole::pandapower
