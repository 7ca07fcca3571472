#include "core/study/time/year_charts.h"

#include "core/model/names.h"
#include "core/model/source_buses.h"
#include "core/time/year/built_in_years.h"

#include <numeric>
#include <set>

namespace luciole {
namespace {

double end_of_series(const SeriesResult& result) {
    return result.steps.empty() ? 0 : result.steps.back().hour + result.steps.back().duration_hours;
}

/// A quantity at each step, with NaN where there is no solution.
struct Trace {
    Text name;
    BreachKind kind = BreachKind::undervoltage;
    std::vector<double> values;
    std::vector<bool> broken;
    std::set<double> limits;
    Unit unit = kind == BreachKind::overload ? Unit::percent : Unit::pu;

    /// Greater for the worse.
    double badness(std::size_t step) const {
        return std::isnan(values[step]) ? unlimited : kind == BreachKind::undervoltage ? -values[step] : values[step];
    }
};

class TraceCharts {
public:
    TraceCharts(const Network& network, const SeriesResult& result, const Trace& trace)
        : steps_(result.steps), trace_(trace), blank_(time_chart(network, result)), end_(end_of_series(result)) {
        blank_.unit = trace.unit;
    }

    void add_calendar_to(std::vector<Chart>& charts) const {
        constexpr double longest_calendar = 5 * hours_in_a_year;
        if (blank_.dates && end_ - steps_.front().hour <= longest_calendar) {
            charts.push_back(calendar());
        }
    }

    void add_to(std::vector<Chart>& charts) const {
        add_calendar_to(charts);
        charts.push_back(duration_curve());
        if (blank_.dates) {
            charts.push_back(daily_bands());
        }
    }

private:
    void add_limits(Chart& chart, double from, double to) const {
        for (const double limit : trace_.limits) {
            chart.series.push_back(
                {.label = trace_.kind == BreachKind::overload ? Text::tr("Rating") : Text::tr("Limit %1").arg(limit),
                 .role = SeriesRole::limit,
                 .x = {from, to},
                 .y = {limit, limit}});
        }
    }

    /// Each hour shows the worst of the steps that it overlaps.
    Chart calendar() const {
        Series cells{.style = SeriesStyle::calendar};
        std::size_t first = 0;
        for (auto hour = static_cast<long>(std::floor(steps_.front().hour)); static_cast<double>(hour) < end_; ++hour) {
            const auto start = static_cast<double>(hour);
            while (first + 1 < steps_.size() && steps_[first + 1].hour <= start) {
                ++first;
            }
            std::size_t worst = first;
            for (std::size_t step = first; step < steps_.size() && steps_[step].hour < start + 1; ++step) {
                worst = std::pair(trace_.broken[step], trace_.badness(step)) >
                                std::pair(trace_.broken[worst], trace_.badness(worst))
                            ? step
                            : worst;
            }
            cells.x.push_back(start);
            cells.y.push_back(trace_.values[worst]);
            cells.hours.push_back(steps_[worst].hour);
            cells.flagged.push_back(trace_.broken[worst]);
        }
        Chart chart = blank_;
        chart.title = Text::tr("%1, hour by hour").arg(trace_.name);
        chart.series = {std::move(cells)};
        return chart;
    }

    Chart duration_curve() const {
        std::vector<std::size_t> order(steps_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater(), [&](std::size_t step) { return trace_.badness(step); });
        Series curve;
        double hours = 0;
        for (const std::size_t step : order) {
            curve.x.push_back(hours += steps_[step].duration_hours);
            curve.y.push_back(trace_.values[step]);
            curve.hours.push_back(steps_[step].hour);
        }
        Chart chart{.title = Text::tr("%1, duration curve").arg(trace_.name),
                    .unit = blank_.unit,
                    .x_label = Text::tr("Time at this or worse"),
                    .x_unit = Unit::hour,
                    .series = {std::move(curve)},
                    .dates = blank_.dates};
        add_limits(chart, 0, hours);
        return chart;
    }

