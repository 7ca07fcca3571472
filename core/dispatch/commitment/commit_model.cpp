#include "core/dispatch/commitment/commit_model.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/dispatch/costs/clearing.h"
#include "core/model/flaws.h"
#include "core/model/validation.h"
#include "core/time/time_steps.h"

#include <numeric>

// For profit, a unit that sells P and the reserve R, which is called with probability r, expects to burn
// (1 - r) F(P) + r F(P + R). In P and T = P + R that is separable, so at the prices λ for energy and κ for reserve
//
//     F'(P) = (λ - κ) / (1 - r)    and    F'(T) = κ / r,
//
// unless that puts T below P, when R = 0 and F'(P) = λ. The ceilings on sales lower λ and κ below the market's.

namespace luciole::dispatch {
namespace {

constexpr int long_ago_hours = 100000;
constexpr int price_halvings = 26;

bool keeps_own_limits(const Generator& generator) {
    return !generator.commitment || generator.commitment->p_max_kw == 0;
}

void refuse_flawed_units(const Network& network) {
    using enum Flaw;
    std::vector<FlawedElement> flaws = flaws_in_service(
        network, {crossed_active_limits, crossed_commitment_limits, commitment_times, two_cost_curves, cost_points});
    std::erase_if(flaws, [&](const FlawedElement& flawed) {
        return flawed.flaw == crossed_active_limits && !keeps_own_limits(network.generators.at(flawed.element));
    });
    refuse_flaws(network, flaws);
}

CommitUnit make_unit(const Generator& generator, const CommitOptions& options, int hours, double most_needed_kw) {
    Commitment rules = generator.commitment.value_or(Commitment{.hot_start = generator.cost.startup});
    if (keeps_own_limits(generator)) {
        rules.p_min_kw = rules.p_min_kw != 0 ? rules.p_min_kw : generator.p_min_kw;
        rules.p_max_kw = generator.p_max_kw;
    }
    if (rules.initial_hours == 0) {
        rules.initial_hours = options.start_off ? -long_ago_hours : long_ago_hours;
    }
    const double low = std::max(0.0, rules.p_min_kw);
    const double high = std::isfinite(rules.p_max_kw) ? rules.p_max_kw : std::max(low, most_needed_kw);
    return {.low = low / kw_per_mw,
            .high = high / kw_per_mw,
            .fuel = blend(generator.cost, 1),
            .rules = rules,
            .shutdown = generator.cost.shutdown,
            .on_states = std::clamp(rules.min_up_hours, 1, hours),
            .off_states = rules.cold_start != 0 ? hours : std::clamp(rules.min_down_hours, 1, hours)};
}

std::vector<MarketHour> synthetic_demand(const Network& network) {
    std::vector<MarketHour> day;
    const Profile shape = built_in_profiles().front();
    day.reserve(shape.values.size());
    for (const double share : shape.values) {
        day.push_back({.demand_kw = share * std::max(0.0, total_load(network).real())});
    }
    return day;
}

/// The least marginal cost at which the units could meet the demand, were they free to run at any output.
double marginal_cost(const CommitModel& model, double demand) {
    const auto respond = [&](double price) {
        Response response{price, -demand};
        for (const CommitUnit& unit : model.units) {
            response.excess += unit.fuel.output_at(price, 0, unit.high);
        }
        return response;
    };
    return clear(0, model.price_bound, 2 * price_halvings, respond).price;
}

void add_committed_units(CommitModel& model, const Network& network, const std::vector<MarketHour>& day) {
    constexpr double price_bound_margin = 1.01;
    const CommitOptions& options = model.options;
    const double peak_kw = std::ranges::max(day, {}, &MarketHour::demand_kw).demand_kw * options.demand_factor;
    std::vector<Text> faults;
    for (int row = 0; row < std::ssize(network.generators); ++row) {
        const Generator& generator = network.generators[row];
        if (!generator.in_service || !network.buses.at(generator.bus).in_service) {
            continue;
        }
        CommitUnit unit =
            make_unit(generator, options, static_cast<int>(day.size()), peak_kw * (1 + options.reserve_percent / 100));
        if (!(unit.high > 0)) {
            continue;
        }
        if (!generator.cost.known()) {
            faults.push_back(Text::tr("%1 has no cost data. Give this generator a cost curve.")
                                 .arg(describe(network, generator.id)));
        }
        unit.row = row;
        for (const double p : {unit.low, unit.high}) {
            model.price_bound = std::max(model.price_bound, price_bound_margin * std::abs(unit.fuel.slope(p)));
            model.cost_bound += std::abs(unit.fuel(p)) + unit.rules.hot_start + unit.rules.cold_start + unit.shutdown;
        }
        model.units.push_back(std::move(unit));
    }
    if (model.units.empty()) {
        faults.push_back(Text::tr("There is no generator in service to commit, or no demand for it to meet."));
    }
    if (!faults.empty()) {
        throw InputError(std::move(faults));
    }
}

Response at_prices(const CommitModel& model, const Running& running, double energy_price, double reserve_price) {
    const std::size_t count = model.units.size();
    Response response{.outputs = std::vector<double>(2 * count + 1)};
    for (std::size_t i = 0; i < count; ++i) {
        if (running[i] && model.for_profit()) {
            std::tie(response.outputs[i], response.outputs[count + i]) =
                model.sales(model.units[i], energy_price, reserve_price);
        } else if (running[i]) {
            response.outputs[i] = model.units[i].fuel.output_at(energy_price, model.units[i].low, model.units[i].high);
        }
    }
    response.outputs.back() = reserve_price;
    return response;
}

} // namespace

std::optional<Transition> CommitUnit::move(int state, int hour, bool on) const {
    const bool was_on = is_on(state);
    const int counted = was_on ? state : state - on_states;
    if (on == was_on) {
        return Transition{state == 0 || counted == (on ? on_states : off_states) ? state : state + 1};
    }
    const double spell = state == 0 ? std::abs(static_cast<double>(rules.initial_hours)) + hour : counted;
    if (spell < (was_on ? rules.min_up_hours : rules.min_down_hours)) {
        return std::nullopt;
    }
    if (!on) {
        return Transition{on_states + 1, shutdown};
    }
    const double cooled = rules.cooling_hours > 0 ? 1 - std::exp(-spell / rules.cooling_hours) : 1;
    return Transition{1, rules.hot_start + rules.cold_start * cooled};
}

CommitModel::CommitModel(const Network& network, const CommitOptions& chosen)
    : options(chosen), synthetic_day(network.properties.market_day.empty()) {
    refuse_flawed_units(network);
    const std::vector<MarketHour> day = synthetic_day ? synthetic_demand(network) : network.properties.market_day;
    add_committed_units(*this, network, day);
    constexpr double synthetic_spot_over_marginal_cost = 1.2;
    constexpr double synthetic_delivered_reserve_over_spot = 1.5;
    constexpr double synthetic_held_reserve_over_spot = 0.1;
    const double called = options.call_probability;
    double peak = 0;
    for (MarketHour market : day) {
        market.demand_kw *= options.demand_factor;
        const double demand = market.demand_kw / kw_per_mw;
        if (synthetic_day) {
            market.spot_price = synthetic_spot_over_marginal_cost * marginal_cost(*this, demand);
            market.delivered_reserve_price = synthetic_delivered_reserve_over_spot * market.spot_price;
            market.held_reserve_price = synthetic_held_reserve_over_spot * market.spot_price;
        }
        hours.push_back({market, demand, demand * options.reserve_percent / 100,
                         options.reserve_market == ReserveMarket::delivered
                             ? called * market.delivered_reserve_price
                             : (1 - called) * market.held_reserve_price + called * market.spot_price});
        peak = std::max(peak, demand);
    }
    for (const CommitHour& hour : hours) {
        price_bound = std::max({price_bound, std::abs(hour.market.spot_price), std::abs(hour.reserve_price)});
    }
    cost_bound = (cost_bound + 2 * price_bound * peak) * hour_count();
    // A shortfall of this share of the peak then costs more than the whole day.
    constexpr double least_shortfall_share = 1e-6;
    constexpr double least_peak_mw = 1e-6;
    shortfall_cost = cost_bound / (least_shortfall_share * std::max(peak, least_peak_mw));
}

std::pair<double, double> CommitModel::sales(const CommitUnit& unit, double energy_price, double reserve_price) const {
    constexpr double least_call_probability = 1e-12; // Avoids dividing by zero.
    const double called = options.call_probability;
    const double p = unit.fuel.output_at((energy_price - reserve_price) / (1 - called), unit.low, unit.high);
    const double top =
        unit.fuel.output_at(reserve_price / std::max(called, least_call_probability), unit.low, unit.high);
    return top >= p ? std::pair(p, top - p) : std::pair(unit.fuel.output_at(energy_price, unit.low, unit.high), 0.0);
}

UnitOffer CommitModel::offer(const CommitUnit& unit, double energy_price, double reserve_price) const {
    const auto [p, reserve] = for_profit()
                                  ? sales(unit, energy_price, reserve_price)
                                  : std::pair(unit.fuel.output_at(energy_price, unit.low, unit.high), unit.high);
    return {p, reserve, expected_fuel(unit.fuel, p, reserve) - energy_price * p - reserve_price * reserve};
}

double CommitModel::expected_fuel(const Curve& fuel, double p, double reserve) const {
    return for_profit() ? std::lerp(fuel(p), fuel(p + reserve), options.call_probability) : fuel(p);
}

double CommitModel::running_cost(int hour, const Running& running, const std::vector<double>& p,
                                 const std::vector<double>& reserve) const {
    double cost = for_profit() ? -hours[hour].market.spot_price * sum(p) - hours[hour].reserve_price * sum(reserve) : 0;
    for (std::size_t i = 0; i < units.size(); ++i) {
        cost += running[i] ? expected_fuel(units[i].fuel, p[i], reserve[i]) : 0;
    }
    return cost;
}

std::pair<double, double> CommitModel::imbalance(int hour, const Running& running) const {
    constexpr double relative_rounding = 1e-10;
    double over = -hours[hour].demand;
    double under = for_profit() ? 0 : hours[hour].demand + hours[hour].reserve;
    for (std::size_t i = 0; i < units.size(); ++i) {
        over += running[i] ? units[i].low : 0;
        under -= running[i] ? units[i].high : 0;
    }
    const double rounding = relative_rounding * hours[hour].demand;
    return {over > rounding ? over : 0, under > rounding ? under : 0};
}

HourDispatch CommitModel::dispatch(int hour, const Running& running) const {
    // The low ends of the bisections for profit, as multiples of `price_bound`.
    constexpr int reserve_price_floor = -3;
    constexpr int energy_price_floor = -2;
    const CommitHour& asked = hours[hour];
    const auto count = static_cast<std::ptrdiff_t>(units.size());
    const auto excess_of = [&](const Response& response, std::ptrdiff_t first, double wanted) {
        return std::accumulate(response.outputs.begin() + first, response.outputs.begin() + first + count, -wanted);
    };
    const auto at_energy_price = [&](double energy_price) {
        const auto at_reserve_price = [&](double reserve_price) {
            Response response = at_prices(*this, running, energy_price, reserve_price);
            response.price = reserve_price;
            response.excess = excess_of(response, count, asked.reserve);
            return response;
        };
        Response response = for_profit() ? clear(reserve_price_floor * price_bound, asked.reserve_price, price_halvings,
                                                 at_reserve_price)
                                         : at_prices(*this, running, energy_price, 0);
        response.price = energy_price;
        response.excess = excess_of(response, 0, asked.demand);
        return response;
    };
    const Response cleared =
        for_profit() ? clear(energy_price_floor * price_bound, asked.market.spot_price, price_halvings, at_energy_price)
                     : clear(-price_bound, price_bound, price_halvings, at_energy_price);
    const auto [over, under] = imbalance(hour, running);
    HourDispatch result{.p = {cleared.outputs.begin(), cleared.outputs.begin() + count},
                        .reserve = {cleared.outputs.begin() + count, cleared.outputs.end() - 1},
                        .shortfall = over + under,
                        .energy_price = cleared.price,
                        .reserve_price = cleared.outputs.back()};
    result.cost = running_cost(hour, running, result.p, result.reserve) + shortfall_cost * result.shortfall;
    return result;
}

double CommitModel::transition_cost(const Schedule& schedule) const {
    double cost = 0;
    for (std::size_t i = 0; i < units.size(); ++i) {
        for (int hour = 0, state = 0; hour < hour_count(); ++hour) {
            const std::optional<Transition> move = units[i].move(state, hour, schedule[hour][i]);
            if (!move) {
                return unlimited;
            }
            state = move->state;
            cost += move->cost;
        }
    }
    return cost;
}

} // namespace luciole::dispatch
