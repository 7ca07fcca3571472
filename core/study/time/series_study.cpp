#include "core/study/time/series_study.h"

#include "core/base/input_error.h"
#include "core/io/text/file_access.h"
#include "core/model/flaws.h"
#include "core/study/flow/flow_study.h"
#include "core/study/options/relevance.h"
#include "core/study/time/series_profiles.h"
#include "core/study/time/series_report.h"
#include "core/time/time_steps.h"

namespace luciole {
namespace {

std::vector<ProfileUse> chosen_uses(const ProfileSheet& sheet, const Settings& settings) {
    std::vector<ProfileUse> uses;
    for (const std::string& typed : settings.words("use")) {
        try {
            uses.push_back(parse_use(sheet, typed));
        } catch (const InputError& error) {
            throw InputError(Text::tr("--%1: %2").arg("use").arg(error.faults().front()));
        }
    }
    return uses.empty() ? likely_uses(sheet) : uses;
}

/// Makes the network follow the profiles that the settings choose, and gives the times of the steps.
SeriesOptions choose_profiles(Network& network, const Settings& settings, Problems& problems) {
    const bool built_in = settings.word("follow") == "day";
    if (settings.is_set("profile")) {
        if (built_in) {
            throw InputError(Text::tr("Give either --profile or --follow day, not both."));
        }
        const std::string file = settings.word("profile");
        const ProfileSheet sheet = read_profile_sheet(read_bytes(std::u8string(file.begin(), file.end())), file);
        problems = follow_uses(network, sheet, chosen_uses(sheet, settings));
        std::ranges::move(start_sun_at(network, sheet.start_hour), std::back_inserter(problems));
    } else if (settings.is_set("use")) {
        throw InputError(Text::tr("--use goes with --profile."));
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

void refuse_flawed_power_curves(const Network& network) {
    const Weather weather(network);
    std::vector<FlawedElement> flaws = flaws_in_service(network, {Flaw::power_curve});
    std::erase_if(flaws, [&](const FlawedElement& flawed) {
        const Profile* profile = weather.profile_of(network.dgs.at(flawed.element));
        return profile == nullptr || profile->kind != ProfileKind::wind_speed;
    });
    refuse_flaws(network, flaws);
}

void report_on_profiles(const Network& network, Problems& problems) {
    std::ranges::move(borrowed_weather_notes(network), std::back_inserter(problems));
    const Weather weather(network);
    std::vector<const Profile*> profiles = profiles_in_use(network);
    for (const Dg& dg : network.dgs) {
        if (dg.in_service && weather.is_borrowed_by(dg) && std::ranges::count(profiles, weather.profile_of(dg)) == 0) {
            profiles.push_back(weather.profile_of(dg));
        }
    }
    if (std::ranges::any_of(profiles, &Profile::synthetic)) {
        problems.push_back({Severity::note, "synthetic_profiles",
                            Text::tr("These results rest on synthetic profiles, which are made up and not measured.")});
    }
    for (const Profile* profile : profiles) {
        const auto follows = [&](const Dg& dg) { return weather.profile_of(dg) == profile; };
        const auto [least, most] = std::ranges::minmax(profile->values);
        if (least < 0 && std::ranges::any_of(network.dgs, follows)) {
            problems.push_back(
                {Severity::warning,
                 "negative_output",
                 Text::tr("Profile “%1” has values below zero, at which DGs give nothing.").arg(profile->name),
                 {profile->id}});
        }
        if (most > 10 && profile->kind == ProfileKind::multiplier) {
            problems.push_back({Severity::warning,
                                "implausible_value",
                                Text::tr("Profile “%1” multiplies by as much as %2. Does it hold kW or percentages?")
                                    .arg(profile->name)
                                    .arg(most),
                                {profile->id}});
        }
    }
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
    SeriesOptions options = choose_profiles(network, settings, notes);
    refuse_flawed_power_curves(network);
    options.watched = watched_buses(network, settings);
    options.q_limits = settings.flag("q-limits");
    report_on_profiles(network, notes);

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
    if (Changes changes = difference(original, network); !changes.empty()) {
        report.proposal = std::move(changes);
    }
    return report;
}

std::vector<Option> options() {
    return {
        {.key = "profile",
         .kind = OptionKind::file,
         .help = Text::tr("A table with a row for each step, to follow in place of the network's profiles. A column "
                          "“load” multiplies all loads, and “dg” all DG outputs. Steps are hours unless a time "
                          "column says otherwise.")},
        {.key = "use",
         .kind = OptionKind::entries,
         .help = Text::tr("What follows a column of the profile, as COLUMN=ROLE[/DIVISOR]: electricity=sun/250, "
                          "kW=load/peak. The roles are load, dg, sun and wind. Other columns are then not read.")},
        {.key = "follow",
         .kind = OptionKind::choice,
         .label = Text::tr("Profiles"),
         .help = Text::tr("In the built-in day, which is synthetic, loads peak in the evening, photovoltaic units "
                          "follow the sun and wind units a gusty wind. A network without profiles follows it too."),
         .default_value = std::string("own"),
         .choices = {{"own", Text::tr("The network's own")}, {"day", Text::tr("Built-in day")}}},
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
         .default_value = false}};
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
