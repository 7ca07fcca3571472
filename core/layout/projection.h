#pragma once

#include "core/layout/shapes.h"
#include "core/model/network.h"

namespace luciole {

/// From the ground to the sheet, with north at the top. Degrees are stretched to be true at the origin's latitude,
/// which is within a few per cent over any one network.
struct Projection {
    Point origin;
    Point scale{1, 1}; ///< Units of the sheet to one of x, and to one of y.
    MapUnit unit = MapUnit::unknown;

    Point to_sheet(Point ground) const { return {(ground.x - origin.x) * scale.x, (origin.y - ground.y) * scale.y}; }
    Point to_ground(Point sheet) const { return {origin.x + sheet.x / scale.x, origin.y - sheet.y / scale.y}; }
    /// In one unit of the sheet. Nothing if the unit is unknown.
    std::optional<double> metres() const;

    bool operator==(const Projection&) const = default;
};

/// Of its sites and routes, and of a backdrop that is not far larger. `top` is the least y, which is the south.
Box ground_bounds(const Network& network);

/// Shows those bounds as large as fits in that size, around the origin of the sheet.
Projection fitted_projection(const Network& network, Point size);

} // namespace luciole
