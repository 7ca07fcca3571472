#pragma once

#include "core/flow/flow.h"
#include "core/io/files.h"

#include <complex>

// Three-phase networks, written as OpenDSS scripts.

namespace luciole::testing {

/// A stiff 12.47 kV source at bus "source", then those lines, and then the bases of 12.47, 4.16, 0.48 and 0.208 kV.
LoadedNetwork from_script(const std::string& lines);

/// The one with that name, or the bus with that label. Throws if there is none.
Id named(const Network& network, const std::string& name);

/// To earth, in volts.
std::complex<double> node_volts(const Network& network, const FlowResult& flow, const std::string& bus, int node);

/// The largest difference between the same nodes of two solved networks, in per unit.
double largest_gap_pu(const Network& one, const Network& other);

} // namespace luciole::testing
