#include "core/planning/connection/remedies.h"

#include "core/base/rounding.h"
#include "core/model/progress_throttle.h"
#include "core/planning/connection/nearby_buses.h"
#include "core/time/flexibility/flexibility.h"
#include "core/time/year/built_in_years.h"

#include <numbers>

namespace luciole::connection {
namespace {

using reinforcement::Kind;

constexpr std::size_t most_verifications = 10; ///< Of the schemes of one kind that pass the telling steps.
constexpr double most_curtailed_share = 0.5;   ///< Beyond it, the unit is simply too large.

/// To two significant digits.
double rounded_up(double size) {
    const double step = std::pow(10, std::floor(std::log10(size)) - 1);
    return tidied(step * std::ceil(size / step));
}

Text list_of(const Network& network, const reinforcement::Measures& measures) {
    constexpr std::size_t most_named = 4;
    Text list = describe(network, measures.front());
    for (std::size_t k = 1; k < measures.size(); ++k) {
        if (k + 1 == most_named && measures.size() > most_named) {
            return Text::tr("%1; and %2 more").arg(list).arg(measures.size() - k);
        }
        list = Text::tr("%1; %2").arg(list).arg(describe(network, measures[k]));
    }
    return list;
}

class RemedyFinder {
public:
    RemedyFinder(const YearBase& base, const Answer& refusal, Id bus, double kw, const reinforcement::Options& options,
                 const std::stop_token& stop)
        : base_(base), year_(base.year), refusal_(refusal), bus_(bus), kw_(kw), options_(options),
          prices_(options.prices), stop_(stop), telling_steps_(base.critical_steps) {
        telling_steps_.push_back(refusal.worst_step);
    }

    std::optional<Remedy> curtailment() const {
        const double kwh = energy_of(refusal_.curtailed_kw, year_.times);
        if (!refusal_.curtailment_suffices || kwh > most_curtailed_share * refusal_.energy_kwh) {
            return std::nullopt;
        }
        return Remedy{"curtailment",
                      (refusal_.others_curtailed_kwh > 0
                           ? Text::tr("Curtail it with the others when needed: %1 more in all")
                           : Text::tr("Curtail it when needed: %1, or %2 of its energy"))
                          .arg(kwh, Unit::kwh)
                          .arg(100 * kwh / refusal_.energy_kwh, Unit::percent),
                      {.bus = bus_, .curtailable = true},
                      prices_.curtailment_control + prices_.energy(kwh * hours_in_a_year / year_.times.span()),
                      kw_,
                      refusal_.curtailed_loss_kwh};
    }

    /// A DG absorbs as little as will do, and a load is corrected.
    std::optional<Remedy> power_factor() const {
        if (year_.unit.is_load()) {
            const double kvar = -kw_ * year_.unit.direction().imag();
            return first_that_holds({{"power_factor",
                                      Text::tr("Correct its power factor to 1"),
                                      {bus_, 1.0},
                                      prices_.bank_site + prices_.bank_per_kvar * kvar}});
        }
        std::vector<Remedy> offers;
        for (int percent = 99; percent >= 90; --percent) {
            const double factor = percent / 100.0;
            offers.push_back({"power_factor",
                              Text::tr("Absorb reactive power, at a power factor of %1").arg(factor),
                              {bus_, -factor},
                              inverter_cost(1 / factor)});
        }
        return first_that_holds(offers);
    }

    /// The curve absorbs all that it can just below the limit.
    std::optional<Remedy> volt_var() const {
        if (year_.unit.is_load() || !refusal_.breach || refusal_.breach->kind != BreachKind::overvoltage) {
            return std::nullopt;
        }
        const double limit =
            std::min(year_.network.buses.at(bus_).v_max_pu, year_.network.buses.at(refusal_.breach->element).v_max_pu);
        std::vector<Remedy> offers;
        for (const double below_limit : {0.005, 0.02}) {
            constexpr double slope_pu = 0.025;
            VoltVar curve{.v3_pu = tidied(limit - below_limit - slope_pu, 6), .v4_pu = tidied(limit - below_limit, 6)};
            curve.v2_pu = std::min(curve.v2_pu, curve.v3_pu);
            curve.v1_pu = std::min(curve.v1_pu, curve.v2_pu - slope_pu);
            offers.push_back({"volt_var",
                              Text::tr("A volt-var curve, absorbing from %1 and fully at %2")
                                  .arg(curve.v3_pu, Unit::pu)
                                  .arg(curve.v4_pu, Unit::pu),
                              {.bus = bus_, .volt_var = curve},
                              inverter_cost(std::hypot(1, curve.absorbed))});
        }
        return first_that_holds(offers);
    }

