#pragma once

#include "core/dispatch/opf/opf.h"

namespace luciole::dispatch {

/// Every limit of the network that this solved load flow reaches or passes, the most broken first. It reads the
/// network and the flow alone, and so does not share any mistake of a method.
std::vector<ReachedLimit> reached_limits(const Network& network, const OpfOptions& options, const FlowResult& flow);

/// One problem for each of the worst broken limits, and one for the rest.
Problems broken_limit_problems(const Network& network, const std::vector<ReachedLimit>& limits);

/// The error that names the limits which cannot all hold.
Problem conflict_problem(const Network& network, const std::vector<ReachedLimit>& limits);

} // namespace luciole::dispatch
