#include "core/planning/search/methods.h"
#include "core/planning/search/site_moves.h"
#include "core/planning/switching/switch_moves.h"

#include <deque>
#include <unordered_set>

// A few independent chains each shake their plan, descend, and keep the result if it is better. A chain that has long
// failed starts afresh. They run in rounds measured in work, not time, so that threads change nothing.

namespace luciole::planning {
namespace {

constexpr std::size_t chain_count = 4;
/// A smaller gain is the noise of sizing, and does not count as progress.
constexpr double real_gain = 1e-6;

/// How many trials without a gain suggest that there is none to be had nearby.
int stale_trials(const PlanSpace& space) {
    const auto ties = static_cast<int>(space.nearest_tree.size());
    const auto units = static_cast<int>(space.new_units);
    return 6 + 2 * ties + 4 * units;
}

std::uint64_t fingerprint(const std::vector<int>& open) {
    std::uint64_t print = 0;
    for (const int branch : open) {
        print = Random::mixed(print + static_cast<std::uint64_t>(branch) + 1);
    }
    return print;
}

class Chain {
public:
    Chain(const PlanSpace& space, Tracker& tracker, std::size_t index, double most_work)
        : bench_(space, tracker), random_(tracker.control().seed, index), most_work_(most_work) {}

    const ScoredPlan& best() const { return best_; }
    double work() const { return bench_.evaluator.work(); }
    int trials() const { return trials_; }

    /// Makes one trial, and more until `work` is spent or `most_trials` are made.
    void advance(double more_work, int most_trials) {
        const double until = work() + more_work;
        do {
            const bool afresh = trials_++ == 0 || failures_ >= stale_trials(bench_.space);
            ScoredPlan tried = afresh ? start_afresh() : shake();
            failures_ = afresh || tried.score.beats(current_.score, real_gain) ? 0 : failures_ + 1;
            if (afresh || tried.score.beats(current_.score)) {
                current_ = std::move(tried);
                keep(current_);
            }
        } while (--most_trials > 0 && work() < until && !bench_.tracker.expired());
    }

    /// A last, more doubting descent from any chain's plan.
    void polish(ScoredPlan plan) {
        most_work_ = 1.2 * std::max(most_work_, work());
        bench_.model.linearise(plan.plan);
        descend(plan, {}, 3);
        best_ = std::move(plan);
        keep(best_);
    }

private:
    void keep(const ScoredPlan& found) {
        if (found.score.beats(best_.score)) {
            best_ = found;
        }
        bench_.tracker.count(bench_.evaluator.evaluations() - std::exchange(counted_, bench_.evaluator.evaluations()));
        bench_.tracker.offer(found);
    }

    ScoredPlan sized(const Plan& plan) {
        ScoredPlan found{plan, {.violation = Score::unsolved}};
        bench_.space.round_down(found.plan.sizes);
        bench_.model.linearise(plan);
        bench_.challenge(found, plan);
        return found;
    }

    void descend(ScoredPlan& plan, const std::vector<bool>& changed, double doubt) {
        const PlanSpace& space = bench_.space;
        const bool joint = space.moves_switches() && !space.variables.empty();
        if (space.moves_switches() && !plan.score.feasible()) {
            switches_.relieve(plan, random_);
        }
        // Resizing takes up much of what an exchange costs, which the model of exchanges does not know.
        doubt *= joint ? 4 : 1;
        const double limit = trials_ == 1 && !space.moves_switches() ? unlimited : most_work_;
        for (bool first = true;; first = false) {
            const bool moved = descend_sites(bench_, plan, random_.below(space.new_units), limit);
            if (!space.moves_switches() || !(first || moved) ||
                !switches_.descend(plan, joint ? std::vector<bool>() : changed, doubt, limit)) {
                return;
            }
        }
    }

