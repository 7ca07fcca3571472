#pragma once

#include "core/flow/balanced/feeder_tree.h"
#include "core/flow/balanced/iteration.h"

namespace luciole {

enum class SweepKind {
    current,    ///< Takes loops.
    bibc,       ///< Takes loops, and memory in the square of the number of nodes.
    tellegen,   ///< Radial only.
    polynomial, ///< Radial only.
};

/// Solves a grid by a method for trees, from `voltages` or, if that is empty, from the voltages at no load. The
/// mismatch is the largest change of voltage in an iteration.
Convergence solve_sweep(SweepKind kind, const Grid& grid, const FeederTree& tree, Voltages& voltages,
                        const IterationLimits& limits = {});

} // namespace luciole
