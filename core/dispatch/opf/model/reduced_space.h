#pragma once

#include "core/dispatch/opf/model/ac_program.h"
#include "core/flow/balanced/methods/newton.h"

namespace luciole::dispatch {

/// Splits the variables into controls and those that a load flow finds from them: angles, the slack units' P, and at
/// each node either the magnitude or the Q that holds it. Each thread needs its own.
class ReducedSpace {
public:
    /// With `within_limits`, a node at its reactive limit lets its voltage go.
    ReducedSpace(const AcProgram& program, bool within_limits);

    /// Whether the last load flow found this variable.
    bool is_dependent(int variable) const { return places_[variable] >= 0; }
    /// The variables that are neither dependent nor fixed.
    std::vector<int> controls() const;

    /// Runs a load flow from the voltages in `x`, and fills in its dependent variables. False if it fails.
    bool complete(Vector& x);

    /// Turns the gradient of a function into that along the load flow's solutions, which is 0 for dependent
    /// variables. Returns the multipliers of the balances that do so; none if the Jacobian is singular.
    Vector reduce(const Entries& jacobian, Vector& gradient) const;

private:
    void set_controls(const Vector& x);
    void place_dependents();

    const OpfModel& model_;
    bool within_limits_;
    Grid grid_;
    NewtonSolver newton_;
    std::vector<int> places_; ///< Of each dependent variable among them; -1 for the others.
};

} // namespace luciole::dispatch
