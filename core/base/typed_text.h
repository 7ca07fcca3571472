#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Reading what people type in a field or a flag.

namespace luciole {

std::string_view trimmed(std::string_view text);

/// Only A to Z are changed.
std::string lower_case(std::string_view text);

/// The trimmed parts between any of the separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

/// A finite number with a decimal point or comma, whatever the locale. Nothing if any of the text is left over.
std::optional<double> parse_number(std::string_view text);

} // namespace luciole
