#include "core/planning/economics/valuation.h"

#include "core/base/stopwatch.h"
#include "core/model/editing/editing.h"

namespace luciole {
namespace {

PlanCase plan_case(const Network& network, const Economics& economics, const PlanResult& plan, const LevelFlows& before,
                   bool dgs, bool capacitors, std::stop_token stop) {
    Network part = dgs || capacitors ? with_changes(network, plan.changes) : network;
    double generation_kw = 0;
    double investment = 0;
    for (const PlannedUnit& unit : plan.units) {
        if (unit.kind == UnitKind::dg && dgs) {
            generation_kw += unit.p_kw;
            investment += unit.investment;
        } else if (unit.kind == UnitKind::capacitor && capacitors) {
            investment += unit.investment;
        } else {
            part.dgs.erase(unit.element);
            part.shunts.erase(unit.element);
        }
    }
    PlanCase result{dgs, capacitors};
    const LevelFlows after = level_flows(part, economics, stop);
    for (const std::vector<FlowSummary>& years : after) {
        result.loss_kw.push_back(years[0].converged ? std::optional(years[0].loss.real()) : std::nullopt);
    }
    result.appraisal = appraise(economics, before, after, std::vector(after.size(), generation_kw), investment);
    result.changes = difference(network, part);
    return result;
}

} // namespace

PlanOptions with_free_sizes(PlanOptions options) {
    if (!options.dg_sizes_kw.empty()) {
        options.dg_max_kw = std::ranges::max(std::exchange(options.dg_sizes_kw, {}));
    }
    if (!options.capacitor_sizes_kvar.empty()) {
        options.capacitor_max_kvar = std::ranges::max(std::exchange(options.capacitor_sizes_kvar, {}));
        options.capacitor_step_kvar = 0;
    }
    options.dg_min_kw = 0;
    options.aim = PlanAim::least_loss;

    return options;
}

std::vector<PlanCase> plan_cases(const Network& network, const PlanOptions& options, const PlanResult& plan,
                                 const Control& control) {
    const auto has = [&](UnitKind kind) { return std::ranges::count(plan.units, kind, &PlannedUnit::kind) > 0; };
    std::vector<PlanCase> cases;
    if (plan.units.empty() || control.stop.stop_requested()) {
        return cases;
    }
    const LevelFlows before = level_flows(network, options.economics, control.stop);
    for (const bool dgs : {false, true}) {
        for (const bool capacitors : {false, true}) {
            if ((!dgs || has(UnitKind::dg)) && (!capacitors || has(UnitKind::capacitor)) &&
                !control.stop.stop_requested()) {
                cases.push_back(plan_case(network, options.economics, plan, before, dgs, capacitors, control.stop));
            }
        }
    }
    return cases;
}

std::optional<DgSchedule> schedule_dgs(const Network& network, const PlanOptions& options, const PlanResult& plan,
                                       const Control& control) {
    DgSchedule schedule;
    PlanOptions adjusting{.adjust_dgs = true, .ignore_limits = options.ignore_limits};
    for (const PlannedUnit& unit : plan.units) {
        if (unit.kind == UnitKind::dg && unit.p_kw > 0) {
            schedule.dgs.push_back(unit);
            adjusting.adjusted_dgs.push_back(unit.element);
        }
    }
    if (schedule.dgs.empty() || control.stop.stop_requested()) {
        return std::nullopt;
    }
    const Economics& economics = options.economics;
    const Network planned = with_changes(network, plan.changes);
    LevelFlows after;
    std::vector<double> generation_kw;
    for (std::size_t level = 0; level < economics.levels.size(); ++level) {
        Network scaled = planned;
        scale_loads(scaled, economics.levels[level].load);
        const PlanResult best = plan_network(scaled, adjusting, control);
        if (!best.after.converged || control.stop.stop_requested()) {
            return std::nullopt;
        }
        const Network run = with_changes(planned, best.changes);
        std::vector<double>& outputs = schedule.output_kw.emplace_back();
        double& total = generation_kw.emplace_back();
        for (const PlannedUnit& dg : schedule.dgs) {
            total += outputs.emplace_back(dg.p_kw * run.dgs.at(dg.element).output);
        }
        schedule.loss_kw.push_back(best.after.loss_kw);
        after.push_back(flows_over_years(run, economics, level, control.stop));
    }
    schedule.appraisal =
        appraise(economics, level_flows(network, economics, control.stop), after, generation_kw, plan.investment);
    return schedule;
}

std::vector<FrontPoint> investment_front(const Network& network, const PlanOptions& options, const Control& control,
                                         const ProgressCallback& on_progress) {
    // Shares of what the least loss costs. They crowd near zero, where the loss falls fastest.
    constexpr std::array shares{1.0, 0.0, 0.8, 0.6, 0.45, 0.3, 0.2, 0.12, 0.06, 0.02};
    constexpr int effort_divisor = 5; // There is one search for each share.
    const Stopwatch stopwatch;
    PlanOptions budgeted = with_free_sizes(options);
    budgeted.exhaustive = false;
    budgeted.metaheuristic.reset();
    budgeted.effort /= effort_divisor;
    std::vector<FrontPoint> points;
    double most = 0;
    for (std::size_t done = 0; done < shares.size() && !control.stop.stop_requested(); ++done) {
        budgeted.time_limit_seconds = options.time_limit_seconds
                                          ? std::optional(*options.time_limit_seconds - stopwatch.seconds())
                                          : std::nullopt;
        if (budgeted.time_limit_seconds.value_or(1) <= 0) {
            break;
        }
        if (on_progress) {
            on_progress(
                {.fraction = static_cast<double>(done) / shares.size(), .stage = Text::tr("Trying smaller budgets")});
        }
        budgeted.budget = done == 0 ? options.budget : shares[done] * most;
        PlanResult plan = plan_network(network, budgeted, control);
        most = std::max(most, plan.investment);
        if (plan.feasible && plan.ending != PlanEnding::stopped) {
            points.push_back({plan.investment, plan.after.loss_kw, std::move(plan.changes)});
        }
    }
    std::ranges::stable_sort(points, {},
                             [](const FrontPoint& point) { return std::pair(point.investment, point.loss_kw); });
    std::vector<FrontPoint> front;
    for (FrontPoint& point : points) {
        if (front.empty() || point.loss_kw < front.back().loss_kw) {
            front.push_back(std::move(point));
        }
    }
    return front;
}

} // namespace luciole
