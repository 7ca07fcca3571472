#include "core/planning/search/site_moves.h"

namespace luciole::planning {
namespace {

constexpr int screening_rounds = 4;

/// The sites most worth a load flow for one unit: the best by the model and, where limits make the model a poor
/// guide, more of those and the ones nearby.
std::vector<int> promising_sites(SearchContext& context, const Plan& plan, std::size_t unit, bool limits_matter) {
    constexpr int sites_between_time_checks = 256;
    constexpr int sites_kept_near_limits = 4;
    constexpr int sites_kept = 2;
    constexpr int far_neighbour = 3; // Places away in the list of candidates.
    const std::vector<int>& candidates = context.space.candidates;
    std::vector<std::pair<double, int>> ranked;
    Plan moved = plan;
    for (const int node : candidates) {
        if (ranked.size() % sites_between_time_checks == sites_between_time_checks - 1 && context.tracker.expired()) {
            return {};
        }
        if (node != plan.sites[unit] && !context.space.taken(plan, unit, node)) {
            moved.sites[unit] = node;
            moved.sizes = plan.sizes;
            ranked.emplace_back(context.model.resize(moved, screening_rounds), node);
        }
    }
    const std::ptrdiff_t kept =
        std::min<std::ptrdiff_t>(std::ssize(ranked), limits_matter ? sites_kept_near_limits : sites_kept);
    std::ranges::partial_sort(ranked, ranked.begin() + kept);
    std::vector<int> sites;
    std::transform(ranked.begin(), ranked.begin() + kept, std::back_inserter(sites),
                   [](auto entry) { return entry.second; });
    const std::ptrdiff_t here = std::ranges::find(candidates, plan.sites[unit]) - candidates.begin();
    for (const std::ptrdiff_t place : {here + 1, here - 1, here + far_neighbour, here - far_neighbour}) {
        if (limits_matter && place >= 0 && place < std::ssize(candidates) &&
            !context.space.taken(plan, unit, candidates[place]) && std::ranges::count(sites, candidates[place]) == 0) {
            sites.push_back(candidates[place]);
        }
    }
    return sites;
}

bool relocate(SearchContext& context, ScoredPlan& current, std::size_t unit, bool limits_matter) {
    context.model.linearise(current.plan);
    for (const int node : promising_sites(context, current.plan, unit, limits_matter)) {
        Plan moved = current.plan;
        moved.sites[unit] = node;
        context.model.resize(moved, sizing_rounds);
        if (context.tracker.expired()) {
            break;
        }
        if (context.size_and_keep_if_better(current, moved)) {
            return true;
        }
    }
    return false;
}

} // namespace

void move_units_at_random(SearchContext& context, Plan& plan, std::size_t count, Random& random) {
    const PlanSpace& space = context.space;
    context.model.linearise(plan);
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
    context.model.resize(plan, sizing_rounds);
}

bool descend_sites(SearchContext& context, ScoredPlan& current, std::size_t first_unit, double work_limit) {
    const std::size_t units = context.space.new_units;
    bool improved = false;
    bool limits_matter = false;
    for (std::size_t unit = first_unit, unmoved = 0;
         unmoved < units && context.evaluator.work() < work_limit && !context.tracker.expired(); ++unit) {
        limits_matter = context.sizer.met_limits() || limits_matter || !current.score.feasible();
        if (relocate(context, current, unit % units, limits_matter)) {
            context.tracker.offer(current);
            improved = true;
            unmoved = 0;
        } else {
            ++unmoved;
        }
    }
    return improved;
}

} // namespace luciole::planning
