#include "core/search/search_run.h"

#include <cmath>

// Tabu search. Each iteration samples `population` neighbours, which differ from the current position in one
// coordinate, and takes the best even if it is worse. For `tabu_tenure` iterations a coordinate may not return to
// the cell it has left, unless that beats the best so far. A cell is one choice, or a small part of a continuous range.

namespace luciole::search {
namespace {

constexpr int continuous_cells = 50;

struct Visit {
    std::size_t coordinate = 0;
    int cell = 0;

    bool operator==(const Visit&) const = default;
};

Visit visit_of(const Run& run, const Position& position, std::size_t d) {
    return {d, choice_at(position[d], run.choices()[d] > 0 ? run.choices()[d] : continuous_cells)};
}

/// Short steps are the likeliest, but the whole range is within reach.
double stepped(double x, int choices, Random& random) {
    const double u = random.uniform();
    const double length = u * u * u + (choices > 0 ? 1.0 / choices : 0);
    const double next = x + (random.chance(0.5) ? length : -length);
    return next - std::floor(next);
}

} // namespace

void tabu(Run& run) {
    Population neighbours = run.first_population();
    Position current = run.best().position;
    std::vector<Visit> tabu_list;
    std::vector<std::size_t> moved(neighbours.size());
    while (run.next_iteration(neighbours)) {
        for (std::size_t i = 0; i < neighbours.size(); ++i) {
            const std::size_t d = moved[i] = run.random().below(run.dimensions());
            neighbours[i].position = current;
            neighbours[i].position[d] = stepped(current[d], run.choices()[d], run.random());
        }
        const Fitness aspiration_level = run.best().fitness;
        run.evaluate(neighbours);
        std::optional<std::size_t> chosen;
        for (std::size_t i = 0; i < neighbours.size(); ++i) {
            const Visit visit = visit_of(run, neighbours[i].position, moved[i]);
            const bool forbidden =
                visit == visit_of(run, current, moved[i]) || std::ranges::count(tabu_list, visit) > 0;
            if ((!forbidden || neighbours[i].fitness < aspiration_level) &&
                (!chosen || neighbours[i].fitness < neighbours[*chosen].fitness)) {
                chosen = i;
            }
        }
        tabu_list.push_back(chosen ? visit_of(run, current, moved[*chosen]) : Visit{.cell = -1});
        if (std::ssize(tabu_list) > run.settings().tabu_tenure) {
            tabu_list.erase(tabu_list.begin());
        }
        if (chosen) {
            current = neighbours[*chosen].position;
        }
    }
}

} // namespace luciole::search
