#pragma once

#include "core/flow/grid.h"

#include <span>

namespace luciole {

/// Variations on a grid, in per unit: load levels, hours, added units. Clear and refill one list, and it stops
/// allocating.
class GridCases {
public:
    struct Addition {
        int node = -1;
        Complex supply;
        double susceptance = 0; ///< Positive for a capacitor.
        int inverter = -1;      ///< Its place in GridControls::inverters, if the supply is one's own.

        // In a three-phase grid it is shared between the phases of the node, unless one of these says otherwise.
        Id element = Id::none; ///< The load or unit whose own power it adds to.
        int phase = 0;         ///< The one node of the bus that it supplies,
        int back_to = 0;       ///< and that to which it returns.
    };

    bool measures_unbalance = false; ///< Whether their summaries must have it.

    void clear() {
        cases_.clear();
        additions_.clear();
        varying_loads_.clear();
    }
    /// Starts a case: the grid with all its loads multiplied.
    void add_case(double load_scale = 1) { cases_.push_back({load_scale, additions_.size(), 0}); }
    /// Adds to the case last started.
    void add(const Addition& addition) {
        additions_.push_back(addition);
        ++cases_.back().count;
    }
    /// Likewise. The batch sweep cannot take a list that has these.
    void add_varying_load(const VaryingLoad& load) { varying_loads_.emplace_back(cases_.size() - 1, load); }

    std::size_t size() const { return cases_.size(); }
    double load_scale(std::size_t index) const { return cases_[index].load_scale; }
    std::span<const Addition> additions(std::size_t index) const {
        return std::span(additions_).subspan(cases_[index].first, cases_[index].count);
    }
    bool has_varying_loads() const { return !varying_loads_.empty(); }

    /// Starts a case that is a copy of one in another list.
    void copy_case(const GridCases& others, std::size_t index);

    /// Makes a grid into one of the cases.
    void apply(std::size_t index, Grid& grid) const;

private:
    struct Case {
        double load_scale = 1;
        std::size_t first = 0;
        std::size_t count = 0;
    };
    using CaseLoad = std::pair<std::size_t, VaryingLoad>;

    std::vector<Case> cases_;
    std::vector<Addition> additions_;
    std::vector<CaseLoad> varying_loads_; ///< Each with the index of its case.
};

} // namespace luciole
