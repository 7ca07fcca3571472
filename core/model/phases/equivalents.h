#pragma once

#include "core/model/pi_section.h"

#include <span>

// Between matrices or windings, and the balanced circuit that comes nearest to them.

namespace luciole {

/// The matrices of that many symmetrical conductors. A single one has the positive sequence alone.
LineMatrices symmetrical_matrices(int conductors, const ZeroSequence& positive, const ZeroSequence& zero);

/// Of one circuit of a line or a switch, however it is described.
LineMatrices matrices_of(const Network& network, const Branch& line);

/// The means of the matrices over the conductors that are phases: what a balanced current meets in each of them.
ZeroSequence positive_sequence(const LineMatrices& matrices, std::span<const int> nodes);

/// Likewise of one circuit of a line, however it is described.
ZeroSequence ohms_of(const Network& network, const Branch& line);

/// What is assumed of a line that states none: three times its impedance, and 60 % of its charging.
inline ZeroSequence usual_zero_sequence(const ZeroSequence& positive) {
    return {3 * positive.r_ohm, 3 * positive.x_ohm, 0.6 * positive.b_us};
}

void scale(LineMatrices& matrices, double factor);
void scale(ZeroSequence& values, double factor);

/// The rated voltage across each coil of the winding.
double coil_volts(const Coils& coils, const Coil& coil);
/// The line-to-line voltage of the network that the winding is made for, at its tap.
double line_kv(const Coils& coils, const Coil& coil, double bus_kv);
/// The short-circuit impedance between two windings, in per unit of the first one's rating.
std::complex<double> pair_impedance(const Coils& coils, int one, int other);

/// Which way each coil of a delta runs: to the next phase, +1, or to the one before, -1.
int delta_direction(const Coils& coils);

/// How far the first winding at that terminal lags the first of all.
double lag_deg(const Coils& coils, int terminal);

/// The three-phase circuit that loses as much while it carries the same power. It is for one circuit, before any tap
/// changer, of a branch that has wiring or coils.
PiSection balanced_section(const Network& network, const Branch& branch);

/// Gives a three-winding transformer the nameplate and shifts that come nearest to its coils.
void set_nameplate_from_coils(ThreeWinding& transformer);

} // namespace luciole