    std::optional<Remedy> measures_of(Kind kind) const {
        constexpr double share_of_effort = 0.04;
        reinforcement::Options options = options_;
        options.allowed = {kind};
        options.effort *= share_of_effort;
        const reinforcement::Outcome found =
            reinforce({refusal_.network, &year_.times, &base_.solved.excuses}, options, {.stop = stop_, .threads = 1});
        if (!found.feasible || found.measures.empty()) {
            return std::nullopt;
        }
        const auto is_estimated = [&](const reinforcement::Measure& measure) {
            return kind == Kind::conductor &&
                   reinforcement::length_of(year_.network, year_.network.branches.at(measure.element)).is_estimated;
        };
        return verified({.kind = kind_key(kind),
                         .description = list_of(year_.network, found.measures),
                         .scheme = {.bus = bus_, .measures = found.measures},
                         .cost = cost_of(found.measures),
                         .rests_on_estimated_lengths = std::ranges::any_of(found.measures, is_estimated)});
    }

    /// Beside the unit, with the power that curtailment would take off it, and the least energy that does so.
    std::optional<Remedy> battery() const {
        constexpr double spare_power = 1.01;
        const double curtailed_kw = refusal_.curtailed_kw.empty() ? 0 : std::ranges::max(refusal_.curtailed_kw);
        if (curtailed_kw <= 0) {
            return std::nullopt;
        }
        // A load's reactive power is curtailed with it, and a battery must make up for that in active power.
        const double kw =
            rounded_up(spare_power * curtailed_kw * (year_.unit.is_load() ? 1 - year_.unit.direction().imag() : 1));
        std::optional<double> kwh = least_energy(kw);
        for (int attempt = 0; kwh && attempt < 3; ++attempt) {
            constexpr double more = 1.25;
            const double power = attempt == 0 ? kw : rounded_up(kw * std::pow(more, attempt));
            const reinforcement::Measure battery{.kind = Kind::battery,
                                                 .bus = bus_,
                                                 .size = power,
                                                 .cost = prices_.battery(power, *kwh),
                                                 .energy_kwh = *kwh};
            if (std::optional<Remedy> remedy = verified({kind_key(Kind::battery),
                                                         describe(year_.network, battery),
                                                         {.bus = bus_, .measures = {battery}},
                                                         battery.cost,
                                                         kw_})) {
                return remedy;
            }
            kwh = rounded_up(more * *kwh);
        }
        return std::nullopt;
    }

    std::optional<Remedy> other_bus() const {
        constexpr std::size_t most_tried = 300;
        const double amperes =
            kw_ * std::abs(year_.unit.direction()) / (std::numbers::sqrt3 * year_.network.buses.at(bus_).kv);
        std::vector<Remedy> offers;
        for (const auto& [bus, distance] : buses_near(year_.network, bus_)) {
            const int node = base_.timeline.node_of_bus(bus);
            if (node >= 0 && !base_.timeline.grid.nodes[node].is_source() && offers.size() < most_tried) {
                offers.push_back({.kind = "other_bus",
                                  .description = Text::tr("Connect at bus %1 instead, %2 away")
                                                     .arg(bus_label(year_.network.buses.at(bus)))
                                                     .arg(distance.km, Unit::km, 2),
                                  .scheme = {bus},
                                  .cost = prices_.line(distance.km, amperes),
                                  .rests_on_estimated_lengths = distance.is_estimated});
            }
        }
        return first_that_holds(offers);
    }

private:
    double inverter_cost(double kva_per_kw) const {
        return prices_.setting + prices_.inverter_per_kva * kw_ * (kva_per_kw - 1);
    }

