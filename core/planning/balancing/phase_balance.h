#pragma once

#include "core/base/control.h"
#include "core/flow/flow.h"
#include "core/model/changes.h"
#include "core/model/progress.h"
#include "core/topology/laterals.h"

// The few moves of loads and single-phase laterals to other phases that do the most good.

namespace luciole {

enum class BalanceAim { least_loss, least_unbalance };

struct BalanceOptions {
    int most_moves = 3;
    BalanceAim aim = BalanceAim::least_loss;
};

struct PhaseMove {
    Tapping tapping;
    Nodes to;
    double kw = 0; ///< What it carries.
};

struct PhaseBalance {
    std::size_t movable = 0; ///< How many loads and laterals could have moved.
    FlowResult before;
    std::vector<PhaseMove> moves;  ///< Each does the most good of those that are left.
    std::vector<FlowResult> flows; ///< After each move and those before it, with the controls acting.
    Changes changes;
};

/// The moves break the limits no more, in all, than they are broken now. Throws InputError unless the network is
/// three-phase and has a solution.
PhaseBalance balance_phases(const Network& network, const BalanceOptions& options, const Control& control = {},
                            const ProgressCallback& on_progress = {});

} // namespace luciole
