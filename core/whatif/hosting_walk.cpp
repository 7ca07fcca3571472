#include "core/whatif/hosting_walk.h"

#include "core/model/phases/wiring.h"
#include "core/topology/topology.h"

#include <numeric>
#include <utility>

// The sizes are the rungs of a ladder, load · (1 + step)^k. Neighbours on a feeder take nearly the same, so the buses
// are walked depth first and each starts on the rung of the last one that has its phases. It then strides away, twice
// as far each time, until one rung fits and another does not, and bisects between them. Most need two load flows.

namespace luciole::whatif {
namespace {

constexpr std::size_t walkers = 8;
constexpr std::size_t buses_for_a_walker = 40;

/// Places in Baseline::buses.
std::vector<std::size_t> depth_first(const Baseline& base) {
    const Topology topology = analyse_topology(base.network);
    std::vector<std::size_t> beyond(topology.buses.size(), 1);
    for (auto row = topology.order.rbegin(); row != topology.order.rend(); ++row) {
        if (const int parent = topology.buses[*row].parent; parent >= 0) {
            beyond[parent] += beyond[*row];
        }
    }
    std::vector<std::size_t> rank(beyond.size());
    std::vector<std::size_t> next_free(beyond.size());
    for (std::size_t next_root = 0; const int row : topology.order) {
        const int parent = topology.buses[row].parent;
        std::size_t& free = parent >= 0 ? next_free[parent] : next_root;
        rank[row] = std::exchange(free, free + beyond[row]);
        next_free[row] = rank[row] + 1;
    }
    std::vector<std::size_t> places(base.buses.size());
    std::iota(places.begin(), places.end(), 0);
    std::ranges::sort(places, {}, [&](std::size_t place) { return rank[base.buses[place]]; });
    return places;
}

struct Ladder {
    double ratio = 1;
    /// Below the first rung a bus takes nothing, and above the last nothing limits it.
    int first = static_cast<int>(std::log(1e-5) / std::log(ratio));
    int last = static_cast<int>(std::log(1e4) / std::log(ratio));
    /// A size far beyond a limit is slow to solve.
    int longest_stride = rung_near(1.5);

    int rung_near(double times_the_load) const { return static_cast<int>(std::log(times_the_load) / std::log(ratio)); }
    double times_the_load(int rung) const { return rung < first ? 0 : std::pow(ratio, rung); }
};

/// The search at one bus.
struct Climb {
    int rung = 0; ///< The one to try.
    int stride = 1;
    std::optional<int> fits;
    std::optional<int> breaks;
    Obstacle obstacle;

    /// Returns whether the search is over.
    bool record(const Obstacle& met, const Ladder& ladder) {
        (met.limit == HostingLimit::none ? fits : breaks) = rung;
        obstacle = met.limit == HostingLimit::none ? obstacle : met;
        const int low = fits.value_or(ladder.first - 1);
        const int high = breaks.value_or(ladder.last + 1);
        rung = fits && breaks ? std::midpoint(low, high)
               : fits         ? std::min(low + stride, ladder.last)
                              : std::max(high - stride, ladder.first);
        stride = std::min(2 * stride, ladder.longest_stride);
        return high - low == 1;
    }
};

/// Takes a stretch of buses in turn.
struct Walker {
    std::span<const std::size_t> places;
    std::vector<std::pair<PhaseSet, int>> found; ///< The rung of each bus that it has left, in order.
    Climb climb;

    void start(PhaseSet phases, const Ladder& ladder) {
        constexpr double usual_size = 0.1;
        const auto alike =
            std::find_if(found.rbegin(), found.rend(), [&](const auto& each) { return each.first == phases; });
        climb = alike != found.rend() ? Climb{std::max(alike->second, ladder.first)}
                                      : Climb{ladder.rung_near(usual_size), ladder.longest_stride};
    }
};

} // namespace

Obstacle obstacle_in(const Baseline& base, const CaseSolver& solved, std::size_t trial) {
    if (!solved.summary(trial).converged) {
        return {HostingLimit::stability};
    }
    Obstacle worst;
    double furthest = 0;
    solved.for_each_excess(trial, [&](BreachKind kind, int index, double excess) {
        if (excess <= furthest || !is_broken_for_search(excess)) {
            return;
        }
        furthest = excess;
        worst = kind == BreachKind::overload
                    ? Obstacle{HostingLimit::rating, base.grid.branches[index].element}
                    : Obstacle{kind == BreachKind::overvoltage ? HostingLimit::overvoltage : HostingLimit::undervoltage,
                               base.network.buses[base.grid.nodes[index].bus].id};
    });
    return worst;
}

std::vector<HostingCapacity> walk_for_capacities(const Baseline& base, Complex per_kw, double size_step,
                                                 const Control& control, const ProgressCallback& on_progress) {
    const Ladder ladder{1 + size_step};
    const std::vector<std::size_t> places = depth_first(base);
    const std::vector<PhaseSet> phases = phases_of_buses(base.network);
    std::vector<HostingCapacity> capacities(places.size());
    const auto walk = [&](Trials& trials, std::size_t first, std::size_t count) {
        const auto row_of = [&](const Walker& walker) { return base.buses[walker.places.front()]; };
        std::vector<Walker> walking;
        for (std::size_t taken = 0; taken < count; taken += walking.back().places.size()) {
            const std::size_t share = (count - taken + walkers - walking.size() - 1) / (walkers - walking.size());
            walking.push_back({std::span(places).subspan(first + taken, share)});
            walking.back().start(phases[row_of(walking.back())], ladder);
        }
        while (!walking.empty() && !control.stop.stop_requested()) {
            std::vector<GridCases::Addition> additions;
            std::ranges::transform(walking, std::back_inserter(additions), [&](const Walker& walker) {
                return GridCases::Addition{base.grid.node_of_bus[row_of(walker)],
                                           per_kw * base.load_pu * ladder.times_the_load(walker.climb.rung)};
            });
            const CaseSolver& solved = trials.solve(additions);
            for (std::size_t trial = 0; Walker& walker : walking) {
                if (!walker.climb.record(obstacle_in(base, solved, trial++), ladder)) {
                    continue;
                }
                const int rung = walker.climb.fits.value_or(ladder.first - 1);
                capacities[walker.places.front()] = {base.network.buses[row_of(walker)].id,
                                                     base.load_pu * ladder.times_the_load(rung) * base.grid.base_kva,
                                                     walker.climb.obstacle.limit, walker.climb.obstacle.element};
                walker.found.emplace_back(phases[row_of(walker)], rung);
                if (walker.places = walker.places.subspan(1); !walker.places.empty()) {
                    walker.start(phases[row_of(walker)], ladder);
                }
            }
            std::erase_if(walking, [](const Walker& walker) { return walker.places.empty(); });
        }
    };
    for_each_run_of_buses(base, control, on_progress, walk, walkers * buses_for_a_walker, Persistence::screening);
    std::erase_if(capacities, [](const HostingCapacity& each) { return each.bus == Id::none; });
    return capacities;
}

} // namespace luciole::whatif
