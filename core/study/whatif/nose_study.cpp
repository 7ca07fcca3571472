#include "core/study/whatif/nose_study.h"

#include "core/base/input_error.h"
#include "core/model/validation.h"
#include "core/study/flow/flow_study.h"
#include "core/study/options/chosen_elements.h"
#include "core/study/report/claims.h"
#include "core/whatif/nose_curve.h"

namespace luciole {
namespace {

std::size_t weakest_row(const std::vector<double>& vm_pu) {
    return std::ranges::min_element(vm_pu, {}, [](double vm) { return vm > 0 ? vm : unlimited; }) - vm_pu.begin();
}

Report run_nose(const Network& network, const Settings& settings, const Control& control,
                const ProgressCallback& /*on_progress*/) {
    std::vector<Id> buses = chosen_buses(network, settings, "bus");
    if (network.generators.empty() || total_load(network) == 0.0) {
        throw InputError(Text::tr("The curve needs a source and some load."));
    }
    const NoseCurve curve = nose_curve(network, settings.flag("q-limits"), control.stop);
    Report report{.title = Text::tr("Voltage against load"),
                  .verdict = Text::tr("No solution was found, even at light load."),
                  .answered = false};
    const bool stopped = control.stop.stop_requested();
    if (curve.scales.empty()) {
        if (stopped) {
            state_claim(report, Claim::stopped_early, Sought::survey);
        }
        return report;
    }
    const Bus& weakest = network.buses[weakest_row(curve.vm_pu.back())];
    buses = buses.empty() ? std::vector{weakest.id} : buses;
    report.answered = !stopped;
    report.verdict = (curve.reached_nose ? Text::tr("The voltage collapses at %1 of the present load.")
                                         : Text::tr("No collapse up to %1 of the present load."))
                         .arg(100 * curve.scales.back(), Unit::percent, 1);
    if (stopped) {
        state_claim(report, Claim::stopped_early, Sought::survey, report.verdict);
    }
    report.figures = {
        {"reached_nose", {}, curve.reached_nose},
        {"max_scale", {}, curve.scales.back()},
        {"max_load_kw", Text::tr("Largest load"), curve.scales.back() * total_load(network).real(), Unit::kw},
        {"weakest_bus", Text::tr("Weakest bus"), weakest.number},
        {"vmin_pu", Text::tr("Its voltage there"), curve.vm_pu.back()[network.buses.row_of(weakest.id)], Unit::pu}};
    report.marked = {weakest.id};

    Chart chart{.title = buses.size() == 1 ? Text::tr("Voltage at bus %1").arg(bus_label(network.buses.at(buses[0])))
                                           : Text::tr("Voltage"),
                .unit = Unit::pu,
                .x_label = Text::tr("Load"),
                .x_unit = Unit::percent};
    ReportTable table{.key = "points",
                      .title = Text::tr("Points of the curve"),
                      .columns = {{"scale", {}}, {"", Text::tr("Load"), Unit::percent, 2}, {"vm_pu", {}}}};
    for (const Id bus : buses) {
        table.columns.push_back({"", describe(network, bus), Unit::pu, 4});
    }
    for (std::size_t point = 0; point < curve.scales.size(); ++point) {
        std::vector<double> voltages;
        chart.series.resize(buses.size(), {.style = SeriesStyle::points});
        for (std::size_t i = 0; i < buses.size(); ++i) {
            chart.series[i].label = describe(network, buses[i]);
            chart.series[i].x.push_back(100 * curve.scales[point]);
            chart.series[i].y.push_back(voltages.emplace_back(curve.vm_pu[point][network.buses.row_of(buses[i])]));
        }
        table.rows.push_back({{curve.scales[point], 100 * curve.scales[point], voltages}});
        std::ranges::copy(voltages, std::back_inserter(table.rows.back().cells));
    }
    const double limit = network.buses.at(buses[0]).v_min_pu;
    chart.series.push_back({Text::tr("Lower limit"),
                            SeriesStyle::line,
                            SeriesRole::limit,
                            {100 * curve.scales.front(), 100 * curve.scales.back()},
                            {limit, limit}});
    report.charts = {chart};
    report.tables = {table};
    return report;
}

} // namespace

Study nose_study() {
    return {.command = "nose",
            .title = Text::tr("Voltage against load"),
            .summary = Text::tr("Raise every load until the voltage collapses, and plot the curve up to its nose."),
            .options = {{.key = "bus",
                         .kind = OptionKind::buses,
                         .label = Text::tr("At bus"),
                         .help = Text::tr("The buses whose voltage is plotted."),
                         .when_unset = Text::tr("the weakest")},
                        q_limits_option()},
            .run = run_nose,
            .follows_selection = "bus"};
}

} // namespace luciole
