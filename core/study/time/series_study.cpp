#include "core/study/time/series_study.h"

#include "core/base/input_error.h"
#include "core/study/flow/flow_study.h"
#include "core/study/options/choices.h"
#include "core/study/options/relevance.h"
#include "core/study/time/chosen_profiles.h"
#include "core/study/time/series_profiles.h"
#include "core/study/time/series_report.h"
#include "core/time/time_steps.h"

namespace luciole {
namespace {

/// Makes the network follow the profiles that the settings choose, and gives the times of the steps.
SeriesOptions choose_profiles(Network& network, const Settings& settings, Problems& problems) {
    const bool built_in = settings.word("follow") == "day";
    refuse_use_without_profile(settings);
    if (settings.is_set("profile")) {
        if (built_in) {
            throw InputError(Text::tr("Give either --profile or --follow day, not both."));
        }
        const std::ptrdiff_t constant_before = constant_loads(network);
        const ProfileSheet sheet = follow_profile_file(network, settings, !network.batteries.empty(), problems);
        if (constant_loads(network) > constant_before) {
            problems.push_back(
                {Severity::warning, "load_profiles_dropped",
                 Text::tr("Loads that have no column in the file lose their profiles, and draw their full "
                          "power throughout. With --follow year they keep a year of their own.")});
        }
        std::ranges::move(start_sun_at(network, sheet.start_hour), std::back_inserter(problems));
    } else if (built_in || profiles_in_use(network).empty()) {
        follow_built_in_day(network, !built_in);
        if (!built_in) {
            problems.push_back({Severity::note, "built_in_profiles",
                                Text::tr("The network has no profiles of its own, so it follows the built-in day.")});
        }
    }
    if (!profiles_in_use(network).empty()) {
        return {step_times(network), end_time(network)};
    }
    // Nothing follows the built-in day, yet it still gives the steps.
    Network clock;
    clock.add(Load{.profile = clock.add(built_in_profiles().front())});
    return {step_times(clock), end_time(clock)};
}

/// Unless the user names some: the first few buses with a regulator or DG, and the weakest.
std::vector<Id> watched_buses(const Network& network, const Settings& settings) {
    constexpr std::size_t most_by_default = 3;
    std::vector<Id> buses;
    const auto watch = [&](Id bus) {
        if (bus != Id::none && std::ranges::count(buses, bus) == 0) {
            buses.push_back(bus);
        }
    };
    for (const double number : settings.numbers("watch")) {
        const Bus* bus = find_bus(network, static_cast<int>(number));
        if (bus == nullptr) {
            throw InputError(Text::tr("There is no bus %1 to plot.").arg(static_cast<int>(number)));
        }
        watch(bus->id);
    }
    if (!buses.empty() || settings.flag("summary")) {
        return buses;
    }
    const auto watch_units = [&](const auto& table) {
        for (const auto& unit : table) {
            watch(unit.in_service && buses.size() < most_by_default ? unit.bus : Id::none);
        }
    };
    watch_units(network.regulators);
    watch_units(network.dgs);
    watch(solve_flow(network, {.diagnose = false}).vmin_bus);
    return buses;
}

/// The network without its DGs and regulators, then with the DGs, then with both, as far as it has them.
std::vector<std::pair<Term, Network>> scenarios_of(const Network& network) {
    const bool has_dgs = std::ranges::any_of(network.dgs, &Dg::in_service);
    const bool regulated = std::ranges::any_of(network.regulators, &Regulator::in_service);
    const bool all_wind = std::ranges::all_of(network.dgs, [](const Dg& dg) { return dg.kind == DgKind::wind; });
    Network unregulated = network;
    unregulated.regulators = {};
    std::vector<std::pair<Term, Network>> scenarios;
    if (has_dgs) {
        scenarios.emplace_back(Term{"no-dg", all_wind ? Text::tr("No wind") : Text::tr("No DGs")}, unregulated);
        scenarios.back().second.dgs = {};
    }
    const Text plain = !has_dgs ? Text::tr("Unregulated") : all_wind ? Text::tr("Wind") : Text::tr("With DGs");
    scenarios.emplace_back(Term{"unregulated", plain}, std::move(unregulated));
    if (regulated) {
        const Text held = !has_dgs   ? Text::tr("Regulated")
                          : all_wind ? Text::tr("Wind, regulated")
                                     : Text::tr("DGs, regulated");
        scenarios.emplace_back(Term{"regulated", held}, network);
    }
    return scenarios;
}

Report run_series(const Network& original, const Settings& settings, const Control& control,
                  const ProgressCallback& progress) {
    refuse_together(settings, "summary", "watch");
    Network network = original;
    Problems notes;
    SeriesOptions options;
    if (settings.word("follow") == "year") {
        ChosenYear chosen(original, settings);
        network = std::move(chosen.year.network);
        notes = std::move(chosen.notes);
        options = {chosen.year.times.starts, chosen.year.times.end};
    } else {
        options = choose_profiles(network, settings, notes);
        refuse_flawed_power_curves(network);
        report_on_profiles(network, notes);
    }
    options.watched = watched_buses(network, settings);
    options.q_limits = settings.flag("q-limits");

    const bool compared = !settings.flag("summary") && settings.word("scenarios") == "compare";
    const auto variants = compared ? scenarios_of(network) : std::vector{std::pair(Term(), network)};
    // The network as it is goes first, so that a stop costs only the comparison.
    std::vector<SeriesScenario> scenarios;
    for (auto variant = variants.rbegin(); variant != variants.rend(); ++variant) {
        const auto relay = [&](Progress news) {
            news.fraction =
                (static_cast<double>(scenarios.size()) + *news.fraction) / static_cast<double>(variants.size());
            progress(news);
        };
        SeriesResult result = solve_series(variant->second, options, control, progress ? relay : ProgressCallback());
        if (scenarios.empty() || !control.stop.stop_requested()) {
            scenarios.insert(scenarios.begin(), {variant->first, std::move(result)});
        }
    }

    Report report = series_report(network, options, scenarios, settings.flag("summary"));
    report.problems.insert(report.problems.end(), notes.begin(), notes.end());
    report.over_year = settings.word("follow") == "year";
    if (Changes changes = difference(original, network); !changes.empty()) {
        report.proposal = std::move(changes);
    }
    return report;
}

std::vector<Option> options() {
    std::vector<Option> all = profile_file_options();
    append(all,
           {{.key = "follow",
             .kind = OptionKind::choice,
             .label = Text::tr("Profiles"),
             .help = Text::tr("In the built-in day, which is synthetic, loads peak in the evening, photovoltaic units "
                              "follow the sun and wind units a gusty wind. A network without profiles follows it too. "
                              "The year is the network's own if it has one, and else a built-in one."),
             .default_value = std::string("own"),
             .choices = {{"own", Text::tr("The network's own")},
                         {"day", Text::tr("Built-in day")},
                         {"year", Text::tr("A whole year")}}},
            {.key = "watch",
             .kind = OptionKind::buses,
             .label = Text::tr("Buses to plot"),
             .help = Text::tr("The buses whose voltage is plotted and listed. The notable ones have a DG or a STATCOM, "
                              "or are the weakest."),
             .when_unset = Text::tr("notable ones")},
            {.key = "scenarios",
             .kind = OptionKind::choice,
             .label = Text::tr("Scenarios"),
             .help = Text::tr("Whether to show the network without its DGs, and without its STATCOMs, beside it."),
             .default_value = std::string("compare"),
             .choices = {{"compare", Text::tr("With and without")}, {"none", Text::tr("Only as it is")}}},
            q_limits_option(),
            {.key = "summary",
             .kind = OptionKind::flag,
             .help = Text::tr("Give only the totals: no row for each step, and no scenarios."),
             .default_value = false}});
    return all;
}

} // namespace

Study series_study() {
    return {.command = "series",
            .title = Text::tr("Time series"),
            .summary = Text::tr("Solve each step of the load and DG profiles, for voltages and energy lost."),
            .options = options(),
            .run = run_series};
}

} // namespace luciole
