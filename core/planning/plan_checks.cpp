#include "core/planning/plan_checks.h"

#include "core/flow/limits.h"
#include "core/model/validation.h"
#include "core/time/light_load.h"
#include "core/topology/topology.h"

namespace luciole::planning {
namespace {

void reject(PlanResult& result, std::string code, Text message) {
    result.feasible = false;
    result.problems.insert(result.problems.begin(), {Severity::error, std::move(code), std::move(message)});
}

void check_levels(const PlanSpace& space, const LevelFlows& after, PlanResult& result) {
    const Economics& economics = space.options.economics;
    for (std::size_t level = 0; level < after.size(); ++level) {
        const auto broken = std::ranges::find_if(
            after[level], [](const FlowSummary& flow) { return !flow.converged || is_broken(flow.violation()); });
        if (broken == after[level].end()) {
            continue;
        }
        const double load = economics.levels[level].load;
        const auto year = broken - after[level].begin() + 1;
        result.problems.push_back(
            {Severity::warning, "limits_at_level",
             !broken->converged ? Text::tr("At load level %1, no solution was found in year %2.").arg(load).arg(year)
                                : Text::tr("At load level %1, limits are first broken in year %2, when voltages run "
                                           "from %3 to %4.")
                                      .arg(load)
                                      .arg(year)
                                      .arg(broken->vmin, Unit::pu)
                                      .arg(broken->vmax, Unit::pu)});
        const bool must_hold = (space.options.limits_at_all_levels && !space.options.ignore_limits) ||
                               (year == 1 && std::ranges::find(space.loadings, load, &Loading::scale)->limits_hold);
        if (must_hold && result.feasible) {
            reject(
                result, "infeasible",
                Text::tr("No plan was found that keeps every limit at each load level. This one breaks them least."));
        }
    }
}

} // namespace

void verify(const PlanSpace& space, const Network& baseline, const Network& planned, PlanResult& result) {
    const FlowOptions options{.diagnose = result.ending != PlanEnding::stopped};
    result.before = solve_flow(baseline, {.diagnose = false});
    result.after = solve_flow(planned, options);
    result.problems = result.after.problems;
    result.feasible = true;
    if (!result.after.converged) {
        reject(result, "infeasible", Text::tr("No plan was found whose load flow has a solution."));
    } else if (!space.options.ignore_limits && !breaches(planned, result.after).empty()) {
        reject(result, "infeasible",
               result.is_conclusive
                   ? Text::tr("No plan keeps every limit. This one breaks them least.")
                   : Text::tr("No plan was found that keeps every limit. This one breaks them least."));
    }
}

void add_appraisal(const PlanSpace& space, const Network& planned, const std::stop_token& stop, PlanResult& result) {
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
        reject(result, "not_converged",
               Text::tr("There is no net present value: at some load level and year, the load flow has no solution "
                        "with the plan or without it."));
        return;
    }
    check_levels(space, after, result);
}

void check_at_all_levels(const PlanSpace& space, const Network& planned, const std::stop_token& stop,
                         PlanResult& result) {
    const LevelFlows flows = level_flows(planned, space.options.economics, stop);
    const auto all_solved = [](const std::vector<FlowSummary>& years) {
        return std::ranges::all_of(years, &FlowSummary::converged);
    };
    if (stop.stop_requested() && !std::ranges::all_of(flows, all_solved)) {
        result.problems.push_back({Severity::warning, "stopped",
                                   Text::tr("It was stopped before the plan could be checked at each load level.")});
    } else {
        check_levels(space, flows, result);
    }
}

void check_at_light_load(const Network& baseline, const Network& planned, const std::stop_token& stop,
                         PlanResult& result) {
    const FlowOptions options{.diagnose = false, .stop = stop};
    const LightLoad light = at_light_load(planned);
    const FlowResult with_plan = solve_flow(light.network, options);
    const FlowResult without = solve_flow(at_light_load(baseline).network, options);
    if (stop.stop_requested()) {
        return;
    }
    Problem problem{Severity::warning, "fails_at_light_load"};
    if (!with_plan.converged && without.converged) {
        problem.message = Text::tr("At light load (%1 of the present one), no solution was found with this plan.")
                              .arg(100 * light.share, Unit::percent, 0);
    } else if (with_plan.converged) {
        std::vector<Breach> broken =
            without.converged ? new_breaches(light.network, with_plan, without) : breaches(light.network, with_plan);
        std::ranges::stable_sort(broken, std::greater{}, &Breach::excess);
        std::ranges::transform(broken, std::back_inserter(problem.elements), &Breach::element);
        if (!broken.empty()) {
            problem.message = Text::tr("At light load (%1 of the present one), this plan breaks a limit. %2")
                                  .arg(100 * light.share, Unit::percent, 0)
                                  .arg(describe(light.network, with_plan, broken.front()));
        }
    }
    if (!problem.message.empty()) {
        result.problems.push_back(std::move(problem));
    }
}

void remark_on_space(const PlanSpace& space, PlanResult& result) {
    const auto add = [&](Severity severity, const char* code, Text message) {
        result.problems.push_back({severity, code, std::move(message)});
    };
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
    if (space.has_fixed_loops && !analyse_topology(with_changes(space.network, result.changes)).radial()) {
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

void check_its_switching(const Network& planned, const std::stop_token& stop, PlanResult& result) {
    Network start = planned;
    for (const SwitchOperation& operation : result.switching) {
        start.branches.at(operation.branch).closed = !operation.close;
    }
    CheckedSwitching checked = check_switching(start, std::move(result.switching), result.before, stop);
    result.switching = std::move(checked.operations);
    result.switching_outcomes = std::move(checked.outcomes);
    std::ranges::move(checked.problems, std::back_inserter(result.problems));
}

} // namespace luciole::planning
