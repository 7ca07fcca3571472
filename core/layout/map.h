#pragma once

#include "core/layout/projection.h"
#include "core/layout/schematic.h"

// The network on the ground, in the shapes of a schematic, so that one painter and one set of tools serve both.
// Symbols keep their size at any scale, and a map that is too crowded for them leaves them out. Sources, open switches
// and whatever is `prominent`, which is a sorted list, always show.

namespace luciole {

/// From this spacing on, a map has room for all its symbols.
inline constexpr double roomy_map_spacing = 56;

Schematic make_map(const Network& network, const Projection& projection, const std::vector<Id>& prominent = {});

/// Whether they are sure to have the same map.
bool mapped_alike(const Network& a, const Network& b);

/// A mark of that size, so far along the path.
Mark mark_along(const Path& path, double along, double size);

} // namespace luciole
