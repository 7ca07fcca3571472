#pragma once

#include "core/model/changes.h"

// How a search for sites asks whoever operates the network to size the units there. Planning asks and dispatch
// answers, and neither knows the other.

namespace luciole {

struct SizingProblem {
    /// The P or the Q of a new unit.
    struct Part {
        Id bus = Id::none;
        std::complex<double> direction; ///< The kW + j kvar that it supplies at a size of 1.
        double low = 0;
        double high = 0;
    };
    /// The sum of coefficient times size may not exceed the bound.
    struct Cap {
        std::vector<double> coefficients;
        double bound = 0;
    };

    std::vector<Part> parts;
    std::vector<Cap> caps;
};

/// The network run as well as it can be with those parts.
struct Operation {
    bool solved = false;  ///< If not, the rest is empty.
    double violation = 0; ///< How far limits are broken, in per unit.
    double objective = 0;
    std::vector<double> sizes; ///< By part.
    Changes set_points;        ///< Of what the network already has.
};

} // namespace luciole
