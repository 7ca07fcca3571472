#include "core/study/whatif/hosting_study.h"

#include "core/base/input_error.h"
#include "core/base/stopwatch.h"
#include "core/flow/limits.h"
#include "core/model/names.h"
#include "core/study/options/choices.h"
#include "core/study/options/chosen_elements.h"
#include "core/study/report/claims.h"
#include "core/study/time/chosen_profiles.h"
#include "core/study/time/year_charts.h"
#include "core/study/whatif/by_bus.h"
#include "core/time/flexibility/flexibility.h"
#include "core/time/light_load.h"
#include "core/topology/laterals.h"

namespace luciole {
namespace {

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
        if (then[row].limit != HostingLimit::none &&
            then[row].capacity_kw < same_share * present[row].capacity_kw - negligible_kw) {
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
            .arg(bus_label(light.network.buses.at(then[worst].bus)))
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

void add_least(Report& report, const Network& network, const std::vector<HostingCapacity>& capacities) {
    if (!capacities.empty()) {
        const HostingCapacity& least = *std::ranges::min_element(capacities, {}, &HostingCapacity::capacity_kw);
        report.figures.push_back({{},
                                  Text::tr("Least, at bus %1").arg(bus_label(network.buses.at(least.bus))),
                                  least.capacity_kw,
                                  Unit::kw});
    }
}

Report hosting_report(const Network& network, const ReportTable& table, bool complete, const Text& verdict,
                      const Stopwatch& watch) {
    Report report{.title = Text::tr("Hosting capacity"),
                  .verdict = verdict,
                  .answered = complete,
                  .figures = {{"solve_seconds", {}, watch.seconds()}},
                  .tables = {table},
                  .colouring = colouring_by(table, 1)};
    report.colouring->logarithmic = true; // Next to the source, it is many times that of the ends.
    if (!complete) {
        state_claim(report, Claim::stopped_early, Sought::site);
    }
    note_missing_ratings(report, network);
    return report;
}

ReportTable capacity_table(std::initializer_list<Column> more) {
    ReportTable table{.key = "buses",
                      .title = Text::tr("Capacity of each bus"),
                      .columns = {{"id", Text::tr("Bus")},
                                  {"capacity_kw", Text::tr("Hosting capacity"), Unit::kw},
                                  {"limited_by", Text::tr("Limited by")}}};
    table.columns.insert(table.columns.end(), more);
    return table;
}

Report host_over_year(const Network& network, const Settings& settings, const HostingOptions& options,
                      const Control& control, const ProgressCallback& on_progress) {
    const Stopwatch watch;
    const NewUnit unit{chosen<Technology>(settings, "technology"), options.power_factor};
    Network limited = network;
    for (Bus& bus : limited.buses) {
        bus.v_max_pu = options.v_max_pu.value_or(bus.v_max_pu);
    }
    const ChosenYear chosen_year(limited, settings, unit);
    const Year& year = chosen_year.year;
    const YearBase base(year, control.stop);
    const std::vector<HostingCapacity> capacities = hosting_capacities(base, control, on_progress, options.buses);
    ReportTable table = capacity_table({{"worst_hour", {}}, {"", Text::tr("When")}});
    for (const HostingCapacity& each : capacities) {
        const bool is_plain = network.properties.dg_profile == Id::none; // Then it is the only change.
        Network hosting = is_plain ? Network() : network;
        Dg dg = hosting.dgs.at(add_unit(hosting, unit, each.bus, each.capacity_kw));
        table.rows.push_back(
            {{network.buses.at(each.bus).number, each.capacity_kw, limit_term(network, each),
              each.worst_hour ? hour_value(*each.worst_hour) : Value(),
              each.worst_hour ? Value(time_text(year.network, year.times.end, *each.worst_hour)) : Value()},
             each.bus,
             is_plain ? adding(network, dg) : difference(network, hosting),
             each.worst_hour});
    }
    const std::array verdicts{Text::tr("Each figure is for one new solar unit alone, and holds at every hour."),
                              Text::tr("Each figure is for one new wind unit alone, and holds at every hour."),
                              Text::tr("Each figure is for one new firm unit alone, and holds at every hour.")};
    Report report = hosting_report(network, table, !control.stop.stop_requested(),
                                   verdicts.at(static_cast<std::size_t>(unit.technology)), watch);
    add_least(report, network, capacities);
    note_earlier_breaches(report, base);
    note_dead_buses(report, network);
    if (base.timeline.has_stepped_controls()) {
        assume(
            report, "stepped_controls",
            Text::tr("With taps or banks that step, each capacity is known to 1 %. A connection study comes closer."));
    }
    if (is_flexible(network)) {
        assume(report, "schedules_kept",
               Text::tr("Batteries and curtailment keep the schedules that they have without the new unit."));
    }
    chosen_year.add_notes(report);
    return report;
}

Report host_at_present(const Network& network, const Settings& /*settings*/, const HostingOptions& options,
                       const Control& control, const ProgressCallback& on_progress) {
    const Stopwatch watch;
    HostingOptions quick = options;
    quick.size_step = quick_size_step(network, options.buses.empty() ? network.buses.size() : options.buses.size());
    const std::vector<HostingCapacity> capacities =
        hosting_capacities(network, quick, control, as_half(0, on_progress));
    const bool complete = !control.stop.stop_requested();
    const LightLoad light = at_light_load(network);
    const std::vector<HostingCapacity> at_light = capacities_at(light, quick, control, as_half(1, on_progress));
    ReportTable table = capacity_table({{"light_load_kw", Text::tr("At light load"), Unit::kw}});
    for (const HostingCapacity& each : capacities) {
        const double kvar =
            std::copysign(each.capacity_kw * std::tan(std::acos(std::abs(options.power_factor))), options.power_factor);
        table.rows.push_back(
            {{network.buses.at(each.bus).number, each.capacity_kw, limit_term(network, each),
              at_light.size() == capacities.size() ? Value(at_light[table.rows.size()].capacity_kw) : Value()},
             each.bus,
             adding(network, Dg{.bus = each.bus, .p_kw = each.capacity_kw, .q_kvar = kvar})});
    }
    Report report = hosting_report(network, table, complete,
                                   Text::tr("Each figure is for one new DG alone, at the present load."), watch);
    if (const FlowResult flow = solve_flow(network, {.diagnose = false});
        flow.converged && !breaches(network, flow).empty()) {
        report.problems.push_back(
            {Severity::warning, "limits_already_broken",
             Text::tr("The network is already outside its limits. A limit that is broken counts as soon as it is "
                      "broken further, so some buses may take next to nothing.")});
    }
    if (quick.size_step > 0) {
        assume(report, "sizes_in_steps",
               Text::tr("On so many buses, sizes are tried in steps of %1: each capacity fits, and the next size does "
                        "not. A smaller one may still break a limit. Name a few buses to search them closely.")
                   .arg(100 * quick.size_step, Unit::percent, 0));
    }
    if (complete) {
        compare_with_light_load(report, light, capacities, at_light);
    }
    add_least(report, network, capacities);
    return report;
}

/// Empty for all.
std::vector<Id> buses_to_try(const Network& network, const Settings& settings) {
    std::vector<Id> buses = chosen_buses(network, settings, "at");
    if (buses.empty() && network.properties.three_phase) {
        for (std::size_t row = 0; const PhaseSet service : service_phases(network, analyse_topology(network))) {
            if (service.empty()) {
                buses.push_back(network.buses[row].id);
            }
            ++row;
        }
        buses.resize(buses.size() < network.buses.size() ? buses.size() : 0);
    }
    std::ranges::sort(buses);
    return buses;
}

Report run_hosting(const Network& network, const Settings& settings, const Control& control,
                   const ProgressCallback& on_progress) {
    if (settings.flag("absorbing") && settings.real("pf") == 1) {
        throw InputError(Text::tr("To absorb reactive power, the DG needs a power factor below 1 (--pf)."));
    }
    const HostingOptions options{settings.real("pf") * (settings.flag("absorbing") ? -1 : 1),
                                 settings.optional_real("voltage-limit"), buses_to_try(network, settings)};
    Report report = (settings.word("over") == "year" ? host_over_year : host_at_present)(network, settings, options,
                                                                                         control, on_progress);
    if (!options.buses.empty() && !settings.is_set("at")) {
        assume(report, "services_left_out",
               Text::tr("The low-voltage buses of single-phase services were not tried, though their limits count. "
                        "Name any to try it."));
    }
    note_unit_phases(report, network);
    return report;
}

} // namespace

void note_earlier_breaches(Report& report, const YearBase& base) {
    double hours = 0;
    for (const std::size_t step : base.solved.run.broken_steps()) {
        hours += base.year.times.hours(step);
    }
    if (hours > 0) {
        report.problems.push_back(
            {Severity::warning, "limits_already_broken",
             Text::tr("The network is already outside its limits for %1. At those hours, a limit counts "
                      "only if it is broken further.")
                 .arg(hours, Unit::hour)});
    }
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

Study hosting_study() {
    std::vector<Option> options = over_options(true);
    options.emplace_back(technology_option(false)).shown_when = {is_over_year};
    append(options,
           {{.key = "voltage-limit",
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
             .help = Text::tr("Below a power factor of 1, the DG absorbs reactive power instead of supplying it."),
             .default_value = false},
            {.key = "at",
             .kind = OptionKind::buses,
             .label = Text::tr("At buses"),
             .help = Text::tr("The buses to try. Those of single-phase services are tried only if they are named."),
             .when_unset = Text::tr("all")}});
    return {.command = "hosting",
            .title = Text::tr("Hosting capacity"),
            .summary = Text::tr("Find how much DG each bus can take before a limit is reached."),
            .options = options,
            .run = run_hosting};
}

} // namespace luciole
