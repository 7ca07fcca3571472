#include "core/time/flexibility/step_edges.h"

#include "core/numerics/bracket.h"

#include <numeric>

namespace luciole {

void push_edges(std::vector<StepEdge>& edges, double precision, StepTrials& trials, const StepMoves& moves,
                const std::function<void(GridCases&, std::size_t, double)>& list,
                const std::function<double(std::size_t, const Strain&, const FlowSummary&)>& measure) {
    std::vector<std::size_t> open(edges.size());
    std::iota(open.begin(), open.end(), 0);
    // By place among the open edges.
    const auto measure_at = [&](auto value_of) {
        std::vector<std::size_t> steps;
        std::ranges::transform(open, std::back_inserter(steps), [&](std::size_t index) { return edges[index].step; });
        const std::vector<Strain>& strains = trials.solve(
            steps, moves, [&](GridCases& cases, std::size_t k) { list(cases, steps[k], value_of(open[k])); });
        std::vector<double> measures;
        measures.reserve(open.size());
        for (std::size_t k = 0; k < open.size(); ++k) {
            measures.push_back(measure(open[k], strains[k], trials.flows()[k]));
        }
        return measures;
    };

    const std::vector<double> at_wanted = measure_at([&](std::size_t index) { return edges[index].wanted; });
    for (std::size_t index = 0; index < edges.size(); ++index) {
        edges[index].good = at_wanted[index] <= 0 ? edges[index].wanted : edges[index].good;
    }
    std::erase_if(open, [&](std::size_t index) { return at_wanted[index] <= 0; });
    std::vector<Bracket> brackets(edges.size(), Bracket(0, 0, 0, 0));
    for (std::size_t k = 0; const double at_good : measure_at([&](std::size_t index) { return edges[index].good; })) {
        const std::size_t index = open[k++];
        brackets[index] = Bracket(edges[index].good, std::min(at_good, 0.0), edges[index].wanted, at_wanted[index]);
    }
    while (!open.empty()) {
        for (std::size_t k = 0;
             const double found : measure_at([&](std::size_t index) { return brackets[index].next(); })) {
            Bracket& bracket = brackets[open[k]];
            bracket.record(bracket.next(), found, found <= 0);
            edges[open[k++]].good = bracket.good();
        }
        std::erase_if(open, [&](std::size_t index) { return brackets[index].width() <= precision; });
    }
}

} // namespace luciole
