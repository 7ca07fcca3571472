#pragma once

#include "core/planning/space/plan_space.h"

namespace luciole::planning {

struct Realisation {
    Network network;
    std::vector<PlannedUnit> units; ///< By kind and then by bus number. New units of no size are left out.
    double investment = 0;
};

/// The network with the plan carried out.
Realisation realise(const PlanSpace& space, const Plan& plan);

} // namespace luciole::planning
