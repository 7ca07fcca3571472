#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// "Dyn11", "YNyn0d5": how each winding is connected, and by how many hours of 30° each later one lags the first.

namespace luciole {

struct VectorGroup {
    std::vector<std::string> connections;          ///< "D", "yn".
    std::vector<std::optional<double>> shifts_deg; ///< For each winding after the first, where it is given.
};

/// Nothing unless it is a vector group of that many windings.
std::optional<VectorGroup> parse_vector_group(std::string_view text, std::size_t windings);

/// The connections of `text`, with the hours that these shifts make where they are whole. Empty if it has none.
std::string vector_group_text(std::string_view text, std::span<const double> shifts_deg);

} // namespace luciole
