#include "core/study/time/series_report.h"

#include "core/flow/diagnosis/problem_codes.h"
#include "core/flow/flow.h"
#include "core/model/names.h"
#include "core/study/flow/flow_values.h"
#include "core/study/report/claims.h"
#include "core/study/time/year_charts.h"
#include "core/time/time_steps.h"

#include <cmath>

namespace luciole {
namespace {

/// Times in seconds for a short series, as dates for a long one, and in hours otherwise.
struct Clock {
    Clock(const Network& network, const SeriesOptions& options)
        : unit(is_brief(options.end) ? Unit::second : Unit::hour), dates(dates_for(network, options.end)) {}
    double shown(double hours) const { return unit == Unit::second ? 3600 * hours : hours; }
    Value cell(double hour) const { return dates ? Value(dates->text(hour)) : Value(shown(hour)); }
    Text text(double hour) const { return dates ? dates->text(hour) : Text::tr("%1").arg(shown(hour), unit); }

    Unit unit;
    std::optional<Dates> dates;
};

Value lowest(const SeriesResult& result) {
    return result.lowest_step ? Value(result.steps[*result.lowest_step].vmin_pu) : Value();
}

Value highest(const SeriesResult& result) {
    return result.highest_step ? Value(result.steps[*result.highest_step].vmax_pu) : Value();
}

Value energy_loss(const SeriesResult& result) {
    return result.lowest_step ? Value(result.energy_loss_kwh) : Value();
}

/// Twenty seconds lose a fraction of a kWh.
int energy_decimals(const SeriesResult& result) {
    return std::abs(result.energy_loss_kwh) < 1 ? 4 : -1;
}

Value mean_loss(const SeriesResult& result) {
    double hours = 0;
    for (const SeriesStep& step : result.steps) {
        hours += step.converged ? step.duration_hours : 0;
    }
    return hours > 0 ? Value(result.energy_loss_kwh / hours) : Value();
}

std::vector<Figure> series_figures(const SeriesResult& result, const Clock& clock) {
    int operations = 0;
    for (const ControlHistory& control : result.controls) {
        operations += control.operations;
    }
    return {{"steps", Text::tr("Steps"), static_cast<int>(result.steps.size())},
            {"failed_steps", result.failed_steps > 0 ? Text::tr("Without a solution") : Text(), result.failed_steps},
            {"energy_loss_kwh", Text::tr("Energy lost"), energy_loss(result), Unit::kwh, energy_decimals(result)},
            {"mean_loss_kw", Text::tr("Mean loss"), mean_loss(result), Unit::kw},
            {"vmin_pu", Text::tr("Lowest voltage"), lowest(result), Unit::pu, 4},
            {"vmax_pu", Text::tr("Highest voltage"), highest(result), Unit::pu, 4},
            {"hours_outside_limits", {}, result.hours_outside_limits},
            {"", Text::tr("Outside limits"), clock.shown(result.hours_outside_limits), clock.unit},
            {"control_operations", result.controls.empty() ? Text() : Text::tr("Tap and bank operations"), operations},
            {"curtailed_kwh", result.curtailed_kwh > 0 ? Text::tr("Energy curtailed") : Text(), result.curtailed_kwh,
             Unit::kwh},
            {"solve_seconds", {}, result.solve_seconds}};
}

ReportTable scenario_table(const std::vector<SeriesScenario>& scenarios) {
    ReportTable table{"scenarios",
                      Text::tr("Scenarios"),
                      {{"name", Text::tr("Scenario")},
                       {"mean_loss_kw", Text::tr("Mean loss"), Unit::kw},
                       {"vmin_pu", Text::tr("Lowest"), Unit::pu, 4},
                       {"vmax_pu", {}},
                       {"energy_loss_kwh", {}},
                       {"hours_outside_limits", {}},
                       {"failed_steps", {}}}};
    for (const auto& [name, result] : scenarios) {
        // Figures over fewer steps would not compare with the others.
        const auto if_whole = [&result = result](Value value) {
            return result.failed_steps == 0 ? std::move(value) : Value();
        };
        table.rows.push_back(
            {{name, if_whole(mean_loss(result)), if_whole(lowest(result)), if_whole(highest(result)),
              if_whole(energy_loss(result)), if_whole(result.hours_outside_limits), result.failed_steps}});
    }
    return table;
}

ReportTable control_table(const Network& network, const SeriesResult& result) {
    ReportTable table{"controls",
                      result.controls.empty() ? Text() : Text::tr("Taps and banks"),
                      {{"name", Text::tr("Equipment")},
                       {"operations", Text::tr("Operations")},
                       {"lowest_step", Text::tr("Lowest position")},
                       {"highest_step", Text::tr("Highest position")},
                       {"hunting_steps", Text::tr("Steps spent hunting")}}};
    for (const ControlHistory& control : result.controls) {
        if (!control.positions.empty()) {
            const auto [least, most] = std::ranges::minmax(control.positions);
            table.rows.push_back({{name_or_number(network, control.element), control.operations, position_value(least),
                                   position_value(most), control.hunting_steps},
                                  control.element});
        }
    }
    return table;
}

ReportTable step_table(const Network& network, const SeriesOptions& options, const SeriesResult& result) {
    const Clock clock(network, options);
    ReportTable table{"rows",
                      Text::tr("Steps"),
                      {{"hour", {}},
                       {"", Text::tr("Time"), clock.dates ? Unit::none : clock.unit},
                       {"converged", {}},
                       {"load_kw", Text::tr("Load"), Unit::kw},
                       {"dg_kw", network.dgs.empty() ? Text() : Text::tr("DGs"), Unit::kw},
                       {"loss_kw", Text::tr("Loss"), Unit::kw},
                       {"vmin_pu", Text::tr("Lowest"), Unit::pu, 4},
                       {"vmax_pu", Text::tr("Highest"), Unit::pu, 4},
                       {"regulator_kvar", network.regulators.empty() ? Text() : Text::tr("STATCOMs"), Unit::kvar}}};
    for (const Id bus : options.watched) {
        const int number = network.buses.at(bus).number;
        table.columns.push_back({"v" + std::to_string(number) + "_pu", Text::tr("Bus %1").arg(number), Unit::pu, 4});
    }
    for (const ControlHistory& control : result.controls) {
        const auto number = &control - result.controls.data() + 1;
        table.columns.push_back(
            {"control" + std::to_string(number) + "_step", name_or_number(network, control.element)});
    }
    for (std::size_t number = 1; const BatteryHistory& battery : result.batteries) {
        const std::string key = "battery" + std::to_string(number++);
        const Text name = name_or_number(network, battery.element);
        table.columns.push_back({key + "_kw", name, Unit::kw});
        table.columns.push_back({key + "_kwh", Text::tr("%1: charge").arg(name), Unit::kwh});
    }
    table.rows.reserve(result.steps.size());
    for (const SeriesStep& step : result.steps) {
        const auto solved = [&](double value) { return step.converged && !std::isnan(value) ? Value(value) : Value(); };
        Row row{{step.hour, clock.cell(step.hour), step.converged, step.load_kw, step.dg_kw, solved(step.loss_kw),
                 solved(step.vmin_pu), solved(step.vmax_pu), solved(step.regulator_kvar)}};
        for (const std::vector<double>& voltages : result.watched_pu) {
            row.cells.push_back(solved(voltages[table.rows.size()]));
        }
        for (const ControlHistory& control : result.controls) {
            row.cells.push_back(step.converged ? position_value(control.positions[table.rows.size()]) : Value());
        }
        for (const BatteryHistory& battery : result.batteries) {
            row.cells.insert(row.cells.end(),
                             {battery.output_kw[table.rows.size()], battery.charge_kwh[table.rows.size()]});
        }
        table.rows.push_back(std::move(row));
    }
    return table;
}

class ChartMaker {
public:
    ChartMaker(const Network& network, const SeriesOptions& options, const std::vector<SeriesScenario>& scenarios)
        : network_(network), options_(options), scenarios_(scenarios), actual_(scenarios.back().result) {}

