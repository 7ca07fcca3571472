#include "core/dispatch/opf/opf.h"

#include "core/base/input_error.h"
#include "core/dispatch/opf/limit_check.h"
#include "core/dispatch/opf/methods/opf_methods.h"
#include "core/dispatch/opf/model/reduced_space.h"
#include "core/dispatch/opf/set_points.h"
#include "core/flow/diagnosis/problem_codes.h"
#include "core/model/flaws.h"
#include "core/model/validation.h"

namespace luciole {
namespace {

using namespace dispatch;

void check_options(const OpfOptions& options) {
    if (!is_full_opf(options.method) && options.objective == OpfObjective::loss) {
        throw InputError(Text::tr("The DC method and economic dispatch cannot minimise the loss. Use an AC method, "
                                  "such as interior-point."));
    }
    if (!is_full_opf(options.method) && !(options.taps.empty() && options.shifts.empty())) {
        throw InputError(Text::tr("The DC method and economic dispatch cannot set taps or phase shifts. Use an AC "
                                  "method, such as interior-point."));
    }
    if (!(0 < options.tap_min && options.tap_min <= options.tap_max)) {
        throw InputError(Text::tr("The lowest tap must be above 0 and no higher than the highest."));
    }
}

/// Sums a curve over the generators; `curve_of` gives nothing for one without data, which may only stand idle.
template <class CurveOf>
std::optional<double> total(const Network& network, const std::vector<Power>& generators, CurveOf curve_of) {
    const Grid grid = make_grid(network);
    std::optional<double> sum;
    for (std::size_t row = 0; row < generators.size(); ++row) {
        if (node_of(grid, network, network.generators[row]) < 0) {
            continue;
        }
        if (const std::optional<Curve> curve = curve_of(network.generators[row])) {
            sum = sum.value_or(0) + (*curve)(generators[row].p_kw / kw_per_mw);
        } else if (!active_range_kw(network.generators[row]).is_fixed()) {
            return std::nullopt;
        }
    }
    return sum;
}

/// Where the method is an approximation, its own outputs and loss stand, and the load flow is beside them.
void take_outputs(const OpfModel& model, const Vector& x, OpfResult& result) {
    const Network& network = model.network;
    result.generators = result.flow.converged ? result.flow.generators : std::vector<Power>(network.generators.size());
    result.loss_kw = result.flow.loss_kw;
    const OpfMethod method = model.options.method;
    if (!result.flow.converged || !(is_full_opf(method) || method == OpfMethod::lambda)) {
        double surplus = 0;
        for (std::size_t unit = 0; unit < model.units.size(); ++unit) {
            surplus += x[model.power(unit)];
            if (const Id id = model.units[unit].element; network.generators.contains(id)) {
                result.generators[network.generators.row_of(id)].p_kw = x[model.power(unit)] * model.grid.base_kva;
            }
        }
        for (const double demand : model.demands) {
            surplus -= demand;
        }
        const bool lossless = method == OpfMethod::dc || method == OpfMethod::lossless;
        result.loss_kw = lossless ? 0 : surplus * model.grid.base_kva;
    }
    result.cost = fuel_cost(network, result.generators);
    result.emission = nox_emission(network, result.generators);
}

/// Applies the solution, and judges it by the ordinary load flow, whatever the method made of it.
void verify(const AcProgram& program, const Solution& solution, const Control& control, OpfResult& result) {
    const OpfModel& model = program.model();
    Vector x = solution.x;
    if (!is_full_opf(model.options.method) && !ReducedSpace(program, true).complete(x)) {
        x = solution.x;
    }
    Network dispatched = with_set_points(model, x);
    const bool converged = result.ending == OpfEnding::converged;
    // The point at which a method was stopped is still checked, so that load flow must ignore the stop.
    FlowOptions checking{.diagnose = false,
                         .stop = result.ending == OpfEnding::stopped ? std::stop_token() : control.stop};
    result.flow = solve_flow(dispatched, checking);
    if (!result.flow.converged && (converged || result.ending == OpfEnding::infeasible)) {
        if (is_full_opf(model.options.method)) {
            set_start_voltages(model, x, dispatched);
        }
        checking.diagnose = converged;
        result.flow = solve_flow(dispatched, checking);
    }
    result.changes = difference(model.network, dispatched);
    if (result.flow.converged) {
        result.limits = reached_limits(dispatched, model.options, result.flow);
        result.feasible = std::ranges::none_of(result.limits, &ReachedLimit::broken);
        result.flow_cost = fuel_cost(dispatched, result.flow.generators);
    }
    result.problems = broken_limit_problems(dispatched, result.limits);
    for (Problem problem : result.flow.problems) {
        static const std::array restated{flow_code::undervoltage, flow_code::overvoltage, flow_code::branch_overloaded,
                                         flow_code::reactive_limit_exceeded, flow_code::reactive_limit_reached};
        if (std::ranges::count(restated, problem.code) == 0 && (result.flow.converged || converged)) {
            problem.severity = std::min(problem.severity, Severity::warning);
            result.problems.push_back(std::move(problem));
        }
    }
    if (model.options.method == OpfMethod::dc) {
        // The limits that set DC prices are those of the DC flows.
        const FlowResult dc = solve_flow(with_set_points(model, solution.x), {.method = FlowMethod::dc});
        result.limits = dc.converged ? reached_limits(dispatched, model.options, dc) : result.limits;
    }
    if (result.flow.converged || converged) {
        take_outputs(model, solution.x, result);
    }
}

bool is_unbounded(const OpfModel& model, const Vector& x) {
    constexpr double at_bound_pu = 1e-6;
    for (std::size_t unit = 0; unit < model.units.size(); ++unit) {
        const Range& stated = model.units[unit].range;
        const Range closed = model.finite_range(unit);
        const double p = x[model.power(unit)];
        if ((std::isinf(stated.high) && p > closed.high - at_bound_pu) ||
            (std::isinf(stated.low) && p < closed.low + at_bound_pu)) {
            return true;
        }
    }
    return false;
}

std::optional<Problem> explain_ending(const OpfModel& model, const Solution& solution, OpfResult& result) {
    const bool full = is_full_opf(model.options.method);
    if (result.ending == OpfEnding::converged && !full && is_unbounded(model, solution.x)) {
        result.ending = OpfEnding::failed;
        return Problem{Severity::error, "unbounded",
                       Text::tr("The cost falls without end, because one source can buy any amount from a cheaper "
                                "unit. Give them limits on P.")};
    }
    if (result.ending == OpfEnding::converged && full && !result.feasible) {
        result.ending = OpfEnding::failed;
        return Problem{Severity::error, "check_failed",
                       Text::tr("The method converged, but the load flow of its answer does not keep every limit.")};
    }
    switch (result.ending) {
    case OpfEnding::converged: return std::nullopt;
    case OpfEnding::infeasible: return conflict_problem(model.network, result.limits);
    case OpfEnding::stopped:
        return result.feasible ? Problem{Severity::note, "stopped",
                                         Text::tr("It was stopped early, so there may be a better dispatch.")}
                               : Problem{Severity::error, "stopped",
                                         Text::tr("It was stopped before it found a dispatch that keeps every limit.")};
    case OpfEnding::failed: break;
    }
    return Problem{Severity::error, "not_converged",
                   model.options.method == OpfMethod::interior_point
                       ? Text::tr("The interior-point method found no operating point. Check that the network has "
                                  "a load flow.")
                       : Text::tr("The method found no answer, though there may be one. Try interior-point.")};
}

void warn_of_nonconvex_costs(const OpfModel& model, Problems& problems) {
    for (const OpfUnit& unit : model.units) {
        const Generator* generator = model.network.generators.find(unit.element);
        if (generator != nullptr && unit.level >= 0 && is_nonconvex(generator->cost)) {
            problems.push_back({Severity::warning,
                                "cost_not_convex",
                                Text::tr("%1 has a cost whose slope falls. It was dispatched on the convex curve just "
                                         "below, so there may be a cheaper dispatch.")
                                    .arg(describe(model.network, unit.element)),
                                {unit.element}});
        }
    }
}

} // namespace

bool is_full_opf(OpfMethod method) {
    return method < OpfMethod::dc || method > OpfMethod::lambda;
}

std::optional<double> fuel_cost(const Network& network, const std::vector<Power>& generators) {
    if (!flawed_costs(network).empty()) {
        return std::nullopt;
    }
    return total(network, generators, [](const Generator& generator) {
        return generator.cost.known() ? std::optional(cost_curve(generator.cost)) : std::nullopt;
    });
}

std::optional<double> nox_emission(const Network& network, const std::vector<Power>& generators) {
    return total(network, generators, [](const Generator& generator) {
        return generator.emission ? std::optional(emission_curve(*generator.emission)) : std::nullopt;
    });
}

OpfResult solve_opf(const Network& network, const OpfOptions& options, const Control& control,
                    const ProgressCallback& on_progress) {
    const Stopwatch stopwatch;
    check_options(options);
    OpfResult result{.prices = std::vector<std::optional<double>>(network.buses.size())};
    if (make_grid(network).nodes.empty()) {
        result.problems = {{Severity::error, flow_code::no_source,
                            Text::tr("The network has no source in service, so there is nothing to dispatch.")}};
        return result;
    }
    const OpfModel model(network, options);
    const AcProgram program(model);
    Monitor monitor(model, control, on_progress);
    const Solution solution = find_solution(program, monitor);

    result.ending = solution.ending;
    result.history = monitor.history();
    result.iterations = solution.evaluations > 0 ? solution.evaluations : std::ssize(result.history);
    const auto is_sound = [&] {
        return std::ranges::all_of(solution.x, [](double value) { return std::isfinite(value); });
    };
    if (!solution.x.empty() && is_sound()) {
        verify(program, solution, control, result);
    }
    if (control.stop.stop_requested() && !result.flow.converged) {
        result.ending = OpfEnding::stopped;
    }
    if (std::optional<Problem> problem = explain_ending(model, solution, result)) {
        result.problems.insert(result.problems.begin(), std::move(*problem));
    }
    if (result.ending == OpfEnding::failed && !result.flow.converged) {
        // The load flow can often say why, such as how much of the load can be supplied at all.
        std::ranges::copy_if(solve_flow(network, {.stop = control.stop}).problems, std::back_inserter(result.problems),
                             [](const Problem& problem) { return problem.severity == Severity::error; });
    }
    warn_of_nonconvex_costs(model, result.problems);
    for (std::size_t row = 0; row < network.buses.size(); ++row) {
        const int node = model.grid.node_of_bus[row];
        if (node >= 0 && result.ending == OpfEnding::converged && !solution.multipliers.empty()) {
            result.prices[row] = solution.multipliers[node] / (model.scale * model.base_mva());
        }
    }
    result.seconds = stopwatch.seconds();
    return result;
}

} // namespace luciole
