#pragma once

#include "core/flow/flow.h"
#include "core/flow/grid.h"

namespace luciole {

/// No source, or buses that none reaches.
void report_dead_parts(const Network& network, const Grid& grid, FlowResult& result);

/// What a solution breaks or strains: voltage limits, ratings, reactive limits and the direction of flow.
void report_limits(const Network& network, const Grid& grid, FlowResult& result);

} // namespace luciole
