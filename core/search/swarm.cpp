#include "core/search/search_run.h"

// A fully connected particle swarm:
//
//     v = w v + c1 r1 (own best - x) + c2 r2 (swarm's best - x),    x += v
//
// with r1 and r2 uniform on [0, 1] for each coordinate. A particle that meets a wall stops there.

namespace luciole::search {

void swarm(Run& run) {
    const SearchSettings& settings = run.settings();
    Population particles = run.first_population();
    Population own_best = particles;
    std::vector<Position> velocities(particles.size(), Position(run.dimensions()));
    while (run.next_iteration(particles)) {
        for (std::size_t i = 0; i < particles.size(); ++i) {
            for (std::size_t d = 0; d < run.dimensions(); ++d) {
                double& x = particles[i].position[d];
                double& v = velocities[i][d];
                v *= settings.swarm_inertia;
                v += settings.swarm_own * run.random().uniform() * (own_best[i].position[d] - x);
                v += settings.swarm_social * run.random().uniform() * (run.best().position[d] - x);
                x += v;
                v = x < 0 || x > 1 ? 0 : v;
            }
        }
        run.evaluate(particles);
        for (std::size_t i = 0; i < particles.size(); ++i) {
            if (particles[i].fitness < own_best[i].fitness) {
                own_best[i] = particles[i];
            }
        }
    }
}

} // namespace luciole::search
