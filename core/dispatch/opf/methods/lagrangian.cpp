#include "core/dispatch/opf/methods/lagrangian.h"

// A limit on h, with multiplier μ and stiffness ρ, adds ρ e² / 2 to the objective, where e is how far h + μ/ρ lies
// outside the range. So only limits that are broken, or held by a multiplier of the right sign, enter. After each
// descent μ becomes ρ e, and ρ grows if the limits are not being met fast enough.

namespace luciole::dispatch {
namespace {

/// The method comes at limits from outside, so it aims this far inside them.
constexpr double back_off = 2e-6;
constexpr double sufficient_decrease = 1e-4;
constexpr double sufficient_flattening = 0.9;
constexpr double longest_step = 1;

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

double Lagrangian::size(int variable) const {
    const OpfModel& model = program_.model();
    const bool is_power = variable >= model.power(0) && variable < model.reactive(model.groups.size());
    const bool is_level = !is_power && variable >= model.power(0) && std::isinf(model.ranges[variable].high);
    return is_power || is_level ? 1 : 0.1;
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
    const auto press = [&](double value, Range range, double multiplier, double stiffness) {
        const double excess = overshoot(value + multiplier / stiffness, range);
        at.value += stiffness * excess * excess / 2;
        return stiffness * excess;
    };
    for (int k = 0; k < std::ssize(x); ++k) {
        if (moves(k)) {
            at.gradient[k] += at.bound_multipliers[k] =
                press(x[k], program_.variable_ranges()[k], bound_multipliers_[k], bound_stiffness(k));
        }
    }
    for (std::size_t row = program_.balances(); row < at.g.size(); ++row) {
        at.multipliers[row] = press(at.g[row], program_.constraint_ranges()[row], multipliers_[row], stiffness_);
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
        longest = std::min(longest, longest_step * size(k) / std::abs(direction[k]));
    }
    std::optional<Iterate> best;
    double low = 0;
    double high = unlimited;
    double step = std::min(1.0, longest);
    for (int trial = 0; trial < 30 && slope < 0; ++trial) {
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
            if (slope_at(*best) >= sufficient_flattening * slope || step >= longest) {
                break;
            }
        }
        step = std::isinf(high) ? std::min(3 * step, longest) : std::lerp(low, high, low == 0 ? 0.25 : 0.5);
    }
    if (best) {
        iterate = std::move(*best);
    }
    return low;
}

double Lagrangian::steepness(const Iterate& iterate) const {
    double largest = 0;
    for (const int k : controls_) {
        largest = std::max(largest, std::abs(iterate.gradient[k]) * size(k));
    }
    return largest;
}

/// Returns how far the worst active limit is from being met exactly.
double Lagrangian::revise_multipliers(const Iterate& iterate) {
    double worst = 0;
    const auto revise = [&](double& multiplier, double revised, double stiffness) {
        worst = std::max(worst, std::abs(revised - multiplier) / stiffness);
        multiplier = revised;
    };
    for (int k = 0; k < std::ssize(bound_multipliers_); ++k) {
        revise(bound_multipliers_[k], iterate.bound_multipliers[k], bound_stiffness(k));
    }
    for (std::size_t row = program_.balances(); row < multipliers_.size(); ++row) {
        revise(multipliers_[row], iterate.multipliers[row], stiffness_);
    }
    return worst;
}

Solution Lagrangian::minimise(const Vector& start, Monitor& monitor, int most_steps, const Descent& descend) {
    constexpr double stiffest = 1e7;
    constexpr double flat = 1e-6;
    constexpr double flat_enough = 1e-2; // Where rounding ends a descent early.
    std::optional<Iterate> at = evaluate(start);
    double last_error = unlimited;
    for (int round = 0, steps = 0; at; ++round) {
        const double wanted = std::max(flat, std::pow(0.1, round + 2));
        while (steps < most_steps && steepness(*at) > wanted && !monitor.stopped() && descend(*at)) {
            ++steps;
            monitor.record(program_.objective(at->x));
        }
        if (monitor.stopped()) {
            return {OpfEnding::stopped, at->x};
        }
        const double error = revise_multipliers(*at);
        if (error < back_off && wanted <= flat && steepness(*at) < flat_enough &&
            program_.violation(at->x, 5e-7) == 0) {
            return {OpfEnding::converged, at->x, at->multipliers};
        }
        if (steps == most_steps || round == 40) {
            return {OpfEnding::failed, at->x};
        }
        if (error > last_error / 4 && error >= back_off / 4) {
            stiffness_ = std::min(5 * stiffness_, stiffest);
        }
        last_error = error;
        at = evaluate(at->x);
    }
    return {};
}

} // namespace luciole::dispatch
