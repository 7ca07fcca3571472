#pragma once

#include "core/flow/flow.h"

namespace luciole {

struct MethodTrial {
    FlowMethod method = FlowMethod::automatic;
    FlowResult result; ///< Its time is the least of several runs, where runs are short.
    bool applies = true;
    std::optional<double> voltage_error_pu; ///< The largest difference in magnitude from the reference.
};

struct MethodComparison {
    FlowResult reference; ///< By the automatic choice, with its diagnosis.
    std::vector<MethodTrial> trials;
};

/// Solves the network by every method in turn, whichever the options name. A stop leaves out those not finished.
MethodComparison compare_methods(const Network& network, FlowOptions options);

} // namespace luciole
