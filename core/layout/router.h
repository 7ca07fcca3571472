#pragma once

#include "core/model/network.h"

#include <stop_token>
#include <vector>

namespace luciole {

/// Gives these branches right-angled wires that keep clear of bars, symbols and other wires, and cross few.
/// The effort is bounded: a wire too long to search for, or left when `stop` is asked, runs beside the lanes.
void route_wires(Network& network, const std::vector<Id>& branches, const std::stop_token& stop = {});

} // namespace luciole
