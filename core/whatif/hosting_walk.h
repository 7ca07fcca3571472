#pragma once

#include "core/whatif/bus_trials.h"
#include "core/whatif/hosting.h"

namespace luciole::whatif {

/// What stops a unit from growing.
struct Obstacle {
    HostingLimit limit = HostingLimit::none;
    Id element = Id::none;
};

/// The limit that a trial passes furthest. Its limit is `none` if the trial fits.
Obstacle obstacle_in(const Baseline& base, const CaseSolver& solved, std::size_t trial);

/// For each of the baseline's buses, a size that fits while one that is greater by `size_step` does not. A stop leaves
/// out the buses not finished.
std::vector<HostingCapacity> walk_for_capacities(const Baseline& base, Complex per_kw, double size_step,
                                                 const Control& control, const ProgressCallback& on_progress);

} // namespace luciole::whatif
