#pragma once

#include "core/model/network.h"
#include "core/topology/forest.h"

namespace luciole {

/// The bus rows that each branch joins. One that is open, joins a bus to itself, or ends at a bus out of service, is
/// left out.
std::vector<Edge> closed_edges(const Network& network);

/// Two for each three-winding transformer: from the first winding that is connected to each of the others, if it is.
std::vector<Edge> winding_edges(const Network& network);

/// Whether each winding is connected to a bus in service.
std::array<bool, 3> connected_windings(const Network& network, const ThreeWinding& transformer);

/// The rows of the buses in service that have a source in service, each once.
std::vector<int> live_source_rows(const Network& network);

/// Those of them whose voltage it holds, having no impedance.
std::vector<int> held_source_rows(const Network& network);

} // namespace luciole
