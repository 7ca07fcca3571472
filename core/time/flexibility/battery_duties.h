#pragma once

#include "core/time/flexibility/battery_schedule.h"

namespace luciole {

/// What the network allows a battery in one step, and asks of it, in kW.
struct BatteryRoom {
    double least = 0; ///< At most 0. From here to `most`, it makes no limit worse.
    double most = 0;
    double needed = 0;     ///< The output that brings the network back to its limits, or nearest to them.
    double demand = 0;     ///< Of the whole network, net of its DGs and other batteries.
    double price = 0;      ///< For each MWh.
    double loss_slope = 0; ///< The network's loss is slope P + curvature P², beyond what it is without the battery.
    double loss_curvature = 0;
};

/// Its output at each step: first what is needed, as far as its energy goes, and then what its duty asks.
std::vector<double> schedule_for_duty(const Battery& battery, const StepTimes& times,
                                      std::span<const BatteryRoom> rooms);

} // namespace luciole