    std::vector<Chart> charts() const {
        std::vector<Chart> all =
            clock_.dates && !actual_.steps.empty() ? year_charts(network_, actual_) : std::vector<Chart>();
        std::ranges::move(battery_charts(network_, actual_, blank({}, Unit::none), clock_.shown(1)),
                          std::back_inserter(all));
        Chart voltages = blank(Text::tr("Voltage"), Unit::pu);
        voltages.series = {line(Text::tr("Lowest"), actual_, &SeriesStep::vmin_pu),
                           line(Text::tr("Highest"), actual_, &SeriesStep::vmax_pu)};
        for (std::size_t k = 0; k < options_.watched.size(); ++k) {
            const int number = network_.buses.at(options_.watched[k]).number;
            voltages.series.push_back(line(Text::tr("Bus %1").arg(number), actual_, actual_.watched_pu[k]));
            if (scenarios_.size() > 1) {
                all.push_back(side_by_side(Text::tr("Voltage at bus %1").arg(number), Unit::pu,
                                           [k](const SeriesResult& result) { return result.watched_pu[k]; }));
            }
        }
        all.push_back(std::move(voltages));
        all.push_back(
            side_by_side(Text::tr("Loss"), Unit::kw, [](const SeriesResult&) { return &SeriesStep::loss_kw; }));

        Chart powers = blank(Text::tr("Power"), Unit::kw);
        powers.series = {line(Text::tr("Load"), actual_, &SeriesStep::load_kw)};
        if (!network_.dgs.empty()) {
            powers.series.push_back(line(Text::tr("DGs"), actual_, &SeriesStep::dg_kw));
        }
        all.push_back(std::move(powers));
        if (!network_.regulators.empty()) {
            all.push_back(blank(Text::tr("Reactive power of STATCOMs"), Unit::kvar));
            all.back().series = {line(Text::tr("Supplied"), actual_, &SeriesStep::regulator_kvar)};
        }
        if (!actual_.controls.empty()) {
            all.push_back(positions());
        }
        return all;
    }

private:
    Chart blank(Text title, Unit unit) const {
        return {.title = std::move(title),
                .unit = unit,
                .x_label = Text::tr("Time"),
                .x_unit = clock_.unit,
                .x_is_time = true,
                .dates = clock_.dates};
    }

