#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace luciole::matlab {

using ColumnNames = std::vector<std::pair<std::string, double>>;

/// What one of MATPOWER's idx_ functions returns, in order; or all of them, for `define_constants`. Empty for any other
/// name.
ColumnNames column_names(std::string_view function);

} // namespace luciole::matlab
