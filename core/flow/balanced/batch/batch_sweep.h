#pragma once

#include "core/flow/grid_cases.h"
#include "core/flow/grid_state.h"

#include <memory>
#include <span>

// The fast path: the current sweep on many cases of one radial grid at once, one case to a vector lane.

namespace luciole {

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
    void solve(const GridCases& cases, std::span<FlowSummary> summaries, std::span<Complex> voltages = {});

    /// How many cases this processor solves for the price of one.
    static std::size_t lanes();

private:
    std::unique_ptr<BatchFeeder> feeder_;
};

} // namespace luciole
