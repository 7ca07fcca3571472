#pragma once

#include "core/base/control.h"
#include "core/flow/switching.h"
#include "core/model/progress.h"
#include "core/whatif/isolation.h"

// The loss of one branch, which is isolated at the nearest switches, and the switching that best makes up for it.

namespace luciole {

struct Outage {
    Id branch = Id::none;
    Isolation isolation;
    std::vector<Id> dark_buses; ///< Once it is isolated, and before any other switching.
    double lost_kw = 0;         ///< Their load, at nominal voltage.
    double restored_kw = 0;
    std::vector<Id> open; ///< The switches to open, and then those to close.
    std::vector<Id> close;
    bool exhaustive = true; ///< No switching of up to the allowed operations does better.

    CheckedSwitching switching; ///< The same operations, each solved.

    // After the switching.
    bool converged = false;
    bool within_limits = false;
    Id beyond_limit = Id::none; ///< The bus or branch that is furthest beyond its limit.
    double severity = 0; ///< How much worse it makes the limits, summed: 1 is a whole rating, or 0.1 pu at one bus.
    double vmin_pu = 0;
    std::optional<double> highest_loading_percent;
    Id most_loaded = Id::none;
};

struct OutageOptions {
    std::vector<Id> branches; ///< If empty, every branch that is closed and supplied.
    int max_operations = 5;
};

/// Finds for each outage the switching that restores the most load, of those the one with the fewest operations,
/// and of those the one with the highest voltage.
/// It makes no new loop, drops no other load, and keeps every limit that the network keeps now. The worst outage comes
/// first. A stop leaves out those not finished. Throws InputError if the network has no solution.
std::vector<Outage> study_outages(const Network& network, const OutageOptions& options = {},
                                  const Control& control = {}, const ProgressCallback& on_progress = {});

} // namespace luciole
