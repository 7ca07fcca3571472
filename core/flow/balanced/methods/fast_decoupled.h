#pragma once

#include "core/flow/balanced/iteration.h"

namespace luciole {

/// Every branch needs a reactance.
Convergence solve_fast_decoupled(const Grid& grid, Voltages& voltages, const IterationLimits& limits);

} // namespace luciole
