#pragma once

#include "core/model/network.h"
#include "core/model/problem.h"
#include "core/study/option.h"

namespace luciole {

/// The quick alterations that every command accepts: --scale, --open, --add-dg and the like.
std::vector<Option> adjustment_options();

/// Throws InputError, naming the flag, for one that does not fit the network.
Network adjusted(Network network, const Settings& adjustments, Problems* told = nullptr);

} // namespace luciole
