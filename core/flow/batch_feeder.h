#pragma once

#include "core/flow/batch_sweep.h"
#include "core/flow/feeder_tree.h"

// What BatchSweep prepares for its vector kernel. Nothing else includes this.

namespace luciole {

struct BatchFeeder {
    /// In the referred terms of FeederTree.
    struct Place {
        Complex no_load;
        Complex demand;
        Complex supply;
        double turns = 1; ///< |ratio|
        double v_min = 0;
        double v_max = 0;
    };
    /// The branch from a place to its parent.
    struct Rating {
        int place = 0;
        double susceptance = 0; ///< At each end.
        bool is_current = false;
        double sending_limit = 0; ///< Of referred current or of power.
        double receiving_limit = 0;
    };

    double tolerance = 0;
    FeederTree tree;
    std::vector<Place> places;
    std::vector<Rating> ratings;
    std::vector<VaryingLoad> varying_loads; ///< With a place for their node.

    /// The places that have a shunt: the first `own_shunts` in the grid itself, the rest in the cases in hand.
    std::vector<int> shunted;
    std::size_t own_shunts = 0;
    std::vector<int> shunt_slot; ///< By place, into `shunted`; else -1.
    std::vector<double> scratch;
};

std::size_t batch_lanes();
void solve_batch(BatchFeeder& feeder, const BatchCases& cases, std::span<FlowSummary> summaries,
                 std::span<Complex> voltages);

} // namespace luciole
