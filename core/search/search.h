#pragma once

#include "core/base/text.h"
#include "core/base/workers.h"

#include <algorithm>
#include <array>
#include <limits>
#include <optional>
#include <string_view>

// Eight metaheuristics behind one interface. They minimise over the unit cube and know nothing of what it stands for.

namespace luciole {

enum class Metaheuristic { firefly, bee_colony, genetic, swarm, differential, frog_leaping, ant_colony, tabu };

inline constexpr std::array metaheuristics{
    Metaheuristic::firefly,      Metaheuristic::bee_colony,   Metaheuristic::genetic,    Metaheuristic::swarm,
    Metaheuristic::differential, Metaheuristic::frog_leaping, Metaheuristic::ant_colony, Metaheuristic::tabu};

/// "bee-colony": its name on the command line.
const char* metaheuristic_key(Metaheuristic method);
Text metaheuristic_name(Metaheuristic method);
std::optional<Metaheuristic> find_metaheuristic(std::string_view key);

/// Each coordinate is from 0 to 1.
using Position = std::vector<double>;

/// Less is better: feasible before infeasible, then by violation, then by cost. Neither may be NaN.
struct Fitness {
    double violation = std::numeric_limits<double>::infinity(); ///< 0 where feasible.
    double cost = std::numeric_limits<double>::infinity();

    auto operator<=>(const Fitness&) const = default;
};

struct SearchProblem {
    /// For each coordinate, between how many equal parts of its range it chooses, or 0 if it is continuous.
    std::vector<int> choices;
    /// Called from several threads at once, each with its own `worker`. It must depend on the position alone.
    std::function<Fitness(const Position&, unsigned worker)> evaluate;
    Position start; ///< If given, the first position tried.
};

/// Which of `count` choices a coordinate makes.
inline int choice_at(double coordinate, int count) {
    return std::min(static_cast<int>(coordinate * count), count - 1);
}

/// Each method's source file gives the formulas that these enter.
struct SearchSettings {
    int population = 40;
    int iterations = 200;
    std::int64_t evaluations = 0; ///< If not 0, the search ends after exactly this many, whatever `iterations` says.

    double firefly_alpha = 0.25;
    double firefly_beta = 1;
    double firefly_beta_min = 0.2;
    double firefly_gamma = 1;
    int bee_limit = 40;
    double genetic_crossover = 0.9;
    double genetic_mutation = 0.15;
    double genetic_elite = 0.05;
    double swarm_inertia = 0.5;
    double swarm_own = 2;
    double swarm_social = 2;
    double differential_weight = 0.6;
    double differential_crossover = 0.9;
    int frog_groups = 5;
    int frog_leaps = 4;
    double frog_step = 0.5;
    double ant_evaporation = 0.1;
    double ant_greed = 0.3;
    int ant_points = 30;
    int tabu_tenure = 7;
};

struct Improvement {
    std::int64_t evaluations = 0;
    Fitness fitness;
};

struct SearchResult {
    Position position; ///< The best that was evaluated. At least one always is.
    Fitness fitness;
    std::int64_t evaluations = 0;
    std::vector<Improvement> history;
};

struct SearchControl {
    std::uint64_t seed = 1;
    Workers* workers = nullptr;        ///< Without them it runs on the caller's thread. The result is the same.
    std::function<bool()> interrupted; ///< Asked before each evaluation, from any thread. May be empty.
    /// Called on the caller's thread after each iteration, with the share of the search that is done. May be empty.
    std::function<void(const SearchResult&, double fraction)> on_iteration;
    /// Called next, for each member of the population. May be empty.
    std::function<void(const Position&, const Fitness&)> on_member;
};

SearchResult minimise(Metaheuristic method, const SearchProblem& problem, const SearchSettings& settings,
                      const SearchControl& control = {});

} // namespace luciole
