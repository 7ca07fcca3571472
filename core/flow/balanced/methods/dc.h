#pragma once

#include "core/flow/grid_state.h"

namespace luciole {

/// The lossless linear approximation, with every voltage at 1 pu. Nothing if its matrix is singular.
std::optional<GridState> solve_dc(const Grid& grid);

/// The b in P = b (θ_from - θ_to - shift).
double dc_susceptance(const GridBranch& branch);

} // namespace luciole
