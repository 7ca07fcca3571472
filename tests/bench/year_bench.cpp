#include "core/study/study.h"
#include "core/time/year/year.h"
#include "tests/bench/verdict.h"
#include "tests/support/networks.h"
#include "tests/support/years.h"

#include <fmt/format.h>

#include <sys/resource.h>

// Whole studies over the built-in year of 8,760 hours, on two threads.

namespace luciole::testing {
namespace {

using Flags = std::map<std::string, std::string>;

void over_year(benchmark::State& state, const Network& network, const char* command, const Flags& flags,
               const char* target) {
    const Study& study = find_study(command);
    Settings settings(study.options);
    for (const auto& [key, value] : flags) {
        settings.parse(key, value);
    }
    bool answered = true;
    for ([[maybe_unused]] auto iteration : state) {
        answered = study.run(network, settings, {.threads = 2}, {}).answered;
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    report_against_reference(state, answered, fmt::format("target {}; {} MB so far", target, usage.ru_maxrss / 1024));
}

void a_year_of_the_town(benchmark::State& state) {
    const Year year(built_in("town"));
    SeriesResult series;
    for ([[maybe_unused]] auto iteration : state) {
        series = solve_series(year.network, {year.times.starts, year.times.end}, {.threads = 2});
    }
    const int operations = series.controls.front().operations;
    report_against_reference(state, series.failed_steps == 0 && operations > 0,
                             fmt::format("target 50 ms; {} tap operations", operations));
}

Network capped(const Network& network) {
    return with_limits(network, 0.9, 1.05);
}

void in_real_time(benchmark::internal::Benchmark* added) {
    added->Unit(benchmark::kMillisecond)->UseRealTime();
}

BENCHMARK(a_year_of_the_town)->Apply(in_real_time);
BENCHMARK_CAPTURE(over_year, connection, capped(built_in("feeder69")), "connect",
                  Flags({{"bus", "27"}, {"kw", "2000"}, {"no-remedies", "1"}}), "0.1 s")
    ->Apply(in_real_time);
BENCHMARK_CAPTURE(over_year, remedies, capped(built_in("feeder69")), "connect", Flags({{"bus", "27"}, {"kw", "2000"}}),
                  "2 s")
    ->Apply(in_real_time);
BENCHMARK_CAPTURE(over_year, hosting, capped(built_in("feeder69")), "hosting",
                  Flags({{"over", "year"}, {"technology", "pv"}}), "0.3 s")
    ->Apply(in_real_time);
BENCHMARK_CAPTURE(over_year, hosting_1000_buses, capped(random_feeder(1000, 0, 1)), "hosting",
                  Flags({{"over", "year"}, {"technology", "pv"}}), "10 s and 500 MB")
    ->Apply(in_real_time);
BENCHMARK_CAPTURE(over_year, three_solar_units, built_in("feeder69"), "plan", Flags({{"over", "year"}, {"dg", "3"}}),
                  "3 s")
    ->Apply(in_real_time);
BENCHMARK_CAPTURE(over_year, reinforcement, with_limits(built_in("feeder33"), 0.95, 1.05), "reinforce",
                  Flags({{"over", "year"}, {"load-growth", "0"}}), "2 s")
    ->Apply(in_real_time);

} // namespace
} // namespace luciole::testing
