#include "core/time/time_steps.h"

#include "core/model/kinds.h"

#include <cmath>
#include <set>

namespace luciole {
namespace {

constexpr double most_steps = 1e6;
/// In hours: 3.6 µs. Times that are closer are the same time, rounded differently.
constexpr double instant = 1e-9;

double start_of(const Profile& profile, std::size_t step) {
    return profile.hours.empty() ? static_cast<double>(step) * profile.step_hours : profile.hours[step];
}

double end_of(const Profile& profile) {
    const std::size_t last = profile.values.size() - 1;
    // Files leave out a `step_hours` of 1, so beside `hours` that value states nothing.
    const bool unstated = profile.hours.size() > 1 && profile.step_hours == 1;
    return start_of(profile, last) + (unstated ? profile.hours[last] - profile.hours[last - 1] : profile.step_hours);
}

template <class Element>
constexpr bool follows_a_profile() {
    bool follows = false;
    for_each_field<Element>([&]<class Role>(const char* /*key*/, auto /*member*/, Role /*role*/) {
        follows = follows || std::same_as<Role, Link<Profile>>;
    });
    return follows;
}

Id followed(Id own, Id common) {
    return own == Id::none ? common : own;
}

double power_curve(const Dg& dg, double speed) {
    if (!checks::has_power_curve(dg) || speed < dg.cut_in_speed || speed > dg.cut_out_speed) {
        return 0;
    }
    const auto cubed = [](double value) { return value * value * value; };
    return std::min(1.0, (cubed(speed) - cubed(dg.cut_in_speed)) / (cubed(dg.rated_speed) - cubed(dg.cut_in_speed)));
}

/// Adds the steps from `begin` to `end`, repeating the profile as needed.
void add_steps(const Profile& profile, double begin, double end, std::vector<double>& times) {
    const double period = period_of(profile);
    for (auto round = static_cast<long>(std::floor((begin - start_of(profile, 0)) / period));; ++round) {
        for (std::size_t step = 0; step < profile.values.size(); ++step) {
            const double time = static_cast<double>(round) * period + start_of(profile, step);
            if (time > end - instant) {
                return;
            }
            if (time >= begin) {
                times.push_back(time);
            }
        }
    }
}

/// Borrowed weather is read at the start of each step, and steps of a day would all start in the dark.
std::vector<double> at_least_hourly(const std::vector<double>& times, double end) {
    std::vector<double> cut;
    for (std::size_t step = 0; step < times.size(); ++step) {
        const double length = (step + 1 < times.size() ? times[step + 1] : end) - times[step];
        for (int hours = 0; hours == 0 || hours < length - instant; ++hours) {
            cut.push_back(times[step] + hours);
        }
    }
    return cut;
}

} // namespace

double period_of(const Profile& profile) {
    return end_of(profile) - start_of(profile, 0);
}

double value_at(const Profile& profile, double hour) {
    const double period = period_of(profile);
    double time = hour + instant;
    time -= period * std::floor((time - start_of(profile, 0)) / period);
    const auto step = profile.hours.empty() ? static_cast<std::ptrdiff_t>(time / profile.step_hours)
                                            : std::ranges::upper_bound(profile.hours, time) - profile.hours.begin() - 1;
    return profile.values[std::clamp<std::ptrdiff_t>(step, 0, std::ssize(profile.values) - 1)];
}

std::vector<const Profile*> profiles_in_use(const Network& network) {
    ElectricalKinds::for_each([]<class Element>() {
        static_assert(!follows_a_profile<Element>() || KindList<Load, Dg, Shunt>::contains<Element>,
                      "time_steps.cpp and step_cases.cpp make only loads, DGs and banks follow their profiles");
    });
    std::set<Id> ids;
    const auto gather = [&](const auto& table, Id common) {
        for (const auto& element : table) {
            ids.insert(element.in_service ? followed(element.profile, common) : Id::none);
        }
    };
    gather(network.loads, network.properties.load_profile);
    gather(network.dgs, network.properties.dg_profile);
    std::vector<const Profile*> profiles;
    for (const Id id : ids) {
        if (id != Id::none) {
            profiles.push_back(&network.profiles.at(id));
        }
    }
    return profiles;
}

double end_time(const Network& network) {
    double end = -unlimited;
    for (const Profile* profile : profiles_in_use(network)) {
        end = std::max(end, end_of(*profile));
    }
    return std::isinf(end) ? 0 : end;
}

std::vector<double> step_times(const Network& network) {
    std::vector<const Profile*> profiles = profiles_in_use(network);
    if (profiles.empty()) {
        return {};
    }
    // Profiles with the same steps, as the columns of one file have, count once.
    const auto timing = [](const Profile* profile) {
        return std::tuple<double, std::size_t, double, const std::vector<double>&>(
            -period_of(*profile), profile->values.size(), profile->step_hours, profile->hours);
    };
    std::ranges::sort(profiles, {}, timing);
    profiles.erase(std::ranges::unique(profiles, {}, timing).begin(), profiles.end());

    double begin = unlimited;
    double per_hour = 0;
    for (const Profile* profile : profiles) {
        begin = std::min(begin, start_of(*profile, 0));
        per_hour += static_cast<double>(profile->values.size()) / period_of(*profile);
    }
    double end = end_time(network);
    if (per_hour * (end - begin) > most_steps) {
        profiles.resize(1);
        begin = start_of(*profiles.front(), 0);
        end = end_of(*profiles.front());
    }
    std::vector<double> times;
    for (const Profile* profile : profiles) {
        const auto before = std::ssize(times);
        add_steps(*profile, begin, end, times);
        std::ranges::inplace_merge(times, times.begin() + before);
    }
    times.erase(std::unique(times.begin(), times.end(), [](double a, double b) { return b - a < instant; }),
                times.end());
    const Weather weather(network);
    const auto borrows = [&](const Dg& dg) { return dg.in_service && weather.is_borrowed_by(dg); };
    return std::ranges::any_of(network.dgs, borrows) && end - begin <= most_steps ? at_least_hourly(times, end) : times;
}

double profile_value(const Network& network, Id id, double hour) {
    return id == Id::none ? 1 : value_at(network.profiles.at(id), hour);
}

double load_factor(const Network& network, const Load& load, double hour) {
    return profile_value(network, followed(load.profile, network.properties.load_profile), hour);
}

double dg_output(const Weather& weather, const Dg& dg, double hour) {
    const Profile* profile = weather.profile_of(dg);
    if (profile == nullptr) {
        return dg.output;
    }
    return dg_output(dg, profile->kind, value_at(*profile, hour));
}

double dg_output(const Dg& dg, ProfileKind kind, double value) {
    return dg.output * (kind == ProfileKind::wind_speed ? power_curve(dg, value) : std::max(value, 0.0));
}

const Profile* schedule_of(const Network& network, const Shunt& bank) {
    return bank.steps && bank.steps->control == BankControl::manual ? network.profiles.find(bank.schedule) : nullptr;
}

int scheduled_position(const BankSteps& steps, const Profile& schedule, double hour) {
    return static_cast<int>(std::lround(steps.count * std::clamp(value_at(schedule, hour), 0.0, 1.0)));
}

void follow_profiles(const Network& network, double hour, Network& now) {
    for (std::size_t row = 0; row < network.shunts.size(); ++row) {
        if (const Profile* schedule = schedule_of(network, network.shunts[row])) {
            now.shunts[row].steps->position = scheduled_position(*network.shunts[row].steps, *schedule, hour);
        }
    }
    for (std::size_t row = 0; row < network.loads.size(); ++row) {
        const double factor = load_factor(network, network.loads[row], hour);
        now.loads[row].p_kw = network.loads[row].p_kw * factor;
        now.loads[row].q_kvar = network.loads[row].q_kvar * factor;
    }
    const Weather weather(network);
    for (std::size_t row = 0; row < network.dgs.size(); ++row) {
        now.dgs[row].output = dg_output(weather, network.dgs[row], hour);
    }
}

Network at_these_times(Network network, std::span<const double> times) {
    for (Profile& profile : network.profiles) {
        Profile picked{.id = profile.id, .kind = profile.kind};
        std::ranges::transform(times, std::back_inserter(picked.values),
                               [&](double hour) { return value_at(profile, hour); });
        profile = std::move(picked);
    }
    network.properties.description.clear();
    network.busbars = {};
    network.wires = {};
    network.hubs = {};
    network.sites = {};
    network.routes = {};
    // What has an id of its own stays, so that a new element gets one that the whole network does not use.
    std::ranges::for_each(network.backdrops, [](Backdrop& backdrop) { backdrop.picture = {}; });
    return network;
}

Network network_at(Network network, double hour) {
    follow_profiles(network, hour, network);
    return network;
}

} // namespace luciole
