#include "core/study/reinforcement/reinforce_study.h"

#include "core/base/input_error.h"
#include "core/base/stopwatch.h"
#include "core/model/editing/editing.h"
#include "core/planning/plan_checks.h"
#include "core/study/options/choices.h"
#include "core/study/reinforcement/price_options.h"
#include "core/study/report/claims.h"
#include "core/study/report/switching_table.h"
#include "core/study/time/chosen_profiles.h"
#include "core/study/time/series_report.h"
#include "core/study/time/year_charts.h"
#include "core/time/time_steps.h"

namespace luciole {
namespace {

using reinforcement::Kind;
using reinforcement::Measures;

bool has_kind(const Measures& measures, Kind kind) {
    return std::ranges::count(measures, kind, &reinforcement::Measure::kind) > 0;
}

ReportTable measure_table(const Network& network, const Measures& measures) {
    ReportTable table{"measures",
                      Text::tr("Measures"),
                      {{"description", Text::tr("Measure")},
                       {"cost", Text::tr("Cost"), Unit::dollar, 0},
                       {"kind"},
                       {"bus"},
                       {"branch"},
                       {"size"},
                       {"energy_kwh"}}};
    for (const reinforcement::Measure& measure : measures) {
        table.rows.push_back(
            {{describe(network, measure), measure.cost, std::string(kind_key(measure.kind)),
              measure.bus != Id::none ? Value(network.buses.at(measure.bus).number) : Value(),
              network.branches.contains(measure.element) ? Value(branch_number(network, measure.element)) : Value(),
              measure.size, measure.kind == Kind::battery ? Value(measure.energy_kwh) : Value()},
             measure.element != Id::none ? measure.element : measure.bus});
    }
    return table;
}

Report cure_report(const Network& network, const reinforcement::Outcome& outcome) {
    const double total = cost_of(outcome.measures);
    Report report{
        .title = Text::tr("Cheapest cure"),
        .answered = outcome.feasible,
        .figures = {{"feasible", {}, outcome.feasible}, {"investment", Text::tr("Investment"), total, Unit::dollar, 0}},
        .tables = {measure_table(network, outcome.measures)}};
    if (outcome.feasible && outcome.measures.empty()) {
        report.claim = outcome.claim;
        report.verdict = Text::tr("All that is supplied keeps its limits as it is: there is nothing to cure.");
        return report;
    }
    if (outcome.feasible) {
        state_claim(report, outcome.claim, Sought::cure);
        report.verdict = Text::tr("%1 in all. %2").arg(total, Unit::dollar, 0).arg(report.verdict);
    } else {
        state_claim(report, outcome.claim, outcome.claim == Claim::stopped_early ? Sought::survey : Sought::cure,
                    outcome.measures.empty() ? Text() : Text::tr("This is the nearest."));
    }
    if (!outcome.measures.empty()) {
        report.proposal = difference(network, with_measures(network, outcome.measures));
    }
    if (std::ranges::any_of(outcome.measures, [&](const reinforcement::Measure& measure) {
            return measure.kind == Kind::conductor &&
                   reinforcement::length_of(network, network.branches.at(measure.element)).is_estimated;
        })) {
        note_estimated_lengths(report);
    }
    return report;
}

/// The switches are operated last, on the network as it then is.
void add_switching(Report& report, const Network& before, const Measures& measures, const std::stop_token& stop) {
    PlanResult plan{.before = solve_flow(before, {.diagnose = false})};
    for (const reinforcement::Measure& measure : measures) {
        if (measure.kind == Kind::switching) {
            plan.switching.push_back({measure.element, measure.size != 0});
        }
    }
    if (!plan.switching.empty()) {
        planning::check_its_switching(with_measures(before, measures), stop, plan);
        report.tables.push_back(switching_table(before, plan.switching, plan.switching_outcomes));
        std::ranges::move(plan.problems, std::back_inserter(report.problems));
    }
}

/// Names the limit that is broken furthest without the measures, and any transformer that is overloaded.
void note_what_is_cured(Report& report, const Network& network, const FlowResult& flow) {
    std::vector<Breach> broken = flow.converged ? breaches(network, flow) : std::vector<Breach>();
    std::ranges::stable_sort(broken, std::greater(), &Breach::excess);
    if (!broken.empty()) {
        report.problems.insert(report.problems.begin(),
                               {Severity::note,
                                "broken_before",
                                Text::tr("Without any measure: %1").arg(describe(network, flow, broken.front())),
                                {broken.front().element}});
    }
    const auto transformer = std::ranges::find_if(broken, [&](const Breach& breach) {
        const Branch* branch = network.branches.find(breach.element);
        return breach.kind == BreachKind::overload && (branch == nullptr || branch->kind == BranchKind::transformer);
    });
    if (transformer != broken.end()) {
        report.problems.push_back({Severity::warning,
                                   "transformer_not_replaced",
                                   Text::tr("%1 A larger transformer is not among the measures, and may cost less.")
                                       .arg(describe(network, flow, *transformer)),
                                   {transformer->element}});
    }
}

/// At the load that the measures were sought for, with its growth.
void add_present_load(Report& report, Network network, const Measures& measures, double growth,
                      const std::stop_token& stop) {
    add_switching(report, network, measures, stop);
    PlanResult at_light_load;
    planning::check_at_light_load(network, with_measures(network, measures), stop, at_light_load);
    scale_loads(network, growth);
    const FlowResult before = solve_flow(network, {.diagnose = false});
    const FlowResult after = solve_flow(with_measures(network, measures), {.stop = stop});
    const auto solved = [](const FlowResult& flow, double value) { return flow.converged ? Value(value) : Value(); };
    report.figures.insert(
        report.figures.end(),
        {{"base_vmin_pu", Text::tr("Lowest voltage before"), solved(before, before.vmin_pu), Unit::pu, 4},
         {"vmin_pu", Text::tr("Lowest voltage"), solved(after, after.vmin_pu), Unit::pu, 4},
         {"vmax_pu", Text::tr("Highest voltage"), solved(after, after.vmax_pu), Unit::pu, 4},
         {"base_loss_kw", Text::tr("Loss before"), solved(before, before.loss_kw), Unit::kw},
         {"loss_kw", Text::tr("Loss with the plan"), solved(after, after.loss_kw), Unit::kw}});
    report.problems.insert(report.problems.end(), after.problems.begin(), after.problems.end());
    note_what_is_cured(report, network, before);
    std::ranges::move(at_light_load.problems, std::back_inserter(report.problems));
    if (!measures.empty()) {
        assume(report, "one_load_level", Text::tr("Sized for the present load."));
    }
    if (has_kind(measures, Kind::battery)) {
        assume(report, "battery_at_full_power",
               Text::tr(
                   "A battery is taken at its full power. Only a study over the year shows whether its energy lasts."));
        report.problems.back().severity = Severity::warning;
    }
}

void add_year(Report& report, const Year& year, const Measures& measures, double growth, const Control& control) {
    const Control to_the_end{.threads = control.threads};
    const SeriesOptions steps{year.times.starts, year.times.end};
    Network network = year.network;
    scale_loads(network, growth);
    const Network cured = with_measures(network, measures);
    const SeriesResult before = solve_series(network, steps, to_the_end);
    const SeriesResult after = measures.empty() ? before : solve_series(cured, steps, to_the_end);
    const auto whole = [](const SeriesResult& series, const Value& value) {
        return series.failed_steps == 0 ? value : Value();
    };
    report.figures.insert(
        report.figures.end(),
        {{"base_hours_outside_limits", Text::tr("Hours outside limits before"),
          whole(before, hour_value(before.hours_outside_limits))},
         {"hours_outside_limits", Text::tr("Hours outside limits"),
          whole(after, hour_value(after.hours_outside_limits))},
         {"vmin_pu", Text::tr("Lowest voltage"),
          after.lowest_step ? Value(after.steps[*after.lowest_step].vmin_pu) : Value(), Unit::pu, 4},
         {"vmax_pu", Text::tr("Highest voltage"),
          after.highest_step ? Value(after.steps[*after.highest_step].vmax_pu) : Value(), Unit::pu, 4},
         {"base_energy_loss_kwh", Text::tr("Energy lost before"), whole(before, before.energy_loss_kwh), Unit::kwh},
         {"energy_loss_kwh", Text::tr("Energy lost with the plan"), whole(after, after.energy_loss_kwh), Unit::kwh}});
    const std::size_t worst = *(report.answered ? before : after).worst_step();
    add_worst_hour(report, cured, after, worst);
    const Network at_its_worst = network_at_step(network, before, *before.worst_step());
    note_what_is_cured(report, at_its_worst, solve_flow(at_its_worst, {.diagnose = false}));
    add_switching(report, network_at(year.network, year.times.starts[worst]), measures, control.stop);
    report.charts = year_charts(cured, after);
    std::ranges::move(battery_charts(cured, after, time_chart(cured, after)), std::back_inserter(report.charts));
    report.tables.push_back(battery_table(cured, after));
    if (!report.answered) {
        std::ranges::move(series_problems(cured, steps, after), std::back_inserter(report.problems));
    }
}

reinforcement::Options read_cure_options(const Settings& settings) {
    reinforcement::Options options = read_catalogue(settings, PricesFor::reinforcement);
    options.load_growth = 1 + settings.real("load-growth") / 100;
    options.effort = settings.real("effort");
    if (settings.is_set("allow")) {
        std::erase_if(options.allowed,
                      [&](Kind kind) { return std::ranges::count(settings.words("allow"), kind_key(kind)) == 0; });
    }
    if (options.allowed.empty()) {
        throw InputError(Text::tr("Allow at least one kind of measure."));
    }
    return options;
}

Report run_reinforce(const Network& network, const Settings& settings, const Control& control,
                     const ProgressCallback& on_progress) {
    const Stopwatch watch;
    const reinforcement::Options options = read_cure_options(settings);
    if (std::ranges::none_of(network.generators, [](const Generator& each) {
            return each.in_service && each.role == GeneratorRole::source;
        })) {
        throw InputError(Text::tr("The network has no source in service, so there is nothing to plan."));
    }
    std::optional<ChosenYear> chosen_year;
    if (settings.word("over") == "year") {
        chosen_year.emplace(network, settings);
    }
    const reinforcement::Outcome outcome = reinforce(
        chosen_year ? reinforcement::Task{chosen_year->year.network, &chosen_year->year.times, nullptr, &network}
                    : reinforcement::Task{network},
        options, control, on_progress);
    Report report = cure_report(network, outcome);
    if (chosen_year) {
        add_year(report, chosen_year->year, outcome.measures, options.load_growth, control);
        chosen_year->add_notes(report);
    } else {
        add_present_load(report, network, outcome.measures, options.load_growth, control.stop);
    }
    if (options.load_growth != 1) {
        assume(report, "load_growth",
               Text::tr("The limits were checked both now and after the loads change by %1. The figures are for after, "
                        "and the diagram for now.")
                   .arg(settings.real("load-growth"), Unit::percent));
    }
    if (!outcome.measures.empty()) {
        note_example_prices(report, settings, PricesFor::reinforcement);
    }
    note_dead_buses(report, network);
    note_missing_ratings(report, network);
    report.figures.push_back({"evaluations", Text::tr("Plans tried"), static_cast<int>(outcome.evaluations)});
    report.figures.push_back({"solve_seconds", Text::tr("Time"), watch.seconds(), Unit::second});
    return report;
}

std::vector<Option> reinforce_options() {
    std::vector<Option> options = over_options(false);
    Option allow{.key = "allow",
                 .kind = OptionKind::choices,
                 .label = Text::tr("Allowed"),
                 .help = Text::tr("The kinds of measure that it may take."),
                 .when_unset = Text::tr("all"),
                 .group = Text::tr("Measures")};
    for (const Kind kind : reinforcement::all_kinds) {
        allow.choices.push_back({kind_key(kind), kind_name(kind)});
    }
    append(options, {{.key = "load-growth",
                      .label = Text::tr("Load growth"),
                      .help = Text::tr("The limits must also hold once every load has grown by so much in all."),
                      .unit = Unit::percent,
                      .default_value = 0.0,
                      .min = -100,
                      .max = 1000},
                     allow});
    append(options, catalogue_options(PricesFor::reinforcement));
    options.push_back({.key = "effort",
                       .label = Text::tr("Effort"),
                       .help = Text::tr("Multiplies how long it goes on looking for a cheaper plan."),
                       .default_value = 1.0,
                       .min = 0.01,
                       .max = 100,
                       .group = Text::tr("Measures")});
    return options;
}

} // namespace

Study reinforce_study() {
    return {.command = "reinforce",
            .title = Text::tr("Cheapest cure"),
            .summary = Text::tr("Find the least costly switching, tap settings, banks, regulators, conductors and "
                                "batteries that keep the limits."),
            .progress_title = Text::tr("Best plan while searching"),
            .options = reinforce_options(),
            .run = run_reinforce};
}

} // namespace luciole
