#include "core/base/numbers.h"
#include "core/io/files.h"
#include "core/planning/search/contest.h"
#include "tests/bench/verdict.h"
#include "tests/support/networks.h"
#include "tests/support/paths.h"
#include "tests/support/published_sites.h"

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <cstdlib>
#include <ctime>

#ifndef _WIN32
#include <sys/resource.h>
#endif

// LUCIOLE_SEEDS sets how many seeds each problem is run with; 30 by default.

namespace luciole::testing {
namespace {

constexpr unsigned cores = 2;

int seeds() {
    const char* given = std::getenv("LUCIOLE_SEEDS");
    return given == nullptr ? 30 : std::max(static_cast<int>(std::strtol(given, nullptr, 10)), 1);
}

struct Runs {
    std::vector<double> losses; ///< In rising order; infinite where a run found no feasible plan.
    double slowest_seconds = 0;
    double most_processor_seconds = 0;
    std::int64_t trees = 0;

    int reaching(double loss_kw) const {
        return static_cast<int>(std::ranges::upper_bound(losses, loss_kw) - losses.begin());
    }
    std::string times(double target_seconds) const {
        return against(slowest_seconds <= target_seconds, fmt::format("{}, target {} s", times(), target_seconds));
    }
    std::string times() const {
        return fmt::format("slowest {:.3f} s ({:.3f} s of processor)", slowest_seconds, most_processor_seconds);
    }
};

/// One run, with the next seed, for each iteration of the benchmark.
Runs run_seeds(benchmark::State& state, const Network& network, const PlanOptions& options) {
    Runs runs;
    for ([[maybe_unused]] auto iteration : state) {
        const std::clock_t start = std::clock();
        const PlanResult plan = plan_network(network, options, {.threads = cores, .seed = runs.losses.size() + 1});
        runs.most_processor_seconds =
            std::max(runs.most_processor_seconds, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        runs.slowest_seconds = std::max(runs.slowest_seconds, plan.seconds);
        runs.losses.push_back(plan.feasible ? plan.after.loss_kw : unlimited);
        runs.trees = plan.trees;
    }
    std::ranges::sort(runs.losses);
    return runs;
}

void add(const std::string& name, int iterations, const std::function<void(benchmark::State&)>& body) {
    benchmark::RegisterBenchmark(name.c_str(), body)
        ->Iterations(iterations)
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime();
}

/// Every seed must end no more than `within_kw` above the reference.
void add_reference(const std::string& name, const std::string& problem, const PlanOptions& options, double loss_kw,
                   double most_seconds = 1, double within_kw = 0.01) {
    add(name + "/" + problem, seeds(), [=](benchmark::State& state) {
        const std::filesystem::path file = reference_file("public/matpower/" + name + ".m");
        if (name.starts_with("case") && !std::filesystem::exists(file)) {
            state.SkipWithError("skipped: the outside reference data is absent");
            return;
        }
        const Runs runs =
            run_seeds(state, (name.starts_with("case") ? read_network(file) : open_case(name)).network, options);
        const int reached = runs.reaching(loss_kw + within_kw);
        report_against_reference(state, reached == seeds(),
                                 fmt::format("{:.3f} to {:.3f} kW, {} of {} within {} kW of {}; {}",
                                             runs.losses.front(), runs.losses.back(), reached, seeds(), within_kw,
                                             loss_kw, runs.times(most_seconds)));
    });
}

void add_siting() {
    struct Losses {
        const char* name;
        std::array<double, 3> active, both, capacitors;
    };
    for (const Losses& best :
         {Losses{"feeder33", {103.970, 85.913, 71.460}, {61.365, 28.492, 11.630}, {143.607, 135.758, 132.177}},
          Losses{"feeder69", {83.292, 71.736, 69.485}, {23.184, 7.206, 4.267}, {152.194, 146.590, 145.265}}}) {
        for (int units = 1; units <= 3; ++units) {
            add_reference(best.name, fmt::format("dg{}", units), {.dgs = units}, best.active[units - 1]);
            add_reference(best.name, fmt::format("pq{}", units), {.dgs = units, .dg_type = DgType::both},
                          best.both[units - 1]);
            add_reference(best.name, fmt::format("capacitors{}", units), {.capacitors = units},
                          best.capacitors[units - 1]);
        }
    }
    add_reference("case10ba", "dg1", {.dgs = 1, .penetration_percent = 40}, 192.11);
    for (int units = 0; const double loss_kw : {8638.2, 5528.8, 3891.4, 3208.5}) {
        ++units;
        add_reference(
            "ieee14", fmt::format("pq{}", units),
            {.dgs = units, .dg_type = DgType::both, .dg_max_kw = 50e3, .min_power_factor = 0.8, .ignore_limits = true},
            loss_kw, 1, 0.05); // These references have one decimal.
    }
}

void add_reconfiguration() {
    const PlanOptions switches{.reconfigure = true};
    const PlanOptions unbounded{.reconfigure = true, .ignore_limits = true};
    add_reference("feeder33", "switches", switches, 139.554);
    add_reference("feeder69", "switches", switches, 99.633);
    add_reference("case16ci", "switches", unbounded, 285.722);
    add_reference("case70da", "switches", switches, 301.645);
    add_reference("case118zh", "switches", switches, 869.730);
    add_reference("case136ma", "switches", switches, 280.193);
    add_reference("case533mt_hi", "switches", unbounded, 143.890, 5);
    add_reference("feeder33", "joint2", {.dgs = 2, .reconfigure = true}, 59.925, 5);
    add_reference("feeder33", "joint3", {.dgs = 3, .reconfigure = true}, 50.719, 5);
    add_reference("feeder69", "joint3", {.dgs = 3, .reconfigure = true}, 35.471, 5);
    add_reference("case118zh", "joint10", {.dgs = 5, .capacitors = 5, .reconfigure = true}, 128.937, 5, 0.645); // 0.5 %
}

void add_exhaustive(const std::string& name, std::int64_t trees, double most_seconds) {
    add(name + "/every_tree", 3, [=](benchmark::State& state) {
        const Runs runs = run_seeds(state, open_case(name).network, {.reconfigure = true, .exhaustive = true});
        report_against_reference(state, runs.trees == trees,
                                 fmt::format("{} trees; {}", runs.trees, runs.times(most_seconds)));
    });
}

void add_oberrhein() {
    const std::filesystem::path file = reference_file("public/pandapower/mv_oberrhein.json");
    if (std::filesystem::exists(file)) {
        add("mv_oberrhein/switches", seeds(), [file](benchmark::State& state) {
            const Runs runs = run_seeds(state, read_network(file).network, {.reconfigure = true});
            report_against_reference(state, runs.losses.back() <= runs.losses.front() + 0.01,
                                     fmt::format("{:.3f} to {:.3f} kW, within limits; {}", runs.losses.front(),
                                                 runs.losses.back(), runs.times(2)));
        });
    }
}

double peak_megabytes() {
#ifdef _WIN32
    return 0;
#else
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return static_cast<double>(usage.ru_maxrss) / 1e6;
#else
    return static_cast<double>(usage.ru_maxrss) / 1e3;
#endif
#endif
}

void add_generated() {
    for (const int network_seed : {1, 2, 3}) {
        add(fmt::format("generated/400_buses_60_ties/{}", network_seed), std::min(seeds(), 10),
            [=](benchmark::State& state) {
                const Runs runs = run_seeds(state, random_feeder(400, 60, network_seed), {.reconfigure = true});
                report_against_reference(state, runs.losses.back() <= runs.losses.front() + 0.01,
                                         fmt::format("{:.3f} to {:.3f} kW, {} of {} within 0.01 kW of the best; {}",
                                                     runs.losses.front(), runs.losses.back(),
                                                     runs.reaching(runs.losses.front() + 0.01), runs.losses.size(),
                                                     runs.times()));
            });
    }
    add("generated/10000_buses_250_ties", 1, [](benchmark::State& state) {
        const Network network = random_feeder(10000, 250, 1);
        const Runs runs = run_seeds(state, network, {.reconfigure = true});
        const double before_kw = solve_flow(network).loss_kw;
        report_against_reference(
            state, runs.losses.front() < before_kw,
            fmt::format("{:.3f} kW from {:.3f}; {}; {}", runs.losses.front(), before_kw, runs.times(30),
                        against(peak_megabytes() <= 500, fmt::format("{:.0f} MB, target 500", peak_megabytes()))));
    });
}

void add_metaheuristics(const std::string& problem, PlanOptions options, double optimum_kw) {
    for (const Metaheuristic method : metaheuristics) {
        options.metaheuristic = method;
        add(fmt::format("{}/{}", metaheuristic_key(method), problem), seeds(), [=](benchmark::State& state) {
            const double median = quantile(run_seeds(state, open_case("feeder33").network, options).losses, 0.5);
            const double percent = 100 * (median / optimum_kw - 1);
            report_against_reference(
                state, percent <= 2,
                fmt::format("median {:.3f} kW, {:.2f} % above the optimum, of 2 % allowed", median, percent));
        });
    }
}

/// Values the published sites, then lets the planner site the same units.
void add_value(const std::string& problem, bool dgs, bool capacitors, double published_npv) {
    add("feeder33/npv_" + problem, seeds(), [=](benchmark::State& state) {
        const Network network = open_case("feeder33").network;
        const PlanOptions options{.dgs = dgs ? 3 : 0,
                                  .dg_sizes_kw = dgs ? std::vector{200.0, 200.0, 400.0} : std::vector<double>(),
                                  .capacitors = capacitors ? 5 : 0,
                                  .capacitor_sizes_kvar = std::vector(capacitors ? 5 : 0, 100.0),
                                  .aim = PlanAim::net_present_value};
        const double npv = appraise_published_sites(network, dgs, capacitors).npv();
        double least = unlimited;
        for (std::uint64_t seed = 1; [[maybe_unused]] auto iteration : state) {
            least =
                std::min(least, plan_network(network, options, {.threads = cores, .seed = seed++}).appraisal->npv());
        }
        report_against_reference(
            state, std::abs(npv / published_npv - 1) <= 1e-3 && least >= npv,
            fmt::format("published sites {:.0f} $, reference {:.0f}; the planner's at least {:.0f}", npv, published_npv,
                        least));
    });
}

[[maybe_unused]] const bool registered = [] {
    add_siting();
    add_reconfiguration();
    add_oberrhein();
    add_exhaustive("feeder33", 50'751, 0.3);
    add_exhaustive("feeder69", 407'924, 3);
    add_metaheuristics("dg2", {.dgs = 2}, 85.913);
    add_metaheuristics("switches", {.reconfigure = true}, 139.554);
    add_value("capacitors", false, true, 226'963);
    add_value("dgs", true, false, 1'149'028);
    add_value("both", true, true, 1'366'692);
    add_generated();
    return true;
}();

} // namespace
} // namespace luciole::testing
