#pragma once

#include "core/base/text.h"

#include <functional>
#include <string>

namespace luciole {

/// Turns texts and quantities into what the user reads. The defaults are English, in kW.
struct Formatter {
    std::function<std::string(const char* pattern)> translate;
    std::string decimal_point = ".";
    std::string group_separator = ",";
    bool megawatts = false; ///< Show kW, kvar, kVA and kWh as MW, Mvar, MVA and MWh, as suits a grid.
    std::string currency = "$";

    std::string text(const Text& text) const;
    /// The number and its unit: "202.7 kW".
    std::string quantity(const Quantity& quantity) const;
    /// The number alone, for a column or a field whose heading gives `symbol(unit)`.
    std::string number(const Quantity& quantity) const;
    std::string symbol(Unit unit) const;
    /// What a stored value is multiplied by to be in `symbol(unit)`.
    double scale(Unit unit) const;
};

} // namespace luciole
