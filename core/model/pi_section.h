#pragma once

#include "core/model/network.h"

// What any branch or winding comes to electrically. It is worked out here alone.

namespace luciole {

/// A pi section behind an ideal transformer at its first end, in per unit of the network's base.
struct PiSection {
    std::complex<double> z;
    std::complex<double> y; ///< To earth, half at each end.
    double tap = 1;
    double shift_deg = 0;
};

/// What the tap changer multiplies its winding's voltage by, at that position.
std::complex<double> tap_factor(const TapChanger& taps, double position);

/// The nameplate with the short-circuit values that it has at that position.
Nameplate at_tap(Nameplate nameplate, double position);

/// Of all its circuits, with its tap `moved` that many steps from its position. For a branch that is described phase by
/// phase, it is only the nearest balanced circuit.
PiSection pi_section(const Network& network, const Branch& branch, int moved = 0);

/// The legs of the star: from the first bus to the star point, and from there to the second and to the third. The star
/// point has the nominal voltage of the first bus.
std::array<PiSection, 3> star_legs(const Network& network, const ThreeWinding& transformer, int moved = 0);

/// What a pi section that is cut at one end draws at the other, given the admittance to earth at each end.
inline std::complex<double> stub_admittance(std::complex<double> z, std::complex<double> end_shunt) {
    return end_shunt + end_shunt / (1.0 + z * end_shunt);
}

std::array<double, 3> winding_ratings_kva(const ThreeWinding& transformer);

} // namespace luciole
