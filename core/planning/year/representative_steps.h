#pragma once

#include "core/time/steps/timeline.h"

namespace luciole::planning {

struct WeightedStep {
    std::size_t step = 0;
    double weight = 0;
};

/// A few steps of the year whose weighted losses add up as those of all do under the weights given, whatever is
/// planned.
std::vector<WeightedStep> representative_steps(const Year& year, const Timeline& timeline,
                                               std::span<const double> weights, const std::stop_token& stop);

} // namespace luciole::planning
