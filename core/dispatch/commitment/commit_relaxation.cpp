#include "core/dispatch/commitment/commit_methods.h"

#include <map>

// Lagrangian relaxation. With a price λ on each hour's demand and κ on its reserve, the units no longer depend on
// each other, and each finds its best day alone. For any prices,
//
//     Σ units (cost - λ P - κ R) + Σ hours (λ demand + κ reserve)
//
// is no more than the least cost. For profit the last sum is over the prices' distances below the market's. The
// prices climb this bound by deflected subgradient steps, aimed at the cheapest schedule found so far.

namespace luciole::dispatch {
namespace {

constexpr int most_steps = 600;
constexpr std::size_t schedules_kept = 6;

/// Two for each hour: of energy, then of reserve.
using Prices = std::vector<double>;

struct DualPoint {
    double value = 0;
    Prices subgradient;
    Schedule schedule;
};

double market_price(const CommitModel& model, std::size_t place) {
    const CommitHour& hour = model.hours[place / 2];
    return place % 2 == 0 ? hour.market.spot_price : hour.reserve_price;
}

/// The nearest price for which the bound holds.
double projected(const CommitModel& model, std::size_t place, double price) {
    if (model.for_profit()) {
        return std::min(price, market_price(model, place));
    }
    return place % 2 == 0 ? price : std::max(price, 0.0);
}

DualPoint evaluate(const CommitModel& model, const Prices& prices) {
    DualPoint point{.schedule = Schedule(model.hours.size(), Running(model.units.size()))};
    for (const CommitHour& hour : model.hours) {
        point.subgradient.push_back(hour.demand);
        point.subgradient.push_back(model.for_profit() ? hour.reserve : hour.demand + hour.reserve);
    }
    for (std::size_t place = 0; place < prices.size(); ++place) {
        point.value +=
            point.subgradient[place] * (prices[place] - (model.for_profit() ? market_price(model, place) : 0));
    }
    std::vector<UnitOffer> offers(model.hours.size());
    for (int i = 0; i < std::ssize(model.units); ++i) {
        for (std::size_t hour = 0; hour < offers.size(); ++hour) {
            offers[hour] = model.offer(model.units[i], prices[2 * hour], prices[2 * hour + 1]);
        }
        const auto cost = [&](int hour, unsigned on) { return on != 0 ? offers[hour].net_cost : 0; };
        point.value += schedule_group(model, std::array{i}, cost, point.schedule);
        for (std::size_t hour = 0; hour < offers.size(); ++hour) {
            point.subgradient[2 * hour] -= point.schedule[hour][i] ? offers[hour].p : 0;
            point.subgradient[2 * hour + 1] -= point.schedule[hour][i] ? offers[hour].reserve : 0;
        }
    }
    return point;
}

/// Mixes the subgradient into the last direction, and moves the prices along that as far as would raise a linear
/// bound by `gain` (Polyak's step). False if no price can move.
bool take_subgradient_step(const CommitModel& model, const Prices& subgradient, double gain, Prices& direction,
                           Prices& prices) {
    constexpr double deflection = 0.6; // The weight of the last direction.
    double squared_length = 0;
    for (std::size_t place = 0; place < prices.size(); ++place) {
        direction[place] = subgradient[place] + deflection * direction[place];
        if (projected(model, place, prices[place] + direction[place]) == prices[place]) {
            direction[place] = 0;
        }
        squared_length += direction[place] * direction[place];
    }
    for (std::size_t place = 0; squared_length > 0 && place < prices.size(); ++place) {
        prices[place] = projected(model, place, prices[place] + gain / squared_length * direction[place]);
    }
    return squared_length > 0;
}

} // namespace

Relaxation relax(CommitSearch& search) {
    constexpr int stalled_steps_per_cut = 12;
    constexpr double step_factor_cut = 0.6;
    constexpr double least_step_factor = 1e-4;
    constexpr double target_gap = 0.05; // Aimed for until a feasible schedule is known.
    const CommitModel& model = search.model();
    const Schedule all_on = repaired(model, Schedule(model.hours.size(), Running(model.units.size(), true)));
    std::map<double, Schedule> cheapest{{search.cost(all_on), all_on}};
    Prices prices;
    for (const HourDispatch& hour : search.dispatch(all_on)) {
        prices.push_back(projected(model, prices.size(), hour.energy_price));
        prices.push_back(projected(model, prices.size(), hour.reserve_price));
    }
    Relaxation result;
    Prices direction(prices.size());
    double step_factor = 1;
    for (int step = 0, stalled = 0; step < most_steps && !search.stopped(); ++step) {
        const DualPoint point = evaluate(model, prices);
        stalled = point.value > result.bound ? 0 : stalled + 1;
        step_factor *= stalled % stalled_steps_per_cut == stalled_steps_per_cut - 1 ? step_factor_cut : 1;
        result.bound = std::max(result.bound, point.value);

        Schedule schedule = repaired(model, point.schedule);
        const double cost = search.cost(schedule);
        cheapest.try_emplace(cost, std::move(schedule));
        if (cheapest.size() > schedules_kept) {
            cheapest.erase(std::prev(cheapest.end()));
        }
        const double best = cheapest.begin()->first;
        search.report_progress(Text::tr("Finding a bound"), {}, best);
        const double target = best < model.cost_bound ? best : result.bound + target_gap * (std::abs(result.bound) + 1);
        if (best - result.bound < optimality_gap * std::abs(best) || step_factor < least_step_factor ||
            !take_subgradient_step(model, point.subgradient, step_factor * (target - point.value), direction, prices)) {
            break;
        }
    }
    for (auto& [cost, schedule] : cheapest) {
        result.schedules.push_back(std::move(schedule));
    }
    return result;
}

} // namespace luciole::dispatch
