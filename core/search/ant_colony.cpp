#include "core/search/search_run.h"

// Ant colony system on a layered graph: a stage for each coordinate, and a node for each of its choices or for each
// of `ant_points` equal parts of its range. At each stage an ant takes, with probability q0, the node with the most
// pheromone tau, and otherwise draws one in proportion to tau. Then
//
//     tau = (1 - rho) tau + rho tau_0       on each node that an ant takes,
//     tau = (1 - rho) tau + rho n tau_0     on the best path so far, after each tour,
//
// where n is the number of nodes. The second is the usual rho / L with tau_0 = 1 / (n L), L being the best cost so far,
// so costs may have any sign. A problem gives no greedy measure of one node, so all are equally visible.

namespace luciole::search {

void ant_colony(Run& run) {
    const SearchSettings& settings = run.settings();
    Random& random = run.random();
    const double rho = settings.ant_evaporation;
    Population ants = run.first_population();

    std::vector<std::vector<double>> pheromone; // In units of tau_0.
    double nodes = 0;
    for (const int choices : run.choices()) {
        nodes += static_cast<double>(pheromone.emplace_back(choices > 0 ? choices : settings.ant_points, 1.0).size());
    }
    while (run.next_iteration(ants)) {
        for (std::size_t d = 0; d < run.dimensions(); ++d) {
            std::vector<double>& tau = pheromone[d];
            double& on_best = tau[choice_at(run.best().position[d], static_cast<int>(tau.size()))];
            on_best = (1 - rho) * on_best + rho * nodes;
            for (Member& ant : ants) {
                const std::size_t node = random.chance(settings.ant_greed) ? std::ranges::max_element(tau) - tau.begin()
                                                                           : random.weighted(tau);
                tau[node] = (1 - rho) * tau[node] + rho;
                ant.position[d] = (static_cast<double>(node) + random.uniform()) / static_cast<double>(tau.size());
            }
        }
        run.evaluate(ants);
    }
}

} // namespace luciole::search
