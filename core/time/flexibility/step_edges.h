#pragma once

#include "core/time/steps/step_trials.h"

namespace luciole {

/// One step's search for how far something can go.
struct StepEdge {
    std::size_t step = 0;
    double good = 0; ///< Taken to be good without being solved.
    double wanted = 0;
};

/// Moves each `good` as near to `wanted` as it stays good, to within the precision. `list(cases, step, value)` starts a
/// case, and `measure(index, strain, flow)` is positive where the one of that edge is bad.
void push_edges(std::vector<StepEdge>& edges, double precision, StepTrials& trials, const StepMoves& moves,
                const std::function<void(GridCases&, std::size_t step, double value)>& list,
                const std::function<double(std::size_t index, const Strain&, const FlowSummary&)>& measure);

/// The measure of a case that must keep the limits.
inline double by_limits(std::size_t /*index*/, const Strain& strain, const FlowSummary& /*flow*/) {
    return strain.fits() ? std::min(strain.worst, 0.0) : strain.worst;
}

} // namespace luciole
