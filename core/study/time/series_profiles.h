#pragma once

#include "core/model/network.h"
#include "core/model/problem.h"

// Giving a network profiles in place of those it follows.

namespace luciole {

/// Each column goes to what its name says: "load" and "dg" to all of those, "load 18" and "dg 24" to those at a
/// bus, "sun" and "wind" (or a wind speed) to the DGs of that kind, and a lone unnamed one to the loads. Returns
/// a warning for each column that nothing follows. Throws InputError, naming `origin`, if nothing follows any.
Problems follow_columns(Network& network, const std::vector<Profile>& columns, const std::string& origin);

/// Loads follow the built-in daily load, photovoltaic units the sun, and wind units the gusty wind. With
/// `keep_own_weather`, units are left to borrow the network's own sun or wind where it has one.
void follow_built_in_day(Network& network, bool keep_own_weather = false);

/// For a series whose hour 0 is at that time of day. Photovoltaic units that would borrow the built-in sun are given
/// one that keeps that clock. The network's own sun has no clock, so borrowing it earns a warning.
Problems start_sun_at(Network& network, double clock_hour);

/// Says what the photovoltaic and wind units follow that have been given no profile.
Problems borrowed_weather_notes(const Network& network);

} // namespace luciole
