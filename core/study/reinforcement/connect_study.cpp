#include "core/study/reinforcement/connect_study.h"

#include "core/base/input_error.h"
#include "core/base/stopwatch.h"
#include "core/model/editing/new_elements.h"
#include "core/model/source_buses.h"
#include "core/planning/connection/remedies.h"
#include "core/study/options/choices.h"
#include "core/study/options/chosen_elements.h"
#include "core/study/reinforcement/connect_report.h"
#include "core/study/reinforcement/price_options.h"
#include "core/study/report/claims.h"
#include "core/study/time/chosen_profiles.h"

namespace luciole {
namespace {

constexpr double usual_load_power_factor = 0.95;

Id bus_to_connect(const Network& network, const Settings& settings) {
    const std::vector<Id> buses = chosen_buses(network, settings, "bus");
    if (buses.size() > 1) {
        throw InputError(Text::tr("Choose one bus to connect at."));
    }
    const Id bus = buses.empty() ? solve_flow(network, {.diagnose = false}).vmin_bus : buses.front();
    if (bus == Id::none || (buses.empty() && source_buses(network).contains(bus))) {
        throw InputError(Text::tr("Choose one bus to connect at."));
    }
    return bus;
}

NewUnit unit_to_connect(const Settings& settings) {
    NewUnit unit{.technology = chosen<Technology>(settings, "technology"),
                 .sector = chosen<Sector>(settings, "sector")};
    unit.power_factor = settings.optional_real("pf").value_or(unit.is_load() ? usual_load_power_factor : 1);
    if (settings.flag("absorbing")) {
        if (unit.power_factor == 1) {
            throw InputError(Text::tr("To absorb reactive power, the DG needs a power factor below 1 (--pf)."));
        }
        unit.power_factor *= -1;
    }
    return unit;
}

/// The changes to the user's network, which does not hold the year's profiles.
Changes building(const Network& network, const Year& year, const connection::Scheme& scheme, double kw) {
    Network built = network;
    NewUnit unit = year.unit;
    // The network's own year would take the place of the sector's.
    const Profile* common = network.profiles.find(network.properties.load_profile);
    const bool needs_its_profile = unit.sector != Sector::mixed && common != nullptr && spans_a_year(*common);
    unit.profile = needs_its_profile ? built.add(year.network.profiles.at(unit.profile)) : Id::none;
    connection::build(built, unit, scheme, kw);
    return difference(network, built);
}

void add_remedies(Report& report, const Network& network, const Year& year,
                  const std::vector<connection::Remedy>& remedies, double kw) {
    ReportTable table{"remedies",
                      Text::tr("Remedies, the cheapest first"),
                      {{"description", Text::tr("Remedy")},
                       {"cost", Text::tr("Cost"), Unit::dollar, 0},
                       {"max_kw", Text::tr("Size that then fits"), Unit::kw},
                       {"energy_loss_kwh", Text::tr("Energy lost"), Unit::kwh},
                       {"kind"},
                       {"bus"}}};
    for (const connection::Remedy& remedy : remedies) {
        table.rows.push_back({.cells = {remedy.description, remedy.cost, remedy.max_kw, remedy.energy_loss_kwh,
                                        remedy.kind, network.buses.at(remedy.scheme.bus).number},
                              .proposal = building(network, year, remedy.scheme, kw)});
    }
    report.tables.push_back(std::move(table));
    if (std::ranges::any_of(remedies, &connection::Remedy::rests_on_estimated_lengths)) {
        note_estimated_lengths(report);
    }
    if (std::ranges::count(remedies, "curtailment", &connection::Remedy::kind) > 0 && !year.times.is_about_a_year()) {
        assume(report, "curtailment_scaled",
               Text::tr("Curtailment is priced as if the whole year were like these profiles."));
    }
    if (std::ranges::count(remedies, "other_bus", &connection::Remedy::kind) > 0) {
        assume(report, "new_line_not_solved",
               Text::tr("The line to another bus is priced, and is not in the load flow."));
    }
}

Report run_connect(const Network& network, const Settings& settings, const Control& control,
                   const ProgressCallback& on_progress) {
    const Stopwatch watch;
    const Id bus = bus_to_connect(network, settings);
    const double kw = settings.optional_real("kw").value_or(typical_sizes(network, network.buses.at(bus)).unit_kw);
    const ChosenYear chosen_year(network, settings, unit_to_connect(settings));
    const Year& year = chosen_year.year;
    const YearBase base(year, control.stop);
    const connection::Answer answer = connection::ask(base, bus, kw, control, on_progress);
    Report report = connection_report(base, answer, bus, kw);
    report.proposal = building(network, year, {bus}, kw);

    std::vector<connection::Remedy> remedies;
    if (!answer.accepted && !settings.flag("no-remedies")) {
        if (on_progress) {
            on_progress({.stage = Text::tr("It does not fit: trying each remedy"), .preview = report.proposal});
        }
        remedies =
            find_remedies(base, answer, bus, kw, read_catalogue(settings, PricesFor::connection), control, on_progress);
        note_example_prices(report, settings, PricesFor::connection);
        if (control.stop.stop_requested()) {
            report.problems.push_back(
                {Severity::warning, "stopped", Text::tr("It was stopped before every remedy was tried.")});
        }
    }
    add_remedies(report, network, year, remedies, kw);
    if (settings.is_set("remedy") && !answer.accepted) {
        const auto wanted = std::ranges::find(remedies, settings.word("remedy"), &connection::Remedy::kind);
        if (wanted == remedies.end()) {
            throw InputError(Text::tr("No remedy of the kind “%1” was found.").arg(settings.word("remedy")));
        }
        report.proposal = building(network, year, wanted->scheme, kw);
    }
    report.figures.push_back({"solve_seconds", {}, watch.seconds()});
    chosen_year.add_notes(report);
    return report;
}

std::vector<Option> connect_options() {
    const Text details = Text::tr("The new unit");
    const Condition is_load{"technology", {"load"}};
    std::vector<Option> options{
        {.key = "bus",
         .kind = OptionKind::buses,
         .label = Text::tr("At bus"),
         .help = Text::tr("Where the new unit would connect."),
         .when_unset = Text::tr("the weakest")},
        {.key = "kw",
         .label = Text::tr("Size"),
         .help = Text::tr("The rating of the new unit, or the peak of the new load."),
         .unit = Unit::kw,
         .when_unset = Text::tr("a typical one"),
         .min = 1e-3,
         .max = 1e9},
        technology_option(true),
        {.key = "sector",
         .kind = OptionKind::choice,
         .label = Text::tr("Kind of load"),
         .help = Text::tr(
             "Which built-in year the new load follows. A mixed one follows the network's own year, if it has one."),
         .default_value = "mixed",
         .choices = sector_choices(),
         .shown_when = {is_load}},
        {.key = "pf",
         .label = Text::tr("Power factor"),
         .help = Text::tr("Below 1, a DG supplies reactive power and a load draws it."),
         .when_unset = Text::tr("1, or 0.95 for a load"),
         .min = 0.1,
         .max = 1,
         .group = details},
        {.key = "absorbing",
         .kind = OptionKind::flag,
         .label = Text::tr("It absorbs reactive power"),
         .help = Text::tr("Below a power factor of 1, the DG absorbs reactive power instead of supplying it."),
         .default_value = false,
         .group = details,
         .hidden_when = {is_load}},
        {.key = "no-remedies",
         .kind = OptionKind::flag,
         .help = Text::tr("Give the answer alone, without looking for remedies."),
         .default_value = false}};
    append(options, profile_file_options());
    const std::size_t first_for_remedies = options.size();
    Option& remedy =
        options.emplace_back(Option{.key = "remedy",
                                    .kind = OptionKind::choice,
                                    .help = Text::tr("The remedy that --save builds with the unit, if it needs one.")});
    for (const char* kind : {"curtailment", "power_factor", "volt_var", "tap", "switch", "capacitor", "regulator",
                             "conductor", "battery", "other_bus"}) {
        remedy.choices.push_back({kind, {}});
    }
    append(options, catalogue_options(PricesFor::connection));
    for (std::size_t index = first_for_remedies; index < options.size(); ++index) {
        options[index].hidden_when = {{"no-remedies"}};
    }
    return options;
}

} // namespace

Study connect_study() {
    return {.command = "connect",
            .title = Text::tr("Can it connect?"),
            .summary = Text::tr("Try a new solar farm, wind farm, generator or load at every hour of a year, and rank "
                                "the remedies if it does not fit."),
            .options = connect_options(),
            .run = run_connect};
}

} // namespace luciole
