#pragma once

#include "core/base/control.h"
#include "core/model/progress.h"

// Where one DG, or one capacitor, would save the most. Sizes are kW for the one and kvar for the other.

namespace luciole {

enum class HelpKind { dg, capacitor };

struct Help {
    Id bus = Id::none;
    double size = 0;
    double loss_kw = 0;         ///< Infinite where there is no solution.
    bool breaks_limits = false; ///< Further than the network does without it.
};

struct HelpMap {
    double base_loss_kw = 0;
    std::vector<Help> best;  ///< For each supplied bus without a source. A stop leaves out those not finished.
    std::vector<Help> curve; ///< Rising sizes at the chosen bus, if it is one of those.
};

/// Sizes go up to the network's apparent load. Throws InputError if the network has no solution.
HelpMap help_map(const Network& network, HelpKind kind, Id chosen_bus = Id::none, const Control& control = {},
                 const ProgressCallback& on_progress = {});

} // namespace luciole
