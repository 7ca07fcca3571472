#pragma once

#include "core/time/series.h"

namespace luciole::testing {

/// Every bus has these limits.
Network with_limits(Network network, double v_min_pu, double v_max_pu);

/// Its loads follow a year in so many equal steps, and it has a sun of the same steps, named so.
Network with_coarse_year(Network network, int steps = 60);

/// Through its own profiles.
SeriesResult whole_series(const Network& network);

/// By one ordinary load flow for each step of its profiles, for a network whose steps do not depend on each other.
int steps_outside_limits(const Network& network);

} // namespace luciole::testing
