#pragma once

#include "core/flow/flow.h"

// Checking that a crew could carry out a sequence of switch operations.

namespace luciole {

struct SwitchOperation {
    Id branch = Id::none;
    bool close = false;
};

/// The load flow after one operation.
struct SwitchingOutcome {
    std::vector<Id> interrupted; ///< The buses that this operation cuts off.
    double interrupted_kw = 0;
    bool converged = false;     ///< If not, what follows means nothing.
    bool within_limits = false; ///< No limit is broken further than it is in the usual state, or at the end.
    double vmin_pu = 0;
    std::optional<double> highest_loading_percent;
};

struct CheckedSwitching {
    std::vector<SwitchOperation> operations;
    std::vector<SwitchingOutcome> outcomes; ///< One for each operation, or none if it was stopped.
    Problems problems;                      ///< Who is interrupted, and the steps that break a limit.
};

/// Solves the network after each operation. Where a tie is closed and its loop then opened, the two are swapped if the
/// tie joins different sources, spans a phase shift, or would break a limit while the loop is closed. `usual` is the
/// flow of the same buses and branches as they normally run.
CheckedSwitching check_switching(Network network, std::vector<SwitchOperation> operations, const FlowResult& usual,
                                 const std::stop_token& stop = {});

} // namespace luciole
