#include "core/planning/sizing/sizer.h"
#include "core/base/numbers.h"
#include "core/flow/balanced/reactive_limits.h"

#include <array>
#include <numeric>

// Each step solves the load flow at the present sizes and at a small increase of each, which gives the gradient of
// the cost and of every limit. The Hessian starts from the loss model and is corrected by BFGS. A step is kept if it
// lowers the cost or the violation; otherwise the next is shorter. Catalogue steps are met by branch and bound.

namespace luciole::planning {
namespace {

constexpr double difference_step = 1e-4; ///< Of a variable's range.
constexpr double limit_margin = 2e-7;    ///< Limits are aimed at from inside, so that rounding cannot break them.

/// Gives `after` the Hessian of `before`, with the BFGS update for the step between them.
void update_hessian(const QuadraticProgram& before, const std::vector<double>& step, QuadraticProgram& after) {
    constexpr double least_curvature_ratio = 1e-3; // Of that found along the step to that modelled.
    const std::size_t n = step.size();
    std::vector<double> change(n);
    std::vector<double> expected(n);
    for (std::size_t i = 0; i < n; ++i) {
        change[i] = after.gradient[i] - before.gradient[i];
        expected[i] = std::inner_product(step.begin(), step.end(), &before.hessian[i * n], 0.0);
    }
    const double found = dot(step, change);
    const double modelled = dot(step, expected);
    if (dot(step, step) < difference_step * difference_step || found <= least_curvature_ratio * modelled ||
        found <= 0) {
        return;
    }
    for (std::size_t i = 0; i < n * n; ++i) {
        after.hessian[i] +=
            change[i / n] * change[i % n] / found - (modelled > 0 ? expected[i / n] * expected[i % n] / modelled : 0);
    }
}

/// The work of solving one quadratic program, in the measure of Evaluator::work.
double program_work(std::size_t variables, std::size_t soft_rows) {
    constexpr int overhead = 15;
    constexpr int terms_per_hessian_entry = 4;
    constexpr int terms_per_unit_of_work = 4;
    return overhead +
           static_cast<double>(variables * (terms_per_hessian_entry * variables + soft_rows)) / terms_per_unit_of_work;
}

} // namespace

Sizer::Sizer(const PlanSpace& space, Evaluator& evaluator, Tracker& tracker)
    : space_(space), evaluator_(evaluator), tracker_(tracker), has_plateaus_(has_reactive_limits(space.grid)),
      load_pu_(std::abs(total_load(space.network)) / space.grid.base_kva) {
    constexpr int widest_range_over_load = 2;
    for (const Load& load : space.network.loads) {
        widest_range_ += widest_range_over_load * std::hypot(load.p_kw, load.q_kvar) / space.grid.base_kva;
    }
    widest_range_ = widest_range_ > 0 ? widest_range_ : 1;
}

double Sizer::range(std::size_t free) const {
    const Variable& variable = space_.variables[free_[free]];
    return std::min(variable.high - variable.low, widest_range_);
}

void Sizer::probe(const Plan& plan, Probe& at) {
    const std::size_t n = free_.size();
    variants_.assign(n + 1, at.sizes);
    for (std::size_t i = 0; i < n; ++i) {
        variants_[i + 1][free_[i]] += difference_step * range(i);
    }
    evaluator_.score_each(plan, variants_, scores_, constrained_ ? &excesses_ : nullptr);
    if (!std::ranges::all_of(scores_, &Score::solved)) {
        at.score = {};
        return;
    }
    at.score = scores_[0];
    if (!at.score.feasible() && !constrained_) {
        constrained_ = true;
        evaluator_.score_each(plan, variants_, scores_, &excesses_);
        at.score = std::ranges::all_of(scores_, &Score::solved) ? at.score : Score();
    }
    QuadraticProgram& program = at.program;
    program.gradient.resize(n);
    for (std::size_t i = 0; i < n; ++i) {
        program.gradient[i] = (scores_[i + 1].cost - scores_[0].cost) / difference_step -
                              program.hessian[i * n + i] * difference_step / 2;
    }
    program.soft = {};
    for (std::size_t row = 0; constrained_ && at.score.solved() && row < excesses_[0].size(); ++row) {
        const auto slope = [&](std::size_t i) { return (excesses_[i + 1][row] - excesses_[0][row]) / difference_step; };
        double reach = excesses_[0][row] + limit_margin;
        for (std::size_t i = 0; i < n; ++i) {
            reach += std::abs(slope(i));
        }
        if (reach > 0) {
            program.soft.offsets.push_back(excesses_[0][row] + limit_margin);
            for (std::size_t i = 0; i < n; ++i) {
                program.soft.coefficients.push_back(slope(i));
            }
        }
    }
}

void Sizer::bound_step(Probe& at, const Bounds& bounds, double radius) const {
    constexpr double least_length = 1e-30;
    QuadraticProgram& program = at.program;
    program.low.resize(free_.size());
    program.high.resize(free_.size());
    for (std::size_t i = 0; i < free_.size(); ++i) {
        program.low[i] = std::max((bounds.low[free_[i]] - at.sizes[free_[i]]) / range(i), -radius);
        program.high[i] = std::min((bounds.high[free_[i]] - at.sizes[free_[i]]) / range(i), radius);
    }
    program.hard = {};
    for (const SizeLimit& limit : space_.size_limits) {
        double length = least_length;
        for (std::size_t i = 0; i < free_.size(); ++i) {
            length += std::abs(limit.coefficients[free_[i]]) * range(i);
        }
        program.hard.offsets.push_back(std::min(dot(limit.coefficients, at.sizes) - limit.bound, 0.0) / length);
        for (std::size_t i = 0; i < free_.size(); ++i) {
            program.hard.coefficients.push_back(limit.coefficients[free_[i]] * range(i) / length);
        }
    }
}

/// Probes the plan's own sizes or, if they have no solution, smaller and larger ones.
bool Sizer::start(const Plan& plan, const Bounds& bounds, Probe& here) {
    constexpr double relative_rounding = 1e-11;
    constexpr std::array start_factors{1.0, 0.5, 0.0, 1.5};
    const std::size_t count = plan.sizes.size();
    for (std::size_t i = 0; i < free_.size() * free_.size(); ++i) {
        const auto [row, column] = std::pair(i / free_.size(), i % free_.size());
        here.program.hessian.push_back((*hessian_)[free_[row] * count + free_[column]] * range(row) * range(column));
    }
    const auto within_size_limits = [&] {
        return std::ranges::all_of(space_.size_limits, [&](const SizeLimit& limit) {
            return dot(limit.coefficients, here.sizes) <= limit.bound + relative_rounding * (1 + std::abs(limit.bound));
        });
    };
    for (const double factor : start_factors) {
        here.sizes = plan.sizes;
        for (const std::size_t i : free_) {
            here.sizes[i] = std::clamp(plan.sizes[i] * factor, bounds.low[i], bounds.high[i]);
        }
        if (within_size_limits()) {
            probe(plan, here);
        }
        if (here.score.solved() || free_.empty()) {
            break;
        }
    }
    return here.score.solved();
}

Score Sizer::size_continuously(Plan& plan, const Bounds& bounds, const Score& incumbent) {
    constexpr double least_relative_range = 1e-9;
    constexpr int most_steps = 50;
    constexpr double least_radius = 1e-7;
    constexpr double least_relative_saving = 1e-8;
    constexpr double least_violation_drop = 1e-9;
    // A plan is given up if it could not beat the incumbent even with this many times what the model predicts.
    constexpr int violation_drop_allowance = 2;
    constexpr int saving_allowance = 4;
    constexpr double violation_tolerance = 1e-6;
    constexpr int steps_before_shrinking = 12;
    constexpr double radius_shrinkage = 0.7;
    constexpr int radius_cut_after_rejection = 3;
    free_.clear();
    for (std::size_t i = 0; i < plan.sizes.size(); ++i) {
        plan.sizes[i] = std::clamp(plan.sizes[i], bounds.low[i], bounds.high[i]);
        if (bounds.high[i] - bounds.low[i] > least_relative_range * bounds.high[i]) {
            free_.push_back(i);
        }
    }
    Probe here;
    if (!start(plan, bounds, here)) {
        return {};
    }
    plan.sizes = here.sizes;
    Score best = here.score;
    double radius = 1;
    for (int steps = 0; steps < most_steps && !free_.empty() && radius > least_radius && !tracker_.expired(); ++steps) {
        bound_step(here, bounds, radius);
        const std::vector<double> step = here.program.solve();
        evaluator_.add_work(program_work(step.size(), here.program.soft.offsets.size()));
        const double saving = -here.program.objective(step);
        const double violation_drop =
            here.program.soft.excess(std::vector(step.size(), 0.0)) - here.program.soft.excess(step);
        const Score& now = here.score;
        const bool settled = saving <= least_relative_saving * std::abs(now.cost) &&
                             (now.feasible() || violation_drop < least_violation_drop);
        const bool cannot_win =
            radius == 1 &&
            (now.violation - violation_drop_allowance * violation_drop > incumbent.violation + violation_tolerance ||
             (incumbent.feasible() && now.cost - saving_allowance * std::max(saving, 0.0) > incumbent.cost));
        if (settled || cannot_win) {
            break;
        }
        Probe next{.sizes = here.sizes, .program = {.hessian = here.program.hessian}};
        for (std::size_t i = 0; i < step.size(); ++i) {
            double& size = next.sizes[free_[i]];
            size = std::clamp(size + step[i] * range(i), bounds.low[free_[i]], bounds.high[free_[i]]);
        }
        probe(plan, next);
        if (next.score.beats(best, 0)) {
            best = next.score;
            plan.sizes = next.sizes;
        }
        if (next.score.solved() && (next.score.cost < now.cost || next.score.violation < now.violation)) {
            update_hessian(here.program, step, next.program);
            here = std::move(next);
            radius = steps < steps_before_shrinking ? radius
                                                    : std::min(radius, std::sqrt(dot(step, step))) * radius_shrinkage;
        } else {
            radius = std::sqrt(dot(step, step) / static_cast<double>(step.size())) / radius_cut_after_rejection;
        }
    }
    const bool overshot = has_plateaus_ && best.feasible() && !here.score.feasible() && here.score.cost < best.cost;
    return overshot ? bisect_towards(plan, best, here.sizes) : best;
}

/// A step that lands on a plateau beyond a limit finds no slope back. The edge lies between it and the plan's own
/// sizes.
Score Sizer::bisect_towards(Plan& plan, Score score, Sizes beyond) {
    constexpr int halvings = 16;
    Plan middle = plan;
    for (int halving = 0; halving < halvings; ++halving) {
        std::ranges::transform(plan.sizes, beyond, middle.sizes.begin(),
                               [](double a, double b) { return (a + b) / 2; });
        if (const Score found = evaluator_.score(middle); found.beats(score, 0)) {
            score = found;
            plan.sizes = middle.sizes;
        } else {
            beyond = middle.sizes;
        }
    }
    return score;
}

bool Sizer::branch_on_steps(ScoredPlan& best, Plan plan, Bounds bounds, int& nodes_left) {
    constexpr double integrality_tolerance = 1e-7;
    if (--nodes_left < 0) {
        cut_short_ = true;
        return false;
    }
    const Score score = size_continuously(plan, bounds, best.score);
    if (!score.beats(best.score)) {
        return false;
    }
    for (std::size_t i = 0; i < plan.sizes.size(); ++i) {
        const double step = space_.variables[i].step;
        const double steps = step > 0 ? plan.sizes[i] / step : 0;
        if (std::abs(steps - std::round(steps)) < integrality_tolerance) {
            plan.sizes[i] = step > 0 ? std::round(steps) * step : plan.sizes[i];
            continue;
        }
        Bounds down = bounds;
        down.high[i] = std::floor(steps) * step;
        bounds.low[i] = std::ceil(steps) * step;
        const bool down_first = std::round(steps) < steps;
        const bool first = branch_on_steps(best, plan, down_first ? down : bounds, nodes_left);
        return branch_on_steps(best, plan, down_first ? bounds : down, nodes_left) || first;
    }
    best = {std::move(plan), score};
    return true;
}

bool Sizer::size_and_keep_if_better(ScoredPlan& best, Plan plan, const std::vector<double>& hessian) {
    Bounds bounds;
    for (const Variable& variable : space_.variables) {
        bounds.low.push_back(variable.low);
        bounds.high.push_back(variable.high);
    }
    if (bounds.low == bounds.high) {
        const Score score = evaluator_.score(plan);
        met_limits_ = met_limits_ || !score.feasible();
        const bool wins = score.beats(best.score);
        if (wins) {
            best = {std::move(plan), score};
        }
        return wins;
    }
    hessian_ = &hessian;
    bool wins = size_from(best, plan, bounds);
    // A unit that holds voltage cancels a small new one until it reaches its limit. No slope leads off that plateau.
    if (has_plateaus_) {
        for (const double share_of_load : {0.15, 0.45, 1.0}) {
            const double size = share_of_load * load_pu_ / static_cast<double>(space_.units.size());
            std::ranges::transform(bounds.low, plan.sizes.begin(), [size](double low) { return low + size; });
            space_.fit(plan.sizes);
            wins = size_from(best, plan, bounds) || wins;
        }
    }
    return wins;
}

bool Sizer::size_from(ScoredPlan& best, const Plan& plan, const Bounds& bounds) {
    constexpr int most_branching_nodes = 500;
    constrained_ = false;
    int nodes_left = most_branching_nodes;
    const bool wins = branch_on_steps(best, plan, bounds, nodes_left);
    met_limits_ = met_limits_ || constrained_;
    return wins;
}

} // namespace luciole::planning
