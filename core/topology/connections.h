#pragma once

#include "core/model/network.h"
#include "core/topology/forest.h"

namespace luciole {

/// The bus rows that each branch joins. One that is open, joins a bus to itself, or ends at a bus out of service, is
/// left out.
std::vector<Edge> closed_edges(const Network& network);

/// The rows of the buses in service that have a source in service, each once.
std::vector<int> live_source_rows(const Network& network);

} // namespace luciole
