#include "core/search/search_run.h"

#include <cmath>

// Each firefly i moves towards every brighter one j, at distance r:
//
//     x_i += beta (x_j - x_i) + alpha (u - 1/2),    beta = beta_min + (beta_0 - beta_min) exp(-gamma r²)
//
// with u uniform on [0, 1] for each coordinate. One that sees none brighter takes the random step alone.

namespace luciole::search {

void firefly(Run& run) {
    const SearchSettings& settings = run.settings();
    const auto move = [&](Position& x, const Position& towards) {
        double r2 = 0;
        for (std::size_t d = 0; d < x.size(); ++d) {
            r2 += (towards[d] - x[d]) * (towards[d] - x[d]);
        }
        const double beta = settings.firefly_beta_min + (settings.firefly_beta - settings.firefly_beta_min) *
                                                            std::exp(-settings.firefly_gamma * r2);
        for (std::size_t d = 0; d < x.size(); ++d) {
            x[d] += beta * (towards[d] - x[d]) + settings.firefly_alpha * (run.random().uniform() - 0.5);
        }
    };
    Population flies = run.first_population();
    while (run.next_iteration(flies)) {
        rank(flies);
        const Population seen = flies;
        for (Member& fly : flies) {
            if (fly.fitness == seen.front().fitness) {
                move(fly.position, fly.position);
            }
            for (std::size_t j = 0; seen[j].fitness < fly.fitness; ++j) {
                move(fly.position, seen[j].position);
            }
        }
        run.evaluate(flies);
    }
}

} // namespace luciole::search
