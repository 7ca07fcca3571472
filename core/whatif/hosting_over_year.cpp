#include "core/base/input_error.h"
#include "core/model/progress_throttle.h"
#include "core/whatif/hosting.h"

#include <deque>

namespace luciole {

HostingCapacity capacity_from(const YearBase& base, Id bus, const LargestFit& fit) {
    if (!fit.step) {
        return {bus, fit.kw};
    }
    const HostingLimit limit = !fit.breach                                   ? HostingLimit::stability
                               : fit.breach->kind == BreachKind::overload    ? HostingLimit::rating
                               : fit.breach->kind == BreachKind::overvoltage ? HostingLimit::overvoltage
                                                                             : HostingLimit::undervoltage;
    return {bus, fit.kw, limit, fit.breach ? fit.breach->element : Id::none, base.year.times.starts[*fit.step]};
}

std::vector<HostingCapacity> hosting_capacities(const YearBase& base, const Control& control,
                                                const ProgressCallback& on_progress, const std::vector<Id>& only) {
    std::vector<Id> buses;
    for (const Bus& bus : base.year.network.buses) {
        if (const int node = base.timeline.node_of_bus(bus.id);
            node >= 0 && !base.timeline.grid.nodes[node].is_source() &&
            (only.empty() || std::ranges::binary_search(only, bus.id))) {
            buses.push_back(bus.id);
        }
    }
    if (buses.empty()) {
        throw InputError(Text::tr("No source feeds another bus yet."));
    }
    Workers workers(control.threads);
    std::deque<InjectionTrials> trials;
    while (trials.size() < workers.size()) {
        trials.emplace_back(base, control.stop);
    }
    std::vector<HostingCapacity> capacities(buses.size());
    run_with_progress(workers, buses.size(), control.stop, on_progress, Text::tr("Trying each bus"),
                      [&](std::size_t index, unsigned worker) {
                          trials[worker].move_to(buses[index]);
                          if (const auto fit = largest_fit(trials[worker], base, {.edge_within = 0.01}, control.stop)) {
                              capacities[index] = capacity_from(base, buses[index], *fit);
                          }
                      });
    std::erase_if(capacities, [](const HostingCapacity& each) { return each.bus == Id::none; });
    return capacities;
}

} // namespace luciole