    /// Of the few that work hardest.
    Chart positions() const {
        constexpr std::size_t most_shown = 6;
        std::vector<ControlHistory> busiest = actual_.controls;
        std::ranges::stable_sort(busiest, std::greater(), &ControlHistory::operations);
        busiest.resize(std::min(busiest.size(), most_shown));
        Chart chart = blank(Text::tr("Positions of taps and banks"), Unit::none);
        for (const ControlHistory& control : busiest) {
            chart.series.push_back(line(name_or_number(network_, control.element), actual_, control.positions));
            chart.series.back().style = SeriesStyle::steps;
        }
        return chart;
    }

    Series line(Text label, const SeriesResult& result, std::vector<double> values) const {
        Series series{.label = std::move(label), .y = std::move(values)};
        for (const SeriesStep& step : result.steps) {
            series.x.push_back(clock_.shown(step.hour));
        }
        return series;
    }

    Series line(Text label, const SeriesResult& result, double SeriesStep::* member) const {
        const bool is_given = member == &SeriesStep::load_kw || member == &SeriesStep::dg_kw;
        std::vector<double> values;
        values.reserve(result.steps.size());
        for (const SeriesStep& step : result.steps) {
            values.push_back(step.converged || is_given ? step.*member : std::nan(""));
        }
        return line(std::move(label), result, std::move(values));
    }

    template <class Pick>
    Chart side_by_side(Text title, Unit unit, Pick pick) const {
        Chart chart = blank(std::move(title), unit);
        for (const auto& [name, result] : scenarios_) {
            chart.series.push_back(line(scenarios_.size() > 1 ? name.label : chart.title, result, pick(result)));
        }
        chart.series.front().role = scenarios_.size() > 1 ? SeriesRole::baseline : SeriesRole::result;
        return chart;
    }

