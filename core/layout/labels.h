#pragma once

#include "core/layout/schematic.h"

#include <string_view>

namespace luciole {

inline constexpr double label_height = 12;

/// Close to the width of UTF-8 text in a sans-serif font of 12 pixels, and seldom less.
double text_width(std::string_view text);

enum class LabelPlace { bus_title, bus_name, bus_value, symbol, breaker, branch_value, transformer, hub, level };

struct LabelRequest {
    LabelPlace place = LabelPlace::bus_title;
    std::size_t row = 0; ///< Into the schematic's bars, symbols, branches or hubs.
    Point size;

    bool operator==(const LabelRequest&) const = default;
};

/// Gives each label in turn the best free place beside what it names, clear of wires if it can be. A label that
/// would cover a symbol or an earlier label wherever it went gets none.
std::vector<std::optional<Box>> place_labels(const Schematic& schematic, const std::vector<LabelRequest>& requests);

} // namespace luciole
