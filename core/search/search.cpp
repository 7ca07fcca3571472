#include "core/search/search.h"

#include "core/search/search_run.h"

namespace luciole {
namespace {

struct Entry {
    const char* key;
    Text name;
    void (*search)(search::Run&);
};

const Entry& entry(Metaheuristic method) {
    static const std::array<Entry, metaheuristics.size()> entries{{
        {"firefly", Text::tr("Firefly"), search::firefly},
        {"bee-colony", Text::tr("Bee colony"), search::bee_colony},
        {"genetic", Text::tr("Genetic algorithm"), search::genetic},
        {"swarm", Text::tr("Particle swarm"), search::swarm},
        {"differential", Text::tr("Differential evolution"), search::differential},
        {"frog-leaping", Text::tr("Frog leaping"), search::frog_leaping},
        {"ant-colony", Text::tr("Ant colony"), search::ant_colony},
        {"tabu", Text::tr("Tabu search"), search::tabu},
    }};
    return entries.at(static_cast<std::size_t>(method));
}

} // namespace

const char* metaheuristic_key(Metaheuristic method) {
    return entry(method).key;
}

Text metaheuristic_name(Metaheuristic method) {
    return entry(method).name;
}

std::optional<Metaheuristic> find_metaheuristic(std::string_view key) {
    const auto found = std::ranges::find(metaheuristics, key, metaheuristic_key);
    return found == metaheuristics.end() ? std::nullopt : std::optional(*found);
}

SearchResult minimise(Metaheuristic method, const SearchProblem& problem, const SearchSettings& settings,
                      const SearchControl& control) {
    search::Run run(problem, settings, control);
    entry(method).search(run);
    return run.best();
}

} // namespace luciole
