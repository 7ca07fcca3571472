#include "core/flow/phase/solver/phase_newton.h"

#include "core/numerics/sparse.h"

// The unknowns are the two parts of each voltage, and the reactive power of each holder. The equations are the two
// parts of the current that leaves each node, and the mean voltage across each holder's legs or else its reactive
// limit. A leg's law is differentiated numerically.

namespace luciole::phase {
namespace {

constexpr int most_newton_steps = 30;
constexpr double longest_step_pu = 0.35;
/// The error is far below the last step.
constexpr double last_step_pu = 1e-7;

class Newton {
public:
    Newton(Lanes& lanes, std::size_t lane, std::span<const int> moves, std::vector<Holding>& holdings)
        : lanes_(lanes), lane_(lane), grid_(*lanes.circuit->grid), holdings_(holdings),
          matrix_(fixed_matrix(grid_, lanes.circuit->open)) {
        stamp_controls(grid_, lanes.circuit->open, moves, matrix_);
        for (int node = 0; node < grid_.size() && !lanes.circuit->strays.empty(); ++node) {
            matrix_[grid_.pattern.starts[node]] += lanes.circuit->strays[node];
        }
    }

    bool converge(std::vector<double>& steps, const std::stop_token& stop) {
        for (int count = 0; count < most_newton_steps && !stop.stop_requested(); ++count) {
            linearise();
            const SparseRows<double> jacobian = assemble(static_cast<int>(mismatch_.size()), entries_);
            if (!(factors_ ? *factors_ : factors_.emplace(jacobian)).factor(jacobian)) {
                return false;
            }
            factors_->solve(mismatch_);
            steps.push_back(take_step());
            if (!(steps.back() >= last_step_pu)) {
                return std::isfinite(steps.back());
            }
        }
        return false;
    }

    /// Holds at its limit each holder that is beyond one, or else lets go those that no longer need it. True if any has
    /// changed.
    bool keep_reactive_limits() {
        bool changed = false;
        for (std::size_t index = 0; index < holdings_.size(); ++index) {
            const Holder& holder = grid_.holders[index];
            const double allowed = std::clamp(holdings_[index].kvar, holder.q_min_kvar, holder.q_max_kvar);
            if (allowed != holdings_[index].kvar) {
                holdings_[index] = {allowed, true};
                changed = true;
            }
        }
        for (std::size_t index = 0; index < holdings_.size() && !changed; ++index) {
            const Holder& holder = grid_.holders[index];
            const double excess = mean_voltage(holder) - holder.v_set;
            if (holdings_[index].is_at_limit && holder.q_min_kvar < holder.q_max_kvar &&
                (holdings_[index].kvar == holder.q_max_kvar ? excess : -excess) > last_step_pu) {
                holdings_[index].is_at_limit = false;
                changed = true;
            }
        }
        return changed;
    }

private:
    Complex voltage(int node) const { return lanes_.voltages.get(node, lane_); }
    Complex across(const Leg& leg) const { return voltage(leg.one) - voltage(leg.other); }
    const LegRange& unit_of(const Holder& holder) const { return *grid_.unit_of(holder.elements.front()); }
    std::span<const Leg> legs_of(const Holder& holder) const {
        return std::span(grid_.legs).subspan(unit_of(holder).first_leg, unit_of(holder).legs);
    }

    double mean_voltage(const Holder& holder) const {
        double sum = 0;
        for (const Leg& leg : legs_of(holder)) {
            sum += magnitude(across(leg)) * leg.per_volt;
        }
        return sum / unit_of(holder).legs;
    }

    void add_current(int node, Complex current) {
        if (node != grid_.earth()) {
            mismatch_[2 * node] += current.real();
            mismatch_[2 * node + 1] += current.imag();
        }
    }

    /// Of the current that leaves a node, by one unknown.
    void add_derivative(int node, int unknown, Complex value) {
        if (node != grid_.earth()) {
            entries_.push_back({2 * node, unknown, value.real()});
            entries_.push_back({2 * node + 1, unknown, value.imag()});
        }
    }

    void add_derivatives(int node, int by_node, Complex by_real, Complex by_imaginary) {
        if (by_node != grid_.earth()) {
            add_derivative(node, 2 * by_node, by_real);
            add_derivative(node, 2 * by_node + 1, by_imaginary);
        }
    }

    void add_leg(const Leg& leg, Complex drawn, Complex embedded) {
        constexpr double difference_pu = 1e-6;
        const auto current = [&](Complex volts) { return leg_current(grid_, leg, drawn, volts) - embedded * volts; };
        const Complex volts = across(leg);
        const auto slope = [&](Complex way) {
            const double step = difference_pu / leg.per_volt;
            return (current(volts + step * way) - current(volts - step * way)) / (2 * step);
        };
        const Complex by_real = slope(1);
        const Complex by_imaginary = slope({0, 1});
        for (const auto& [node, sign] : {std::pair(leg.one, 1.0), {leg.other, -1.0}}) {
            add_current(node, sign * current(volts));
            add_derivatives(node, leg.one, sign * by_real, sign * by_imaginary);
            add_derivatives(node, leg.other, -sign * by_real, -sign * by_imaginary);
        }
    }

