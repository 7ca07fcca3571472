#pragma once

#include "core/flow/balanced/methods/methods.h"

namespace luciole {

struct Diagnosis {
    std::optional<Problem> cause; ///< None if the search was stopped, or found a solution after all.
    AcSolution solution;          ///< Converged if raising the load step by step reached all of it.
};

/// The last resort of `automatic`: raises the load step by step, each solution starting the next. Leaves in the grid
/// which nodes are at their reactive limits.
AcSolution solve_by_continuation(Grid& grid, const FlowOptions& options);

/// Finds why `automatic` could not solve a grid. On finding a solution, leaves in the grid which nodes are at their
/// reactive limits.
Diagnosis diagnose(const Network& network, Grid& grid, const FlowOptions& options);

// For a network that solves with only that share of its load, or of its generation.
Problem overload_problem(const Network& network, double share, double load_kw, const std::vector<Id>& weakest);
Problem excess_generation_problem(const Network& network, double share, double supply_kva,
                                  const std::vector<Id>& largest);

} // namespace luciole
