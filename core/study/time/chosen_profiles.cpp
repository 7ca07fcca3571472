#include "core/study/time/chosen_profiles.h"

#include "core/base/input_error.h"
#include "core/io/text/file_access.h"
#include "core/model/flaws.h"
#include "core/study/options/choices.h"
#include "core/study/report/claims.h"
#include "core/study/time/series_profiles.h"
#include "core/time/flexibility/flexibility.h"
#include "core/time/time_steps.h"
#include "core/time/year/built_in_years.h"

#include <map>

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

/// A few days of the built-in year would be those of January. Units follow the built-in day instead, as in a series.
void follow_borrowed_day(Network& network, double span_hours) {
    const Network borrowing = network;
    const Weather weather(borrowing);
    std::map<const Profile*, Id> added;
    for (Dg& dg : network.dgs) {
        if (weather.is_borrowed_by(dg)) {
            const auto [place, is_new] = added.try_emplace(weather.profile_of(dg));
            dg.profile = place->second = is_new ? network.add(cut_to(*place->first, span_hours)) : place->second;
        }
    }
}

/// A file that has only the sun must not leave loads at their peak, where they would hide what the sun does. What
/// is kept is cut to `hours`, if given.
void keep_own_years(Network& network, const Network& before, std::optional<double> hours, Problems& notes) {
    bool kept = false;
    const auto keep = [&](Id& link, Id earlier) {
        const Profile* profile = before.profiles.find(earlier);
        if (link == Id::none && profile != nullptr && spans_a_year(*profile) && (!hours || profile->hours.empty())) {
            link = profile->id;
            if (Profile& held = network.profiles.at(link); hours && spans_a_year(held)) {
                held = cut_to(held, *hours);
            }
            kept = true;
        }
    };
    if (network.properties.load_profile == Id::none) {
        keep(network.properties.load_profile, before.properties.load_profile);
        for (Load& load : network.loads) {
            keep(load.profile, before.loads.at(load.id).profile);
        }
    }
    if (network.properties.dg_profile == Id::none) {
        for (Dg& dg : network.dgs) {
            const Id own = before.dgs.at(dg.id).profile;
            keep(dg.profile, own != Id::none ? own : before.properties.dg_profile);
        }
    }
    if (kept) {
        notes.push_back(
            {Severity::note, "own_year_kept",
             Text::tr("What has no column in the file keeps the network's own year, from the file's first date. "
                      "If the file has no dates, the two start together.")});
    }
}

void follow_chosen_year(Network& network, const Settings& settings, Problems& notes) {
    refuse_use_without_profile(settings);
    const auto has_a_year = [&] {
        return std::ranges::any_of(profiles_in_use(network),
                                   [](const Profile* profile) { return spans_a_year(*profile); });
    };
    if (!settings.is_set("profile")) {
        if (!profiles_in_use(network).empty() && !has_a_year()) {
            notes.push_back({Severity::note, "profiles_set_aside",
                             Text::tr("The network's own profiles are shorter than a year, so loads, sun and wind "
                                      "follow the built-in year instead.")});
        }
        follow_a_year(network);
    } else {
        const Network before = network;
        if (const ProfileSheet sheet = follow_profile_file(network, settings, true, notes); has_a_year()) {
            keep_own_years(network, before, std::nullopt, notes);
            follow_weather(network);
        } else {
            std::ranges::move(start_sun_at(network, sheet.start_hour), std::back_inserter(notes));
            if (!network.properties.start_date.empty()) {
                keep_own_years(network, before, end_time(network), notes);
            }
            std::ranges::move(borrowed_weather_notes(network), std::back_inserter(notes));
            follow_borrowed_day(network, end_time(network));
        }
    }
    refuse_flawed_power_curves(network);
    report_on_profiles(network, notes);
}

} // namespace

std::vector<Option> profile_file_options(const std::vector<Condition>& shown_when) {
    std::vector<Option> options{
        {.key = "profile",
         .kind = OptionKind::file,
         .help = Text::tr("A table with a row for each step, to follow in place of the network's profiles. A column "
                          "“load” multiplies all loads, and “dg” all DG outputs. Steps are hours unless a time "
                          "column says otherwise.")},
        {.key = "use",
         .kind = OptionKind::entries,
         .help =
             Text::tr("What follows a column of the profile, as COLUMN=ROLE[/DIVISOR]: electricity=sun/250, "
                      "kW=load/peak. The roles are load, dg, sun, wind and price. Other columns are then not read.")}};
    for (Option& option : options) {
        option.shown_when = shown_when;
    }
    return options;
}

std::vector<Option> over_options(bool year_in_window) {
    std::vector<Option> options{
        {.key = "over",
         .kind = OptionKind::choice,
         .label = Text::tr("Over"),
         .help = Text::tr("The present load alone, or every hour of a year: the network's own profiles if they span "
                          "one, and else a built-in year, which is synthetic."),
         .default_value = "now",
         .choices = {{"now", Text::tr("The present load")}, {"year", Text::tr("A whole year")}},
         .window_value = year_in_window ? OptionValue("year") : OptionValue()}};
    append(options, profile_file_options({is_over_year}));
    return options;
}

