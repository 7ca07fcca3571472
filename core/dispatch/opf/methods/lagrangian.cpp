#include "core/dispatch/opf/methods/lagrangian.h"

// A limit on h, with multiplier μ and penalty weight ρ, adds ρ e² / 2 to the objective, where e is how far h + μ/ρ lies
// outside the range. So only limits that are broken, or held by a multiplier of the right sign, enter. After each
// descent μ becomes ρ e, and ρ grows if the limits are not being met fast enough.

namespace luciole::dispatch {
namespace {

/// The method comes at limits from outside, so it aims this far inside them.
constexpr double back_off = 2e-6;
// The two Wolfe conditions.
constexpr double sufficient_decrease = 1e-4;
constexpr double curvature_condition = 0.9;
constexpr double longest_step = 1; ///< Of any control, in its `variable_scale`.

double overshoot(double value, Range range) {
    const double margin = std::min(back_off, (range.high - range.low) / 2);
    return value - Range{range.low + margin, range.high - margin}.nearest(value);
}

} // namespace

Lagrangian::Lagrangian(const AcProgram& program)
    : program_(program), space_(program, false), controls_(space_.controls()),
      bound_multipliers_(program.variable_ranges().size()), multipliers_(program.constraint_ranges().size()) {}

bool Lagrangian::moves(int variable) const {
    return space_.is_dependent(variable) || !program_.variable_ranges()[variable].is_fixed();
}

double Lagrangian::variable_scale(int variable) const {
    constexpr double voltage_and_tap_scale = 0.1;
    const OpfModel& model = program_.model();
    const bool is_power = variable >= model.power(0) && variable < model.reactive(model.groups.size());
    const bool is_level = !is_power && variable >= model.power(0) && std::isinf(model.ranges[variable].high);
    return is_power || is_level ? 1 : voltage_and_tap_scale;
}

std::optional<Iterate> Lagrangian::evaluate(Vector x) {
    if (!space_.complete(x)) {
        return std::nullopt;
    }
    Iterate at{.g = program_.constraints(x),
               .jacobian = program_.jacobian(x),
               .value = program_.objective(x),
               .gradient = program_.gradient(x),
               .bound_multipliers = Vector(x.size()),
               .multipliers = Vector(multipliers_.size())};
    const auto penalise = [&](double value, Range range, double multiplier, double weight) {
        const double excess = overshoot(value + multiplier / weight, range);
        at.value += weight * excess * excess / 2;
        return weight * excess;
    };
    for (int k = 0; k < std::ssize(x); ++k) {
        if (moves(k)) {
            at.gradient[k] += at.bound_multipliers[k] =
                penalise(x[k], program_.variable_ranges()[k], bound_multipliers_[k], bound_penalty_weight(k));
        }
    }
    for (std::size_t row = program_.balances(); row < at.g.size(); ++row) {
        at.multipliers[row] =
            penalise(at.g[row], program_.constraint_ranges()[row], multipliers_[row], penalty_weight_);
    }
    for (const SparseEntry<double>& entry : at.jacobian) {
        at.gradient[entry.column] += entry.value * at.multipliers[entry.row];
    }
    const Vector prices = space_.reduce(at.jacobian, at.gradient);
    if (prices.empty() || !std::isfinite(at.value)) {
        return std::nullopt;
    }
    std::ranges::copy(prices, at.multipliers.begin());
    at.x = std::move(x);
    return at;
}

double Lagrangian::line_search(Iterate& iterate, const Vector& direction) {
    constexpr int most_trials = 30;
    constexpr int expansion = 3;
    constexpr double backtracking = 0.25;
    const auto slope_at = [&](const Iterate& at) {
        double slope = 0;
        for (const int k : controls_) {
            slope += at.gradient[k] * direction[k];
        }
        return slope;
    };
    const double slope = slope_at(iterate);
    double longest = unlimited;
    for (const int k : controls_) {
        longest = std::min(longest, longest_step * variable_scale(k) / std::abs(direction[k]));
    }
    std::optional<Iterate> best;
    double low = 0;
    double high = unlimited;
    double step = std::min(1.0, longest);
    for (int trial = 0; trial < most_trials && slope < 0; ++trial) {
        Vector x = iterate.x;
        for (const int k : controls_) {
            x[k] += step * direction[k];
        }
        std::optional<Iterate> at = evaluate(std::move(x));
        if (!at || at->value >= iterate.value + sufficient_decrease * step * slope) {
            high = step;
        } else {
            low = step;
            best = std::move(at);
            if (slope_at(*best) >= curvature_condition * slope || step >= longest) {
                break;
            }
        }
        step = std::isinf(high) ? std::min(expansion * step, longest)
                                : std::lerp(low, high, low == 0 ? backtracking : 0.5);
    }
    if (best) {
        iterate = std::move(*best);
    }
    return low;
}

double Lagrangian::gradient_norm(const Iterate& iterate) const {
    double largest = 0;
    for (const int k : controls_) {
        largest = std::max(largest, std::abs(iterate.gradient[k]) * variable_scale(k));
    }
    return largest;
}

/// Returns how far the worst active limit is from being met exactly.
double Lagrangian::revise_multipliers(const Iterate& iterate) {
    double worst = 0;
    const auto revise = [&](double& multiplier, double revised, double weight) {
        worst = std::max(worst, std::abs(revised - multiplier) / weight);
        multiplier = revised;
    };
    for (int k = 0; k < std::ssize(bound_multipliers_); ++k) {
        revise(bound_multipliers_[k], iterate.bound_multipliers[k], bound_penalty_weight(k));
    }
    for (std::size_t row = program_.balances(); row < multipliers_.size(); ++row) {
        revise(multipliers_[row], iterate.multipliers[row], penalty_weight_);
    }
    return worst;
}

Solution Lagrangian::minimise(const Vector& start, Monitor& monitor, int most_steps, const Descent& descend) {
    constexpr double most_penalty_weight = 1e7;
    constexpr double gradient_tolerance = 1e-6;
    constexpr double acceptable_gradient = 1e-2; // Where rounding ends a descent early.
    constexpr double tolerance_cut_per_round = 0.1;
    constexpr double feasibility_tolerance = 5e-7;
    constexpr int most_rounds = 40;
    constexpr int wanted_error_cut = 4; // In each round, or the penalty weight grows.
    constexpr double negligible_error = back_off / 4;
    constexpr int penalty_growth = 5;
    std::optional<Iterate> at = evaluate(start);
    double last_error = unlimited;
    for (int round = 0, steps = 0; at; ++round) {
        const double round_tolerance = std::max(gradient_tolerance, std::pow(tolerance_cut_per_round, round + 2));
        while (steps < most_steps && gradient_norm(*at) > round_tolerance && !monitor.stopped() && descend(*at)) {
            ++steps;
            monitor.record(program_.objective(at->x));
        }
        if (monitor.stopped()) {
            return {OpfEnding::stopped, at->x};
        }
        const double error = revise_multipliers(*at);
        if (error < back_off && round_tolerance <= gradient_tolerance && gradient_norm(*at) < acceptable_gradient &&
            program_.violation(at->x, feasibility_tolerance) == 0) {
            return {OpfEnding::converged, at->x, at->multipliers};
        }
        if (steps == most_steps || round == most_rounds) {
            return {OpfEnding::failed, at->x};
        }
        if (error > last_error / wanted_error_cut && error >= negligible_error) {
            penalty_weight_ = std::min(penalty_growth * penalty_weight_, most_penalty_weight);
        }
        last_error = error;
        at = evaluate(at->x);
    }
    return {};
}

} // namespace luciole::dispatch
