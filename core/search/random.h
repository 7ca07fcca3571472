#pragma once

#include <cstdint>

namespace luciole {

/// SplitMix64. Unlike the distributions of the standard library, it gives the same numbers on every platform.
class Random {
public:
    /// Each `stream` of a seed is a sequence of its own, for work that is shared between threads.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(mixed(mixed(seed) + stream)) {}

    /// In [0, 1).
    double uniform() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    bool chance(double probability) { return uniform() < probability; }
    /// From 0 to count - 1.
    template <class Integer>
    Integer below(Integer count) {
        return static_cast<Integer>(uniform() * static_cast<double>(count));
    }
    /// An index of `weights`, in proportion to them. They must not all be zero.
    std::size_t weighted(const auto& weights) {
        double left = 0;
        for (const double weight : weights) {
            left += weight;
        }
        left *= uniform();
        std::size_t index = 0;
        while (index + 1 < weights.size() && (left -= weights[index]) >= 0) {
            ++index;
        }
        return index;
    }

    /// Scrambles the bits of a number, one to one.
    static std::uint64_t mixed(std::uint64_t bits) {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

private:
    std::uint64_t next() { return mixed(state_ += 0x9E3779B97F4A7C15); }

    std::uint64_t state_;
};

} // namespace luciole
