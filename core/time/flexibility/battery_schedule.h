#pragma once

#include "core/time/year/year.h"

#include <span>

namespace luciole {

/// A part of a battery's power that it may use in one step, wholly or partly.
struct Tranche {
    std::size_t step = 0;
    double kw = 0;   ///< Positive to discharge, and negative to charge.
    double gain = 0; ///< For each kWh at its terminals.
};

/// The output of each step that gains most, within the battery's limits of charge, and ending on the charge that it
/// began with. The tranches are in order of step.
std::vector<double> best_outputs(const Battery& battery, const StepTimes& times, std::span<const Tranche> tranches);

/// What it holds at the end of each step, in kWh.
std::vector<double> charges_after(const Battery& battery, const StepTimes& times, std::span<const double> outputs_kw);

} // namespace luciole
