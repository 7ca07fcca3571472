#pragma once

#include "core/planning/search/tracker.h"

// The ways of searching a PlanSpace. Each gives the same plan for the same seed on any number of threads, unless the
// tracker expires, when it returns the best it has.

namespace luciole::planning {

struct Found {
    ScoredPlan best;
    PlanEnding ending = PlanEnding::settled;
    std::int64_t trees = 0;
    std::int64_t evaluations = 0;
    std::vector<Improvement> history; ///< Of a metaheuristic.
};

/// Iterated local search over sites, sizes and switches. `effort` multiplies how long it goes on; at 0 it descends
/// just once.
Found search_locally(const PlanSpace& space, Tracker& tracker, Workers& workers, double effort);

/// Tries every radial configuration with every combination of sites, and keeps `incumbent` unless one beats it.
/// Nothing, if that would take more than `most_work` in the measure of Evaluator::work.
std::optional<Found> search_exhaustively(const PlanSpace& space, Tracker& tracker, Workers& workers,
                                         const ScoredPlan& incumbent, double most_work);

/// The metaheuristic alone, on the whole problem. `workers` may be null.
Found search_by(Metaheuristic method, const SearchSettings& settings, const PlanSpace& space, Tracker& tracker,
                Workers* workers);

/// By the method that the options name.
Found search(const PlanSpace& space, Tracker& tracker, Workers& workers);

} // namespace luciole::planning
