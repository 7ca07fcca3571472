#pragma once

#include "core/layout/shapes.h"

#include <array>
#include <cstdint>
#include <memory>
#include <unordered_map>

namespace luciole {

/// A point of the drawing's grid, in steps.
struct Cell {
    int x = 0;
    int y = 0;

    static Cell at(Point point) {
        return {static_cast<int>(std::lround(point.x / grid_step)), static_cast<int>(std::lround(point.y / grid_step))};
    }
    Point point() const { return {x * grid_step, y * grid_step}; }
    Cell operator+(Cell other) const { return {x + other.x, y + other.y}; }
    Cell operator-(Cell other) const { return {x - other.x, y - other.y}; }
    bool operator==(const Cell&) const = default;
};

/// A value at every cell of an endless grid, stored in tiles that appear when first touched.
template <class Value>
class TrackGrid {
public:
    Value& operator[](Cell cell) {
        const std::uint64_t key = std::uint64_t{static_cast<std::uint32_t>(cell.x >> bits)} << 32U |
                                  static_cast<std::uint32_t>(cell.y >> bits);
        // Searches and wires stay within a few neighbouring tiles, which never share a slot.
        Recent& recent =
            recent_[((cell.x >> bits) & (recent_side - 1)) * recent_side + ((cell.y >> bits) & (recent_side - 1))];
        if (recent.tile == nullptr || recent.key != key) {
            std::unique_ptr<Tile>& tile = tiles_[key];
            if (!tile) {
                tile = std::make_unique<Tile>();
            }
            recent = {key, tile.get()};
        }
        return (*recent.tile)[(cell.y & mask) << bits | (cell.x & mask)];
    }

private:
    static constexpr int bits = 4;
    static constexpr int mask = (1 << bits) - 1;
    static constexpr int recent_side = 4; ///< The cache of tiles is a square of this side, a power of two.
    using Tile = std::array<Value, std::size_t{1} << (2 * bits)>;
    struct Recent {
        std::uint64_t key = 0;
        Tile* tile = nullptr;
    };

    std::unordered_map<std::uint64_t, std::unique_ptr<Tile>> tiles_;
    std::array<Recent, recent_side * recent_side> recent_{};
};

} // namespace luciole