Option technology_option(bool with_load) {
    Option option{
        .key = "technology",
        .kind = OptionKind::choice,
        .label = Text::tr("Technology"),
        .help = Text::tr("What the new unit follows through the year. A firm one always gives its full output."),
        .default_value = "pv",
        .choices = {{"pv", Text::tr("Solar")}, {"wind", Text::tr("Wind")}, {"firm", Text::tr("Firm output")}}};
    if (with_load) {
        option.choices.push_back({"load", Text::tr("A new load")});
    }
    return option;
}

void refuse_use_without_profile(const Settings& settings) {
    if (settings.is_set("use") && !settings.is_set("profile")) {
        throw InputError(Text::tr("--use goes with --profile."));
    }
}

ProfileSheet follow_profile_file(Network& network, const Settings& settings, bool needs_prices, Problems& notes) {
    const std::string file = settings.word("profile");
    ProfileSheet sheet = read_profile_sheet(read_bytes(std::u8string(file.begin(), file.end())), file);
    std::vector<ProfileUse> uses = chosen_uses(sheet, settings);
    std::erase_if(uses, [&](const ProfileUse& use) {
        return use.target.followers == Followers::prices && use.basis != UseBasis::given && !needs_prices;
    });
    if (const std::optional<Dates> first = Dates::starting(sheet.start_date)) {
        start_year_at(network, *first); // Or else a July load could meet the network's January sun.
    }
    notes = follow_uses(network, sheet, uses);
    return sheet;
}

std::ptrdiff_t constant_loads(const Network& network) {
    const auto is_constant = [](const Load& load) { return load.in_service && load.profile == Id::none; };
    return network.properties.load_profile == Id::none ? std::ranges::count_if(network.loads, is_constant) : 0;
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
    if (is_flexible(network)) {
        problems.push_back({Severity::note, "perfect_foresight",
                            Text::tr("Batteries and curtailment are scheduled knowing every hour in advance.")});
    }
    if (network.properties.price_profile == Id::none &&
        std::ranges::count(network.batteries, BatteryDuty::follow_prices, &Battery::duty) > 0) {
        problems.push_back(built_in_prices_note());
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
        // Loads of 1 kW are how a script gives a shape in kW.
        const auto is_one_kw = [&](const Load& load) { return load.profile == profile->id && load.p_kw == 1; };
        if (most > 10 && profile->kind == ProfileKind::multiplier && std::ranges::none_of(network.loads, is_one_kw)) {
            problems.push_back({Severity::warning,
                                "implausible_value",
                                Text::tr("Profile “%1” multiplies by as much as %2. Does it hold kW or percentages?")
                                    .arg(profile->name)
                                    .arg(most),
                                {profile->id}});
        }
    }
}

Problem built_in_prices_note() {
    return {Severity::note, "built_in_prices",
            Text::tr("The prices of energy are the built-in year's, which are synthetic: about %1.")
                .arg(50.0, Unit::dollar_per_mwh, 0)};
}

ChosenYear::ChosenYear(const Network& network, const Settings& settings, const NewUnit& unit)
    : is_from_file(settings.is_set("profile")),
      year(network, unit, [&](Network& studied) { follow_chosen_year(studied, settings, notes); }) {
    if (std::ranges::count(year.unit_output, 0.0) == std::ssize(year.unit_output)) {
        throw InputError(
            Text::tr("The new unit would be idle at every step of these profiles, so they can say nothing of it."));
    }
}

void ChosenYear::add_notes(Report& report) const {
    const Network& network = year.network;
    report.over_year = true;
    for (Problem note : notes) {
        // The unit that stood in for the new one, and the year's profiles, are no part of the user's network.
        std::erase_if(note.elements, [&](Id id) { return !network.dgs.contains(id); });
        if (note.code == "synthetic_profiles" || note.code == "perfect_foresight") {
            assume(report, note.code, note.message);
        } else {
            report.problems.push_back(std::move(note));
        }
    }
    if (const Profile* weather = network.profiles.find(year.unit.profile);
        weather != nullptr && weather->synthetic && spans_a_year(*weather) && year.unit.technology == Technology::pv) {
        assume(report, "latitude",
               Text::tr("The built-in sun is that of latitude %1.").arg(latitude_of(network), Unit::degree, 1));
    }
    if (!year.times.is_about_a_year()) {
        report.problems.push_back(
            {Severity::warning, "not_a_year",
             Text::tr("The profiles span %1, and not a year. Hours and energies are for that span.")
                 .arg(year.times.span(), Unit::hour)});
    }
    if (constexpr double fair_share = 0.6; std::ranges::max(year.unit_output) < fair_share) {
        report.problems.push_back({Severity::warning, "low_output",
                                   Text::tr("In these profiles the new unit never passes %1 of its size.")
                                       .arg(100 * std::ranges::max(year.unit_output), Unit::percent, 0)});
    }
    if (is_from_file) {
        report.problems.push_back(
            {Severity::note, "profile_not_saved",
             Text::tr("The profiles are not saved with the result. Give --profile again to check it.")});
    }
    if (constant_loads(network) > 0) {
        report.problems.push_back(
            {Severity::warning, "constant_loads",
             Text::tr("Some loads follow no profile, so they draw their full power all year. That hides the "
                      "rise in voltage at light load.")});
    }
}

} // namespace luciole
