#pragma once

#include "core/layout/skeleton.h"

namespace luciole {

/// Gives a network with no drawing its busbars, in lanes, and the wires of its trees. The ties remain to be routed.
void lay_out_feeder(Network& network, const Skeleton& skeleton);

} // namespace luciole
