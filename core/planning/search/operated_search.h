#pragma once

#include "core/planning/search/methods.h"

namespace luciole::planning {

struct Operated {
    Found found;
    Operation baseline; ///< Without any new unit.
    Operation best;
};

/// Searches the sites of new DGs, and leaves their sizes and all set-points to PlanOptions::operation. Throws
/// InputError for options that ask for more than that.
Operated search_with_operation(const PlanSpace& space, Tracker& tracker);

} // namespace luciole::planning
