#pragma once

#include "core/model/drawing.h"

#include <memory>

// Where things stand on the ground, in the network's own coordinates: x grows to the east and y to the north.

namespace luciole {

enum class MapUnit { unknown, degree, metre, kilometre };

/// The place of the bus with the same id. In degrees, x is the longitude.
struct Site {
    Id id = Id::none;
    Point place;

    bool operator==(const Site&) const = default;
};

/// The way that the branch with the same id takes between its buses, from its `from` bus. Without one it is straight.
struct Route {
    Id id = Id::none;
    std::vector<Point> bends;

    bool operator==(const Route&) const = default;
};

/// A long text that copies of a network share.
class SharedText {
public:
    SharedText() = default;
    explicit SharedText(std::string text) : text_(std::make_shared<const std::string>(std::move(text))) {}

    std::string_view view() const { return text_ ? std::string_view(*text_) : std::string_view(); }
    bool operator==(const SharedText& other) const { return text_ == other.text_ || view() == other.view(); }

private:
    std::shared_ptr<const std::string> text_;
};

/// A picture behind the map, with north at its top.
struct Backdrop {
    Id id = Id::none;
    std::string name;
    Point south_west;
    Point north_east;
    double opacity = 0.6;
    SharedText picture; ///< A PNG or JPEG file, in base 64.

    bool operator==(const Backdrop&) const = default;
};

} // namespace luciole
