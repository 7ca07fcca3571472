#include "core/flow/flow.h"
#include "core/io/files.h"
#include "core/study/study.h"
#include "core/time/series.h"
#include "core/time/year/year.h"
#include "tests/bench/verdict.h"
#include "tests/support/paths.h"

#include <fmt/format.h>

// The public OpenDSS feeders, which are skipped without the reference data.

namespace luciole::testing {
namespace {

constexpr const char* large_feeder = "ieee8500/Master.dss";
constexpr const char* middling_feeder = "ieee123/IEEE123Master.dss";

/// Times `work(network, file)`, which returns its figure.
void on_feeder(benchmark::State& state, const char* entry, const char* target, double expected, double tolerance,
               auto work) {
    const std::filesystem::path file = reference_file("public/opendss") / entry;
    if (!std::filesystem::exists(file)) {
        state.SkipWithError("no reference data");
        return;
    }
    const Network network = read_network(file).network;
    double figure = 0;
    for ([[maybe_unused]] auto iteration : state) {
        figure = work(network, file);
    }
    report_against_reference(state, std::abs(figure - expected) <= tolerance,
                             fmt::format("target {}; {:.4f}", target, figure));
}

Report run(const char* command, const Network& network, const std::map<std::string, std::string>& flags,
           unsigned threads) {
    Settings settings(find_study(command).options);
    for (const auto& [key, value] : flags) {
        settings.parse(key, value);
    }
    return find_study(command).run(network, settings, {.threads = threads}, {});
}

double figure_of(const Report& report, const char* key) {
    return std::get<double>(std::ranges::find(report.figures, key, &Figure::key)->value);
}

void read_8500_nodes(benchmark::State& state) {
    on_feeder(state, large_feeder, "45 ms", 4876, 0, [](const Network&, const std::filesystem::path& file) {
        return static_cast<double>(read_network(file).network.buses.size());
    });
}

void solve_8500_nodes_with_controls(benchmark::State& state) {
    on_feeder(state, large_feeder, "35 ms", 1210.3, 0.5,
              [](const Network& network, const auto&) { return solve_flow(network).loss_kw; });
}

void a_year_of_ieee123(benchmark::State& state) {
    on_feeder(state, middling_feeder, "100 ms", 0, 0, [](const Network& network, const auto&) {
        const Year year(network);
        return static_cast<double>(
            solve_series(year.network, {year.times.starts, year.times.end}, {.threads = 1}).failed_steps);
    });
}

void the_european_day(benchmark::State& state) {
    on_feeder(state, "european-lv/Master.dss", "40 ms", 5.0627, 5e-5, [](const Network& network, const auto&) {
        return figure_of(run("series", network, {{"summary", "true"}}, 1), "energy_loss_kwh");
    });
}

void two_dgs_on_ieee123(benchmark::State& state) {
    on_feeder(state, middling_feeder, "3 s", 21.3, 0.5, [](const Network& network, const auto&) {
        return figure_of(run("plan", network, {{"dg", "2"}}, 2), "loss_kw");
    });
}

void hosting_of_8500_nodes(benchmark::State& state) {
    on_feeder(state, large_feeder, "30 s", 2522, 0, [](const Network& network, const auto&) {
        return static_cast<double>(run("hosting", network, {}, 2).tables.front().rows.size());
    });
}

BENCHMARK(read_8500_nodes)->Unit(benchmark::kMillisecond);
BENCHMARK(solve_8500_nodes_with_controls)->Unit(benchmark::kMillisecond);
BENCHMARK(a_year_of_ieee123)->Unit(benchmark::kMillisecond);
BENCHMARK(the_european_day)->Unit(benchmark::kMillisecond);
BENCHMARK(two_dgs_on_ieee123)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(hosting_of_8500_nodes)->Unit(benchmark::kSecond)->UseRealTime();

} // namespace
} // namespace luciole::testing