    std::optional<double> least_energy(double kw) const {
        constexpr double most_hours = 72;
        constexpr double least_hours = 0.5;
        constexpr double precision = 0.005;
        Timeline timeline(refusal_.network, year_.times);
        schedule_flexibility(timeline, stop_);
        const ExcusedRun solved(timeline, stop_);
        if (!solved.run.complete) {
            return std::nullopt;
        }
        const std::vector<BatteryRoom> rooms = battery_rooms(timeline, solved, {.bus = bus_, .p_kw = kw}, stop_);
        const auto suffices = [&](double kwh) {
            const std::vector<double> outputs = schedule_for_duty({.p_kw = kw, .energy_kwh = kwh}, year_.times, rooms);
            return std::ranges::all_of(refusal_.broken_steps, [&](std::size_t step) {
                // Where a limit is broken anyway, it need only undo what the unit does.
                const double due =
                    std::min(std::abs(rooms[step].needed),
                             base_.solved.run.strains[step].fits() ? unlimited : refusal_.curtailed_kw[step]);
                return std::abs(outputs[step]) >= due - limit_tolerance * kw;
            });
        };
        double enough = most_hours * kw;
        if (!suffices(enough)) {
            return std::nullopt;
        }
        for (double too_little = least_hours * kw; enough > (1 + precision) * too_little;) {
            const double kwh = std::sqrt(too_little * enough);
            (suffices(kwh) ? enough : too_little) = kwh;
        }
        return rounded_up(enough);
    }

    std::optional<Remedy> verified(Remedy remedy) const {
        SchemeTrials trials(base_, remedy.scheme, stop_);
        if (!trials.holds(kw_)) {
            return std::nullopt;
        }
        remedy.energy_loss_kwh = trials.run().energy_loss_kwh(trials.timeline());
        if (remedy.max_kw == 0) {
            remedy.max_kw = std::max(kw_, largest_fit(trials, base_, {}, stop_).value_or(LargestFit()).kw);
        }
        return remedy;
    }

    std::optional<Remedy> first_that_holds(const std::vector<Remedy>& offers) const {
        // Where taps or banks step, the telling steps alone can mislead either way.
        const bool tries_all = offers.size() <= most_verifications && base_.timeline.has_stepped_controls();
        std::size_t verifications = 0;
        for (const Remedy& offer : offers) {
            if (stop_.stop_requested() || verifications == most_verifications) {
                break;
            }
            if (tries_all || SchemeTrials(base_, offer.scheme, stop_).may_hold(kw_, telling_steps_)) {
                if (std::optional<Remedy> remedy = verified(offer)) {
                    return remedy;
                }
                ++verifications;
            }
        }
        return std::nullopt;
    }

    const YearBase& base_;
    const Year& year_;
    const Answer& refusal_;
    Id bus_;
    double kw_;
    const reinforcement::Options& options_;
    const reinforcement::Prices& prices_;
    const std::stop_token& stop_;
    std::vector<std::size_t> telling_steps_;
};

} // namespace

std::vector<Remedy> find_remedies(const YearBase& base, const Answer& refusal, Id bus, double kw,
                                  const reinforcement::Options& options, const Control& control,
                                  const ProgressCallback& on_progress) {
    const RemedyFinder finder(base, refusal, bus, kw, options, control.stop);
    // The longest go first, so that the threads finish together.
    std::vector<std::function<std::optional<Remedy>()>> searches{[&] { return finder.volt_var(); }};
    for (const Kind kind : {Kind::regulator, Kind::conductor, Kind::switching, Kind::tap}) {
        searches.emplace_back([&finder, kind] { return finder.measures_of(kind); });
    }
    if (base.year.unit.is_load()) {
        searches.emplace_back([&] { return finder.measures_of(Kind::capacitor); });
    }
    for (const auto search : {&RemedyFinder::battery, &RemedyFinder::power_factor, &RemedyFinder::other_bus}) {
        searches.emplace_back(std::bind_front(search, &finder));
    }
    // A unit that has no solution at most of its hours is beyond mending, and each try would take long to fail.
    if (refusal.series.failed_steps > std::ssize(base.year.times.starts) / 4) {
        searches = {std::bind_front(&RemedyFinder::other_bus, &finder)};
    }
    std::vector<std::optional<Remedy>> found(searches.size());
    Workers workers(control.threads);
    run_with_progress(workers, searches.size(), control.stop, on_progress, Text::tr("Trying each remedy"),
                      [&](std::size_t index, unsigned /*worker*/) { found[index] = searches[index](); });
    found.push_back(finder.curtailment());
    std::vector<Remedy> remedies;
    for (std::optional<Remedy>& remedy : found) {
        if (remedy) {
            remedies.push_back(std::move(*remedy));
        }
    }
    std::ranges::stable_sort(remedies, {}, &Remedy::cost);
    return remedies;
}

} // namespace luciole::connection
