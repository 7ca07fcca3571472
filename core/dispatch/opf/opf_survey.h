#pragma once

#include "core/dispatch/opf/opf.h"

// Several optimal power flows of one network, to set side by side.

namespace luciole {

/// "successive-lp", "swarm": the name on the command line of the method that the options choose.
const char* opf_method_key(const OpfOptions& options);
Text opf_method_name(const OpfOptions& options);

/// These options with each method in turn: the AC methods, the approximations, and then the searches.
std::vector<OpfOptions> with_each_method(const OpfOptions& options);

/// What the options minimise, in $/h or kW, by the load flow that checks the result. Elastic loads do not count.
std::optional<double> checked_objective(const Network& network, const OpfOptions& options, const OpfResult& result);

struct OpfTrial {
    OpfOptions options;
    OpfResult result;
};

/// Solves each in turn. A stop leaves out those not yet begun.
std::vector<OpfTrial> solve_each(const Network& network, const std::vector<OpfOptions>& trials,
                                 const Control& control = {}, const ProgressCallback& on_progress = {});

/// The cost-emission front: the weight of cost falls from 1 to 0 in that many equal steps.
std::vector<OpfTrial> emission_front(const Network& network, const OpfOptions& options, int steps,
                                     const Control& control = {}, const ProgressCallback& on_progress = {});

} // namespace luciole
