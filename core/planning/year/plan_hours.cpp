#include "core/planning/year/plan_hours.h"

#include "core/time/time_steps.h"

namespace luciole::planning {

HourPicker::HourPicker(const YearBase& base, const YearValue& value, const PlanOptions& options,
                       const std::stop_token& stop)
    : year_(base.year), value_(value), options_(options) {
    std::vector<double> weights;
    weights.reserve(year_.times.size());
    for (std::size_t step = 0; step < year_.times.size(); ++step) {
        weights.push_back(options.aim == PlanAim::least_loss ? year_.times.hours(step)
                                                             : std::max(value.kw_values[step], 0.0));
    }
    steps_ = representative_steps(year_, base.timeline, weights, stop);
}

BriefYear HourPicker::brief_year(const std::vector<std::size_t>& critical_steps) const {
    const Economics& economics = options_.economics;
    const bool values_money = options_.aim == PlanAim::net_present_value;
    BriefYear brief;
    std::vector<double> times;
    const auto add = [&](std::size_t step, double growth, Complex loss_cost, bool limits_hold) {
        brief.hours.loadings.push_back(
            {growth, loss_cost, limits_hold, static_cast<double>(times.size()), year_.unit_output[step]});
        times.push_back(year_.times.starts[step]);
    };
    for (const auto& [growth, weight] : values_money ? growth_points(economics) : std::vector<GrowthPoint>{{1, 1}}) {
        for (const auto& [step, share] : steps_) {
            add(step, growth, weight * share, false);
        }
        if (values_money) {
            add(value_.peak_step, growth, weight * Complex(economics.peak_value, economics.reactive_value), false);
        }
    }
    for (const std::size_t step : critical_steps) {
        add(step, 1, 0, true);
    }
    brief.network = at_these_times(year_.network, times);
    brief.hours.dg_kind = kind_of_dg(year_.unit.technology);
    if (values_money) {
        brief.hours.generation_value = value_.generation_value();
        brief.hours.fixed_cost = -present_cost(brief);
    }
    make_typical(brief);
    return brief;
}

// With loads L_h, weights w_h and a unit x at a share s_h of its size, the loss is about the sum of w (L - s x)², which
// is (the sum of w s²) (M - x)² and a constant, for M = (the sum of w s L) / (the sum of w s²). So one more hour, with
// the loads M and the unit at its full size, guides the search.
void HourPicker::make_typical(BriefYear& brief) const {
    const std::vector<Loading>& loadings = brief.hours.loadings;
    const bool runs =
        std::ranges::any_of(loadings, [](const Loading& each) { return each.loss_cost.real() * each.output > 0; });
    const auto share = [&](const Loading& loading) { return options_.dgs > 0 && runs ? loading.output : 1; };
    double weight = 0;
    for (const Loading& loading : loadings) {
        weight += loading.loss_cost.real() * share(loading) * share(loading);
    }
    for (Profile& profile : brief.network.profiles) {
        double mean = 0;
        for (std::size_t hour = 0; hour < loadings.size() && weight > 0; ++hour) {
            const double spread = profile.kind == ProfileKind::wind_speed ? share(loadings[hour]) : 1;
            mean += loadings[hour].loss_cost.real() * share(loadings[hour]) * spread * profile.values[hour] / weight;
        }
        profile.values.push_back(mean);
    }
    brief.hours.typical = {.loss_cost = weight, .hour = static_cast<double>(loadings.size())};
}

double HourPicker::present_cost(const BriefYear& brief) const {
    const Grid grid = make_grid(idle(brief.network), {.by_phase = true});
    const StepCases steps(brief.network, grid);
    GridCases cases;
    for (const Loading& loading : brief.hours.loadings) {
        steps.add_case(cases, loading.hour, {}, loading.scale);
    }
    CaseSolver solver(brief.network, grid, Persistence::bracketing);
    solver.solve(cases, false);
    double cost = 0;
    for (std::size_t index = 0; const Loading& loading : brief.hours.loadings) {
        cost += std::real(std::conj(loading.loss_cost) * solver.summary(index++).loss) * grid.base_kva;
    }
    return cost;
}

} // namespace luciole::planning
