#pragma once

#include "core/flow/balanced/grid_solver.h"
#include "core/flow/controls/settling.h"
#include "core/flow/limits.h"

#include <map>

// How every study solves many variations of one network, with its controls acting. Cases whose taps and banks stand
// alike are solved together, by one GridSolver, and each goes on to another as its controls move. Those of a
// three-phase grid go to PhaseCases instead.

namespace luciole {

namespace phase {
class PhaseCases;
}

/// A case's result does not depend on the other cases, or on what was solved before. Each thread needs its own solver.
class CaseSolver {
public:
    /// The grid is the network's, and both must outlive the solver. `solution` is near the grid's own, if that is
    /// known.
    CaseSolver(const Network& network, const Grid& grid, Persistence persistence, Voltages solution = {});
    CaseSolver(CaseSolver&&) noexcept;
    ~CaseSolver();

    /// Opens these places of Grid::branches, in rising order. What remains must supply every node.
    void open_branches(const std::vector<int>& open);

    /// The controls of each case start where the network has them. A stop leaves unsolved the cases that it did not
    /// reach. Without `keep_voltages` only summaries may be kept.
    void solve(const GridCases& cases, bool keep_voltages, const std::stop_token& stop = {});

    /// For a grid with controls: the taps and banks of each case start at its own moves.
    void solve_from(const GridCases& cases, std::span<const std::vector<int>* const> moves, bool keep_voltages,
                    const std::stop_token& stop);

    /// For cases that follow each other in time, with the taps and banks at `moves` before the first. Each starts where
    /// the one before left them. It may stop after one in which they move, and returns how many it solved.
    std::size_t solve_in_turn(const GridCases& cases, const std::vector<int>& moves, bool keep_voltages,
                              const std::stop_token& stop);

    const FlowSummary& summary(std::size_t index) const;
    /// Only for a grid that has controls, as is the next.
    const ControlState& controls(std::size_t index) const;
    const std::vector<Id>& hunting(std::size_t index) const;

    // What follows is for a case that converged, and whose voltages were kept.

    /// In a three-phase grid, of the phase that is furthest from nominal.
    double vm(std::size_t index, int node) const;
    /// Calls `visit(kind, index, excess)` for each limit, kept or not, of the nodes and of the closed branches.
    void for_each_excess(std::size_t index, auto visit) const {
        if (!phases_) {
            luciole::for_each_excess(branches_of(index), voltages(index), open_, visit);
            return;
        }
        for (const Excess& each : phase_excesses(index)) {
            visit(each.kind, each.index, each.excess);
        }
    }
    /// Only for a balanced grid, as is the next. By node.
    std::span<const Complex> voltages(std::size_t index) const;
    /// The grid as that case has it in full, without its open branches. Valid until the solver is next used.
    const Grid& grid_of(const GridCases& cases, std::size_t index);

    /// Whether the last cases went to the batch sweep, and how many load flows they took.
    bool batched() const { return has_controls() ? batched_ : fixed_.batched(); }
    std::size_t load_flows() const { return load_flows_; }
    /// What settling the controls has taken since it was made, in load flows of a full batch. It is the same on every
    /// machine.
    std::size_t settling_work() const { return settling_work_; }

private:
    /// The grid at one set of moves.
    struct Position {
        Position(const CaseSolver& owner, const std::vector<int>& moves);

        Grid grid;
        GridSolver solver;
    };

    bool has_controls() const { return !grid_.controls.empty(); }
    /// The grid with the taps and banks of one of the cases.
    const Grid& branches_of(std::size_t index) const;
    const std::vector<Excess>& phase_excesses(std::size_t index) const;
    Position& position(const std::vector<int>& moves);
    const ControlOrder& order();
    std::size_t settle_cases(const GridCases& cases, const std::vector<int>* until_not, const std::stop_token& stop);
    void solve_alike(const GridCases& cases, std::span<const std::size_t> indices, std::vector<std::size_t>& unsettled,
                     const std::stop_token& stop);

    const Network& network_;
    const Grid& grid_;
    Persistence persistence_;
    Voltages solution_;
    std::vector<int> open_;
    std::size_t load_flows_ = 0;
    std::unique_ptr<phase::PhaseCases> phases_;
    mutable std::vector<Excess> excesses_;
    GridSolver fixed_; ///< For a balanced grid without controls. All below is for one with them.

    std::optional<ControlOrder> order_;
    std::map<std::vector<int>, Position> positions_;
    GridCases round_;
    std::vector<Settling> settlings_;
    std::vector<FlowSummary> summaries_;
    Voltages voltages_;
    bool batched_ = false;
    std::size_t settling_work_ = 0;
    Grid case_grid_;
};

} // namespace luciole
