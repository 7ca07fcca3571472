#include "core/base/input_error.h"
#include "core/flow/limits.h"
#include "core/planning/space/plan_space.h"

// Loss is very nearly a quadratic in load, so a search need not solve every year. With w_t the discount factors and
// d_t the growth since the first year, the first year and one more at growth sum(w d²) / sum(w d), weighted
// sum(w d)² / sum(w d²), sum any quadratic over the years exactly (Gauss-Radau). The plan that is reported is
// appraised year by year.

namespace luciole::planning {
namespace {

void add(std::vector<Loading>& loadings, const Loading& loading) {
    const auto same = std::ranges::find(loadings, loading.scale, &Loading::scale);
    if (same == loadings.end()) {
        loadings.push_back(loading);
    } else {
        same->loss_cost += loading.loss_cost;
        same->limits_hold = same->limits_hold || loading.limits_hold;
    }
}

void add_years(PlanSpace& space) {
    const Economics& economics = space.options.economics;
    for (std::size_t level = 0; level < economics.levels.size(); ++level) {
        const Complex cost = economics.loss_value(level) * space.grid.base_kva;
        for (const auto& [growth, weight] : growth_points(economics)) {
            add(space.loadings, {economics.levels[level].load * growth, cost * weight, false});
        }
    }
}

/// Sets what the present losses cost, and where limits hold.
void compare_with_present(PlanSpace& space) {
    const PlanOptions& options = space.options;
    const std::vector<LoadLevel>& levels = options.economics.levels;
    std::vector<double> scales;
    std::ranges::transform(space.loadings, std::back_inserter(scales), &Loading::scale);
    const std::vector<FlowSummary> present = flows_at(space.network, scales);
    for (std::size_t i = 0; i < present.size(); ++i) {
        Loading& loading = space.loadings[i];
        space.fixed_cost -= std::real(std::conj(loading.loss_cost) * present[i].loss) / space.grid.base_kva;
        space.has_baseline = space.has_baseline && present[i].converged;
        const bool kept_now = present[i].converged && !is_broken(present[i].violation());
        if (std::ranges::count(levels, loading.scale, &LoadLevel::load) > 0 && kept_now) {
            loading.limits_hold = true;
        }
    }
}

void hold_limits_at_all_levels(PlanSpace& space) {
    const Economics& economics = space.options.economics;
    for (const LoadLevel& level : economics.levels) {
        add(space.loadings, {.scale = level.load});
    }
    const auto [lightest, heaviest] = std::ranges::minmax(economics.levels, {}, &LoadLevel::load);
    const double growth = economics.growth(economics.years);
    add(space.loadings, {.scale = growth > 1 ? heaviest.load * growth : lightest.load * growth});
}

void take_hours(PlanSpace& space) {
    const PlanHours& hours = *space.hours;
    const double base_kva = space.grid.base_kva;
    space.steps.emplace(space.network, space.grid);
    space.fixed_cost = hours.fixed_cost;
    space.typical = hours.typical;
    space.typical.loss_cost *= base_kva;
    for (const Loading& loading : hours.loadings) {
        space.loadings.emplace_back(loading).loss_cost *= base_kva;
    }
    for (Variable& variable : space.variables) {
        if (space.options.aim == PlanAim::net_present_value) {
            variable.cost = variable.investment - hours.generation_value * base_kva * variable.direction.real();
        }
    }
}

} // namespace

std::vector<GrowthPoint> growth_points(const Economics& economics) {
    std::array<double, 3> moments{};
    for (int year = 1; year <= economics.years; ++year) {
        for (std::size_t power = 0; power < moments.size(); ++power) {
            moments[power] += economics.discount(year) * std::pow(economics.growth(year) - 1, power);
        }
    }
    if (moments[2] <= 0) {
        return {{1, moments[0]}};
    }
    const double later_weight = moments[1] * moments[1] / moments[2];
    return {{1, moments[0] - later_weight}, {1 + moments[2] / moments[1], later_weight}};
}

void add_loadings(PlanSpace& space) {
    if (space.hours != nullptr) {
        take_hours(space);
        return;
    }
    const Economics& economics = space.options.economics;
    if (space.options.aim == PlanAim::least_loss) {
        space.loadings = {{.loss_cost = space.grid.base_kva}};
    } else {
        if (economics.levels.empty() || economics.years < 1) {
            throw InputError(Text::tr("A net present value needs at least one load level and one year."));
        }
        space.loadings = {{.scale = 1}};
        add_years(space);
        compare_with_present(space);
        const double generation_value = economics.generation_value() * space.grid.base_kva;
        for (Variable& variable : space.variables) {
            variable.cost = variable.investment - generation_value * variable.direction.real();
        }
    }
    if (space.options.limits_at_all_levels && !economics.levels.empty()) {
        hold_limits_at_all_levels(space);
    }
    double weight = 0;
    double weighted_scale = 0;
    for (Loading& loading : space.loadings) {
        loading.limits_hold = loading.limits_hold && !space.options.ignore_limits;
        weight += loading.loss_cost.real();
        weighted_scale += loading.loss_cost.real() * loading.scale;
    }
    space.typical = {weight > 0 ? weighted_scale / weight : 1, weight};
}

} // namespace luciole::planning
