#pragma once

#include "core/model/network.h"

#include <string>
#include <string_view>

namespace luciole {

/// The text of a .luciole file. Reading it back gives the same network, apart from its ids.
std::string to_native(const Network& network);

/// Throws InputError, naming `origin`, the line and the cause.
Network from_native(std::string_view text, const std::string& origin);

} // namespace luciole
