#include "core/dispatch/opf/model/ac_program.h"

#include "core/dispatch/opf/model/branch_power.h"

// At each node, what leaves through branches, shunts and loads, less what the units supply, is 0; the multiplier of
// its real part is therefore the price of load there. A rating R holds as |S|² / R² ≤ 1, with S divided by the end's
// voltage where it limits current. A piecewise-linear cost is a level that lies above each of its segments.

namespace luciole::dispatch {
namespace {

double real_dot(Complex a, Complex b) {
    return a.real() * b.real() + a.imag() * b.imag();
}

/// The derivative of that order, by the voltage, of what the load draws.
Complex load_derivative(const VaryingLoad& load, double vm, int order) {
    const Complex drawn = load.at(vm);
    Complex result = drawn;
    for (int k = 0; k < order; ++k) {
        result = {result.real() * (load.p_exponent - k) / vm, result.imag() * (load.q_exponent - k) / vm};
    }
    return result;
}

/// Adds the Hessian of multiplier |S|² / R² at one end.
void add_rating_hessian(const BranchPower& power, const GridBranch& branch, int end, double multiplier,
                        BranchPower::Hessian& terms) {
    const double factor = 2 * multiplier / (branch.rating * branch.rating);
    const BranchPower::Gradient flow_gradient = power.gradient(end, branch.rating_is_current);
    power.add_hessian(end, branch.rating_is_current, factor * power.value(end, branch.rating_is_current), terms);
    for (int a = 0; a < BranchPower::size; ++a) {
        for (int b = 0; b <= a; ++b) {
            terms[a][b] += factor * real_dot(flow_gradient[a], flow_gradient[b]);
        }
    }
}

/// Puts a branch's Hessian terms at the places of the program's variables.
void append_hessian(const BranchPower& power, const BranchPower::Hessian& terms, Entries& entries) {
    for (int a = 0; a < BranchPower::size; ++a) {
        for (int b = 0; b <= a; ++b) {
            const auto [column, row] = std::minmax(power.variables()[a], power.variables()[b]);
            if (column >= 0) {
                // Both ends are one node where a coupler bypasses the branch.
                entries.push_back({row, column, a != b && row == column ? 2 * terms[a][b] : terms[a][b]});
            }
        }
    }
}

} // namespace

AcProgram::AcProgram(const OpfModel& model) : model_(model) {
    variable_ranges_ = model.ranges;
    constraint_ranges_.assign(balances(), {0, 0});
    for (const GridBranch& branch : model.grid.branches) {
        rating_rows_.push_back(branch.rating > 0 ? add_row({.high = 1}) : -1);
        double derivative_scale = 1 / magnitude(branch.z);
        if (branch.rating > 0) {
            add_row({.high = 1});
            derivative_scale = std::max(derivative_scale, std::pow(derivative_scale / branch.rating, 2));
        }
        rounding_ = std::max(rounding_, derivative_scale * std::numeric_limits<double>::epsilon());
    }
    for (const GridBranch& branch : model.grid.branches) {
        if (const Range range = model.angle_range(branch); std::isfinite(range.low) || std::isfinite(range.high)) {
            const int row = add_row(range);
            linear_.insert(linear_.end(), {{row, branch.from, 1}, {row, branch.to, -1}});
        }
    }
    for (std::size_t unit = 0; unit < model.units.size(); ++unit) {
        const Curve& curve = model.units[unit].curve;
        for (std::size_t corner = 0; corner + 1 < curve.corners.size(); ++corner) {
            const double slope = curve.segment_slope(corner);
            const auto [mw, cost] = curve.corners[corner];
            const int row = add_row({.high = model.scale * (slope * mw - cost)});
            linear_.push_back({row, model.power(unit), model.scale * slope * model.base_mva()});
            linear_.push_back({row, model.units[unit].level, -1});
        }
    }
    first_cap_ = static_cast<int>(constraint_ranges_.size());
    for (const auto& [coefficients, bound] : model.caps) {
        const double largest = std::max(1.0, std::ranges::max(coefficients));
        const int row = add_row({.high = bound / model.grid.base_kva / largest});
        for (std::size_t part = 0; part < coefficients.size(); ++part) {
            linear_.push_back(
                {row, model.power(model.units.size() - coefficients.size() + part), coefficients[part] / largest});
        }
    }
}

int AcProgram::add_row(Range range) {
    constraint_ranges_.push_back(range);
    return static_cast<int>(constraint_ranges_.size()) - 1;
}

double AcProgram::loss_weight() const {
    return model_.minimises_loss() ? model_.scale * model_.base_mva() : 0;
}

double AcProgram::objective(const Vector& x) const {
    double sum = 0;
    for (std::size_t u = 0; u < model_.units.size(); ++u) {
        const OpfUnit& unit = model_.units[u];
        sum += model_.scale * unit.curve.smooth(x[model_.power(u)] * model_.base_mva());
        sum += unit.level < 0 ? 0 : x[unit.level];
    }
    for (std::size_t k = 0; model_.minimises_loss() && k < rating_rows_.size(); ++k) {
        const BranchPower power(model_, k, x);
        sum += loss_weight() * (power.value(0) + power.value(1)).real();
    }
    return sum;
}

Vector AcProgram::gradient(const Vector& x) const {
    const double base = model_.base_mva();
    Vector gradient(model_.variables());
    for (std::size_t u = 0; u < model_.units.size(); ++u) {
        const OpfUnit& unit = model_.units[u];
        gradient[model_.power(u)] = model_.scale * base * unit.curve.smooth(x[model_.power(u)] * base, 1);
        if (unit.level >= 0) {
            gradient[unit.level] = 1;
        }
    }
    for (std::size_t k = 0; model_.minimises_loss() && k < rating_rows_.size(); ++k) {
        const BranchPower power(model_, k, x);
        const std::array end_gradients{power.gradient(0), power.gradient(1)};
        for (int a = 0; a < BranchPower::size; ++a) {
            if (const int variable = power.variables()[a]; variable >= 0) {
                gradient[variable] += loss_weight() * (end_gradients[0][a] + end_gradients[1][a]).real();
            }
        }
    }
    return gradient;
}

Vector AcProgram::constraints(const Vector& x) const {
    Vector g(constraint_ranges_.size());
    const auto leaves = [&](int node, Complex power) {
        g[node] += power.real();
        g[model_.nodes() + node] += power.imag();
    };
    for (int i = 0; i < model_.nodes(); ++i) {
        const Node& node = model_.grid.nodes[i];
        const double vm = x[model_.magnitude(i)];
        leaves(i, std::conj(node.shunt) * (vm * vm) - node.injection());
    }
    for (const VaryingLoad& load : model_.grid.varying_loads) {
        leaves(load.node, load.at(x[model_.magnitude(load.node)]));
    }
    for (std::size_t u = 0; u < model_.units.size(); ++u) {
        leaves(model_.units[u].node, -x[model_.power(u)] * model_.units[u].direction);
    }
    for (std::size_t group = 0; group < model_.groups.size(); ++group) {
        leaves(model_.groups[group].node, {0, -x[model_.reactive(group)]});
    }
    for (std::size_t k = 0; k < rating_rows_.size(); ++k) {
        const GridBranch& branch = model_.grid.branches[k];
        const BranchPower power(model_, k, x);
        for (int end = 0; end < 2; ++end) {
            leaves(power.variables()[end], power.value(end));
            if (rating_rows_[k] >= 0) {
                g[rating_rows_[k] + end] = std::norm(power.value(end, branch.rating_is_current) / branch.rating);
            }
        }
    }
    for (const auto& [row, variable, factor] : linear_) {
        g[row] += factor * x[variable];
    }
    return g;
}

Entries AcProgram::jacobian(const Vector& x) const {
    Entries entries;
    entries.reserve(26 * rating_rows_.size() + 4 * x.size());
    const auto leaves = [&](int node, int variable, Complex slope) {
        entries.push_back({node, variable, slope.real()});
        entries.push_back({model_.nodes() + node, variable, slope.imag()});
    };
    for (int i = 0; i < model_.nodes(); ++i) {
        leaves(i, model_.magnitude(i), 2 * x[model_.magnitude(i)] * std::conj(model_.grid.nodes[i].shunt));
    }
    for (const VaryingLoad& load : model_.grid.varying_loads) {
        leaves(load.node, model_.magnitude(load.node), load_derivative(load, x[model_.magnitude(load.node)], 1));
    }
    for (std::size_t u = 0; u < model_.units.size(); ++u) {
        leaves(model_.units[u].node, model_.power(u), -model_.units[u].direction);
    }
    for (std::size_t group = 0; group < model_.groups.size(); ++group) {
        entries.push_back({model_.nodes() + model_.groups[group].node, model_.reactive(group), -1});
    }
    for (std::size_t k = 0; k < rating_rows_.size(); ++k) {
        const GridBranch& branch = model_.grid.branches[k];
        const BranchPower power(model_, k, x);
        for (int end = 0; end < 2; ++end) {
            const BranchPower::Gradient flow_gradient = power.gradient(end);
            const BranchPower::Gradient rated_gradient =
                branch.rating_is_current ? power.gradient(end, true) : flow_gradient;
            const Complex flow = power.value(end, branch.rating_is_current);
            for (int a = 0; a < BranchPower::size; ++a) {
                const int variable = power.variables()[a];
                if (variable >= 0) {
                    leaves(power.variables()[end], variable, flow_gradient[a]);
                }
                if (variable >= 0 && rating_rows_[k] >= 0) {
                    entries.push_back({rating_rows_[k] + end, variable,
                                       2 * real_dot(flow, rated_gradient[a]) / (branch.rating * branch.rating)});
                }
            }
        }
    }
    entries.insert(entries.end(), linear_.begin(), linear_.end());
    return entries;
}

Entries AcProgram::hessian(const Vector& x, double weight, const Vector& multipliers) const {
    Entries entries;
    entries.reserve(10 * rating_rows_.size() + x.size());
    const auto price = [&](int node) { return Complex(multipliers[node], multipliers[model_.nodes() + node]); };
    const auto add_diagonal = [&](int variable, double value) { entries.push_back({variable, variable, value}); };
    for (int i = 0; i < model_.nodes(); ++i) {
        add_diagonal(model_.magnitude(i), 2 * real_dot(price(i), std::conj(model_.grid.nodes[i].shunt)));
    }
    for (const VaryingLoad& load : model_.grid.varying_loads) {
        const int variable = model_.magnitude(load.node);
        add_diagonal(variable, real_dot(price(load.node), load_derivative(load, x[variable], 2)));
    }
    const double base = model_.base_mva();
    for (std::size_t u = 0; u < model_.units.size(); ++u) {
        const double curvature = model_.units[u].curve.smooth(x[model_.power(u)] * base, 2);
        add_diagonal(model_.power(u), weight * model_.scale * base * base * curvature);
    }
    for (std::size_t k = 0; k < rating_rows_.size(); ++k) {
        const BranchPower power(model_, k, x);
        BranchPower::Hessian terms{};
        for (int end = 0; end < 2; ++end) {
            power.add_hessian(end, false, price(power.variables()[end]) + weight * loss_weight(), terms);
            if (rating_rows_[k] >= 0) {
                add_rating_hessian(power, model_.grid.branches[k], end, multipliers[rating_rows_[k] + end], terms);
            }
        }
        append_hessian(power, terms, entries);
    }
    return entries;
}

double AcProgram::violation(const Vector& x, double tolerance) const {
    double sum = 0;
    const auto add = [&](const Vector& values, const std::vector<Range>& ranges, std::size_t first) {
        for (std::size_t k = first; k < values.size(); ++k) {
            sum += std::max(0.0, std::abs(values[k] - ranges[k].nearest(values[k])) - tolerance);
        }
    };
    add(x, variable_ranges_, 0);
    if (std::ssize(constraint_ranges_) > balances()) {
        add(constraints(x), constraint_ranges_, balances());
    }
    return sum;
}

} // namespace luciole::dispatch
