#include "core/planning/year/battery_siting.h"

#include "core/base/input_error.h"
#include "core/model/progress_throttle.h"
#include "core/time/flexibility/flexibility.h"
#include "core/topology/topology.h"

namespace luciole::planning {
namespace {

std::vector<Id> battery_candidates(const Network& network, const std::vector<int>& numbers) {
    constexpr std::size_t most_tried = 72;
    const Topology topology = analyse_topology(network);
    std::vector<Id> all;
    for (const int row : topology.order) {
        const Bus& bus = network.buses[row];
        if (topology.buses[row].kind != BusKind::source &&
            (numbers.empty() || std::ranges::count(numbers, bus.number) > 0) &&
            std::ranges::count(network.batteries, bus.id, &Battery::bus) == 0) {
            all.push_back(bus.id);
        }
    }
    if (all.empty()) {
        throw InputError(Text::tr("Each battery needs a supplied candidate bus of its own, other than a source's."));
    }
    std::vector<Id> tried;
    for (std::size_t count = std::min(all.size(), most_tried), k = 1; k <= count; ++k) {
        tried.push_back(all[k * all.size() / count - 1]);
    }
    return tried;
}

} // namespace

std::optional<BatterySite> best_battery_site(const Network& planned, const Battery& battery, const YearValue& value,
                                             const PlanOptions& options, const Control& control,
                                             const ProgressCallback& on_progress) {
    const std::vector<Id> buses = battery_candidates(planned, options.candidates);
    Timeline timeline(planned, value.year.times);
    schedule_flexibility(timeline, control.stop);
    const ExcusedRun base(timeline, control.stop);
    const Excuses none;
    std::vector<BatterySite> sites(buses.size());
    std::vector<double> reliefs(buses.size());
    const auto try_bus = [&](std::size_t index, unsigned /*worker*/) {
        const std::vector<double> kw =
            schedule_for_duty(battery, timeline.times,
                              battery_rooms(timeline, base, {.bus = buses[index], .p_kw = battery.p_kw}, control.stop));
        const int node = timeline.node_of_bus(buses[index]);
        const StepRun run = StepTrials(timeline, none, control.stop).run([&](GridCases& cases, std::size_t step) {
            timeline.add_case(cases, step);
            cases.add({node, kw[step] / timeline.grid.base_kva});
        });
        double gain = 0;
        for (std::size_t step = 0; step < kw.size(); ++step) {
            const double saved_kw = (base.run.flows[step].loss - run.flows[step].loss).real() * timeline.grid.base_kva;
            gain += options.aim == PlanAim::least_loss ? saved_kw * value.yearly_hours[step]
                                                       : (saved_kw + kw[step]) * value.kw_values[step];
            reliefs[index] += std::min(base.run.strains[step].total, 1e3) - std::min(run.strains[step].total, 1e3);
        }
        constexpr double negligible_relief = 1e-4;
        reliefs[index] = options.ignore_limits || std::abs(reliefs[index]) < negligible_relief ? 0 : reliefs[index];
        sites[index] = {buses[index], reliefs[index] > 0, gain};
    };
    Workers workers(control.threads);
    if (!base.run.complete ||
        !run_with_progress(workers, buses.size(), control.stop, on_progress, Text::tr("Siting a battery"), try_bus) ||
        control.stop.stop_requested()) {
        return std::nullopt;
    }
    constexpr double same_relief = 1e-4;
    const double most_relief = std::ranges::max(reliefs);
    return std::ranges::max(sites, {}, [&](const BatterySite& site) {
        const double relief = reliefs[std::ranges::find(buses, site.bus) - buses.begin()];
        return std::pair(relief >= most_relief - same_relief, site.yearly_gain);
    });
}

} // namespace luciole::planning
