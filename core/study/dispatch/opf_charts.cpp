#include "core/dispatch/costs/curve.h"
#include "core/model/kinds/checks.h"
#include "core/model/validation.h"
#include "core/study/dispatch/opf_report.h"

#include <cmath>
#include <numeric>

namespace luciole {
namespace {

/// A value that is missing or infinite leaves a gap.
void add_point(Series& series, double x, double y, Id element) {
    series.x.push_back(x);
    series.y.push_back(std::isfinite(y) ? y : std::nan(""));
    series.elements.push_back(element);
}

void drop_empty_series(Chart& chart) {
    std::erase_if(chart.series, [](const Series& series) {
        return std::ranges::all_of(series.y, [](double y) { return std::isnan(y); });
    });
}

Chart output_chart(const Network& network, const OpfResult& result) {
    Chart chart{.title = Text::tr("Output"),
                .unit = Unit::kw,
                .x_label = Text::tr("Generator's bus"),
                .series = {{Text::tr("Dispatch"), SeriesStyle::bars},
                           {Text::tr("Most"), SeriesStyle::points, SeriesRole::limit},
                           {Text::tr("Least"), SeriesStyle::points, SeriesRole::limit}}};
    for (std::size_t row = 0; row < result.generators.size(); ++row) {
        if (const Generator& generator = network.generators[row]; generator.in_service) {
            const auto x = static_cast<double>(chart.categories.size());
            chart.categories.push_back(Text::verbatim(std::to_string(network.buses.at(generator.bus).number)));
            add_point(chart.series[0], x, result.generators[row].p_kw, generator.id);
            add_point(chart.series[1], x, generator.p_max_kw, generator.id);
            add_point(chart.series[2], x, generator.p_min_kw, generator.id);
        }
    }
    return chart;
}

/// The prices, the voltages and the angles, by bus number.
std::vector<Chart> bus_charts(const Network& network, const OpfOptions& options, const OpfResult& result) {
    const bool by_loss = options.objective == OpfObjective::loss;
    const Text bus = Text::tr("Bus");
    const Text price = by_loss ? Text::tr("Marginal loss") : Text::tr("Nodal price");
    Chart prices{price, by_loss ? Unit::percent : Unit::dollar_per_mwh, bus};
    Chart voltages{Text::tr("Voltage"), Unit::pu, bus};
    Chart angles{Text::tr("Angle"), Unit::degree, bus};
    prices.series = {{price, SeriesStyle::points}};
    voltages.series = {{Text::tr("Voltage"), SeriesStyle::points},
                       {Text::tr("Highest"), SeriesStyle::steps, SeriesRole::limit},
                       {Text::tr("Lowest"), SeriesStyle::steps, SeriesRole::limit}};
    angles.series = {{Text::tr("Angle"), SeriesStyle::points}};
    std::vector<std::size_t> rows(result.flow.buses.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::sort(rows, {}, [&](std::size_t row) { return network.buses[row].number; });
    for (const std::size_t row : rows) {
        const Bus& at = network.buses[row];
        add_point(prices.series[0], at.number, result.prices[row].value_or(unlimited) * (by_loss ? 100 : 1), at.id);
        if (result.flow.converged && result.flow.buses[row].energized) {
            add_point(voltages.series[0], at.number, result.flow.buses[row].vm_pu, at.id);
            add_point(voltages.series[1], at.number, at.v_max_pu, at.id);
            add_point(voltages.series[2], at.number, at.v_min_pu, at.id);
            add_point(angles.series[0], at.number, result.flow.buses[row].va_deg, at.id);
        }
    }
    return {prices, voltages, angles};
}

Chart loading_chart(const Network& network, const OpfOptions& options, const OpfResult& result) {
    Chart chart{.title = Text::tr("Branch loading"),
                .unit = Unit::percent,
                .x_label = Text::tr("Branch"),
                .series = {{Text::tr("Loading"), SeriesStyle::bars},
                           {Text::tr("Rating"), SeriesStyle::line, SeriesRole::limit}}};
    for (std::size_t row = 0; result.flow.converged && row < network.branches.size(); ++row) {
        const Branch& branch = network.branches[row];
        if (const Rating rating = rating_of(network, branch, options);
            rating.kva > 0 && result.flow.branches[row].energized) {
            const auto number = static_cast<double>(row + 1);
            add_point(chart.series[0], number, 100 * rated_flow_kva(network, result.flow, row, rating) / rating.kva,
                      branch.id);
            add_point(chart.series[1], number, 100, branch.id);
        }
    }
    return chart;
}

Chart cost_chart(const Network& network) {
    constexpr std::size_t most_curves = 12;
    constexpr int steps = 40;
    Chart chart{Text::tr("Cost curves"), Unit::dollar_per_hour, Text::tr("Output"), Unit::mw};
    for (const Generator& generator : network.generators) {
        const double width = generator.p_max_kw - generator.p_min_kw;
        if (generator.in_service && generator.cost.known() && !checks::is_flawed(generator.cost) &&
            std::isfinite(width) && width > 0) {
            const dispatch::Curve curve = dispatch::cost_curve(generator.cost);
            Series& series = chart.series.emplace_back(Series{describe(network, generator.id)});
            for (int step = 0; step <= steps; ++step) {
                const double mw = (generator.p_min_kw + width * step / steps) / dispatch::kw_per_mw;
                add_point(series, mw, curve(mw), generator.id);
            }
        }
    }
    return chart.series.size() <= most_curves ? chart : Chart();
}

} // namespace

Series convergence_series(Text label, const OpfResult& result) {
    Series series{.label = std::move(label), .y = result.history};
    series.x.resize(series.y.size());
    std::iota(series.x.begin(), series.x.end(), 1.0);
    return series;
}

std::vector<Chart> opf_charts(const Network& network, const OpfOptions& options, const OpfResult& result) {
    std::vector<Chart> charts = bus_charts(network, options, result);
    charts.insert(charts.begin(), output_chart(network, result));
    charts.push_back(loading_chart(network, options, result));
    charts.push_back(cost_chart(network));
    if (result.history.size() > 1) {
        charts.push_back({.title = Text::tr("Convergence"),
                          .unit = options.objective == OpfObjective::loss ? Unit::kw : Unit::dollar_per_hour,
                          .x_label = Text::tr("Iteration"),
                          .series = {convergence_series(Text::tr("Objective"), result)}});
    }
    std::ranges::for_each(charts, drop_empty_series);
    std::erase_if(charts, [](const Chart& chart) { return chart.series.empty(); });
    return charts;
}

} // namespace luciole
