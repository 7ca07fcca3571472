#pragma once

#include "core/base/dates.h"
#include "core/model/network.h"

// Hourly years that are made up, from seasons, weekdays and a fixed run of weather. Each starts at the network's first
// date, and has the seasons of its latitude.

namespace luciole {

inline constexpr int hours_in_a_year = 8760;

Dates dates_of(const Network& network);

/// The stated one, else that of its map, else 45° north.
double latitude_of(const Network& network);

/// With a peak of 1.
Profile built_in_load_year(const Network& network, Sector sector);
/// As a share of the rating of panels that face the equator.
Profile built_in_sun_year(const Network& network);
/// Speeds at the height of a hub.
Profile built_in_wind_year(const Network& network);
/// For each MWh, about a mean of 50.
Profile built_in_price_year(const Network& network);

} // namespace luciole
