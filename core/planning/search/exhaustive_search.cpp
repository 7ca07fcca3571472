#include "core/planning/search/methods.h"
#include "core/planning/sizing/search_context.h"
#include "core/planning/switching/enumeration.h"

#include <deque>

namespace luciole::planning {
namespace {

/// The work of skipping a tree that its bound rules out, in the measure of Evaluator::work.
constexpr double counting_work = 4;

/// Whether a tree with this least loss could still beat the score.
bool could_beat(const PlanSpace& space, double least_loss, const Score& incumbent) {
    constexpr double relative_rounding = 1e-8;
    if (!incumbent.feasible() || !space.variables.empty() || space.hours != nullptr) {
        return true;
    }
    double least_cost = space.fixed_cost;
    for (const Loading& loading : space.loadings) {
        least_cost += loading.loss_cost.real() * loading.scale * loading.scale * least_loss;
    }
    return least_cost <= incumbent.cost + relative_rounding * std::abs(incumbent.cost);
}

/// The work of trying one plan, judged from a sample of sites.
double work_per_plan(const PlanSpace& space, Tracker& tracker, const ScoredPlan& incumbent) {
    constexpr int samples = 4;
    constexpr int site_stride = 7; // Among the candidates, from one unit of a sample to the next.
    SearchContext context(space, tracker);
    context.model.linearise(incumbent.plan);
    const double before = context.evaluator.work();
    for (std::size_t sample = 0; sample < samples && !tracker.expired(); ++sample) {
        Plan plan = incumbent.plan;
        for (std::size_t unit = 0; unit < space.new_units; ++unit) {
            const int node = space.candidates[(sample * space.candidates.size() / samples + site_stride * unit) %
                                              space.candidates.size()];
            plan.sites[unit] = space.taken(plan, unit, node) ? plan.sites[unit] : node;
        }
        context.model.resize(plan, sizing_rounds);
        ScoredPlan best = incumbent;
        context.size_and_keep_if_better(best, plan);
    }
    return (context.evaluator.work() - before) / samples;
}

/// The number of trees, unless trying them all is more than `most_work`.
std::optional<std::int64_t> count_trees(const PlanSpace& space, Tracker& tracker, const ScoredPlan& incumbent,
                                        double most_work) {
    const double combinations = count_site_combinations(space);
    if (combinations * static_cast<double>(space.grid.nodes.size()) > most_work) {
        return std::nullopt;
    }
    const double work_per_tree = combinations * work_per_plan(space, tracker, incumbent);
    constexpr std::int64_t most_counted = 30'000'000;
    constexpr int trees_between_time_checks = 1024;
    std::int64_t trees = 0;
    double work = 0;
    const bool complete = TreeEnumeration(space).visit_all([&](double least_loss, const auto& /*open*/) {
        work += counting_work + (could_beat(space, least_loss, incumbent.score) ? work_per_tree : 0);
        ++trees;
        return trees <= most_counted && work <= most_work &&
               (trees % trees_between_time_checks != 0 || !tracker.expired());
    });
    return complete ? std::optional(trees) : std::nullopt;
}

/// Collects plans, and tries them a batch at a time. Each is measured against the best before its batch, so the
/// result does not depend on which thread comes first.
class Batches {
public:
    Batches(const PlanSpace& space, Tracker& tracker, Workers& workers, ScoredPlan incumbent)
        : space_(space), tracker_(tracker), workers_(workers), best_(std::move(incumbent)) {
        for (unsigned worker = 0; worker < workers.size(); ++worker) {
            contexts_.emplace_back(space, tracker);
        }
    }

    const ScoredPlan& best() const { return best_; }
    bool cut_short() const {
        return std::ranges::any_of(contexts_, [](const SearchContext& context) { return context.sizer.cut_short(); });
    }

    /// True if that filled a batch, which has now been tried.
    bool add(const std::vector<int>& open, const std::vector<int>& sites) {
        waiting_.push_back({{open, sites, best_.plan.sizes}, best_.score});
        if (waiting_.size() < batch_size) {
            return false;
        }
        finish();
        return true;
    }

    void finish() {
        workers_.for_each((waiting_.size() + task_size - 1) / task_size, [&](std::size_t task, unsigned worker) {
            for (std::size_t i = task * task_size;
                 i < std::min((task + 1) * task_size, waiting_.size()) && !tracker_.expired(); ++i) {
                try_one(contexts_[worker], waiting_[i]);
            }
        });
        for (ScoredPlan& tried : waiting_) {
            if (tried.score.beats(best_.score)) {
                best_ = std::move(tried);
            }
        }
        waiting_.clear();
        tracker_.offer(best_);
    }

private:
    static constexpr std::size_t batch_size = 1024;
    static constexpr std::size_t task_size = 16;

    void try_one(SearchContext& context, ScoredPlan& tried) const {
        Plan plan = tried.plan;
        if (!space_.variables.empty()) {
            context.model.linearise({plan.open, best_.plan.sites, best_.plan.sizes});
            context.model.resize(plan, sizing_rounds);
        }
        if (!context.size_and_keep_if_better(tried, plan)) {
            tried.score = {};
        }
        tracker_.count(1);
    }

    const PlanSpace& space_;
    Tracker& tracker_;
    Workers& workers_;
    std::deque<SearchContext> contexts_;
    ScoredPlan best_;
    std::vector<ScoredPlan> waiting_; ///< Each with the score to beat.
};

} // namespace

std::optional<Found> search_exhaustively(const PlanSpace& space, Tracker& tracker, Workers& workers,
                                         const ScoredPlan& incumbent, double most_work) {
    const std::optional<std::int64_t> trees =
        most_work < unlimited ? count_trees(space, tracker, incumbent, most_work) : std::nullopt;
    if (most_work < unlimited && !trees) {
        return std::nullopt;
    }
    constexpr int skipped_trees_between_reports = 4096;
    const Text stage = Text::tr("Trying every combination");
    const double plans = static_cast<double>(trees.value_or(0)) * count_site_combinations(space);
    Found found;
    const auto report = [&] {
        tracker.advance(stage, trees ? std::optional(static_cast<double>(found.evaluations) / plans) : std::nullopt);
        return !tracker.expired();
    };
    Batches batches(space, tracker, workers, incumbent);
    const SiteEnumeration first_sites(space);
    TreeEnumeration(space).visit_all([&](double least_loss, const auto& open_branches) {
        ++found.trees;
        if (!could_beat(space, least_loss, batches.best().score)) {
            return ++found.evaluations % skipped_trees_between_reports != 0 || report();
        }
        const std::vector<int> open = open_branches();
        SiteEnumeration sites = first_sites;
        do {
            ++found.evaluations;
            if (batches.add(open, sites.sites()) && !report()) {
                return false;
            }
        } while (sites.next());
        return true;
    });
    batches.finish();
    found.best = batches.best();
    found.ending = batches.cut_short() ? PlanEnding::spent : PlanEnding::exhausted;
    return found;
}

} // namespace luciole::planning
