#pragma once

#include "core/model/network.h"

namespace luciole {

/// Gives a network with no drawing its busbars: a stress layout, snapped to a coarse grid that leaves room for
/// wires between them. All its wires remain to be routed.
void lay_out_mesh(Network& network);

} // namespace luciole
