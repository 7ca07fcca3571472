#pragma once

#include "core/planning/plan.h"

namespace luciole {

/// The smallest investment found that keeps the limits, with the least loss that it can buy. Any of the units may be
/// left out, but one that is built has a size that the options allow. If no plan keeps the limits, the one that comes
/// nearest.
PlanResult cheapest_plan(const Network& network, const PlanOptions& options, const Control& control = {},
                         const ProgressCallback& on_progress = {});

} // namespace luciole
