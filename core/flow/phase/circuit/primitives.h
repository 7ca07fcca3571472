#pragma once

#include "core/model/network.h"
#include "core/numerics/dense.h"

#include <span>

// The admittance matrix of each element over its own conductors, in siemens.

namespace luciole::phase {

/// Where one conductor of an element meets a bus.
struct Contact {
    int terminal = 0;  ///< Which of the element's buses.
    int node = 0;      ///< Its number at that bus.
    double rating = 0; ///< In amperes, or in volt-amperes if the primitive says so. 0 where there is none.
    bool is_open = false;
    bool needs_another = false; ///< Its winding returns to other phases, so one phase alone does not excite it.
};

/// Two contacts that the element ties together. -1 is earth.
struct Joint {
    int one = -1;
    int other = -1;
    bool conducts = true; ///< By metal, so that one being earthed earths the other.
    bool supplies = true; ///< One being fed feeds the other.
};

struct Primitive {
    std::vector<Contact> contacts;
    std::vector<Joint> joints;
    ComplexMatrix y;         ///< Of a line, only the series part over its conductors.
    ComplexMatrix end_shunt; ///< Of a line that has one, at each end.
    bool is_line = false;
    bool rates_power = false;
    bool leaks = false; ///< It has some admittance to earth, which keeps a part that is not earthed from floating.
};

/// The voltage from a phase to earth at 1 pu.
double phase_volts(const Bus& bus);

/// The contacts at the two ends of a winding's coil of that phase.
std::pair<int, int> coil_ends(const Coils& coils, int winding, int phase);

/// With its tap `moved` that many steps from its position. An open one must be live from one end.
Primitive primitive_of(const Network& network, const Branch& branch, int moved = 0);
Primitive primitive_of(const Network& network, const ThreeWinding& transformer, int moved = 0);

/// The impedance behind a source, from each of these nodes to the last. That of another generator runs from the first
/// half of them to the second.
Primitive impedance_of(const Network& network, const Generator& generator, const Nodes& nodes);

/// The same admittance between each of these pairs of nodes of one bus.
Primitive shunt_primitive(std::span<const std::pair<int, int>> legs, std::complex<double> admittance);

} // namespace luciole::phase
