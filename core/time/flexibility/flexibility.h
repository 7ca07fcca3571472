#pragma once

#include "core/time/flexibility/battery_duties.h"
#include "core/time/steps/step_trials.h"

// Scheduling what can be scheduled, with perfect knowledge of every step. Batteries go first, one after the other, and
// curtailment takes what is left.

namespace luciole {

/// Whether it has a battery, or a curtailable DG or load, in service.
bool is_flexible(const Network& network);

/// Fills in the timeline's schedule. After a stop it is not to be trusted.
void schedule_flexibility(Timeline& timeline, const std::stop_token& stop);

/// For one more battery, which may be a new one without an Id, beside what the timeline has scheduled. `base` is the
/// timeline's run.
std::vector<BatteryRoom> battery_rooms(const Timeline& timeline, const ExcusedRun& base, const Battery& battery,
                                       const std::stop_token& stop);

/// For each MWh, by step: the network's own, or else the built-in year's.
std::vector<double> energy_prices(const Network& network, const StepTimes& times);

} // namespace luciole
