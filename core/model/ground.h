#pragma once

#include "core/model/network.h"

// Lengths on the ground.

namespace luciole {

/// The metres in one unit of x and in one of y, near that place. Nothing if the unit is unknown.
std::optional<Point> metres_per_unit(MapUnit unit, Point near);

/// From the site of its `from` bus, by its route, to that of its `to` bus. Empty unless both have one.
std::vector<Point> ground_path(const Network& network, const Branch& branch);

/// Nothing without a path or a unit.
std::optional<double> ground_length_km(const Network& network, const Branch& branch, MapUnit unit);

/// The unit in which the sites agree with the lengths of the lines or, with no lengths, look like real coordinates.
MapUnit likely_map_unit(const Network& network);

} // namespace luciole
