#include "core/study/whatif/siting_studies.h"

#include "core/base/input_error.h"
#include "core/base/stopwatch.h"
#include "core/model/names.h"
#include "core/study/options/chosen_elements.h"
#include "core/study/report/claims.h"
#include "core/time/light_load.h"
#include "core/whatif/help_map.h"
#include "core/whatif/hosting.h"

namespace luciole {
namespace {

template <class Element>
Changes adding(const Network& network, Element element) {
    element.id = network.unused_id();
    return {Replacement<Element>{element.id, element}};
}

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

BusColouring colouring_by(const ReportTable& table, std::size_t column) {
    BusColouring colouring{table.columns[column].label, table.columns[column].unit};
    for (const Row& row : table.rows) {
        colouring.values.emplace_back(row.element, std::get<double>(row.cells[column]));
    }
    return colouring;
}

void state_best_site(Report& report, const Network& network, const Help& best, Unit unit, double saving_kw) {
    const Text pattern = !report.answered ? Text::tr("So far, %2 at bus %1 would save the most: %3.")
                         : best.breaks_limits
                             ? Text::tr("%2 at bus %1 would save the most, %3, but would break a limit.")
                             : Text::tr("%2 at bus %1 would save the most: %3.");
    const Text grounds =
        best.size == 0 ? Text()
                       : pattern.arg(network.buses.at(best.bus).number).arg(best.size, unit).arg(saving_kw, Unit::kw);
    state_claim(report,
                !report.answered ? Claim::stopped_early
                : best.size == 0 ? Claim::none_found
                                 : Claim::best_found,
                Sought::site, grounds);
    assume(report, "one_load_level", Text::tr("Sized for the present load."));
    note_missing_ratings(report, network);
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

Term limit_term(const Network& network, const HostingCapacity& capacity) {
    const Text where = mention(network, capacity.limiting_element);
    switch (capacity.limit) {
    case HostingLimit::overvoltage: return {"voltage", Text::tr("%1: voltage too high").arg(where)};
    case HostingLimit::undervoltage: return {"undervoltage", Text::tr("%1: voltage too low").arg(where)};
    case HostingLimit::rating: return {"rating", Text::tr("%1: overloaded").arg(where)};
    case HostingLimit::stability: return {"stability", Text::tr("No solution beyond it")};
    case HostingLimit::none: break;
    }
    return {"none", Text::tr("Nothing, as far as was tried")};
}

/// Empty if light load has no solution, or was stopped.
std::vector<HostingCapacity> capacities_at(const LightLoad& light, const HostingOptions& options,
                                           const Control& control, const ProgressCallback& on_progress) {
    try {
        std::vector<HostingCapacity> capacities = hosting_capacities(light.network, options, control, on_progress);
        return control.stop.stop_requested() ? std::vector<HostingCapacity>() : capacities;
    } catch (const InputError&) {
        return {};
    }
}

void compare_with_light_load(Report& report, const LightLoad& light, const std::vector<HostingCapacity>& present,
                             const std::vector<HostingCapacity>& then) {
    constexpr double same_share = 0.999;
    constexpr double negligible_kw = 1;
    const double percent = 100 * light.share;
    if (then.size() != present.size()) {
        report.problems.push_back(
            {Severity::warning, "light_load_unchecked",
             Text::tr(
                 "The capacities could not be found at light load (%1 of the present one), where they may be less.")
                 .arg(percent, Unit::percent, 0)});
        return;
    }
    std::vector<std::size_t> smaller;
    for (std::size_t row = 0; row < then.size(); ++row) {
        if (then[row].capacity_kw < same_share * present[row].capacity_kw - negligible_kw) {
            smaller.push_back(row);
        }
    }
    if (smaller.empty()) {
        return;
    }
    std::ranges::stable_sort(smaller, {},
                             [&](std::size_t row) { return then[row].capacity_kw / present[row].capacity_kw; });
    const std::size_t worst = smaller.front();
    Problem problem{
        Severity::warning, "fails_at_light_load",
        Text::tr("At light load (%1 of the present one), bus %2 takes only %3 instead of %4. Buses that take less: %5.")
            .arg(percent, Unit::percent, 0)
            .arg(light.network.buses.at(then[worst].bus).number)
            .arg(then[worst].capacity_kw, Unit::kw)
            .arg(present[worst].capacity_kw, Unit::kw)
            .arg(smaller.size())};
    std::ranges::transform(smaller, std::back_inserter(problem.elements),
                           [&](std::size_t row) { return then[row].bus; });
    report.problems.push_back(std::move(problem));
}

/// Reports progress as that half, 0 or 1, of the whole.
ProgressCallback as_half(int half, const ProgressCallback& on_progress) {
    return !on_progress ? ProgressCallback() : [half, &on_progress](Progress news) {
        news.fraction = (half + news.fraction.value_or(0)) / 2;
        on_progress(news);
    };
}

Report run_hosting(const Network& network, const Settings& settings, const Control& control,
                   const ProgressCallback& on_progress) {
    const Stopwatch watch;
    if (settings.flag("absorbing") && settings.real("pf") == 1) {
        throw InputError(Text::tr("To absorb reactive power, the DG needs a power factor below 1 (--pf)."));
    }
    const HostingOptions options{settings.real("pf") * (settings.flag("absorbing") ? -1 : 1),
                                 settings.optional_real("voltage-limit")};
    const std::vector<HostingCapacity> capacities =
        hosting_capacities(network, options, control, as_half(0, on_progress));
    const bool complete = !control.stop.stop_requested();
    const LightLoad light = at_light_load(network);
    const std::vector<HostingCapacity> at_light = capacities_at(light, options, control, as_half(1, on_progress));
    ReportTable table{.key = "buses",
                      .title = Text::tr("Capacity of each bus"),
                      .columns = {{"id", Text::tr("Bus")},
                                  {"capacity_kw", Text::tr("Hosting capacity"), Unit::kw},
                                  {"limited_by", Text::tr("Limited by")},
                                  {"light_load_kw", Text::tr("At light load"), Unit::kw}}};
    for (const HostingCapacity& each : capacities) {
        const double kvar =
            std::copysign(each.capacity_kw * std::tan(std::acos(std::abs(options.power_factor))), options.power_factor);
        table.rows.push_back(
            {{network.buses.at(each.bus).number, each.capacity_kw, limit_term(network, each),
              at_light.size() == capacities.size() ? Value(at_light[table.rows.size()].capacity_kw) : Value()},
             each.bus,
             adding(network, Dg{.bus = each.bus, .p_kw = each.capacity_kw, .q_kvar = kvar})});
    }
    Report report{.title = Text::tr("Hosting capacity"),
                  .answered = complete,
                  .figures = {{"solve_seconds", {}, watch.seconds()}},
                  .tables = {table},
                  .colouring = colouring_by(table, 1)};
    report.colouring->logarithmic = true; // Next to the source, it is many times that of the ends.
    if (complete) {
        report.verdict = Text::tr("Each figure is for one new DG alone, at the present load.");
        compare_with_light_load(report, light, capacities, at_light);
    } else {
        state_claim(report, Claim::stopped_early, Sought::site);
    }
    note_missing_ratings(report, network);
    if (!capacities.empty()) {
        const HostingCapacity& least = *std::ranges::min_element(capacities, {}, &HostingCapacity::capacity_kw);
        report.figures.push_back(
            {{}, Text::tr("Least, at bus %1").arg(network.buses.at(least.bus).number), least.capacity_kw, Unit::kw});
    }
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

Study hosting_study() {
    return {.command = "hosting",
            .title = Text::tr("Hosting capacity"),
            .summary = Text::tr("Find how much DG each bus can take before a limit is reached."),
            .options = {{.key = "voltage-limit",
                         .label = Text::tr("Upper limit"),
                         .help = Text::tr("The highest voltage allowed at any bus."),
                         .unit = Unit::pu,
                         .when_unset = Text::tr("each bus's own"),
                         .min = 0.5,
                         .max = 2},
                        {.key = "pf",
                         .label = Text::tr("Power factor"),
                         .help = Text::tr("The power factor of the new DG."),
                         .default_value = 1.0,
                         .min = 0.1,
                         .max = 1},
                        {.key = "absorbing",
                         .kind = OptionKind::flag,
                         .label = Text::tr("It absorbs reactive power"),
                         .help = Text::tr(
                             "Below a power factor of 1, the DG absorbs reactive power instead of supplying it."),
                         .default_value = false}},
            .run = run_hosting};
}

} // namespace luciole
