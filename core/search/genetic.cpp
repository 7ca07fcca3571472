#include "core/search/search_run.h"

#include <cmath>

// A real-coded genetic algorithm. Parents win tournaments of two. A child is r X + (1 - r) Y, with r drawn for each
// continuous gene; a gene that makes a choice comes whole from one parent, since choices have no mean. Mutation is
// non-uniform: a gene moves the share f = (u (1 - G / G_max))^b of the way to one of its bounds, with b = 1. The
// best few pass on unchanged.

namespace luciole::search {

void genetic(Run& run) {
    const SearchSettings& settings = run.settings();
    Random& random = run.random();
    Population parents = run.first_population(2);
    const std::size_t size = parents.size();
    const auto elite =
        std::min(static_cast<std::size_t>(std::ceil(settings.genetic_elite * static_cast<double>(size))), size - 1);
    const auto tournament = [&]() -> const Position& {
        const std::size_t first = random.below(size);
        return parents[std::min(first, random.below(size))].position;
    };
    while (run.next_iteration(parents)) {
        rank(parents);
        Population children(parents.begin(), parents.begin() + static_cast<std::ptrdiff_t>(elite));
        while (children.size() < size) {
            Position x = tournament();
            const Position& y = tournament();
            const bool crossed = random.chance(settings.genetic_crossover);
            for (std::size_t d = 0; d < x.size(); ++d) {
                if (crossed) {
                    const double r = run.choices()[d] > 0 ? std::round(random.uniform()) : random.uniform();
                    x[d] = r * x[d] + (1 - r) * y[d];
                }
                if (random.chance(settings.genetic_mutation)) {
                    const double bound = random.chance(0.5) ? 1 : 0;
                    x[d] += (bound - x[d]) * random.uniform() * (1 - run.progress());
                }
            }
            children.push_back({std::move(x)});
        }
        run.evaluate(std::span(children).subspan(elite));
        parents = std::move(children);
    }
}

} // namespace luciole::search
