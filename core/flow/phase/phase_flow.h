#pragma once

#include "core/flow/flow.h"
#include "core/flow/phase/solver/lane_group.h"

namespace luciole::phase {

/// What `solve_flow` does with a three-phase network.
FlowResult solve_by_phase(const Network& network, const FlowOptions& options);

// Its parts.

/// Marks what no phase reaches, in a result that has been made from the outline.
void write_supply(const Network& network, const Grid& outline, const Circuit& circuit, FlowResult& result);
/// From the only lane of a group, which has converged.
void write_solution(const Network& network, const Grid& outline, const LaneGroup& solved, FlowResult& result);
/// Equipment on a phase that its bus lacks.
void report_wiring(const Network& network, const Grid& outline, FlowResult& result);
/// Controls at the end of their range, unbalance, and ratings that do not suit their voltage.
void report_phases(const Network& network, const LaneGroup& solved, FlowResult& result);

} // namespace luciole::phase
