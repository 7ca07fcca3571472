#pragma once

#include "core/layout/shapes.h"

namespace luciole {

/// The right-angled path from one bar to another through the bends. It meets each bar opposite the nearest bend.
/// With no bends it is the plainest path, set aside from the `earlier_twins` that join the same two bars.
Path wire_path(const Busbar& from, const Busbar& to, const std::vector<Point>& bends, int earlier_twins = 0);

/// The bends that make `wire_path` give this path.
std::vector<Point> bends_of(const Path& path);

/// The bends after dragging the segment that starts at `path[segment]` sideways, to pass through `point`.
std::vector<Point> with_segment_moved(const Path& path, std::size_t segment, Point point, const Busbar& from,
                                      const Busbar& to);

/// The bends after dragging an inner corner of the path, and with it the two segments that meet there.
std::vector<Point> with_corner_moved(const Path& path, std::size_t corner, Point point);

/// Without repeated points, or points in the middle of a straight run.
Path simplified(const Path& path);

} // namespace luciole
