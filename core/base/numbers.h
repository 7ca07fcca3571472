#pragma once

#include <cmath>
#include <numeric>
#include <span>

// Arithmetic on lists of numbers.

namespace luciole {

inline double sum(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

inline double dot(std::span<const double> a, std::span<const double> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// The value below which that share of a sorted list lies, by interpolation.
inline double quantile(std::span<const double> sorted, double share) {
    const double place = share * static_cast<double>(sorted.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    return place == std::floor(place) ? sorted[below]
                                      : std::lerp(sorted[below], sorted[below + 1], place - std::floor(place));
}

} // namespace luciole
