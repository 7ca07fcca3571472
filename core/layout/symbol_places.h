#pragma once

#include "core/layout/schematic.h"

namespace luciole {

/// Adds the network's equipment to a schematic that already has its bars and wires.
void place_symbols(const Network& network, Schematic& schematic);

} // namespace luciole
