#include "core/planning/search/site_moves.h"

namespace luciole::planning {
namespace {

constexpr int screening_rounds = 4;
constexpr int sizing_rounds = 20;

/// The sites most worth a load flow for one unit: the best by the model and, where limits make the model a poor
/// guide, more of those and the ones nearby.
std::vector<int> promising_sites(Workbench& bench, const Plan& plan, std::size_t unit, bool limits_matter) {
    const std::vector<int>& candidates = bench.space.candidates;
    std::vector<std::pair<double, int>> ranked;
    Plan moved = plan;
    for (const int node : candidates) {
        if (ranked.size() % 256 == 255 && bench.tracker.expired()) {
            return {};
        }
        if (node != plan.sites[unit] && !bench.space.taken(plan, unit, node)) {
            moved.sites[unit] = node;
            moved.sizes = plan.sizes;
            ranked.emplace_back(bench.model.resize(moved, screening_rounds), node);
        }
    }
    const std::ptrdiff_t kept = std::min<std::ptrdiff_t>(std::ssize(ranked), limits_matter ? 4 : 2);
    std::ranges::partial_sort(ranked, ranked.begin() + kept);
    std::vector<int> sites;
    std::transform(ranked.begin(), ranked.begin() + kept, std::back_inserter(sites),
                   [](auto entry) { return entry.second; });
    const std::ptrdiff_t here = std::ranges::find(candidates, plan.sites[unit]) - candidates.begin();
    for (const std::ptrdiff_t place : {here + 1, here - 1, here + 3, here - 3}) {
        if (limits_matter && place >= 0 && place < std::ssize(candidates) &&
            !bench.space.taken(plan, unit, candidates[place]) && std::ranges::count(sites, candidates[place]) == 0) {
            sites.push_back(candidates[place]);
        }
    }
    return sites;
}

bool relocate(Workbench& bench, ScoredPlan& current, std::size_t unit, bool limits_matter) {
    bench.model.linearise(current.plan);
    for (const int node : promising_sites(bench, current.plan, unit, limits_matter)) {
        Plan moved = current.plan;
        moved.sites[unit] = node;
        bench.model.resize(moved, sizing_rounds);
        if (bench.tracker.expired()) {
            break;
        }
        if (bench.challenge(current, moved)) {
            return true;
        }
    }
    return false;
}

} // namespace

void scatter_units(Workbench& bench, Plan& plan, std::size_t count, Random& random) {
    const PlanSpace& space = bench.space;
    bench.model.linearise(plan);
    const std::size_t first = random.below(space.new_units);
    for (std::size_t moves = 0; moves < std::min(count, space.new_units); ++moves) {
        const std::size_t unit =
            count >= space.new_units ? (first + moves) % space.new_units : random.below(space.new_units);
        const std::size_t other = random.below(space.new_units);
        const bool alike = space.units[other].kind == space.units[unit].kind;
        if (alike && space.units[other].group != space.units[unit].group && random.chance(0.5)) {
            std::swap(plan.sites[unit], plan.sites[other]);
        } else if (const int node = space.candidates[random.below(space.candidates.size())];
                   !space.taken(plan, unit, node)) {
            plan.sites[unit] = node;
        }
    }
    bench.model.resize(plan, sizing_rounds);
}

bool descend_sites(Workbench& bench, ScoredPlan& current, std::size_t first_unit, double work_limit) {
    const std::size_t units = bench.space.new_units;
    bool improved = false;
    bool limits_matter = false;
    for (std::size_t unit = first_unit, unmoved = 0;
         unmoved < units && bench.evaluator.work() < work_limit && !bench.tracker.expired(); ++unit) {
        limits_matter = bench.sizer.met_limits() || limits_matter || !current.score.feasible();
        if (relocate(bench, current, unit % units, limits_matter)) {
            bench.tracker.offer(current);
            improved = true;
            unmoved = 0;
        } else {
            ++unmoved;
        }
    }
    return improved;
}

} // namespace luciole::planning
