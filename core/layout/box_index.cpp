#include "core/layout/box_index.h"

#include <bit>

namespace luciole {
namespace {

constexpr int fewest_buckets = 64;

struct Squares {
    explicit Squares(const Box& box)
        : left(square(box.left)), top(square(box.top)), right(square(box.right)), bottom(square(box.bottom)) {}

    static std::int64_t square(double coordinate) {
        constexpr double offset = 1e10; // Makes truncation round down, which is much quicker than std::floor.
        constexpr int side_bits = 7;    // Squares are 128 wide.
        return static_cast<std::int64_t>(coordinate + offset) >> side_bits;
    }
    bool too_many() const {
        constexpr int most_squares = 8192;
        return (right - left + 1) * (bottom - top + 1) > most_squares;
    }

    std::int64_t left, top, right, bottom;
};

} // namespace

BoxIndex::BoxIndex(std::size_t expected_boxes) : first_link_(std::bit_ceil(2 * expected_boxes + fewest_buckets), -1) {
    entries_.reserve(expected_boxes);
    links_.reserve(2 * expected_boxes);
}

std::size_t BoxIndex::bucket(std::int64_t column, std::int64_t row) const {
    constexpr int hash_prime = 7919;
    return static_cast<std::size_t>(column + row * hash_prime) & (first_link_.size() - 1);
}

void BoxIndex::insert(const Box& box, Id owner) {
    const auto entry = static_cast<std::uint32_t>(entries_.size());
    entries_.push_back({box, owner});
    const Squares squares(box);
    if (squares.too_many()) {
        oversized_.push_back(entry);
        return;
    }
    for (std::int64_t row = squares.top; row <= squares.bottom; ++row) {
        for (std::int64_t column = squares.left; column <= squares.right; ++column) {
            std::int32_t& first = first_link_[bucket(column, row)];
            links_.push_back({entry, first});
            first = static_cast<std::int32_t>(links_.size() - 1);
        }
    }
}

void BoxIndex::insert(const Path& path, Id owner) {
    constexpr double half_wire_width = 1.5;
    for (std::size_t i = 1; i < path.size(); ++i) {
        insert(Box::between(path[i - 1], path[i]).grown(half_wire_width), owner);
    }
}

bool BoxIndex::overlaps(const Box& box, Id ignored) const {
    const auto hit = [&](const Entry& entry) {
        return entry.box.overlaps(box) && (ignored == Id::none || entry.owner != ignored);
    };
    const Squares squares(box);
    if (squares.too_many()) {
        return std::ranges::any_of(entries_, hit);
    }
    for (std::int64_t row = squares.top; row <= squares.bottom; ++row) {
        for (std::int64_t column = squares.left; column <= squares.right; ++column) {
            for (std::int32_t link = first_link_[bucket(column, row)]; link >= 0; link = links_[link].next) {
                if (hit(entries_[links_[link].entry])) {
                    return true;
                }
            }
        }
    }
    return std::ranges::any_of(oversized_, [&](std::uint32_t entry) { return hit(entries_[entry]); });
}

} // namespace luciole
