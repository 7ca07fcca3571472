#pragma once

#include "core/flow/flow.h"
#include "core/flow/grid.h"

// Controls between the network and its grid.

namespace luciole {

/// Finds those that act, in a grid that has its branches and nodes.
void read_controls(Grid& grid, const Network& network);

/// Changes the grid's branches and shunts to those of these moves.
void set_moves(Grid& grid, const std::vector<int>& moves);

/// Changes its nodes' supply likewise.
void set_corrections(Grid& grid, const std::vector<Complex>& corrections);

/// Each tap changer and each bank in steps, whether or not it acts, where the grid has it.
std::vector<StepPosition> step_positions(const Network& network, const Grid& grid);

/// Where a tap changer or a bank in steps stands before any control acts. Nothing for any other element.
std::optional<double> stated_position(const Network& network, Id element);

/// Does nothing to any other element.
void set_position(Network& network, Id element, double position);

/// Whether any tap changer, bank or inverter would act.
bool has_controls(const Network& network);

/// The network with its controls off, and its taps, banks and inverters fixed where that flow of it has them, if it
/// converged.
Network with_controls_held(Network network, const FlowResult& flow);

/// Turns the network's controls on, for one that is about to be added. Taps and banks that were off are locked.
void make_way_for_a_control(Network& network);

/// The bus whose voltage its tap changer holds. It must have one.
Id regulated_bus(const Branch& transformer);
Id regulated_bus(const ThreeWinding& transformer);

} // namespace luciole
