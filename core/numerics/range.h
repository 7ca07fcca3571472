#pragma once

#include <algorithm>
#include <limits>
#include <vector>

namespace luciole {

using Vector = std::vector<double>;

/// The values that a variable or a constraint may take.
struct Range {
    double low = -std::numeric_limits<double>::infinity();
    double high = std::numeric_limits<double>::infinity();

    double nearest(double value) const { return std::max(low, std::min(value, high)); }
    bool is_fixed() const { return low >= high; }
};

} // namespace luciole
