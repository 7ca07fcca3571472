#pragma once

#include <cstdint>
#include <stop_token>

namespace luciole {

/// How a long computation is run, whatever it computes.
struct Control {
    std::stop_token stop;   ///< Once asked, it returns the best it has so far.
    unsigned threads = 0;   ///< 0 for all cores. The answer never depends on it.
    std::uint64_t seed = 1; ///< The same seed gives the same answer.
};

} // namespace luciole
