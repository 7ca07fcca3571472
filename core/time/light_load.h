#pragma once

#include "core/model/network.h"

namespace luciole {

struct LightLoad {
    Network network;
    double share = 1; ///< Of the present active load.
};

/// Each load at the least value of the profile that it follows, or else of the built-in day, and never above its
/// present value. Generation stays as it is, which is the hard case for voltage rise.
LightLoad at_light_load(Network network);

} // namespace luciole
