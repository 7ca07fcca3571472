#include "core/base/rounding.h"

#include <array>
#include <charconv>
#include <cmath>

namespace luciole {

double tidied(double value, int digits) {
    if (!std::isfinite(value) || value == std::floor(value)) {
        return value + 0.0; // Never -0.
    }
    std::array<char, 32> text{};
    const auto written =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific, digits - 1);
    std::from_chars(text.data(), written.ptr, value);
    return value;
}

} // namespace luciole
