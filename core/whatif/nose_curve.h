#pragma once

#include "core/model/network.h"

#include <stop_token>

namespace luciole {

/// Voltage against load, as every load is multiplied alike and the sources make up the difference.
struct NoseCurve {
    std::vector<double> scales;             ///< Rising. Empty if not even a light load can be solved.
    std::vector<std::vector<double>> vm_pu; ///< At each scale, by bus row; 0 for a dead bus.
    bool reached_nose = false;              ///< The last scale is the largest that has a solution.
};

NoseCurve nose_curve(const Network& network, bool q_limits = false, const std::stop_token& stop = {});

} // namespace luciole
