#include "core/study/time/series_profiles.h"

#include "core/base/dates.h"
#include "core/base/open_question.h"
#include "core/time/time_steps.h"
#include "core/time/year/year.h"

#include <fmt/format.h>

#include <cmath>

namespace luciole {
namespace {

void release_profiles(Network& network) {
    network.properties.load_profile = network.properties.dg_profile = Id::none;
    std::ranges::for_each(network.loads, [](Load& load) { load.profile = Id::none; });
    std::ranges::for_each(network.dgs, [](Dg& dg) { dg.profile = Id::none; });
}

/// Adds the profile unless the network has it already.
Id id_for(Network& network, Profile profile) {
    for (const Profile& held : network.profiles) {
        profile.id = held.id;
        if (profile == held) {
            return held.id;
        }
    }
    return network.add(std::move(profile));
}

/// False, leaving the network alone, if it has nothing of the target.
bool follow(Network& network, const Profile& profile, FollowTarget target) {
    Id id = Id::none;
    const auto assign = [&](auto& table, Id* common, const auto& is_chosen) {
        for (auto& element : table) {
            if (is_chosen(element)) {
                id = id == Id::none ? id_for(network, profile) : id;
                *(common != nullptr ? common : &element.profile) = id;
            }
        }
    };
    const auto any = [](const auto&) { return true; };
    const auto at_bus = [&](const auto& element) { return network.buses.at(element.bus).number == target.bus; };
    const auto of_kind = [](DgKind kind) { return [kind](const Dg& dg) { return dg.kind == kind; }; };
    switch (target.followers) {
    case Followers::loads: assign(network.loads, &network.properties.load_profile, any); break;
    case Followers::dgs: assign(network.dgs, &network.properties.dg_profile, any); break;
    case Followers::sun: assign(network.dgs, nullptr, of_kind(DgKind::photovoltaic)); break;
    case Followers::wind: assign(network.dgs, nullptr, of_kind(DgKind::wind)); break;
    case Followers::prices: id = network.properties.price_profile = id_for(network, profile); break;
    case Followers::loads_at_bus: assign(network.loads, nullptr, at_bus); break;
    case Followers::dgs_at_bus: assign(network.dgs, nullptr, at_bus); break;
    }
    return id != Id::none;
}

/// A pattern that takes the origin and the column's name.
Text no_followers(const Network& network, FollowTarget target) {
    const bool is_weather = target.followers == Followers::sun || target.followers == Followers::wind;
    return is_weather && std::ranges::count(network.dgs, DgKind::generic, &Dg::kind) > 0
               ? Text::tr("%1: no DG is of the kind that follows the column “%2”. For every DG to follow a column of "
                          "multipliers, name it “dg”.")
               : Text::tr("%1: the network has no equipment to follow the column “%2”.");
}

/// Likewise.
Text what_follows(FollowTarget target) {
    switch (target.followers) {
    case Followers::loads:
    case Followers::loads_at_bus: return Text::tr("%1: the column “%2” was taken for the load.");
    case Followers::sun: return Text::tr("%1: the column “%2” was taken for the sun.");
    case Followers::wind: return Text::tr("%1: the column “%2” was taken for the wind.");
    default: return Text::tr("%1: the column “%2” was taken for the output of DGs.");
    }
}

/// A provider's file has many columns that nobody expects to be followed.
void add_unused_columns(const ProfileSheet& sheet, const std::vector<ProfileUse>& uses, Problems& problems) {
    const bool of_provider = std::ranges::count(uses, UseBasis::inferred, &ProfileUse::basis) > 0;
    std::vector<std::string> names;
    for (std::size_t c = 0; c < sheet.columns.size(); ++c) {
        if (std::ranges::count(uses, c, &ProfileUse::column) == 0) {
            names.push_back(sheet.columns[c].name.empty() ? fmt::format("#{}", c + 1) : sheet.columns[c].name);
        }
    }
    if (!names.empty()) {
        problems.push_back({of_provider ? Severity::note : Severity::warning, "unused_column",
                            Text::tr("%1: nothing follows these columns: %2. To use one, name it “load”, “dg”, “sun” "
                                     "or “wind”, or give --use.")
                                .arg(sheet.origin)
                                .arg(fmt::to_string(fmt::join(names, ", ")))});
    }
}

} // namespace

bool follow_use(Network& network, const ProfileSheet& sheet, const ProfileUse& use, Problems& notes) {
    Problems how;
    const bool is_optional = use.basis >= UseBasis::inferred && use.target.followers != Followers::loads;
    if (is_optional && network.dgs.empty()) {
        return false; // So its faults are no matter.
    }
    const Profile profile = profile_for(sheet, use, how);
    bool followed = follow(network, profile, use.target);
    const ProfileColumn& column = sheet.columns[use.column];
    const bool of_weather = use.target.followers == Followers::sun || use.target.followers == Followers::wind;
    const bool of_plant = use.basis == UseBasis::given || column.nominal || sheet.of_solar_plant ||
                          sheet.of_wind_farm || column.kind == ValueKind::irradiance;
    if (!followed && of_weather && of_plant && profile.kind == ProfileKind::multiplier &&
        network.properties.dg_profile == Id::none) {
        for (Dg& dg : network.dgs) {
            if (dg.kind == DgKind::generic && dg.profile == Id::none) {
                dg.profile = id_for(network, profile);
                followed = true;
            }
        }
        how.push_back({Severity::note, "generic_dgs_follow",
                       Text::tr("No DG is of the kind that follows the column “%1”, so those of no kind follow it.")
                           .arg(column.name)});
    }
    if (followed) {
        notes.insert(notes.end(), how.begin(), how.end());
    }
    return followed;
}

std::vector<ProfileUse> in_order_of_targets(const ProfileSheet& sheet, std::vector<ProfileUse> uses) {
    std::ranges::stable_sort(uses, {}, &ProfileUse::target);
    if (const auto twice = std::ranges::adjacent_find(uses, {}, &ProfileUse::target); twice != uses.end()) {
        throw InputError(Text::tr("%1: the columns “%2” and “%3” are for the same equipment.")
                             .arg(sheet.origin)
                             .arg(sheet.columns[twice[0].column].name)
                             .arg(sheet.columns[twice[1].column].name));
    }
    return uses;
}

Problems follow_uses(Network& network, const ProfileSheet& sheet, std::vector<ProfileUse> uses) {
    uses = in_order_of_targets(sheet, std::move(uses));
    release_profiles(network);
    network.properties.start_date = Dates::starting(sheet.start_date) ? sheet.start_date : "";
    Problems problems = sheet.notes;
    std::vector<Text> unfollowed;
    std::vector<Flag> advice;
    std::vector<Text> question{
        Text::tr("%1 leaves open what follows its columns, or what they are divided by. The likeliest reading is:")
            .arg(sheet.origin)};
    bool must_ask = false;
    for (const ProfileUse& use : uses) {
        const std::string& name = sheet.columns[use.column].name;
        if (!follow_use(network, sheet, use, problems)) {
            unfollowed.push_back(no_followers(network, use.target).arg(sheet.origin).arg(name));
            if (use.basis <= UseBasis::given) {
                problems.push_back({Severity::warning, "unused_column", unfollowed.back()});
            }
            continue;
        }
        advice.emplace_back("use", use_text(sheet, use));
        const auto [least, most] = std::ranges::minmax(sheet.columns[use.column].values);
        question.push_back(Text::tr("%1: that column runs from %2 to %3, over %4 steps.")
                               .arg(flags_text({advice.back()}))
                               .arg(least)
                               .arg(most)
                               .arg(sheet.columns[use.column].values.size()));
        must_ask = must_ask || use.basis == UseBasis::guessed;
        if (use.basis == UseBasis::inferred) {
            problems.push_back({Severity::note, "inferred", what_follows(use.target).arg(sheet.origin).arg(name)});
        }
    }
    if (profiles_in_use(network).empty()) {
        unfollowed.insert(unfollowed.begin(),
                          Text::tr("%1: nothing in service follows any of its columns.").arg(sheet.origin));
        throw InputError(std::move(unfollowed));
    }
    if (must_ask) {
        throw OpenQuestion(std::move(question), std::move(advice));
    }
    if (std::ranges::count(uses, UseBasis::given, &ProfileUse::basis) == 0) {
        add_unused_columns(sheet, uses, problems);
    }
    return problems;
}

void follow_built_in_day(Network& network, bool keep_own_weather) {
    release_profiles(network);
    const std::vector<Profile> profiles = built_in_profiles();
    follow(network, profiles.at(0), {Followers::loads});
    if (!keep_own_weather || own_weather(network, DgKind::photovoltaic) == nullptr) {
        follow(network, profiles.at(1), {Followers::sun});
    }
    if (!keep_own_weather || own_weather(network, DgKind::wind) == nullptr) {
        follow(network, profiles.at(2), {Followers::wind});
    }
}

Problems start_sun_at(Network& network, double clock_hour) {
    const int hour = static_cast<int>(std::lround(clock_hour)) % 24;
    const Weather weather(network);
    const auto borrows_sun = [&](const Dg& dg) {
        return dg.in_service && dg.kind == DgKind::photovoltaic && weather.is_borrowed_by(dg);
    };
    if (hour == 0 || std::ranges::none_of(network.dgs, borrows_sun)) {
        return {};
    }
    const std::string clock = fmt::format("{:02}:00", hour);
    const Profile* own = own_weather(network, DgKind::photovoltaic);
    if (own != nullptr && spans_a_year(*own) && !network.properties.start_date.empty()) {
        return {}; // It has been turned to the table's first date.
    }
    if (own != nullptr) {
        return {{Severity::warning,
                 "sun_out_of_step",
                 Text::tr("The table starts at %1, yet the profile “%2” is followed from its own start. Give the "
                          "table a column “sun”.")
                     .arg(clock)
                     .arg(own->name),
                 {own->id}}};
    }
    Profile sun = built_in_profiles().at(1);
    std::ranges::rotate(sun.values, sun.values.begin() + hour);
    sun.name += " " + clock;
    network.add(std::move(sun));
    return {};
}

Problems borrowed_weather_notes(const Network& network) {
    const Weather weather(network);
    Problems notes;
    for (const DgKind kind : {DgKind::photovoltaic, DgKind::wind}) {
        std::vector<Id> units;
        for (const Dg& dg : network.dgs) {
            if (dg.in_service && dg.kind == kind && weather.is_borrowed_by(dg)) {
                units.push_back(dg.id);
            }
        }
        if (units.empty()) {
            continue;
        }
        Text message;
        if (const Profile* own = own_weather(network, kind)) {
            message = kind == DgKind::wind
                          ? Text::tr("Wind units with no profile of their own follow the profile “%1”.")
                          : Text::tr("Photovoltaic units with no profile of their own follow the profile “%1”.");
            message = message.arg(own->name);
        } else {
            message =
                kind == DgKind::wind
                    ? Text::tr("Wind units with no profile of their own follow the built-in wind, which is synthetic.")
                    : Text::tr("Photovoltaic units with no profile of their own follow the built-in sun, which is "
                               "synthetic, with hour 0 as midnight.");
        }
        notes.push_back({Severity::note, "borrowed_weather", std::move(message), std::move(units)});
    }
    return notes;
}

} // namespace luciole
