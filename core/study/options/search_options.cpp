#include "core/study/options/search_options.h"

namespace luciole {
namespace {

struct Parameter {
    const char* key;
    std::optional<Metaheuristic> method; ///< None for those that all share.
    std::variant<int SearchSettings::*, double SearchSettings::*> member;
    double min;
    double max;
    Text label;
    Text help;
};

std::vector<Parameter> parameters() {
    using enum Metaheuristic;
    using S = SearchSettings;
    return {
        {"population",
         {},
         &S::population,
         2,
         2000,
         Text::tr("Population"),
         Text::tr("How many fireflies, food sources, particles, frogs or ants there are; for tabu search, how many "
                  "neighbours are tried in each iteration.")},
        {"iterations",
         {},
         &S::iterations,
         1,
         1e9,
         Text::tr("Iterations"),
         Text::tr("How many generations the search runs for.")},
        {"firefly-alpha", firefly, &S::firefly_alpha, 0, 2, Text::tr("Randomness α"),
         Text::tr("The width of a firefly's random step, as a share of each range.")},
        {"firefly-beta", firefly, &S::firefly_beta, 0, 2, Text::tr("Attraction β₀"),
         Text::tr("The share of the way that a firefly moves towards a brighter one close by.")},
        {"firefly-beta-min", firefly, &S::firefly_beta_min, 0, 1, Text::tr("Least attraction"),
         Text::tr("The share of the way that a firefly moves towards a brighter one far off.")},
        {"firefly-gamma", firefly, &S::firefly_gamma, 0, 1000, Text::tr("Absorption γ"),
         Text::tr("How fast attraction fades with distance.")},
        {"bee-limit", bee_colony, &S::bee_limit, 1, 1e6, Text::tr("Abandon after"),
         Text::tr("How many failed trials make the bees give up a food source.")},
        {"genetic-crossover", genetic, &S::genetic_crossover, 0, 1, Text::tr("Crossover rate"),
         Text::tr("The probability that a child mixes two parents.")},
        {"genetic-mutation", genetic, &S::genetic_mutation, 0, 1, Text::tr("Mutation rate"),
         Text::tr("The probability that each gene mutates.")},
        {"genetic-elite", genetic, &S::genetic_elite, 0, 1, Text::tr("Elite share"),
         Text::tr("The share of each generation that passes on unchanged.")},
        {"swarm-inertia", swarm, &S::swarm_inertia, 0, 1.5, Text::tr("Inertia w"),
         Text::tr("The share of its velocity that a particle keeps.")},
        {"swarm-own", swarm, &S::swarm_own, 0, 4, Text::tr("Own pull c₁"),
         Text::tr("How strongly a particle is drawn to its own best position.")},
        {"swarm-social", swarm, &S::swarm_social, 0, 4, Text::tr("Swarm's pull c₂"),
         Text::tr("How strongly a particle is drawn to the best position of the swarm.")},
        {"differential-weight", differential, &S::differential_weight, 0, 2, Text::tr("Weight F"),
         Text::tr("What the difference between two members is multiplied by.")},
        {"differential-crossover", differential, &S::differential_crossover, 0, 1, Text::tr("Crossover CR"),
         Text::tr("The probability that each coordinate comes from the mutant.")},
        {"frog-groups", frog_leaping, &S::frog_groups, 1, 1000, Text::tr("Groups"),
         Text::tr("How many groups the frogs are dealt into.")},
        {"frog-leaps", frog_leaping, &S::frog_leaps, 1, 1000, Text::tr("Leaps"),
         Text::tr("How many times each group's worst frog leaps before the groups are dealt again.")},
        {"frog-step", frog_leaping, &S::frog_step, 0, 1, Text::tr("Longest leap"),
         Text::tr("How far a frog can leap, as a share of each range.")},
        {"ant-evaporation", ant_colony, &S::ant_evaporation, 0, 1, Text::tr("Evaporation ρ"),
         Text::tr("The share of the pheromone that each update replaces.")},
        {"ant-greed", ant_colony, &S::ant_greed, 0, 1, Text::tr("Greed q₀"),
         Text::tr("The probability that an ant takes the strongest trail rather than drawing one.")},
        {"ant-points", ant_colony, &S::ant_points, 2, 10000, Text::tr("Points per stage"),
         Text::tr("How many parts a continuous range is cut into for the ants.")},
        {"tabu-tenure", tabu, &S::tabu_tenure, 0, 1000, Text::tr("Tenure"),
         Text::tr("For how many iterations a move may not be undone.")},
    };
}

} // namespace

std::vector<Choice> metaheuristic_choices() {
    std::vector<Choice> choices;
    choices.reserve(metaheuristics.size());
    for (const Metaheuristic method : metaheuristics) {
        choices.push_back({metaheuristic_key(method), metaheuristic_name(method)});
    }
    return choices;
}

std::vector<Option> search_options(const std::string& method_key) {
    static constexpr SearchSettings defaults;
    std::vector<Option> options;
    for (const Parameter& parameter : parameters()) {
        Condition shown{method_key};
        for (const Metaheuristic method : metaheuristics) {
            if (parameter.method.value_or(method) == method) {
                shown.choices.emplace_back(metaheuristic_key(method));
            }
        }
        const bool whole = std::holds_alternative<int SearchSettings::*>(parameter.member);
        options.push_back(
            {.key = parameter.key,
             .kind = whole ? OptionKind::integer : OptionKind::real,
             .label = parameter.label,
             .help = parameter.help,
             .default_value = std::visit([](auto member) -> double { return defaults.*member; }, parameter.member),
             .min = parameter.min,
             .max = parameter.max,
             .group = Text::tr("Method settings"),
             .shown_when = {shown}});
    }
    return options;
}

SearchSettings search_settings(const Settings& settings) {
    SearchSettings search;
    for (const Parameter& parameter : parameters()) {
        std::visit(
            [&]<class Number>(Number SearchSettings::* member) {
                search.*member = static_cast<Number>(settings.real(parameter.key));
            },
            parameter.member);
    }
    return search;
}

} // namespace luciole
