#include "core/dispatch/opf/methods/opf_methods.h"

// Each limit low ≤ h(x) ≤ high that a load flow could break becomes low ≤ h(x) - over + under ≤ high, and the sum of
// all overs and unders is minimised while the balances hold. An interior-point method ends in the middle of the set
// of optima, so the limits that its answer reaches are those that every optimum reaches: the ones in conflict.

namespace luciole::dispatch {
namespace {

/// A hundredth of voltage is as grave as a tenth of power.
constexpr double voltage_weight = 10;
constexpr Range solvable_voltages{0.1, 3};

class ElasticProgram final : public NonlinearProgram {
public:
    explicit ElasticProgram(const AcProgram& strict) : strict_(strict) {
        const OpfModel& model = strict.model();
        variable_ranges_ = strict.variable_ranges();
        constraint_ranges_ = strict.constraint_ranges();
        rounding_ = strict.rounding();
        for (int row = strict.balances(); row < strict.first_cap(); ++row) {
            soften_row(row, 1);
        }
        for (int node = 0; node < model.nodes(); ++node) {
            // A voltage that is pinned where it is also set is kept, as the user meant.
            const bool held = model.grid.nodes[node].holds_voltage() && model.ranges[model.magnitude(node)].is_fixed();
            if (!held) {
                soften_variable(model.magnitude(node), solvable_voltages, voltage_weight);
            }
        }
        for (const int unit : model.slack_units) {
            soften_variable(model.power(unit), {}, 1);
        }
        for (std::size_t group = 0; group < model.groups.size(); ++group) {
            soften_variable(model.reactive(group), {}, 1);
        }
    }

    double objective(const Vector& x) const override {
        double sum = 0;
        for (const ElasticVariable& elastic : elastics_) {
            sum += elastic.weight * x[elastic.variable];
        }
        return sum;
    }

    Vector gradient(const Vector& x) const override {
        Vector gradient(x.size());
        for (const ElasticVariable& elastic : elastics_) {
            gradient[elastic.variable] = elastic.weight;
        }
        return gradient;
    }

    Vector constraints(const Vector& x) const override {
        Vector g = strict_.constraints(x);
        g.resize(constraint_ranges_.size());
        for (const SparseEntry<double>& entry : added_) {
            g[entry.row] += entry.value * x[entry.column];
        }
        return g;
    }

    Entries jacobian(const Vector& x) const override {
        Entries entries = strict_.jacobian(x);
        entries.insert(entries.end(), added_.begin(), added_.end());
        return entries;
    }

    Entries hessian(const Vector& x, double, const Vector& multipliers) const override {
        return strict_.hessian(x, 0, multipliers);
    }

private:
    /// An `over` or an `under`: how far one limit is broken.
    struct ElasticVariable {
        int variable = 0;
        double weight = 1;
    };

    void soften_row(int row, double weight) {
        const Range range = constraint_ranges_[row];
        for (const double sign : {-1.0, 1.0}) {
            if (std::isfinite(sign < 0 ? range.high : range.low)) {
                elastics_.push_back({static_cast<int>(variable_ranges_.size()), weight});
                added_.push_back({row, elastics_.back().variable, sign});
                variable_ranges_.push_back({.low = 0});
            }
        }
    }

    void soften_variable(int variable, Range widest, double weight) {
        const Range range = std::exchange(variable_ranges_[variable], widest);
        if (std::isfinite(range.low) || std::isfinite(range.high)) {
            const auto row = static_cast<int>(constraint_ranges_.size());
            constraint_ranges_.push_back(range);
            added_.push_back({row, variable, 1});
            soften_row(row, weight);
        }
    }

    const AcProgram& strict_;
    std::vector<ElasticVariable> elastics_;
    Entries added_;
};

} // namespace

Solution least_violation(const AcProgram& program, Monitor& monitor) {
    constexpr double feasibility_tolerance = 1e-6;
    const ElasticProgram elastic(program);
    Vector start = program.model().start;
    start.resize(elastic.variable_ranges().size());
    Solution solution = interior_point(elastic, start, monitor, false);
    if (solution.ending != OpfEnding::converged) {
        return {.ending = solution.ending};
    }
    solution.x.resize(program.model().variables());
    return {program.violation(solution.x, feasibility_tolerance) > 0 ? OpfEnding::infeasible : OpfEnding::converged,
            std::move(solution.x)};
}

} // namespace luciole::dispatch
