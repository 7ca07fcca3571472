#include "core/time/flexibility/battery_duties.h"

namespace luciole {
namespace {

// What a kWh gains. Each is far above the next, and above any price.
constexpr double gain_for_limits = 1e9;
constexpr double gain_for_peak = 1e3;

/// Cuts each step's power into tranches, from no output outwards.
class TrancheList {
public:
    explicit TrancheList(std::span<const BatteryRoom> rooms) : rooms_(rooms) {}

    /// Calls `offer(room)` for each step, after listing what is needed.
    std::vector<Tranche> list(auto offer) {
        tranches_.clear();
        for (step_ = 0; step_ < rooms_.size(); ++step_) {
            reached_ = {};
            add(rooms_[step_].needed, gain_for_limits);
            offer(rooms_[step_]);
        }
        return tranches_;
    }

    /// From the last tranche that goes that way, up to this output or as far as there is room.
    void add(double up_to_kw, double gain) {
        const double kw = std::clamp(up_to_kw, rooms_[step_].least, rooms_[step_].most);
        if (double& reached = reached_[kw > 0 ? 1 : 0]; std::abs(kw) > std::abs(reached)) {
            tranches_.push_back({step_, kw - std::exchange(reached, kw), gain});
        }
    }

private:
    std::span<const BatteryRoom> rooms_;
    std::vector<Tranche> tranches_;
    std::size_t step_ = 0;
    std::array<double, 2> reached_{};
};

/// Keeps the demand at or below the ceiling, with as little use of the battery as it can. It prefers to charge when
/// the demand is low, and to discharge when it is high.
std::vector<double> sparingly(const Battery& battery, const StepTimes& times, std::span<const BatteryRoom> rooms,
                              double ceiling_kw) {
    constexpr double preference = 0.01;
    const auto [lowest, highest] = std::ranges::minmax(rooms, {}, &BatteryRoom::demand);
    const double per_kw = preference / std::max(highest.demand - lowest.demand, 1.0);
    TrancheList tranches(rooms);
    return best_outputs(battery, times, tranches.list([&, floor_kw = lowest.demand](const BatteryRoom& room) {
        const double height = (room.demand - floor_kw) * per_kw;
        tranches.add(std::max(room.demand - ceiling_kw, 0.0), gain_for_peak);
        tranches.add(room.most, height - 1);
        tranches.add(std::min(room.demand - ceiling_kw, 0.0), -height - 1);
        if (ceiling_kw < unlimited) {
            tranches.add(room.least, -2 * gain_for_peak / battery.efficiency); // Only for the limits' sake.
        }
    }));
}

/// The lowest ceiling that can be kept is found by halving.
std::vector<double> shaving_the_peak(const Battery& battery, const StepTimes& times,
                                     std::span<const BatteryRoom> rooms) {
    constexpr int halvings = 22;
    constexpr double rounding = 1e-8;
    const auto peak_with = [&](const std::vector<double>& outputs) {
        double peak = -unlimited;
        for (std::size_t step = 0; step < rooms.size(); ++step) {
            peak = std::max(peak, rooms[step].demand - outputs[step]);
        }
        return peak;
    };
    std::vector<double> best = sparingly(battery, times, rooms, unlimited);
    double kept = peak_with(best);
    double missed = std::ranges::max(rooms, {}, &BatteryRoom::demand).demand - battery.p_kw;
    for (int halving = 0; halving < halvings && missed < kept; ++halving) {
        const double ceiling = halving == 0 ? missed : (kept + missed) / 2;
        std::vector<double> outputs = sparingly(battery, times, rooms, ceiling);
        if (peak_with(outputs) <= ceiling + rounding * battery.p_kw) {
            kept = ceiling;
            best = std::move(outputs);
        } else {
            missed = ceiling;
        }
    }
    return best;
}

} // namespace

std::vector<double> schedule_for_duty(const Battery& battery, const StepTimes& times,
                                      std::span<const BatteryRoom> rooms) {
    TrancheList tranches(rooms);
    const auto by_price = [&](const BatteryRoom& room) {
        tranches.add(room.most, room.price);
        tranches.add(room.least, -room.price);
    };
    const auto by_loss = [&](const BatteryRoom& room) {
        for (const double way : {1.0, -1.0}) {
            // Finer near zero, where a battery that is large for its network does its best.
            for (double from = 0; const double to : {1.0 / 64, 1.0 / 32, 1.0 / 16, 0.125, 0.25, 0.5, 0.75, 1.0}) {
                const double middle = way * battery.p_kw * (std::exchange(from, to) + to) / 2;
                tranches.add(way * battery.p_kw * to, -way * (room.loss_slope + 2 * room.loss_curvature * middle));
            }
        }
    };
    switch (battery.duty) {
    case BatteryDuty::shave_peak: return shaving_the_peak(battery, times, rooms);
    case BatteryDuty::follow_prices: return best_outputs(battery, times, tranches.list(by_price));
    case BatteryDuty::cut_losses: return best_outputs(battery, times, tranches.list(by_loss));
    case BatteryDuty::keep_limits: break;
    }
    return sparingly(battery, times, rooms, unlimited);
}

} // namespace luciole
