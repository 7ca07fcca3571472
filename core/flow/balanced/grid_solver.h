#pragma once

#include "core/flow/balanced/batch/batch_sweep.h"
#include "core/flow/balanced/methods/newton.h"

// Solving many variations of a grid whose controls stay where they are. A case goes down this list until it converges:
//
//   1. A sweep. On a radial grid where no unit holds a voltage, the batch sweep takes all the cases at once. Otherwise,
//      if switches have been opened, a sweep with compensation saves analysing a new Jacobian for each configuration.
//   2. Newton-Raphson, from the solution of the grid itself, or from a flat start if switches have been opened.
//   3. The automatic method of `solve_flow`, with all its starts.
//
// A solution on the lower branch of the nose curve counts as a failure.
//
// Failing costs many times what converging does, so the caller says how far down the list is worth going.

namespace luciole {

enum class Persistence {
    screening,  ///< For a search, which can spare a case on the edge of collapse: the batch sweep's failure is final.
    bracketing, ///< For finding where solutions end, which meets many cases that have none: steps 1 and 2.
    thorough,   ///< For cases that are each reported: all three steps.
};

/// A case's result does not depend on the other cases, or on what was solved before. Each thread needs its own solver.
class GridSolver {
public:
    /// The grid is the network's, and both must outlive the solver. `solution` is the grid's own, if that is known.
    GridSolver(const Network& network, const Grid& grid, Persistence persistence, Voltages solution = {});

    /// Leaves out these places of Grid::branches, in rising order. What remains must supply every node.
    void open_branches(const std::vector<int>& open);

    /// A stop leaves unsolved the cases that it did not reach. Without `keep_voltages` only summaries are kept.
    void solve(const GridCases& cases, bool keep_voltages, const std::stop_token& stop = {});

    const FlowSummary& summary(std::size_t index) const { return summaries_[index]; }
    /// Of a case that converged, by node.
    std::span<const Complex> voltages(std::size_t index) const;
    /// The grid as one of the cases has it. Valid until the solver is next used.
    const Grid& grid_of(const GridCases& cases, std::size_t index);
    /// Whether the last cases went to the batch sweep.
    bool batched() const { return batched_; }

private:
    bool solve_alone(const std::stop_token& stop);
    bool by_compensated_sweep();
    bool by_newton(const std::stop_token& stop);
    const Grid& switched_grid();

    const Network& network_;
    const Grid& grid_;
    Persistence persistence_;
    Voltages start_; ///< Newton's, while no branch is open. Empty until it is needed.

    std::vector<int> open_;
    BatchSweep batch_;
    std::optional<bool> fits_batch_; ///< These three are for the branches now open, and are made when first needed.
    std::optional<Grid> switched_;
    std::optional<NewtonSolver> newton_;

    bool batched_ = false;
    std::vector<FlowSummary> summaries_;
    Voltages all_voltages_; ///< Of each case in turn.
    Grid case_grid_;
    Voltages case_voltages_;
};

} // namespace luciole
