#pragma once

#include "core/layout/schematic.h"
#include "core/layout/track_grid.h"

namespace luciole {

/// Finds wires along the drawing's grid by A*, counting length, bends, crossings and closeness to other things.
class TrackSearch {
public:
    /// Only what lies in `region` is known, so searches stay inside it.
    TrackSearch(const Schematic& schematic, const Box& region);

    /// The cheapest path found within `budget` steps, or an empty one.
    Path find(const Busbar& from, const Busbar& to, std::size_t budget);
    /// Makes later wires keep off this one.
    void occupy(const Path& path);

private:
    class Attempt;

    void mark(const Box& box, std::uint8_t flags);

    Box region_;
    TrackGrid<std::uint8_t> flags_;
};

} // namespace luciole
