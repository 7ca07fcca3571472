#pragma once

#include "core/model/id.h"

#include <algorithm>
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

/// The symbol of the three-winding transformer with the same id, and the bends on the way from it to each bus.
struct Hub {
    Id id = Id::none;
    Point centre;
    std::vector<Point> first_bends;
    std::vector<Point> second_bends;
    std::vector<Point> third_bends;

    bool operator==(const Hub&) const = default;
};

inline Hub moved(Hub hub, Point offset) {
    const auto move = [offset](Point& point) { point = {point.x + offset.x, point.y + offset.y}; };
    move(hub.centre);
    for (std::vector<Point>* bends : {&hub.first_bends, &hub.second_bends, &hub.third_bends}) {
        std::ranges::for_each(*bends, move);
    }
    return hub;
}

struct Note {
    Id id = Id::none;
    Point position; ///< Its top left corner.
    std::string text;

    bool operator==(const Note&) const = default;
};

} // namespace luciole
