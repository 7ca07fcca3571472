#pragma once

#include "core/flow/controls/coming_to_rest.h"

#include <functional>

// How controls come to rest. After each load flow:
//
//   1. Inverters move towards their curves, until they are on them.
//   2. Of the tap changers outside their bands, those with the fewest others between them and the source each take one
//      step, as time grading would have it. A bank waits for the tap changers above it, and banks switch one at a time.
//
// If the steps come back to positions that they have had, the controls that moved on the way are hunting. They are
// left at the positions of that cycle that were nearest to their bands, and the others go on.

namespace luciole {

/// What depends on which branches are open: who acts first, and what each bank measures.
class ControlOrder {
public:
    /// The open branches are places in Grid::branches, in rising order.
    explicit ControlOrder(const Grid& grid, std::span<const int> open = {});

    struct Turn {
        int rank = -1;     ///< The lowest acts first. -1 for one that cannot change what it senses, and so stays put.
        int measured = -1; ///< The branch that a bank watches.
        bool measured_at_from = true;
    };

    /// By the control's place among the moves.
    const Turn& turn(std::size_t index) const { return turns_[index]; }

private:
    std::vector<Turn> turns_;
};

/// How far a tap or a bank is from its band: positive where it should raise the voltage, and 0 inside.
double deviation(const Grid& grid, const ControlOrder& order, std::size_t index, std::span<const Complex> voltages);

/// The controls of one load flow, on their way to rest.
class Settling {
public:
    /// From those moves, and from those corrections or none. The order must outlive it.
    Settling(const Grid& grid, const ControlOrder& order, std::vector<int> moves,
             std::vector<Complex> corrections = {});

    /// Adds to what an inverter has available.
    void add_available(int inverter, double power) { inverters_.add_available(inverter, power); }

    /// Looks at the solution of a grid that has the moves of `state`. True if that has changed, and must be solved in
    /// its turn.
    bool advance(const Grid& grid, std::span<const Complex> voltages);

    /// For a load flow that has no solution. The first time, it moves every tap and bank as far as raises the voltage,
    /// since a load that had grown slowly would have driven them there. True if any has moved.
    bool recover(const Grid& grid);

    const ControlState& state() const { return state_; }
    /// The elements whose controls did not come to rest.
    const std::vector<Id>& hunting() const { return hunting_; }

private:
    bool take_steps(const Grid& grid, std::span<const Complex> voltages);
    bool is_hunting(Id element) const { return std::ranges::count(hunting_, element) > 0; }

    const ControlOrder* order_;
    ControlState state_;
    InverterRelaxation inverters_;
    StepHistory history_;
    std::vector<Id> hunting_;
    bool recovered_ = false;
};

/// Calls `solve(grid)`, which gives voltages or nothing, until the controls are at rest, and leaves the grid with
/// their state. False if a load flow failed.
bool settle(Grid& grid, Settling& settling, const std::function<const Voltages*(Grid&)>& solve);

} // namespace luciole
