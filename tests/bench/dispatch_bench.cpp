#include "core/dispatch/commitment/commitment.h"
#include "core/dispatch/opf/opf_survey.h"
#include "core/io/files.h"
#include "tests/bench/verdict.h"
#include "tests/support/paths.h"

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <ctime>

namespace luciole::testing {
namespace {

/// The least processor time of the benchmark's iterations.
template <class Work>
double fastest_run(benchmark::State& state, Work work) {
    double least = unlimited;
    for ([[maybe_unused]] auto iteration : state) {
        const std::clock_t start = std::clock();
        work();
        least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    return least;
}

void opf_pglib(benchmark::State& state, const std::string& name, double optimum, double target_seconds) {
    const std::filesystem::path file = reference_file("public/pglib/pglib_opf_" + name + ".m");
    if (!std::filesystem::exists(file)) {
        state.SkipWithError("skipped: the outside reference data is absent");
        return;
    }
    const Network network = read_network(file).network;
    OpfResult result;
    const double seconds = fastest_run(state, [&] { result = solve_opf(network); });
    const bool right = result.answered() && std::abs(result.cost.value_or(0) / optimum - 1) <= 1e-4;
    report_against_reference(
        state, right,
        against(seconds <= target_seconds, fmt::format("{:.1f} $/h, reference {}; {:.3f} s, target {}",
                                                       result.cost.value_or(0), optimum, seconds, target_seconds)));
}
BENCHMARK_CAPTURE(opf_pglib, case118, "case118_ieee", 97214, 0.5)->Iterations(5)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(opf_pglib, case1354, "case1354_pegase", 1258800, 10)->Iterations(2)->Unit(benchmark::kMillisecond);

void opf_method_ieee30(benchmark::State& state) {
    const Network network = open_case("ieee30").network;
    const OpfOptions options = with_each_method({}).at(state.range());
    OpfResult result;
    const double seconds = fastest_run(state, [&] { result = solve_opf(network, options, {.threads = 1}); });
    constexpr double optimum = 801.212;
    constexpr double roughest_method = 0.01; // DC and lossless dispatch cost 0.85 % more.
    const double cost = result.flow_cost.value_or(0);
    report_against_reference(
        state, std::abs(cost / optimum - 1) <= roughest_method,
        fmt::format("{}: {:.1f} ms, {:.3f} $/h by load flow", opf_method_key(options), 1e3 * seconds, cost));
}
BENCHMARK(opf_method_ieee30)
    ->DenseRange(0, static_cast<int>(OpfMethod::metaheuristic) + static_cast<int>(metaheuristics.size()) - 1)
    ->Iterations(2)
    ->Unit(benchmark::kMillisecond);

void commit_algeria59(benchmark::State& state, CommitMethod method) {
    constexpr double reference_cost = 47846;
    const Network network = open_case("algeria59").network;
    CommitResult result;
    const double seconds =
        fastest_run(state, [&] { result = commit_units(network, {.method = method, .start_off = true}); });
    const double cost = result.fuel_cost + result.startup_cost;
    const std::string figures = fmt::format("{:.1f} ms, {:.1f} $ from cold", 1e3 * seconds, cost);
    report_against_reference(state, result.feasible && (method == CommitMethod::swarm || cost <= reference_cost),
                             figures);
}
BENCHMARK_CAPTURE(commit_algeria59, automatic, CommitMethod::automatic)->Iterations(3)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(commit_algeria59, swarm, CommitMethod::swarm)->Iterations(3)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace luciole::testing
