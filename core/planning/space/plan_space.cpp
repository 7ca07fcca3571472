#include "core/planning/space/plan_space.h"

#include "core/base/input_error.h"
#include "core/model/kinds.h"

#include <numeric>

namespace luciole::planning {

bool Score::beats(const Score& other, double tolerance) const {
    constexpr double same_violation = 1e-7;
    if (feasible() != other.feasible() || !solved() || !other.solved() ||
        std::abs(violation - other.violation) > same_violation) {
        return violation < other.violation;
    }
    if (std::abs(cost - other.cost) > tolerance * std::abs(cost)) {
        return cost < other.cost;
    }
    return operations < other.operations;
}

PlanSpace::PlanSpace(const Network& planned, const PlanOptions& chosen, const PlanHours* of_a_year)
    : network(planned), options(chosen), hours(of_a_year) {
    if (options.dgs <= 0 && options.capacitors <= 0 && !options.reconfigure && !options.adjust_dgs) {
        throw InputError(Text::tr("There is nothing to plan. Add DGs (--dg) or capacitors (--capacitors), or let the "
                                  "switches move (--reconfigure)."));
    }
    add_switches(*this);
    add_units(*this);
    add_loadings(*this);
}

Plan PlanSpace::first_plan() const {
    Plan plan{.open = nearest_tree, .sites = std::vector(units.size(), -1)};
    for (std::size_t unit = 0; unit < units.size(); ++unit) {
        const auto is_free = [&](int node) { return !taken(plan, unit, node); };
        plan.sites[unit] = unit < new_units ? *std::ranges::find_if(candidates, is_free) : units[unit].node;
    }
    for (const Variable& variable : variables) {
        const PlanUnit& unit = units[variable.unit];
        const double now = unit.kind == UnitKind::existing_dg ? unit.existing.p_kw * unit.existing.output : 0;
        plan.sizes.push_back(now / grid.base_kva);
    }
    fit(plan.sizes);
    return plan;
}

int PlanSpace::operations(const std::vector<int>& open) const {
    auto count = static_cast<int>(std::ranges::count(closed_now, 0));
    for (const int branch : open) {
        count += closed_now[branch] != 0 ? 1 : -1;
    }
    return count;
}

bool PlanSpace::taken(const Plan& plan, std::size_t unit, int node) const {
    for (std::size_t other = 0; other < new_units; ++other) {
        if (other != unit && plan.sites[other] == node && units[other].kind == units[unit].kind) {
            return true;
        }
    }
    return false;
}

void PlanSpace::fit(Sizes& sizes) const {
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        sizes[i] = std::clamp(sizes[i], variables[i].low, variables[i].high);
    }
    for (const SizeLimit& limit : size_limits) {
        const double excess = std::inner_product(sizes.begin(), sizes.end(), limit.coefficients.begin(), -limit.bound);
        double reducible = 0;
        for (std::size_t i = 0; i < sizes.size() && excess > 0; ++i) {
            reducible += std::max(limit.coefficients[i], 0.0) * (sizes[i] - variables[i].low);
        }
        for (std::size_t i = 0; i < sizes.size() && reducible > 0; ++i) {
            if (limit.coefficients[i] > 0) {
                sizes[i] -= (sizes[i] - variables[i].low) * std::min(excess / reducible, 1.0);
            }
        }
    }
}

void PlanSpace::round_down(Sizes& sizes) const {
    constexpr double step_rounding = 1e-6;
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        if (const double step = variables[i].step; step > 0) {
            sizes[i] = step * std::floor(sizes[i] / step + step_rounding);
        }
    }
}

Complex PlanSpace::supply(const Variable& variable, double value) const {
    const PlanUnit& unit = units[variable.unit];
    if (unit.kind != UnitKind::existing_dg) {
        return variable.direction * value;
    }
    const double output = value * grid.base_kva / unit.existing.p_kw;
    return (scheduled_power(unit.existing, output) - scheduled_power(unit.existing, 0)) / grid.base_kva;
}

} // namespace luciole::planning
