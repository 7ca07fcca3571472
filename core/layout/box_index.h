#pragma once

#include "core/layout/shapes.h"
#include "core/model/id.h"

#include <cstdint>

namespace luciole {

/// Answers "is this place free?" in constant time, by hashing boxes into the squares they cover.
class BoxIndex {
public:
    explicit BoxIndex(std::size_t expected_boxes = 0);

    void insert(const Box& box, Id owner = Id::none);
    /// Each segment, as a thin box.
    void insert(const Path& path, Id owner);
    /// Whether any box overlaps this one, leaving out those of the owner `ignored`.
    bool overlaps(const Box& box, Id ignored = Id::none) const;

private:
    struct Entry {
        Box box;
        Id owner = Id::none;
    };
    struct Link {
        std::uint32_t entry = 0;
        std::int32_t next = -1;
    };

    std::size_t bucket(std::int64_t column, std::int64_t row) const;

    std::vector<Entry> entries_;
    std::vector<Link> links_;
    std::vector<std::int32_t> first_link_;
    std::vector<std::uint32_t> oversized_;
};

} // namespace luciole
