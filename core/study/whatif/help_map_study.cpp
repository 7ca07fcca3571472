#include "core/study/whatif/help_map_study.h"

#include "core/base/input_error.h"
#include "core/base/stopwatch.h"
#include "core/model/names.h"
#include "core/study/options/chosen_elements.h"
#include "core/study/report/claims.h"
#include "core/study/whatif/by_bus.h"
#include "core/whatif/help_map.h"

namespace luciole {
namespace {

/// A bar for each row of a table whose first cell is a bus number.
Chart bars_by_bus(const ReportTable& table, std::size_t column) {
    Chart chart{.title = table.columns[column].label, .unit = table.columns[column].unit, .x_label = Text::tr("Bus")};
    Series& bars = chart.series.emplace_back(Series{.style = SeriesStyle::bars});
    for (const Row& row : table.rows) {
        chart.categories.push_back(Text::tr("%1").arg(std::get<int>(row.cells[0])));
        bars.x.push_back(static_cast<double>(bars.x.size()));
        bars.y.push_back(std::get<double>(row.cells[column]));
        bars.elements.push_back(row.element);
    }
    return chart;
}

void state_best_site(Report& report, const Network& network, const Help& best, Unit unit, double saving_kw) {
    const Text pattern = !report.answered ? Text::tr("So far, %2 at bus %1 would save the most: %3.")
                         : best.breaks_limits
                             ? Text::tr("%2 at bus %1 would save the most, %3, but would break a limit.")
                             : Text::tr("%2 at bus %1 would save the most: %3.");
    const Text grounds =
        best.size == 0
            ? Text()
            : pattern.arg(bus_label(network.buses.at(best.bus))).arg(best.size, unit).arg(saving_kw, Unit::kw);
    state_claim(report,
                !report.answered ? Claim::stopped_early
                : best.size == 0 ? Claim::none_found
                                 : Claim::best_found,
                Sought::site, grounds);
    assume(report, "one_load_level", Text::tr("Sized for the present load."));
    note_missing_ratings(report, network);
    note_unit_phases(report, network);
}

Report run_help_map(const Network& network, const Settings& settings, const Control& control,
                    const ProgressCallback& on_progress) {
    const Stopwatch watch;
    const bool dg = settings.word("unit") == "dg";
    const std::vector<Id> chosen = chosen_buses(network, settings, "bus");
    if (chosen.size() > 1) {
        throw InputError(Text::tr("Choose one bus at most (--bus)."));
    }
    const HelpMap map = help_map(network, dg ? HelpKind::dg : HelpKind::capacitor,
                                 chosen.empty() ? Id::none : chosen[0], control, on_progress);
    const Unit unit = dg ? Unit::kw : Unit::kvar;
    const auto placing = [&](const Help& help) {
        return help.size == 0 ? Changes()
               : dg           ? adding(network, Dg{.bus = help.bus, .p_kw = help.size})
                              : adding(network, Shunt{.bus = help.bus, .q_kvar = help.size});
    };
    ReportTable table{.key = "buses",
                      .title = Text::tr("Best unit at each bus"),
                      .columns = {{"id", Text::tr("Bus")},
                                  {dg ? "p_kw" : "kvar", Text::tr("Best size"), unit},
                                  {"saving_kw", Text::tr("Loss saved"), Unit::kw},
                                  {"loss_kw", Text::tr("Loss"), Unit::kw},
                                  {"breaks_limits", Text::tr("Breaks a limit")}}};
    for (const Help& help : map.best) {
        table.rows.push_back({{network.buses.at(help.bus).number, help.size, map.base_loss_kw - help.loss_kw,
                               help.loss_kw, help.breaks_limits},
                              help.bus});
    }
    Report report{.title = Text::tr("Where it would help"),
                  .answered = !control.stop.stop_requested(),
                  .figures = {{"base_loss_kw", Text::tr("Loss now"), map.base_loss_kw, Unit::kw},
                              {"solve_seconds", {}, watch.seconds()}},
                  .tables = {table},
                  .charts = {bars_by_bus(table, 2)},
                  .colouring = colouring_by(table, 2)};
    if (map.best.empty()) {
        state_claim(report, Claim::stopped_early, Sought::site);
        return report;
    }
    const Help& best = *std::ranges::min_element(map.best, {}, &Help::loss_kw);
    state_best_site(report, network, best, unit, map.base_loss_kw - best.loss_kw);
    if (map.curve.empty()) {
        if (!chosen.empty() && report.answered) {
            report.problems.push_back({Severity::note,
                                       "no_unit_here",
                                       Text::tr("%1 is a source or is not supplied, so no unit was tried there.")
                                           .arg(mention(network, chosen[0])),
                                       {chosen[0]}});
        }
        report.marked = {best.bus};
        return report;
    }
    const Help& here = *std::ranges::find(map.best, chosen[0], &Help::bus);
    const int number = network.buses.at(here.bus).number;
    report.proposal = placing(here);
    report.figures.push_back({{}, Text::tr("Best size at bus %1").arg(number), here.size, unit});
    report.figures.push_back({{}, Text::tr("Loss with it"), here.loss_kw, Unit::kw});
    Series curve{.style = SeriesStyle::points};
    for (const Help& help : map.curve) {
        curve.x.push_back(help.size);
        curve.y.push_back(help.loss_kw);
        curve.proposals.push_back(placing(help));
    }
    report.charts.insert(report.charts.begin(), {.title = Text::tr("Loss against size at bus %1").arg(number),
                                                 .unit = Unit::kw,
                                                 .x_label = Text::tr("Size"),
                                                 .x_unit = unit,
                                                 .series = {curve}});
    return report;
}

} // namespace

Study help_map_study() {
    return {.command = "help-map",
            .title = Text::tr("Where would it help?"),
            .summary = Text::tr("Find the loss that the best DG or capacitor at each bus would save."),
            .options = {{.key = "unit",
                         .kind = OptionKind::choice,
                         .label = Text::tr("Unit"),
                         .help = Text::tr("What would be added."),
                         .default_value = "dg",
                         .choices = {{"dg", Text::tr("DG")}, {"capacitor", Text::tr("Capacitor")}}},
                        {.key = "bus",
                         .kind = OptionKind::buses,
                         .label = Text::tr("At bus"),
                         .help = Text::tr("Plot loss against size at this bus, and propose its best unit."),
                         .when_unset = Text::tr("none chosen")}},
            .run = run_help_map,
            .follows_selection = "bus"};
}

} // namespace luciole
