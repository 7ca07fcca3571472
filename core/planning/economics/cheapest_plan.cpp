#include "core/planning/economics/cheapest_plan.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/stopwatch.h"
#include "core/planning/economics/valuation.h"

#include <set>

// The least-loss planner is run under smaller and smaller budgets. A unit that has a least size cannot shrink away, so
// each choice of which of those to build is tried apart, the cheapest first.

namespace luciole {
namespace {

/// Every way of building some of these sizes, alike ones counted once.
std::set<std::vector<double>> selections_of(std::vector<double> sizes) {
    constexpr std::size_t most_selections = 256;
    std::ranges::sort(sizes);
    std::set<std::vector<double>> selections{{}};
    for (const double size : sizes) {
        for (std::vector<double> selection : std::vector(selections.begin(), selections.end())) {
            selection.push_back(size);
            selections.insert(std::move(selection));
        }
        if (selections.size() > most_selections) {
            throw InputError(Text::tr("There are too many different sizes to find the cheapest choice among them."));
        }
    }
    return selections;
}

struct Purchase {
    PlanOptions options;
    double least_investment = 0;
};

std::vector<Purchase> purchases_of(PlanOptions options) {
    options.aim = PlanAim::least_loss;
    const auto selections = [](const std::vector<double>& sizes) {
        return sizes.empty() ? std::set<std::vector<double>>{{}} : selections_of(sizes);
    };
    const bool dgs_have_a_least_size = !options.dg_sizes_kw.empty() || options.dg_min_kw > 0;
    const std::vector<double> least_dgs = options.dg_sizes_kw.empty()
                                              ? std::vector(dgs_have_a_least_size ? options.dgs : 0, options.dg_min_kw)
                                              : options.dg_sizes_kw;
    std::vector<Purchase> purchases;
    for (const std::vector<double>& dgs : selections(least_dgs)) {
        for (const std::vector<double>& banks : selections(options.capacitor_sizes_kvar)) {
            Purchase purchase{options,
                              sum(dgs) * options.economics.dg_cost + sum(banks) * options.economics.capacitor_cost};
            if (dgs_have_a_least_size) {
                purchase.options.dgs = static_cast<int>(dgs.size());
                purchase.options.dg_sizes_kw = options.dg_sizes_kw.empty() ? std::vector<double>() : dgs;
            }
            if (!options.capacitor_sizes_kvar.empty()) {
                purchase.options.capacitors = static_cast<int>(banks.size());
                purchase.options.capacitor_sizes_kvar = banks;
            }
            purchases.push_back(std::move(purchase));
        }
    }
    std::ranges::stable_sort(purchases, {}, &Purchase::least_investment);
    return purchases;
}

/// The planner refuses a problem with nothing to choose, so buying nothing is stated as one unit of no size.
PlanOptions as_a_problem(PlanOptions options) {
    if (options.dgs + options.capacitors == 0 && !options.reconfigure && !options.adjust_dgs) {
        options.dgs = 1;
        options.dg_type = DgType::active;
        options.dg_min_kw = 0;
        options.dg_max_kw = 0;
    }
    return options;
}

class CheapestSearch {
public:
    CheapestSearch(const Network& network, const Control& control, const ProgressCallback& on_progress)
        : network_(network), control_(control), on_progress_(on_progress) {}

    PlanResult run(const PlanOptions& options) {
        const std::vector<Purchase> purchases = purchases_of(options);
        std::exception_ptr refusal;
        for (const Purchase& purchase : purchases) {
            if (best_ && ((best_->feasible && best_->investment <= purchase.least_investment) || is_over(options))) {
                break;
            }
            try {
                narrow_budget(purchases.size() > 1 ? as_a_problem(purchase.options) : purchase.options,
                              purchase.least_investment);
            } catch (const InputError&) {
                // The budget or the penetration may allow some choices and not others.
                refusal = std::current_exception();
            }
        }
        if (!best_ || (refusal && !best_->feasible && solved_ <= 1)) {
            std::rethrow_exception(refusal);
        }
        best_->ending = interruption_.value_or(solved_ > 1 ? PlanEnding::settled : best_->ending);
        best_->is_conclusive = false;
        best_->evaluations = evaluations_;
        best_->seconds = stopwatch_.seconds();
        return std::move(*best_);
    }

private:
    bool is_over(const PlanOptions& options) {
        if (control_.stop.stop_requested() || stopwatch_.seconds() >= options.time_limit_seconds.value_or(unlimited)) {
            interruption_ = control_.stop.stop_requested() ? PlanEnding::stopped : PlanEnding::timed_out;
        }
        return interruption_.has_value();
    }

    /// Keeps the plan if it is the best so far. Returns its investment, if it keeps the limits.
    std::optional<double> try_plan(PlanOptions options) {
        constexpr double usual_count = 14;
        if (options.time_limit_seconds) {
            *options.time_limit_seconds -= stopwatch_.seconds();
        }
        if (on_progress_ && solved_ > 0) {
            on_progress_(
                {.fraction = std::min(1.0, solved_ / usual_count), .stage = Text::tr("Trying smaller budgets")});
        }
        PlanResult plan = plan_network(network_, options, control_);
        ++solved_;
        evaluations_ += plan.evaluations;
        interruption_ = plan.claim() == Claim::stopped_early ? plan.ending : interruption_;
        const std::optional<double> investment = plan.feasible ? std::optional(plan.investment) : std::nullopt;
        // Choices come in rising order of cost, so of those that fail the last comes nearest.
        if (!best_ || (plan.feasible ? !best_->feasible || plan.investment < best_->investment : !best_->feasible)) {
            best_ = std::move(plan);
        }
        return investment;
    }

    /// A bank may cost a thousandth of a DG, so the range of budgets above `least` is halved on a logarithmic scale.
    void narrow_budget(PlanOptions options, double least) {
        constexpr double widest_range = 1e5;
        constexpr double narrowest_range = 1.005;
        if (best_ && best_->feasible) {
            options.budget = best_->investment;
        }
        const std::optional<double> first = try_plan(options);
        double enough = first.value_or(least) - least;
        double too_little = enough / widest_range;
        for (bool at_least = true;
             enough > too_little * narrowest_range && enough > least / widest_range && !is_over(options);
             at_least = false) {
            const double extra = at_least ? 0 : std::sqrt(too_little * enough);
            options.budget = least + extra;
            if (const std::optional<double> found = try_plan(options); found && *found - least < enough) {
                enough = *found - least;
            } else {
                too_little = std::max(too_little, extra);
            }
        }
    }

    const Network& network_;
    const Control& control_;
    const ProgressCallback& on_progress_;
    Stopwatch stopwatch_;
    std::optional<PlanResult> best_;
    std::optional<PlanEnding> interruption_;
    int solved_ = 0;
    std::int64_t evaluations_ = 0;
};

} // namespace

PlanResult cheapest_plan(const Network& network, const PlanOptions& options, const Control& control,
                         const ProgressCallback& on_progress) {
    return CheapestSearch(network, control, on_progress).run(options);
}

} // namespace luciole
