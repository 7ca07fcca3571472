#include "core/layout/wire_path.h"

namespace luciole {
namespace {

constexpr double stub_length = 2 * grid_step;
constexpr double same_coordinate = 1e-6;

bool same_y(Point a, Point b) {
    return std::abs(a.y - b.y) < same_coordinate;
}
bool same_x(Point a, Point b) {
    return std::abs(a.x - b.x) < same_coordinate;
}

/// From the bar, at right angles to it, until in line with `target`.
Path lead_out(const Busbar& bar, Point target) {
    const bool swap = !bar.vertical;
    const Point centre = transposed(bar.centre, swap);
    const Point aim = transposed(target, swap);
    const double along = std::clamp(aim.y, centre.y - reach_of(bar), centre.y + reach_of(bar));
    return {transposed({centre.x, along}, swap), transposed({aim.x, along}, swap)};
}

std::vector<Point> plainest_bends(const Busbar& from, const Busbar& to, int earlier_twins) {
    const bool swap = !from.vertical;
    const Point a = transposed(from.centre, swap);
    const Point b = transposed(to.centre, swap);
    if (from.id == to.id && from.id != Id::none) {
        // A loop, so that a branch from a bus to itself can be seen and picked.
        const double far_side = a.x + 2 * stub_length + earlier_twins * grid_step;
        return {transposed({far_side, a.y - grid_step}, swap), transposed({far_side, a.y + grid_step}, swap)};
    }
    const double offset = alternating_offset(earlier_twins) * grid_step;
    if (from.vertical != to.vertical) {
        return {transposed({b.x + offset, a.y + offset}, swap)};
    }
    const double low = std::max(a.y - reach_of(from), b.y - reach_of(to));
    const double high = std::min(a.y + reach_of(from), b.y + reach_of(to));
    const bool in_line = std::abs(a.x - b.x) < stub_length;
    const double middle = in_line ? std::max(a.x, b.x) + stub_length + earlier_twins * grid_step
                                  : snapped((a.x + b.x) / 2) + offset * ((b.y - a.y) * (b.x - a.x) > 0 ? -1 : 1);
    if (low <= high && !in_line) {
        const double y = std::clamp(from.length < to.length ? a.y : b.y, low, high) + offset;
        if (low <= y && y <= high) {
            return {transposed({(a.x + b.x) / 2, y}, swap)};
        }
        const double inset = std::copysign(grid_step, b.x - a.x);
        return {transposed({a.x + inset, y}, swap), transposed({b.x - inset, y}, swap)};
    }
    return {transposed({middle, a.y + offset}, swap), transposed({middle, b.y + offset}, swap)};
}

} // namespace

Path simplified(const Path& path) {
    Path kept;
    kept.reserve(path.size());
    for (const Point point : path) {
        while (kept.size() >= 2) {
            const Point a = kept[kept.size() - 2];
            const Point b = kept.back();
            if (!(same_y(a, b) && same_y(b, point)) && !(same_x(a, b) && same_x(b, point))) {
                break;
            }
            kept.pop_back();
        }
        if (kept.empty() || manhattan(kept.back(), point) > same_coordinate) {
            kept.push_back(point);
        }
    }
    if (kept.size() == 1) {
        kept.push_back(kept.front());
    }
    return kept;
}

Path wire_path(const Busbar& from, const Busbar& to, const std::vector<Point>& bends, int earlier_twins) {
    if (bends.empty()) {
        return wire_path(from, to, plainest_bends(from, to, earlier_twins));
    }
    Path path = lead_out(from, bends.front());
    for (const Point bend : bends) {
        if (!same_y(path.back(), bend) && !same_x(path.back(), bend)) {
            path.push_back({bend.x, path.back().y});
        }
        path.push_back(bend);
    }
    const Path arrival = lead_out(to, bends.back());
    path.insert(path.end(), arrival.rbegin(), arrival.rend());
    return simplified(path);
}

std::vector<Point> bends_of(const Path& path) {
    const Path corners = simplified(path);
    if (corners.size() == 2) {
        return {(corners[0] + corners[1]) * 0.5}; // Pins where a straight wire meets the bars.
    }
    return {corners.begin() + 1, corners.end() - 1};
}

std::vector<Point> with_segment_moved(const Path& path, std::size_t segment, Point point, const Busbar& from,
                                      const Busbar& to) {
    const bool swap = !same_y(path[segment], path[segment + 1]);
    Path moved;
    for (const Point corner : path) {
        moved.push_back(transposed(corner, swap));
    }
    const double y = transposed(point, swap).y;
    const double heading = moved[segment + 1].x - moved[segment].x;
    constexpr int segment_over_longest_stub = 4;
    const double stub =
        std::copysign(std::min(stub_length, snapped(std::abs(heading) / segment_over_longest_stub)), heading);
    moved[segment].y = moved[segment + 1].y = y;
    // An end dragged past the tip of its bar keeps a stub, from which `wire_path` finds its way back.
    const auto off_bar = [&](const Busbar& bar) {
        return std::abs(y - transposed(bar.centre, swap).y) > reach_of(bar);
    };
    if (segment + 2 == path.size() && off_bar(to)) {
        moved.insert(moved.end() - 1, {moved.back().x - stub, y});
        moved.back().y = transposed(to.centre, swap).y;
    }
    if (segment == 0 && off_bar(from)) {
        moved.insert(moved.begin() + 1, {moved.front().x + stub, y});
        moved.front().y = transposed(from.centre, swap).y;
    }
    for (Point& corner : moved) {
        corner = transposed(corner, swap);
    }
    return bends_of(moved);
}

std::vector<Point> with_corner_moved(const Path& path, std::size_t corner, Point point) {
    Path moved = path;
    for (const std::size_t neighbour : {corner - 1, corner + 1}) {
        if (same_y(path[neighbour], path[corner])) {
            moved[neighbour].y = point.y;
        } else {
            moved[neighbour].x = point.x;
        }
    }
    moved[corner] = point;
    return bends_of(moved);
}

} // namespace luciole
