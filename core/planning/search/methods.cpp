#include "core/planning/search/methods.h"

#include "core/base/input_error.h"

namespace luciole::planning {
namespace {

// In the measure of Evaluator::work, of which one core does about twenty million a second.
constexpr double quick_work = 8e6;
constexpr double bearable_work = 2e10;

Found search_as_asked(const PlanSpace& space, Tracker& tracker, Workers& workers) {
    const PlanOptions& options = space.options;
    if (options.metaheuristic) {
        return search_by(*options.metaheuristic, options.search, space, tracker, &workers);
    }
    // One descent gives the exhaustive search a plan to beat, which spares it most of its load flows.
    Found descended = search_locally(space, tracker, workers, 0);
    std::optional<Found> all = search_exhaustively(space, tracker, workers, descended.best,
                                                   options.exhaustive ? bearable_work : quick_work * options.effort);
    if (!all && tracker.expired()) {
        return descended;
    }
    if (!all && options.exhaustive) {
        if (!options.time_limit_seconds) {
            throw InputError(Text::tr("There are too many combinations to try them all. Use the automatic method "
                                      "(auto), name fewer candidate buses, lock switches, or set a time limit."));
        }
        all = search_exhaustively(space, tracker, workers, descended.best, unlimited);
    }
    if (all) {
        return *all;
    }
    Found searched = search_locally(space, tracker, workers, options.effort);
    searched.best = descended.best.score.beats(searched.best.score) ? descended.best : searched.best;
    return searched;
}

} // namespace

Found search(const PlanSpace& space, Tracker& tracker, Workers& workers) {
    Found found = search_as_asked(space, tracker, workers);
    found.ending = tracker.interruption().value_or(found.ending);
    tracker.offer(found.best);
    tracker.flush();
    return found;
}

} // namespace luciole::planning