    void add_holder(const Holder& holder, const Holding& holding, int unknown) {
        const double weight = holding.is_at_limit ? 0 : 1.0 / unit_of(holder).legs;
        for (const Leg& leg : legs_of(holder)) {
            add_leg(leg, Complex(0, -holding.kvar * leg.per_kva), 0);
            const Complex per_kvar = leg_current(grid_, leg, {0, -leg.per_kva}, across(leg));
            const Complex direction = across(leg) / magnitude(across(leg)) * (leg.per_volt * weight);
            for (const auto& [node, sign] : {std::pair(leg.one, 1.0), {leg.other, -1.0}}) {
                add_derivative(node, unknown, sign * per_kvar);
                if (node != grid_.earth()) {
                    entries_.push_back({unknown, 2 * node, sign * direction.real()});
                    entries_.push_back({unknown, 2 * node + 1, sign * direction.imag()});
                }
            }
        }
        entries_.push_back({unknown, unknown, holding.is_at_limit ? 1.0 : 0.0});
        mismatch_[unknown] = holding.is_at_limit ? 0 : mean_voltage(holder) - holder.v_set;
    }

    void linearise() {
        entries_.clear();
        mismatch_.assign(2 * grid_.size() + holdings_.size(), 0);
        const auto add_entry = [&](int row, int column, Complex y) {
            add_current(row, y * voltage(column));
            add_derivatives(row, column, y, y * Complex(0, 1));
        };
        for (int column = 0; column < grid_.size(); ++column) {
            for (int at = grid_.pattern.starts[column]; at < grid_.pattern.starts[column + 1]; ++at) {
                if (const int row = grid_.pattern.rows[at]; matrix_[at] != 0.0) {
                    add_entry(row, column, matrix_[at]);
                    if (row != column) {
                        add_entry(column, row, matrix_[at]);
                    }
                }
            }
        }
        for (const Source& source : grid_.sources) {
            for (std::size_t k = 0; const Pin& pin : grid_.pins_of(grid_.blocks[source.block])) {
                add_current(pin.index, -source.currents[k++]);
            }
        }
        for (std::size_t index = 0; index < grid_.legs.size(); ++index) {
            add_leg(grid_.legs[index], lanes_.drawn.get(index, lane_), grid_.legs[index].embedded);
        }
        for (std::size_t index = 0; index < lanes_.added_legs.size(); ++index) {
            if (const Complex drawn = lanes_.added_drawn.get(index, lane_); drawn != 0.0) {
                add_leg(lanes_.added_legs[index], drawn, 0);
            }
        }
        for (std::size_t index = 0; index < holdings_.size(); ++index) {
            add_holder(grid_.holders[index], holdings_[index], 2 * grid_.size() + static_cast<int>(index));
        }
    }

    /// Returns its length before it is shortened.
    double take_step() {
        const auto step_at = [&](int node) { return Complex(mismatch_[2 * node], mismatch_[2 * node + 1]); };
        double length = 0;
        for (int node = 0; node < grid_.size(); ++node) {
            const double each = magnitude(step_at(node)) * grid_.per_base_volt[node];
            length = std::isnan(each) || each > length ? each : length;
        }
        const double share = length > longest_step_pu ? longest_step_pu / length : 1;
        for (int node = 0; node < grid_.size(); ++node) {
            lanes_.voltages.add(node, lane_, -share * step_at(node));
        }
        for (std::size_t index = 0; Holding& holding : holdings_) {
            const double step = mismatch_[2 * grid_.size() + index++];
            holding.kvar -= holding.is_at_limit ? 0 : share * step;
        }
        return length;
    }

    Lanes& lanes_;
    std::size_t lane_;
    const PhaseGrid& grid_;
    std::vector<Holding>& holdings_;
    std::vector<Complex> matrix_;
    Entries entries_;
    std::vector<double> mismatch_;
    std::optional<SparseLu> factors_;
};

} // namespace

std::optional<std::vector<double>> solve_by_newton(Lanes& lanes, std::size_t lane, std::span<const int> moves,
                                                   std::vector<Holding>& holdings, const std::stop_token& stop) {
    Newton newton(lanes, lane, moves, holdings);
    std::vector<double> steps;
    for (std::size_t round = 0; round <= 2 * holdings.size() + 2 && newton.converge(steps, stop); ++round) {
        if (!newton.keep_reactive_limits()) {
            return steps;
        }
    }
    return std::nullopt;
}

} // namespace luciole::phase
