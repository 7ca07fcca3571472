#include "core/planning/plan.h"

#include "core/model/flaws.h"
#include "core/planning/plan_checks.h"
#include "core/planning/search/operated_search.h"
#include "core/planning/space/evaluator.h"
#include "core/planning/space/realisation.h"
#include "core/planning/switching/switching_sequence.h"

namespace luciole {
namespace {

using namespace planning;

void remark(const PlanSpace& space, PlanResult& result) {
    if (!result.before.converged) {
        result.problems.push_back(
            {Severity::note, "base_not_converged", Text::tr("Without the plan, the load flow has no solution.")});
    }
    remark_on_space(space, result);
}

} // namespace

PlanResult plan_network(const Network& network, const PlanOptions& options, const Control& control,
                        const ProgressCallback& on_progress) {
    const Stopwatch stopwatch;
    refuse_flawed_limits(network);
    const PlanSpace space(network, options);
    Tracker tracker(space, control, on_progress, stopwatch);
    Workers workers(control.threads);
    const auto [found, baseline, operation] =
        options.operation ? search_with_operation(space, tracker) : Operated{search(space, tracker, workers)};

    Realisation made = realise(space, found.best.plan);
    apply_changes(made.network, operation.set_points);
    PlanResult result{.ending = found.ending,
                      .units = std::move(made.units),
                      .changes = difference(network, made.network),
                      .investment = made.investment,
                      .evaluations = found.evaluations,
                      .trees = options.reconfigure && found.ending == PlanEnding::exhausted ? found.trees : 0};
    result.is_conclusive = found.ending == PlanEnding::exhausted && space.has_only_discrete_choices();
    if (options.reconfigure) {
        const OperatingPoint point = Evaluator(space).operating_point(found.best.plan);
        result.switching = switching_sequence(space, found.best.plan.open, point.currents());
    }
    verify(space, with_changes(network, baseline.set_points), made.network, result);
    if (options.operation && (!baseline.solved || baseline.violation > 0)) {
        result.problems.push_back({Severity::note, "base_infeasible",
                                   Text::tr("Without the plan, no dispatch was found that keeps every limit.")});
    }
    remark(space, result);
    if (options.aim == PlanAim::net_present_value) {
        add_appraisal(space, made.network, control.stop, result);
    } else if (options.limits_at_all_levels && !options.ignore_limits) {
        check_at_all_levels(space, made.network, control.stop, result);
    }
    // An OPF would dispatch a light load anew, so its set-points say nothing of one.
    if (result.feasible && !result.changes.empty() && !options.ignore_limits && !options.operation) {
        check_at_light_load(network, made.network, control.stop, result);
    }
    if (!result.switching.empty()) {
        check_its_switching(made.network, control.stop, result);
    }
    result.seconds = stopwatch.seconds();
    return result;
}

} // namespace luciole
