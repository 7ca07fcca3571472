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
    const auto add = [&](Severity severity, const char* code, Text message) {
        result.problems.push_back({severity, code, std::move(message)});
    };
    if (!result.before.converged) {
        add(Severity::note, "base_not_converged", Text::tr("Without the plan, the load flow has no solution."));
    }
    if (const std::size_t unused = space.units.size() - result.units.size(); unused > 0) {
        add(Severity::note, "units_unused",
            Text::tr("Units left out because their best size is zero: %1.").arg(unused));
    }
    std::vector<int> unusable = space.options.candidates;
    std::erase_if(unusable, [&](int number) {
        const int node = space.grid.node_of_bus[space.network.buses.row_of(find_bus(space.network, number)->id)];
        return node >= 0 && !space.grid.nodes[node].is_source();
    });
    if (!unusable.empty()) {
        add(Severity::note, "candidates_unused",
            Text::tr("Candidate buses left out because they have a source or no supply: %1.")
                .arg(number_list(unusable)));
    }
    if (!space.options.reconfigure) {
        return;
    }
    if (space.has_fixed_loops) {
        add(Severity::warning, "fixed_loop",
            Text::tr("The network stays meshed: a loop has no switch that may be opened."));
    } else if (!space.moves_switches()) {
        add(Severity::note, "no_ties",
            Text::tr("The network has no tie that may be closed, so it has only one configuration."));
    }
    if (result.before.converged && result.after.converged && result.after.loss_kw > result.before.loss_kw &&
        space.operations(space.nearest_tree) > 0) {
        add(Severity::note, "loss_rises",
            Text::tr("The loss rises because the plan must be radial and supply every bus, which the network now "
                     "does not."));
    }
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
