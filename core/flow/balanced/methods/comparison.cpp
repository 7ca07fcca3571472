#include "core/flow/balanced/methods/comparison.h"

#include "core/base/stopwatch.h"
#include "core/flow/balanced/methods/methods.h"

namespace luciole {
namespace {

FlowResult best_timed(const Network& network, const FlowOptions& options) {
    constexpr int most_runs = 5;
    constexpr double most_seconds = 0.02;
    const Stopwatch stopwatch;
    FlowResult result = solve_flow(network, options);
    for (int run = 1; run < most_runs && stopwatch.seconds() < most_seconds; ++run) {
        result.solve_seconds = std::min(result.solve_seconds, solve_flow(network, options).solve_seconds);
    }
    return result;
}

double largest_difference(const FlowResult& a, const FlowResult& b) {
    double largest = 0;
    for (std::size_t row = 0; row < a.buses.size(); ++row) {
        largest = std::max(largest, std::abs(a.buses[row].vm_pu - b.buses[row].vm_pu));
    }
    return largest;
}

} // namespace

MethodComparison compare_methods(const Network& network, FlowOptions options) {
    MethodComparison comparison{solve_flow(network, {.q_limits = options.q_limits, .stop = options.stop})};
    const Grid grid = make_grid(network);
    options.diagnose = false;
    for (const FlowMethod method : flow_methods) {
        if (method == FlowMethod::automatic) {
            continue;
        }
        options.method = method;
        MethodTrial trial{method, best_timed(network, options), !why_inapplicable(method, network, grid)};
        if (options.stop.stop_requested()) {
            break;
        }
        if (trial.result.converged && comparison.reference.converged) {
            trial.voltage_error_pu = largest_difference(trial.result, comparison.reference);
        }
        comparison.trials.push_back(std::move(trial));
    }
    return comparison;
}

} // namespace luciole
