#include "core/planning/search/operated_search.h"

#include "core/base/input_error.h"

#include <map>

// Each set of sites costs one call of the operator, which is far dearer than a load flow, so none is asked twice.
// Few combinations are all tried; otherwise each unit in turn moves to its best site, until none moves.

namespace luciole::planning {
namespace {

constexpr double quick_combinations = 300;
constexpr double bearable_combinations = 1e5;
/// Of the objective: less than this is the rounding of an optimiser.
constexpr double same_cost = 1e-7;

class OperatedSearch {
public:
    OperatedSearch(const PlanSpace& space, Tracker& tracker) : space_(space), tracker_(tracker) {
        result_.baseline = space.options.operation->run({});
        result_.found.best.plan = space.first_plan();
    }

    Operated run() {
        const PlanOptions& options = space_.options;
        Found& found = result_.found;
        if (options.metaheuristic) {
            use_metaheuristic(*options.metaheuristic);
            found.ending = PlanEnding::spent;
        } else if (options.exhaustive || combinations() <= quick_combinations * options.effort) {
            if (combinations() > bearable_combinations && options.exhaustive && !options.time_limit_seconds) {
                throw InputError(Text::tr("There are too many combinations to try them all. Use the automatic method "
                                          "(auto), name fewer candidate buses, or set a time limit."));
            }
            std::vector<int> sites;
            try_all(sites, 0);
            found.ending = PlanEnding::exhausted;
        } else {
            relocate();
        }
        found.evaluations = std::ssize(scores_);
        found.ending = tracker_.interruption().value_or(found.ending);
        tracker_.flush();
        return std::move(result_);
    }

private:
    bool like_last(std::size_t unit) const {
        return unit > 0 && space_.units[unit].group == space_.units[unit - 1].group;
    }

    double combinations() const {
        double count = 1;
        for (std::size_t unit = 0, alike = 0; unit < space_.units.size(); ++unit) {
            alike = like_last(unit) ? alike + 1 : 1;
            count *= static_cast<double>(space_.candidates.size() - unit) / static_cast<double>(alike);
        }
        return count;
    }

    SizingProblem problem_at(const std::vector<int>& sites) const {
        const double base = space_.grid.base_kva;
        SizingProblem problem;
        for (const Variable& variable : space_.variables) {
            problem.parts.push_back({space_.network.buses[space_.bus_of_node[sites[variable.unit]]].id,
                                     variable.direction, variable.low * base, variable.high * base});
        }
        for (const SizeLimit& limit : space_.size_limits) {
            problem.caps.push_back({limit.coefficients, limit.bound * base});
        }
        return problem;
    }

    Score score(std::vector<int> sites) {
        for (std::size_t unit = 1; unit < sites.size(); ++unit) {
            for (std::size_t k = unit; like_last(k) && sites[k] < sites[k - 1]; --k) {
                std::swap(sites[k], sites[k - 1]);
            }
        }
        if (const auto known = scores_.find(sites); known != scores_.end()) {
            return known->second;
        }
        Operation operation = space_.options.operation->run(problem_at(sites));
        ScoredPlan tried{{.sites = sites}, {.violation = Score::unsolved}};
        if (operation.solved) {
            tried.score = {operation.violation, operation.objective};
            for (const double size : operation.sizes) {
                tried.plan.sizes.push_back(size / space_.grid.base_kva);
            }
            if (tried.score.beats(result_.found.best.score, same_cost)) {
                result_.found.best = tried;
                result_.best = std::move(operation);
                tracker_.offer(tried);
            }
        }
        tracker_.count(1);
        const bool all = !space_.options.metaheuristic && combinations() <= quick_combinations;
        tracker_.advance(Text::tr("Running an optimal power flow for each set of sites"),
                         all ? std::optional(static_cast<double>(scores_.size()) / combinations()) : std::nullopt);
        return scores_[sites] = tried.score;
    }

    void try_all(std::vector<int>& sites, std::size_t next_place) {
        if (sites.size() == space_.units.size()) {
            score(sites);
            return;
        }
        for (std::size_t place = like_last(sites.size()) ? next_place : 0;
             place < space_.candidates.size() && !tracker_.expired(); ++place) {
            if (std::ranges::count(sites, space_.candidates[place]) == 0) {
                sites.push_back(space_.candidates[place]);
                try_all(sites, place + 1);
                sites.pop_back();
            }
        }
    }

    void relocate() {
        std::vector<int> sites = result_.found.best.plan.sites;
        Score here = score(sites);
        for (bool moved = true; moved;) {
            moved = false;
            for (std::size_t unit = 0; unit < sites.size(); ++unit) {
                for (const int node : space_.candidates) {
                    if (tracker_.expired()) {
                        return;
                    }
                    // Two units of different sizes may also change places.
                    std::vector<int> next = sites;
                    std::ranges::replace(next, node, sites[unit]);
                    next[unit] = node;
                    if (const Score there = score(next); there.beats(here, same_cost)) {
                        sites = std::move(next);
                        here = there;
                        moved = true;
                    }
                }
            }
        }
    }

    void use_metaheuristic(Metaheuristic method) {
        const auto count = static_cast<int>(space_.candidates.size());
        const auto evaluate = [&](const Position& position, unsigned) {
            std::vector<int> sites;
            for (const double coordinate : position) {
                int place = choice_at(coordinate, count);
                while (std::ranges::count(sites, space_.candidates[place]) > 0) {
                    place = (place + 1) % count;
                }
                sites.push_back(space_.candidates[place]);
            }
            const Score found = score(sites);
            return Fitness{found.violation, found.cost};
        };
        minimise(method, {std::vector(space_.units.size(), count), evaluate}, space_.options.search,
                 {.seed = tracker_.control().seed, .interrupted = [&] { return tracker_.expired(); }});
    }

    const PlanSpace& space_;
    Tracker& tracker_;
    std::map<std::vector<int>, Score> scores_;
    Operated result_;
};

} // namespace

Operated search_with_operation(const PlanSpace& space, Tracker& tracker) {
    const PlanOptions& options = space.options;
    if (options.capacitors > 0 || options.reconfigure || options.adjust_dgs || options.ignore_limits ||
        options.aim != PlanAim::least_loss) {
        throw InputError(Text::tr("An optimal power flow can only judge the placing of new DGs, within the limits. It "
                                  "cannot be combined with capacitors, switches, existing DGs, ignored limits or the "
                                  "net present value."));
    }
    return OperatedSearch(space, tracker).run();
}

} // namespace luciole::planning
