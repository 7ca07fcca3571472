#pragma once

#include "core/model/id.h"

#include <string>
#include <vector>

// Where things stand on the single-line diagram. Lengths are pixels at 100 % zoom, and y points down.

namespace luciole {

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

/// The bar drawn for the bus with the same id. A bus without one is placed by the automatic layout.
struct Busbar {
    Id id = Id::none;
    Point centre;
    double length = 40;
    bool vertical = true;

    bool operator==(const Busbar&) const = default;
};

/// The path of the branch with the same id, from its `from` bus. A branch without one takes the plainest path.
struct Wire {
    Id id = Id::none;
    std::vector<Point> bends;

    bool operator==(const Wire&) const = default;
};

struct Note {
    Id id = Id::none;
    Point position; ///< Its top left corner.
    std::string text;

    bool operator==(const Note&) const = default;
};

} // namespace luciole
