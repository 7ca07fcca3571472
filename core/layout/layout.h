#pragma once

#include "core/model/network.h"

#include <stop_token>
#include <vector>

namespace luciole {

/// Draws the whole network afresh: a feeder in lanes, a meshed grid by stress. Notes stay where they are.
void lay_out(Network& network, const std::stop_token& stop = {});

/// Draws these buses afresh, as near to where they were as there is room, and leaves the others alone.
void lay_out_part(Network& network, const std::vector<Id>& buses, const std::stop_token& stop = {});

/// Draws whichever buses have no busbar yet.
void complete_drawing(Network& network, const std::stop_token& stop = {});

} // namespace luciole
