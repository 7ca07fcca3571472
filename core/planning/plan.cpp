#include "core/planning/plan.h"

#include "core/flow/limits.h"
#include "core/model/flaws.h"
#include "core/planning/search/operated_search.h"
#include "core/planning/space/evaluator.h"
#include "core/planning/space/realisation.h"
#include "core/planning/switching/switching_sequence.h"

namespace luciole {
namespace {

using namespace planning;

void refuse(PlanResult& result, std::string code, Text message) {
    result.feasible = false;
    result.problems.insert(result.problems.begin(), {Severity::error, std::move(code), std::move(message)});
}

/// Judges the plan by the ordinary load flow, whatever the search made of it.
void verify(const PlanSpace& space, const Network& baseline, const Network& planned, PlanResult& result) {
    const FlowOptions options{.diagnose = result.ending != PlanEnding::stopped};
    result.before = solve_flow(baseline, {.diagnose = false});
    result.after = solve_flow(planned, options);
    result.problems = result.after.problems;
    result.feasible = true;
    if (!result.after.converged) {
        refuse(result, "infeasible", Text::tr("No plan was found whose load flow has a solution."));
    } else if (!space.options.ignore_limits && !breaches(planned, result.after).empty()) {
        refuse(result, "infeasible",
               result.ending == PlanEnding::exhausted
                   ? Text::tr("No plan keeps every limit. This one breaks them least.")
                   : Text::tr("No plan was found that keeps every limit. This one breaks them least."));
    }
}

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

void add_appraisal(const PlanSpace& space, const Network& planned, std::stop_token stop, PlanResult& result) {
    const Economics& economics = space.options.economics;
    const LevelFlows after = level_flows(planned, economics, stop);
    double generation_kw = 0;
    for (const PlannedUnit& unit : result.units) {
        generation_kw += unit.p_kw;
    }
    result.appraisal = appraise(economics, level_flows(space.network, economics, stop), after,
                                std::vector(economics.levels.size(), generation_kw), result.investment);
    if (!result.appraisal && stop.stop_requested()) {
        result.problems.push_back(
            {Severity::warning, "stopped",
             Text::tr("It was stopped before the plan could be valued and checked at each load level.")});
        return;
    }
    if (!result.appraisal) {
        refuse(result, "not_converged",
               Text::tr("There is no net present value: at some load level and year, the load flow has no solution "
                        "with the plan or without it."));
        return;
    }
    for (std::size_t level = 0; level < after.size(); ++level) {
        const auto broken =
            std::ranges::find_if(after[level], [](const FlowSummary& flow) { return is_broken(flow.violation()); });
        if (broken == after[level].end()) {
            continue;
        }
        const double load = economics.levels[level].load;
        const auto year = broken - after[level].begin() + 1;
        result.problems.push_back({Severity::warning, "limits_at_level",
                                   Text::tr("At load level %1, limits are first broken in year %2, when voltages run "
                                            "from %3 to %4.")
                                       .arg(load)
                                       .arg(year)
                                       .arg(broken->vmin, Unit::pu)
                                       .arg(broken->vmax, Unit::pu)});
        const bool must_hold = (space.options.limits_at_all_levels && !space.options.ignore_limits) ||
                               (year == 1 && std::ranges::find(space.loadings, load, &Loading::scale)->limits_hold);
        if (must_hold && result.feasible) {
            refuse(
                result, "infeasible",
                Text::tr("No plan was found that keeps every limit at each load level. This one breaks them least."));
        }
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
    }
    result.seconds = stopwatch.seconds();
    return result;
}

} // namespace luciole
