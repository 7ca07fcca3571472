#pragma once

#include "core/flow/flow.h"
#include "core/flow/grid_state.h"

#include <array>

// Running a method on a grid, and choosing one.

namespace luciole {

inline constexpr std::array flow_methods{FlowMethod::automatic,      FlowMethod::sweep,        FlowMethod::polynomial,
                                         FlowMethod::tellegen,       FlowMethod::bibc,         FlowMethod::newton,
                                         FlowMethod::fast_decoupled, FlowMethod::gauss_seidel, FlowMethod::dc};

/// Why the method cannot take this grid, naming one that can.
std::optional<Problem> why_inapplicable(FlowMethod method, const Network& network, const Grid& grid);

/// A sweep that needs more is near the limit of loading, where Newton is faster and surer.
inline constexpr int quick_sweep_iterations = 50;

/// Radial, with no unit that holds a voltage: what a sweep solves without compensation.
bool is_plain_feeder(const Grid& grid);
/// That, or so large for its few loops that a sweep is several times quicker than Newton.
bool is_nearly_radial(const Grid& grid);

struct AcSolution {
    bool converged = false;
    FlowMethod method = FlowMethod::automatic; ///< The last one tried.
    std::vector<double> mismatches; ///< After each iteration: of the attempt that converged, or else of its first.
    Voltages voltages;
    bool operable = true; ///< False on the lower branch of the nose curve, which `automatic` does not accept.
};

/// Solves within reactive limits, and leaves in the grid which nodes are at theirs. The method must be an AC one
/// that applies. The network is the grid's, and gives the voltages of a second start.
AcSolution solve_ac(const Network& network, Grid& grid, const FlowOptions& options);

} // namespace luciole
