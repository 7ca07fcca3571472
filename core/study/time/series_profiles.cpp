#include "core/study/time/series_profiles.h"

#include "core/base/input_error.h"
#include "core/time/time_steps.h"

#include <fmt/format.h>

#include <cmath>
#include <map>

namespace luciole {
namespace {

/// From the widest to the narrowest, which is the order they are applied in.
enum class Followers { loads, dgs, sun, wind, loads_at_bus, dgs_at_bus };

struct Target {
    Followers followers = Followers::loads;
    int bus = 0;

    auto operator<=>(const Target&) const = default;
};

std::optional<Target> target_of(const Profile& column, bool alone) {
    static const std::map<std::string, Followers> words{
        {"load", Followers::loads},     {"loads", Followers::loads},    {"demand", Followers::loads},
        {"charge", Followers::loads},   {"dg", Followers::dgs},         {"dgs", Followers::dgs},
        {"production", Followers::dgs}, {"generation", Followers::dgs}, {"sun", Followers::sun},
        {"solar", Followers::sun},      {"pv", Followers::sun},         {"soleil", Followers::sun},
        {"wind", Followers::wind},      {"vent", Followers::wind}};
    if (column.kind == ProfileKind::wind_speed) {
        return Target{Followers::wind};
    }
    std::string name = column.name;
    std::ranges::for_each(name, [](char& c) { c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; });
    if (name.empty() && alone) {
        return Target{Followers::loads};
    }
    const std::size_t word_end = std::min(name.find_first_not_of("abcdefghijklmnopqrstuvwxyz"), name.size());
    const auto found = words.find(name.substr(0, word_end));
    if (found == words.end()) {
        return std::nullopt;
    }
    const std::size_t rest = name.find_first_not_of(" _:@", word_end);
    if (rest == std::string::npos) {
        return Target{found->second};
    }
    const std::string number = name.substr(rest);
    if (found->second > Followers::dgs || number.size() > 9 ||
        number.find_first_not_of("0123456789") != std::string::npos) {
        return std::nullopt;
    }
    return Target{found->second == Followers::loads ? Followers::loads_at_bus : Followers::dgs_at_bus,
                  std::stoi(number)};
}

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
bool follow(Network& network, const Profile& profile, Target target) {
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
    case Followers::loads_at_bus: assign(network.loads, nullptr, at_bus); break;
    case Followers::dgs_at_bus: assign(network.dgs, nullptr, at_bus); break;
    }
    return id != Id::none;
}

/// A pattern that takes the origin and the column's name.
Text no_followers(const Network& network, Target target) {
    const bool is_weather = target.followers == Followers::sun || target.followers == Followers::wind;
    return is_weather && std::ranges::count(network.dgs, DgKind::generic, &Dg::kind) > 0
               ? Text::tr("%1: no DG is of the kind that follows the column “%2”. For every DG to follow a column of "
                          "multipliers, name it “dg”.")
               : Text::tr("%1: the network has no equipment to follow the column “%2”.");
}

} // namespace

Problems follow_columns(Network& network, const std::vector<Profile>& columns, const std::string& origin) {
    std::vector<Text> unused;
    std::map<Target, const Profile*> chosen;
    for (const Profile& column : columns) {
        const std::optional<Target> target = target_of(column, columns.size() == 1);
        if (!target) {
            const Text fault = column.name.empty()
                                   ? Text::tr("%1: a column has no heading. Name it “load” or “dg”.")
                                   : Text::tr("%1: it is not clear what should follow the column “%2”. Name it “load”, "
                                              "“dg”, “sun” or “wind”, or “load 18” or “dg 18” for one bus.");
            unused.push_back(fault.arg(origin).arg(column.name));
        } else if (!chosen.emplace(*target, &column).second) {
            throw InputError(Text::tr("%1: the columns “%2” and “%3” are for the same equipment.")
                                 .arg(origin)
                                 .arg(chosen[*target]->name)
                                 .arg(column.name));
        }
    }
    if (chosen.empty()) {
        throw InputError(std::move(unused));
    }
    release_profiles(network);
    for (const auto& [target, column] : chosen) {
        if (!follow(network, *column, target)) {
            unused.push_back(no_followers(network, target).arg(origin).arg(column->name));
        }
    }
    if (profiles_in_use(network).empty()) {
        unused.insert(unused.begin(), Text::tr("%1: nothing in service follows any of its columns.").arg(origin));
        throw InputError(std::move(unused));
    }
    Problems problems;
    for (Text& message : unused) {
        problems.push_back({Severity::warning, "unused_column", std::move(message)});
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
