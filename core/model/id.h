#pragma once

#include <cstdint>

namespace luciole {

/// Names one element of a network, of any kind, through every edit and undo. Users never see it, and files do
/// not hold it.
enum class Id : std::uint32_t { none = 0 };

} // namespace luciole
