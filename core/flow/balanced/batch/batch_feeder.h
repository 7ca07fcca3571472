#pragma once

#include "core/flow/balanced/batch/batch_sweep.h"
#include "core/flow/balanced/feeder_tree.h"

// What BatchSweep prepares for its vector kernel. Nothing else includes this.

namespace luciole {

struct BatchFeeder {
    /// Voltages are kept in slots. The first always holds 0, and the second takes those that need not be kept.
    static constexpr int zero_slot = 0;
    static constexpr int spare_slot = 1;

    /// All that a sweep reads of a place, in one cache line. In the referred terms of FeederTree.
    struct alignas(64) Step {
        Complex z;
        Complex demand;
        double follows = 0; ///< 1 if its parent is the place before, else 0.
        double watched = 0; ///< 1 if it has a slot of its own, else 0.
        int slot = spare_slot;
        int from = zero_slot; ///< Its parent's slot, unless it follows that; a source's own.
        int end = 0;          ///< The place after its subtree.
        int extra = -1;       ///< Into `extras`, if it has one.
    };
    /// What is read once for each group of cases.
    struct Place {
        double turns = 1; ///< |ratio|
        double v_min = 0;
        double v_max = 0;
        Complex lossy_z; ///< To the parent, if its loss is the network's.
        double lossy_g = 0;
        bool is_internal = false;
    };
    /// A place with more than loads of constant power.
    struct Extra {
        int place = 0;
        Complex supply;
        int first_load = 0; ///< Its varying loads, up to `last_load`.
        int last_load = 0;
    };
    /// The branch from a place to its parent.
    struct Rating {
        int place = 0;
        Complex end_shunt;
        bool is_current = false;
        double sending_limit = 0; ///< Of referred current or of power.
        double receiving_limit = 0;
    };

    double tolerance = 0;
    FeederTree tree;
    std::vector<Step> steps;
    int slots = 0;
    std::vector<Place> places;
    std::vector<std::pair<int, Complex>> sources; ///< Their places and voltages.
    std::vector<Rating> ratings;
    std::vector<VaryingLoad> varying_loads; ///< With a place for their node, and in that order.

    /// The first `own_extras` are those of the grid itself, the rest those of the cases in hand.
    std::vector<Extra> extras;
    std::size_t own_extras = 0;
    std::vector<double> extra_values; ///< The kernel's vectors for each of them.
    std::vector<double> scratch;

    /// The index of the place's extra, which is made if it has none.
    int extra_at(int place) {
        if (steps[place].extra < 0) {
            steps[place].extra = static_cast<int>(extras.size());
            extras.push_back({place});
        }
        return steps[place].extra;
    }
};

std::size_t batch_lanes();
void solve_batch(BatchFeeder& feeder, const GridCases& cases, std::span<FlowSummary> summaries,
                 std::span<Complex> voltages);

} // namespace luciole
