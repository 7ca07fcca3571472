#include "core/study/reinforcement/connect_report.h"

#include "core/model/names.h"
#include "core/study/report/claims.h"
#include "core/study/time/year_charts.h"
#include "core/study/whatif/hosting_study.h"

namespace luciole {
namespace {

using connection::Answer;

Text unit_text(Technology technology, double kw) {
    return std::array{Text::tr("%1 of solar"), Text::tr("%1 of wind"), Text::tr("%1 of firm output"),
                      Text::tr("%1 of load")}
        .at(static_cast<std::size_t>(technology))
        .arg(kw, Unit::kw);
}

/// "bus 18 would be at 1.084 pu, above its limit of 1.050 pu"
Text what_breaks(const Answer& answer) {
    const Network& network = answer.network;
    const FlowResult flow = solve_flow(network_at_step(network, answer.series, answer.worst_step), {.diagnose = false});
    if (!answer.breach || !flow.converged) {
        return Text::tr("the load flow would have no solution");
    }
    const Id element = answer.breach->element;
    if (answer.breach->kind == BreachKind::overload) {
        return Text::tr("%1 would carry %2 of its rating")
            .arg(mention(network, element))
            .arg(loading_percent(network, flow, element).value_or(0), Unit::percent, 1);
    }
    const Bus& bus = network.buses.at(element);
    const bool is_high = answer.breach->kind == BreachKind::overvoltage;
    const double limit = is_high ? bus.v_max_pu : bus.v_min_pu;
    const double vm = flow.buses[network.buses.row_of(element)].vm_pu;
    constexpr double seen_at_three_decimals = 1e-3;
    return (is_high ? Text::tr("bus %1 would be at %2, above its limit of %3")
                    : Text::tr("bus %1 would be at %2, below its limit of %3"))
        .arg(bus_label(bus))
        .arg(vm, Unit::pu, std::abs(vm - limit) < seen_at_three_decimals ? 5 : 3)
        .arg(limit, Unit::pu);
}

Text what_binds(const Network& network, const std::optional<Breach>& breach) {
    return !breach ? Text::tr("the load flow would have no solution")
           : breach->kind == BreachKind::overload
               ? Text::tr("%1 would be overloaded").arg(mention(network, breach->element))
               : (breach->kind == BreachKind::overvoltage ? Text::tr("the voltage at bus %1 would be too high")
                                                          : Text::tr("the voltage at bus %1 would be too low"))
                     .arg(bus_label(network.buses.at(breach->element)));
}

Text verdict_on(const Year& year, const Answer& answer, Id bus, double kw) {
    const auto when = [&](std::size_t step) {
        return time_text(year.network, year.times.end, year.times.starts[step]);
    };
    const auto about = [&](const Text& pattern) {
        return pattern.arg(unit_text(year.unit.technology, kw)).arg(bus_label(year.network.buses.at(bus)));
    };
    if (!answer.accepted) {
        return about(Text::tr("No, %1 cannot connect at bus %2 as it stands: %3 (%4), and only %5 fits."))
            .arg(what_breaks(answer))
            .arg(when(answer.worst_step))
            .arg(answer.largest.kw, Unit::kw);
    }
    if (!answer.largest.step) {
        return about(Text::tr("Yes, %1 can connect at bus %2, and no limit was found to its size."));
    }
    return about(Text::tr("Yes, %1 can connect at bus %2, and so could %3: beyond that, %4 (%5)."))
        .arg(answer.largest.kw, Unit::kw)
        .arg(what_binds(year.network, answer.largest.breach))
        .arg(when(*answer.largest.step));
}

std::vector<Figure> connection_figures(const YearBase& base, const Answer& answer, Id bus) {
    const SeriesResult& series = answer.series;
    const StepTimes& times = base.year.times;
    double unsolved_hours = 0;
    for (const SeriesStep& step : series.steps) {
        unsolved_hours += step.converged ? 0 : step.duration_hours;
    }
    double worsened_hours = 0;
    for (const std::size_t step : answer.broken_steps) {
        worsened_hours += times.hours(step);
    }
    const double outside_hours = series.hours_outside_limits + unsolved_hours;
    const auto if_solved = [&](double value) { return series.failed_steps == 0 ? Value(value) : Value(); };
    const double base_loss_kwh = base.solved.run.energy_loss_kwh(base.timeline);
    const bool is_load = base.year.unit.is_load();
    return {
        {"accepted", {}, answer.accepted},
        {"max_kw", Text::tr("Largest size that fits"), answer.largest.step ? Value(answer.largest.kw) : Value(),
         Unit::kw},
        {"limited_by", Text::tr("Limited by"), limit_term(base.year.network, capacity_from(base, bus, answer.largest))},
        {"hours_outside_limits", Text::tr("Hours outside limits"), hour_value(outside_hours)},
        {"hours_made_worse", worsened_hours != outside_hours ? Text::tr("Hours made worse by it") : Text(),
         hour_value(worsened_hours)},
        {"vmax_pu", Text::tr("Highest voltage"),
         series.failed_steps == 0 ? Value(series.steps[*series.highest_step].vmax_pu) : Value(), Unit::pu, 4},
        {"vmin_pu", Text::tr("Lowest voltage"),
         series.failed_steps == 0 ? Value(series.steps[*series.lowest_step].vmin_pu) : Value(), Unit::pu, 4},
        {"energy_kwh", is_load ? Text::tr("Energy it takes") : Text::tr("Energy it makes"), answer.energy_kwh,
         Unit::kwh},
        {"curtailed_kwh", answer.accepted ? Text() : Text::tr("Curtailment that would do"),
         connection::energy_of(answer.curtailed_kw, times), Unit::kwh},
        {"others_curtailed_kwh", {}, answer.others_curtailed_kwh},
        {"voltage_step_percent", Text::tr("Voltage step if it trips"),
         answer.voltage_step_pu ? Value(100 * *answer.voltage_step_pu) : Value(), Unit::percent, 2},
        {"energy_loss_kwh", Text::tr("Energy lost with it"), if_solved(series.energy_loss_kwh), Unit::kwh},
        {"base_energy_loss_kwh", {}, base_loss_kwh},
        {"energy_loss_change_kwh", Text::tr("Change in losses"), if_solved(series.energy_loss_kwh - base_loss_kwh),
         Unit::kwh}};
}

} // namespace

Report connection_report(const YearBase& base, const Answer& answer, Id bus, double kw) {
    const Year& year = base.year;
    const std::optional<Breach>& binding = answer.accepted ? answer.largest.breach : answer.breach;
    const BreachKind usual = year.unit.is_load() ? BreachKind::undervoltage : BreachKind::overvoltage;
    const bool binds_otherwise =
        answer.breach && answer.largest.breach && answer.largest.breach->kind != answer.breach->kind;
    Report report{.title = Text::tr("Connection study"),
                  .verdict = verdict_on(year, answer, bus, kw),
                  .figures = connection_figures(base, answer, bus),
                  .charts = binds_otherwise ? year_charts(answer.network, answer.series)
                                            : year_charts(answer.network, answer.series,
                                                          binding ? binding->kind : usual, answer.watched),
                  .says_no = !answer.accepted};
    add_worst_hour(report, answer.network, answer.series, answer.worst_step);
    std::ranges::move(battery_charts(answer.network, answer.series, time_chart(answer.network, answer.series)),
                      std::back_inserter(report.charts));
    if (binding && !answer.accepted) {
        report.marked = {binding->element};
    }
    if (binds_otherwise) {
        report.problems.push_back(
            {Severity::warning,
             "other_limit",
             Text::tr("Another limit comes first: beyond %1, %2 (%3).")
                 .arg(answer.largest.kw, Unit::kw)
                 .arg(what_binds(year.network, answer.largest.breach))
                 .arg(time_text(year.network, year.times.end, year.times.starts[*answer.largest.step])),
             {answer.largest.breach->element}});
    }
    note_earlier_breaches(report, base);
    if (answer.others_curtailed_kwh > 0) {
        report.problems.push_back({Severity::warning, "others_curtailed",
                                   Text::tr("To make room for it, what is already curtailable gives up %1 more.")
                                       .arg(answer.others_curtailed_kwh, Unit::kwh)});
    }
    if (constexpr double usual_most_step_pu = 0.03; answer.voltage_step_pu > usual_most_step_pu) {
        report.problems.push_back(
            {Severity::warning,
             "voltage_step",
             Text::tr("If it trips, a voltage jumps by %1. Many operators allow 3 %; that limit was not applied.")
                 .arg(100 * *answer.voltage_step_pu, Unit::percent),
             {bus}});
    }
    note_missing_ratings(report, year.network);
    note_unit_phases(report, year.network);
    assume(report, "load_flow_only", Text::tr("Fault levels, protection and outages were not checked."));
    return report;
}

} // namespace luciole
