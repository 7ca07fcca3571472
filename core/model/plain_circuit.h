#pragma once

#include "core/model/pi_section.h"

// A network restated with fewer kinds of part, for the formats and the layouts that have no others. Buses and branches
// keep their rows, and those that are added come after them.

namespace luciole {

/// Gives the branch that pi section in per unit, in place of its nameplate, its taps and its circuits.
void set_pi_section(Branch& branch, const PiSection& section);

/// Each three-winding transformer, in turn, becomes a bus and three branches.
Network with_star_buses(Network network);

/// Moves a generator of the network that has an impedance to a bus of its own, behind a branch.
void move_behind_its_impedance(Network& network, Generator& generator);

/// Both, and only single pi sections without conductance, cut at both ends or at none, and loads
/// that follow one law. The rest becomes shunts, so the voltages are the same while controls do not act.
Network plain_circuit(Network network);

} // namespace luciole
