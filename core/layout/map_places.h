#pragma once

#include "core/layout/projection.h"

namespace luciole {

struct MapPlaces {
    std::vector<Point> buses;          ///< By row.
    double spacing = 0;                ///< How long a line usually is.
    std::vector<double> longest_lines; ///< At each bus, or else `spacing`.
};

/// Where each bus is drawn. Those that share a site are fanned out around it, and one without a site stands beside a
/// neighbour. A part with no site at all stands below the rest, as the schematic has it.
MapPlaces map_places(const Network& network, const Projection& projection);

} // namespace luciole
