#pragma once

#include "core/io/files.h"

namespace luciole {

/// By its first lines.
bool is_psse(std::string_view text);

/// Reads the load-flow data of a PSS/E .raw file, of versions 29 to 35. Its warnings list what is left out. Throws
/// InputError, naming the line and the cause.
LoadedNetwork from_psse(std::string_view text, const std::string& origin);

} // namespace luciole
