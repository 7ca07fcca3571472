#include "core/dispatch/opf/methods/opf_methods.h"

#include "core/dispatch/opf/set_points.h"
#include "core/numerics/interior_point.h"

namespace luciole::dispatch {
namespace {

Solution run_method(const AcProgram& program, const Vector& start, Monitor& monitor) {
    switch (program.model().options.method) {
    case OpfMethod::interior_point: return interior_point(program, start, monitor);
    case OpfMethod::quasi_newton: return quasi_newton(program, start, monitor);
    case OpfMethod::newton: return active_set_newton(program, start, monitor);
    case OpfMethod::successive_lp: return successive_lp(program, start, monitor);
    case OpfMethod::dc: return dc_opf(program.model(), monitor);
    case OpfMethod::binary_genetic:
    case OpfMethod::metaheuristic: return search_opf(program, monitor);
    default: return economic_dispatch(program, monitor);
    }
}

} // namespace

void Monitor::record(double objective, std::optional<double> fraction, const Vector* best) {
    const Quantity shown = model_.shown(objective);
    history_.push_back(shown.value);
    throttle_.offer([&] {
        Progress news{fraction, Text::tr("Iteration %1").arg(history_.size()), std::ssize(history_), shown};
        if (best != nullptr) {
            news.preview = difference(model_.network, with_set_points(model_, *best));
        }
        return news;
    });
}

Solution interior_point(const NonlinearProgram& program, const Vector& start, Monitor& monitor, bool record) {
    const IterationCallback recorder = [&](double objective) { monitor.record(objective); };
    NonlinearSolution found =
        solve_by_interior_point(program, start, monitor.control().stop, record ? recorder : nullptr);
    const OpfEnding otherwise = monitor.stopped() ? OpfEnding::stopped : OpfEnding::failed;
    return {found.converged ? OpfEnding::converged : otherwise, std::move(found.x), std::move(found.multipliers)};
}

Solution find_solution(const AcProgram& program, Monitor& monitor) {
    const OpfMethod method = program.model().options.method;
    Solution solution = run_method(program, program.model().start, monitor);
    if (solution.ending != OpfEnding::failed || !is_full_opf(method)) {
        return solution;
    }
    Solution nearest = least_violation(program, monitor);
    nearest.evaluations = solution.evaluations;
    const bool never_started = method < OpfMethod::dc && solution.x.empty();
    if (nearest.ending == OpfEnding::converged && (method == OpfMethod::interior_point || never_started)) {
        return run_method(program, nearest.x, monitor);
    }
    return nearest.ending == OpfEnding::infeasible || nearest.ending == OpfEnding::stopped ? nearest : solution;
}

} // namespace luciole::dispatch
