#pragma once

#include "core/model/drawing.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace luciole {

/// Busbars and wires snap to multiples of this.
inline constexpr double grid_step = 10;
inline constexpr double bar_thickness = 6;
/// Room for three wires on each side. Every two steps more make room for two more.
inline constexpr double shortest_bar = 30;
/// Kept free around a symbol, a mark or a label.
inline constexpr double solid_clearance = 1;

inline Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
inline Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
inline Point operator*(Point a, double factor) {
    return {a.x * factor, a.y * factor};
}
inline double manhattan(Point a, Point b) {
    return std::abs(a.x - b.x) + std::abs(a.y - b.y);
}
inline double distance(Point a, Point b) {
    return std::hypot(a.x - b.x, a.y - b.y);
}
/// The point of the segment from `a` to `b` that is nearest to `point`.
inline Point nearest_between(Point a, Point b, Point point) {
    const Point way = b - a;
    const double squared = way.x * way.x + way.y * way.y;
    return squared == 0 ? a
                        : a + way * std::clamp(((point.x - a.x) * way.x + (point.y - a.y) * way.y) / squared, 0.0, 1.0);
}
inline double snapped(double length) {
    return std::round(length / grid_step) * grid_step;
}
inline Point snapped(Point point) {
    return {snapped(point.x), snapped(point.y)};
}
/// Swaps x and y if asked to, so that code written for vertical bars serves horizontal ones too.
inline Point transposed(Point point, bool swap) {
    return swap ? Point{point.y, point.x} : point;
}

/// 0, 1, -1, 2, -2 and so on: offsets to try on alternate sides, nearest first.
inline int alternating_offset(int attempt) {
    const int steps = (attempt + 1) / 2;
    return attempt % 2 == 1 ? steps : -steps;
}

using Path = std::vector<Point>;

inline double length_of(const Path& path) {
    double length = 0;
    for (std::size_t end = 1; end < path.size(); ++end) {
        length += distance(path[end - 1], path[end]);
    }
    return length;
}

/// The index of the point that starts the segment nearest to `point`.
inline std::size_t nearest_segment(const Path& path, Point point) {
    const auto gap = [&](std::size_t start) {
        return distance(nearest_between(path[start], path[start + 1], point), point);
    };
    std::size_t nearest = 0;
    for (std::size_t start = 1; start + 1 < path.size(); ++start) {
        nearest = gap(start) < gap(nearest) ? start : nearest;
    }
    return nearest;
}

/// An upright rectangle. The default one is empty, and uniting with it changes nothing.
struct Box {
    double left = std::numeric_limits<double>::infinity();
    double top = std::numeric_limits<double>::infinity();
    double right = -std::numeric_limits<double>::infinity();
    double bottom = -std::numeric_limits<double>::infinity();

    static Box around(Point centre, double width, double height) {
        return {centre.x - width / 2, centre.y - height / 2, centre.x + width / 2, centre.y + height / 2};
    }
    static Box between(Point a, Point b) {
        return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
    }

    bool empty() const { return left > right; }
    double width() const { return right - left; }
    double height() const { return bottom - top; }
    Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    Box grown(double margin) const { return {left - margin, top - margin, right + margin, bottom + margin}; }
    Box moved(Point by) const { return {left + by.x, top + by.y, right + by.x, bottom + by.y}; }
    Box united(const Box& other) const {
        return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                std::max(bottom, other.bottom)};
    }
    /// Boxes that only touch do not overlap.
    bool overlaps(const Box& other) const {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
    bool contains(Point point) const {
        return left <= point.x && point.x <= right && top <= point.y && point.y <= bottom;
    }
    bool contains(const Box& other) const {
        return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
    }
    Point nearest_to(Point point) const { return {std::clamp(point.x, left, right), std::clamp(point.y, top, bottom)}; }
    double distance_to(Point point) const {
        const Point gap = nearest_to(point) - point;
        return std::hypot(gap.x, gap.y);
    }
};

inline Box box_of(const Busbar& bar) {
    return bar.vertical ? Box::around(bar.centre, bar_thickness, bar.length)
                        : Box::around(bar.centre, bar.length, bar_thickness);
}

/// The length of a bar that takes wires up to so many grid steps from its centre.
inline double bar_length_for(int reach_steps) {
    return shortest_bar + 2 * grid_step * (reach_steps - 1);
}

/// How far from its centre a wire may meet the bar.
inline double reach_of(const Busbar& bar) {
    return std::max(0.0, bar.length / 2 - grid_step / 2);
}

} // namespace luciole
