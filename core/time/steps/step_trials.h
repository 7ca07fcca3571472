#pragma once

#include "core/flow/limits.h"
#include "core/time/steps/timeline.h"

// Judging steps against the limits. A limit that the network breaks anyway, at that step, may be excused: it then
// counts only once it is broken further.

namespace luciole {

/// Of one step, beyond what is excused. Both are unlimited if it has no solution.
struct Strain {
    double worst = unlimited; ///< The greatest excess; negative while every limit is kept.
    double total = unlimited; ///< The sum of those above zero.

    /// What a search asks of itself. It is stricter than `is_broken(total)`, which judges an answer.
    bool fits() const { return worst <= 1e-9; }
};

/// By step, in order of element and kind. With no steps, nothing is excused.
using Excuses = std::vector<std::vector<Breach>>;

/// The steps of a timeline, solved in turn.
struct StepRun {
    std::vector<FlowSummary> flows;
    std::vector<Strain> strains;
    StepMoves moves; ///< Those that each step started from, if there are taps or banks.
    bool complete = false;

    /// The steps that break a limit or have no solution, the worst first.
    std::vector<std::size_t> broken_steps() const;
    bool keeps_limits() const;
    double energy_loss_kwh(const Timeline& timeline) const;
};

/// One thread's trials on a timeline. The timeline and the excuses must outlive it.
class StepTrials {
public:
    StepTrials(const Timeline& timeline, const Excuses& excuses, std::stop_token stop,
               Persistence persistence = Persistence::bracketing)
        : timeline_(timeline), excuses_(excuses), steps_(timeline, persistence, std::move(stop)) {}

    /// `list` starts the case of a step. With none, it is the timeline's own.
    StepRun run(const StepSolver::List& list = {});
    /// Also notes the limits that each step breaks.
    StepRun run(const StepSolver::List& list, Excuses& broken);

    /// Solves these steps, each from the taps and banks that it started with in an earlier run, or else from the
    /// network's. `list` is given the place of a step among them. The results are valid until the next call.
    const std::vector<Strain>& solve(std::span<const std::size_t> steps, const StepMoves& moves,
                                     const StepSolver::List& list);
    const std::vector<FlowSummary>& flows() const { return flows_; }
    std::size_t settling_work() { return steps_.solver().settling_work(); }

    /// The limit that the case of one step passes furthest, or is nearest to. Nothing if it has no solution.
    std::optional<Breach> worst_breach(std::size_t step, const StepMoves& moves, const StepSolver::List& list);

private:
    StepRun run_noting(const StepSolver::List& list, Excuses* broken);
    Strain judge(std::size_t solved, std::size_t step);
    /// Calls `visit(breach)` for each limit, kept or not, less what is excused.
    void for_each_limit(std::size_t solved, std::size_t step, auto visit);
    bool needs_voltages(std::size_t step) const { return !excuses_.empty() && !excuses_[step].empty(); }

    const Timeline& timeline_;
    const Excuses& excuses_;
    StepSolver steps_;
    std::vector<Strain> strains_;
    std::vector<FlowSummary> flows_;
};

/// A timeline's run with nothing excused, and what it would have to be excused.
struct ExcusedRun {
    explicit ExcusedRun(const Timeline& timeline, const std::stop_token& stop, const StepSolver::List& list = {});

    Excuses excuses;
    StepRun run;
};

} // namespace luciole
