#include "core/study/planning/plan_over_year.h"

#include "core/planning/year/year_plan.h"
#include "core/study/options/choices.h"
#include "core/study/planning/plan_economics_report.h"
#include "core/study/planning/plan_report.h"
#include "core/study/reinforcement/price_options.h"
#include "core/study/report/claims.h"
#include "core/study/time/chosen_profiles.h"
#include "core/study/time/series_report.h"
#include "core/study/time/year_charts.h"

namespace luciole {
namespace {

/// The keys that a plan at one load has are given the mean loss and the extremes of the year.
PlanResult with_flows_of_the_year(const YearPlan& found, double hours) {
    const SeriesResult& after = found.after;
    PlanResult plan = found.plan;
    plan.before = {.converged = true, .loss_kw = found.base_energy_loss_kwh / hours};
    plan.after = {.converged = after.failed_steps == 0, .loss_kw = after.energy_loss_kwh / hours};
    if (after.lowest_step) {
        plan.after.vmin_pu = after.steps[*after.lowest_step].vmin_pu;
        plan.after.vmax_pu = after.steps[*after.highest_step].vmax_pu;
    }
    return plan;
}

void add_year_figures(Report& report, const YearPlan& found) {
    const bool is_whole = found.after.failed_steps == 0;
    item_with_key(report.figures, "base_loss_kw").label = item_with_key(report.figures, "loss_kw").label = {};
    item_with_key(report.figures, "vmax_pu").label = Text::tr("Highest voltage");
    report.figures.insert(
        report.figures.begin(),
        {{"base_energy_loss_kwh", Text::tr("Energy lost before"), found.base_energy_loss_kwh, Unit::kwh},
         {"energy_loss_kwh", Text::tr("Energy lost with the plan"),
          is_whole ? Value(found.after.energy_loss_kwh) : Value(), Unit::kwh}});
    report.figures.insert(
        position_of_key(report.figures, "vmin_pu"),
        {{"base_hours_outside_limits",
          found.base_hours_outside_limits > 0 ? Text::tr("Hours outside limits before") : Text(),
          hour_value(found.base_hours_outside_limits)},
         {"hours_outside_limits", Text::tr("Hours outside limits"), hour_value(found.after.hours_outside_limits)}});
    add_worst_hour(report, found.network, found.after, *found.after.worst_step());
}

void add_planned_batteries(Report& report, const Network& network, const YearPlan& found) {
    ReportTable list{.key = "batteries", .columns = {{"bus"}, {"p_kw"}, {"energy_kwh"}}};
    ReportTable& steps = report.tables.front();
    for (const Battery& battery : found.batteries) {
        list.rows.push_back({{network.buses.at(battery.bus).number, battery.p_kw, battery.energy_kwh}});
        const reinforcement::Measure measure{.kind = reinforcement::Kind::battery,
                                             .bus = battery.bus,
                                             .size = battery.p_kw,
                                             .energy_kwh = battery.energy_kwh};
        steps.rows.emplace_back(Row{{describe(network, measure)}, battery.bus}).cells.resize(steps.columns.size());
    }
    report.tables.push_back(std::move(list));
    const ReportTable& use = report.tables.emplace_back(battery_table(found.network, found.after));
    if (found.batteries.empty()) {
        return;
    }
    double lost_kwh = 0;
    for (const Row& row : use.rows) {
        lost_kwh += std::get<double>(row.cells[position_of_key(use.columns, "lost_kwh") - use.columns.begin()]);
    }
    report.problems.push_back(
        {Severity::warning, "battery_losses",
         Text::tr("The batteries themselves lose %1, which is not in the network's loss.").arg(lost_kwh, Unit::kwh)});
    assume(report, "batteries_sited_last",
           Text::tr("Batteries are of the size asked for, and are sited one by one after the rest of the plan."));
}

} // namespace

void add_year_options(std::vector<Option>& options) {
    const Condition adds_batteries{"batteries"};
    for (const char* key :
         {"adjust-dgs", "level-loads", "level-hours", "level-prices", "limits-at-all-levels", "evaluator", "front"}) {
        item_with_key(options, key).hidden_when = {is_over_year};
    }
    item_with_key(options, "candidates").shown_when.push_back(adds_batteries);
    item_with_key(options, "budget").shown_when.push_back(adds_batteries);

    std::vector<Option> first = over_options(false);
    first.emplace_back(technology_option(false)).shown_when = {{"dg"}, {"dg-sizes"}};
    first.back().hidden_when = {{"over", {"now"}}};
    first.push_back(
        {.key = "batteries",
         .kind = OptionKind::integer,
         .label = Text::tr("Add batteries"),
         .help =
             Text::tr("How many batteries to site. They cut the losses, or follow prices for the net present value."),
         .default_value = 0.0,
         .min = 0,
         .max = 100,
         .shown_when = {is_over_year}});
    options.insert(position_of_key(options, "objective"), first.begin(), first.end());

    std::vector<Option> batteries{{.key = "battery-kw",
                                   .label = Text::tr("Power"),
                                   .help = Text::tr("The power of each new battery."),
                                   .unit = Unit::kw,
                                   .when_unset = Text::tr("a tenth of the load"),
                                   .min = 1e-3,
                                   .max = 1e9},
                                  {.key = "battery-hours",
                                   .label = Text::tr("Duration"),
                                   .help = Text::tr("The energy of each new battery, over its power."),
                                   .unit = Unit::hour,
                                   .default_value = BatteryPlan().hours,
                                   .min = 0.1,
                                   .max = 1000}};
    append(batteries, price_options(PricesFor::batteries));
    for (Option& option : batteries) {
        option.group = Text::tr("Batteries");
        option.shown_when = {adds_batteries};
    }
    append(options, batteries);
}

Report plan_report_over_year(const Network& network, PlanOptions options, const Settings& settings,
                             const Control& control, const ProgressCallback& on_progress) {
    const Technology technology = options.dgs > 0 ? chosen<Technology>(settings, "technology") : Technology::firm;
    const bool values_money = options.aim == PlanAim::net_present_value;
    const bool burns_nothing = technology != Technology::firm && settings.is_default("operation-cost");
    options.economics.operation = burns_nothing ? 0 : options.economics.operation;
    const ChosenYear chosen_year(network, settings, {technology});
    const Year& year = chosen_year.year;
    const BatteryPlan batteries{settings.integer("batteries"), settings.optional_real("battery-kw"),
                                settings.real("battery-hours"), read_prices(settings, PricesFor::batteries)};
    const YearPlan found = plan_over_year(network, year, options, batteries, control, on_progress);

    Report report = plan_report(network, options, with_flows_of_the_year(found, year.times.span()), PlanSpan::year);
    if (report.claim == Claim::none_found && found.breaks_no_other_hour) {
        state_claim(report, Claim::none_found, Sought::plan,
                    Text::tr("This is the best of those that put no more hours outside the limits."));
    } else if (report.claim == Claim::best_found && found.plan.evaluations == 0) {
        state_claim(report, Claim::best_found, Sought::plan);
        item_with_key(report.figures, "evaluations").label = {};
    }
    add_year_figures(report, found);
    add_planned_batteries(report, network, found);
    if (found.plan.appraisal) {
        add_appraisal(report, *found.plan.appraisal);
    } else if (values_money) {
        report.problems.push_back({Severity::warning, "not_valued",
                                   Text::tr("The plan could not be valued: it was stopped, or the load flow has no "
                                            "solution at some hour of a later year.")});
    }
    std::ranges::move(battery_charts(found.network, found.after, time_chart(found.network, found.after)),
                      std::back_inserter(report.charts));
    std::ranges::move(year_charts(found.network, found.after), std::back_inserter(report.charts));
    if (found.after.hours_outside_limits > 0 || found.after.failed_steps > 0) {
        std::ranges::move(series_problems(found.network, {year.times.starts, year.times.end}, found.after),
                          std::back_inserter(report.problems));
    }
    if (values_money) {
        assume(report, "limits_in_first_year",
               Text::tr("The limits were checked at every hour of the first year, before any growth of the load."));
        if (burns_nothing) {
            assume(report, "no_fuel", Text::tr("Sun and wind cost nothing to operate, beyond their maintenance."));
        }
        if (year.network.properties.price_profile == Id::none) {
            const Problem note = built_in_prices_note();
            assume(report, note.code, note.message);
        }
    }
    chosen_year.add_notes(report);
    return report;
}

} // namespace luciole