    ScoredPlan start_afresh() {
        const PlanSpace& space = bench_.space;
        Plan plan = trials_ == 1 ? space.first_plan() : current_.plan;
        scatter_units(bench_, plan, space.new_units, random_);
        if (space.moves_switches()) {
            // The first anneal gets a fixed share of the work, so that large networks have a long one.
            const double sweep_work = static_cast<double>(space.grid.nodes.size() + 4 * plan.open.size());
            const double sweeps =
                std::clamp(0.02 * most_work_ / sweep_work, 20.0, 10.0 * static_cast<double>(plan.open.size()) + 20);
            switches_.anneal_all(plan, static_cast<int>(sweeps), random_);
        }
        ScoredPlan found = sized(plan);
        descend(found, {}, 1);
        return found;
    }

    ScoredPlan shake() {
        const PlanSpace& space = bench_.space;
        Plan plan = current_.plan;
        std::vector<bool> changed;
        if (space.new_units > 0 && (!space.moves_switches() || random_.chance(0.5))) {
            scatter_units(bench_, plan, 1 + random_.below(3), random_);
        }
        if (space.moves_switches()) {
            changed = switches_.anneal_region(plan, random_);
        }
        const bool seen =
            space.variables.empty() && current_.score.feasible() && !seen_.insert(fingerprint(plan.open)).second;
        if (seen || plan == current_.plan) {
            return {};
        }
        ScoredPlan found = sized(plan);
        descend(found, changed, 1);
        return found;
    }

    Workbench bench_;
    SwitchMoves switches_{bench_};
    Random random_;
    double most_work_;
    ScoredPlan current_;
    ScoredPlan best_;
    std::unordered_set<std::uint64_t> seen_;
    int trials_ = 0;
    int failures_ = 0;
    std::int64_t counted_ = 0;
};

/// What all chains together may spend: about half a second of one core on a feeder of 150 buses.
double allowed_work(const PlanSpace& space) {
    const bool joint = space.moves_switches() && !space.variables.empty();
    const double size = std::max(1.0, static_cast<double>(space.grid.nodes.size()) / 150);
    return 6e6 * std::max(std::pow(size, 0.85), joint ? 5.0 : 1.0);
}

} // namespace

Found search_locally(const PlanSpace& space, Tracker& tracker, Workers& workers, double effort) {
    const double most_work = allowed_work(space) * std::max(effort, 0.1) / chain_count;
    std::deque<Chain> chains;
    for (std::size_t index = 0; index < (effort > 0 ? chain_count : 1); ++index) {
        chains.emplace_back(space, tracker, index, most_work);
    }
    // Doing as little as possible is a plan too, and the only one if the search is stopped at once.
    Found found{{space.first_plan()}};
    found.best.score = Evaluator(space).score(found.best.plan);
    tracker.advance(Text::tr("Searching"));
    tracker.offer(found.best);

    const bool joint = space.moves_switches() && space.new_units > 0;
    const double patience = effort * stale_trials(space) * (joint ? 30 : 6);
    for (int last_gain = 0; !tracker.expired();) {
        workers.for_each(chains.size(), [&](std::size_t index, unsigned /*worker*/) {
            chains[index].advance(most_work / 30, effort > 0 ? stale_trials(space) : 1);
        });
        const int trials = std::ranges::min_element(chains, {}, &Chain::trials)->trials();
        for (const Chain& chain : chains) {
            last_gain = chain.best().score.beats(found.best.score, real_gain) ? trials : last_gain;
            found.best = chain.best().score.beats(found.best.score) ? chain.best() : found.best;
        }
        const double work = std::ranges::max_element(chains, {}, &Chain::work)->work();
        tracker.advance(Text::tr("Searching"));
        if (trials - last_gain >= patience || work >= most_work) {
            found.ending = work >= most_work && 2 * last_gain > trials ? PlanEnding::spent : PlanEnding::settled;
            chains.front().polish(found.best);
            found.best = chains.front().best();
            break;
        }
    }
    found.evaluations = tracker.evaluations();
    return found;
}

} // namespace luciole::planning
