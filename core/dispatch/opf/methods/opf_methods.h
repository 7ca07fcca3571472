#pragma once

#include "core/dispatch/opf/model/ac_program.h"
#include "core/model/progress_throttle.h"

namespace luciole::dispatch {

/// A method's link with the outside: whether to stop, and news of each iteration.
class Monitor {
public:
    Monitor(const OpfModel& model, const Control& control, const ProgressCallback& on_progress)
        : model_(model), control_(control), throttle_(on_progress) {}

    const Control& control() const { return control_; }
    bool stopped() const { return control_.stop.stop_requested(); }
    /// Notes the scaled objective after an iteration. `best`, if given, is previewed.
    void record(double objective, std::optional<double> fraction = {}, const Vector* best = nullptr);
    const Vector& history() const { return history_; }

private:
    const OpfModel& model_;
    const Control& control_;
    ProgressThrottle throttle_;
    Vector history_;
};

struct Solution {
    OpfEnding ending = OpfEnding::failed;
    Vector x;           ///< Empty if no point was reached. A method that is not a full OPF sets only the units' P.
    Vector multipliers; ///< Begins with those of the P balances. Empty if the method has none.
    std::int64_t evaluations = 0; ///< Of a search.
};

/// The monitor is told of each iteration if `record`.
Solution interior_point(const NonlinearProgram& program, const Vector& start, Monitor& monitor, bool record = true);
Solution quasi_newton(const AcProgram& program, const Vector& start, Monitor& monitor);
Solution active_set_newton(const AcProgram& program, const Vector& start, Monitor& monitor);
Solution successive_lp(const AcProgram& program, const Vector& start, Monitor& monitor);
Solution dc_opf(const OpfModel& model, Monitor& monitor);
Solution economic_dispatch(const AcProgram& program, Monitor& monitor);
Solution search_opf(const AcProgram& program, Monitor& monitor);

/// The operating point that breaks the limits least: `infeasible` if it does break them, `converged` if not.
Solution least_violation(const AcProgram& program, Monitor& monitor);

/// By the method that the options name. If that fails, `least_violation` finds whether the problem is infeasible, and
/// may give a start for a second attempt.
Solution find_solution(const AcProgram& program, Monitor& monitor);

} // namespace luciole::dispatch
