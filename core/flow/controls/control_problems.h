#pragma once

#include "core/flow/controls/settling.h"
#include "core/model/problem.h"

namespace luciole {

/// Names the controls that hunt, and says what would stop them.
Problem hunting_problem(const Network& network, const std::vector<Id>& hunting);

/// Those, and the tap changers that are left outside their bands or cannot act.
Problems control_problems(const Network& network, const Grid& grid, const ControlOrder& order, const Settling& settled,
                          const Voltages& voltages);

struct RestingControl {
    Id element = Id::none;
    bool is_idle = false;
    double outside_pu = 0; ///< How far a tap changer at the end of its range still is from its band.
};

Problems control_problems(const Network& network, std::span<const RestingControl> controls,
                          const std::vector<Id>& hunting);

} // namespace luciole
