#pragma once

#include <map>
#include <string>
#include <string_view>

namespace luciole {

/// The bytes of each file of cases/, by its name without the ending. The build generates its definition.
std::map<std::string, std::string_view> embedded_cases();

} // namespace luciole
