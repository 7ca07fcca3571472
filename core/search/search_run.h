#pragma once

#include "core/search/random.h"
#include "core/search/search.h"

#include <algorithm>
#include <span>

namespace luciole::search {

struct Member {
    Position position;
    Fitness fitness;
};

using Population = std::vector<Member>;

/// Best first. Equals keep their order, so that every standard library gives the same.
inline void rank(Population& population) {
    std::ranges::stable_sort(population, {}, &Member::fitness);
}

/// What every method needs: random numbers, counted evaluations, the best so far, and when to end.
class Run {
public:
    Run(const SearchProblem& problem, const SearchSettings& settings, const SearchControl& control)
        : problem_(problem), settings_(settings), control_(control), random_(control.seed) {}

    const SearchSettings& settings() const { return settings_; }
    const std::vector<int>& choices() const { return problem_.choices; }
    std::size_t dimensions() const { return problem_.choices.size(); }
    Random& random() { return random_; }
    const SearchResult& best() const { return result_; }

    Position random_position();
    /// Drawn at random and evaluated.
    Population first_population(int least_size = 1);
    /// Brings each position back into the cube and sets its fitness: the worst possible once the search is over.
    void evaluate(std::span<Member> members);

    /// Whether to begin another iteration.
    bool next_iteration(const Population& population);
    /// From 0 to 1.
    double progress() const;

private:
    bool interrupted() const { return control_.interrupted && control_.interrupted(); }

    const SearchProblem& problem_;
    const SearchSettings& settings_;
    const SearchControl& control_;
    Random random_;
    SearchResult result_;
    int iterations_ = 0;
    double seconds_each_ = 1;
};

void firefly(Run& run);
void bee_colony(Run& run);
void genetic(Run& run);
void swarm(Run& run);
void differential(Run& run);
void frog_leaping(Run& run);
void ant_colony(Run& run);
void tabu(Run& run);

} // namespace luciole::search