    const Network& network_;
    const SeriesOptions& options_;
    const std::vector<SeriesScenario>& scenarios_;
    const SeriesResult& actual_;
    Clock clock_{network_, options_};
};

} // namespace

Problems series_problems(const Network& network, const SeriesOptions& options, const SeriesResult& result) {
    const Clock clock(network, options);
    Problems problems;
    const auto explain = [&](const SeriesStep& step, std::initializer_list<std::string_view> left_to_others) {
        const Network then = network_at_step(network, result, static_cast<std::size_t>(&step - result.steps.data()));
        const FlowResult flow = solve_flow(then, {.q_limits = options.q_limits});
        // On the very edge of collapse the two may disagree, and the series has given its verdict.
        for (Problem problem : flow.converged == step.converged ? flow.problems : Problems()) {
            if (std::ranges::count(problems, problem.code, &Problem::code) == 0 &&
                std::ranges::count(left_to_others, problem.code) == 0) {
                problem.message = (clock.dates ? Text::tr("On %1: %2") : Text::tr("At %1: %2"))
                                      .arg(clock.text(step.hour))
                                      .arg(problem.message);
                problems.push_back(std::move(problem));
            }
        }
    };
    if (result.failed_steps > 0) {
        problems.push_back(
            {Severity::error, "steps_failed",
             Text::tr("No solution was found for %1 of the %2 steps. Totals and extremes leave them out.")
                 .arg(result.failed_steps)
                 .arg(result.steps.size())});
        explain(*std::ranges::find(result.steps, false, &SeriesStep::converged), {});
    }
    if (const auto first = std::ranges::find(result.steps, true, &SeriesStep::hunting); first != result.steps.end()) {
        explain(*first, {flow_code::undervoltage, flow_code::overvoltage, flow_code::branch_overloaded,
                         flow_code::reverse_flow});
    }
    if (result.lowest_step) {
        const auto strain = [](const SeriesStep& step) { return std::pair(step.overloaded, step.loss_kw); };
        const auto export_kw = [](const SeriesStep& step) {
            return std::pair(step.converged, step.dg_kw - step.load_kw);
        };
        explain(result.steps[*result.lowest_step],
                {flow_code::overvoltage, flow_code::branch_overloaded, flow_code::reverse_flow});
        explain(result.steps[*result.highest_step], {flow_code::branch_overloaded, flow_code::reverse_flow});
        explain(*std::ranges::max_element(result.steps, {}, strain), {flow_code::reverse_flow});
        explain(*std::ranges::max_element(result.steps, {}, export_kw), {});
    }
    return problems;
}

Report series_report(const Network& network, const SeriesOptions& options, const std::vector<SeriesScenario>& scenarios,
                     bool summary) {
    const SeriesResult& result = scenarios.back().result;
    Report report{.title = Text::tr("Time series"),
                  .verdict = result.failed_steps == 0 ? Text::tr("Every step was solved.")
                                                      : Text::tr("Some steps have no solution."),
                  .answered = result.failed_steps == 0 && !result.steps.empty(),
                  .figures = series_figures(result, Clock(network, options)),
                  .problems = series_problems(network, options, result)};
    if (result.steps.size() < options.times.size()) {
        state_claim(report, Claim::stopped_early, Sought::survey,
                    Text::tr("%1 of the %2 steps were solved.").arg(result.steps.size()).arg(options.times.size()));
        report.problems.push_back({Severity::warning, "stopped", report.verdict});
    }
    note_missing_ratings(report, network);
    if (scenarios.size() > 1) {
        report.tables.push_back(scenario_table(scenarios));
    }
    if (const std::optional<std::size_t> worst = result.worst_step()) {
        add_worst_hour(report, network, result, *worst);
    }
    report.tables.push_back(control_table(network, result));
    report.tables.push_back(battery_table(network, result));
    if (!summary) {
        report.tables.push_back(step_table(network, options, result));
        report.charts = ChartMaker(network, options, scenarios).charts();
    }
    return report;
}

} // namespace luciole
