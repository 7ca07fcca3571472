#include "core/io/files.h"
#include "core/whatif/help_map.h"
#include "core/whatif/hosting.h"
#include "core/whatif/outages.h"

#include <benchmark/benchmark.h>

namespace luciole {
namespace {

template <class Work>
void on_feeder69(benchmark::State& state, const char* target, Work work) {
    const Network network = open_case("feeder69").network;
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(work(network));
    }
    state.SetLabel(target);
}

BENCHMARK_CAPTURE(on_feeder69, help_map, "target 50 ms",
                  [](const Network& network) { return help_map(network, HelpKind::dg); })
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_CAPTURE(on_feeder69, hosting, "target 50 ms",
                  [](const Network& network) { return hosting_capacities(network); })
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_CAPTURE(on_feeder69, outages, "", [](const Network& network) { return study_outages(network); })
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

} // namespace
} // namespace luciole
