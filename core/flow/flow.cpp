#include "core/flow/flow.h"

#include "core/base/stopwatch.h"
#include "core/flow/balanced/methods/dc.h"
#include "core/flow/balanced/methods/newton.h"
#include "core/flow/balanced/results.h"
#include "core/flow/controls/control_problems.h"
#include "core/flow/controls/controls.h"
#include "core/flow/diagnosis/diagnosis.h"
#include "core/flow/diagnosis/flow_problems.h"
#include "core/flow/diagnosis/plausibility.h"
#include "core/flow/diagnosis/problem_codes.h"
#include "core/flow/phase/phase_flow.h"
#include "core/model/flaws.h"

namespace luciole {
namespace {

void append(Problems& problems, Problems more) {
    std::ranges::move(more, std::back_inserter(problems));
}

Problem not_converged(Text message) {
    return {Severity::error, "not_converged", std::move(message)};
}

Problem on_lower_branch(const Network& network, const Grid& grid, const AcSolution& solution) {
    const int node = *suspiciously_low_node(solution.voltages);
    const Bus& bus = network.buses[grid.nodes[node].bus];
    return {Severity::warning,
            flow_code::low_voltage_solution,
            Text::tr("%1 landed on the lower branch of the nose curve, with bus %2 at %3. No network can be run there. "
                     "Use the automatic method (auto), which looks for the operable solution.")
                .arg(method_name(solution.method))
                .arg(bus_label(bus))
                .arg(magnitude(solution.voltages[node]), Unit::pu),
            {bus.id}};
}

/// Tells the fault of a method from that of the network. If the method was `automatic` and the search finds a
/// solution after all, that replaces the failed one.
Problems explain_failure(const Network& network, Grid& grid, const FlowOptions& options, AcSolution& solution) {
    if (options.diagnose) {
        const bool automatic = options.method == FlowMethod::automatic;
        const FlowOptions robust{.q_limits = options.q_limits, .stop = options.stop};
        const bool as_before = automatic && options.max_iterations == 0 && options.tolerance_pu >= robust.tolerance_pu;
        AcSolution other = as_before ? AcSolution() : solve_ac(network, grid, robust);
        if (!other.converged) {
            Diagnosis diagnosis = diagnose(network, grid, robust);
            if (diagnosis.cause) {
                Problems problems{std::move(*diagnosis.cause)};
                append(problems, likely_unit_errors(network, grid, options.stop));
                return problems;
            }
            other = std::move(diagnosis.solution);
        }
        if (other.converged && as_before) {
            solution = std::move(other);
            return {};
        }
        if (other.converged && !automatic) {
            return {not_converged(Text::tr("%1 did not converge in %2 iterations, but the network has a solution. "
                                           "Use the automatic method (auto), which finds it by %3.")
                                      .arg(method_name(solution.method))
                                      .arg(solution.mismatches.size())
                                      .arg(method_name(other.method)))};
        }
    }
    if (options.stop.stop_requested()) {
        return {{Severity::error, "stopped", Text::tr("The load flow was stopped before it converged.")}};
    }
    return {not_converged(Text::tr("%1 did not converge in %2 iterations.")
                              .arg(method_name(solution.method))
                              .arg(solution.mismatches.size()))};
}

std::optional<GridState> find_state(const Network& network, Grid& grid, const FlowOptions& options,
                                    FlowResult& result) {
    result.method = options.method;
    if (options.method != FlowMethod::dc) {
        result.problems = flaw_errors(network, flaws_in_enforced_limits(network, options.q_limits));
        if (!result.problems.empty()) {
            return std::nullopt;
        }
    }
    if (std::optional<Problem> problem = why_inapplicable(options.method, network, grid)) {
        result.problems.push_back(std::move(*problem));
        return std::nullopt;
    }
    if (options.method == FlowMethod::dc) {
        std::optional<GridState> state = solve_dc(grid);
        result.iterations = 1;
        if (!state) {
            result.problems.push_back(not_converged(Text::tr("The DC approximation has no solution, because the "
                                                             "reactances around a loop cancel out. Use "
                                                             "Newton-Raphson (newton).")));
        }
        return state;
    }
    AcSolution solution;
    const ControlOrder order(grid);
    Settling settling(grid, order, grid.controls.state.moves);
    const bool settled = settle(grid, settling, [&](Grid& now) {
        solution = solve_ac(network, now, options);
        // A failure is explained only once the controls have nothing left to try.
        if (!solution.converged && !Settling(settling).recover(now)) {
            result.problems = explain_failure(network, now, options, solution);
        }
        return solution.converged ? &solution.voltages : nullptr;
    });
    if (settled) {
        append(result.problems, control_problems(network, grid, order, settling, solution.voltages));
    }
    if (solution.converged && !solution.operable) {
        result.problems.push_back(on_lower_branch(network, grid, solution));
    }
    result.method = solution.method;
    result.iterations = static_cast<int>(solution.mismatches.size());
    result.operable = !solution.converged || solution.operable;
    result.mismatch_pu = std::move(solution.mismatches);
    return solution.converged ? std::optional(ac_state(grid, solution.voltages)) : std::nullopt;
}

FlowResult solve_balanced(const Network& network, const FlowOptions& options) {
    Grid grid = make_grid(network, {.q_limits = options.q_limits});
    FlowResult result = unsolved_result(network, grid);
    const std::optional<GridState> state = find_state(network, grid, options, result);
    report_dead_parts(network, grid, result);
    if (state) {
        write_solution(network, grid, *state, options.q_limits, result);
        report_limits(network, grid, result);
        if (options.diagnose && !grid.nodes.empty() && result.operable && result.vmin_pu < collapsed_voltage_pu) {
            append(result.problems, likely_unit_errors(network, grid, options.stop));
        }
    }
    append(result.problems, implausible_data(network, grid));
    return result;
}

} // namespace

FlowResult solve_flow(const Network& network, const FlowOptions& options) {
    const Stopwatch stopwatch;
    FlowResult result =
        network.properties.three_phase ? phase::solve_by_phase(network, options) : solve_balanced(network, options);
    result.solve_seconds = stopwatch.seconds();
    return result;
}

} // namespace luciole