    Chart daily_bands() const {
        const Dates& dates = *blank_.dates;
        Series days{.style = SeriesStyle::band};
        for (std::size_t first = 0, end = 0; first < steps_.size(); first = end) {
            double low = std::nan("");
            double high = low;
            double area = 0;
            double hours = 0;
            std::size_t worst = first;
            for (; end < steps_.size() && dates.day_of(steps_[end].hour) == dates.day_of(steps_[first].hour); ++end) {
                low = std::fmin(low, trace_.values[end]);
                high = std::fmax(high, trace_.values[end]);
                area += trace_.values[end] * steps_[end].duration_hours;
                hours += steps_[end].duration_hours;
                worst = trace_.badness(end) > trace_.badness(worst) ? end : worst;
            }
            days.x.push_back(steps_[first].hour);
            days.y.push_back(area / hours);
            days.low.push_back(low);
            days.high.push_back(high);
            days.hours.push_back(steps_[worst].hour);
        }
        Chart chart = blank_;
        chart.title = Text::tr("%1, each day's mean and range").arg(trace_.name);
        chart.series = {std::move(days)};
        add_limits(chart, steps_.front().hour, end_);
        return chart;
    }

    const std::vector<SeriesStep>& steps_;
    const Trace& trace_;
    Chart blank_;
    double end_;
};

/// The few tightest of the network's.
std::set<double> voltage_limits(const Network& network, BreachKind kind) {
    constexpr std::size_t most_drawn = 3;
    const bool upper = kind == BreachKind::overvoltage;
    const std::unordered_set<Id> sources = source_buses(network);
    std::set<double> limits;
    for (const Bus& bus : network.buses) {
        if (const double limit = upper ? bus.v_max_pu : bus.v_min_pu;
            !sources.contains(bus.id) && limit > 0 && limit < unlimited) {
            limits.insert(limit);
        }
    }
    while (limits.size() > most_drawn) {
        limits.erase(upper ? std::prev(limits.end()) : limits.begin());
    }
    return limits;
}

Trace extreme_trace(const Network& network, const SeriesResult& result, BreachKind kind) {
    const auto index = static_cast<std::size_t>(kind);
    Trace trace{
        std::array{Text::tr("Lowest voltage"), Text::tr("Highest voltage"), Text::tr("Highest loading")}.at(index),
        kind};
    trace.limits = kind == BreachKind::overload ? std::set{100.0} : voltage_limits(network, kind);
    for (const SeriesStep& step : result.steps) {
        const std::array values{step.vmin_pu, step.vmax_pu, 100 * (1 + step.excess.at(index))};
        trace.values.push_back(step.converged && std::isfinite(values.at(index)) ? values.at(index) : std::nan(""));
        trace.broken.push_back(!step.converged || is_broken(step.excess.at(index)));
    }
    return trace;
}

/// That of all the batteries together, at the end of each step.
Trace charge_trace(const SeriesResult& result) {
    Trace trace{.name = Text::tr("Charge of the batteries"),
                .values = std::vector<double>(result.steps.size()),
                .broken = std::vector<bool>(result.steps.size()),
                .unit = Unit::kwh};
    for (const BatteryHistory& history : result.batteries) {
        std::ranges::transform(trace.values, history.charge_kwh, trace.values.begin(), std::plus());
    }
    return trace;
}

} // namespace

std::optional<Dates> dates_for(const Network& network, double end_hour) {
    constexpr double two_days = 48;
    constexpr double most_of_a_year = 0.95 * hours_in_a_year;
    const bool is_dated = end_hour > (network.properties.start_date.empty() ? most_of_a_year : two_days);
    return is_dated ? std::optional(dates_of(network)) : std::nullopt;
}

Chart time_chart(const Network& network, const SeriesResult& result) {
    return {.x_label = Text::tr("Time"),
            .x_unit = Unit::hour,
            .x_is_time = true,
            .dates = dates_for(network, end_of_series(result))};
}

std::vector<Chart> year_charts(const Network& network, const SeriesResult& result) {
    std::vector<Trace> traces;
    for (const BreachKind kind : {BreachKind::undervoltage, BreachKind::overvoltage, BreachKind::overload}) {
        constexpr double flat = 1e-9;
        Trace trace = extreme_trace(network, result, kind);
        const auto differs = [](double a, double b) { return std::abs(a - b) > flat; };
        if (std::ranges::adjacent_find(trace.values, differs) != trace.values.end()) {
            traces.push_back(std::move(trace));
        }
    }
    std::ranges::stable_sort(traces, std::greater(),
                             [](const Trace& trace) { return std::ranges::count(trace.broken, true); });
    std::vector<Chart> charts;
    for (const Trace& trace : traces) {
        TraceCharts(network, result, trace).add_to(charts);
    }
    return charts;
}

std::vector<Chart> year_charts(const Network& network, const SeriesResult& result, BreachKind kind, Id watched) {
    Trace trace = extreme_trace(network, result, kind);
    if (kind != BreachKind::overload) {
        const Bus& bus = network.buses.at(watched);
        const double limit = kind == BreachKind::overvoltage ? bus.v_max_pu : bus.v_min_pu;
        trace.name = Text::tr("Voltage at bus %1").arg(bus_label(bus));
        trace.values = result.watched_pu.front();
        trace.limits = limit > 0 && limit < unlimited ? std::set{limit} : std::set<double>();
        for (std::size_t step = 0; step < trace.values.size(); ++step) {
            trace.broken[step] =
                result.steps[step].outside_voltage_limits &&
                is_broken(std::max(bus.v_min_pu - trace.values[step], trace.values[step] - bus.v_max_pu));
        }
    }
    std::vector<Chart> charts;
    TraceCharts(network, result, trace).add_to(charts);
    return charts;
}

std::vector<Chart> battery_charts(const Network& network, const SeriesResult& result, const Chart& blank,
                                  double time_scale) {
    if (result.batteries.empty()) {
        return {};
    }
    Chart charge = blank;
    charge.title = Text::tr("Charge of the batteries");
    charge.unit = Unit::kwh;
    Chart power = blank;
    power.title = Text::tr("Power of the batteries");
    power.unit = Unit::kw;
    for (const BatteryHistory& history : result.batteries) {
        const Battery& battery = network.batteries.at(history.element);
        Series series{
            .label = name_or_number(network, battery.id), .style = SeriesStyle::steps, .y = history.output_kw};
        std::ranges::transform(result.steps, std::back_inserter(series.x),
                               [&](const SeriesStep& step) { return step.hour * time_scale; });
        power.series.push_back(series);
        series.style = SeriesStyle::line;
        series.x.push_back(end_of_series(result) * time_scale);
        series.y = history.charge_kwh;
        series.y.insert(series.y.begin(), battery.first_charge * battery.energy_kwh);
        charge.series.push_back(std::move(series));
    }
    std::vector<Chart> charts;
    // With a cycle every day, the curves of many weeks are a solid block until they are zoomed.
    if (constexpr double many_weeks = 8 * 7 * 24; end_of_series(result) > many_weeks) {
        TraceCharts(network, result, charge_trace(result)).add_calendar_to(charts);
    }
    charts.insert(charts.end(), {charge, power});
    return charts;
}

ReportTable battery_table(const Network& network, const SeriesResult& result) {
    ReportTable table{"battery_use",
                      Text::tr("Use of the batteries"),
                      {{"name", Text::tr("Battery")},
                       {"discharged_kwh", Text::tr("Discharged"), Unit::kwh},
                       {"charged_kwh", Text::tr("Charged"), Unit::kwh},
                       {"lost_kwh", Text::tr("Lost in it"), Unit::kwh},
                       {"cycles", Text::tr("Full cycles"), Unit::none, 1}}};
    for (const BatteryHistory& history : result.batteries) {
        double given = 0;
        double taken = 0;
        for (std::size_t step = 0; const double kw : history.output_kw) {
            (kw > 0 ? given : taken) += std::abs(kw) * result.steps[step++].duration_hours;
        }
        const Battery& battery = network.batteries.at(history.element);
        table.rows.push_back({{name_or_number(network, battery.id), given, taken, taken - given,
                               battery.energy_kwh > 0 ? given / battery.energy_kwh : 0.0},
                              battery.bus});
    }
    return table;
}

void add_worst_hour(Report& report, const Network& network, const SeriesResult& result, std::size_t step) {
    const double hour = result.steps[step].hour;
    report.worst_hour = hour;
    report.figures.push_back({"worst_hour", {}, hour_value(hour)});
    if (const std::optional<Dates> dates = dates_for(network, end_of_series(result))) {
        report.figures.push_back({"", Text::tr("Worst hour"), dates->text(hour)});
    }
}

Value hour_value(double hour) {
    constexpr double largest = std::numeric_limits<int>::max();
    return hour == std::floor(hour) && std::abs(hour) < largest ? Value(static_cast<int>(hour)) : Value(hour);
}

Text time_text(const Network& network, double end_hour, double hour) {
    const bool is_dated = dates_for(network, end_hour) || !network.properties.start_date.empty();
    return is_dated ? dates_of(network).text(hour) : Text::tr("hour %1").arg(hour);
}

} // namespace luciole
