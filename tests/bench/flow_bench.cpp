#include "core/flow/balanced/batch/batch_sweep.h"
#include "core/flow/balanced/methods/sweep.h"
#include "core/flow/flow.h"
#include "core/io/files.h"
#include "core/time/series.h"
#include "core/time/time_steps.h"
#include "tests/bench/verdict.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <ctime>

namespace luciole::testing {
namespace {

constexpr double tolerance_pu = 1e-8;

/// The least processor time of one call, over several rounds of about 10 ms.
template <class Work>
double least_seconds(Work work) {
    double least = unlimited;
    for (int round = 0, calls = 1; round < 15;) {
        const std::clock_t start = std::clock();
        for (int call = 0; call < calls; ++call) {
            work();
        }
        const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        if (seconds < 0.005) {
            calls *= 2;
        } else {
            least = std::min(least, seconds / calls);
            ++round;
        }
    }
    return least;
}

/// Times `work` for the table, and gives the figure to set against a target.
template <class Work>
double measure(benchmark::State& state, Work work) {
    for ([[maybe_unused]] auto iteration : state) {
        work();
    }
    return least_seconds(work);
}

/// Cases whose loads run from 0.9 to 1.1 times nominal.
class BatchRun {
public:
    BatchRun(const Grid& grid, int count) : summaries_(count) {
        sweep_.set_grid(grid);
        for (int index = 0; index < count; ++index) {
            cases_.add_case(0.9 + 0.2 * (index * 37 % count) / count);
        }
    }
    void operator()() {
        sweep_.solve(cases_, summaries_);
        if (!summaries_.back().converged) {
            throw std::runtime_error("the batch did not converge");
        }
    }

private:
    BatchSweep sweep_{tolerance_pu};
    GridCases cases_;
    std::vector<FlowSummary> summaries_;
};

/// Like the batch, it has its tree ready.
auto scalar_run(const Grid& grid) {
    return [&grid, tree = make_feeder_tree(grid), voltages = Voltages()]() mutable {
        voltages.clear();
        benchmark::DoNotOptimize(solve_sweep(SweepKind::current, grid, tree, voltages, {.tolerance = tolerance_pu}));
    };
}

void batch_sweep_feeder33(benchmark::State& state) {
    constexpr int count = 1024;
    const Grid grid = make_grid(open_case("feeder33").network);
    BatchRun run(grid, count);
    const double batch = measure(state, std::ref(run)) / count;
    const double scalar = least_seconds(scalar_run(grid));
    state.SetLabel(against(batch <= 0.5e-6 && scalar >= 5 * batch,
                           fmt::format("{:.3f} us a flow in {} lanes (target 0.5), {:.1f} times the scalar sweep's "
                                       "speed of {:.2f} us (target 5)",
                                       batch * 1e6, BatchSweep::lanes(), scalar / batch, scalar * 1e6)));
}
BENCHMARK(batch_sweep_feeder33)->Iterations(200)->Unit(benchmark::kMicrosecond);

void batch_sweep_new_tree(benchmark::State& state) {
    const Grid grid = make_grid(open_case("feeder33").network);
    BatchSweep sweep;
    state.SetLabel(fmt::format("{:.2f} us", 1e6 * measure(state, [&] { sweep.set_grid(grid); })));
}
BENCHMARK(batch_sweep_new_tree)->Iterations(10000)->Unit(benchmark::kMicrosecond);

enum class Solver { scalar, batch, whole_call };

void time_per_bus(benchmark::State& state, Solver solver) {
    constexpr int count = 16;
    std::vector<double> nanoseconds;
    for ([[maybe_unused]] auto iteration : state) {
        for (const int buses : {1000, 10'000, 100'000}) {
            const Network network = random_feeder(buses, 0, 1);
            const Grid grid = make_grid(network);
            BatchRun batch(grid, count);
            const auto whole_call = [&] { solve_flow(network, {.tolerance_pu = tolerance_pu}); };
            const double seconds = solver == Solver::scalar  ? least_seconds(scalar_run(grid))
                                   : solver == Solver::batch ? least_seconds(std::ref(batch)) / count
                                                             : least_seconds(whole_call);
            nanoseconds.push_back(seconds * 1e9 / buses);
        }
    }
    const auto [least, most] = std::ranges::minmax(nanoseconds);
    state.SetLabel(against(most <= 2 * least,
                           fmt::format("{:.1f} ns at 1,000, 10,000 and 100,000 buses, a factor of {:.2f} (target 2)",
                                       fmt::join(nanoseconds, ", "), most / least)));
}
BENCHMARK_CAPTURE(time_per_bus, scalar_sweep, Solver::scalar)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(time_per_bus, batch_sweep, Solver::batch)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(time_per_bus, solve_flow, Solver::whole_call)->Iterations(1)->Unit(benchmark::kMillisecond);

void time_whole_call(benchmark::State& state, const Network& network, FlowMethod method, double target_ms) {
    bool converged = false;
    const double ms = 1e3 * measure(state, [&] {
                          converged = solve_flow(network, {.method = method, .tolerance_pu = tolerance_pu}).converged;
                      });
    report_against_reference(state, converged,
                             against(ms <= target_ms, fmt::format("{:.2f} ms (target {})", ms, target_ms)));
}

void solve_flow_feeder_of_1000(benchmark::State& state) {
    time_whole_call(state, random_feeder(1000, 10, 1), FlowMethod::automatic, 2);
}
BENCHMARK(solve_flow_feeder_of_1000)->Iterations(100)->Unit(benchmark::kMillisecond);

void solve_flow_feeder_of_1000_with_loops(benchmark::State& state) {
    Network network = random_feeder(1000, 10, 1);
    std::ranges::for_each(network.branches, [](Branch& branch) { branch.closed = true; });
    time_whole_call(state, network, FlowMethod::automatic, 2);
}
BENCHMARK(solve_flow_feeder_of_1000_with_loops)->Iterations(50)->Unit(benchmark::kMillisecond);

void newton_case9241pegase(benchmark::State& state) {
    const std::filesystem::path file = reference_file("public/matpower/case9241pegase.m");
    if (!std::filesystem::exists(file)) {
        state.SkipWithError("skipped: the outside reference data is absent");
        return;
    }
    time_whole_call(state, read_network(file).network, FlowMethod::newton, 150);
}
BENCHMARK(newton_case9241pegase)->Iterations(2)->Unit(benchmark::kMillisecond);

void pandapower_lv_schutterwald(benchmark::State& state) {
    const std::filesystem::path file = reference_file("public/pandapower/lv_schutterwald.json");
    if (!std::filesystem::exists(file)) {
        state.SkipWithError("skipped: the outside reference data is absent");
        return;
    }
    Network network;
    FlowResult flow;
    const double read_ms = 1e3 * measure(state, [&] { network = read_network(file).network; });
    const double solve_ms = 1e3 * least_seconds([&] { flow = solve_flow(network, {.tolerance_pu = tolerance_pu}); });
    report_against_reference(
        state, flow.converged && flow.buses.size() == 2940,
        against(read_ms <= 60 && solve_ms <= 3,
                fmt::format("read in {:.1f} ms (target 60), solved in {:.2f} ms (target 3)", read_ms, solve_ms)));
}
BENCHMARK(pandapower_lv_schutterwald)->Iterations(2)->Unit(benchmark::kMillisecond);

void series_year_feeder33(benchmark::State& state) {
    Network network = open_case("feeder33").network;
    Profile year = built_in_profiles().front();
    for (std::size_t hour = 24; hour < 8760; ++hour) {
        year.values.push_back(year.values[hour - 24] * 0.999);
    }
    network.properties.load_profile = network.add(year);
    const SeriesOptions options{step_times(network), end_time(network)};
    const double seconds = measure(state, [&] { solve_series(network, options, {.threads = 1}); });
    state.SetLabel(fmt::format("{:.2f} ms for 8,760 steps", seconds * 1e3));
}
BENCHMARK(series_year_feeder33)->Iterations(20)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace luciole::testing
