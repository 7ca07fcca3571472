#pragma once

#include "core/io/files.h"

namespace luciole {

bool is_common_format(std::string_view text);

/// Reads the buses and branches of the IEEE common data format. Throws InputError, naming the line and the cause.
LoadedNetwork from_common_format(std::string_view text, const std::string& origin);

} // namespace luciole
