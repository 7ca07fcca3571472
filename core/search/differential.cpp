#include "core/search/search_run.h"

// Differential evolution, rand/1/bin. Each member meets a trial that takes, with probability CR and in at least one
// coordinate, v = x_a + F (x_b - x_c) of three other members. The trial replaces it unless it is worse.

namespace luciole::search {

void differential(Run& run) {
    constexpr int members_per_trial = 4; // The target and three others.
    const SearchSettings& settings = run.settings();
    Random& random = run.random();
    Population members = run.first_population(members_per_trial);
    while (run.next_iteration(members)) {
        Population trials = members;
        for (std::size_t i = 0; i < members.size(); ++i) {
            std::array<std::size_t, members_per_trial> picked{i, i, i, i};
            for (std::size_t k = 1; k < picked.size(); ++k) {
                while (std::count(picked.begin(), picked.begin() + k, picked[k]) > 0) {
                    picked[k] = random.below(members.size());
                }
            }
            const auto x = [&](std::size_t k, std::size_t d) { return members[picked[k]].position[d]; };
            const std::size_t always_crossed = random.below(run.dimensions());
            for (std::size_t d = 0; d < run.dimensions(); ++d) {
                if (random.chance(settings.differential_crossover) || d == always_crossed) {
                    trials[i].position[d] = x(1, d) + settings.differential_weight * (x(2, d) - x(3, d));
                }
            }
        }
        run.evaluate(trials);
        for (std::size_t i = 0; i < members.size(); ++i) {
            if (trials[i].fitness <= members[i].fitness) {
                members[i] = std::move(trials[i]);
            }
        }
    }
}

} // namespace luciole::search
