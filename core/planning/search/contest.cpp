#include "core/planning/search/contest.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/planning/search/methods.h"
#include "core/planning/space/realisation.h"

#include <numeric>
#include <span>

namespace luciole {
namespace {

using namespace planning;

struct Entry {
    std::optional<Found> found; ///< If the run was finished.
    double seconds = 0;
};

Entry run_once(const PlanSpace& space, std::optional<Metaheuristic> method, const SearchSettings& settings,
               const Control& control, Stopwatch since) {
    const ProgressCallback silent;
    Tracker tracker(space, control, silent, since);
    if (tracker.expired()) {
        return {};
    }
    const Stopwatch stopwatch;
    Workers alone(1);
    Found found = method ? search_by(*method, settings, space, tracker, nullptr) : search(space, tracker, alone);
    return {tracker.interruption() ? std::nullopt : std::optional(std::move(found)), stopwatch.seconds()};
}

/// `sign` turns costs into values.
ContestStatistics statistics_of(std::vector<double> costs, double sign) {
    std::ranges::sort(costs);
    const auto count = static_cast<double>(costs.size());
    const double mean =
        std::clamp(std::accumulate(costs.begin(), costs.end(), 0.0) / count, costs.front(), costs.back());
    double squares = 0;
    for (const double cost : costs) {
        squares += (cost - mean) * (cost - mean);
    }
    return {sign * costs.front(), sign * mean, sign * quantile(costs, 0.5), sign * costs.back(),
            std::sqrt(squares / std::max(count - 1, 1.0))};
}

Contestant summarise(const PlanSpace& space, std::span<Entry> entries, double sign, double successful_cost) {
    Contestant contestant;
    std::vector<double> costs;
    ScoredPlan best;
    for (Entry& entry : entries) {
        if (!entry.found) {
            continue;
        }
        const Score& score = entry.found->best.score;
        contestant.runs.push_back({score.feasible() ? std::optional(sign * score.cost) : std::nullopt,
                                   std::move(entry.found->history), entry.seconds});
        contestant.seconds += entry.seconds;
        if (score.feasible()) {
            costs.push_back(score.cost);
            contestant.success_rate += score.cost <= successful_cost ? 1 : 0;
            best = score.beats(best.score) ? entry.found->best : best;
        }
    }
    const auto finished = static_cast<double>(std::max<std::size_t>(contestant.runs.size(), 1));
    contestant.seconds /= finished;
    contestant.success_rate /= finished;
    if (!costs.empty()) {
        contestant.statistics = statistics_of(std::move(costs), sign);
        contestant.best = difference(space.network, realise(space, best.plan).network);
    }
    return contestant;
}

} // namespace

Contest compare_planners(const Network& network, const PlanOptions& plan, const ContestOptions& options,
                         const Control& control, const ProgressCallback& on_progress) {
    const Stopwatch stopwatch;
    PlanOptions automatic = plan;
    automatic.exhaustive = false;
    automatic.metaheuristic.reset();
    const PlanSpace space(network, automatic);
    if (!space.has_baseline) {
        throw InputError(Text::tr("Plans cannot be valued: at some load level, the network as it stands has no "
                                  "solution to compare them with."));
    }
    SearchSettings settings = plan.search;
    settings.evaluations = options.evaluations;
    Workers workers(control.threads);
    const ProgressCallback without_plans = [&](const Progress& progress) {
        if (on_progress) {
            on_progress({.fraction = progress.fraction, .stage = progress.stage, .evaluations = progress.evaluations});
        }
    };
    Tracker tracker(space, control, without_plans, stopwatch);
    const Found reference = search(space, tracker, workers);

    // The methods take turns, so that a contest cut short has run them about equally.
    const std::size_t methods = options.methods.size();
    const auto runs = static_cast<std::size_t>(options.runs);
    std::vector<Entry> entries(methods * runs);
    std::atomic<std::size_t> done = 0;
    workers.for_each(entries.size(), [&](std::size_t index, unsigned /*worker*/) {
        const auto [run, method] = std::pair(index / methods, index % methods);
        const Entry& entry = entries[method * runs + run] =
            run_once(space, options.methods[method], settings, {control.stop, 1, control.seed + run}, stopwatch);
        tracker.count(entry.found ? entry.found->evaluations : 0);
        tracker.advance(Text::tr("Running the methods"),
                        static_cast<double>(++done) / static_cast<double>(entries.size()));
    });

    Contest contest{.best_is_proven = reference.ending == PlanEnding::exhausted && space.has_only_discrete_choices()};
    Score best = reference.best.score;
    for (const Entry& entry : entries) {
        contest.cut_short = contest.cut_short || !entry.found;
        best = entry.found && entry.found->best.score.beats(best) ? entry.found->best.score : best;
    }
    const double sign = plan.aim == PlanAim::least_loss ? 1 : -1;
    contest.best_known = best.feasible() ? std::optional(sign * best.cost) : std::nullopt;
    constexpr double relative_rounding = 1e-9;
    const double successful_cost =
        best.cost + std::abs(best.cost) * (options.success_percent / 100 + relative_rounding);
    for (std::size_t method = 0; method < methods; ++method) {
        contest.contestants.push_back(
            summarise(space, std::span(entries).subspan(method * runs, runs), sign, successful_cost));
        contest.contestants.back().method = options.methods[method];
    }
    return contest;
}

} // namespace luciole
