#pragma once

#include "core/flow/balanced/iteration.h"

namespace luciole {

Convergence solve_gauss_seidel(const Grid& grid, Voltages& voltages, const IterationLimits& limits);

} // namespace luciole
