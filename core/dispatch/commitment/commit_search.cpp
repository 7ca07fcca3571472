#include "core/dispatch/commitment/commit_methods.h"

#include <numeric>

namespace luciole::dispatch {

double CommitSearch::hour_cost(int hour, const Running& running) {
    constexpr int dispatch_overhead_units = 5;
    constexpr int profit_work_per_unit = 1500;
    constexpr int cost_work_per_unit = 60;
    constexpr int lookup_work = 20;
    const auto [place, is_new] = known_[hour].try_emplace(running);
    if (is_new) {
        place->second = model_.dispatch(hour, running).cost;
        work_ += static_cast<double>(running.size() + dispatch_overhead_units) *
                 (model_.for_profit() ? profit_work_per_unit : cost_work_per_unit);
    }
    work_ += lookup_work;
    return place->second;
}

double CommitSearch::cost(const Schedule& schedule) {
    double cost = model_.transition_cost(schedule);
    for (int hour = 0; hour < model_.hour_count(); ++hour) {
        cost += hour_cost(hour, schedule[hour]);
    }
    return cost;
}

std::vector<HourDispatch> CommitSearch::dispatch(const Schedule& schedule) const {
    std::vector<HourDispatch> hours;
    hours.reserve(schedule.size());
    for (int hour = 0; hour < model_.hour_count(); ++hour) {
        hours.push_back(model_.dispatch(hour, schedule[hour]));
    }
    return hours;
}

void CommitSearch::report_progress(const Text& stage, std::optional<double> fraction, double best) {
    throttle_.offer([&] {
        Progress news{fraction, stage};
        if (best < model_.cost_bound) {
            news.best = Quantity{model_.for_profit() ? -best : best, Unit::dollar};
        }
        return news;
    });
}

Schedule repaired(const CommitModel& model, Schedule wished) {
    const auto mean_cost = [&](int i) { return model.units[i].fuel(model.units[i].high) / model.units[i].high; };
    std::vector<int> merit_order(model.units.size());
    std::iota(merit_order.begin(), merit_order.end(), 0);
    std::ranges::stable_sort(merit_order, {}, mean_cost);

    std::vector<int> states(model.units.size());
    for (int hour = 0; hour < model.hour_count(); ++hour) {
        Running& running = wished[hour];
        const auto may = [&](int i, bool on) { return model.units[i].move(states[i], hour, on).has_value(); };
        for (const int i : merit_order) {
            running[i] = may(i, running[i]) == running[i];
        }
        auto [over, under] = model.imbalance(hour, running);
        for (const int i : merit_order) {
            if (under > 0 && !running[i] && may(i, true)) {
                running[i] = true;
                std::tie(over, under) = model.imbalance(hour, running);
            }
        }
        for (auto i = merit_order.rbegin(); over > 0 && i != merit_order.rend(); ++i) {
            if (running[*i] && may(*i, false)) {
                running[*i] = false;
                running[*i] = model.imbalance(hour, running).second > under;
                over = model.imbalance(hour, running).first;
            }
        }
        for (const int i : merit_order) {
            states[i] = model.units[i].move(states[i], hour, running[i]).value_or(Transition()).state;
        }
    }
    return wished;
}

} // namespace luciole::dispatch
