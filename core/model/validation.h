#pragma once

#include "core/model/network.h"
#include "core/model/problem.h"

namespace luciole {

/// What makes a network impossible, not merely unlikely: a missing bus, a repeated number, a value out of its
/// domain. Each problem is an error whose first element is the one at fault. Readers refuse such a network, the
/// editor refuses such an edit, and everything else may assume there is none.
Problems validate(const Network& network);

/// "Bus 18", "Line 7", "DG at bus 30".
Text describe(const Network& network, Id element);

} // namespace luciole
