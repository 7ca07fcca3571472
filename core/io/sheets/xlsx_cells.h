#pragma once

#include <string>
#include <string_view>

// How a workbook spells what its cells hold.

namespace luciole::xlsx {

/// What a number stands for, by the format it is shown in.
enum class NumberStyle { plain, percent, date, time };

NumberStyle built_in_style(int format_id);
NumberStyle style_of(std::string_view format_code);

/// Dates count days from the end of 1899, or from 1904 in workbooks of old Macs.
std::string number_text(double value, NumberStyle style, bool from_1904);

/// A workbook writes a control character as _x000D_, so text that looks like that needs protecting.
std::string escaped(std::string_view text);
std::string unescaped(std::string_view text);

} // namespace luciole::xlsx
