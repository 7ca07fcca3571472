#include "core/search/search_run.h"

#include <numeric>

// Artificial bee colony. A bee at source x tries v_j = x_j + phi (x_j - y_j) on one coordinate j, with y another
// source and phi uniform on [-1, 1], and keeps the better. Employed bees visit each source once; onlookers draw
// sources in proportion to their fitness; a source that has not improved in `bee_limit` trials is drawn afresh.

namespace luciole::search {
namespace {

/// The usual 1 / (1 + cost), with costs counted from the least so that they may be negative. Infeasible sources
/// get less than any feasible one.
std::vector<double> selection_weights(const Population& sources) {
    const Fitness best = std::ranges::min(sources, {}, &Member::fitness).fitness;
    double least_weight = 1;
    std::vector<double> weights;
    for (const Member& source : sources) {
        weights.push_back(source.fitness.violation == 0 ? 1 / (1 + source.fitness.cost - best.cost) : 1);
        least_weight = std::min(least_weight, weights.back());
    }
    for (std::size_t i = 0; i < sources.size(); ++i) {
        if (sources[i].fitness.violation > 0) {
            weights[i] = least_weight / (2 + sources[i].fitness.violation);
        }
    }
    return weights;
}

} // namespace

void bee_colony(Run& run) {
    Random& random = run.random();
    Population sources = run.first_population(2);
    std::vector<int> failures(sources.size());
    const auto visit = [&](const std::vector<std::size_t>& visited) {
        Population trials;
        for (const std::size_t i : visited) {
            const Position& other = sources[(i + 1 + random.below(sources.size() - 1)) % sources.size()].position;
            Position& x = trials.emplace_back(sources[i]).position;
            const std::size_t j = random.below(x.size());
            x[j] += random.uniform(-1, 1) * (x[j] - other[j]);
        }
        run.evaluate(trials);
        for (std::size_t bee = 0; bee < visited.size(); ++bee) {
            const std::size_t i = visited[bee];
            failures[i] = trials[bee].fitness < sources[i].fitness ? 0 : failures[i] + 1;
            if (failures[i] == 0) {
                sources[i] = std::move(trials[bee]);
            }
        }
    };
    std::vector<std::size_t> visited(sources.size());
    while (run.next_iteration(sources)) {
        std::iota(visited.begin(), visited.end(), 0);
        visit(visited);
        const std::vector<double> weights = selection_weights(sources);
        std::ranges::generate(visited, [&] { return random.weighted(weights); });
        visit(visited);
        if (const auto stalest = std::ranges::max_element(failures); *stalest >= run.settings().bee_limit) {
            Member& scouted = sources[stalest - failures.begin()];
            scouted.position = run.random_position();
            run.evaluate({&scouted, 1});
            *stalest = 0;
        }
    }
}

} // namespace luciole::search
