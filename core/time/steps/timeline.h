#pragma once

#include "core/base/control.h"
#include "core/flow/case_solver.h"
#include "core/time/steps/step_cases.h"
#include "core/time/year/year.h"

// The steps of a network through time, ready to be solved in turn or picked out, with something added to each.

namespace luciole {

/// What is decided for each step before it is solved. A list that is empty stands for zeros.
struct StepSchedule {
    std::vector<std::vector<double>> battery_kw; ///< By row of the batteries, then by step. Positive when discharging.
    std::vector<double> dg_cuts;                 ///< The share of their power that curtailable DGs give up.
    std::vector<double> load_cuts;
};

/// The network and the times must outlive it.
struct Timeline {
    Timeline(const Network& followed, const StepTimes& steps, bool q_limits = false);

    /// Starts a case, with what is scheduled for that step.
    StepCases::Totals add_case(GridCases& list, std::size_t step) const;
    StepCases::Totals add_case(GridCases& list, std::size_t step, StepCases::Cuts cuts, double load_factor = 1) const;
    StepCases::Cuts cuts_at(std::size_t step) const;
    /// Of each step.
    std::vector<StepCases::Totals> totals() const;

    bool has_stepped_controls() const { return grid.controls.stepped() > 0; }
    /// -1 for a dead one.
    int node_of_bus(Id bus) const { return grid.node_of_bus[network.buses.row_of(bus)]; }

    const Network& network;
    const StepTimes& times;
    Grid grid;
    StepCases cases;
    StepSchedule schedule;
    std::vector<double> growth; ///< What multiplies the loads of each step, if anything.
};

/// Those of the taps and banks, by step.
using StepMoves = std::vector<std::vector<int>>;

/// One thread's solver. It calls `list(cases, index)` to start the case of each step that it is given, perhaps more
/// than once, and then `read(solved, index)`, where `solved` is the place of the result in `solver()`.
class StepSolver {
public:
    using List = std::function<void(GridCases&, std::size_t index)>;
    using Read = std::function<void(std::size_t solved, std::size_t index)>;

    StepSolver(const Timeline& timeline, Persistence persistence, std::stop_token stop)
        : timeline_(timeline), stop_(std::move(stop)), solver_(timeline.network, timeline.grid, persistence) {}

    /// Taps and banks start each where the one before left them. False if it was stopped.
    bool solve_in_turn(std::size_t first, std::size_t count, bool keep_voltages, const List& list, const Read& read);

    /// The indices run from 0. Taps and banks start at `moves_of(index)`, which is not called if there are none.
    bool solve_apart(std::size_t count, const std::function<const std::vector<int>&(std::size_t)>& moves_of,
                     bool keep_voltages, const List& list, const Read& read);

    /// Puts the taps and banks back where the network has them.
    void rewind() { moves_ = timeline_.grid.controls.state.moves; }
    /// While a step that is solved in turn is read, those that it started from.
    const std::vector<int>& moves() const { return moves_; }

    CaseSolver& solver() { return solver_; }
    const GridCases& cases() const { return cases_; }

private:
    void list_cases(std::size_t first, std::size_t count, const List& list);

    const Timeline& timeline_;
    std::stop_token stop_;
    CaseSolver solver_;
    GridCases cases_;
    std::vector<int> moves_ = timeline_.grid.controls.state.moves;
};

/// How many steps are solved together: enough to fill the lanes of the batch sweep, and few enough to stay in a cache.
std::size_t steps_in_a_run(const Grid& grid);

} // namespace luciole
