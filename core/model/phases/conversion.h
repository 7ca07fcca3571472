#pragma once

#include "core/model/network.h"
#include "core/model/problem.h"

// Between a balanced network and a three-phase one. Each returns what it assumed or lost, and does nothing to a network
// that is that way already.

namespace luciole {

/// The load flow stays as it was, until something is put on one phase.
Problems make_three_phase(Network& network);

/// Each part becomes the balanced circuit that loses as much while it carries the same power.
Problems make_balanced(Network& network);

} // namespace luciole
