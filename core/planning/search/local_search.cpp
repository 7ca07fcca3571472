#include "core/planning/search/joint_annealing.h"
#include "core/planning/search/methods.h"
#include "core/planning/search/site_moves.h"
#include "core/planning/switching/switch_moves.h"

#include <deque>
#include <unordered_set>

// Iterated local search. A few independent chains each perturb their plan, descend to a local optimum, and keep that if
// it is better. A chain that has long failed restarts. They run in rounds measured in work, not time, so that the
// number of threads does not change the result.

namespace luciole::planning {
namespace {

constexpr std::size_t chain_count = 4;
/// A smaller gain is the noise of sizing, and does not count as progress.
constexpr double significant_gain = 1e-6;

/// How many trials without a gain suggest that there is none to be had nearby.
int trials_before_restart(const PlanSpace& space) {
    constexpr int base_trials = 6;
    constexpr int trials_per_tie = 2;
    constexpr int trials_per_unit = 4;
    const auto ties = static_cast<int>(space.nearest_tree.size());
    const auto units = static_cast<int>(space.new_units);
    return base_trials + trials_per_tie * ties + trials_per_unit * units;
}

bool chooses_sizes_and_switches(const PlanSpace& space) {
    return space.moves_switches() && !space.variables.empty();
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
        : context_(space, tracker), random_(tracker.control().seed, index), most_work_(most_work) {}

    const ScoredPlan& best() const { return best_; }
    double work() const { return context_.evaluator.work(); }
    int trials() const { return trials_; }

    /// Makes one trial, and more until `work` is spent or `most_trials` are made.
    void advance(double more_work, int most_trials) {
        const double until = work() + more_work;
        do {
            const bool restarts = trials_++ == 0 || failures_ >= trials_before_restart(context_.space);
            ScoredPlan tried = is_time_to_anneal() ? anneal_everything() : restarts ? restart() : perturb();
            failures_ = restarts || tried.score.beats(current_.score, significant_gain) ? 0 : failures_ + 1;
            if (restarts || tried.score.beats(current_.score)) {
                current_ = std::move(tried);
                keep(current_);
            }
        } while (--most_trials > 0 && work() < until && !context_.tracker.expired());
    }

    /// A last descent from any chain's plan, which also tries exchanges that the model rates further from a gain.
    void polish(ScoredPlan plan) {
        constexpr double work_extension = 1.2;
        constexpr int polishing_error_factor = 3;
        most_work_ = work_extension * std::max(most_work_, work());
        context_.model.linearise(plan.plan);
        descend(plan, {}, polishing_error_factor);
        best_ = std::move(plan);
        keep(best_);
    }

private:
    void keep(const ScoredPlan& found) {
        if (found.score.beats(best_.score)) {
            best_ = found;
        }
        context_.tracker.count(context_.evaluator.evaluations() -
                               std::exchange(counted_, context_.evaluator.evaluations()));
        context_.tracker.offer(found);
    }

    ScoredPlan sized(const Plan& plan) {
        ScoredPlan found{plan, {.violation = Score::unsolved}};
        context_.space.round_down(found.plan.sizes);
        context_.model.linearise(plan);
        context_.size_and_keep_if_better(found, plan);
        return found;
    }

    /// Improves sites and switches in turn until neither gains. `changed` and `error_factor` are for
    /// SwitchMoves::descend.
    void descend(ScoredPlan& plan, const std::vector<bool>& changed, double error_factor) {
        const PlanSpace& space = context_.space;
        const bool joint = chooses_sizes_and_switches(space);
        if (space.moves_switches() && !plan.score.feasible()) {
            switches_.repair_violations(plan, random_);
        }
        // Resizing takes up much of what an exchange costs, which the model of exchanges does not know.
        constexpr int joint_error_factor = 4;
        error_factor *= joint ? joint_error_factor : 1;
        const double limit = trials_ == 1 && !space.moves_switches() ? unlimited : most_work_;
        for (bool first = true;; first = false) {
            const bool moved = descend_sites(context_, plan, random_.below(space.new_units), limit);
            if (!space.moves_switches() || !(first || moved) ||
                !switches_.descend(plan, joint ? std::vector<bool>() : changed, error_factor, limit)) {
                return;
            }
        }
    }

    ScoredPlan restart() {
        const PlanSpace& space = context_.space;
        Plan plan = trials_ == 1 ? space.first_plan() : current_.plan;
        move_units_at_random(context_, plan, space.new_units, random_);
        if (space.moves_switches()) {
            // The first anneal gets a fixed share of the work, so that large networks have a long one.
            constexpr int sweep_work_per_tie = 4;
            constexpr double annealing_share = 0.02;
            constexpr double fewest_sweeps = 20.0;
            constexpr double most_sweeps_per_tie = 10.0;
            const double sweep_work =
                static_cast<double>(space.grid.nodes.size() + sweep_work_per_tie * plan.open.size());
            const double sweeps =
                std::clamp(annealing_share * most_work_ / sweep_work, fewest_sweeps,
                           most_sweeps_per_tie * static_cast<double>(plan.open.size()) + fewest_sweeps);
            switches_.anneal_all(plan, static_cast<int>(sweeps), random_);
        }
        ScoredPlan found = sized(plan);
        descend(found, {}, 1);
        return found;
    }

    /// Joint annealing gets a share of the work, for as long as its ignorance of limits does no harm.
    bool is_time_to_anneal() const {
        constexpr double joint_share = 0.6;
        constexpr int most_misses = 2;
        const PlanSpace& space = context_.space;
        return space.moves_switches() && space.new_units > 0 && !space.has_fixed_loops &&
               anneals_beyond_limits_ < most_misses && annealing_work_ <= joint_share * work() &&
               work() + joint_annealing_work(space) <= most_work_;
    }

    ScoredPlan anneal_everything() {
        constexpr double rough_share = 0.125;
        const double work = joint_annealing_work(context_.space);
        Plan plan = trials_ == 1 ? context_.space.first_plan() : current_.plan;
        if (trials_ == 1) {
            // The model takes its currents from a load flow, which should be that of a fair plan.
            anneal_jointly(context_, plan, rough_share * work, random_);
        }
        anneal_jointly(context_, plan, work, random_);
        annealing_work_ += work;
        anneals_beyond_limits_ = context_.evaluator.score(plan).feasible() ? 0 : anneals_beyond_limits_ + 1;
        ScoredPlan found = sized(plan);
        descend(found, {}, 1);
        return found;
    }

    /// Moves a few units or switches of the current plan at random, and descends from there. Gives the worst score if
    /// that leads to a plan already tried.
    ScoredPlan perturb() {
        constexpr int most_units_moved = 3;
        const PlanSpace& space = context_.space;
        Plan plan = current_.plan;
        std::vector<bool> changed;
        if (space.new_units > 0 && (!space.moves_switches() || random_.chance(0.5))) {
            move_units_at_random(context_, plan, 1 + random_.below(most_units_moved), random_);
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

    SearchContext context_;
    SwitchMoves switches_{context_};
    Random random_;
    double most_work_;
    ScoredPlan current_;
    ScoredPlan best_;
    std::unordered_set<std::uint64_t> seen_;
    int trials_ = 0;
    int failures_ = 0;
    double annealing_work_ = 0;
    int anneals_beyond_limits_ = 0; ///< In a row.
    std::int64_t counted_ = 0;
};

/// What all chains together may spend: about half a second of one core on a feeder of 150 buses.
double allowed_work(const PlanSpace& space) {
    constexpr int reference_nodes = 150;
    constexpr double reference_work = 6e6;
    constexpr double size_exponent = 0.85;
    constexpr double joint_work_factor = 5.0;
    const bool joint = chooses_sizes_and_switches(space);
    const double size = std::max(1.0, static_cast<double>(space.grid.nodes.size()) / reference_nodes);
    return reference_work * std::max(std::pow(size, size_exponent), joint ? joint_work_factor : 1.0);
}

} // namespace

Found search_locally(const PlanSpace& space, Tracker& tracker, Workers& workers, double effort) {
    constexpr double least_effort = 0.1;
    const double most_work = allowed_work(space) * std::max(effort, least_effort) / chain_count;
    std::deque<Chain> chains;
    for (std::size_t index = 0; index < (effort > 0 ? chain_count : 1); ++index) {
        chains.emplace_back(space, tracker, index, most_work);
    }
    // Doing as little as possible is a plan too, and the only one if the search is stopped at once.
    Found found{{space.first_plan()}};
    found.best.score = Evaluator(space).score(found.best.plan);
    tracker.advance(Text::tr("Searching"));
    tracker.offer(found.best);

    // The search ends after about this many restarts of each chain without a gain.
    constexpr int joint_patience = 30;
    constexpr int plain_patience = 6;
    const bool joint = space.moves_switches() && space.new_units > 0;
    const double patience = effort * trials_before_restart(space) * (joint ? joint_patience : plain_patience);
    constexpr int rounds_in_allowed_work = 30;
    for (int last_gain = 0; !tracker.expired();) {
        workers.for_each(chains.size(), [&](std::size_t index, unsigned /*worker*/) {
            chains[index].advance(most_work / rounds_in_allowed_work, effort > 0 ? trials_before_restart(space) : 1);
        });
        const int trials = std::ranges::min_element(chains, {}, &Chain::trials)->trials();
        for (const Chain& chain : chains) {
            last_gain = chain.best().score.beats(found.best.score, significant_gain) ? trials : last_gain;
            found.best = chain.best().score.beats(found.best.score) ? chain.best() : found.best;
        }
        const double work = std::ranges::max_element(chains, {}, &Chain::work)->work();
        tracker.advance(Text::tr("Searching"));
        if (trials - last_gain >= patience || work >= most_work) {
            // A gain in the second half of the trials suggests that more work would have found more.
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
