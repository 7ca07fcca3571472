#include "core/time/year/year.h"

#include "core/time/time_steps.h"
#include "core/time/year/built_in_years.h"

#include <map>
#include <numeric>

namespace luciole {
namespace {

/// Gives each DG a link of its own to what they follow in common.
void detach_dg_profile(Network& network) {
    const Id common = std::exchange(network.properties.dg_profile, Id::none);
    for (Dg& dg : network.dgs) {
        dg.profile = dg.profile == Id::none ? common : dg.profile;
    }
}

/// Adds the profile unless the network has it already, under whatever name.
Id held_or_added(Network& network, Profile profile) {
    const auto held = std::ranges::find(network.profiles, profile.values, &Profile::values);
    return held != network.profiles.end() && held->synthetic ? held->id : network.add(std::move(profile));
}

void follow_load_years(Network& network) {
    if (network.properties.load_profile != Id::none) {
        return;
    }
    std::map<Sector, std::vector<Load*>> by_sector;
    for (Load& load : network.loads) {
        if (load.profile == Id::none) {
            by_sector[load.sector].push_back(&load);
        }
    }
    // The solver is quickest for the loads that follow the common profile.
    const auto commonest = std::ranges::max_element(by_sector, {}, [](const auto& each) { return each.second.size(); });
    for (const auto& [sector, loads] : by_sector) {
        const Id profile = held_or_added(network, built_in_load_year(network, sector));
        for (Load* load : loads) {
            (sector == commonest->first ? network.properties.load_profile : load->profile) = profile;
        }
    }
}

void follow_weather_year(Network& network, DgKind kind) {
    Id weather = Id::none;
    for (Dg& dg : network.dgs) {
        if (dg.kind != kind || dg.profile != Id::none) {
            continue;
        }
        if (weather == Id::none) {
            const Profile* own = own_weather(network, kind, spans_a_year);
            weather = own != nullptr ? own->id
                                     : held_or_added(network, kind == DgKind::wind ? built_in_wind_year(network)
                                                                                   : built_in_sun_year(network));
        }
        dg.profile = weather;
    }
}

/// What came before the step of that hour goes to the end.
void start_at(Profile& profile, double hour) {
    const double period = period_of(profile);
    hour = std::fmod(hour, period);
    std::vector<double>& starts = profile.hours;
    const std::ptrdiff_t first = starts.empty()
                                     ? std::lround(hour / profile.step_hours) % std::ssize(profile.values)
                                     : std::ranges::upper_bound(starts, starts.front() + hour) - starts.begin() - 1;
    std::ranges::rotate(profile.values, profile.values.begin() + first);
    if (!starts.empty() && first > 0) {
        const double shift = starts[first] - starts.front();
        profile.step_hours = starts[first] - starts[first - 1];
        for (std::ptrdiff_t step = 0; double& start : starts) {
            start += step++ < first ? period - shift : -shift;
        }
        std::ranges::rotate(starts, starts.begin() + first);
    }
}

} // namespace

bool spans_a_year(const Profile& profile) {
    constexpr double fifty_two_weeks = 52 * 7 * 24;
    return period_of(profile) >= fifty_two_weeks;
}

void follow_a_year(Network& network) {
    detach_dg_profile(network);
    const bool has_own_year =
        std::ranges::any_of(profiles_in_use(network), [](const Profile* profile) { return spans_a_year(*profile); });
    if (!has_own_year) {
        network.properties.load_profile = Id::none;
        std::ranges::for_each(network.loads, [](Load& load) { load.profile = Id::none; });
        for (Dg& dg : network.dgs) {
            dg.profile = dg.kind == DgKind::generic ? dg.profile : Id::none;
        }
    }
    follow_load_years(network);
    follow_weather(network);
}

void follow_weather(Network& network) {
    detach_dg_profile(network);
    follow_weather_year(network, DgKind::photovoltaic);
    follow_weather_year(network, DgKind::wind);
}

Profile cut_to(Profile profile, double hours) {
    if (!profile.hours.empty()) {
        return profile;
    }
    const double steps =
        std::clamp(std::ceil(hours / profile.step_hours), 1.0, static_cast<double>(profile.values.size()));
    profile.values.resize(static_cast<std::size_t>(steps));
    return profile;
}

void start_year_at(Network& network, const Dates& first) {
    using std::chrono::year_month_day;
    const Dates own = dates_of(network);
    const year_month_day day(first.day_of(0));
    const auto hour_in = [&](std::chrono::year year) {
        return own.hour_of(year / day.month() / day.day()) + first.clock_of(0);
    };
    const std::chrono::year own_year = year_month_day(own.day_of(0)).year();
    const double soonest = hour_in(own_year) >= 0 ? hour_in(own_year) : hour_in(own_year + std::chrono::years(1));
    const double on_the_date = hour_in(day.year()); // A profile of several years may hold the very day.
    for (Profile& profile : network.profiles) {
        if (spans_a_year(profile)) {
            start_at(profile, on_the_date >= 0 && on_the_date < period_of(profile) ? on_the_date : soonest);
        }
    }
}

DgKind kind_of_dg(Technology technology) {
    return technology == Technology::pv     ? DgKind::photovoltaic
           : technology == Technology::wind ? DgKind::wind
                                            : DgKind::generic;
}

std::complex<double> NewUnit::direction() const {
    const double kvar = std::tan(std::acos(std::abs(power_factor)));
    return is_load() ? -std::complex(1.0, kvar) : std::complex(1.0, std::copysign(kvar, power_factor));
}

Id add_unit(Network& network, const NewUnit& unit, Id bus, double kw) {
    if (unit.is_load()) {
        return network.add(Load{.bus = bus,
                                .p_kw = kw,
                                .q_kvar = -kw * unit.direction().imag(),
                                .profile = unit.profile,
                                .sector = unit.sector});
    }
    detach_dg_profile(network);
    return network.add(Dg{.bus = bus,
                          .kind = kind_of_dg(unit.technology),
                          .control = std::abs(unit.power_factor) < 1 ? DgControl::power_factor : DgControl::fixed,
                          .p_kw = kw,
                          .power_factor = unit.power_factor,
                          .profile = unit.profile});
}

bool StepTimes::is_about_a_year() const {
    constexpr double a_week = 7 * 24;
    return std::abs(span() - hours_in_a_year) <= a_week;
}

Year::Year(Network studied, NewUnit asked, const std::function<void(Network&)>& follow)
    : network(std::move(studied)), unit(asked) {
    const bool varies = unit.technology != Technology::firm && !network.buses.empty();
    const Id stand_in = varies ? add_unit(network, unit, network.buses[0].id, 0) : Id::none;
    follow(network);
    detach_dg_profile(network);
    if (Load* load = network.loads.find(stand_in); load != nullptr && unit.sector != Sector::mixed) {
        load->profile = held_or_added(network, cut_to(built_in_load_year(network, unit.sector), end_time(network)));
    }
    times = {step_times(network), end_time(network)};
    if (times.starts.empty()) {
        times = {std::vector<double>(hours_in_a_year), hours_in_a_year};
        std::iota(times.starts.begin(), times.starts.end(), 0.0);
    }
    const std::optional<Load> load = network.loads.erase(stand_in);
    const std::optional<Dg> dg = network.dgs.erase(stand_in);
    unit.profile = load ? load->profile : dg ? dg->profile : Id::none;
    const Weather weather(network);
    for (const double hour : times.starts) {
        unit_output.push_back(load ? load_factor(network, *load, hour) : dg ? dg_output(weather, *dg, hour) : 1);
    }
}

} // namespace luciole
