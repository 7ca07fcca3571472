#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace luciole::xls {

/// The little-endian number at that place. Bytes beyond the end count as 0.
template <class Number>
Number number_at(std::string_view bytes, std::size_t at) {
    std::uint64_t bits = 0;
    for (std::size_t i = sizeof(Number); i-- > 0;) {
        bits = bits << 8 | (at + i < bytes.size() ? static_cast<unsigned char>(bytes[at + i]) : 0U);
    }
    if constexpr (std::is_floating_point_v<Number>) {
        return std::bit_cast<Number>(bits);
    } else {
        return static_cast<Number>(bits);
    }
}

/// The records of the workbook, out of the compound file that holds them. None if it is damaged or holds no workbook.
std::optional<std::string> workbook_stream(std::string_view file);

} // namespace luciole::xls
