#pragma once

#include "core/io/profiles/profile_uses.h"
#include "core/model/network.h"
#include "core/model/problem.h"

// Giving a network profiles in place of those it follows.

namespace luciole {

/// Has the equipment follow the column, and adds to `notes` how. False, leaving the network alone, if it has no such
/// equipment. DGs of no kind stand in for photovoltaic or wind units, where the column is known to be a plant's.
bool follow_use(Network& network, const ProfileSheet& sheet, const ProfileUse& use, Problems& notes);

/// The widest first. Throws InputError if two have one target.
std::vector<ProfileUse> in_order_of_targets(const ProfileSheet& sheet, std::vector<ProfileUse> uses);

/// In place of all that the network followed. Throws OpenQuestion if a use that matters is only guessed, and InputError
/// if nothing follows any.
Problems follow_uses(Network& network, const ProfileSheet& sheet, std::vector<ProfileUse> uses);

/// Loads follow the built-in daily load, photovoltaic units the sun, and wind units the gusty wind. With
/// `keep_own_weather`, units are left to borrow the network's own sun or wind where it has one.
void follow_built_in_day(Network& network, bool keep_own_weather = false);

/// For a series whose hour 0 is at that time of day. Photovoltaic units that would borrow the built-in sun are given
/// one that keeps that clock. The network's own sun has no clock, so borrowing it earns a warning.
Problems start_sun_at(Network& network, double clock_hour);

/// Says what the photovoltaic and wind units follow that have been given no profile.
Problems borrowed_weather_notes(const Network& network);

} // namespace luciole
