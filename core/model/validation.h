#pragma once

#include "core/model/network.h"
#include "core/model/problem.h"

namespace luciole {

/// What is wrong in a network, not merely unlikely: a missing bus, a repeated number, a value out of its domain,
/// crossed limits. Each problem is an error whose first element is the one at fault. With none, no study refuses the
/// network for wrong data.
Problems validate(const Network& network);

/// The part of `validate` that makes a network impossible. Readers refuse such a network, the editor refuses such an
/// edit, and everything else may assume there is none. The rest are flaws, such as crossed limits: a file that has
/// one opens with a warning, and only a study that needs that data refuses it.
Problems find_faults(const Network& network);

/// "Bus 18", "Line 7", "DG at bus 30".
Text describe(const Network& network, Id element);

} // namespace luciole
