#pragma once

#include "core/numerics/nonlinear_program.h"

#include <functional>
#include <stop_token>

namespace luciole {

struct NonlinearSolution {
    bool converged = false;
    Vector x;           ///< The last point reached; empty if there was none.
    Vector multipliers; ///< Of the constraints.
};

/// Is given the objective after each iteration. May be empty.
using IterationCallback = std::function<void(double objective)>;

/// By Ipopt. Only one thread can run it at a time, so a call may wait for others.
NonlinearSolution solve_by_interior_point(const NonlinearProgram& program, const Vector& start,
                                          const std::stop_token& stop, const IterationCallback& on_iteration = {});

} // namespace luciole
