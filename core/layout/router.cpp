#include "core/layout/router.h"

#include "core/layout/track_search.h"
#include "core/layout/wire_path.h"

namespace luciole {
namespace {

/// Steps of search for one wire and for all together. The latter is about a second of work.
constexpr std::size_t most_steps_each = 150'000;
constexpr std::size_t fewest_steps_each = 2'500;
constexpr std::size_t steps_in_all = 3'000'000;
constexpr double detour_margin = 300;

/// Out of one bar, along the gap beside its lane, and into the other. It takes no notice of what is in the way.
std::vector<Point> bends_beside_lanes(const Busbar& from, const Busbar& to) {
    if (from.vertical != to.vertical) {
        return {};
    }
    if (!from.vertical) {
        const auto turned = [](Point point) { return transposed(point, true); };
        std::vector<Point> bends = bends_beside_lanes({.centre = turned(from.centre)}, {.centre = turned(to.centre)});
        std::ranges::transform(bends, bends.begin(), turned);
        return bends;
    }
    constexpr int stub_steps = 2;
    constexpr int steps_to_gap = 5;
    const Point towards{to.centre.x >= from.centre.x ? 1.0 : -1.0, to.centre.y >= from.centre.y ? 1.0 : -1.0};
    const Point leave = from.centre + Point{towards.x * stub_steps * grid_step, towards.y * grid_step};
    const Point enter = to.centre - Point{towards.x * stub_steps * grid_step, towards.y * grid_step};
    const double gap = from.centre.y + towards.y * steps_to_gap * grid_step;
    return {leave, {leave.x, gap}, {enter.x, gap}, enter};
}

} // namespace

void route_wires(Network& network, const std::vector<Id>& branches, const std::stop_token& stop) {
    // A branch from a bus to itself has nowhere to go, and keeps its plain loop.
    std::vector<Id> routed = branches;
    std::erase_if(routed, [&](Id id) { return network.branches.at(id).from == network.branches.at(id).to; });
    if (routed.empty()) {
        return;
    }
    std::vector<bool> left_out(network.branches.size());
    for (const Id id : routed) {
        left_out[network.branches.row_of(id)] = true;
    }
    const Schematic schematic = make_schematic(network, left_out);

    struct Job {
        Wire wire;
        Busbar from;
        Busbar to;
    };
    std::vector<Job> jobs;
    Box region;
    for (const Id id : routed) {
        const Branch& branch = network.branches.at(id);
        const Job& job = jobs.emplace_back(Job{{.id = id},
                                               schematic.bars[network.buses.row_of(branch.from)],
                                               schematic.bars[network.buses.row_of(branch.to)]});
        region = region.united(box_of(job.from)).united(box_of(job.to));
    }
    // Short wires go first: they have the fewest good paths.
    std::ranges::stable_sort(jobs, {}, [](const Job& job) { return manhattan(job.from.centre, job.to.centre); });

    TrackSearch tracks(schematic, region.grown(detour_margin));
    const std::size_t budget = std::clamp(steps_in_all / jobs.size(), fewest_steps_each, most_steps_each);
    for (Job& job : jobs) {
        const Path path = stop.stop_requested() ? Path() : tracks.find(job.from, job.to, budget);
        job.wire.bends = path.empty() ? bends_beside_lanes(job.from, job.to) : bends_of(path);
        tracks.occupy(path);
    }
    std::ranges::sort(jobs, {}, [](const Job& job) { return job.wire.id; });
    for (Job& job : jobs) {
        network.wires.put(std::move(job.wire));
    }
}

} // namespace luciole
