#pragma once

#include "core/base/text.h"
#include "core/model/network.h"

#include <map>

// The buses of one nominal voltage, taken together.

namespace luciole {

/// The nominal voltages that are stated, each once, from the highest down.
std::vector<double> voltage_levels(const Network& network);

/// "20 kV", "0.4 kV".
Text level_name(double kv);

/// The limits of the level's buses, apart from those that a source holds. Nothing for one on which they differ.
std::pair<std::optional<double>, std::optional<double>> limits_of_level(const Network& network, double kv);

/// For each level that has such buses, from the highest down: the lowest of their lower limits and the highest upper
/// one.
std::map<double, std::pair<double, double>, std::greater<>> loosest_limits_by_level(const Network& network);

/// Gives those buses whichever of the limits is given.
void set_limits_of_level(Network& network, double kv, std::optional<double> v_min_pu, std::optional<double> v_max_pu);

} // namespace luciole
