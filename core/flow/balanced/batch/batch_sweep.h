#pragma once

#include "core/flow/grid_state.h"

#include <memory>
#include <span>

// The fast path: the current sweep on many cases of one radial grid at once, one case to a vector lane.

namespace luciole {

/// Variations on a grid, in per unit. Clear and refill one list, and it stops allocating.
class BatchCases {
public:
    struct Addition {
        int node = -1;
        Complex supply;
        double susceptance = 0; ///< Positive for a capacitor.
    };

    void clear() {
        cases_.clear();
        additions_.clear();
    }
    /// Starts a case: the grid with all its loads multiplied.
    void add_case(double load_scale = 1) { cases_.push_back({load_scale, additions_.size(), 0}); }
    /// Adds to the case last started.
    void add(const Addition& addition) {
        additions_.push_back(addition);
        ++cases_.back().count;
    }

    std::size_t size() const { return cases_.size(); }
    double load_scale(std::size_t index) const { return cases_[index].load_scale; }
    std::span<const Addition> additions(std::size_t index) const {
        return std::span(additions_).subspan(cases_[index].first, cases_[index].count);
    }

    /// Makes a grid into one of the cases, for another solver.
    void apply(std::size_t index, Grid& grid) const;

private:
    struct Case {
        double load_scale = 1;
        std::size_t first = 0;
        std::size_t count = 0;
    };
    std::vector<Case> cases_;
    std::vector<Addition> additions_;
};

struct BatchFeeder;

/// A case's result is the same to the last bit whatever else is in its batch. Each thread needs its own BatchSweep.
///
/// To search over switches, make the grid with them all closed and `merge_couplers` off, and name the open ones
/// to `set_grid`.
class BatchSweep {
public:
    explicit BatchSweep(double tolerance_pu = 1e-9);
    BatchSweep(BatchSweep&&) noexcept;
    BatchSweep& operator=(BatchSweep&&) noexcept;
    ~BatchSweep();

    /// Copies what it needs of the grid, less the branches in `open` (places in Grid::branches). False, leaving
    /// nothing to solve, unless that is radial, supplies every node and has none of NodeKind::voltage.
    bool set_grid(const Grid& grid, std::span<const int> open = {});

    /// Writes one summary for each case and, if `voltages` is not empty, each case's node voltages in turn. Within
    /// about 1 % of the heaviest load that has a solution, a case may fail here and yet solve by Newton.
    void solve(const BatchCases& cases, std::span<FlowSummary> summaries, std::span<Complex> voltages = {});

    /// How many cases this processor solves for the price of one.
    static std::size_t lanes();

private:
    std::unique_ptr<BatchFeeder> feeder_;
};

} // namespace luciole
