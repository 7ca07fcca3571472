#include "core/dispatch/commitment/commit_methods.h"

#include <map>

// Lagrangian relaxation. With a price λ on each hour's demand and κ on its reserve, the units no longer depend on
// each other, and each finds its best day alone. For any prices,
//
//     Σ units (cost - λ P - κ R) + Σ hours (λ demand + κ reserve)
//
// is no more than the least cost. For profit the last sum is over the prices' distances below the market's. The
// prices climb this bound by deflected subgradient steps, aimed at the cheapest schedule met so far.

namespace luciole::dispatch {
namespace {

constexpr int most_steps = 600;
constexpr std::size_t schedules_kept = 6;

/// Two for each hour: of energy, then of reserve.
using Prices = std::vector<double>;

struct DualPoint {
    double value = 0;
    Prices slopes;
    Schedule schedule;
};

double market_price(const CommitModel& model, std::size_t place) {
    const CommitHour& hour = model.hours[place / 2];
    return place % 2 == 0 ? hour.market.spot_price : hour.reserve_price;
}

double allowed(const CommitModel& model, std::size_t place, double price) {
    if (model.for_profit()) {
        return std::min(price, market_price(model, place));
    }
    return place % 2 == 0 ? price : std::max(price, 0.0);
}

DualPoint evaluate(const CommitModel& model, const Prices& prices) {
    DualPoint point{.schedule = Schedule(model.hours.size(), Running(model.units.size()))};
    for (const CommitHour& hour : model.hours) {
        point.slopes.push_back(hour.demand);
        point.slopes.push_back(model.for_profit() ? hour.reserve : hour.demand + hour.reserve);
    }
    for (std::size_t place = 0; place < prices.size(); ++place) {
        point.value += point.slopes[place] * (prices[place] - (model.for_profit() ? market_price(model, place) : 0));
    }
    std::vector<UnitOffer> offers(model.hours.size());
    for (int i = 0; i < std::ssize(model.units); ++i) {
        for (std::size_t hour = 0; hour < offers.size(); ++hour) {
            offers[hour] = model.offer(model.units[i], prices[2 * hour], prices[2 * hour + 1]);
        }
        const auto cost = [&](int hour, unsigned on) { return on != 0 ? offers[hour].net_cost : 0; };
        point.value += schedule_group(model, std::array{i}, cost, point.schedule);
        for (std::size_t hour = 0; hour < offers.size(); ++hour) {
            point.slopes[2 * hour] -= point.schedule[hour][i] ? offers[hour].p : 0;
            point.slopes[2 * hour + 1] -= point.schedule[hour][i] ? offers[hour].reserve : 0;
        }
    }
    return point;
}

/// Turns the direction towards the slopes, and moves the prices far enough along it to promise `gain`.
bool climb(const CommitModel& model, const Prices& slopes, double gain, Prices& direction, Prices& prices) {
    double length = 0;
    for (std::size_t place = 0; place < prices.size(); ++place) {
        direction[place] = slopes[place] + 0.6 * direction[place];
        if (allowed(model, place, prices[place] + direction[place]) == prices[place]) {
            direction[place] = 0;
        }
        length += direction[place] * direction[place];
    }
    for (std::size_t place = 0; length > 0 && place < prices.size(); ++place) {
        prices[place] = allowed(model, place, prices[place] + gain / length * direction[place]);
    }
    return length > 0;
}

} // namespace

Relaxation relax(CommitSearch& search) {
    const CommitModel& model = search.model();
    const Schedule all_on = repaired(model, Schedule(model.hours.size(), Running(model.units.size(), true)));
    std::map<double, Schedule> met{{search.cost(all_on), all_on}};
    Prices prices;
    for (const HourDispatch& hour : search.dispatch(all_on)) {
        prices.push_back(allowed(model, prices.size(), hour.energy_price));
        prices.push_back(allowed(model, prices.size(), hour.reserve_price));
    }
    Relaxation result;
    Prices direction(prices.size());
    double boldness = 1;
    for (int step = 0, stalled = 0; step < most_steps && !search.stopped(); ++step) {
        const DualPoint point = evaluate(model, prices);
        stalled = point.value > result.bound ? 0 : stalled + 1;
        boldness *= stalled % 12 == 11 ? 0.6 : 1;
        result.bound = std::max(result.bound, point.value);

        Schedule schedule = repaired(model, point.schedule);
        const double cost = search.cost(schedule);
        met.try_emplace(cost, std::move(schedule));
        if (met.size() > schedules_kept) {
            met.erase(std::prev(met.end()));
        }
        const double best = met.begin()->first;
        search.tell(Text::tr("Finding a bound"), {}, best);
        const double aim = best < model.ceiling ? best : result.bound + 0.05 * (std::abs(result.bound) + 1);
        if (best - result.bound < 1e-8 * std::abs(best) || boldness < 1e-4 ||
            !climb(model, point.slopes, boldness * (aim - point.value), direction, prices)) {
            break;
        }
    }
    for (auto& [cost, schedule] : met) {
        result.schedules.push_back(std::move(schedule));
    }
    return result;
}

} // namespace luciole::dispatch
