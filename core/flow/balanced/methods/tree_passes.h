#pragma once

#include "core/flow/balanced/methods/compensation.h"

// One iteration of each method for trees. Lists are by place in the tree, and voltages are referred.

namespace luciole {

/// Drops by a backward and a forward sweep.
TreeDrops swept_drops(const FeederTree& tree);
/// Drops by the dense matrix BCBV·BIBC.
TreeDrops matrix_drops(const FeederTree& tree);

/// Both power methods take what each node draws in `powers`, which they overwrite, and write `next` at every place
/// but the sources.
void tellegen_pass(const FeederTree& tree, const std::vector<Complex>& voltages, std::vector<Complex>& powers,
                   std::vector<Complex>& next);
void polynomial_pass(const FeederTree& tree, const std::vector<Complex>& voltages, std::vector<Complex>& powers,
                     std::vector<Complex>& next);

} // namespace luciole
